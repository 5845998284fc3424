// The existing file that a dead link most likely means.
import { distance } from 'fastest-levenshtein';
import { isPage } from '../../pages/read.js';
import type { Project } from '../../project/project.js';
import type { Site } from '../../sites/site.js';
import { groupBy, once, remember } from '../../text/collections.js';
import { extensionOf, isWithin, parentOf, withoutExtension } from '../../text/paths.js';
import { nearest } from '../../text/words.js';

/** Searching by spelling reads every name, so a run with very many dead links stops doing it. */
const MAX_SEARCHES = 300;
const MAX_NAMESAKES = 200;
const MISSPELLING = 0.25;

export class NearestFiles {
  private readonly byName = once(() =>
    groupBy(this.project.files.paths, (path) => (isPage(path) ? pageName(path) : lastName(path))),
  );
  private readonly spellings = new Map<string, string | undefined>();

  constructor(private readonly project: Project) {}

  /** `path` is that of the link, and `from` the file that holds it. */
  find(site: Site, path: string, from: string): string | undefined {
    const meansPage = isPage(path) || !/^[a-z][a-z\d]*$/.test(extensionOf(path)) || extensionOf(path) === 'html';
    const fits = (file: string): boolean =>
      site.engine === 'github' || (isPage(file) ? site.owns(file) && site.routeOf(file) !== undefined : !meansPage);
    const named = (name: string | undefined): string[] => (this.byName().get(name ?? '') ?? []).filter(fits);
    const name = meansPage ? pageName(path) : lastName(path);
    const namesakes = named(name).length > 0 ? named(name) : named(this.respelt(name)).filter((file) => file !== from);
    const wanted = `${parentOf(from)}/${path}`.toLowerCase();
    const cost = (file: string): number => distance(wanted, file.toLowerCase()) - sharedFolders(file, from, path) * 100;
    const ranked = namesakes.slice(0, MAX_NAMESAKES).map((file) => ({ file, cost: cost(file) }));
    return ranked.sort((a, b) => a.cost - b.cost)[0]?.file;
  }

  private respelt(name: string): string | undefined {
    if (name.length < 4 || this.spellings.size >= MAX_SEARCHES) return this.spellings.get(name);
    return remember(this.spellings, name, () => nearest(name, this.byName().keys(), MISSPELLING));
  }
}

/** An id that the fragment is a misspelling of, or else one that has grown or shrunk at either end. */
export function nearestId(fragment: string, ids: ReadonlySet<string>): string | undefined {
  const wanted = fragment.toLowerCase();
  const overlaps = (id: string): boolean => {
    const [short, long] = id.length < wanted.length ? [id.toLowerCase(), wanted] : [wanted, id.toLowerCase()];
    return short.length * 2.5 > long.length && (long.startsWith(short) || long.endsWith(short));
  };
  return nearest(fragment, ids, MISSPELLING) ?? [...ids].find(overlaps);
}

function lastName(path: string): string {
  return path.toLowerCase().split('/').findLast(Boolean) ?? '';
}

/** An index goes by the name of its folder. */
function pageName(path: string): string {
  const names = path
    .toLowerCase()
    .split('/')
    .filter((name) => !/^\.*$/.test(name));
  const last = names.at(-1) ?? '';
  const stem = /\.(mdx?|markdown|html)$/.test(last) ? withoutExtension(last) : last;
  return /^(index|readme)$/.test(stem) ? (names.at(-2) ?? stem) : stem;
}

function sharedFolders(file: string, from: string, path: string): number {
  const named = new Set(path.toLowerCase().split('/'));
  const folders = parentOf(file).split('/');
  return folders.filter(
    (name, index) => named.has(name.toLowerCase()) || isWithin(from, folders.slice(0, index + 1).join('/')),
  ).length;
}
