// The files that MkDocs builds, and their URLs. Paths here start from the folder of the pages.
import { readFrontMatter } from '../../../pages/read.js';
import { gitignoreMatcher } from '../../../repo/ignored.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import { once } from '../../../text/collections.js';
import { itemsAt, stringAt, valueAt } from '../../../text/located.js';
import { isWithin, joinPath, nameOf, parentOf, relativePath, withoutExtension } from '../../../text/paths.js';
import { RouteTable } from '../../routes.js';
import type { Target } from '../../site.js';
import { pythonSlug } from '../../slugs.js';
import { isOff, textAt, textsAt } from './config.js';
import type { MkdocsConfig } from './config.js';
import { Locales } from './locales.js';

export function isMarkdown(path: string): boolean {
  return /\.(md|markdown)$/.test(path);
}

export class Published {
  readonly locales: Locales;
  /** The folder of Material's blog. */
  readonly blog: string | undefined;
  private readonly isExcluded: (path: string) => boolean;

  constructor(
    private readonly files: Snapshot,
    private readonly config: MkdocsConfig,
  ) {
    const { data, plugins } = config;
    this.locales = new Locales(plugins.get('i18n'));
    this.blog = plugins.has('blog') ? joinPath(textAt(plugins.get('blog'), 'blog_dir') ?? 'blog') : undefined;
    // In the exclude plugin's patterns, `*` also crosses folders.
    const globs = textsAt(plugins.get('exclude'), 'glob').map((glob) => `/${glob.replace(/^\*(?!\*)/, '**/*')}`);
    const rules = ['.*', '/templates/', textAt(data, 'exclude_docs'), textAt(data, 'draft_docs'), ...globs];
    this.isExcluded = gitignoreMatcher(rules.join('\n'));
  }

  readonly paths = once(() =>
    this.files
      .filesUnder(this.config.root)
      .map((path) => this.inside(path))
      .filter((path) => !this.whyLeftOut(path)),
  );

  readonly redirects = once(() => {
    const maps = valueAt(this.config.plugins.get('redirects'), 'redirect_maps');
    return new Set(maps?.type === 'map' ? maps.entries.map(({ key }) => key) : []);
  });

  readonly routes = once(() => {
    const routes = new RouteTable();
    for (const path of this.paths()) routes.add(this.urlOf(path), this.targetOf(path));
    for (const path of this.redirects()) routes.add(this.urlOf(path), { type: 'other' });
    const theme = textAt(this.config.data, 'theme', 'custom_dir');
    const folder = theme === undefined ? undefined : joinPath(this.config.folder, theme);
    if (folder) routes.addStatic(this.files, folder);
    return routes;
  });

  inside(repositoryPath: string): string {
    const { root } = this.config;
    return root === ''
      ? repositoryPath
      : isWithin(repositoryPath, root)
        ? repositoryPath.slice(root.length + 1)
        : relativePath(root, repositoryPath);
  }

  inRepository(path: string): string {
    return joinPath(this.config.root, path) ?? path;
  }

  /** The file that a path names for a reader of `from`, in that reader's language. */
  find(path: string, from = ''): Target | undefined {
    const found = this.locales
      .variants(path, from)
      .find((variant) => this.files.isFile(this.inRepository(variant)) && !this.whyLeftOut(variant));
    return found === undefined ? undefined : this.targetOf(found);
  }

  /** A sentence, for a file that the build leaves out. */
  whyLeftOut(path: string): string | undefined {
    if (this.isExcluded(path)) return 'The config of MkDocs leaves it out of the site.';
    const isShadowed =
      nameOf(path) === 'README.md' && this.files.isFile(this.inRepository(`${parentOf(path)}/index.md`));
    return isShadowed ? 'MkDocs builds the `index.md` beside it instead.' : undefined;
  }

  isPost(path: string): boolean {
    if (this.blog === undefined) return false;
    const folder = textAt(this.config.plugins.get('blog'), 'post_dir') ?? '{blog}/posts';
    return isWithin(path, joinPath(folder.replace('{blog}', this.blog)) ?? folder);
  }

  /** Without the site's base. */
  urlOf(source: string): string {
    const path = this.locales.outputPath(source);
    const isNotebook =
      path.endsWith('.ipynb') && ['jupyter', 'mknotebooks'].some((name) => this.config.plugins.has(name));
    if (!isMarkdown(path) && !isNotebook) return `/${path}`;
    const stem = this.isPost(source)
      ? this.postPath(source)
      : withoutExtension(path).replace(/(^|\/)README$/, '$1index');
    const hasFolders = !isOff(this.config.data, 'use_directory_urls');
    return hasFolders ? `/${stem}/`.replace(/\/index\/$/, '/') : `/${stem}.html`;
  }

  private targetOf(path: string): Target {
    return { type: isMarkdown(path) ? 'page' : 'other', path: this.inRepository(path) };
  }

  /** Near enough to resolve links from it. A URL of the blog that we do not find is never reported. */
  private postPath(path: string): string {
    const options = this.config.plugins.get('blog');
    const file = this.inRepository(path);
    const meta = readFrontMatter(this.files, file);
    const date = stringAt(meta, 'date') ?? stringAt(meta, 'date', 'created') ?? '0000-00-00';
    const title = stringAt(meta, 'title') ?? /^# (.*)/m.exec(this.files.text(file) ?? '')?.[1] ?? nameOf(path);
    const values: Record<string, string> = {
      date: (textAt(options, 'post_url_date_format') ?? 'yyyy/MM/dd')
        .replace('yyyy', date.slice(0, 4))
        .replace('MM', date.slice(5, 7))
        .replace('dd', date.slice(8, 10)),
      slug: stringAt(meta, 'slug') ?? pythonSlug(title, '-', { keepsUnicode: true }),
      file: withoutExtension(nameOf(path)),
      categories: pythonSlug(stringAt(itemsAt(meta, 'categories')[0]) ?? '', '-'),
    };
    const format = textAt(options, 'post_url_format') ?? '{date}/{slug}';
    return (
      joinPath(
        this.blog ?? '',
        format.replace(/\{(date|slug|file|categories)\}/g, (_, name) => values[name] ?? ''),
      ) ?? path
    );
  }
}
