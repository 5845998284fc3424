import { isPage } from '../../../pages/read.js';
import { groupBy, once } from '../../../text/collections.js';
import type { Located } from '../../../text/located.js';
import { extensionOf, isWithin, relativePath, withoutExtension } from '../../../text/paths.js';
import type { App } from '../../javascript/apps.js';
import { configuredPath } from '../../javascript/imports.js';
import { addPluginRoutes, codeOf } from '../../javascript/plugins.js';
import { COMPUTED_ROUTES, isUnder, joinRoute, MADE_BY_CODE, OTHER, withSlash } from '../../javascript/served.js';
import type { Served } from '../../javascript/served.js';
import {
  hasUnknown,
  possibleItems,
  resultOf,
  scalar,
  setting,
  textOf,
  textsOf,
  truthOf,
} from '../../javascript/values.js';
import { routeKey } from '../../routes.js';
import type { Content, Locale, Settings } from './config.js';
import { namingOf } from './pages.js';
import type { Naming } from './pages.js';
import { folderCategories, generatedIndexes, sidebarItems } from './sidebars.js';

export interface Doc extends Naming {
  file: string;
  /** Inside its content's folder. */
  path: string;
  content: Content;
  locale: Locale;
}

const SITE_FILES = ['404.html', 'sitemap.xml', 'opensearch.xml', 'search'];
const BLOG_FILES = ['', 'rss.xml', 'atom.xml', 'feed.json'];

/** Every file that is built, once for each locale. One that has no translation stands in for it. */
export function docsOf({ reader: { files } }: App, { contents, locales }: Settings): Doc[] {
  return contents.flatMap((content) => {
    const paths = files.filesUnder(content.folder).map((file) => relativePath(content.folder, file));
    const built = paths.filter((path) => content.includes(path) && (isPage(path) || content.kind === 'pages'));
    return locales.flatMap((locale) =>
      built.map((path) => {
        const translated = `${locale.folder}/${content.translations}/${path}`;
        const file =
          locale.prefix !== '' && files.isFile(translated) ? translated : joinRoute(content.folder, path).slice(1);
        return { ...namingOf(files, file, path, content), file, path, content, locale };
      }),
    );
  });
}

export function addSiteRoutes(served: Served, app: App, settings: Settings, docs: readonly Doc[]): void {
  const { config, contents, locales, staticFolders, plugins } = settings;
  const slash = setting(config, 'trailingSlash');
  for (const { file, route, locale, isDraft } of docs) {
    const address = withSlash(joinRoute(locale.prefix, route), slash && truthOf(slash));
    if (isPage(file)) served.addPage(file, address, { isDraft });
    else served.add(address, { type: 'other', path: file });
  }
  for (const folder of staticFolders) served.addStatic(app.reader.files, folder);
  for (const name of SITE_FILES) served.add(name, OTHER);
  served.addPrefix('/assets', MADE_BY_CODE);
  const byContent = groupBy(docs, ({ content }) => content);
  for (const content of contents) if (byContent.has(content) || content.isComputed) addListings(served, app, content);
  // What is no page is the same in every locale, and a page is also stored as an HTML file.
  served.addRule((route) => {
    const locale = locales.find(({ prefix }) => prefix !== '' && isUnder(route, prefix));
    return locale ? route.slice(locale.prefix.length + 1) : undefined;
  });
  served.addRule((route) => (route.endsWith('.html') ? served.get(route.slice(0, -'.html'.length)) : undefined));
  if (/\b(slug|id)\b/.test(codeOf(app, setting(config, 'markdown', 'parseFrontMatter')))) {
    served.addDoubt('`parseFrontMatter`');
  }
  const isRedirects = ({ name }: { name: string }): boolean => name.endsWith('client-redirects');
  for (const { options } of plugins.filter(isRedirects)) addRedirects(served, options, docs);
  addPluginRoutes(
    served,
    plugins.filter((plugin) => !isRedirects(plugin)),
    (written) => {
      const path = configuredPath(app.folder, written) ?? '';
      const holders = contents.filter(({ folder }) => isWithin(path, folder));
      return [written, ...holders.map(({ route, folder }) => joinRoute(route, relativePath(folder, path)))];
    },
  );
}

function addListings(served: Served, { reader }: App, content: Content): void {
  const { kind, route, options, sidebars } = content;
  if (content.isComputed)
    served.addPrefix(setting(options, 'routeBasePath')?.type === 'unknown' ? '/' : route, COMPUTED_ROUTES);
  if (kind === 'pages') return;
  const listings = kind === 'blog' ? ['tags', 'page', 'archive', 'authors'] : ['tags'];
  for (const name of listings)
    served.addPrefix(joinRoute(route, textOf(setting(options, `${name}BasePath`)) ?? name), MADE_BY_CODE);
  if (kind === 'blog') return BLOG_FILES.forEach((name) => served.add(joinRoute(route, name), OTHER));
  const items = [...(sidebars ? sidebarItems(sidebars) : []), ...folderCategories(reader.files, content)];
  for (const index of generatedIndexes(items, content)) served.add(index, OTHER);
  const isPartial = items.some(({ type }) => type === 'unknown');
  if (isPartial || setting(options, 'sidebarItemsGenerator'))
    served.addPrefix(joinRoute(route, 'category'), MADE_BY_CODE);
  if (isPartial) served.addDoubt('a computed sidebar', route);
}

function addRedirects(served: Served, options: Located | undefined, docs: readonly Doc[]): void {
  const creator = setting(options, 'createRedirects');
  const listed = possibleItems(setting(options, 'redirects')).map((redirect) => setting(redirect, 'from'));
  const created = once(() => (creator ? docs.map(({ route }) => resultOf(creator, scalar(creator, route))) : []));
  const sources = once(() => new Set([...listed, ...created()].flatMap(textsOf).map(routeKey)));
  const extensions = textsOf(setting(options, 'fromExtensions'));
  served.addRule((route) => {
    if (sources().has(route)) return OTHER;
    if (created().some(hasUnknown))
      return { type: 'missing', isCertain: false, why: '`createRedirects` may redirect it.' };
    return extensions.includes(extensionOf(route)) ? withoutExtension(route) : undefined;
  });
  if (listed.some(hasUnknown)) served.addDoubt('a computed redirect');
}
