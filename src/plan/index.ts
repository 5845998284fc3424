import { diffApi } from '../api/compare.js';
import { surfaceOf } from '../api/surface.js';
import type { ApiItem } from '../api/types.js';
import { placementsOf } from '../checks/missing-pages/lookup.js';
import { InputError } from '../findings/errors.js';
import type { Report } from '../findings/types.js';
import { selectFixes } from '../fixes/select.js';
import { pathOf } from '../languages/outline.js';
import type { Change } from '../project/project.js';
import { parseScope } from '../project/scope.js';
import type { Scope } from '../project/scope.js';
import type { Session } from '../run/session.js';
import { compareText, remember, unique } from '../text/collections.js';
import { pathMatcher } from '../text/paths.js';
import { withinTimeLimit } from '../text/time-limit.js';
import { changelogOf } from './changelog.js';
import { classifiedChanges } from './changes.js';
import { commitsOf } from './commits.js';
import { Places } from './places.js';
import type { Surroundings } from './places.js';
import { assumptionsOf, needsOf, pullRequestOf } from './remarks.js';
import { tasksFor } from './tasks.js';
import type { Plan } from './types.js';

export { renderPlan } from './render.js';
export type { Plan };

export function requireRange({ change }: Session): Change {
  if (change) return change;
  throw new InputError('plan needs a range: give --base REF, or --source DIR with --source-base REF.');
}

/** `report` is that of the same session, with its fixes verified. */
export async function buildPlan(session: Session, report: Report, scope: Scope = parseScope()): Promise<Plan> {
  const change = requireRange(session);
  const { head: project, options } = session;
  const settings = project.config.plan;
  const { topics, ...around } = await surroundingsOf(session, change);
  const classified = await classifiedChanges(change.source, [...settings.security_topics, ...topics]);
  const rules = { project, change, matrix: settings.matrix, scope, places: new Places(around) };
  const planned = classified.map((each) => ({ ...each, tasks: tasksFor(each, rules) }));
  const changes = planned.map(({ items, touchpoint, keywords, type, ...rest }) => rest);

  const { commits, isComplete } = commitsOf(change.source);
  const range = { ...rangeOf(session, change), commits: commits.length };
  const { fixed, remaining } = selectFixes(
    project,
    report.findings.filter((finding) => finding.new),
    scope,
  );
  const unfixed = remaining.filter(({ severity, file }) => severity !== 'notice' && scope.includes(project, file));
  const incomplete = fixed.filter(({ needsPerson }) => needsPerson !== undefined);
  const pages = new Set([...project.pages, ...change.base.pages]);
  return {
    version: 1,
    range,
    scope: scope.name,
    changes,
    filesUpdated: [...change.files.touched].filter((file) => pages.has(file)).sort(compareText),
    filesFixable: unique(fixed.flatMap(({ fix = [] }) => fix.map(({ file }) => file))).sort(compareText),
    checks: report.checks.map(({ id, status }) => ({ id, status })),
    assumptions: [...assumptionsOf(classified, isComplete), ...report.notes],
    needsPerson: needsOf(planned, [...unfixed, ...incomplete], change.source, (await diffApi(change.source)).unparsed),
    changelog: changelogOf(classified, commits, options.release),
    pullRequest: pullRequestOf(changes, range, options.release),
  };
}

function rangeOf({ head, options }: Session, { source }: Change): { base: string; head: string } {
  if (head.hasSeparateSource && options.sourceBase !== undefined) {
    return { base: options.sourceBase, head: options.sourceHead ?? 'HEAD' };
  }
  return { base: options.base ?? source.base.origin?.commit?.slice(0, 12) ?? 'HEAD', head: 'work tree' };
}

/** History pages, warnings and places for new entries are what the checks take them to be, overrides included. */
async function surroundingsOf(
  { head: project, catalog }: Session,
  change: Change,
): Promise<Surroundings & { topics: string[] }> {
  const optionsOf = async (id: string): Promise<Record<string, unknown>> =>
    (await catalog.select([id]))[0]?.options ?? {};
  const { security } = (await optionsOf('security-sections')) as { security: { topics: string[]; signs: string[] } };
  const { history_paths: history } = (await optionsOf('stale-identifiers')) as { history_paths: string[] };
  const signs = security.signs.map((sign) => new RegExp(sign, 'im'));
  const warned = new Map<string, boolean>();
  const surface = await surfaceOf(project.source);
  return {
    project,
    topics: security.topics,
    placements: await placementsOf(
      { project, change, wantsOldFindings: false },
      { options: await optionsOf('missing-pages') },
    ),
    isHistory: pathMatcher(history, { ignoreCase: true }),
    hasWarning: (page) =>
      remember(warned, page, () => withinTimeLimit(page, () => signs.some((sign) => sign.test(project.text(page))))),
    holderOf({ file, owner, module }: ApiItem) {
      const isHolder = (item: ApiItem): boolean =>
        owner ? pathOf(item) === owner : item.kind === 'module' && item.module === module && item.name !== item.package;
      return surface.itemsIn(file).find(isHolder);
    },
  };
}
