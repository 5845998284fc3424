import GithubSlugger from 'github-slugger';
import type { Dialect, Heading, Link } from '../../../pages/facts.js';
import { isPage, readFrontMatter } from '../../../pages/read.js';
import { once, remember, unique } from '../../../text/collections.js';
import { stringAt } from '../../../text/located.js';
import { extensionOf, isWithin, joinPath, parentOf, relativePath } from '../../../text/paths.js';
import { withDoubt } from '../../anchors.js';
import type { HeadingIds } from '../../anchors.js';
import type { Include } from '../../includes.js';
import { majorVersion, scriptEngine } from '../../javascript/apps.js';
import type { App } from '../../javascript/apps.js';
import { idsMadeFrom } from '../../javascript/components.js';
import { braceId } from '../../javascript/headings.js';
import { markdownEffects } from '../../javascript/plugins.js';
import { ScriptSite } from '../../javascript/script-site.js';
import { isUnder, joinRoute } from '../../javascript/served.js';
import type { Served } from '../../javascript/served.js';
import { explained, firstFound, isImage } from '../../javascript/targets.js';
import { setting, textOf, truthOf } from '../../javascript/values.js';
import { fileTarget, MISSING, routeKey } from '../../routes.js';
import type { Anchors, Nav, PlacedLink, Target } from '../../site.js';
import { readSettings } from './config.js';
import type { Settings } from './config.js';
import { Menus } from './nav.js';
import { addSiteRoutes, docsOf } from './routes.js';
import type { Doc } from './routes.js';
import { CATEGORY_FILE } from './sidebars.js';

const SITE_ALIAS = '@site/';
const LIVE_FENCE = '```mdx-code-block';
const COMMENT_ID = /(?:\{\s*\/\*|<!--)\s*#([^\s*]+?)(?:\s[^*<>]*)?(?:\*\/\s*\}|-->)$/;

export const docusaurus = scriptEngine({
  name: 'docusaurus',
  configs: /(^|\/)docusaurus\.config\.[cm]?[jt]s$/,
  open: (app) => new DocusaurusSite(app, readSettings(app), (majorVersion(app, '@docusaurus/core') ?? 3) < 3),
});

class DocusaurusSite extends ScriptSite {
  readonly engine = 'docusaurus';
  private readonly docs = once(() => docsOf(this.app, this.settings));
  /** A doc that stands in for its translations is known by its own locale. */
  private readonly docsByFile = once(
    () =>
      new Map(
        this.docs()
          .toReversed()
          .map((doc) => [doc.file, doc]),
      ),
  );

  constructor(
    app: App,
    private readonly settings: Settings,
    /** MDX 1 is nearer to plain Markdown than to today's MDX. */
    private readonly hasFirstMdx: boolean,
  ) {
    const { contents, locales, config } = settings;
    const folders = contents.map(({ folder }) => folder);
    const translations = locales.flatMap(({ folder }) =>
      contents.map((content) => `${folder}/${content.translations}`),
    );
    const roots = unique([...folders, ...translations]).filter((folder) => app.reader.files.isDirectory(folder));
    for (const file of app.reader.files.paths) {
      if (CATEGORY_FILE.test(file) && folders.some((folder) => isWithin(file, folder))) app.reader.filesRead.add(file);
    }
    super(app, { roots, base: setting(config, 'baseUrl'), effects: markdownEffects(app, config) });
  }

  protected addRoutes(served: Served): void {
    addSiteRoutes(served, this.app, this.settings, this.docs());
  }

  /** Docusaurus reads `.md` as MDX too, unless it is told otherwise. */
  override dialect(path: string): Dialect {
    const hasOwnFormat = /^(format|mdx):/m.test(this.files.text(path) ?? '');
    const matter = hasOwnFormat ? readFrontMatter(this.files, path) : undefined;
    const format =
      stringAt(matter, 'mdx', 'format') ??
      stringAt(matter, 'format') ??
      textOf(setting(this.settings.config, 'markdown', 'format'));
    return { mdx: format === 'detect' || this.hasFirstMdx ? extensionOf(path) === 'mdx' : format !== 'md' };
  }

  protected resolvePath(path: string, link: PlacedLink, page: string): Target {
    const isMarkdown = link.form !== 'attribute';
    if (isMarkdown && isPage(path))
      return firstFound(this.pageFile(path, link, page), () => this.servedFile(path, link, page));
    if (isMarkdown && (isImage(link) || path.startsWith(SITE_ALIAS))) return this.asset(path, link);
    const target = this.inLocale(path, link, page);
    if (target.type !== 'missing' || !/\.\w+$/.test(path) || path.startsWith('/')) return target;
    const asset = this.asset(path, link);
    if (asset.type !== 'other' || this.files.isDirectory(asset.path ?? ''))
      return { ...target, wanted: asset.type === 'missing' ? asset.wanted : target.wanted };
    return isMarkdown
      ? asset
      : explained(target, 'Docusaurus bundles a file beside the page only for Markdown links and images.');
  }

  /** A translated page's links stay in its locale. */
  private inLocale(path: string, link: PlacedLink, page: string): Target {
    const prefix = this.docsByFile().get(page)?.locale.prefix ?? '';
    const inside = isUnder(path, this.base) && this.base !== '/' ? path.slice(this.base.length) : path;
    if (prefix === '' || !path.startsWith('/') || !this.addsBase(link) || isUnder(inside, prefix))
      return this.follow(path, link, page);
    return this.follow(joinRoute(prefix, inside), link, page);
  }

  private servedFile(path: string, link: PlacedLink, page: string): Target | undefined {
    const target = this.follow(path, link, page);
    return target.type === 'other' && target.path !== undefined ? target : undefined;
  }

  private pageFile(path: string, link: PlacedLink, page: string): Target {
    const doc = this.docsByFile().get(page);
    const targets = this.foldersFor(path, link.file, doc).map((folder) =>
      fileTarget(this.files, folder, path.replace(SITE_ALIAS, '')),
    );
    const docs = targets.flatMap((target) =>
      target.type === 'page' ? (this.docsByFile().get(target.path) ?? []) : [],
    );
    const isReachable = ({ isDraft, content }: Doc): boolean =>
      !doc ||
      doc.isDraft ||
      (!isDraft &&
        (link.file !== page || (content.kind === doc.content.kind && content.options === doc.content.options)));
    const found = docs.find(isReachable);
    if (found) return this.pageTarget(found, doc);
    const target = targets.find(({ type }) => type !== 'missing') ?? targets[0] ?? MISSING;
    if (target.type !== 'page' || doc?.content.isComputed) return target;
    const why = !docs[0]
      ? 'That file is not a page of the site.'
      : docs[0].isDraft
        ? 'That page is a draft, which is not built.'
        : 'Docusaurus follows links to files only within one plugin, so link to its URL.';
    return { type: 'missing', isCertain: true, why };
  }

  /** Where a link to a file may start: beside the file, in the folder of its plugin, or in the site's. */
  private foldersFor(path: string, file: string, doc: Doc | undefined): string[] {
    if (path.startsWith(SITE_ALIAS)) return [this.app.folder];
    if (/^\.\.?\//.test(path)) return [parentOf(file)];
    const translated = doc?.locale.prefix ? [`${doc.locale.folder}/${doc.content.translations}`] : [];
    return [
      ...(path.startsWith('/') ? [] : [parentOf(file)]),
      ...translated,
      doc?.content.folder ?? this.root,
      this.app.folder,
    ];
  }

  private pageTarget(found: Doc, from: Doc | undefined): Target {
    const translated = from?.locale.prefix ? this.served().get(joinRoute(from.locale.prefix, found.route)) : undefined;
    return translated ?? { type: 'page', path: found.file };
  }

  private asset(path: string, link: PlacedLink): Target {
    if (path.startsWith(SITE_ALIAS)) return fileTarget(this.files, this.app.folder, path.slice(SITE_ALIAS.length));
    if (!path.startsWith('/')) return this.bundled(path, link);
    const [first, ...others] = this.settings.staticFolders.map((folder) => fileTarget(this.files, folder, path));
    return firstFound(first ?? this.at(path), ...others.map((target) => () => target), () =>
      this.follow(path, link, link.file),
    );
  }

  protected override linksToFiles(): boolean {
    return true;
  }

  /** Where HTML is not JSX, it is rendered with the theme's link component. */
  protected override addsBase(link: Link & { file?: string }): boolean {
    return super.addsBase(link) || (link.tag === 'a' && (this.hasFirstMdx || !this.dialect(link.file ?? '').mdx));
  }

  protected override keepsBase(): boolean {
    return true;
  }

  protected override filesFor(route: string): string[] {
    const pages = this.settings.contents.flatMap(({ folder, route: start }) => {
      const path = isUnder(route, start) ? joinPath(folder, route.slice(routeKey(start).length)) : undefined;
      return path === undefined ? [] : [`${path}.md`, `${path}.mdx`, `${path}/index.md`];
    });
    return [...pages, ...this.settings.staticFolders.map((folder) => folder + route)];
  }

  protected override importedFile(specifier: string, from: string): string | undefined {
    return super.importedFile(
      specifier.startsWith(SITE_ALIAS)
        ? `./${relativePath(parentOf(from), this.app.folder)}/${specifier.slice(SITE_ALIAS.length)}`
        : specifier,
      from,
    );
  }

  /** What stands in an `mdx-code-block` fence is rendered, so a partial used there is moved out of it. */
  protected override includesIn(file: string, page: string): readonly Include[] {
    const text = this.files.text(file) ?? '';
    const isLive = (at: number): boolean => text.startsWith(LIVE_FENCE, text.lastIndexOf('```', at));
    const includes = super.includesIn(file, page);
    return text.includes(LIVE_FENCE)
      ? includes.map((include) => (isLive(include.at) ? { ...include, at: text.length } : include))
      : includes;
  }

  protected override headingIds(): HeadingIds {
    const keepsCase = truthOf(setting(this.settings.config, 'markdown', 'anchors', 'maintainCase')) === true;
    const sluggers = new Map<string, GithubSlugger>();
    return (heading, { file }) => {
      const id =
        this.commentId(heading, file) ??
        braceId(heading.text) ??
        remember(sluggers, file, () => new GithubSlugger()).slug(heading.text, keepsCase);
      return heading.depth === 1 ? undefined : id;
    };
  }

  private commentId({ content }: Heading, file: string): string | undefined {
    const written = (this.files.text(file) ?? '').slice(content.start, content.end);
    return COMMENT_ID.exec(written.slice(Math.max(0, written.lastIndexOf('{'), written.lastIndexOf('<!--'))))?.[1];
  }

  protected override readAnchors(page: string): Anchors {
    const anchors = super.readAnchors(page);
    anchors.ids.add('__docusaurus').add('__docusaurus_skipToContent_fallback');
    const live = this.compositionOf(page).parts.flatMap(({ facts }) =>
      facts.fences.filter(({ language }) => language === 'mdx-code-block'),
    );
    if (live.length === 0) return anchors;
    // A component that opens in such a fence, and closes in a later one, may make ids from anything between them.
    const text = live.some(({ code }) => /^<\/(?!Tab|Browser|details)\w/m.test(code))
      ? (this.files.text(page) ?? '')
      : live.map(({ code }) => code).join('\n');
    const isMadeHere = idsMadeFrom(text);
    return withDoubt(anchors, (id) => (isMadeHere(id) ? 'anchors in mdx-code-block fences' : undefined));
  }

  protected override readNav(): Nav | undefined {
    const at = (path: string): Target =>
      firstFound(this.at(path), () => (isUnder(path, this.base) ? this.at(path.slice(this.base.length)) : undefined));
    return new Menus(this.files, this.settings, this.docs(), at).read();
  }
}
