// The pages in which a change can have broken a link. Unchanged pages are searched as raw text, never parsed.
import { isPage } from '../../pages/read.js';
import type { Change, Project } from '../../project/project.js';
import { hostRedirects, REDIRECT_FILES } from '../../sites/redirects.js';
import type { Site } from '../../sites/site.js';
import { decodeUrl } from '../../sites/urls.js';
import { unique } from '../../text/collections.js';
import { isWithin, nameOf, parentOf, withoutExtension } from '../../text/paths.js';
import { escapeRegExp } from '../../text/words.js';
import { readingsIn } from './readings.js';

/** What a link must hold to be affected: one of the names and, if there are any, one of the ids. */
interface Clue {
  names: string[];
  ids?: string[];
}

/** Stands for a link that is all dots and slashes, which names an index by its place alone. */
const NO_NAME = '';
const INDEX_NAME = /^(_?index|readme|\+?page|route)$/i;
/** Files other than pages from which an engine makes a route. */
const ROUTE_SOURCE = /\.([cm]?[jt]sx?|astro|vue|svelte|html|ipynb|rst|mdoc|adoc|qmd|njk)$/;
/** Past this, looking for the names costs more than it saves. */
const MAX_NAMES = 500;

export async function reachOfLinks(project: Project, change: Change): Promise<Iterable<string>> {
  const { base, files } = change;
  if (files.touched.size === 0) return [];
  if ([...files.touched].some((path) => affectsEveryLink(change, path))) return project.pages;
  const readings = readingsIn(project);
  const touched = [...files.touched].flatMap((path) => [path, ...readings.aliasesOf(path)]);
  const rewritten = unique([...touched, ...touched.flatMap((path) => readings.hostsOf(path))]);
  const clues = rewritten.flatMap((path) => cluesOf(project, base, path));
  clues.push(...(await redirectClues(project, clues)));
  const reached = [...rewritten, ...reconfiguredPages(project, change), ...pagesWith(project, clues)];
  // A partial is judged through all of its hosts, or by itself once it has lost them.
  const included = reached
    .filter(isPage)
    .flatMap((page) => [project, base].flatMap((each) => each.siteOf(page).includesOf(page)));
  return [...reached, ...unique(included).flatMap((file) => [file, ...readings.hostsOf(file)])];
}

function affectsEveryLink({ files: { base, head } }: Change, path: string): boolean {
  if (base.isSymlink(path) || head.isSymlink(path) || path === '.gitmodules') return true;
  if (nameOf(path) !== '.gitignore') return false;
  const [before = [], after = []] = [base, head].map((files) => (files.text(path) ?? '').split('\n'));
  return (
    before.some((rule) => /^[^#\s]/.test(rule) && !after.includes(rule)) ||
    after.some((rule) => rule.startsWith('!') && !before.includes(rule))
  );
}

/** The pages of each site that came, went or was configured anew. */
export function reconfiguredPages(project: Project, { base, files }: Change): string[] {
  const hasNewRedirects = [...files.touched].some((path) => REDIRECT_FILES.test(path));
  const isChanged = (site: Site, others: readonly Site[]): boolean =>
    (hasNewRedirects && site.engine !== 'github') ||
    site.configFiles.some((file) => files.touched.has(file)) ||
    !others.some(({ engine, root }) => engine === site.engine && root === site.root);
  const changed = [
    ...project.sites.filter((site) => isChanged(site, base.sites)),
    ...base.sites.filter((site) => isChanged(site, project.sites)),
  ];
  return project.pages.filter((page) => changed.some((site) => site.owns(page)));
}

function cluesOf(project: Project, base: Project, path: string): Clue[] {
  const [existed, exists] = [base.files.isFile(path), project.files.isFile(path)];
  if (existed !== exists) {
    const [had, lacks] = existed ? [base, project] : [project, base];
    const folders: string[] = [];
    for (let folder = parentOf(path); !lacks.files.isDirectory(folder); folder = parentOf(folder))
      folders.push(nameOf(folder));
    // A new page can break a link too: it may shadow another, or lack the anchor of a link that led nowhere.
    return [{ names: [...folders, ...(existed || isPage(path) ? namesOf(had, path) : [])] }];
  }
  if (!exists || !isPage(path)) return [];
  const [before, now] = [base.siteOf(path), project.siteOf(path)];
  const names = unique([...namesOf(base, path), ...namesOf(project, path)]);
  if (before.routeOf(path) !== now.routeOf(path)) return [{ names: [...names, ...routesInFrontMatter(base, path)] }];
  const lostRoutes = routesInFrontMatter(base, path).filter(
    (name) => !routesInFrontMatter(project, path).includes(name),
  );
  return [{ names: lostRoutes }, ...lostAnchors(project, base, path).map((ids) => ({ names, ids }))];
}

/** As the page's site shows it and as GitHub does. Undefined stands for any id. */
function lostAnchors(project: Project, base: Project, page: string): (string[] | undefined)[] {
  const [before, now] = [base, project].map((each) => [each.siteOf(page), ...each.sites.slice(-1)]);
  return (before ?? []).flatMap((site, index) => {
    const [old, current] = [site.anchorsOf(page), now?.[index]?.anchorsOf(page)];
    const lost = [...old.ids].filter((id) => !current?.ids.has(id));
    const isVague = old.mayHave !== undefined || (old.isUncertain === true && old.accepts !== undefined);
    return isVague ? [undefined] : lost.length > 0 ? [lost.map((id) => id.replace(/^user-content-|^-+|-+$/g, ''))] : [];
  });
}

/** The last segments that a link to the file can have, without their extension. */
function namesOf(project: Project, path: string): string[] {
  const isRouted =
    ROUTE_SOURCE.test(path) &&
    project.sites.some(
      ({ engine, root }) =>
        engine !== 'github' && (isWithin(path, root) || /(^|\/)(pages|app|public|static)\//.test(path)),
    );
  if (!isPage(path) && !isRouted) return [nameOf(path)];
  const stem = withoutExtension(nameOf(path));
  const route = isPage(path) ? project.siteOf(path).routeOf(path) : undefined;
  const segment = route?.split('/').findLast(Boolean) ?? NO_NAME;
  const folder =
    parentOf(path)
      .split('/')
      .findLast((name) => !name.startsWith('(')) ?? NO_NAME;
  const plain = stem.replace(/\.[a-z]{2}([-_]\w+)?$/, '');
  const isIndex = INDEX_NAME.test(plain);
  const names = [stem, plain, withoutExtension(segment), ...(isIndex ? ['index', 'readme', folder] : [])];
  return unique(isIndex || !['github', 'mdbook'].includes(project.siteOf(path).engine) ? [...names, NO_NAME] : names);
}

/** Other names that a page gives itself, such as its aliases. */
function routesInFrontMatter(project: Project, page: string): string[] {
  if (project.siteOf(page).engine !== 'other' || !project.text(page).startsWith('---')) return [];
  const head = project.text(page).split('\n---', 1)[0] ?? '';
  return head
    .split('\n')
    .filter((line) => /^(slug|url|permalink|aliases|redirect_from|id| *-)\b|^ *- /.test(line))
    .flatMap((line) =>
      line
        .split(/[\s/,:"'[\]]+/)
        .slice(1)
        .filter(Boolean),
    );
}

/** A link may reach a page through a redirect, under another name. */
async function redirectClues(project: Project, clues: readonly Clue[]): Promise<Clue[]> {
  const names = new Set(clues.flatMap((clue) => (clue.ids ? [] : clue.names)));
  if (names.size === 0 || project.sites.length === 1) return [];
  const lastOf = (url: string): string =>
    withoutExtension(
      url
        .replace(/#.*/, '')
        .split('/')
        .findLast((name) => /^[^:*(]/.test(name)) ?? NO_NAME,
    );
  const rules = (await hostRedirects(project.files)).filter(({ to }) => names.has(lastOf(to)));
  return [{ names: rules.map(({ from }) => lastOf(from)) }];
}

function pagesWith(project: Project, clues: readonly Clue[]): readonly string[] {
  const anyLink = unique(clues.flatMap(({ names, ids }) => (ids ? [] : names)));
  const anchored = clues.filter(({ ids }) => ids);
  if (anyLink.length + anchored.length === 0) return [];
  if (anyLink.length + anchored.flatMap(({ ids = [] }) => ids).length > MAX_NAMES) return project.pages;
  const tests = [
    ...(anyLink.length > 0 ? [[linkPattern(anyLink)]] : []),
    ...anchored.map(({ names, ids = [] }) => [
      new RegExp(`#(?:user-content-)?-{0,9}(?:${alternatives(ids)})`, 'i'),
      linkPattern(names),
    ]),
  ];
  project.files.preload(project.pages);
  return project.pages.filter((page) =>
    [page, ...project.siteOf(page).includesOf(page)].some((file) => {
      const text = unescaped(project.text(file));
      return tests.some((patterns) => patterns.every((pattern) => pattern.test(text)));
    }),
  );
}

/** A name as a whole segment of a URL in Markdown, HTML, JSX or YAML. Prose that merely uses the word is passed over. */
function linkPattern(names: readonly string[]): RegExp {
  const start = '(?:\\]\\(\\s{0,40}<?|:\\s{1,40}["\'<]?|=\\{?["\'`]?)';
  const named = names.filter((name) => name !== NO_NAME);
  const patterns = [
    ...(named.length > 0 ? [`(?:/|${start})(?:${alternatives(named)})(?![\\w-])`] : []),
    ...(named.length < names.length ? [`${start}[./]{1,60}[#?)"'>\\s]`] : []),
  ];
  return new RegExp(patterns.join('|'), 'i');
}

function alternatives(words: readonly string[]): string {
  return words.map((word) => escapeRegExp(word.normalize())).join('|');
}

function unescaped(text: string): string {
  const plain = text.replace(/(?:%[\da-f]{2})+|\\[^\w\s]|\\_|&amp;/gi, (escape) =>
    escape.startsWith('%') ? decodeUrl(escape) : escape.startsWith('&') ? '&' : escape.slice(1),
  );
  return plain.normalize();
}
