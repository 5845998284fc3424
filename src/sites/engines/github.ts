import GithubSlugger from 'github-slugger';
import { isPage, plainDialect, readPage } from '../../pages/read.js';
import type { Snapshot } from '../../repo/snapshot.js';
import { joinPath, parentOf, relativePath } from '../../text/paths.js';
import type { Anchors, Site, Target } from '../site.js';
import { encodePath, splitUrl } from '../urls.js';

/** Markdown as github.com shows it. It has every page that no other site owns. */
export function githubSite(files: Snapshot): Site {
  return {
    engine: 'github',
    root: '',
    configFiles: [],
    owns: () => true,
    dialect: plainDialect,
    routeOf: (page) => `/${page}`,
    linksOf: (page) => readPage(files, page, plainDialect(page))?.links.map((link) => ({ ...link, file: page })) ?? [],
    includesOf: () => [],
    resolve: (link, page) => resolve(files, splitUrl(link.url).path, page),
    anchorsOf: (page) => anchorsOf(files, page),
    linkTo: (target, page, like) => {
      if (like.url.startsWith('/')) return `/${encodePath(target)}`;
      const relative = encodePath(relativePath(parentOf(page), target));
      return like.url.startsWith('./') && !relative.startsWith('../') ? `./${relative}` : relative;
    },
    nav: () => undefined,
  };
}

function resolve(files: Snapshot, path: string, page: string): Target {
  if (path === '') return { type: 'page', path: page };
  const wanted = joinPath(path.startsWith('/') ? '' : parentOf(page), path);
  if (wanted === undefined) return { type: 'unknown', reason: 'links that leave the repository' };
  const found = files.lookup(wanted);
  if (found.type === 'file') return { type: isPage(found.path) ? 'page' : 'other', path: found.path };
  if (found.type === 'directory') return { type: 'other', path: found.path };
  if (found.type === 'opaque') return { type: 'unknown', reason: 'links into a submodule or through a symlink' };
  return { type: 'missing', isCertain: true };
}

function anchorsOf(files: Snapshot, page: string): Anchors {
  const facts = readPage(files, page, plainDialect(page));
  if (!facts) return { headings: [], ids: new Set(), mayHave: () => 'anchors of a page that could not be read' };
  const slugger = new GithubSlugger();
  const headings = facts.headings.map(({ text, span }) => ({ id: slugger.slug(text), text, span, file: page }));
  const named = facts.elements.flatMap(({ attributes }) => attributes.filter(({ name }) => /^(id|name)$/i.test(name)));
  return { headings, ids: new Set([...headings.map(({ id }) => id), ...named.map(({ value }) => value)]) };
}
