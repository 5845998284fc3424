// Several declarations may have one name. This tells whose an entry with that name is.
import type { ApiItem } from '../../api/types.js';
import { pathOf } from '../../languages/outline.js';
import type { Project } from '../../project/project.js';
import { remember } from '../../text/collections.js';
import { parentOf } from '../../text/paths.js';
import { entriesOf, stemOf } from './entries.js';
import type { Entry } from './entries.js';
import { parseLabel, plainName } from './labels.js';
import { distinct, keyOf, lastPart } from './relatives.js';
import type { Relatives } from './relatives.js';
import { scopesOf } from './scopes.js';
import type { Scope } from './scopes.js';

/** The names that can stand for an item's place, as plain names. */
interface Holders {
  /** Its type and that type's bases; for a top-level item, its modules. */
  nearest: string[];
  modules: string[];
  packages: string[];
}

/** With more namesakes left than this, the name is too common for their siblings to be compared. */
const MOST_COMPARED = 20;

export class Namesakes {
  private readonly byName = new Map<string, ApiItem[]>();
  private readonly claimants = new Map<Entry, ApiItem[]>();
  private readonly holders = new Map<ApiItem, Holders>();
  private readonly folders = new Map<string, Set<string>>();
  private readonly groups = new Map<string, Map<string, Set<string>>>();

  constructor(
    private readonly project: Project,
    private readonly relatives: Relatives,
  ) {}

  belongs(entry: Entry, item: ApiItem): boolean {
    if (item.owner !== undefined && this.standsUnder(entry, plainName(lastPart(item.owner)))) return true;
    const claimants = remember(this.claimants, entry, () => this.claimantsOf(entry));
    if (!claimants.some((each) => keyOf(each) === keyOf(item))) return false;
    if (claimants.length === 1) return true;
    // No word around the entry settles it, so the company that it keeps does.
    const best = claimants.length > MOST_COMPARED ? 1 : Math.max(...claimants.map((each) => this.fit(entry, each)));
    return 2 * this.fit(entry, item) >= best;
  }

  /** The share of the entries around this one that are named after the item's siblings. */
  fit(entry: Entry, item: ApiItem): number {
    const isPage = entry.form === 'page';
    const names = isPage ? this.pageNamesIn(parentOf(entry.page)) : this.namesBeside(entry);
    const siblings = this.relatives.beside(item, isPage && item.owner === undefined ? 'folder' : 'holder');
    const shared = new Set([item, ...siblings].map(({ name }) => plainName(name)).filter((name) => names.has(name)));
    return shared.size / names.size;
  }

  private pageNamesIn(folder: string): ReadonlySet<string> {
    return remember(
      this.folders,
      folder,
      () => new Set(this.project.files.children(folder).map((name) => plainName(stemOf(name)))),
    );
  }

  private namesBeside(entry: Entry): ReadonlySet<string> {
    const groupOf = ({ form, above }: Entry): string => `${form} ${above.at(-1)?.span.start}`;
    const groups = remember(this.groups, entry.page, () => {
      const names = new Map<string, Set<string>>();
      for (const each of entriesOf(this.project, entry.page))
        remember(names, groupOf(each), () => new Set()).add(plainName(each.name));
      return names;
    });
    return groups.get(groupOf(entry)) ?? new Set();
  }

  /** The usual case, which spares the search for namesakes. */
  private standsUnder(entry: Entry, type: string): boolean {
    const [own, , heading] = scopesOf(this.project, entry);
    if (own?.size) return own.has(type);
    // On a type's own page, a heading such as "ERC20 operations" names a topic, and not another type.
    const isUnderTopic = !parseLabel(entry.above.at(-1)?.text ?? '', false);
    return (heading?.has(type) ?? false) || (isUnderTopic && plainName(stemOf(entry.page)) === type);
  }

  /** The innermost words that tell the namesakes apart decide. */
  private claimantsOf(entry: Entry): ApiItem[] {
    let candidates = remember(this.byName, entry.name, () =>
      distinct(
        this.relatives.surface
          .named(entry.name)
          .filter(({ visibility, kind }) => visibility === 'public' && kind !== 'module'),
      ),
    );
    const path = [...entry.qualifier, entry.name].join('.');
    const exact = candidates.filter((item) => item.modules.some((module) => `${module}.${pathOf(item)}` === path));
    if (exact.length > 0) return exact;
    for (const [level, scope] of scopesOf(this.project, entry).entries()) {
      if (candidates.length <= 1) break;
      if (scope.size > 0) candidates = this.namedBy(scope, candidates, level === 0) ?? candidates;
    }
    return candidates;
  }

  /** A type says more than a module, and that more than a package. */
  private namedBy(scope: Scope, candidates: readonly ApiItem[], isQualifier: boolean): ApiItem[] | undefined {
    for (const tier of ['nearest', 'modules', 'packages'] as const) {
      const named = candidates.filter((item) => this.holdersOf(item)[tier].some((name) => scope.has(name)));
      // `kettle.pour` is the function, and not a method of one of the package's classes.
      const topLevel = isQualifier && tier !== 'nearest' ? named.filter(({ owner }) => owner === undefined) : [];
      if (named.length > 0) return topLevel.length > 0 ? topLevel : named;
    }
    return undefined;
  }

  private holdersOf(item: ApiItem): Holders {
    return remember(this.holders, item, () => {
      const packages = [item.package, lastPart(item.package)].map(plainName);
      const modules = [...item.modules.map(lastPart), stemOf(item.file)]
        .map(plainName)
        .filter((name) => !packages.includes(name));
      const owner = this.relatives.ownerOf(item);
      const bases = owner ? this.relatives.basesOf(owner).map(({ name }) => name) : [];
      return {
        nearest: item.owner === undefined ? modules : [lastPart(item.owner), ...bases].map(plainName),
        modules,
        packages,
      };
    });
  }
}
