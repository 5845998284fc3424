// The public items that the reference should have an entry for, and has not.
import type { ApiItem } from '../../api/types.js';
import type { Change, Project } from '../../project/project.js';
import { groupBy, once } from '../../text/collections.js';
import { escapeRegExp } from '../../text/words.js';
import { isOwnPage } from './entries.js';
import { Homes } from './homes.js';
import type { Home } from './homes.js';
import { wordsOf } from './labels.js';
import { mentionOf } from './mentions.js';
import { apiNewsOf, droppedNames, NO_NEWS } from './news.js';
import type { ApiNews } from './news.js';
import type { Options } from './options.js';
import { Reference, referencePages } from './reference.js';
import { deservesEntry, distinct, isPrincipal, keyOf, Relatives, shortName, sortOf } from './relatives.js';
import { mayKeepReference, offersApi } from './signs.js';

export interface Gap {
  item: ApiItem;
  home: Home;
  /** What the change did to make it. Undefined for an older gap, and without a change. */
  origin?: 'added' | 'entry-removed';
  isCertain: boolean;
  /** True when its entry would also serve namesakes with other signatures, as one may serve `u8` to `u256`. */
  isShared?: boolean;
}

export interface Survey {
  reference: Reference;
  news: ApiNews;
  gaps: Gap[];
  /** How many items were looked up. */
  checked: number;
  /** True when the whole API was looked up, and not only what a change touched. */
  isComplete: boolean;
}

export interface SurveyInput {
  project: Project;
  change?: Change;
  options: Options;
  wantsOldFindings: boolean;
}

/** With no stated role, only a reference with this many entries and not one gap can be sure to want the next. */
const UNBROKEN_RUN = 5;
const NEARLY_ALL = 0.9;

/** Undefined when there is nothing to compare: no reference, or a change that cannot have opened a gap. */
export async function survey({ project, change, options, wantsOldFindings }: SurveyInput): Promise<Survey | undefined> {
  const news = change ? await apiNewsOf(change) : NO_NEWS;
  const touched = change?.base.pages.filter((page) => change.files.touched.has(page)) ?? [];
  const dropped = change ? droppedNames(project, change, referencePages(change.base, options, touched)) : [];
  const isComplete = wantsOldFindings && offersApi(project);
  const hasWork = isComplete || news.added.length + news.removed.length + dropped.length > 0;
  const pages = hasWork ? referencePages(project, options) : [];
  if (!mayKeepReference(project, pages, options)) return undefined;

  const relatives = await Relatives.of(project);
  const reference = new Reference(project, pages, relatives);
  const lost = change && dropped.length > 0 ? lostEntries(reference, change.base, dropped, options) : [];
  const finder = new GapFinder(reference, options, news, lost, change !== undefined);
  const items = distinct(isComplete ? relatives.surface.items() : [...news.added, ...lost]);
  const candidates = items.filter((item) => finder.isCandidate(item));
  return { reference, news, gaps: finder.gapsAmong(candidates), checked: candidates.length, isComplete };
}

export function languageOfSlice({ config }: Project): string | undefined {
  const language = config.slice?.library.language;
  return language === 'javascript' ? 'typescript' : language;
}

/** Whether its entry takes a new page: each sibling has its own, or it is the first of its package. */
export function needsPage({ item, home: { siblings } }: Gap): boolean {
  const isFirstOfPackage = item.kind === 'module' && siblings[0]?.item.package !== item.package;
  const hasPagePerPackage =
    new Set(siblings.map(({ entry }) => entry.page)).size >= new Set(siblings.map((each) => each.item.package)).size;
  return (
    (isFirstOfPackage && hasPagePerPackage) ||
    2 * siblings.filter(({ entry }) => isOwnPage(entry)).length > siblings.length
  );
}

function lostEntries(reference: Reference, base: Project, names: readonly string[], options: Options): ApiItem[] {
  const { relatives } = reference;
  const before = new Reference(base, referencePages(base, options), relatives);
  const named = names.flatMap((name) => relatives.surface.named(name)).filter(deservesEntry);
  const wasMoved = (item: ApiItem): boolean =>
    reference.entriesFor(item).some(({ page }) => reference.isStated(page)) ||
    (reference.isDocumented(item) && !before.entriesFor(item).some(({ page }) => before.isStated(page)));
  return named.filter((item) => before.entriesFor(item).length > 0 && !wasMoved(item));
}

class GapFinder {
  private readonly origins = new Map<string, Gap['origin']>();
  private readonly renamed: ReadonlySet<string>;
  private readonly ignored: RegExp[];
  private readonly homes: Homes;
  private readonly words = once(
    () => new Set(this.reference.pages.flatMap((page) => wordsOf(this.reference.project.text(page)))),
  );

  constructor(
    private readonly reference: Reference,
    private readonly options: Options,
    news: ApiNews,
    lost: readonly ApiItem[],
    private readonly hasChange: boolean,
  ) {
    for (const item of lost) this.origins.set(keyOf(item), 'entry-removed');
    for (const item of news.added) this.origins.set(keyOf(item), 'added');
    this.renamed = new Set(news.renamed.map(keyOf));
    this.ignored = options.ignore.map((glob) => new RegExp(`^${glob.split(/\*+/).map(escapeRegExp).join('.*')}$`));
    const saysNothing = (item: ApiItem): boolean => this.origins.has(keyOf(item)) || !this.isCandidate(item);
    this.homes = new Homes(reference, options, saysNothing);
  }

  isCandidate(item: ApiItem): boolean {
    const language = languageOfSlice(this.reference.project);
    return (
      deservesEntry(item) &&
      (language === undefined || item.language === language) &&
      !this.renamed.has(keyOf(item)) &&
      !this.ignored.some((pattern) => pattern.test(item.name) || pattern.test(item.qualifiedName))
    );
  }

  /** A module or a type with no entry is one gap, whatever it holds. */
  gapsAmong(items: readonly ApiItem[]): Gap[] {
    const { relatives } = this.reference;
    const told = new Set<string>();
    const depthOf = ({ kind, owner }: ApiItem): number => (kind === 'module' ? 0 : owner === undefined ? 1 : 2);
    const outermostFirst = items.toSorted((a, b) => depthOf(a) - depthOf(b));
    const gaps = outermostFirst.flatMap((item) => {
      const holder = item.kind === 'module' ? undefined : (relatives.ownerOf(item) ?? relatives.moduleOf(item));
      const gap = holder && told.has(keyOf(holder)) ? [] : this.gapOf(item);
      if (gap) told.add(keyOf(item));
      return gap ?? [];
    });
    return withoutTwins(gaps);
  }

  private gapOf(item: ApiItem): Gap | undefined {
    const { reference } = this;

    const origin = this.origins.get(keyOf(item));
    const isOldAndEvident = origin === undefined && reference.statedPages().length === 0;
    if (isOldAndEvident && !this.isUnknown(item)) return undefined;
    if (reference.isRendered(item) || (item.kind === 'module' && !this.mayWantSection(item))) return undefined;
    const elsewhere = reference.entriesFor(item);
    const isOutsideStated =
      elsewhere.length > 0 &&
      reference.statedPages().length > 0 &&
      !elsewhere.some(({ page }) => reference.isStated(page));
    if (!isOutsideStated && reference.isDocumented(item)) return undefined;
    const home = this.homes.homeOf(item);
    if (!home || (isOutsideStated && !home.isStated)) return undefined;

    const isOversight = (): boolean => home.documented >= NEARLY_ALL * home.total && this.isUnknown(item);
    if (origin === undefined && !home.isStated && !isOversight()) return undefined;
    const mention = mentionOf(reference.project, item, home);
    const isToldInPlace = mention === 'prose' || (mention === 'example' && item.owner !== undefined);
    // The functions that raise an error or emit an event name it anyway.
    if (isToldInPlace && origin !== 'entry-removed' && !/^(error|event)$/.test(item.kind)) return undefined;
    const inheritance = this.inheritanceOf(item);
    if (inheritance === 'overrides') return undefined;
    const isClear = !mention && inheritance === 'own' && (origin !== undefined || !this.hasChange);
    return { item, home, origin, isCertain: isClear && this.wantsEveryEntry(item, home, origin) };
  }

  /** Most references are not arranged by module, and that is quicker to see than what a module's items lack. */
  private mayWantSection(module: ApiItem): boolean {
    const hasItems = this.reference.relatives.childrenOf(module).some((child) => this.isCandidate(child));
    return hasItems && this.homes.homeOf(module) !== undefined;
  }

  /** An old gap has been lived with. It is worth a word only when the item matters and no page knows of it. */
  private isUnknown(item: ApiItem): boolean {
    const isMinor = /^(field|shape|variant)$/.test(sortOf(item)) && !item.doc;
    return !isMinor && !this.isNamedAnywhere(item);
  }

  private isNamedAnywhere(item: ApiItem): boolean {
    return this.words().has(shortName(item));
  }

  /** `unknown` when a base is in another library, which the member may be there to satisfy. */
  private inheritanceOf(member: ApiItem): 'own' | 'overrides' | 'unknown' {
    const { relatives } = this.reference;
    const owner = relatives.ownerOf(member);
    if (!owner) return 'own';
    const types = relatives.basesOf(owner);
    if (types.some((type) => relatives.childrenOf(type).some(({ name }) => name === member.name))) return 'overrides';
    return !owner.bases?.length || relatives.surface.membersOf(owner).isComplete ? 'own' : 'unknown';
  }

  private wantsEveryEntry(item: ApiItem, home: Home, origin: Gap['origin']): boolean {
    const hasPrecedent = isPrincipal(item) || home.siblings.some((sibling) => sortOf(sibling.item) === sortOf(item));
    if (home.isStated) return hasPrecedent && home.documented >= this.options.complete_share * home.total;
    return (
      origin === 'added' &&
      sortOf(item) === 'callable' &&
      home.circle === 'holder' &&
      this.reference.profile(home.page).role === 'api' &&
      home.siblings.length >= UNBROKEN_RUN &&
      home.siblings.length === home.total &&
      !this.isNamedAnywhere(item)
    );
  }
}

/** A declaration file and its implementation, or a function and the method that wraps it, want one entry. */
function withoutTwins(gaps: readonly Gap[]): Gap[] {
  const placeOf = ({ item, home }: Gap): string => {
    const places = home.siblings.map(({ entry }) => `${entry.page}:${entry.label.start}`);
    return home.circle === 'holder' && places.length > 0 ? [item.name, ...places.sort()].join('\0') : keyOf(item);
  };
  return [...groupBy(gaps, placeOf).values()].flatMap(([gap, ...twins]) => {
    const differs = ({ item }: Gap): boolean => item.kind === gap?.item.kind && item.signature !== gap.item.signature;
    return gap ? { ...gap, isShared: twins.some(differs) } : [];
  });
}
