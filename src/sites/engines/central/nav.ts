// A nav that is a JSON array of `page`, `folder` and `separator` nodes, apart from the pages.
import { isPage } from '../../../pages/read.js';
import { readData } from '../../../repo/data-files.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import { once } from '../../../text/collections.js';
import { itemsAt, stringAt, valueAt } from '../../../text/located.js';
import type { Located } from '../../../text/located.js';
import { isWithin, parentOf } from '../../../text/paths.js';
import { insertion } from '../../../text/replacement.js';
import type { Replacement } from '../../../text/replacement.js';
import { routeLink } from '../../link-styles.js';
import { indentAt, insertAfter, removeItem } from '../../list-edits.js';
import { placeEntry } from '../../nav-placement.js';
import { pathOf, unknown } from '../../routes.js';
import type { Nav, NavEntry, Site } from '../../site.js';
import { hasScheme, splitUrl } from '../../urls.js';

export interface PageNode {
  node: Located;
  url: string;
  /** The item of `list` that stands for it: the node, or the folder whose index it is. */
  item: Located;
  list: readonly Located[];
}

/** Telling whether a page is included means reading every page, so it is asked only of those that look it. */
const PARTIAL = /(^|\/)_|\/(partials|snippets|includes|shared|common)\//;
const VERSION_FOLDER = /^.*?\/(v?\d+(\.(\d+|x))*|alpha|beta|next|latest)(?=\/)/;

export function readNodes(files: Snapshot, file: string): { pages: PageNode[]; folders: string[] } {
  const pages: PageNode[] = [];
  const folders: string[] = [];
  const visit = (list: readonly Located[]): void => {
    for (const item of list) {
      const node = valueAt(item, 'index') ?? item;
      const url = stringAt(node, 'url');
      if (url !== undefined && stringAt(node, 'type') === 'page') pages.push({ node, url, item, list });
      if (stringAt(item, 'type') === 'folder') folders.push(stringAt(item, 'name') ?? '');
      visit(itemsAt(item, 'children'));
    }
  };
  const { data } = readData(files, file);
  visit(data?.type === 'list' ? data.items : data ? [data] : []);
  return { pages, folders };
}

/** `isStated` is false for files that we found ourselves. A version of which such a nav lists only the index has no orphans. */
export function centralNav(files: Snapshot, site: Site, navFiles: readonly string[], isStated: boolean): Nav {
  const read = navFiles.map((file) => readNodes(files, file));
  const pages = files.paths.filter(
    (path) => isPage(path) && isWithin(path, site.root) && site.routeOf(path) !== undefined,
  );
  const listed = read
    .flatMap((each) => each.pages)
    .filter(({ url, node }) => !hasScheme(url) && stringAt(node, 'external') !== 'true')
    .map((page) => ({ ...page, entry: entryOf(files, site, page, pages[0] ?? '') }));
  const reached = new Set(listed.flatMap(({ entry }) => pathOf(entry.target) ?? []));
  const inner = [...reached].filter((page) => !/\/index\.\w+$/.test(page));
  const versions = new Set(inner.map((page) => VERSION_FOLDER.exec(page)?.[0]));
  const included = once(() => new Set(pages.flatMap((page) => site.includesOf(page))));
  const isExcused = (page: string): boolean =>
    site.routeOf(page) === '/' ||
    (!isStated && VERSION_FOLDER.test(page) && !versions.has(VERSION_FOLDER.exec(page)?.[0]));
  const notChecked = navFiles.filter((file) => readData(files, file).problem).map(() => 'nav files that do not parse');
  const unlisted = pages.filter((page) => notChecked.length === 0 && !reached.has(page) && !isExcused(page));
  return {
    file: navFiles[0] ?? '',
    name: navFiles.length > 1 ? `${commonFolder(navFiles)}/` : undefined,
    entries: listed.map(({ entry }) => entry),
    orphans: unlisted.filter((page) => !PARTIAL.test(page) || !included().has(page)),
    notChecked,
    folders: read.flatMap(({ folders }) => folders),
    add: (page, title) => {
      const entries = listed.flatMap((each) => {
        const path = pathOf(each.entry.target);
        // An index stands among the entries of the folder above.
        const isIndex =
          each.item !== each.node && path !== undefined && /\/index\.\w+$/.test(path) && isWithin(path, site.root);
        return path === undefined
          ? []
          : [{ ...each, page: isIndex ? parentOf(path) : path, title: stringAt(each.item, 'name') }];
      });
      const [route, place] = [site.routeOf(page), placeEntry(entries, page, title)];
      if (route === undefined) return undefined;
      return place
        ? addBeside(files, place.neighbour, place.side, title, route)
        : addFirst(files, navFiles[0] ?? '', title, route);
    },
  };
}

function entryOf(files: Snapshot, site: Site, { node, url, item, list }: PageNode, somePage: string): NavEntry {
  const { file, span } = valueAt(node, 'url') ?? node;
  return {
    file,
    span,
    written: url,
    target: url.startsWith('/')
      ? site.resolve({ url, span, file, form: 'link' }, somePage)
      : unknown('relative nav entries'),
    repoint: (page) => {
      const route = site.routeOf(page);
      return route === undefined
        ? undefined
        : [{ file, span, text: inQuotes(routeLink(route, '/', url) + splitUrl(url).suffix) }];
    },
    remove: () =>
      item === node
        ? removeItem(file, files.text(file) ?? '', item.span, list[list.indexOf(item) - 1]?.span)
        : undefined,
  };
}

function addBeside(
  files: Snapshot,
  neighbour: PageNode,
  side: 'before' | 'after',
  title: string,
  route: string,
): Replacement[] {
  const { node, item, url } = neighbour;
  const text = files.text(item.file) ?? '';
  const written = nodeLike(text, node, { type: 'page', name: title, url: routeLink(route, '/', url) });
  if (side === 'after') return insertAfter(item.file, text, item.span, written);
  const indent = indentAt(text, item.span.start);
  return [
    insertion(
      item.file,
      item.span.start,
      indent === undefined ? `${written}, ` : `${written},\n`.replaceAll('\n', `\n${indent}`),
    ),
  ];
}

function addFirst(files: Snapshot, file: string, title: string, url: string): Replacement[] | undefined {
  const { data } = readData(files, file);
  if (data?.type !== 'list') return undefined;
  const [last, written] = [
    data.items.at(-1),
    `{ "type": "page", "name": ${JSON.stringify(title)}, "url": ${JSON.stringify(url)} }`,
  ];
  return last
    ? insertAfter(file, files.text(file) ?? '', last.span, written)
    : [insertion(file, data.span.start + 1, written)];
}

/** With the key order and the spacing of `model`, and indented as if it stood at the margin. */
function nodeLike(text: string, model: Located, values: Record<string, string>): string {
  const entries = model.type === 'map' ? model.entries : [];
  const [first] = entries;
  const keys = new Set([
    ...entries.map(({ key }) => key).filter((key) => Object.hasOwn(values, key)),
    ...Object.keys(values),
  ]);
  const gap = text.slice(model.span.start + 1, (first?.keySpan.start ?? 0) - 1);
  const colon = text.charAt((first?.keySpan.end ?? 0) + 2) === ' ' ? ': ' : ':';
  const pairs = [...keys].map((key) => `"${key}"${colon}${JSON.stringify(values[key])}`);
  if (!gap.includes('\n')) return `{${gap.slice(0, 1)}${pairs.join(colon.replace(':', ','))}${gap.slice(0, 1)}}`;
  const outer = indentAt(text, model.span.end - 1) ?? '';
  const step = (indentAt(text, (first?.keySpan.start ?? 0) - 1) ?? '').slice(outer.length);
  return `{\n${pairs.map((pair) => step + pair).join(',\n')}\n}`;
}

function commonFolder(paths: readonly string[]): string {
  let folder = parentOf(paths[0] ?? '');
  while (!paths.every((path) => isWithin(path, folder))) folder = parentOf(folder);
  return folder || '.';
}

function inQuotes(value: string): string {
  return JSON.stringify(value).slice(1, -1);
}
