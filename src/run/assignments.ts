import { factNameOf } from '../pages/read.js';
import type { Change, Project } from '../project/project.js';
import { remember } from '../text/collections.js';
import type { Assignment } from './inspection.js';
import type { Check } from './specs.js';

/** Each check gets every page that it covers or, with a change, only those in which the change can have made a finding. */
export async function assign(checks: readonly Check[], project: Project, change?: Change): Promise<Assignment[]> {
  const assignments: Assignment[] = [];
  for (const check of checks) {
    let pages = project.pages.filter(check.applies);
    if (change) {
      const reached = new Set(await check.kind.reach?.({ project, change, options: check.options }));
      pages = pages.filter((page) => reached.has(page) || pagesReadAnew(project, change).has(page));
    }
    assignments.push({ check, pages });
  }
  return assignments;
}

const readAnew = new WeakMap<Change, ReadonlySet<string>>();

/** The changed files, and the pages that read differently because another engine now renders them. */
export function pagesReadAnew(project: Project, change: Change): ReadonlySet<string> {
  return remember(readAnew, change, () => {
    const { base, files } = change;
    const outline = ({ sites }: Project): string => sites.map(({ engine, root }) => `${engine} ${root}`).join();
    const isReconfigured =
      outline(project) !== outline(base) ||
      project.sites.some(({ configFiles }) => configFiles.some((file) => files.touched.has(file)));
    const dialectOf = (each: Project, page: string): string => factNameOf(each.siteOf(page).dialect(page));
    const pages = isReconfigured
      ? project.pages.filter((page) => dialectOf(project, page) !== dialectOf(base, page))
      : [];
    return new Set([...files.touched, ...pages]);
  });
}

/** The same work at the base. Removed pages join it, since their text may have moved. */
export function atBase({ check, pages }: Assignment, { base, files }: Change): Assignment {
  const wanted = new Set([...pages, ...files.removed]);
  return { check, pages: base.pages.filter((page) => wanted.has(page) && check.applies(page)) };
}
