// What Next.js serves besides the docs: `public/`, routes made by files, and the redirects of its config.
import { isPage } from '../../pages/read.js';
import type { Located } from '../../text/located.js';
import { joinPath, nameOf, parentOf, relativePath, withoutExtension } from '../../text/paths.js';
import { hasScheme, splitUrl } from '../urls.js';
import type { App } from './apps.js';
import { addFileRoute, fixedPart, isDynamic } from './file-routes.js';
import { firstFile, scriptAt } from './imports.js';
import { fillPattern, routePattern } from './route-patterns.js';
import { joinRoute, MADE_BY_CODE, OTHER, withSlash } from './served.js';
import type { Rule, Served } from './served.js';
import { entriesOf, possibleItems, resultOf, setting, textOf, truthOf, unwrap } from './values.js';

const CONFIGS = ['js', 'mjs', 'ts', 'mts', 'cjs'].map((extension) => `next.config.${extension}`);
const LOCALE_SEGMENT = /\/\[{1,2}(lang|locale|lng|language)\]{1,2}(?=\/|$)/;
const METADATA_ROUTES: Record<string, string> = {
  sitemap: 'sitemap.xml',
  robots: 'robots.txt',
  manifest: 'manifest.webmanifest',
};

/** How the docs engine shares the app with other routes. */
export interface Content {
  locales: readonly string[];
  /** Whether a file with parameters only renders the engine's own pages, below the route `prefix`. */
  isServedBy(code: string, prefix: string): boolean;
}

export class NextApp {
  readonly configFile: string | undefined;
  readonly config: Located | undefined;
  /** The folders of the app router and of the pages router. */
  readonly appFolder: string | undefined;
  readonly pagesFolder: string | undefined;
  private readonly redirects: Located[];
  private readonly middleware: string;
  private readonly routeFiles: { path: string; route: string; code: string }[];

  constructor(private readonly app: App) {
    const { reader, folder } = app;
    this.configFile = firstFile(reader.files, folder, CONFIGS);
    this.config = this.configFile === undefined ? undefined : unwrap(reader.read(this.configFile));
    this.appFolder = this.topFolder('app');
    this.pagesFolder = this.topFolder('pages');
    this.redirects = ['redirects', 'rewrites'].flatMap((key) => {
      const rules = resultOf(setting(this.config, key));
      return rules?.type === 'map'
        ? entriesOf(rules).flatMap(({ value }) => possibleItems(value))
        : possibleItems(rules);
    });
    const middleware = ['middleware', 'proxy', 'src/middleware', 'src/proxy'].flatMap(
      (name) => scriptAt(reader.files, joinPath(folder, name)) ?? [],
    );
    this.middleware = middleware.map((file) => reader.text(file)).join('\n');
    this.routeFiles = [this.appFolder, this.pagesFolder]
      .flatMap((router) => (router === undefined ? [] : reader.files.filesUnder(router)))
      .flatMap((path) => {
        const route = this.routeOf(path);
        if (route === undefined) return [];
        return [{ path, route, code: isDynamic(route.replace(LOCALE_SEGMENT, '')) ? reader.text(path) : '' }];
      });
  }

  get base(): Located | undefined {
    return setting(this.config, 'basePath');
  }

  /** The code of the routes that take parameters, which is where an engine's pages are rendered. */
  get renderingCode(): string {
    return this.routeFiles.map(({ code }) => code).join('\n');
  }

  /** Markdown files that are routes of their own. */
  get pages(): string[] {
    return this.routeFiles.map(({ path }) => path).filter(isPage);
  }

  address(route: string): string {
    return withSlash(route, truthOf(setting(this.config, 'trailingSlash')) === true);
  }

  /** `src/` counts only where the folder is not beside it. */
  topFolder(name: string): string | undefined {
    const paths = [name, `src/${name}`].flatMap((path) => joinPath(this.app.folder, path) ?? []);
    return paths.find((path) => this.app.reader.files.isDirectory(path));
  }

  routeOf(path: string): string | undefined {
    const [inApp, inPages] = [this.appFolder, this.pagesFolder].map((router) =>
      router !== undefined && path.startsWith(`${router}/`) ? relativePath(router, path) : undefined,
    );
    if (inApp !== undefined) return appRoute(inApp);
    if (
      inPages === undefined ||
      !/\.([jt]sx?|mdx?)$/.test(path) ||
      /^_(app|document|error|meta)\./.test(nameOf(path))
    ) {
      return undefined;
    }
    return joinRoute(withoutExtension(inPages).replace(/(^|\/)index$/, ''));
  }

  addRoutes(served: Served, content: Content): void {
    const { files } = this.app.reader;
    served.addStatic(files, joinPath(this.app.folder, 'public') ?? '');
    for (const file of this.routeFiles) this.addRouteFile(served, file, content);
    for (const redirect of this.redirects) {
      const rule = redirectRule(redirect);
      if (rule) served.addRule(rule);
      else served.addDoubt('a redirect of the Next.js config');
    }
    served.addPrefix('/_next', MADE_BY_CODE);
    const onlyNegotiates = /isMarkdownPreferred|rewritePath/.test(this.middleware);
    if (/\bredirect\(/.test(this.middleware) || (/\brewrite\(/.test(this.middleware) && !onlyNegotiates)) {
      served.addDoubt('the middleware');
    }
    if (onlyNegotiates) served.addRule((route) => (isPage(route) ? withoutExtension(route) : undefined));
  }

  private addRouteFile(served: Served, { path, route, code }: NextApp['routeFiles'][number], content: Content): void {
    const plain = route.replace(LOCALE_SEGMENT, '');
    if (/\[\.{3}(not-?found|404)\]/i.test(route)) return;
    if (code !== '' && !/\/route\.\w+$/.test(path) && content.isServedBy(code, fixedPart(plain))) {
      if (/\b(permanentR|r)edirect\(/.test(code)) served.addDoubt(`a redirect in ${path}`, fixedPart(plain));
      return;
    }
    const inLocales = content.locales.map((locale) => route.replace(LOCALE_SEGMENT, () => `/${locale}`));
    for (const each of inLocales.length > 0 ? [...inLocales, plain] : [route, plain]) {
      if (isPage(path) && !isDynamic(each)) served.addPage(path, this.address(each));
      else addFileRoute(served, each, { type: 'other', path });
    }
  }
}

function appRoute(path: string): string | undefined {
  const folders = parentOf(path).split('/');
  if (folders.some((name) => name.startsWith('_'))) return undefined;
  const route = joinRoute(...folders.filter((name) => !/^(\(.*\)$|@)/.test(name))).replaceAll('%5F', '_');
  const [name, stem] = [nameOf(path), withoutExtension(nameOf(path))];
  if (/^(page|route)(\.\w+)?\.([jt]sx?|mdx?)$/.test(name) && !/\.(client|test|spec)\./.test(name)) return route;
  if (Object.hasOwn(METADATA_ROUTES, stem)) return joinRoute(route, METADATA_ROUTES[stem] ?? name);
  if (!/^(favicon|(apple-)?icon\d*|(opengraph|twitter)-image)$/.test(stem)) return undefined;
  return joinRoute(route, /\.[jt]sx?$/.test(name) ? stem : name);
}

/** Undefined for a redirect that cannot be read. */
function redirectRule(redirect: Located): Rule | undefined {
  const source = textOf(setting(redirect, 'source'));
  const destination = textOf(setting(redirect, 'destination'));
  const parametersOf = source === undefined ? undefined : routePattern(source, redirect.file);
  if (!parametersOf) return undefined;
  return (route) => {
    const parameters = parametersOf(route);
    if (!parameters) return undefined;
    if (destination === undefined) return MADE_BY_CODE;
    const isFixed = hasScheme(destination) || Object.keys(parameters).length === 0;
    return isFixed ? OTHER : splitUrl(fillPattern(destination, parameters)).path;
  };
}
