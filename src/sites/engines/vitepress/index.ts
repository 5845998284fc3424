import type { Link } from '../../../pages/facts.js';
import { readFrontMatter } from '../../../pages/read.js';
import { itemsAt, stringAt, valueAt } from '../../../text/located.js';
import type { Located } from '../../../text/located.js';
import { isWithin, joinPath, parentOf, relativePath } from '../../../text/paths.js';
import { withDoubt } from '../../anchors.js';
import type { HeadingIds } from '../../anchors.js';
import { dataLink } from '../../base-site.js';
import { matchesIn } from '../../includes.js';
import type { Include } from '../../includes.js';
import { majorVersion, scriptEngine } from '../../javascript/apps.js';
import type { App } from '../../javascript/apps.js';
import { configuredPath } from '../../javascript/imports.js';
import { NavBuilder } from '../../javascript/nav-builder.js';
import { importsIn } from '../../javascript/page-imports.js';
import { codeOf, effectsOf, pluginsIn } from '../../javascript/plugins.js';
import type { MarkdownEffects } from '../../javascript/plugins.js';
import { ScriptSite } from '../../javascript/script-site.js';
import { isUnder, joinRoute } from '../../javascript/served.js';
import type { Served } from '../../javascript/served.js';
import { explained, firstFound, isImage } from '../../javascript/targets.js';
import { entriesOf, list, setting, textOf, truthOf, unwrap, withEntries } from '../../javascript/values.js';
import { fileTarget, routeKey } from '../../routes.js';
import type { Anchors, Nav, PlacedLink, Target } from '../../site.js';
import { vitepressSlug } from '../../slugs.js';
import { attributeId, headingIds } from './headings.js';
import { includeComments } from './includes.js';
import { folderConfigs, ThemeMenus } from './nav.js';
import { addressOf, addSiteRoutes, rewriter } from './routes.js';

const ATTRIBUTES = /\{([^{}\n]{2,200})\}/g;
const MEDIA_TAG = /^(img|video|source|image|use|audio)$/;

export const vitepress = scriptEngine({
  name: 'vitepress',
  configs: /(^|\/)\.vitepress\/(config(\/index)?|theme\/index)\.[cm]?[jt]s$/,
  folderOf: (file) => file.replace(/\/?(\.vitepress\/.*|[^/]*)$/, ''),
  open: (app) => {
    const { configFile, reader, folder, stated } = app;
    const config =
      configFile === undefined || configFile.includes('.vitepress/theme/')
        ? undefined
        : extended(unwrap(reader.read(configFile)));
    const root = stated.root ?? configuredPath(folder, textOf(setting(config, 'srcDir')) ?? '');
    return root === undefined ? undefined : new VitePressSite(app, config, root, majorVersion(app, 'vitepress') !== 1);
  },
});

/** A config with what it takes from the one that it `extends`. A base from a package is taken to be a theme's. */
function extended(config: Located): Located {
  const written = valueAt(config, 'extends');
  const base = written && unwrap(written);
  if (config.type !== 'map' || base?.type !== 'map') return config;
  return withEntries({ ...config, entries: base.entries }, config.entries);
}

function markdownItEffects(app: App, markdown: Located | undefined): MarkdownEffects {
  const setups = ['config', 'preConfig'].flatMap((key) => (markdown?.type === 'map' && setting(markdown, key)) || []);
  const used = setups.flatMap((setup) =>
    app.reader.argumentsOfMethod(setup, 'use').flatMap((plugin) => pluginsIn(app, list(plugin, [plugin]))),
  );
  const effects = effectsOf([
    ...setups.map((setup) => ({ name: 'markdown.config', source: codeOf(app, setup) })),
    ...used,
  ]);
  const hasOwnSlugs = ['slugify', 'slugifyWithState', 'getTokensText'].some((key) => setting(markdown, 'anchor', key));
  return { ...effects, mayChangeIds: effects.mayChangeIds || hasOwnSlugs };
}

class VitePressSite extends ScriptSite {
  readonly engine = 'vitepress';

  constructor(
    app: App,
    private readonly config: Located | undefined,
    root: string,
    /** Version 2 slugs the fragments of links, and resolves an included file's links from that file. */
    private readonly mayBeVersion2: boolean,
  ) {
    super(app, {
      roots: [root],
      base: setting(config, 'base'),
      effects: markdownItEffects(app, setting(config, 'markdown')),
    });
  }

  protected addRoutes(served: Served): void {
    addSiteRoutes(served, this.app, this.config, this.root);
  }

  override linksOf(page: string): PlacedLink[] {
    const matter = /^(hero|features|prev|next):/m.test(this.files.text(page) ?? '')
      ? readFrontMatter(this.files, page)
      : undefined;
    const holders = [
      ...itemsAt(matter, 'hero', 'actions'),
      ...itemsAt(matter, 'features'),
      valueAt(matter, 'prev'),
      valueAt(matter, 'next'),
    ];
    const image = valueAt(matter, 'hero', 'image');
    const pictures = [image, ...itemsAt(matter, 'features').map((feature) => valueAt(feature, 'icon'))];
    const sources = [
      image,
      ...pictures.flatMap((picture) => ['src', 'light', 'dark'].map((key) => valueAt(picture, key))),
    ];
    return [
      ...[...holders.map((holder) => valueAt(holder, 'link')), ...sources].flatMap(dataLink),
      ...super.linksOf(page),
    ];
  }

  protected resolvePath(path: string, link: PlacedLink, page: string): Target {
    if (isImage(link) || MEDIA_TAG.test(link.tag ?? '')) return this.asset(path, link, page);
    const isRaw = link.tag === 'a';
    const url = isRaw
      ? path
      : path.replace(/\.md$/, '').replace(/(^|\/)index(\.html)?$/, (_, slash: string) => slash || './');
    const fromPartial = (): Target | undefined =>
      this.mayBeVersion2 && link.file !== page
        ? this.follow(url, link, page, addressOf(relativePath(this.root, link.file)))
        : undefined;
    const target = firstFound(this.follow(url, link, page), fromPartial, () =>
      url === path ? undefined : this.follow(path, link, page),
    );
    if (target.type === 'page' && link.form !== 'attribute' && link.form !== 'front-matter')
      return this.checkSlash(target, url);
    if (target.type !== 'missing' || path.startsWith('/') || !this.files.isFile(joinPath(parentOf(page), path) ?? ''))
      return target;
    if (isRaw) return explained(target, 'VitePress leaves the links of raw HTML as they are.');
    return explained(
      target,
      path.endsWith('.md')
        ? 'That file is not served at this URL.'
        : 'VitePress serves a linked file only from `public`.',
    );
  }

  /** To the build's own test for dead links, `/a` is `a.md` and `/a/` is `a/index.md`. */
  private checkSlash(target: Target & { type: 'page' }, url: string): Target {
    const { addresses } = this.served();
    const address = addresses.get(target.path) ?? '';
    if (url.endsWith('.') || url.endsWith('/') === address.endsWith('/')) return target;
    const twin = [...addresses].find(([page, other]) => page !== target.path && routeKey(other) === routeKey(address));
    if (twin) return { type: 'page', path: twin[0] };
    if (truthOf(setting(this.config, 'ignoreDeadLinks')) !== false) return target;
    return {
      type: 'missing',
      isCertain: true,
      why: `VitePress serves that page at ${address}, and the final slash counts.`,
    };
  }

  /** Bundled from beside the page or from the source folder, or else served from `public`. */
  private asset(path: string, link: PlacedLink, page: string): Target {
    if (!path.startsWith('/'))
      return firstFound(this.bundled(path, { ...link, file: page }), () =>
        this.mayBeVersion2 ? this.bundled(path, link) : undefined,
      );
    return firstFound(this.follow(path, link, page), () => fileTarget(this.files, this.root, path));
  }

  protected override linksToFiles(): boolean {
    return setting(this.config, 'rewrites') === undefined;
  }

  protected override addsBase(link: Link & { file?: string }): boolean {
    if (link.tag === 'a') return false;
    const after = (this.files.text(link.file ?? '') ?? '').slice(link.span.end, link.span.end + 100);
    return this.mayBeVersion2 || !/^\)\{[^}]*\b(target|download)\b/.test(after);
  }

  protected override filesFor(route: string): string[] {
    return [...super.filesFor(route.replace(/\.html$/, '')), joinPath(this.root, 'public', route) ?? route];
  }

  protected override includesIn(file: string): readonly Include[] {
    const imported = importsIn(this.files, file).filter(({ specifier }) => specifier.endsWith('.md'));
    const at = (this.files.text(file) ?? '').length;
    return [
      ...includeComments(this.files, file, this.root),
      ...imported.map(({ specifier }) => ({ at, file: this.importedFile(specifier, file) })),
    ];
  }

  protected override headingIds(): HeadingIds {
    return headingIds();
  }

  protected override readAnchors(page: string): Anchors {
    const anchors = super.readAnchors(page);
    const { ids } = anchors;
    // Not every `:word:` is an emoji, and braces in code are no attributes.
    for (const { text, file, span } of anchors.headings) {
      const written = (this.files.text(file) ?? '').slice(span.start, span.end);
      const code = written.split('`').filter((_, index) => index % 2 === 1);
      if (code.some((each) => /[:}]/.test(each)) && !/\{#[^{}`]*\}\s*$/.test(written)) ids.add(vitepressSlug(text));
    }
    const { parts } = this.compositionOf(page);
    const blocks = parts.flatMap((part) => matchesIn(this.files, part, ATTRIBUTES));
    for (const id of ['app', 'VPContent', ...blocks.flatMap(([, attributes = '']) => attributeId(attributes) ?? [])])
      ids.add(id);
    const { accepts } = anchors;
    if (this.mayBeVersion2) anchors.accepts = (id) => ids.has(vitepressSlug(id)) || (accepts?.(id) ?? false);
    const isBound = parts.some(({ facts }) =>
      facts.elements.some(({ attributes }) => attributes.some(({ name }) => /^(:id|v-html)$/.test(name))),
    );
    return isBound ? withDoubt(anchors, () => 'anchors that a page computes') : anchors;
  }

  protected override readNav(): Nav | undefined {
    if (!this.config) return undefined;
    const builder = new NavBuilder(this.files);
    const rewrite = rewriter(setting(this.config, 'rewrites'));
    const menus = new ThemeMenus(builder, {
      at: (path) => firstFound(this.at(addressOf(path)), () => this.at(path)),
      addressOf: (page) => {
        const path = isWithin(page, this.root) ? rewrite(relativePath(this.root, page)) : undefined;
        return path && addressOf(path);
      },
    });
    const locales = entriesOf(setting(this.config, 'locales'));
    const starts = locales.map(({ key }) => joinRoute(key === 'root' ? '' : key, '/'));
    menus.read(setting(this.config, 'themeConfig'), '/');
    locales.forEach(({ value }, index) => menus.read(setting(value, 'themeConfig'), starts[index] ?? '/'));
    for (const config of this.mayBeVersion2 ? folderConfigs(this.app, this.root) : []) {
      menus.read(
        setting(config, 'themeConfig'),
        addressOf(rewrite(relativePath(this.root, `${parentOf(config.file)}/index.md`)) ?? ''),
      );
    }
    const localeOf = (route: string): string | undefined =>
      starts.find((start) => start !== '/' && isUnder(route, start));
    const expected = [...this.served().addresses].filter(([page, address]) => {
      const isCovered = menus.covered.some(
        (start) => address.startsWith(start) && localeOf(start) === localeOf(address),
      );
      return isCovered && !['/', '/404', ...starts].includes(address) && this.showsSidebar(page);
    });
    return builder.build(
      this.config.file,
      expected.map(([page]) => page),
    );
  }

  private showsSidebar(page: string): boolean {
    const matter = /^(layout|sidebar):/m.test(this.files.text(page) ?? '')
      ? readFrontMatter(this.files, page)
      : undefined;
    return (
      (stringAt(matter, 'layout') ?? 'doc') === 'doc' &&
      stringAt(matter, 'sidebar') !== 'false' &&
      !this.partials().has(page)
    );
  }
}
