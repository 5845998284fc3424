import type { Unit } from '../languages/language.js';
import { isApiSource, isSideCode, languageOf, LANGUAGES } from '../languages/languages.js';
import { pathOf } from '../languages/outline.js';
import type { FileChanges } from '../repo/file-changes.js';
import { compareText, remember, unique } from '../text/collections.js';
import { aspectsOf } from './aspects.js';
import type { LanguageSurface } from './language-surface.js';
import { pairUp } from './pairing.js';
import { surfaceOf } from './surface.js';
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
  private readonly broken: Set<string>;
  private readonly unparsed: Set<string>;

  constructor(
    private readonly base: LanguageSurface,
    private readonly head: LanguageSurface,
    private readonly touched: readonly string[],
  ) {
    this.broken = new Set(touched.filter((file) => head.modules.outline(file).isBroken));
    this.unparsed = new Set(this.broken);
  }

  diff(): ApiDiff {
    const { base, head } = this;
    const files = this.affectedFiles().filter((file) => !this.broken.has(file));
    const [befores, afters] = [
      files.flatMap((file) => base.itemsIn(file)),
      files.flatMap((file) => head.itemsIn(file)),
    ];
    const { pairs, gone, fresh } = pairUp(befores, afters, {
      allowsMoves: !head.modules.language.isModuleInName,
      isStub: ({ file }) => head.modules.isStub(file),
      survives: (before, owner) => this.survives(before, owner),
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
      unparsed: [...this.unparsed],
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
    if (wasPublic && !isPublic) return this.isStillOffered(before, after) ? [] : [{ type: 'removed', before }];
    if (isPublic && !wasPublic) return [{ type: 'added', after }];
    if (before.name !== after.name) return [{ type: 'renamed', before, after }];
    const isDeprecated = before.deprecated === undefined && after.deprecated !== undefined;
    const aspects = aspectsOf(before, after).filter(
      (aspect) =>
        !(isDeprecated && aspect === 'doc') &&
        !(aspect === 'module' && (!isPublic || after.owner || this.isImportable(before, [before.module]))),
    );
    return [
      ...(isDeprecated ? [{ type: 'deprecated', before, after } as const] : []),
      ...(aspects.length > 0 ? [{ type: 'changed', before, after, aspects } as const] : []),
    ];
  }

  /** For an item that is still declared, but no longer found to be public. */
  private isStillOffered(before: ApiItem, after: ApiItem): boolean {
    const { modules } = this.head;
    if (after.keyword === 'impl' || [...this.broken].some((file) => this.base.modules.mayForward(file))) return true;
    const isByExport = before.bodyHash === after.bodyHash && before.fullDoc === after.fullDoc;
    return (isByExport || modules.language.importsAnyName === true) && this.isImportable(before);
  }

  private isImportable(before: ApiItem, names = before.modules): boolean {
    const { owner, name, file } = before;
    const { modules } = this.head;
    const isOffered = (unit: Unit): boolean =>
      modules.layout.placeOf(unit).isImportable || this.head.routes().modulesOf(unit).length > 0;
    return names.some((module) => {
      const found = modules.layout.locate(module);
      if (typeof found === 'string') return false;
      const units = found.filter((unit) => isOffered(unit) && (modules.isStub(file) || !modules.isStub(unit.file)));
      return modules.exportsOf(units).names.has(owner?.split('.')[0] ?? name);
    });
  }

  private survives(before: ApiItem, owner: string | undefined): boolean {
    const { head } = this;
    const doubting = this.touched.filter((file) => file === before.file || this.broken.has(file));
    const doubted = doubting.find((file) => head.modules.outline(file).doubtfulWords?.has(before.name));
    if (doubted !== undefined) this.unparsed.add(doubted);
    if (doubted !== undefined) return true;
    if (before.kind === 'module' && before.keyword !== 'alias') return hasModule(head, before);
    if (owner === undefined) return before.visibility === 'public' && this.isImportable(before);
    const isReal = (item: ApiItem): boolean => head.modules.isStub(before.file) || !head.modules.isStub(item.file);
    // A key that a function no longer reads may be read by one that it hands its options to.
    if (before.keyword === 'option' || before.keyword === 'returned') {
      if (before.type === undefined && head.named(before.name).some(isReal)) return true;
    }
    const inFile = head.itemsIn(before.file).filter((item) => pathOf(item) === owner);
    const holders = inFile.length > 0 ? inFile : this.holdersElsewhere(before, owner);
    return holders.some((holder) =>
      head.membersOf(holder).members.some((item) => item.name === before.name && isReal(item)),
    );
  }

  private holdersElsewhere(before: ApiItem, owner: string): ApiItem[] {
    const roots = this.head
      .typesNamed(owner.replace(/\..*/, ''))
      .filter(({ modules }) => modules.some((each) => before.modules.includes(each)));
    return roots.flatMap(({ file }) => this.head.itemsIn(file).filter((item) => pathOf(item) === owner));
  }
}

/** For a module that another of its files stands for. */
function hasModule({ modules }: LanguageSurface, { kind, keyword, module, file, package: holder }: ApiItem): boolean {
  const units = kind === 'module' && keyword !== 'alias' ? modules.layout.locate(module) : [];
  return (
    typeof units !== 'string' &&
    units.some((unit) => unit.file !== file && modules.layout.placeOf(unit).package === holder)
  );
}
