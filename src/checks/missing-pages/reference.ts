// Which entry of the docs, if any, is that of an item.
import type { ApiItem } from '../../api/types.js';
import type { Project } from '../../project/project.js';
import { profileOf } from '../../project/roles.js';
import type { PageProfile } from '../../project/roles.js';
import { groupBy, once, remember } from '../../text/collections.js';
import { parentOf, pathMatcher } from '../../text/paths.js';
import { directivesIn } from './directives.js';
import { entriesOf, possibleNamesIn, stemOf } from './entries.js';
import type { Entry } from './entries.js';
import { plainName } from './labels.js';
import type { Options } from './options.js';
import { keyOf, lastPart, shortName } from './relatives.js';
import type { Relatives } from './relatives.js';
import { scopesOf } from './scopes.js';

/** The pages whose entries count. */
export function referencePages(project: Project, options: Options, among = project.pages): string[] {
  const isHistory = pathMatcher(options.history_pages, { ignoreCase: true });
  return among.filter((page) => {
    const { role, isRoleStated } = profileOf(project, page);
    return (role === 'api' && isRoleStated) || (role !== 'changelog' && !isHistory(page));
  });
}

export class Reference {
  private readonly found = new Map<string, Entry[]>();
  private readonly profiles = new Map<string, PageProfile>();
  private readonly namesByPage = new Map<string, Map<string, Entry[]>>();
  private readonly groups = new Map<string, Set<string>>();

  private readonly pagesByName = once(() => {
    const index = new Map<string, Set<string>>();
    for (const page of this.pages) {
      for (const name of possibleNamesIn(this.project, page)) remember(index, name, () => new Set()).add(page);
    }
    return index;
  });

  private readonly renderedModules = once(() => {
    const pages = this.pages.filter(
      (page) => /::: +\w|automodule/.test(this.project.text(page)) && directivesIn(this.project.text(page)).length > 0,
    );
    const directives = pages.flatMap((page) => entriesOf(this.project, page)).filter((entry) => entry.rendersMembers);
    return new Set(directives.map(({ qualifier, name }) => [...qualifier, name].join('.')));
  });

  readonly statedPages = once(() => this.pages.filter((page) => this.isStated(page)));

  /** `relatives` may be those of another commit than `project`, to ask what older docs said of today's API. */
  constructor(
    readonly project: Project,
    readonly pages: readonly string[],
    readonly relatives: Relatives,
  ) {}

  profile(page: string): PageProfile {
    return remember(this.profiles, page, () => profileOf(this.project, page));
  }

  isStated(page: string): boolean {
    return this.profile(page).role === 'api' && this.profile(page).isRoleStated;
  }

  /** The entries that name the item, and are not those of a namesake. */
  entriesFor(item: ApiItem): Entry[] {
    return remember(this.found, keyOf(item), () => {
      const name = shortName(item);
      const named = [...(this.pagesByName().get(name) ?? [])].flatMap(
        (page) =>
          remember(this.namesByPage, page, () => groupBy(entriesOf(this.project, page), (entry) => entry.name)).get(
            name,
          ) ?? [],
      );
      if (item.kind === 'module') return named.filter((entry) => this.isSectionOf(item, entry));
      const rivals = once(() => this.rivalsOf(item));
      return named.filter((entry) => this.belongs(entry, item, rivals));
    });
  }

  /** Whether a directive for its type or its module renders it. */
  isRendered(item: ApiItem): boolean {
    const owner = this.relatives.ownerOf(item);
    if (!owner) return item.modules.some((module) => this.renderedModules().has(module));
    const entries = this.entriesFor(owner).filter(({ form }) => form === 'directive' || form === 'listed');
    if (entries.length === 0) return this.isRendered(owner);
    return entries.some(({ form, rendersMembers }) => rendersMembers ?? form === 'listed');
  }

  isDocumented(item: ApiItem): boolean {
    if (this.entriesFor(item).length > 0 || this.isRendered(item)) return true;
    return item.kind === 'module' && this.relatives.childrenOf(item).some((child) => this.isDocumented(child));
  }

  /** The share of the entries around this one that are named after the item's siblings. */
  fit(entry: Entry, item: ApiItem): number {
    const isPage = entry.form === 'page';
    const place = isPage ? parentOf(entry.page) : `${entry.page}\0${entry.above.at(-1)?.span.start}\0${entry.form}`;
    const names = remember(this.groups, place, () => {
      if (isPage) return new Set(this.project.files.children(place).map((name) => plainName(stemOf(name))));
      const isBeside = ({ form, above }: Entry): boolean => form === entry.form && above.at(-1) === entry.above.at(-1);
      return new Set(
        entriesOf(this.project, entry.page).flatMap((each) => (isBeside(each) ? plainName(each.name) : [])),
      );
    });
    const siblings = this.relatives.beside(item, isPage && item.owner === undefined ? 'folder' : 'holder');
    return (
      new Set([item, ...siblings].map(({ name }) => plainName(name)).filter((name) => names.has(name))).size /
      names.size
    );
  }

  private isSectionOf(module: ApiItem, entry: Entry): boolean {
    if (entry.form === 'directive') return module.modules.includes([...entry.qualifier, entry.name].join('.'));
    if (entry.form !== 'heading' && entry.form !== 'page') return false;
    // Where a file is named after what it declares, the entry is that of the declaration.
    const children = this.relatives.childrenOf(module);
    if (children.some(({ name }) => name === entry.name)) return false;
    const holds = ({ page, label }: Entry): boolean =>
      page === entry.page && entry.block.start <= label.start && label.end <= entry.block.end;
    return entry.looksLikeCode || children.some((child) => this.entriesFor(child).some(holds));
  }

  private rivalsOf(item: ApiItem): ApiItem[] {
    const isRival = (other: ApiItem): boolean =>
      other.visibility === 'public' && other.kind !== 'module' && keyOf(other) !== keyOf(item);
    return this.relatives.surface.named(item.name).filter(isRival);
  }

  /** The innermost words that tell the namesakes apart decide, and then the company that the entry keeps. */
  private belongs(entry: Entry, item: ApiItem, rivals: () => ApiItem[]): boolean {
    const scopes = scopesOf(this.project, entry);
    if (scopes[0]?.has(plainName(lastPart(item.owner ?? item.module)))) return true;
    let candidates = [item, ...rivals()];
    for (const [level, scope] of scopes.entries()) {
      if (candidates.length === 1) return true;
      const tiers = candidates.map((each) =>
        this.namesOfHolders(each, level === 0).findIndex((names) => names.some((name) => scope.has(name))),
      );
      const best = Math.min(...tiers.filter((tier) => tier !== -1));
      if (best === Infinity) continue;
      if (tiers[0] !== best) return false;
      candidates = candidates.filter((_, index) => tiers[index] === best);
    }
    return 2 * this.fit(entry, item) >= Math.max(...candidates.map((each) => this.fit(entry, each)));
  }

  /** By how much they say: its type or module, then a member's module, then its package. */
  private namesOfHolders(item: ApiItem, isQualifier: boolean): string[][] {
    const packages = [item.package, lastPart(item.package)].map(plainName);
    const modules = [...item.modules.map(lastPart), stemOf(item.file)]
      .map(plainName)
      .filter((name) => !packages.includes(name));
    if (item.owner === undefined) return isQualifier ? [[...modules, ...packages]] : [modules, modules, packages];
    const owner = this.relatives.ownerOf(item);
    const types = [lastPart(item.owner), ...(owner ? this.relatives.basesOf(owner).map(({ name }) => name) : [])];
    return [types.map(plainName), modules, packages];
  }
}
