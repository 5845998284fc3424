import { slug } from 'github-slugger';
import type { Link } from '../../pages/facts.js';
import { isPage } from '../../pages/read.js';
import { once, remember } from '../../text/collections.js';
import type { Located } from '../../text/located.js';
import { extensionOf, isWithin, joinPath, nameOf, parentOf } from '../../text/paths.js';
import { withDoubt } from '../anchors.js';
import { BaseSite } from '../base-site.js';
import { inPart } from '../includes.js';
import type { Include } from '../includes.js';
import { fileLink, routeLink } from '../link-styles.js';
import { fileTarget, routeKey } from '../routes.js';
import type { Anchors, PlacedLink, Target } from '../site.js';
import { resolveUrlPath, splitUrl } from '../urls.js';
import type { App } from './apps.js';
import { Components } from './components.js';
import { resolveImport } from './imports.js';
import { componentsIn, importsIn } from './page-imports.js';
import type { MarkdownEffects } from './plugins.js';
import { isUnder, joinRoute, Served } from './served.js';
import { optionsOf, textOf } from './values.js';

export interface Layout {
  /** The folders of its pages, the main one first. */
  roots: string[];
  /** The config's base path. */
  base: Located | undefined;
  effects: MarkdownEffects;
}

const PAGE_IMPORT_ENDS = [".md'", '.md"', ".mdx'", '.mdx"'];
/** Files such as README.md, which are written for GitHub unless the site publishes them. */
const REPOSITORY_FILE = /^[A-Z_-]{2,}\.md$/;
/** Where an app keeps Markdown that its code imports. */
const FRAGMENT_FOLDER = /^\/?(src\/)?_?(components|snippets|partials|includes)\//;
const LINK_COMPONENT = /^([a-z]|(Cards\.)?Card$|Link(Card|Button)?$)/;
const FOOTNOTE_ID = /^(user-content-fn|fn(ref)?-?\d|footnote-label$)/;

/** What the engines that are configured in JavaScript share: URLs, MDX partials, components and plugins. */
export abstract class ScriptSite extends BaseSite {
  /** '/' where there is none. */
  protected readonly base: string;
  protected readonly served = once(() => {
    const served = new Served();
    this.addRoutes(served);
    return served;
  });
  protected readonly partials = once(
    () => new Set([...this.served().addresses.keys()].flatMap((page) => this.includesOf(page))),
  );
  private readonly components: Components;
  private readonly imports = new Map<string, string | undefined>();

  /** Call it once the config has been read, since `configFiles` are the files read so far. */
  constructor(
    protected readonly app: App,
    protected readonly layout: Layout,
  ) {
    super(app.reader.files, layout.roots[0] ?? app.folder, [...app.reader.filesRead]);
    const bases = optionsOf(layout.base).flatMap((option) => textOf(option) ?? []);
    this.base = routeKey(app.stated.base ?? bases.toSorted((a, b) => b.length - a.length)[0] ?? '');
    this.components = new Components(this.files, app.folder, (specifier, from) => this.importedFile(specifier, from));
  }

  protected abstract addRoutes(served: Served): void;

  /** `path` is the link's decoded path, and is not empty. */
  protected abstract resolvePath(path: string, link: PlacedLink, page: string): Target;

  override owns(path: string): boolean {
    const isInside = this.layout.roots.some((root) => isWithin(path, root));
    if (REPOSITORY_FILE.test(nameOf(path))) {
      return isInside && (this.served().addresses.has(path) || this.partials().has(path));
    }
    if (isInside || !isPage(path)) return isInside;
    const isMdx = extensionOf(path) === 'mdx';
    if (!isWithin(path, this.app.folder)) return isMdx && this.partials().has(path);
    const isFragment = FRAGMENT_FOLDER.test(path.slice(this.app.folder.length));
    return isFragment || this.served().addresses.has(path) || (isMdx && this.partials().has(path));
  }

  routeOf(page: string): string | undefined {
    const { published, addresses } = this.served();
    return published.has(page) ? joinRoute(this.base, addresses.get(page) ?? '') : undefined;
  }

  resolve(link: PlacedLink, page: string): Target {
    const { path } = splitUrl(link.url);
    if (path === '') return { type: 'page', path: page };
    const target = this.resolvePath(path, link, page);
    if (target.type !== 'missing') return target;
    const asFile = fileTarget(this.files, path.startsWith('/') ? '' : parentOf(link.file), path);
    const isFile = asFile.type !== 'missing';
    if (!this.served().published.has(page)) {
      if (isFile || (!path.startsWith('/') && /\.[a-z]\w*$/i.test(path) && !path.endsWith('.html'))) return asFile;
      return { type: 'unknown', reason: 'links in pages that the site does not publish' };
    }
    if (link.tag !== undefined && !LINK_COMPONENT.test(link.tag)) {
      if (isFile || !path.startsWith('/')) return { type: 'unknown', reason: 'links that a component resolves' };
      return { ...target, isCertain: false };
    }
    if (!this.layout.effects.mayChangeLinks) return target;
    const rewritten = isFile ? asFile : this.served().find(path.replace(/(\/index)?\.mdx?$/, ''));
    return rewritten.type === 'missing'
      ? { ...target, isCertain: false, why: 'A Markdown plugin may rewrite it.' }
      : rewritten;
  }

  componentsOf(page: string): string[] {
    return [page, ...this.includesOf(page)].flatMap((file) =>
      [...componentsIn(this.files, file).keys()].flatMap((name) => this.components.sourcesOf(name, file)),
    );
  }

  override linkTo(target: string, page: string, like: Link): string | undefined {
    const { path } = splitUrl(like.url);
    if (!isPage(target)) return this.assetLink(target, page, like);
    if (isPage(path) && this.linksToFiles(path)) return fileLink(target, page, like.url, this.root);
    const [to, from] = [target, page].map((each) => this.served().addresses.get(each));
    if (to === undefined || from === undefined) return undefined;
    const spellsBase = path.startsWith('/') && (!this.addsBase(like) || isUnder(path, this.base));
    return routeLink(spellsBase && this.keepsBase(like) ? joinRoute(this.base, to) : to, from, like.url);
  }

  /** Whether a link such as `./page.md` names a file rather than a URL. */
  protected linksToFiles(_path: string): boolean {
    return false;
  }

  /** Whether the engine puts the base before the link, if that starts with a slash. */
  protected addsBase({ tag = '' }: Link): boolean {
    return !/^[a-z]/.test(tag);
  }

  /** Whether a link that starts with the base is left as it is. */
  protected keepsBase(link: Link): boolean {
    return link.form === 'attribute' || !this.addsBase(link);
  }

  /** The files that would have served a route, which a build may generate. */
  protected filesFor(route: string): string[] {
    return [`${route}.md`, `${route}/index.md`].flatMap((path) => joinPath(this.root, path) ?? []);
  }

  /** As a browser on the page follows it. */
  protected follow(path: string, link: Link, page: string, address = this.served().addresses.get(page)): Target {
    const isAbsolute = path.startsWith('/');
    if (!isAbsolute && address === undefined) return { type: 'missing', isCertain: false };
    const isBaseKnown = this.app.stated.base !== undefined || this.layout.base?.type !== 'unknown';
    const isPrefixed = isAbsolute && this.addsBase(link);
    const asked = resolveUrlPath(joinRoute(this.base, address ?? ''), isPrefixed ? joinRoute(this.base, path) : path);
    const target = this.atUrl(asked);
    if (target.type !== 'missing' || !isAbsolute || (this.base === '/' && isBaseKnown)) return target;
    const other = isPrefixed ? this.atUrl(path) : this.at(path);
    if (other.type !== 'missing') {
      if (!isBaseKnown || (isPrefixed && this.keepsBase(link))) return other;
      const why = isPrefixed
        ? `The site adds its base path, ${this.base}, itself.`
        : `The link must start with the site's base path, ${this.base}.`;
      return { ...target, isCertain: path !== '/', why };
    }
    if (isBaseKnown) return target;
    const belowBase = this.at(path.replace(/^\/[^/]+/, ''));
    return belowBase.type === 'page' && /^\/[^/]+\/./.test(path)
      ? belowBase
      : { ...target, isCertain: target.isCertain && isPrefixed };
  }

  /** What serves a route, which leaves out the base. */
  protected at(route: string): Target {
    const target = this.served().find(route);
    if (target.type !== 'missing') return target;
    return { ...target, route: joinRoute(this.base, route), wanted: this.filesFor(routeKey(route)) };
  }

  /** An image that the bundler takes from beside the source. */
  protected bundled(path: string, link: PlacedLink): Target {
    const target = fileTarget(this.files, parentOf(link.file), path);
    if (target.type !== 'missing' || !/^[~@#$]/.test(path)) return target;
    const aliased = this.importedFile(path, link.file);
    return aliased === undefined
      ? { type: 'unknown', reason: 'links through a bundler alias' }
      : { type: 'other', path: aliased };
  }

  protected importedFile(specifier: string, from: string): string | undefined {
    return remember(this.imports, `${parentOf(from)}\n${specifier}`, () => resolveImport(this.files, specifier, from));
  }

  /** Markdown that is imported and used as a component. */
  protected override includesIn(file: string, _page: string): readonly Include[] {
    if (!this.files.contains(file, PAGE_IMPORT_ENDS)) return [];
    return importsIn(this.files, file).flatMap(({ names, specifier }) => {
      if (!isPage(specifier) || specifier.includes('!')) return [];
      const uses = names.flatMap((name) => componentsIn(this.files, file).get(name) ?? []);
      return uses.map((at) => ({ at, file: this.importedFile(specifier, file) }));
    });
  }

  protected override readAnchors(page: string): Anchors {
    const anchors = super.readAnchors(page);
    const { parts } = this.compositionOf(page);
    // A page that is not published is read on GitHub, if anywhere.
    if (!this.served().addresses.has(page)) for (const { text } of anchors.headings) anchors.ids.add(slug(text));
    if (parts.some(({ facts }) => facts.references.some(({ label }) => label.startsWith('^')))) {
      anchors.accepts = (id) => FOOTNOTE_ID.test(id);
    }
    if (this.layout.effects.mayChangeIds) return withDoubt(anchors, () => 'anchors that a Markdown plugin may make');
    const tests = parts.flatMap((part) =>
      inPart(part, part.facts.elements).flatMap((element) => this.components.idTest(element, part) ?? []),
    );
    // Engines differ in what an expression, a formula or an image adds to a heading's id.
    for (const { id, text, file, span } of anchors.headings) {
      const written = (this.files.text(file) ?? '').slice(span.start, span.end).replace(/`[^`]*`/g, '');
      const stem = slug(text.trim()).split('-')[0] ?? '';
      const isComputed = /!\[|\{[^#/.]|\$[^$]+\$/.test(written) && !written.includes(`#${id}`);
      if (isComputed) tests.push((asked) => asked.includes(stem));
    }
    if (tests.length === 0) return anchors;
    return withDoubt(anchors, (id) =>
      tests.some((test) => test(id)) ? 'anchors that a component may make' : undefined,
    );
  }

  private atUrl(url: string): Target {
    if (isUnder(url, this.base)) return this.at(this.base === '/' ? url : url.slice(this.base.length));
    return { type: 'missing', isCertain: false, route: url, why: `It is outside the site's base path, ${this.base}.` };
  }

  private assetLink(target: string, page: string, like: Link): string | undefined {
    if (!like.url.startsWith('/')) return fileLink(target, page, like.url);
    const names = target.split('/');
    const routes = names.map((_, start) => joinRoute(...names.slice(start)));
    const route = routes.find((each) => {
      const served = this.served().get(each);
      return served?.type === 'other' && served.path === target;
    });
    return route && routeLink(this.addsBase(like) ? route : joinRoute(this.base, route), '/', like.url);
  }
}
