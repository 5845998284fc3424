import type { Element } from '../../../pages/facts.js';
import { attributeOf } from '../../../pages/facts.js';
import { isPage } from '../../../pages/read.js';
import { itemsAt } from '../../../text/located.js';
import type { Located } from '../../../text/located.js';
import { isWithin, joinPath, relativePath, withoutExtension } from '../../../text/paths.js';
import type { HeadingIds } from '../../anchors.js';
import { majorVersion, scriptEngine } from '../../javascript/apps.js';
import type { App } from '../../javascript/apps.js';
import { bracketId, idsPerFile } from '../../javascript/headings.js';
import { NextApp } from '../../javascript/next.js';
import { markdownEffects } from '../../javascript/plugins.js';
import { ScriptSite } from '../../javascript/script-site.js';
import { COMPUTED_ROUTES, isUnder, joinRoute } from '../../javascript/served.js';
import type { Served } from '../../javascript/served.js';
import { explained, firstFound, isImage } from '../../javascript/targets.js';
import { computed, setting, textOf, textsOf } from '../../javascript/values.js';
import { routeKey } from '../../routes.js';
import type { Anchors, Nav, PlacedLink, Target } from '../../site.js';
import { SLUGGERS } from '../../slugs.js';
import { readMetaFiles } from './nav.js';

export const nextra = scriptEngine({
  name: 'nextra',
  configs: /(^|\/)next\.config\.[cm]?[jt]s$/,
  mentions: /["']nextra["']/,
  open: (app) => {
    const next = new NextApp(app);
    const calls = [...app.reader.filesRead].flatMap((file) =>
      app.reader.callsIn(file, ({ origin }) => origin?.[0] === 'nextra'),
    );
    const hasContent = (majorVersion(app, 'nextra') ?? (next.appFolder === undefined ? 3 : 4)) >= 4;
    return new NextraSite(
      app,
      next,
      calls[0]?.[0],
      app.stated.root ?? (hasContent ? next.topFolder('content') : undefined),
    );
  },
});

class NextraSite extends ScriptSite {
  readonly engine = 'nextra';
  private readonly locales: string[];
  private readonly contentBase: Located | undefined;

  constructor(
    app: App,
    private readonly next: NextApp,
    options: Located | undefined,
    private readonly content: string | undefined,
  ) {
    const roots = [content, next.pagesFolder, next.appFolder].flatMap((folder) => folder ?? []);
    super(app, { roots, base: next.base, effects: markdownEffects(app, options) });
    const main = textsOf(setting(next.config, 'i18n', 'defaultLocale'));
    this.locales = [...new Set([...main, ...textsOf(setting(next.config, 'i18n', 'locales'))])];
    this.contentBase = content === undefined ? undefined : setting(options, 'contentDirBasePath');
  }

  protected addRoutes(served: Served): void {
    const content = this.content === undefined ? [] : this.files.filesUnder(this.content);
    for (const page of [...content, ...this.next.pages].filter((path) => /\.mdx?$/.test(path))) {
      const route = this.routeFor(page);
      if (route !== undefined && !route.includes('[')) served.addPage(page, this.next.address(route));
    }
    this.next.addRoutes(served, { locales: this.locales, isServedBy: (code) => code.includes('importPage(') });
    if (computed(this.contentBase) || computed(setting(this.next.config, 'i18n', 'locales')))
      served.addPrefix('/', COMPUTED_ROUTES);
    // Next.js also serves each page of the pages router under every locale.
    served.addRule((route) => {
      const locale = this.content === undefined ? this.locales.find((each) => isUnder(route, each)) : undefined;
      return locale && route.slice(locale.length + 1);
    });
  }

  /** Also for a `_meta` file, which then ends the route. */
  private routeFor(path: string): string | undefined {
    const folder = [this.content, this.next.pagesFolder].find((each) => each !== undefined && isWithin(path, each));
    if (folder === undefined) return this.next.routeOf(path);
    const stem = withoutExtension(relativePath(folder, path));
    // Nextra 2 names a translation `page.fr.mdx`; later versions keep it in `fr/`.
    const suffix = this.locales.find((locale) => stem.endsWith(`.${locale}`));
    const parent = this.locales.find((locale) => isWithin(stem, locale));
    const inside = suffix ? stem.slice(0, -suffix.length - 1) : stem.slice(parent?.length ?? 0);
    const base = folder === this.content ? (textOf(this.contentBase) ?? '') : '';
    return routeKey(joinRoute(suffix ?? parent ?? '', base, inside.replace(/(^|\/)index$/, '')));
  }

  protected resolvePath(path: string, link: PlacedLink, page: string): Target {
    if (isImage(link) && !path.startsWith('/'))
      return firstFound(this.bundled(path, link), () => this.follow(path, link, page));
    const url = link.form === 'link' ? path.replace(/\.mdx?$/, '') : path;
    const address = this.served().addresses.get(page) ?? '';
    const locales = url.startsWith('/')
      ? this.locales.toSorted((a, b) => +isUnder(address, b) - +isUnder(address, a))
      : [];
    const inLocale = (locale: string | undefined) => (): Target | undefined =>
      locale === undefined ? undefined : this.follow(joinRoute(locale, url), link, page);
    const target = firstFound(this.follow(url, link, page), inLocale(locales[0]), inLocale(this.locales[0]));
    return explained(
      target,
      isPage(path) && 'Nextra only cuts the extension off an inline link, and follows the rest as a URL.',
    );
  }

  protected override filesFor(route: string): string[] {
    const path = joinPath(this.root, route.slice(routeKey(textOf(this.contentBase) ?? '').length));
    return ['.mdx', '.md', '/index.mdx', '/page.mdx'].map((ending) => `${path}${ending}`);
  }

  protected override headingIds(): HeadingIds {
    return idsPerFile(({ depth, text }, slug) => (depth === 1 ? undefined : slug(bracketId(text) ?? text)));
  }

  /** Tab labels and summaries get ids too, and take part in the numbering of repeats. */
  protected override readAnchors(page: string): Anchors {
    const anchors = super.readAnchors(page);
    const byFile = new Map(this.compositionOf(page).parts.map(({ file, facts }) => [file, facts]));
    for (const [file, { headings, elements }] of byFile) {
      const labels = elements.flatMap((element) => this.labelsOf(element, file));
      const titles = headings.filter(({ depth }) => depth > 1).map(({ text }) => bracketId(text) ?? text);
      const slug = SLUGGERS.github();
      for (const text of labels.length > 0 ? [...titles, ...labels] : []) anchors.ids.add(slug(text));
    }
    anchors.ids.add('nextra-skip-nav');
    return anchors;
  }

  private labelsOf(element: Element, file: string): string[] {
    if (element.name === 'summary') {
      const written = (this.files.text(file) ?? '').slice(element.span.start, element.span.end);
      return [written.replace(/<[^<>]*>|\]\([^()]*\)/g, '').trim()];
    }
    const items = element.name === 'Tabs' ? attributeOf(element, 'items') : undefined;
    return itemsAt(items && this.app.reader.expression(items.value, file)).flatMap((item) => textOf(item) ?? []);
  }

  protected override readNav(): Nav | undefined {
    return readMetaFiles(this.app.reader, this.layout.roots, {
      locales: this.locales,
      routeFor: (path) => this.routeFor(path),
      at: (route) => this.at(route),
    });
  }
}
