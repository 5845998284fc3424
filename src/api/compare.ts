import { isApiSource, isSideCode, languageOf, LANGUAGES } from '../languages/languages.js';

import type { FileChanges } from '../repo/file-changes.js';
import { compareText, remember, unique } from '../text/collections.js';
import { aspectsOf } from './aspects.js';
import type { LanguageSurface } from './language-surface.js';
import { pairUp } from './pairing.js';
import { surfaceOf } from './surface.js';
import { hasModule, Survival } from './survival.js';
import type { ApiChange, ApiDiff, ApiItem } from './types.js';

const diffs = new WeakMap<FileChanges, Promise<ApiDiff>>();

export function diffApi(changes: FileChanges): Promise<ApiDiff> {
  return remember(diffs, changes, () => compare(changes));
}

/** The item as it is at the head, or as it last was. */
export function itemOf(change: ApiChange): ApiItem {
  return change.type === 'removed' ? change.before : change.after;
}

async function compare(files: FileChanges): Promise<ApiDiff> {
  const touched = [...files.touched];
  const results: ApiDiff[] = [];
  for (const language of LANGUAGES) {
    const sources = touched.filter((path) => languageOf(path)?.language === language && isApiSource(path));
    const hasNewLayout = touched.some((path) => language.manifests.test(path) && !isSideCode(path));
    if (sources.length === 0 && !hasNewLayout) continue;
    const [base, head] = [await surfaceOf(files.base), await surfaceOf(files.head)];
    results.push(new Comparison(base.in(language.name), head.in(language.name), sources).diff());
  }
  const inOrder = (changes: ApiChange[]): ApiChange[] =>
    changes.sort((a, b) => compareText(itemOf(a).file, itemOf(b).file) || itemOf(a).line - itemOf(b).line);
  return {
    changes: inOrder(results.flatMap(({ changes }) => changes)),
    internal: inOrder(results.flatMap(({ internal }) => internal)),
    unparsed: results.flatMap(({ unparsed }) => unparsed).sort(compareText),
  };
}

/** Compares the API in one language. */
class Comparison {
  private readonly survival: Survival;

  constructor(
    private readonly base: LanguageSurface,
    private readonly head: LanguageSurface,
    private readonly touched: readonly string[],
  ) {
    this.survival = new Survival(base, head, touched);
  }

  diff(): ApiDiff {
    const { base, head } = this;
    const files = this.affectedFiles().filter((file) => !this.survival.broken.has(file));
    const [befores, afters] = [
      files.flatMap((file) => base.itemsIn(file)),
      files.flatMap((file) => head.itemsIn(file)),
    ];
    const { pairs, gone, fresh } = pairUp(befores, afters, {
      allowsMoves: !head.modules.language.isModuleInName,
      isStub: ({ file }) => head.modules.isStub(file),
      survives: (before, owner) => this.survival.survives(before, owner),
    });
    const all: ApiChange[] = [
      ...[...pairs].flatMap(([before, after]) => this.changesOf(before, after)),
      ...gone.map((before): ApiChange => ({ type: 'removed', before })),
      // What a file that did not parse held before is not known.
      ...fresh
        .filter((after) => !base.modules.outline(after.file).isBroken && !hasModule(base, after))
        .map((after): ApiChange => ({ type: 'added', after })),
    ];
    const isPublic = (change: ApiChange): boolean => itemOf(change).visibility === 'public';
    return {
      changes: all.filter(isPublic),
      internal: all.filter((change) => !isPublic(change)),
      unparsed: [...this.survival.unparsed],
    };
  }

  /** The changed files, those that users now reach in other ways, and those whose errors may come from changed ones. */
  private affectedFiles(): string[] {
    const [after, before] = [this.head.routes(), this.base.routes()];
    const rerouted = unique([...before.files, ...after.files]).filter(
      (file) => before.fingerprint(file) !== after.fingerprint(file),
    );
    const { layout, paths } = this.head.modules;
    const dependants = this.touched.flatMap((file) => layout.dependantsOf?.(file) ?? []);
    const known = new Set([...paths, ...this.base.modules.paths]);
    return unique([...this.touched, ...rerouted, ...dependants]).filter((file) => known.has(file));
  }

  private changesOf(before: ApiItem, after: ApiItem): ApiChange[] {
    const [wasPublic, isPublic] = [before.visibility === 'public', after.visibility === 'public'];
    if (wasPublic && !isPublic) return this.survival.isStillOffered(before, after) ? [] : [{ type: 'removed', before }];
    if (isPublic && !wasPublic) return [{ type: 'added', after }];
    if (before.name !== after.name) return [{ type: 'renamed', before, after }];
    const isDeprecated = before.deprecated === undefined && after.deprecated !== undefined;
    const aspects = aspectsOf(before, after).filter(
      (aspect) =>
        !(isDeprecated && aspect === 'doc') &&
        !(aspect === 'module' && (!isPublic || after.owner || this.survival.isImportable(before, [before.module]))),
    );
    return [
      ...(isDeprecated ? [{ type: 'deprecated', before, after } as const] : []),
      ...(aspects.length > 0 ? [{ type: 'changed', before, after, aspects } as const] : []),
    ];
  }
}
