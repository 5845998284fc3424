// What a change did that the reference may have to answer for.
import { diffApi } from '../../api/compare.js';
import type { ApiItem } from '../../api/types.js';
import type { Change, Project } from '../../project/project.js';
import { profileOf } from '../../project/roles.js';
import { groupBy, unique } from '../../text/collections.js';
import { entriesOf, possibleNamesIn } from './entries.js';
import type { Entry } from './entries.js';

export interface ApiNews {
  added: ApiItem[];
  /** Under their new names. The old name's entry is stale, and mending it is all that they need. */
  renamed: ApiItem[];
  formerNames: string[];
  removed: ApiItem[];
}

export const NO_NEWS: ApiNews = { added: [], renamed: [], formerNames: [], removed: [] };

export async function apiNewsOf({ source }: Change): Promise<ApiNews> {
  if (source.touched.size === 0) return NO_NEWS;
  const { changes } = await diffApi(source);
  const removed = changes.flatMap((change) => (change.type === 'removed' ? change.before : []));
  const nameOf = ({ owner, name, kind }: ApiItem): string => `${owner}\0${name}\0${kind}`;
  const moved = new Set(removed.map(nameOf));
  const added = changes.flatMap((change) => (change.type === 'added' ? change.after : []));
  return {
    added: added.filter((item) => !moved.has(nameOf(item))),
    renamed: changes.flatMap((change) => (change.type === 'renamed' ? change.after : [])),
    formerNames: changes.flatMap((change) => (change.type === 'renamed' ? change.before.name : [])),
    removed,
  };
}

/** The names that a changed page has fewer entries for than it had. */
export function droppedNames(project: Project, { base, files }: Change, basePages: readonly string[]): string[] {
  const countsOf = (names: readonly string[]): Map<string, string[]> => groupBy(names, (name) => name);
  const fewer = (before: readonly string[], after: readonly string[]): string[] => {
    const left = countsOf(after);
    return [...countsOf(before)].flatMap(([name, all]) => (all.length > (left.get(name)?.length ?? 0) ? name : []));
  };
  const dropped = basePages.flatMap((page) => {
    const now = files.movedTo(page) ?? page;
    if (fewer(possibleNamesIn(base, page), possibleNamesIn(project, now)).length === 0) return [];
    const isReference = profileOf(base, page).role === 'api';
    const namesOf = (entries: Entry[]): string[] =>
      entries.flatMap(({ name, form, looksLikeCode }) => (looksLikeCode || isReference || form === 'page' ? name : []));
    return fewer(namesOf(entriesOf(base, page)), namesOf(entriesOf(project, now)));
  });
  return unique(dropped);
}
