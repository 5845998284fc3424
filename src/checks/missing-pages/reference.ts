// Which entry of the docs, if any, is that of an item.
import type { ApiItem } from '../../api/types.js';
import type { Project } from '../../project/project.js';
import { profileOf } from '../../project/roles.js';
import type { PageProfile } from '../../project/roles.js';
import { groupBy, once, remember } from '../../text/collections.js';
import { pathMatcher } from '../../text/paths.js';
import { directivesIn } from './directives.js';
import { entriesOf, possibleNamesIn } from './entries.js';
import type { Entry } from './entries.js';
import { Namesakes } from './namesakes.js';
import type { Options } from './options.js';
import { keyOf, shortName } from './relatives.js';
import type { Relatives } from './relatives.js';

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
  readonly namesakes: Namesakes;

  private readonly pagesByName = once(() => {
    const index = new Map<string, Set<string>>();
    for (const page of this.pages) {
      for (const name of possibleNamesIn(this.project, page)) remember(index, name, () => new Set()).add(page);
    }
    return index;
  });

  private readonly directives = once(() =>
    this.pages
      .filter((page) => directivesIn(this.project.text(page)).length > 0)
      .flatMap((page) => entriesOf(this.project, page).filter(({ form }) => form === 'directive')),
  );

  private readonly renderedPaths = once(
    () =>
      new Set(
        this.directives().flatMap((entry) => (entry.rendersMembers ? [...entry.qualifier, entry.name].join('.') : [])),
      ),
  );

  readonly statedPages = once(() => this.pages.filter((page) => this.isStated(page)));

  /** `relatives` may be those of another commit than `project`, to ask what older docs said of today's API. */
  constructor(
    readonly project: Project,
    readonly pages: readonly string[],
    readonly relatives: Relatives,
  ) {
    this.namesakes = new Namesakes(project, relatives);
  }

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
      return named.filter((entry) => this.namesakes.belongs(entry, item));
    });
  }

  /** Whether a directive for its type or its module renders it. */
  isRendered(item: ApiItem): boolean {
    if (!this.hasDirectivesFor(item)) return false;
    const owner = this.relatives.ownerOf(item);
    if (!owner) return item.modules.some((module) => this.renderedPaths().has(module));
    const entries = this.entriesFor(owner).filter(({ form }) => form === 'directive' || form === 'listed');
    if (entries.length === 0) return this.isRendered(owner);
    return entries.some(({ form, rendersMembers }) => rendersMembers ?? form === 'listed');
  }

  isDocumented(item: ApiItem): boolean {
    if (this.isRendered(item) || this.entriesFor(item).length > 0) return true;
    return item.kind === 'module' && this.relatives.childrenOf(item).some((child) => this.isDocumented(child));
  }

  /** A quick guess that errs towards yes. It parses no page but those with directives. */
  mayBeDocumented(item: ApiItem): boolean {
    if (this.pagesByName().has(shortName(item)) || this.hasDirectivesFor(item)) return true;
    const children = item.kind === 'module' ? this.relatives.childrenOf(item) : [];
    return 2 * children.filter(({ name }) => this.pagesByName().has(name)).length > children.length;
  }

  private hasDirectivesFor({ language }: ApiItem): boolean {
    return language === 'python' && this.directives().length > 0;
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
}
