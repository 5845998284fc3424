import type { Unit } from '../languages/language.js';
import { pathOf } from '../languages/outline.js';
import type { LanguageSurface } from './language-surface.js';
import type { ApiItem } from './types.js';

/** Decides whether an item that seems gone may still work. In doubt it does, since a removal becomes an error. */
export class Survival {
  /** Changed files that do not parse at the head. */
  readonly broken: ReadonlySet<string>;
  /** Those, and the files whose smaller errors may hide an item. */
  readonly unparsed: Set<string>;

  constructor(
    private readonly base: LanguageSurface,
    private readonly head: LanguageSurface,
    touched: readonly string[],
  ) {
    this.broken = new Set(touched.filter((file) => head.modules.outline(file).isBroken));
    this.unparsed = new Set(this.broken);
  }

  /** For an item with no counterpart in the changed files. `owner` is its owner's name at the head. */
  survives(before: ApiItem, owner: string | undefined): boolean {
    const doubted = [before.file, ...this.broken].find((file) =>
      this.head.modules.outline(file).doubtfulWords?.has(before.name),
    );
    if (doubted !== undefined) {
      this.unparsed.add(doubted);
      return true;
    }
    if (before.kind === 'module' && before.keyword !== 'alias') return hasModule(this.head, before);
    if (owner !== undefined) return this.isStillMember(before, owner);
    return before.visibility === 'public' && this.isImportable(before);
  }

  /** For an item that is still declared, but no longer found to be public. */
  isStillOffered(before: ApiItem, after: ApiItem): boolean {
    if (after.owner !== undefined && after.visibility === 'private') return false;
    if (after.keyword === 'impl' || [...this.broken].some((file) => this.base.modules.mayForward(file))) return true;
    const isByExport = before.bodyHash === after.bodyHash && before.fullDoc === after.fullDoc;
    return (isByExport || this.head.modules.language.importsAnyName === true) && this.isImportable(before);
  }

  isImportable(before: ApiItem, from = before.modules): boolean {
    const { modules, routes } = this.head;
    const isOffered = (unit: Unit): boolean =>
      modules.layout.placeOf(unit).isImportable || routes().modulesOf(unit).length > 0;
    return from.some((module) => {
      const found = modules.layout.locate(module);
      if (typeof found === 'string') return false;
      const units = found.filter((unit) => isOffered(unit) && this.canKeep(unit.file, before));
      return modules.exportsOf(units).names.has(before.owner?.split('.')[0] ?? before.name);
    });
  }

  /** A stub that still declares what the code has lost does not keep it alive. */
  private canKeep(file: string, before: ApiItem): boolean {
    return this.head.modules.isStub(before.file) || !this.head.modules.isStub(file);
  }

  private isStillMember(before: ApiItem, owner: string): boolean {
    const isSame = (item: ApiItem): boolean => item.name === before.name && this.canKeep(item.file, before);
    // A key that a function no longer reads or returns itself may be handled by one that it calls.
    const isInferred = before.keyword === 'returned' || (before.keyword === 'option' && before.type === undefined);
    if (isInferred && this.head.named(before.name).some(isSame)) return true;
    const former = this.base.itemsIn(before.file).find((item) => pathOf(item) === before.owner);
    return this.holdersOf(before, owner).some((holder) => {
      const { members, isComplete } = this.head.membersOf(holder);
      if (members.some(isSame)) return true;
      // The keys of a parameter's type are not seen once that type has a name of its own.
      if (before.keyword === 'option' && before.type !== undefined)
        return !members.some(({ keyword }) => keyword === 'option');
      return !isComplete && former !== undefined && originsOf(former) !== originsOf(holder);
    });
  }

  /** The owner at the head. That of a nested key may now be inherited. */
  private holdersOf(before: ApiItem, owner: string): ApiItem[] {
    const { head } = this;
    const inFile = head.itemsIn(before.file).filter((item) => pathOf(item) === owner);
    if (inFile.length > 0) return inFile;
    const roots = head
      .typesNamed(owner.replace(/\..*/, ''))
      .filter(({ modules }) => modules.some((each) => before.modules.includes(each)));
    const declared = roots.flatMap(({ file }) => head.itemsIn(file).filter((item) => pathOf(item) === owner));
    if (declared.length > 0 || !owner.includes('.')) return declared;
    const name = owner.slice(owner.lastIndexOf('.') + 1);
    return this.holdersOf(before, owner.slice(0, -name.length - 1)).flatMap((outer) =>
      head.membersOf(outer).members.filter((item) => item.name === name),
    );
  }
}

/** Where a type or a key gets members that it does not list. When that changes to something unknown, so may they. */
function originsOf({ bases = [], type }: ApiItem): string {
  return `${bases.join()} ${type}`;
}

/** For a module that another of its files stands for. */
export function hasModule(
  { modules }: LanguageSurface,
  { kind, keyword, module, file, package: holder }: ApiItem,
): boolean {
  const units = kind === 'module' && keyword !== 'alias' ? modules.layout.locate(module) : [];
  return (
    typeof units !== 'string' &&
    units.some((unit) => unit.file !== file && modules.layout.placeOf(unit).package === holder)
  );
}
