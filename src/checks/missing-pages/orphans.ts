// Reference pages about nothing that the source has.
import { groupBy } from '../../text/collections.js';
import { parentOf } from '../../text/paths.js';
import { entriesOf } from './entries.js';
import type { Entry } from './entries.js';
import type { Survey } from './gaps.js';
import { shortName } from './relatives.js';

export interface Orphan {
  /** The entry that says what the page is about. */
  entry: Entry;
  isNew: boolean;
}

/** How many of the pages beside it must be about the source, for one that is not to stand out. */
const LIVE_NEIGHBOURS = 0.75;

export function orphansOf({ reference, news }: Survey, wantsOld: boolean): Orphan[] {
  const { project, relatives } = reference;
  const removed = new Set(news.removed.map(shortName));
  if (!wantsOld && removed.size === 0) return [];
  const isLive = (page: string): boolean =>
    entriesOf(project, page).some((entry) => isProminent(entry) && relatives.surface.named(entry.name).length > 0);
  const renamed = new Set(news.formerNames);
  const pages = reference.pages.filter((page) => reference.profile(page).role === 'api');
  return [...groupBy(pages, parentOf).values()].flatMap((folder) =>
    folder.flatMap((page): Orphan[] => {
      if (!wantsOld && ![...removed].some((name) => project.text(page).includes(name))) return [];
      const entries = entriesOf(project, page).filter(isProminent);
      const gone = entries.find(({ name }) => removed.has(name));
      if ((!gone && !wantsOld) || entries.some(({ name }) => renamed.has(name)) || isLive(page)) return [];
      if (gone) return [{ entry: gone, isNew: true }];
      // A page of commands, routes or options is about other things than declarations.
      const entry = entries.find(
        ({ form, label, nameSpan }) => form === 'element' || project.text(page)[label.start + nameSpan.end] === '(',
      );
      const others = folder.filter((other) => other !== page);
      const standsOut = entry && others.length > 0 && others.filter(isLive).length >= LIVE_NEIGHBOURS * others.length;
      return standsOut ? [{ entry: entries.find(({ form }) => form === 'page') ?? entry, isNew: false }] : [];
    }),
  );
}

function isProminent({ form, looksLikeCode }: Entry): boolean {
  return form === 'page' || (looksLikeCode && form !== 'item' && form !== 'row');
}
