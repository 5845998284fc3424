// The pages and other files that a change concerns, by area of the docs.
import type { ApiItem } from '../api/types.js';
import type { Placement } from '../checks/missing-pages/lookup.js';
import type { Area } from '../config/plan.js';
import type { Role } from '../config/settings.js';
import { languageOf } from '../languages/languages.js';
import { coversMatcher } from '../project/coverage.js';
import { spokenName, wordsOfPage } from '../project/page-words.js';
import type { Project } from '../project/project.js';
import { profileOf } from '../project/roles.js';
import type { Snapshot } from '../repo/snapshot.js';
import { once, remember, unique } from '../text/collections.js';
import { isWithin, parentOf } from '../text/paths.js';
import { escapeRegExp } from '../text/words.js';
import { isExample } from './changes.js';
import type { Classified } from './changes.js';
import type { Task } from './types.js';

export type Place = Pick<Task, 'area' | 'line' | 'repository' | 'reason'> & { file: string };

export interface Surroundings {
  project: Project;
  /** Where the reference lacks an entry, by the item's qualified name. */
  placements: ReadonlyMap<string, Placement>;
  isHistory(page: string): boolean;
  hasWarning(page: string): boolean;
  /** The module or the type that holds a new item. */
  holderOf(item: ApiItem): ApiItem | undefined;
}

interface Sighting extends Omit<Place, 'area'> {
  isInExample?: boolean;
}

const AREA_OF_ROLE: Readonly<Record<Role, Area>> = {
  api: 'reference',
  guide: 'guides',
  readme: 'guides',
  features: 'guides',
  conventions: 'guides',
  custom: 'guides',
  tutorial: 'tutorials',
  explanation: 'explanations',
  architecture: 'explanations',
  changelog: 'release-notes',
};

export class Places {
  private readonly project: Project;
  private readonly areas = new Map<string, Area>();

  constructor(private readonly around: Surroundings) {
    this.project = around.project;
  }

  private readonly current = once(() =>
    this.project.pages.filter((page) => this.areaOf(page) !== 'release-notes' && !this.around.isHistory(page)),
  );
  private readonly pagesByWord = once(() => indexByWord(this.project.files, this.current()));
  private readonly covering = once(() =>
    this.current().flatMap((page) => {
      const covers = coversMatcher(this.project, page);
      return covers ? { page, covers } : [];
    }),
  );
  private readonly examples = once(() => {
    const { files, source, config, hasSeparateSource } = this.project;
    const root = config.slice?.examples.examples_root;
    const inDocs = root === undefined ? [] : files.paths.filter((path) => isWithin(path, root) && languageOf(path));
    const inSource = source.paths.filter(isExample);
    return [
      { byWord: indexByWord(files, inDocs), repository: undefined },
      { byWord: indexByWord(source, inSource), repository: hasSeparateSource ? ('source' as const) : undefined },
    ];
  });

  of(change: Classified): Place[] {
    const placement = this.around.placements.get(change.subject);
    const sightings = this.sightingsOf(change).filter(({ file }) => !placement || this.areaOf(file) !== 'reference');
    const pages = sightings.map(({ isInExample, ...place }): Place => ({ ...place, area: this.areaOf(place.file) }));
    const entry: Place[] = placement
      ? [{ area: 'reference', file: placement.page, reason: placement.isNewPage ? 'a new page' : 'lacks an entry' }]
      : [];
    const inExamples = change.type === 'added' ? [] : sightings.filter(({ isInExample }) => isInExample);
    return [
      ...entry,
      ...pages,
      ...inExamples.map(({ file, line, reason }): Place => ({ area: 'examples', file, line, reason })),
      ...this.exampleFiles(change),
      ...pages
        .filter(({ file }) => this.around.hasWarning(file))
        .map((place): Place => ({ ...place, area: 'security-warning' })),
      ...this.nav(change, [...entry, ...pages]),
      ...this.releaseNotes(change),
    ];
  }

  areaOf(page: string): Area {
    return remember(this.areas, page, () => AREA_OF_ROLE[profileOf(this.project, page).role]);
  }

  /** One for each page, with the strongest reason. */
  private sightingsOf({ items, touchpoint, evidence, type }: Classified): Sighting[] {
    const holder = type === 'added' && items[0] ? this.around.holderOf(items[0]) : undefined;
    const written = touchpoint ? [touchpoint.name] : items.length === 0 ? evidence.map(({ file }) => file) : [];
    const all = [
      ...[...items, ...(holder ? [holder] : [])].flatMap((item) => this.mentioning(item)),
      ...(touchpoint?.kind === 'script' && type === 'added' ? [] : written.flatMap((text) => this.quoting(text))),
      ...this.covering().flatMap(({ page, covers }) => {
        const covered = evidence.find(({ file }) => covers(file));
        return covered ? { file: page, reason: `covers \`${covered.file}\`` } : [];
      }),
    ];
    const byPage = new Map<string, Sighting>();
    for (const sighting of all) remember(byPage, sighting.file, () => sighting);
    return [...byPage.values()];
  }

  private mentioning(item: ApiItem): Sighting[] {
    return (this.pagesByWord().get(spokenName(item)) ?? []).flatMap((file) => {
      const mention = wordsOfPage(this.project, file)?.mentionOf(item);
      return mention
        ? { file, ...mention, reason: `mentions \`${item.kind === 'module' ? item.module : spokenName(item)}\`` }
        : [];
    });
  }

  /** Flags, variables and paths are found as they are written. An everyday word must be code. */
  private quoting(text: string): Sighting[] {
    const isPlain = /^[a-z]+$/.test(text);
    const pattern = new RegExp(`${isPlain ? '(?<=`|\\brun )' : '(?<![\\w-])'}${escapeRegExp(text)}(?![\\w-])`);
    const rarest = (text.match(/[\w$]+/g) ?? [])
      .map((word) => this.pagesByWord().get(word) ?? [])
      .sort((a, b) => a.length - b.length)[0];
    return (rarest ?? []).flatMap((file) => {
      const offset = this.project.text(file).search(pattern);
      if (offset === -1) return [];
      return { file, line: this.project.files.lines(file).positionOf(offset).line, reason: `mentions \`${text}\`` };
    });
  }

  private exampleFiles({ items: [item] }: Classified): Place[] {
    if (!item) return [];
    const name = spokenName(item);
    const holder = (item.owner ?? item.package).match(/[\w$]+/g)?.at(-1) ?? name;
    return this.examples().flatMap(({ byWord, repository }) =>
      (byWord.get(name) ?? [])
        .filter((file) => languageOf(file)?.name === item.language && byWord.get(holder)?.includes(file))
        .map((file): Place => ({ area: 'examples', file, repository, reason: `uses \`${name}\`` })),
    );
  }

  /** Only a module, or an item with a page of its own, has an entry in the nav. */
  private nav({ items: [item] }: Classified, pages: readonly Place[]): Place[] {
    if (!item) return [];
    const plain = (text: string): string => text.toLowerCase().replace(/[-_]/g, '');
    const own = pages.filter(({ file }) => item.kind === 'module' || plain(file).includes(`/${plain(item.name)}.`));
    const sites =
      own.length === 0 && item.kind === 'module'
        ? this.project.sites
        : own.map(({ file }) => this.project.siteOf(file));
    const files = unique(sites).flatMap((site) => site.nav()?.file ?? []);
    return unique(files).map((file) => ({ area: 'nav', file, reason: 'lists the pages' }));
  }

  private readonly changelogs = once(() =>
    this.project.pages.filter(
      (page) =>
        /(^|\/)(change-?log|changes|history|news|release[-_]notes)\.\w+$/i.test(page) ||
        (profileOf(this.project, page).isRoleStated && this.areaOf(page) === 'release-notes'),
    ),
  );

  /** The changelog of the changed package, or else the outermost one. */
  private releaseNotes({ evidence: [first] }: Classified): Place[] {
    const byDepth = this.changelogs().toSorted((a, b) => a.split('/').length - b.split('/').length);
    const file = byDepth.findLast((page) => isWithin(first?.file ?? '', parentOf(page))) ?? byDepth[0];
    return file === undefined ? [] : [{ area: 'release-notes', file, reason: 'the changelog' }];
  }
}

function indexByWord(files: Snapshot, paths: readonly string[]): Map<string, string[]> {
  const index = new Map<string, string[]>();
  files.preload(paths);
  for (const path of paths) {
    for (const word of new Set(files.text(path)?.match(/[\w$]+/g))) remember(index, word, () => []).push(path);
  }
  return index;
}
