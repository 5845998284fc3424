// Where a new entry belongs in a nav.
import { compareText } from '../text/collections.js';
import { isWithin, parentOf } from '../text/paths.js';

export interface Listed {
  page: string;
  title?: string;
  /** The list that holds the entry. */
  list: unknown;
}

export interface Placement<Entry> {
  neighbour: Entry;
  side: 'before' | 'after';
}

/** With the entries of the page's folder, or else of the nearest one above. A sorted list stays sorted. */
export function placeEntry<Entry extends Listed>(
  entries: readonly Entry[],
  page: string,
  title: string,
): Placement<Entry> | undefined {
  for (let folder = parentOf(page); ; folder = parentOf(folder)) {
    const beside = entries.filter((entry) => parentOf(entry.page) === folder);
    const near = beside.length > 0 ? beside : entries.filter((entry) => isWithin(entry.page, folder));
    const siblings = largestList(near);
    const last = siblings.at(-1);
    if (last) {
      const next = firstAfter(siblings, page, title);
      return next ? { neighbour: next, side: 'before' } : { neighbour: last, side: 'after' };
    }
    if (folder === '') return undefined;
  }
}

function largestList<Entry extends Listed>(entries: readonly Entry[]): Entry[] {
  const sizes = new Map<unknown, number>();
  for (const { list } of entries) sizes.set(list, (sizes.get(list) ?? 0) + 1);
  const [largest] = [...sizes].reduce((best, each) => (each[1] > best[1] ? each : best), [undefined, 0]);
  return entries.filter(({ list }) => list === largest);
}

/** Two entries are in order by chance half the time, so it takes three. */
function firstAfter<Entry extends Listed>(siblings: readonly Entry[], page: string, title: string): Entry | undefined {
  const sortable = siblings.filter((entry) => !/(^|\/)(index|readme)\.\w+$/i.test(entry.page));
  if (sortable.length < 3) return undefined;
  const keys: ((entry: Omit<Listed, 'list'>) => string)[] = [
    (entry) => entry.title ?? entry.page,
    (entry) => entry.page,
  ];
  for (const keyOf of keys) {
    const sorted = sortable.map((entry) => keyOf(entry).toLowerCase());
    if (sorted.some((key, index) => compareText(sorted[index - 1] ?? '', key) > 0)) continue;
    const own = keyOf({ page, title: sortable[0]?.title === undefined ? undefined : title }).toLowerCase();
    return sortable[sorted.findIndex((key) => compareText(key, own) > 0)];
  }
  return undefined;
}
