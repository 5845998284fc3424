import type { Change, Project } from '../project/project.js';
import type { Assignment } from './inspection.js';
import type { Check } from './specs.js';

/** Each check gets every page that it covers or, with a change, only those in which the change can have made a finding. */
export async function assign(checks: readonly Check[], project: Project, change?: Change): Promise<Assignment[]> {
  const assignments: Assignment[] = [];
  for (const check of checks) {
    let pages = project.pages.filter(check.applies);
    if (change) {
      const reached = new Set(await check.kind.reach?.({ project, change, options: check.options }));
      pages = pages.filter((page) => reached.has(page) || isReadAnew(page, project, change));
    }
    assignments.push({ check, pages });
  }
  return assignments;
}

/** A page that has not changed still reads differently once another engine renders it. */
export function isReadAnew(page: string, project: Project, { base, files }: Change): boolean {
  if (files.touched.has(page)) return true;
  const [now, before] = [project.siteOf(page).dialect(page), base.siteOf(page).dialect(page)];
  return now.mdx !== before.mdx || now.indentedBlocks !== before.indentedBlocks;
}

/** The same work at the base. Removed pages join it, since their text may have moved. */
export function atBase({ check, pages }: Assignment, { base, files }: Change): Assignment {
  const wanted = new Set([...pages, ...files.removed]);
  return { check, pages: base.pages.filter((page) => wanted.has(page) && check.applies(page)) };
}
