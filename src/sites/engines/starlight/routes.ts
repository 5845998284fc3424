import { slug } from 'github-slugger';
import { isPage, readFrontMatter } from '../../../pages/read.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import { stringAt } from '../../../text/located.js';
import { nameOf, relativePath, withoutExtension } from '../../../text/paths.js';
import type { App } from '../../javascript/apps.js';
import { addFileRoute, isDynamic } from '../../javascript/file-routes.js';
import { addPluginRoutes } from '../../javascript/plugins.js';
import { COMPUTED_ROUTES, isUnder, joinRoute, OTHER, withSlash } from '../../javascript/served.js';
import type { Served } from '../../javascript/served.js';
import { entriesOf, setting, textOf } from '../../javascript/values.js';
import type { Settings } from './config.js';

const DOC_FILE = /\.(mdx?|markdown|mdown|mkdn?|mdwn|mdoc)$/;
const SITE_FILES = ['404', '404.html', 'sitemap-index.xml', 'sitemap-0.xml'];

/** A page's slug, locale included, and whether it is a draft. The page need not exist. */
export function namingOf(files: Snapshot, page: string, root: string): { slug: string; isDraft: boolean } {
  const matter = /^["']?(slug|draft)["']?\s*:/m.test(files.text(page) ?? '') ? readFrontMatter(files, page) : undefined;
  const fromPath = withoutExtension(relativePath(root, page))
    .split('/')
    .map((name) => slug(name));
  const written = stringAt(matter, 'slug') ?? fromPath.join('/');
  return {
    slug: written.replace(/(^|\/)index$/, '').replace(/^\/|\/$/g, ''),
    isDraft: stringAt(matter, 'draft') === 'true',
  };
}

export function addSiteRoutes(served: Served, { reader: { files } }: App, settings: Settings): void {
  const { astro, root, locales, mainLocale } = settings;
  const hasSlash =
    textOf(setting(astro, 'trailingSlash')) !== 'never' && textOf(setting(astro, 'build', 'format')) !== 'file';
  const address = (route: string): string => withSlash(joinRoute(route), hasSlash);
  addCodePages(served, files, settings, address);
  const docs = files.filesUnder(root).filter((file) => DOC_FILE.test(file) && !nameOf(file).startsWith('_'));
  const named = docs.map((page) => ({ page, ...namingOf(files, page, root) }));
  for (const { page, slug: route, isDraft } of named) {
    if (isPage(page)) served.addPage(page, address(route), { isDraft });
    else if (!isDraft) served.add(route, { type: 'other', path: page });
  }
  for (const { page, slug: route, isDraft } of named) {
    if (isDraft || localeOf(route, settings) !== mainLocale) continue;
    for (const locale of locales)
      served.add(joinRoute(locale, route.slice(mainLocale.length)), {
        type: isPage(page) ? 'page' : 'other',
        path: page,
      });
  }
  served.addStatic(files, settings.publicFolder);
  for (const name of SITE_FILES) served.add(name, OTHER);
  const redirects = setting(astro, 'redirects');
  for (const { key } of entriesOf(redirects)) addFileRoute(served, key, OTHER);
  if (redirects && (redirects.type !== 'map' || redirects.isPartial)) served.addDoubt('a computed redirect');
  if (!hasSlash) served.addRule((route) => (route.endsWith('.html') ? served.get(withoutExtension(route)) : undefined));
  if (settings.isComputed) served.addPrefix('/', COMPUTED_ROUTES);
  if (settings.hasRedirectingMiddleware) served.addDoubt('the middleware');
  addPluginRoutes(served, settings.plugins, (prefix) => ['', ...locales].map((locale) => joinRoute(locale, prefix)));
}

/** '' for the root locale. */
export function localeOf(route: string, { locales }: Settings): string {
  return locales.find((locale) => locale !== '' && isUnder(route, locale)) ?? '';
}

function addCodePages(
  served: Served,
  files: Snapshot,
  { pagesFolder, locales }: Settings,
  address: (route: string) => string,
): void {
  for (const file of files.filesUnder(pagesFolder)) {
    const path = relativePath(pagesFolder, file);
    if (/(^|\/)_/.test(path) || !/\.(astro|mdx?|html|[jt]s)$/.test(path)) continue;
    const route = withoutExtension(path).replace(/(^|\/)index$/, '');
    const inLocales = /^\[(\.{3})?(lang|locale)\]/.test(route) && locales.length > 0;
    for (const each of inLocales ? locales.map((locale) => route.replace(/^[^/]*/, () => locale)) : [route]) {
      if (isPage(file) && !isDynamic(each)) served.addPage(file, address(each));
      else addFileRoute(served, each, { type: 'other', path: file });
    }
  }
}
