import { gitignoreMatcher } from '../../../repo/ignored.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import type { Located } from '../../../text/located.js';
import { isWithin, joinPath, nameOf, parentOf, pathMatcher } from '../../../text/paths.js';
import { pathOf, unknown } from '../../routes.js';
import type { Nav, NavEntry, Target } from '../../site.js';
import { addToSummary, summaryEntry, summaryLinks } from '../../summary.js';
import { decodeUrl, hasScheme } from '../../urls.js';
import { textAt } from './config.js';
import type { MkdocsConfig } from './config.js';
import { addToYaml, readYamlNav, yamlEntry } from './nav-yaml.js';
import { isMarkdown } from './published.js';
import type { Published } from './published.js';

/** What a nav needs of its site. `resolve` takes a path from the folder of the pages. */
export interface NavContext {
  files: Snapshot;
  config: MkdocsConfig;
  published: Published;
  resolve(path: string): Target;
  includesOf(page: string): string[];
}

/** The name of the nav files of literate-nav. */
export function summaryName({ plugins }: MkdocsConfig): string | undefined {
  return plugins.has('literate-nav') ? (textAt(plugins.get('literate-nav'), 'nav_file') ?? 'SUMMARY.md') : undefined;
}

export function readMkdocsNav(context: NavContext): Nav | undefined {
  return new NavReader(context).read();
}

class NavReader {
  private readonly summaryEntries: NavEntry[] = [];
  private readonly summaries = new Set<string>();
  /** Folders and globs that stand for all of their pages. */
  private readonly wildcards: string[] = [];
  private readonly notChecked: string[] = [];

  constructor(private readonly context: NavContext) {}

  read(): Nav | undefined {
    const { files, config, published } = this.context;
    const summary = this.summaryIn('');
    if (summary) {
      this.expand('');
      const entries = this.summaryEntries;
      return { ...this.common(summary, entries), add: (page, title) => addToSummary(files, entries, page, title) };
    }
    // A translation's nav is judged with the site that it comes from.
    const isInherited =
      config.parentRoot !== undefined && files.isDirectory(config.parentRoot) && config.nav?.file !== config.files[0];
    if (!config.nav || isInherited) return undefined;
    const { leaves, sections } = readYamlNav(config.nav);
    const pathFor = (page: string): string => published.locales.plainPath(published.inside(page));
    const listed = leaves.flatMap((leaf) => {
      const target = this.targetOf(leaf.path, '', leaf.value);
      return target ? [{ leaf, entry: yamlEntry(files, leaf, target, pathFor) }] : [];
    });
    const own = listed.filter(({ entry }) => pathOf(entry.target) !== undefined).map(({ leaf }) => leaf);
    return {
      ...this.common(config.nav.file, [...listed.map(({ entry }) => entry), ...this.summaryEntries]),
      folders: sections,
      add: (page, title) => {
        const summary = [...this.summaries].findLast((file) => isWithin(page, parentOf(file)));
        if (!summary) return addToYaml(files, own, pathFor(page), title);
        return addToSummary(
          files,
          this.summaryEntries.filter(({ file }) => file === summary),
          page,
          title,
        );
      },
    };
  }

  private common(file: string, entries: NavEntry[]): Nav {
    return {
      file,
      entries,
      notChecked: this.notChecked,
      orphans: this.notChecked.length > 0 ? [] : this.orphans(entries),
    };
  }

  /** Undefined for an entry that names no single file. */
  private targetOf(written: string, folder: string, value?: Located): Target | undefined {
    const { config, files, published } = this.context;
    if (hasScheme(written)) return undefined;
    if (value?.tag !== undefined || /^(!|\*!?include|\.\.\.( |$))/.test(written)) {
      this.notChecked.push('nav entries that a plugin expands');
      return undefined;
    }
    const path = written.startsWith('/') ? undefined : joinPath(folder, written);
    if (path === undefined) {
      const served = this.context.resolve(written.replace(/^\//, ''));
      return served.type === 'page' ? served : unknown('nav entries that leave the site');
    }
    if (summaryName(config) !== undefined && written.includes('*')) return void this.wildcards.push(path);
    const isFolder = files.isDirectory(published.inRepository(path));
    const expandsFolders = ['literate-nav', 'include_dir_to_nav', 'awesome-pages'].some((name) =>
      config.plugins.has(name),
    );
    return isFolder && expandsFolders ? this.expand(path) : this.context.resolve(path);
  }

  private expand(folder: string): undefined {
    const { files } = this.context;
    const summary = this.summaryIn(folder);
    if (!summary) return void this.wildcards.push(folder);
    if (this.summaries.has(summary)) return;
    this.summaries.add(summary);
    for (const link of summaryLinks(files, summary)) {
      const target = this.targetOf(decodeUrl(link.url), folder);
      if (target) this.summaryEntries.push(summaryEntry(files, summary, link, target));
    }
    for (const [, glob = ''] of (files.text(summary) ?? '').matchAll(/^[ \t]*[-*+] ([^\s[*]*\*\S*)$/gm))
      this.targetOf(glob, folder);
  }

  private summaryIn(folder: string): string | undefined {
    const { files, config, published } = this.context;
    const name = summaryName(config);
    const file = name === undefined ? undefined : published.inRepository(`./${folder}/${name}`);
    return file !== undefined && files.isFile(file) ? file : undefined;
  }

  private orphans(entries: readonly NavEntry[]): string[] {
    const { config, published, includesOf } = this.context;
    const { data, plugins } = config;
    const omitted = textAt(data, 'validation', 'nav', 'omitted_files') ?? textAt(data, 'validation', 'omitted_files');
    if (omitted === 'ignore' || plugins.has('awesome-nav')) return [];
    const plain = (path: string): string => published.locales.plainPath(path);
    const listed = new Set(entries.map(({ target }) => plain(published.inside(pathOf(target) ?? ''))));
    const isExcused = gitignoreMatcher(textAt(data, 'not_in_nav') ?? '');
    const isCovered = pathMatcher(this.wildcards);
    const pages = published.paths().filter(isMarkdown);
    const unlisted = pages.filter(
      (path) =>
        !listed.has(plain(path)) &&
        !/^(index|README|404)\.md$/.test(plain(path)) &&
        nameOf(path) !== summaryName(config) &&
        ![path, plain(path)].some((each) => isExcused(each) || isCovered(each)) &&
        !published.isPost(path) &&
        !published.redirects().has(path),
    );
    const included = new Set(
      unlisted.length > 0 ? pages.flatMap((path) => includesOf(published.inRepository(path))) : [],
    );
    return unlisted.map((path) => published.inRepository(path)).filter((page) => !included.has(page));
  }
}
