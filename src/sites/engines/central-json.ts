// The central JSON nav is no engine of its own: it is laid over whichever site serves its URLs.
import type { Config } from '../../config/load.js';
import { isPage } from '../../pages/read.js';
import { ownFiles } from '../../repo/foreign-files.js';
import type { Snapshot } from '../../repo/snapshot.js';
import { once } from '../../text/collections.js';
import { isWithin, joinPath, nameOf, parentOf } from '../../text/paths.js';
import type { Site } from '../site.js';
import { centralNav, readNodes } from './central/nav.js';
import { CentralSite } from './central/site.js';

const NAV_FILE = /(^|\/)(nav|navigation|sidebars?|menus?)(\/.*|[.-][^/]*)?\.json$/i;
const CODE_FILE = /\.[cm]?[jt]sx?$/;

/** Returns the sites with the nav in place, and with a site of its own where none serves its pages. */
export function withCentralNavs(files: Snapshot, { slice, site: settings }: Config, detected: readonly Site[]): Site[] {
  const stated = slice
    ? [{ root: slice.docs.content_root, config: slice.docs.nav_config_path, base: undefined }]
    : settings.filter(({ engine, config }) => engine === 'central-json' || (!engine && NAV_FILE.test(config ?? '')));
  let sites = [...detected];
  for (const { root, config, base } of stated.length > 0
    ? stated
    : [{ root: undefined, config: undefined, base: undefined }]) {
    const navFiles = config !== undefined ? [config] : slice ? [] : foundNavFiles(files);
    const site = root === undefined ? servingSite(files, sites, navFiles, base) : siteAt(files, sites, root, base);
    if (!site) continue;
    if (!sites.includes(site)) sites = [site, ...sites.filter((other) => !isWithin(other.root, site.root))];
    if (navFiles.length > 0) layNav(files, site, navFiles, config !== undefined);
  }
  return sites;
}

const laid = new WeakMap<Site, string[]>();

/** One site may have several stated nav files, one for each of its parts. */
function layNav(files: Snapshot, site: Site, navFiles: readonly string[], isStated: boolean): void {
  const all = [...(laid.get(site) ?? []), ...navFiles];
  laid.set(site, all);
  site.nav = once(() => centralNav(files, site, isStated ? all : inUse(files, all), isStated));
}

function foundNavFiles(files: Snapshot): string[] {
  return ownFiles(files, NAV_FILE).filter((file) => /"type":\s*"page"/.test(files.text(file) ?? ''));
}

/** Where code names some of the files, the others are leftovers that no reader sees. */
function inUse(files: Snapshot, navFiles: readonly string[]): readonly string[] {
  if (navFiles.length === 1) return navFiles;
  const folder = parentOf((navFiles[0] ?? '').replace(NAV_FILE, '$1nav'));
  const code = ownFiles(files, CODE_FILE).filter((path) => isWithin(path, folder));
  const texts = code.map((path) => files.text(path) ?? '').filter((text) => text.includes('.json'));
  const used = navFiles.filter((file) => texts.some((text) => text.includes(`/${nameOf(file)}`)));
  return used.length > 0 ? used : navFiles;
}

/** A detected engine knows more than the root does, provided that it agrees on the routes. */
function siteAt(files: Snapshot, sites: readonly Site[], root: string, base: string | undefined): Site {
  const own = new CentralSite(files, root, base);
  const probe = joinPath(root, 'a/b.mdx') ?? '';
  const agrees = (site: Site): boolean =>
    site.engine !== 'other' && site.root === root && site.routeOf(probe) === own.routeOf(probe);
  return sites.find(agrees) ?? own;
}

/** The site, or else the usual folder of pages, that serves most of the nav's URLs. */
function servingSite(
  files: Snapshot,
  sites: readonly Site[],
  navFiles: readonly string[],
  base?: string,
): Site | undefined {
  const urls = navFiles
    .flatMap((file) => readNodes(files, file).pages.map(({ url }) => url))
    .filter((url) => url.startsWith('/'));
  if (urls.length === 0) return undefined;
  const known = sites.filter(({ engine }) => engine !== 'other');
  const folders: string[] = [];
  for (let folder = navFiles[0] ?? ''; folder !== ''; folder = parentOf(folder)) {
    folders.push(...['content', 'content/docs', 'docs'].flatMap((name) => joinPath(parentOf(folder), name) ?? []));
  }
  const free = folders.filter(
    (root) => files.isDirectory(root) && !known.some((site) => isWithin(site.root, root) || isWithin(root, site.root)),
  );
  return [...known, ...free.map((root) => new CentralSite(files, root, base))].find((site) => {
    const routes = new Set(
      files.paths.filter((path) => isPage(path) && isWithin(path, site.root)).map((page) => site.routeOf(page)),
    );
    return urls.filter((url) => routes.has(url.replace(/\/?(#.*)?$/, '') || '/')).length * 3 >= urls.length;
  });
}
