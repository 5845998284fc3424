// What other parts of the product ask about the reference.
import type { ApiItem } from '../../api/types.js';
import type { Change, Project } from '../../project/project.js';
import { groupBy } from '../../text/collections.js';
import type { Span } from '../../text/lines.js';
import { needsPage, survey } from './gaps.js';
import { hasGenerator } from './generators.js';
import type { Options } from './options.js';
import { Reference, referencePages } from './reference.js';
import { deservesEntry, distinct, Relatives } from './relatives.js';
import { modelFor } from './write/groups.js';
import { newPageFor } from './write/new-page.js';

export interface PackageCoverage {
  package: string;
  /** Top-level items only: members are often told with their type. */
  documented: ApiItem[];
  undocumented: ApiItem[];
}

export interface Placement {
  /** The item, then what it holds. */
  items: ApiItem[];
  /** Where the entry belongs. */
  page: string;
  isNewPage: boolean;
  /** An entry to take the style from. */
  sample?: { page: string; span: Span };
}

/** The `missing-pages` check, whose options its kind's schema has validated. */
interface Configured {
  options: Record<string, unknown>;
}

/** This parses all the source. */
export async function apiCoverage(project: Project, check: Configured): Promise<PackageCoverage[]> {
  const options = check.options as Options;
  const relatives = await Relatives.of(project);
  const reference = new Reference(project, referencePages(project, options), relatives);
  const items = distinct(relatives.surface.items()).filter(
    (item) => deservesEntry(item) && !item.owner && item.kind !== 'module',
  );
  return [...groupBy(items, (item) => item.package)].map(([name, all]) => {
    const byCoverage = groupBy(
      all,
      (item) => hasGenerator(project, options, item.language) || reference.isDocumented(item),
    );
    return { package: name, documented: byCoverage.get(true) ?? [], undocumented: byCoverage.get(false) ?? [] };
  });
}

/** By the `subject` of the findings. */
export async function placementsOf(
  run: { project: Project; change?: Change; wantsOldFindings: boolean },
  check: Configured,
): Promise<Map<string, Placement>> {
  const found = await survey({ ...run, options: check.options as Options });
  const placements = found?.gaps.map((gap): [string, Placement] => {
    const { item, home } = gap;
    const sample = modelFor(item, home.siblings)?.entry;
    const newPage = needsPage(gap) ? newPageFor(run.project, item, home.siblings) : undefined;
    return [
      item.qualifiedName,
      {
        items: [item, ...found.reference.relatives.childrenOf(item)],
        page: newPage?.path ?? home.page,
        isNewPage: newPage !== undefined,
        sample: sample && { page: sample.page, span: sample.block },
      },
    ];
  });
  return new Map(placements);
}
