// Reference pages about nothing that the source has.
import { groupBy } from '../../text/collections.js';
import { parentOf } from '../../text/paths.js';
import { entriesOf, possibleNamesIn, stemOf } from './entries.js';
import type { Entry } from './entries.js';
import type { Survey } from './gaps.js';
import { isDistinctive, plainName } from './labels.js';
import { shortName } from './relatives.js';

export interface Orphan {
  /** The entry that says what the page is about. */
  entry: Entry;
  isNew: boolean;
}

/** How many of the pages beside it must be about the source, for one that is not to stand out. */
const LIVE_NEIGHBOURS = 0.75;

export function orphansOf({ reference, news, isComplete }: Survey): Orphan[] {
  const { project, relatives } = reference;
  const removed = new Set(news.removed.map(shortName));
  if (!isComplete && removed.size === 0) return [];
  const renamed = new Set(news.formerNames);
  const isLive = ({ name }: Entry): boolean => renamed.has(name) || relatives.surface.named(name).length > 0;
  const publicNames = new Set(isComplete ? relatives.surface.items().map(shortName) : []);
  const prominentIn = (page: string): Entry[] => entriesOf(project, page).filter(isProminent);
  const mayBeAboutSource = (page: string): boolean =>
    possibleNamesIn(project, page).some(
      (name) => publicNames.has(name) && (isDistinctive(name) || plainName(name) === plainName(stemOf(page))),
    );
  const isAboutSource = (page: string): boolean =>
    2 * prominentIn(page).filter(({ name }) => publicNames.has(name)).length > prominentIn(page).length;

  // Markdown may escape the underscores of a name.
  const spellings = [...removed].flatMap((name) =>
    name.includes('_') ? (name.split('_', 2).filter(Boolean)[0] ?? '') : name,
  );
  const mayNameRemoved = (page: string): boolean => removed.size > 0 && project.files.contains(page, spellings);

  const pages = reference.pages.filter((page) => reference.profile(page).role === 'api');
  return [...groupBy(pages, parentOf).values()].flatMap((folder) => {
    const areMost = ({ length }: string[]): boolean => length > 0 && length >= LIVE_NEIGHBOURS * (folder.length - 1);
    const likely = isComplete ? folder.filter(mayBeAboutSource) : [];
    const live = areMost(likely) ? likely.filter(isAboutSource) : [];
    const oneStandsOut = areMost(live);
    return folder.flatMap((page): Orphan[] => {
      const hasLost = mayNameRemoved(page) && possibleNamesIn(project, page).some((name) => removed.has(name));
      const entries = !live.includes(page) && (hasLost || oneStandsOut) ? prominentIn(page) : [];
      const gone = entries.find(({ name }) => removed.has(name));
      const entry =
        gone ?? (oneStandsOut ? entries.find((each) => isDeclaration(project.text(page), each)) : undefined);
      return entry && !entries.some(isLive) ? [{ entry, isNew: gone !== undefined }] : [];
    });
  });
}

/** A page of commands, routes or options is about other things. */
function isDeclaration(text: string, { form, name, label, nameSpan }: Entry): boolean {
  return (
    form === 'element' || text[label.start + nameSpan.end] === '(' || (form === 'page' && /[a-z][A-Z][a-z]/.test(name))
  );
}

function isProminent({ form, looksLikeCode }: Entry): boolean {
  return form === 'page' || (looksLikeCode && form !== 'item' && form !== 'row');
}
