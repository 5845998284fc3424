// How the reference lays out what a module or a type holds: functions, then errors, each under its title.
import type { ApiItem } from '../../../api/types.js';
import { groupBy } from '../../../text/collections.js';
import type { Documented } from '../homes.js';
import type { Reference } from '../reference.js';
import { sortOf } from '../relatives.js';
import type { Sort } from '../relatives.js';
import { indexLineOf, indexText } from './index-lines.js';
import { headerOf } from './lines.js';
import { rename } from './relabel.js';
import type { Writer } from './writer.js';

/** The text for items of one sort, in pieces, since several fixes may share the titles. */
export interface Group {
  title?: string;
  entries: string[];
  /** What stands between two entries. */
  separator: string;
  indexTitle?: string;
  indexLines: string[];
}

const SORT_TITLE =
  /\b(types|structs|enums|classes|interfaces|functions|methods|macros|events|errors|constants|properties|fields|attributes|variants|members)\b/i;
const TITLES: Partial<Record<Sort, string>> = { callable: 'Functions', shape: 'Types' };

/** The sibling whose entry shows most of what the item's will need. */
export function modelFor(item: ApiItem, siblings: readonly Documented[]): Documented | undefined {
  const likeness = ({ item: other, entry }: Documented): number =>
    8 * +(other.kind === item.kind) +
    4 * +(other.parameters?.some(({ name }) => name !== 'self') ?? false) +
    2 * +(other.type !== undefined) +
    +(other.keyword === item.keyword) +
    +(other.typeParameters.length > 0 === item.typeParameters.length > 0) +
    +(entry.rendersMembers ?? false);
  return siblings.reduce<Documented | undefined>(
    (best, each) => (best && likeness(best) >= likeness(each) ? best : each),
    undefined,
  );
}

/** The documented members of these modules or types, by sort, in the order of the fullest of them. */
export function membersBySort(reference: Reference, holders: readonly Documented[]): Map<Sort, Documented[]> {
  const sections = holders.map(({ item, entry: { page, block } }) =>
    reference.relatives
      .childrenOf(item)
      .flatMap((child) => {
        const inside = reference
          .entriesFor(child)
          .filter((each) => each.page === page && block.start < each.label.start && each.label.end <= block.end);
        const entry = inside.find(({ form }) => form === 'heading' || form === 'element') ?? inside[0];
        return entry && entry.form !== 'listed' ? { item: child, entry } : [];
      })
      .sort((a, b) => a.entry.label.start - b.entry.label.start),
  );
  const sortsIn = (members: Documented[]): number => new Set(members.map(({ item }) => sortOf(item))).size;
  return groupBy(sections.sort((a, b) => sortsIn(b) - sortsIn(a)).flat(), ({ item }) => sortOf(item));
}

export function writeGroup(
  writer: Writer,
  items: readonly ApiItem[],
  models: readonly Documented[],
): Group | undefined {
  const [first] = items;
  const lead = first && modelFor(first, models);
  if (!first || !lead) return undefined;
  const { project } = writer;
  const text = project.text(lead.entry.page);
  const indexed = models.filter((model) => indexLineOf(project, model)?.isShared === false);
  const indexLines = items.flatMap((item) => {
    const sibling = modelFor(item, indexed);
    const like = sibling && indexLineOf(project, sibling);
    return like ? indexText(writer, like, sibling, item, modelFor(item, models)) : [];
  });
  const title = [titleOf(text, lead, first), lead.entry.form === 'row' && headerOf(text, lead.entry)]
    .filter(Boolean)
    .join('\n\n');
  return {
    title: title || undefined,
    entries: items.map((item) => writer.entry(modelFor(item, models) ?? lead, item)),
    separator: /^(item|row)$/.test(lead.entry.form) ? '\n' : '\n\n',
    indexTitle: indexed[0] && indexTitleOf(writer, indexed[0]),
    indexLines,
  };
}

/** Whether the entry stands under a title such as "Errors", rather than one of a topic or of its holder. */
export function hasSortTitle({ entry }: Documented): boolean {
  return SORT_TITLE.test(entry.above.at(-1)?.text ?? '');
}

function titleOf(text: string, model: Documented, item: ApiItem): string | undefined {
  const heading = model.entry.above.at(-1);
  if (!heading) return undefined;
  if (hasSortTitle(model)) return rename(text.slice(heading.span.start, heading.span.end), model.item, item);
  const holder = model.item.owner ?? model.item.module.split(/\W/).at(-1) ?? '';
  if (heading.text.includes(holder) || model.entry.above.length < 2) return undefined;
  const sort = sortOf(item);
  return `${'#'.repeat(heading.depth)} ${TITLES[sort] ?? `${sort.charAt(0).toUpperCase()}${sort.slice(1)}s`}`;
}

/** The word above the list, such as "Functions". */
function indexTitleOf({ project }: Writer, model: Documented): string | undefined {
  const above = project.text(model.entry.page).slice(0, indexLineOf(project, model)?.line.start).split('\n');
  const title = above.findLast((line) => line.trim() !== '' && !/^\s*[-*+] /.test(line));
  return title !== undefined && title.length <= 40 && SORT_TITLE.test(title) ? title : undefined;
}

export function entriesText({ title, entries, separator }: Group): string {
  const afterTitle = title?.endsWith('|') ? '\n' : '\n\n';
  return (title ? title + afterTitle : '') + entries.join(separator);
}

export function indexListText({ indexTitle, indexLines }: Group): string {
  return indexLines.length === 0 ? '' : [indexTitle, indexLines.join('\n')].filter(Boolean).join('\n\n');
}
