import type { Located } from '../../../text/located.js';
import { joinPath, pathMatcher, relativePath } from '../../../text/paths.js';
import type { App } from '../../javascript/apps.js';
import { addFileRoute, isDynamic } from '../../javascript/file-routes.js';
import { configuredPath } from '../../javascript/imports.js';
import { fillPattern, routePattern } from '../../javascript/route-patterns.js';
import { COMPUTED_ROUTES, joinRoute, MADE_BY_CODE, OTHER } from '../../javascript/served.js';
import type { Served } from '../../javascript/served.js';
import {
  computed,
  entriesOf,
  hasUnknown,
  isNothing,
  scalar,
  setting,
  textOf,
  textsOf,
} from '../../javascript/values.js';

/** Gives a page's path after `rewrites`, or undefined where code decides it. */
export function rewriter(rewrites: Located | undefined): (path: string) => string | undefined {
  const apply = computed(rewrites)?.apply;
  if (rewrites && apply) {
    return (path) => {
      const result = apply([scalar(rewrites, path)]);
      return isNothing(result) ? path : textOf(result);
    };
  }
  if (hasUnknown(rewrites)) return () => undefined;
  const rules = entriesOf(rewrites).map(({ key, value }) => ({
    matches: routePattern(key, value.file),
    to: textOf(value) ?? '',
  }));
  return (path) => {
    for (const { matches, to } of rules) {
      const parameters = matches?.(path);
      if (parameters) return fillPattern(to, parameters);
    }
    return path;
  };
}

/** A folder's index ends in a slash. */
export function addressOf(path: string): string {
  return joinRoute(path.replace(/\.md$/, '').replace(/(^|\/)index$/, '/'));
}

export function addSiteRoutes(
  served: Served,
  { reader, folder }: App,
  config: Located | undefined,
  root: string,
): void {
  const { files } = reader;
  const publicFolder = configuredPath(root, textOf(setting(config, 'vite', 'publicDir')) ?? 'public') ?? root;
  const isExcluded = pathMatcher([...textsOf(setting(config, 'srcExclude')), '**/node_modules', '**/dist']);
  const rewrite = rewriter(setting(config, 'rewrites'));
  let isComputed = computed(setting(config, 'srcDir')) !== undefined;
  for (const page of files.filesUnder(root).filter((file) => file.endsWith('.md'))) {
    const path = relativePath(root, page);
    if (isExcluded(path) || /(^|\/)\./.test(path)) continue;
    const rewritten = rewrite(path);
    isComputed ||= rewritten === undefined;
    const address = addressOf(rewritten ?? path);
    if (isDynamic(address)) addFileRoute(served, address, MADE_BY_CODE);
    else served.addPage(page, address);
  }
  served.addStatic(files, publicFolder);
  served.addStatic(files, joinPath(folder, 'public') ?? publicFolder);
  for (const name of ['404', 'sitemap.xml']) served.add(name, OTHER);
  served.addRule((route) =>
    /^\/(llms.*\.txt|[^/]+\.(rss|atom|xml|webmanifest))$/.test(route) ? MADE_BY_CODE : undefined,
  );
  served.addRule((route) =>
    route.endsWith('.html') ? served.find(route.slice(0, -'.html'.length)) : served.get(`${route}.html`),
  );
  if (isComputed) served.addPrefix('/', COMPUTED_ROUTES);
}
