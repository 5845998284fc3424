import type { Config } from '../config/load.js';
import { rootsOf } from '../config/slice.js';
import type { PageFacts } from '../pages/facts.js';
import { isPage, loadMarkdownParser, readPage } from '../pages/read.js';
import type { FileChanges } from '../repo/file-changes.js';
import { isForeign } from '../repo/foreign-files.js';
import type { Snapshot } from '../repo/snapshot.js';
import { detectSites } from '../sites/engines.js';
import type { Site } from '../sites/site.js';
import { remember } from '../text/collections.js';
import { pathMatcher } from '../text/paths.js';

/** The docs and the code at one moment: all that a check may look at. Facts are read on first use. */
export class Project {
  /** The pages that checks answer for. Links may lead to others. */
  readonly pages: readonly string[];
  private readonly sitesByPage = new Map<string, Site>();

  private constructor(
    /** The docs repository. */
    readonly files: Snapshot,
    /** Where the code is: `files` itself, unless `--source` names another repository. */
    readonly source: Snapshot,
    readonly config: Config,
    readonly sites: readonly Site[],
  ) {
    const isNamed = pathMatcher(config.docs.map((entry) => entry.path).filter((path) => !/^\*\*|^$/.test(path)));
    const isExcluded = pathMatcher(config.exclude);
    const isInSlice = config.slice ? pathMatcher(rootsOf(config.slice)) : (): boolean => true;
    this.pages = files.paths.filter(
      (path) =>
        isPage(path) &&
        // A symlink's text is checked once, under its real name.
        !files.isSymlink(path) &&
        (!isForeign(path) || isNamed(path)) &&
        !isExcluded(path) &&
        isInSlice(path),
    );
  }

  static async open(files: Snapshot, source: Snapshot, config: Config): Promise<Project> {
    await loadMarkdownParser();
    return new Project(files, source, config, await detectSites(files, config));
  }

  get hasSeparateSource(): boolean {
    return this.source !== this.files;
  }

  siteOf(page: string): Site {
    return remember(this.sitesByPage, page, () => {
      const site = this.sites.find((candidate) => candidate.owns(page));
      if (!site) throw new Error(`no site owns ${page}`);
      return site;
    });
  }

  /** Undefined for a page that is missing or refused; the run reports those. */
  page(path: string): PageFacts | undefined {
    return readPage(this.files, path, this.siteOf(path).dialect(path));
  }

  /** '' for a file that is missing or refused. */
  text(path: string): string {
    return this.files.text(path) ?? '';
  }

  /** The pages whose raw text matches. It parses nothing, so it is how a check narrows its work. */
  pagesMatching(pattern: RegExp): string[] {
    return this.pages.filter((page) => this.text(page).search(pattern) !== -1);
  }
}

/** What lies between the base and the head. */
export interface Change {
  base: Project;
  /** In the docs repository. Empty when only `--source-base` is given. */
  files: FileChanges;
  /** In the code: the same object as `files`, unless `--source` names another repository. */
  source: FileChanges;
}
