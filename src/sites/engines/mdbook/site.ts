import type { Link } from '../../../pages/facts.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import { once } from '../../../text/collections.js';
import { isWithin, joinPath, parentOf, relativePath } from '../../../text/paths.js';
import { BaseSite } from '../../base-site.js';
import type { Include } from '../../includes.js';
import { fileLink } from '../../link-styles.js';
import { fileTarget, RouteTable, unknown } from '../../routes.js';
import type { Anchors, Nav, PlacedLink, Target } from '../../site.js';
import { addToSummary, summaryEntry, summaryLinks } from '../../summary.js';
import { decodeUrl, splitUrl } from '../../urls.js';
import { mdbookAnchors, mdbookIncludes } from './content.js';

export interface Book {
  file: string;
  summary: string;
  /** Files of the repository that its preprocessors run. */
  scripts: string[];
  /** The URL path of the book, where it is known. It starts and ends with a slash. */
  base?: string;
  redirects: string[];
  extraFiles: string[];
  preprocessors: string[];
  createsMissing: boolean;
  renamesReadme: boolean;
}

/** Any other name may be that of a Rust item or a rule, for a preprocessor to look up. */
const FILE_NAME = /\.(md|html|png|jpe?g|gif|svg|webp|pdf|txt|rs|toml|json|zip)$/i;
const BUILT_FILES = /^((print|toc|404)\.html|favicon\.(png|svg)|(css|fonts|FontAwesome)\/.*)$/;

export class MdbookSite extends BaseSite {
  readonly engine = 'mdbook';

  private readonly entries = once(() =>
    summaryLinks(this.files, this.book.summary).map((link) => ({
      link,
      path: joinPath(this.root, decodeUrl(link.url)),
    })),
  );

  private readonly chapters = once(() => new Set(this.entries().flatMap(({ path }) => path ?? [])));

  private readonly routes = once(() => {
    const routes = new RouteTable();
    const chapters = [...this.chapters()].filter((path) => this.files.isFile(path));
    for (const path of chapters) routes.add(this.outputOf(path), { type: 'page', path });
    if (chapters[0] !== undefined) routes.add('/', { type: 'page', path: chapters[0] });
    for (const path of this.files.filesUnder(this.root)) {
      if (!path.endsWith('.md')) routes.add(relativePath(this.root, path), { type: 'other', path });
    }
    for (const url of [...this.book.redirects, ...this.book.extraFiles]) routes.add(url, { type: 'other' });
    return routes;
  });

  constructor(
    files: Snapshot,
    root: string,
    private readonly book: Book,
  ) {
    super(files, root, [book.file, book.summary, ...book.scripts]);
  }

  /** A book at the top of the repository has only its chapters. */
  override owns(path: string): boolean {
    return this.root === '' ? this.chapters().has(path) || path === this.book.summary : isWithin(path, this.root);
  }

  routeOf(page: string): string | undefined {
    return this.chapters().has(page) ? (this.book.base ?? '/') + this.outputOf(page) : undefined;
  }

  override linksOf(page: string): PlacedLink[] {
    return page === this.book.summary ? [] : super.linksOf(page);
  }

  /** Each page keeps its place, and `.md` in a link becomes `.html`. */
  resolve(link: Link, page: string): Target {
    const { path, fragment } = splitUrl(link.url);
    if (path === '')
      return this.isRedirected(this.outputOf(page), fragment) ? { type: 'other' } : { type: 'page', path: page };
    const { base = '/' } = this.book;
    const isAbsolute = path.startsWith('/');
    if (isAbsolute && !path.startsWith(base)) return unknown('links that leave the site');
    const source = isAbsolute ? joinPath(this.root, path.slice(base.length)) : joinPath(parentOf(page), path);
    const isChapter = this.chapters().has(page);
    // A page that is not built is read as a file.
    if (!isChapter && source !== undefined && this.files.isFile(source)) return fileTarget(this.files, '', source);
    if (source === undefined || !isWithin(source, this.root)) return this.outside(source);

    const url = relativePath(this.root, source).replace(/\.md$/, '.html');
    if (BUILT_FILES.test(url) || this.isRedirected(url, fragment)) return { type: 'other' };
    const target = this.routes().get(url) ?? this.routes().get(`${url}.html`) ?? this.absent(source);
    const isName = !path.includes('/') && !FILE_NAME.test(path);
    if (target.type === 'missing' && isName && this.book.preprocessors.length > 0) {
      return unknown('links that a preprocessor may resolve');
    }
    const isCertain = isChapter && (!isAbsolute || this.book.base !== undefined);
    return target.type === 'missing'
      ? { ...target, isCertain: target.isCertain && isCertain, route: base + url }
      : target;
  }

  override linkTo(target: string, page: string, like: Link): string | undefined {
    if (!isWithin(target, this.root)) return undefined;
    const { path } = splitUrl(like.url);
    const output = joinPath(this.root, this.outputOf(target)) ?? target;
    const named = path.endsWith('.md')
      ? output.replace(/\.html$/, '.md')
      : path.endsWith('/')
        ? output.replace(/\/?index\.html$/, '')
        : output;
    const url = fileLink(
      named,
      page,
      named.endsWith('.html') ? like.url.replace(/\/(?=#|$)/, '') : like.url,
      this.root,
    );
    return url.startsWith('/') ? (this.book.base ?? '/') + url.slice(1) : url;
  }

  protected override includesIn(file: string): Include[] {
    return mdbookIncludes(this.files, file);
  }

  protected override readAnchors(page: string): Anchors {
    return mdbookAnchors(this.files, this.compositionOf(page), this.book.preprocessors);
  }

  protected override readNav(): Nav {
    const { files, book } = this;
    const entries = this.entries().map(({ link }) => {
      const target = fileTarget(files, this.root, decodeUrl(link.url));
      const why = book.createsMissing ? 'mdBook will publish an empty chapter for it.' : undefined;
      return summaryEntry(files, book.summary, link, target.type === 'missing' ? { ...target, why } : target);
    });
    const unlisted = files
      .filesUnder(this.root)
      .filter((path) => path.endsWith('.md') && this.owns(path) && !this.chapters().has(path))
      .filter((path) => path !== book.summary && path !== joinPath(this.root, '404.md'));
    const included = new Set(unlisted.length > 0 ? [...this.chapters()].flatMap((path) => this.includesOf(path)) : []);
    return {
      file: book.summary,
      entries,
      orphans: unlisted.filter((path) => !included.has(path)),
      notChecked: [],
      add: (page, title) => addToSummary(files, entries, page, title),
    };
  }

  /** From the root of the book. */
  private outputOf(path: string): string {
    const inside = relativePath(this.root, path);
    return (this.book.renamesReadme ? inside.replace(/(^|\/)readme\.md$/i, '$1index.md') : inside).replace(
      /\.md$/,
      '.html',
    );
  }

  private isRedirected(url: string, fragment: string): boolean {
    return fragment !== '' && this.book.redirects.includes(`/${url}#${fragment}`);
  }

  /** Beside a book there may be others, or the pages of rustdoc. */
  private outside(source: string | undefined): Target {
    const why = `mdBook publishes only what is in \`${this.root}\`.`;
    if (source !== undefined && this.files.isFile(source)) return { type: 'missing', isCertain: true, why };
    const isSource = source !== undefined && source.endsWith('.md') && this.files.isDirectory(parentOf(source));
    return isSource ? { type: 'missing', isCertain: false } : unknown('links that leave the site');
  }

  private absent(source: string): Target {
    const chapter = source.replace(/\.html$/, '.md');
    if (this.files.lookup(source).type === 'opaque') return unknown('links into a submodule or through a symlink');
    if (this.files.isFile(chapter)) {
      const why = this.chapters().has(chapter)
        ? 'mdBook publishes a README as `index.html`, so link to `index.md`.'
        : 'It is not a chapter in `SUMMARY.md`, so mdBook does not publish it.';
      return { type: 'missing', isCertain: true, why };
    }
    // A build script may copy other pages in, such as those of rustdoc.
    const mayBeCopied = !source.endsWith('.md') && !this.files.isDirectory(parentOf(source));
    return { type: 'missing', isCertain: !mayBeCopied, wanted: [chapter] };
  }
}
