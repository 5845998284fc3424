import type { Link } from '../../../pages/facts.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import { groupBy, once } from '../../../text/collections.js';
import { valueAt } from '../../../text/located.js';
import { isWithin, joinPath, nameOf, parentOf, withoutExtension } from '../../../text/paths.js';
import { fileLink, routeLink } from '../../link-styles.js';
import { unknown } from '../../routes.js';
import type { PlacedLink, Target } from '../../site.js';
import { resolveUrlPath, splitUrl } from '../../urls.js';
import { textAt } from './config.js';
import type { MkdocsConfig } from './config.js';
import type { Generators } from './plugins.js';
import { isMarkdown } from './published.js';
import type { Published } from './published.js';

/** What the theme and the usual plugins write. */
const BUILT_FILES =
  /^\/(img\/favicon\.ico|404\.html|search\.html|sitemap\.xml|objects\.inv|llms[\w-]*\.txt|feed_\w+\.\w+|print_page\b.*|pdf\/.*|search\/.*|assets\/(javascripts|stylesheets|images\/(social\/|favicon)).*)$/;

/** Where the links of an MkDocs site lead. */
export class Resolver {
  private readonly base: string;
  private readonly byName = once(() => groupBy(this.published.paths(), (path) => withoutExtension(nameOf(path))));

  constructor(
    private readonly files: Snapshot,
    private readonly config: MkdocsConfig,
    private readonly published: Published,
    private readonly generators: Generators,
  ) {
    this.base = config.base ?? '/';
  }

  routeOf(page: string): string | undefined {
    const path = this.published.inside(page);
    if (!isWithin(page, this.config.root) || this.published.whyLeftOut(path)) return undefined;
    return this.base + this.published.urlOf(path).slice(1);
  }

  /** MkDocs rewrites a Markdown link that names one of its files. It leaves any other to the browser. */
  resolve(link: PlacedLink, page: string): Target {
    const route = this.routeOf(page);
    if (route === undefined) return unknown('links on pages that are not published');
    const { path } = splitUrl(link.url);
    if (path === '') return { type: 'page', path: page };
    const file = this.fileNamedBy(link, page);
    const asFile = file === undefined ? undefined : this.published.find(file, this.published.inside(page));
    if (asFile) return asFile;
    const url = resolveUrlPath(route, path);
    return this.served(url) ?? this.foundByName(link, path) ?? this.absent(link, page, url, file);
  }

  linkTo(target: string, page: string, like: Link): string | undefined {
    if (!isWithin(target, this.config.root)) return undefined;
    const { path } = splitUrl(like.url);
    const namesFile = this.isRewritten(like) && (isMarkdown(path) || !isMarkdown(target));
    if (namesFile) return fileLink(target, page, like.url, this.config.root);
    const [to, from] = [this.routeOf(target), this.routeOf(page)];
    return to === undefined || from === undefined ? undefined : routeLink(to, from, like.url);
  }

  /** The target of a nav entry. `path` starts from the folder of the pages. */
  entryTarget(path: string): Target {
    return this.published.find(path) ?? this.served(this.base + path) ?? this.absentFile(path);
  }

  private isRewritten({ form, url }: Link): boolean {
    if (form === 'attribute' || !url.startsWith('/')) return form !== 'attribute';
    const validation = valueAt(this.config.data, 'validation');
    const setting = textAt(validation, 'links', 'absolute_links') ?? textAt(validation, 'absolute_links');
    return setting === 'relative_to_docs';
  }

  /** The file that the link names, from the folder of the pages. */
  private fileNamedBy(link: PlacedLink, page: string): string | undefined {
    if (!this.isRewritten(link)) return undefined;
    const { path } = splitUrl(link.url);
    // include-markdown moves the links of what it includes; snippets do not.
    const isMoved =
      link.file !== page &&
      this.config.plugins.has('include-markdown') &&
      /\{%.?\s*include-markdown/.test(this.files.text(page) ?? '');
    const named = joinPath(path.startsWith('/') ? this.config.root : parentOf(isMoved ? link.file : page), path);
    return named !== undefined && isWithin(named, this.config.root) ? this.published.inside(named) : undefined;
  }

  private served(url: string): Target | undefined {
    if (!`${url}/`.startsWith(this.base)) return undefined;
    const inside = url.slice(this.base.length - 1);
    const routes = this.published.routes();
    const found =
      routes.get(inside) ?? routes.get(`${inside}.html`) ?? routes.get(this.published.locales.fallbackUrl(inside));
    return found ?? (BUILT_FILES.test(inside) ? { type: 'other' } : undefined);
  }

  /** Some plugins let a link give the file's name alone. */
  private foundByName(link: Link, path: string): Target | undefined {
    if (
      link.form === 'attribute' ||
      !['autolinks', 'ezlinks', 'roamlinks'].some((name) => this.config.plugins.has(name))
    )
      return undefined;
    const [only, other] = this.byName().get(withoutExtension(nameOf(path))) ?? [];
    return other ? { type: 'other' } : only ? this.published.find(only) : undefined;
  }

  private absent(link: Link, page: string, url: string, file: string | undefined): Target {
    const { path } = splitUrl(link.url);
    const isInSite = url.startsWith(this.base);
    const source = joinPath(parentOf(page), path);
    if (file !== undefined && (isMarkdown(file) || this.files.isFile(source ?? '')))
      return { ...this.absentFile(file), ...(isInSite && { route: url }) };
    if (!path.startsWith('/') && source !== undefined && this.files.isFile(source)) {
      const why = isWithin(source, this.config.root)
        ? 'MkDocs does not rewrite links in HTML, so this one starts from the URL of the page.'
        : `MkDocs publishes only what is in \`${this.config.root}\`.`;
      return { type: 'missing', isCertain: !this.generators.hasUnknownPlugin && this.config.scripts.length === 0, why };
    }
    if (!isInSite && !isMarkdown(path)) {
      const lacksBase = path.startsWith('/') && this.served(this.base + url.slice(1));
      return lacksBase
        ? { type: 'missing', isCertain: false, why: `The site is served under \`${this.base}\`.` }
        : unknown('links that leave the site');
    }
    return this.absentUrl(link, url, file);
  }

  private absentUrl(link: Link, url: string, file: string | undefined): Target {
    const { path } = splitUrl(link.url);
    const inside = url.slice(this.base.length);
    const { blog } = this.published;
    if (blog !== undefined && isWithin(inside, blog) && link.form !== 'image')
      return unknown('URLs that the blog plugin makes');
    const stem = inside.replace(/\/$|\.html$/, '');
    const target = this.absentFile(file ?? stem, [stem, `${stem}.md`, `${stem}/index.md`]);
    if (target.type !== 'missing') return target;
    // Nothing says what else the host serves, or under which version the site stands.
    const isHostUnknown =
      path.startsWith('/') &&
      !isMarkdown(path) &&
      (this.config.base === undefined ||
        this.config.plugins.has('mike') ||
        textAt(this.config.data, 'extra', 'version', 'provider') !== undefined);
    return { ...target, isCertain: target.isCertain && !isHostUnknown, route: url };
  }

  private absentFile(path: string, others: readonly string[] = []): Target {
    const candidates = [path, ...others];
    if (this.files.lookup(this.published.inRepository(path)).type === 'opaque')
      return unknown('links into a submodule or through a symlink');
    if (this.files.isFile(this.published.inRepository(path)) && this.published.whyLeftOut(path)) {
      return { type: 'missing', isCertain: true, why: this.published.whyLeftOut(path) };
    }
    if (path === joinPath(this.published.blog ?? '..', 'index.md')) return { type: 'other' };
    if (candidates.some((each) => this.generators.mayMake(each)))
      return unknown('pages that a hook or a plugin may make');
    return {
      type: 'missing',
      isCertain: !this.generators.hasUnknownPlugin,
      why: this.published.redirects().has(path)
        ? 'A redirect serves the old URL, not links to the old file.'
        : undefined,
      wanted: candidates.map((each) => this.published.inRepository(each)),
    };
  }
}
