// Where in a list a new entry goes.
import type { ApiItem } from '../../../api/types.js';
import type { Documented } from '../homes.js';
import { shortName } from '../relatives.js';

/** Fewer than this may be in order by chance. */
const SHORTEST_SORTED_LIST = 4;

/** By the alphabet where the entries follow it; else the one declared before the item, or the last of its list. */
export function predecessorOf(item: ApiItem, siblings: readonly Documented[]): Documented | undefined {
  const [nearest] = siblings;
  const isBeside = ({ entry }: Documented): boolean =>
    entry.page === nearest?.entry.page && entry.above.at(-1) === nearest.entry.above.at(-1);
  const list = siblings.filter(isBeside).sort((a, b) => a.entry.label.start - b.entry.label.start);
  const isDeclaredBefore = nearest?.item.file === item.file && nearest.item.line <= item.line;
  return alphabeticalPlace(list, (each) => each.item, item) ?? (isDeclaredBefore ? nearest : list.at(-1));
}

/** What the item follows, if the list is sorted by name. */
export function alphabeticalPlace<Row>(
  list: readonly Row[],
  itemOf: (row: Row) => ApiItem,
  item: ApiItem,
): Row | undefined {
  const names = list.map((row) => shortName(itemOf(row)).toLowerCase());
  const isSorted =
    names.length >= SHORTEST_SORTED_LIST && names.every((name, index) => (names[index - 1] ?? '') <= name);
  return isSorted
    ? list[
        Math.max(
          0,
          names.findLastIndex((name) => name <= shortName(item).toLowerCase()),
        )
      ]
    : undefined;
}
