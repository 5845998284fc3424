// Where the docs keep the entries of an item's siblings, and whether they keep enough of them to want one more.
import type { ApiItem } from '../../api/types.js';
import { groupBy, remember, unique } from '../../text/collections.js';
import { parentOf, pathMatcher } from '../../text/paths.js';
import type { Entry, Form } from './entries.js';
import { hasGenerator, isGeneratedPage } from './generators.js';
import { plainName } from './labels.js';
import type { Options } from './options.js';
import type { Reference } from './reference.js';
import { CIRCLES, isPrincipal, lastPart, sortOf } from './relatives.js';
import type { Circle, Sort } from './relatives.js';
import { scopesOf } from './scopes.js';

export interface Documented {
  item: ApiItem;
  entry: Entry;
}

export interface Home {
  /** The page where the entry belongs or, for a page of its own, that of its nearest sibling. */
  page: string;
  /** The siblings that have entries of one form in one place, the nearest first. */
  siblings: Documented[];
  circle: Circle;
  /** How many siblings there are, and how many have an entry of any form. */
  total: number;
  documented: number;
  isStated: boolean;
}

/** Of two lists of the same names, the fuller form is the reference and the other its summary. */
const WEIGHT_OF_FORM: Partial<Record<Form, number>> = { directive: 0.95, item: 0.75, row: 0.75 };

export class Homes {
  private readonly sorted = new Map<ApiItem[], Map<Sort, ApiItem[]>>();

  /** `isFresh` is true for an item that the change added, or took the entry of. It says nothing of the docs' habits. */
  constructor(
    private readonly reference: Reference,
    private readonly options: Options,
    private readonly isFresh: (item: ApiItem) => boolean,
  ) {}

  /** Undefined where the docs do not list such items, or list only some. */
  homeOf(item: ApiItem): Home | undefined {
    const amongItsSort = this.search(item, (sort) => sort === sortOf(item));
    if (amongItsSort !== 'alone') return amongItsSort;
    // The first of its sort, such as a first class, is measured against whatever else there is.
    const isComparable = item.kind !== 'module' && this.isFresh(item);
    const home = isComparable ? this.search(item, (sort) => sort !== 'module') : 'alone';
    if (home === 'alone') return this.homeByCovers(item);
    return home && (isPrincipal(item) || (home.isStated && home.documented === home.total)) ? home : undefined;
  }

  /** From the nearest circle outwards. `alone` when none has a sibling. */
  private search(item: ApiItem, counts: (sort: Sort) => boolean): Home | 'alone' | undefined {
    const { stated_share, complete_share } = this.options;
    let hasSiblings = false;
    for (const circle of item.owner === undefined ? CIRCLES : CIRCLES.slice(0, 1)) {
      if (!this.mayWiden(item, circle)) break;
      const siblings = this.siblingsOf(item, circle, counts);
      if (siblings.length === 0) continue;
      hasSiblings = true;
      const least = this.reference.statedPages().length > 0 ? Math.min(stated_share, complete_share) : complete_share;
      if (siblings.filter((each) => this.reference.mayBeDocumented(each)).length < least * siblings.length) break;
      const documented = siblings.filter((each) => this.reference.isDocumented(each));
      const home = this.homeAmong(item, documented, circle, siblings.length);
      if (documented.length / siblings.length < (home?.isStated ? stated_share : complete_share)) return undefined;
      if (home && this.isConvincing(item, home)) return this.isWrittenByHand(item, home) ? home : undefined;
    }
    return hasSiblings ? undefined : 'alone';
  }

  private mayWiden(item: ApiItem, circle: Circle): boolean {
    if (circle === 'holder' || circle === 'folder') return true;
    return (
      this.reference.statedPages().length > 0 ||
      (circle === 'package' && !this.reference.relatives.isLargePackage(item))
    );
  }

  private siblingsOf(item: ApiItem, circle: Circle, counts: (sort: Sort) => boolean): ApiItem[] {
    const { relatives } = this.reference;
    const beside = relatives.beside(item, circle);
    const bySort = remember(this.sorted, beside, () =>
      groupBy(
        beside.filter((other) => other.kind !== 'module' || relatives.childrenOf(other).length > 0),
        sortOf,
      ),
    );
    const all = [...bySort]
      .flatMap(([sort, items]) => (counts(sort) ? items : []))
      .filter((other) => other.qualifiedName !== item.qualifiedName);
    const old = all.filter((other) => !this.isFresh(other));
    // The members of a new type can only be measured against each other.
    return old.length === 0 && item.owner !== undefined ? all : old;
  }

  private homeAmong(item: ApiItem, documented: ApiItem[], circle: Circle, total: number): Home | undefined {
    const pairs = documented.flatMap((sibling) =>
      this.reference.entriesFor(sibling).map((entry) => ({ item: sibling, entry })),
    );
    const isSpread = ({ form }: Entry): boolean => form === 'page' || (item.owner === undefined && circle !== 'holder');
    const places = groupBy(
      pairs,
      ({ entry }) => `${entry.form}\0${isSpread(entry) ? parentOf(entry.page) : entry.page}`,
    );
    const homes = [...places.values()].flatMap((place) => {
      const siblings = [...groupBy(place, (pair) => pair.item).values()].flatMap(([first]) => first ?? []);
      const [nearest] = siblings.sort((a, b) => distance(item, a.item) - distance(item, b.item));
      const page =
        (nearest?.entry.form !== 'page' && circle !== 'holder' && this.pageOfModule(item)) || nearest?.entry.page;
      if (page === undefined || !this.mayHold(page, item) || !this.isAbout(item, siblings)) return [];
      return [
        { page, siblings, circle, total, documented: documented.length, isStated: this.reference.isStated(page) },
      ];
    });
    const weight = ({ siblings, isStated }: Home): number =>
      siblings.length * (WEIGHT_OF_FORM[siblings[0]?.entry.form ?? 'page'] ?? 1) * (isStated ? 4 : 1);
    return homes.sort((a, b) => weight(b) - weight(a))[0];
  }

  private pageOfModule(item: ApiItem): string | undefined {
    const module = this.reference.relatives.moduleOf(item);
    return module && item.kind !== 'module' ? this.reference.entriesFor(module)[0]?.page : undefined;
  }

  private mayHold(page: string, { file }: ApiItem): boolean {
    const { covers } = this.reference.profile(page);
    return covers.length === 0 || pathMatcher(covers)(file);
  }

  /** Members have everyday names, so a list must name their type or be mostly theirs. */
  private isAbout({ owner }: ApiItem, siblings: readonly Documented[]): boolean {
    if (owner === undefined) return true;
    const type = plainName(lastPart(owner));
    const namesType = (word: string): boolean =>
      word === type || (word.length >= 4 && siblings.length >= 3 && (type.endsWith(word) || type.startsWith(word)));
    const isAbout = ({ entry, item }: Documented): boolean =>
      scopesOf(this.reference.project, entry).some((scope) => [...scope].some(namesType)) ||
      (siblings.length >= 4 && this.reference.namesakes.fit(entry, item) >= 0.6);
    return 2 * siblings.filter(isAbout).length >= siblings.length;
  }

  private isConvincing(item: ApiItem, { page, siblings, circle, documented, isStated }: Home): boolean {
    if (circle === 'repository') {
      // One documented package says little about the next, except to a slice, which stands for its source.
      const packages = unique(siblings.map((sibling) => sibling.item.package));
      const isSliceNews = this.reference.project.config.slice !== undefined && this.isFresh(item);
      return isStated && (packages.length >= 2 || isSliceNews);
    }
    if (isStated) return true;
    const needed =
      this.options.min_siblings - (this.reference.profile(page).role === 'api' && sortOf(item) !== 'field' ? 1 : 0);
    return siblings.length >= needed && siblings.length >= 0.7 * documented;
  }

  private isWrittenByHand({ language }: ApiItem, { page, isStated }: Home): boolean {
    const { project } = this.reference;
    return (
      !isGeneratedPage(project, this.options, page) && (isStated || !hasGenerator(project, this.options, language))
    );
  }

  /** A page that says what it covers wants its first entry too. */
  private homeByCovers(item: ApiItem): Home | undefined {
    if (item.owner !== undefined || !isPrincipal(item)) return undefined;
    const covers = (page: string): boolean => pathMatcher(this.reference.profile(page).covers)(item.file);
    const page = this.reference.statedPages().find(covers);
    if (page === undefined || hasGenerator(this.reference.project, this.options, item.language)) return undefined;
    const home: Home = { page, siblings: [], circle: 'holder', total: 0, documented: 0, isStated: true };
    return this.isWrittenByHand(item, home) ? home : undefined;
  }
}

/** The sibling declared just before the item is the nearest, then those after it, then other files and packages. */
function distance(item: ApiItem, sibling: ApiItem): number {
  const FAR = 1e6;
  if (sibling.file === item.file) return sibling.line <= item.line ? item.line - sibling.line : FAR + sibling.line;
  return (sibling.package !== item.package ? 4 : parentOf(sibling.file) === parentOf(item.file) ? 2 : 3) * FAR;
}
