import { fails } from '../findings/severity.js';
import type { CheckSummary, Finding, Report } from '../findings/types.js';
import { isPage } from '../pages/read.js';
import { readData } from '../repo/data-files.js';
import { compareText, unique } from '../text/collections.js';
import { comparePositions } from '../text/edits.js';
import { isWithin } from '../text/paths.js';
import { assign, atBase, pagesReadAnew } from './assignments.js';
import { idleSuppressions, unreadConfigs, unreadPages } from './housekeeping.js';
import { Inspection } from './inspection.js';
import type { Assignment, Inspected } from './inspection.js';
import { difference } from './matching.js';
import type { Sighting } from './matching.js';
import type { Session } from './session.js';
import { RUN_CHECKS } from './specs.js';
import type { Check } from './specs.js';

/** Runs the checks. The fixes in the result have not been tried yet. */
export async function evaluate(session: Session): Promise<Report> {
  const { head, change, baseCommit, options, catalog } = session;
  const checks = await catalog.select(options.only);
  const wantsOldFindings = !baseCommit || options.all === true;
  const narrowing = wantsOldFindings ? undefined : change;
  const assignments = await assign(checks, head, narrowing);
  const inspection = new Inspection({ project: head, change, purpose: 'report', wantsOldFindings, caller: options });
  const results = await inspection.run(assignments);

  const pages = head.pages.filter((page) => !narrowing || pagesReadAnew(head, narrowing).has(page));
  const judged = checks.filter(({ kind }) => change ?? !kind.dependsOnChange);
  const own = [
    ...unreadPages(inspection, head, pages),
    ...unreadConfigs(inspection, head),
    ...idleSuppressions(inspection, pages, judged, catalog),
  ];
  const sightings = [...results.values()].flatMap((result) => result.sightings).concat(own);
  if (baseCommit) {
    await markOld(session, assignments, results);
    markOldHousekeeping(session, own);
  }

  const folder = options.directory === undefined ? '' : session.repository.subfolder;
  const findings = sightings
    .map(({ finding }) => finding)
    .filter((finding) => (finding.new || wantsOldFindings) && isWithin(finding.file, folder))
    .map((finding) => (baseCommit ? finding : { ...finding, new: true }))
    .sort((a, b) => compareText(a.file, b.file) || comparePositions(a, b) || compareText(a.check, b.check));
  const notes = unique([...results.values()].flatMap(({ outcome }) => [...outcome.notes]));
  if (head.pages.length === 0) notes.push('There is no Markdown or MDX page to check.');
  return {
    version: 1,
    ...(baseCommit && { base: baseCommit }),
    checks: [...results].map(([check, result]) => summarise(session, check, result, findings)),
    findings,
    notes,
  };
}

/** The base is inspected only for the checks that found something at the head. */
async function markOld(
  { change, options }: Session,
  assignments: readonly Assignment[],
  results: ReadonlyMap<Check, Inspected>,
): Promise<void> {
  if (!change) return;
  const candidatesOf = (check: Check): Sighting[] =>
    results.get(check)?.sightings.filter(({ finding }) => finding.new) ?? [];
  const needed = assignments.filter(({ check }) => candidatesOf(check).length > 0).map((each) => atBase(each, change));
  const baseline = new Inspection({
    project: change.base,
    purpose: 'baseline',
    wantsOldFindings: false,
    caller: options,
  });
  for (const [check, { sightings }] of await baseline.run(needed)) {
    const candidates = candidatesOf(check);
    const appeared = new Set(difference(sightings, candidates, (path) => change.files.movedFrom(path)).appeared);
    for (const sighting of candidates) sighting.finding.new = appeared.has(sighting);
  }
}

/** A refused page that the change touched always counts: nobody has checked the new text. */
function markOldHousekeeping({ change }: Session, sightings: readonly Sighting[]): void {
  if (!change) return;
  for (const { finding, lineText } of sightings) {
    const before = change.files.movedFrom(finding.file) ?? finding.file;
    const wasThere =
      finding.check === RUN_CHECKS.suppressions
        ? change.base.text(before).includes(lineText)
        : isPage(before)
          ? change.base.page(before)?.syntaxError
          : readData(change.base.files, before).problem;
    finding.new = change.files.touched.has(finding.file) && (finding.rule === 'refused' || !wasThere);
  }
}

function summarise(
  { options }: Session,
  { spec }: Check,
  result: Inspected,
  findings: readonly Finding[],
): CheckSummary {
  const { outcome, suppressed } = result;
  const notCheckedReasons = [...outcome.notChecked]
    .map(([reason, count]) => ({ reason, count }))
    .sort((a, b) => b.count - a.count);
  const own = findings.filter(({ check }) => check === spec.id);
  const hasFailed = fails(own, options.failOn === 'warning' ? 'warning' : 'error');
  return {
    id: spec.id,
    status: hasFailed ? 'fail' : outcome.isSkipped ? 'skipped' : 'pass',
    checked: outcome.checked,
    notChecked: notCheckedReasons.reduce((sum, { count }) => sum + count, 0),
    notCheckedReasons,
    suppressed,
  };
}
