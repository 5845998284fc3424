// Imports, and mkdocstrings directives, that name something which our own packages do not have.
import type { LanguageName } from '../../api/types.js';
import { nearest } from '../../text/words.js';
import { causeAt } from './context.js';
import type { Context, Found } from './context.js';
import { describe } from './names.js';
import { isPlaceholder } from './evidence/placeholders.js';
import type { Import } from './page/imports.js';
import type { Page } from './page/page.js';
import { Code, specifierOf } from './source/code.js';
import type { SourceChange } from './source/departures.js';

/** Finds the modules that a page may import from, in its raw text. */
const IMPORTED: readonly (readonly [RegExp, LanguageName[]])[] = [
  [/\b(?:from|import|require) ?\(?["']([\w@][^"'\s]{0,200})["']/g, ['typescript', 'solidity', 'go']],
  [/^[ \t]{1,40}(?:\w+ )?"(\w+\.\w+\/[^"\s]{1,200})"$/gm, ['go']],
  [/(?:\bfrom (?=[\w.]{1,200} import)|\bimport (?:static )?|^::: +)([a-z_][\w.]{0,200})/gm, ['python', 'java']],
  [/\buse (\w+(?:::\w+)?)::/g, ['rust', 'move']],
];

/** Each import of the raw text, as a language and a path. */
export function importedPaths(text: string): [LanguageName, string[]][] {
  return IMPORTED.flatMap(([pattern, languages]) => {
    const specifiers = new Set([...text.matchAll(pattern)].map(([, specifier = '']) => specifier));
    return languages.flatMap((language) =>
      [...specifiers].map((specifier): [LanguageName, string[]] => [
        language,
        /^(typescript|solidity|go)$/.test(language) ? [specifier] : specifier.split(/\.|::/),
      ]),
    );
  });
}

export async function importsIn(page: Page, context: Context, source: SourceChange | undefined): Promise<Found[]> {
  const { project, change } = context;
  const written = importedPaths(page.text);
  if (written.length === 0) return [];
  const after = await Code.of(project.source);
  if (written.every(([language, path]) => after.lookUp(language, path).type === 'foreign')) return [];
  const before = change && (await Code.of(change.base.source));
  const found = page.scope().imports.flatMap((imported) => judge(imported, context, { before, after, source }) ?? []);
  return [...new Map(found.map((each) => [each.span.start, each])).values()];
}

interface Sides {
  before: Code | undefined;
  after: Code;
  source: SourceChange | undefined;
}

function judge(
  { language, path, passage }: Import,
  context: Context,
  { before, after, source }: Sides,
): Found | undefined {
  const { project, outcome } = context;
  const names = path.map(({ text }) => text);
  const now = after.lookUp(language, names);
  if (now.type === 'unknown') outcome.leaveUnchecked('imports from modules whose exports cannot all be listed');
  else if (now.type !== 'foreign') outcome.checked += 1;
  const token = now.type === 'missing' ? path[now.at] : undefined;
  if (now.type !== 'missing' || !token) return undefined;

  const module = specifierOf(language, names.slice(0, now.at));
  const subject = now.isModule ? specifierOf(language, names.slice(0, now.at + 1)) : token.text;
  const common = { span: { start: token.start, end: token.end }, subject, identity: `${module} ${token.text}` };
  const wasThere = before?.lookUp(language, names.slice(0, now.at + 1)).type === 'found';
  // Capitals in a module's place are a blank to fill in.
  const isBlank = isPlaceholder(token.text, context.vocabulary) || (now.isModule && /^[A-Z_]+$/.test(token.text));
  if (!wasThere && isBlank) return undefined;
  const departure = wasThere
    ? source?.departures.get(token.text)?.find((each) => each.type === 'item' && !each.item.owner)
    : undefined;
  if (departure?.type === 'item' && !departure.deprecated && !now.isModule) {
    const { successor } = departure;
    return { ...describe(context, departure, successor), ...common, replacement: successor };
  }
  if (now.isModule) return { ...common, rule: 'missing-module', isUncertain: !wasThere && passage.form === 'inline' };
  const exports = after.surface.exportsOf(language, module);
  const declared = after.surface.named(token.text).filter((item) => !item.owner);
  const home = declared.find(({ visibility }) => visibility === 'public');
  const isRespelt = !home && typeof exports === 'object';
  return {
    ...common,
    rule: 'missing-export',
    // Its file exports it, and a build may offer it by a way that we cannot see.
    isUncertain: !wasThere && !home && declared.some(({ visibility }) => visibility === 'internal'),
    values: { module, home: home?.module, near: isRespelt ? nearest(token.text, exports.names, 0.25) : undefined },
    cause: wasThere && home ? causeAt(project, project.source, home.file, home.line) : undefined,
  };
}
