import type { Cause } from '../../findings/types.js';
import { languageOf } from '../../languages/languages.js';
import type { Project } from '../../project/project.js';
import { escapeRegExp } from '../../text/words.js';
import { WHOLE_FILE } from '../kind.js';
import type { Kind, Observation } from '../kind.js';
import { languageOfSlice, needsPage, survey } from './gaps.js';
import type { Gap } from './gaps.js';
import { holderHeading } from './mentions.js';
import { options } from './options.js';
import { orphansOf } from './orphans.js';
import { shortName } from './relatives.js';
import { remedyFor } from './write/fix.js';
import { Writer } from './write/writer.js';

export const kind: Kind<typeof options> = {
  options,
  dependsOnChange: true,
  async inspect(input, outcome): Promise<void> {
    const { project, purpose, wantsOldFindings } = input;
    // The change itself tells which gaps are new, so the base is never surveyed.
    if (purpose === 'baseline') return;
    const language = languageOfSlice(project);
    if (language !== undefined && !project.source.paths.some((path) => languageOf(path)?.name === language)) {
      outcome.leaveUnchecked(
        language === 'cairo'
          ? 'references in a language without a parser'
          : 'references whose code was not given as --source',
      );
      outcome.isSkipped = true;
      return;
    }
    const found = await survey(input);
    outcome.checked = found?.checked ?? 0;
    outcome.isSkipped = wantsOldFindings && outcome.checked === 0;
    if (!found) return;

    const ref = input.caller.release ?? (project.hasSeparateSource ? project.source.origin?.commit : undefined);
    const writer = new Writer(project, ref);
    for (const gap of found.gaps) {
      outcome.report({
        ...observe(project, gap),
        ...(purpose === 'report' && remedyFor(found.reference, writer, gap)),
      });
    }
    for (const { entry, isNew } of orphansOf(found)) {
      const { page: file, label: span, name: subject } = entry;
      outcome.report({ rule: 'orphan-page', file, span, subject, isUncertain: true, predatesChange: !isNew });
    }
  },
};

function observe(project: Project, gap: Gap): Observation {
  const { item, home, origin, isCertain } = gap;
  const cause: Cause = {
    file: item.file,
    line: item.line,
    repository: 'source',
    text: project.source.lines(item.file).line(item.line),
  };
  return {
    rule: item.kind === 'module' ? 'missing-module' : 'missing-entry',
    ...(project.hasSeparateSource ? { ...placeInDocs(project, gap), cause } : declarationOf(project, gap)),
    subject: item.qualifiedName,
    values: {
      [needsPage(gap) ? 'beside' : 'page']: home.page,
      documented: home.total > 0 ? home.documented : undefined,
      total: home.total,
      lost: origin === 'entry-removed' ? 'any more' : undefined,
    },
    isUncertain: !isCertain,
    predatesChange: origin === undefined,
  };
}

function declarationOf({ source }: Project, { item }: Gap): Pick<Observation, 'file' | 'span'> {
  const [lines, name] = [source.lines(item.file), shortName(item)];
  const column = lines.line(item.line).search(new RegExp(`(?<![\\w$])${escapeRegExp(name)}(?![\\w$])`));
  const line = lines.spanOf(item.line);
  const start = line.start + column;
  return { file: item.file, span: column === -1 ? line : { start, end: start + name.length } };
}

function placeInDocs(project: Project, gap: Gap): Pick<Observation, 'file' | 'span'> {
  const { item, home } = gap;
  const nav =
    item.kind === 'module' || needsPage(gap)
      ? (project.config.slice?.docs.nav_config_path ?? project.siteOf(home.page).nav()?.file)
      : undefined;
  if (nav) return { file: nav, span: WHOLE_FILE };
  return { file: home.page, span: holderHeading(project, home.page, item)?.span ?? WHOLE_FILE };
}
