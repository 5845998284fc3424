import { substantialDifference } from '../checks/outdated-pages/substance.js';
import type { Project } from '../project/project.js';
import type { Commit, History } from '../repo/log.js';

/** After this many trivial edits in a row, the next one counts whatever it was. */
const MAX_TRIVIAL_EDITS = 8;

/** For each page, the last commit that changed what it says. A page with such a change in the work tree has none. */
export function lastChanges(project: Project, history: History, pages: readonly string[]): Map<string, Commit> {
  const differs = (page: string, before: string | undefined, after: string | undefined): boolean =>
    before === undefined || after === undefined || substantialDifference(page, before, after) !== undefined;
  const found = new Map<string, Commit>();
  let open = pages.filter((page) => {
    const committed = history.revisionsOf(page)[0]?.after;
    if (committed === undefined || committed === project.files.contentId(page)) return committed !== undefined;
    return !differs(page, history.text(committed), project.text(page));
  });
  for (let back = 0; open.length > 0; back++) {
    history.preload(open.map((page) => history.revisionsOf(page)[back]?.before));
    open = open.filter((page) => {
      const revision = history.revisionsOf(page)[back];
      if (!revision) return false;
      found.set(page, revision.commit);
      const before = revision.before === undefined ? undefined : history.text(revision.before);
      const after = back === 0 ? project.text(page) : history.text(revision.after);
      return back < MAX_TRIVIAL_EDITS && !differs(page, before, after);
    });
  }
  return found;
}
