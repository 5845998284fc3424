// What a link must look like for a changed file to have broken it.
import { isPage, readFrontMatter } from '../../pages/read.js';
import type { Project } from '../../project/project.js';
import { ROUTE_KEYS } from '../../sites/engines/other/site.js';
import { hostRedirects } from '../../sites/redirects.js';
import type { Anchors } from '../../sites/site.js';
import { unique } from '../../text/collections.js';
import { toPlain } from '../../text/located.js';
import { isWithin, nameOf, parentOf, withoutExtension } from '../../text/paths.js';
import { hasAnchor } from './judge.js';

export interface Clue {
  /** The link's path has one of these as a segment, with or without an extension. */
  names: string[];
  /** Set when only links with some fragments are affected. */
  isLost?(fragment: string): boolean;
}

/** Stands for a link that is all dots and slashes, which names a page by its place alone. */
export const NO_NAME = '';
const INDEX_NAME = /^(_?index|readme|\+?page|route)$/i;
/** Files other than pages from which an engine makes a route, and the folders where it looks for them. */
const ROUTE_SOURCE = /\.([cm]?[jt]sx?|astro|vue|svelte|html|ipynb|rst|mdoc|adoc|qmd|njk)$/;
const ROUTE_FOLDER = /(^|\/)(pages|app|public|static)\//;

export function cluesOf(project: Project, base: Project, path: string): Clue[] {
  const [existed, exists] = [base.files.isFile(path), project.files.isFile(path)];
  if (existed !== exists) {
    const [has, lacks] = existed ? [base, project] : [project, base];
    // A new page can break a link too: it may shadow another, or lack the anchor of a link that led nowhere.
    const names = existed || isPage(path) ? [...namesOf(has, path), ...statedNames(has, path)] : [];
    return [{ names: [...names, ...foldersMissingIn(lacks, path)] }];
  }
  if (!exists || !isPage(path)) return [];
  const names = unique([base, project].flatMap((each) => [...namesOf(each, path), ...statedNames(each, path)]));
  const isRerouted =
    base.siteOf(path).routeOf(path) !== project.siteOf(path).routeOf(path) ||
    statedNames(base, path).some((name) => !statedNames(project, path).includes(name));
  if (isRerouted) return [{ names }];
  // Links come both from the page's site and from GitHub, which is the last site.
  const views = (each: Project): Anchors[] =>
    [each.siteOf(path), ...each.sites.slice(-1)].map((site) => site.anchorsOf(path));
  const [before, now] = [views(base), views(project)];
  return before.flatMap((old, index) => anchorClue(names, old, now[index] ?? old));
}

function anchorClue(names: string[], old: Anchors, current: Anchors): Clue[] {
  const mayLose = old.mayHave !== undefined || old.isUncertain || [...old.ids].some((id) => !current.ids.has(id));
  const passes = (anchors: Anchors, id: string): boolean => hasAnchor(anchors, id) || !!anchors.mayHave?.(id);
  return mayLose ? [{ names, isLost: (id) => passes(old, id) && !passes(current, id) }] : [];
}

/** A link may reach a page through a redirect, under another name. */
export async function redirectClue(project: Project, clues: readonly Clue[]): Promise<Clue> {
  const names = new Set(clues.flatMap((clue) => (clue.isLost ? [] : clue.names)));
  const rules = names.size === 0 || project.sites.length === 1 ? [] : await hostRedirects(project.files);
  return { names: rules.filter(({ to }) => names.has(lastSegment(to))).map(({ from }) => lastSegment(from)) };
}

/** Without its extension, and passing over the wild parts of a pattern. */
function lastSegment(url: string): string {
  const [path = ''] = url.split('#');
  return withoutExtension(path.split('/').findLast((name) => /^[^:*(]/.test(name)) ?? NO_NAME);
}

function foldersMissingIn({ files }: Project, path: string): string[] {
  const names: string[] = [];
  for (let folder = parentOf(path); !files.isDirectory(folder); folder = parentOf(folder)) names.push(nameOf(folder));
  return names;
}

function namesOf(project: Project, path: string): string[] {
  const isInSite = project.sites.some(
    ({ engine, root }) => engine !== 'github' && (isWithin(path, root) || ROUTE_FOLDER.test(path)),
  );
  if (!isPage(path) && !(isInSite && ROUTE_SOURCE.test(path))) return [nameOf(path)];
  const site = project.siteOf(path);
  const stem = withoutExtension(nameOf(path));
  const withoutLocale = stem.replace(/\.[a-z]{2}([-_]\w+)?$/, '');
  const names = [stem, withoutLocale, ...(isPage(path) ? [lastSegment(site.routeOf(path) ?? path)] : [])];
  if (INDEX_NAME.test(withoutLocale)) {
    const folder = parentOf(path)
      .split('/')
      .findLast((name) => !name.startsWith('('));
    return [...names, 'index', 'readme', folder ?? NO_NAME, NO_NAME];
  }
  // On a site, `a.md` is also `..` from `a/b.md`, and so is a page that takes the route of a folder.
  const mayBeAbove =
    project.files.isDirectory(withoutExtension(path)) || stem === nameOf(parentOf(path)) || unique(names).length > 1;
  return site.engine !== 'github' && mayBeAbove ? [...names, NO_NAME] : names;
}

/** On an engine that we do not know, a page may give itself more routes, such as aliases. */
function statedNames(project: Project, page: string): string[] {
  if (!isPage(page) || project.siteOf(page).engine !== 'other') return [];
  const meta = readFrontMatter(project.files, page);
  const stated = meta?.type === 'map' ? meta.entries.filter(({ key }) => ROUTE_KEYS.includes(key)) : [];
  return stated.flatMap(({ value }) => [toPlain(value)].flat().map((route) => lastSegment(String(route))));
}
