import { surfaceOf } from '../api/surface.js';

import { apiCoverage } from '../checks/missing-pages/lookup.js';
import type { Finding } from '../findings/types.js';
import type { Project } from '../project/project.js';
import type { Session } from '../run/session.js';
import { parentOf } from '../text/paths.js';
import { plural } from '../text/words.js';
import type { AuditedPage, Gap, PackageAudit } from './types.js';

export async function auditApi({ head, catalog }: Session, mentioned: ReadonlySet<string>): Promise<PackageAudit[]> {
  const packages = await apiCoverage(head, await catalog.check('missing-pages'));
  return packages
    .map(({ package: name, documented, undocumented: withoutEntry }) => {
      const undocumented = withoutEntry
        .map(({ qualifiedName }) => qualifiedName)
        .filter((each) => !mentioned.has(each));
      return {
        package: name,
        items: documented.length + withoutEntry.length,
        withEntry: documented.length,
        onlyMentioned: withoutEntry.length - undocumented.length,
        undocumented,
      };
    })
    .sort((a, b) => b.items - a.items);
}

/** What is missing, and the findings that stand in no page. */
export async function findGaps(
  project: Project,
  pages: readonly AuditedPage[],
  api: readonly PackageAudit[],
  findings: readonly Finding[],
): Promise<Gap[]> {
  const isAudited = new Set(pages.map(({ path }) => path));
  return [
    ...missingFiles(project),
    ...(await undocumentedPackages(project, api)),
    ...findings
      .filter(({ file }) => !isAudited.has(file))
      .map(({ file, message }): Gap => ({ kind: 'finding', file, message })),
    ...pages
      .filter(({ coversExplicitly, coveredFiles }) => coversExplicitly && coveredFiles.length === 0)
      .map(({ path }): Gap => ({ kind: 'dead-covers', file: path, message: 'Its `covers` matches no file.' })),
  ];
}

function missingFiles({ files, config }: Project): Gap[] {
  // A slice is one part of a site, and these belong with the code.
  if (config.slice) return [];
  const has = (pattern: RegExp): boolean => files.paths.some((path) => pattern.test(path));
  const gaps: Gap[] = [];
  if (!has(/^(\.github\/|docs\/)?readme(\.\w+)?$/i)) gaps.push({ kind: 'no-readme', message: 'There is no README.' });
  if (
    !has(
      /(^|\/)(change-?log|changes|history|news|releases|release[-_]notes|\.changeset)(\.(mdx?|markdown|rst|txt|adoc)$|\/|$)/i,
    )
  ) {
    gaps.push({ kind: 'no-changelog', message: 'There is no changelog in the repository.' });
  }
  return gaps;
}

async function undocumentedPackages(project: Project, api: readonly PackageAudit[]): Promise<Gap[]> {
  const roots = new Map((await surfaceOf(project.source)).packages().map(({ name, root }) => [name, root]));
  const folders = new Set(project.pages.map(parentOf));
  return api.flatMap(({ package: name, items, undocumented }): Gap[] => {
    const root = roots.get(name);
    const hasOwnPage = root !== undefined && root !== '' && folders.has(root);
    if (root === undefined || hasOwnPage || undocumented.length < items) return [];
    return [
      {
        kind: 'undocumented-package',
        message: `No page names any of the ${plural(items, 'public item')} of \`${name}\`.`,
      },
    ];
  });
}
