import { slug } from 'github-slugger';
import { isPage, readFrontMatter } from '../../../pages/read.js';
import { stringAt } from '../../../text/located.js';
import { isWithin, joinPath, parentOf, relativePath, withoutExtension } from '../../../text/paths.js';
import type { HeadingIds } from '../../anchors.js';
import type { Include } from '../../includes.js';
import { packageFolder, scriptEngine } from '../../javascript/apps.js';
import type { App } from '../../javascript/apps.js';
import { bracketHeadingIds } from '../../javascript/headings.js';
import { NextApp } from '../../javascript/next.js';
import { markdownEffects } from '../../javascript/plugins.js';
import type { MarkdownEffects } from '../../javascript/plugins.js';
import { ScriptSite } from '../../javascript/script-site.js';
import { COMPUTED_ROUTES, isUnder, joinRoute, MADE_BY_CODE, OTHER } from '../../javascript/served.js';
import type { Served } from '../../javascript/served.js';
import { explained, firstFound, isImage } from '../../javascript/targets.js';
import { fileTarget, routeKey } from '../../routes.js';
import type { Anchors, Nav, PlacedLink, Target } from '../../site.js';
import { includeTags } from './includes.js';
import { PageTree } from './nav.js';
import { LOADER_FILE, localised, readSources } from './sources.js';
import type { Source } from './sources.js';

export const fumadocs = scriptEngine({
  name: 'fumadocs',
  configs: new RegExp(`(^|/)source\\.config\\.[cm]?[jt]s$|${LOADER_FILE.source}`),
  mentions: /["']fumadocs-(core|mdx)/,
  folderOf: (file, files) =>
    LOADER_FILE.test(file) ? (packageFolder(files, parentOf(file)) ?? parentOf(parentOf(file))) : parentOf(file),
  open: (app) => {
    const { sources, config } = readSources(app);
    if (!sources.some(({ folder }) => app.reader.files.isDirectory(folder))) return undefined;
    const effects = markdownEffects(app, config, ...sources.map(({ options }) => options));
    return new FumadocsSite(app, sources, new NextApp(app), effects);
  },
});

class FumadocsSite extends ScriptSite {
  readonly engine = 'fumadocs';
  /** False only where the code that renders the pages is at hand and plainly leaves their links alone. */
  private readonly resolvesFiles: boolean;

  constructor(
    app: App,
    private readonly sources: readonly Source[],
    private readonly next: NextApp,
    effects: MarkdownEffects,
  ) {
    super(app, { roots: sources.map(({ folder }) => folder), base: next.base, effects });
    const code = next.renderingCode;
    this.resolvesFiles =
      !/\.body\b|\bbody:/.test(code) ||
      /createRelativeLink|getPageByHref|resolveHref|\ba[:(]|MDXComponents\(\w/.test(code);
  }

  protected addRoutes(served: Served): void {
    for (const source of this.sources) this.addSource(served, source);
    this.next.addRoutes(served, {
      locales: this.sources.flatMap(({ languages }) => languages?.all ?? []),
      isServedBy: (code, prefix) =>
        this.sources.some(({ baseUrl }) => routeKey(baseUrl) === prefix) && /getPage|generateParams|source/i.test(code),
    });
    if (this.next.configFile !== undefined || this.next.renderingCode !== '') return;
    // Other frameworks have routers of their own.
    const bases = this.sources.map(({ baseUrl }) => baseUrl);
    served.addRule((route) => (bases.some((base) => isUnder(route, base)) ? undefined : MADE_BY_CODE));
    if (this.app.configFile !== undefined && bases.some((base) => routeKey(base) === '/'))
      served.addDoubt("the app's router");
  }

  private addSource(served: Served, source: Source): void {
    const { folder, baseUrl, languages, isComputed, generated } = source;
    const pages = this.files.filesUnder(folder).flatMap((page) => {
      const inside = page.slice(folder === '' ? 0 : folder.length + 1);
      if (!/\.mdx?$/.test(page) || !source.includes(inside)) return [];
      const { language, path } = localised(inside, languages);
      return [
        {
          page,
          language,
          route: joinRoute(baseUrl, this.statedSlug(page, source) ?? slugsOf(path)),
          isIndex: /(^|\/)index\.\w+$/.test(path),
        },
      ];
    });
    const taken = new Set(pages.flatMap(({ language, route, isIndex }) => (isIndex ? [] : [language + route])));
    const prefixOf = (language: string): string => (languages?.hidden.includes(language) ? '' : language);
    for (const { page, language, route, isIndex } of pages.toSorted(
      (a, b) => +(b.language === languages?.main) - +(a.language === languages?.main),
    )) {
      const own = isIndex && taken.has(language + route) ? `${route}/index` : route;
      served.addPage(page, this.next.address(joinRoute(prefixOf(language), own)));
      if (languages) served.add(joinRoute(language, own), { type: 'page', path: page });
    }
    for (const { page, route } of pages.filter(({ language }) => language === languages?.main)) {
      for (const language of ['', ...(languages?.all ?? [])])
        served.add(joinRoute(language, route), { type: 'page', path: page });
    }
    if (isComputed) served.addPrefix('/', COMPUTED_ROUTES);
    for (const language of ['', ...(languages?.all ?? [])]) {
      for (const each of generated)
        served.addPrefix(joinRoute(language, baseUrl, slugsOf(`${each}/index`)), MADE_BY_CODE);
    }
  }

  private statedSlug(page: string, { slugKey }: Source): string | undefined {
    return slugKey === undefined ? undefined : stringAt(readFrontMatter(this.files, page), slugKey);
  }

  protected resolvePath(path: string, link: PlacedLink, page: string): Target {
    if (isImage(link) && !path.startsWith('/'))
      return firstFound(this.bundled(path, link), () => this.bundled(path, { ...link, file: page }));
    if (isPage(path) && this.linksToFiles(path) && link.form !== 'attribute') return this.pageFile(path, page);
    const target = this.follow(path, link, page);
    if (target.type === 'page') return this.inLanguageOf(page, target, path);
    if (target.type !== 'missing' || !isPage(path) || path.startsWith('/')) return target;
    const why = !this.resolvesFiles
      ? 'Fumadocs follows links to files only where the page is rendered with `createRelativeLink`.'
      : 'Fumadocs follows a link to a file only if it is a Markdown link that starts with `./` or `../`.';
    // Code that we have not read may stand in for the default link component.
    const mayResolve = !this.resolvesFiles && this.pageFile(path, page).type === 'page';
    return explained(mayResolve ? { ...target, isCertain: false } : target, why);
  }

  /** A URL without a language is sent on to the reader's, so its anchors could be those of either. */
  private inLanguageOf(page: string, target: Target & { type: 'page' }, path: string): Target {
    const [from, to] = [page, target.path].map((each) => this.languageOf(each));
    return from === to || !path.startsWith('/') || isUnder(path, to ?? '') || isUnder(path, from ?? '')
      ? target
      : OTHER;
  }

  private languageOf(page: string): string {
    const source = this.sources.find(({ folder }) => isWithin(page, folder));
    return source?.languages ? localised(relativePath(source.folder, page), source.languages).language : '';
  }

  private pageFile(path: string, page: string): Target {
    const source = this.sources.find(({ folder }) => isWithin(page, folder));
    const language = this.languageOf(page);
    const wanted = joinPath(parentOf(page), path) ?? '';
    const inMain =
      source?.languages?.inFolders &&
      wanted.replace(`${source.folder}/${language}/`, `${source.folder}/${source.languages.main}/`);
    const found = [wanted.replace(/(?=\.\w+$)/, `.${language}`), wanted, inMain].find(
      (each) => each && this.served().published.has(each),
    );
    if (found) return { type: 'page', path: found };
    const target = fileTarget(this.files, parentOf(page), path);
    return target.type === 'page'
      ? { type: 'missing', isCertain: true, why: 'That file is not a page of the site.' }
      : target;
  }

  protected override linksToFiles(path: string): boolean {
    return this.resolvesFiles && path.startsWith('.');
  }

  protected override filesFor(route: string): string[] {
    return this.sources.flatMap(({ folder, baseUrl }) => {
      const path = isUnder(route, baseUrl) ? joinPath(folder, route.slice(routeKey(baseUrl).length)) : undefined;
      return path === undefined ? [] : [`${path}.mdx`, `${path}/index.mdx`];
    });
  }

  protected override includesIn(file: string, page: string): readonly Include[] {
    return [...super.includesIn(file, page), ...includeTags(this.files, file, this.app.folder)];
  }

  protected override headingIds(): HeadingIds {
    return bracketHeadingIds();
  }

  protected override readAnchors(page: string): Anchors {
    const anchors = super.readAnchors(page);
    // Whether a step's number is cut before the id is made depends on the order of the plugins.
    for (const { text } of this.layout.effects.hasSteps ? anchors.headings : []) {
      anchors.ids.add(slug(text.replace(/^\d+\.\s|\s?\[step\]$/g, '')));
    }
    return anchors;
  }

  protected override readNav(): Nav | undefined {
    return new PageTree(this.files, this.served().published, (route) => this.at(route)).read(this.sources);
  }
}

function slugsOf(path: string): string {
  const names = withoutExtension(path).split('/');
  return names.filter((name, at) => (at === names.length - 1 ? name !== 'index' : !/^\(.+\)$/.test(name))).join('/');
}
