import { rootsOf } from '../config/slice.js';
import type { Finding, Report } from '../findings/types.js';
import type { Project } from '../project/project.js';
import { evaluate } from '../run/evaluate.js';
import type { Session } from '../run/session.js';
import { tryEdits } from '../run/trial.js';
import { joinPath, pathMatcher } from '../text/paths.js';
import { compatibleFixes, editsOf } from './combine.js';

/** Each trial reruns the checks, so a run with many bad fixes gives up on the rest rather than crawl. */
const MAX_TRIALS = 40;

/** Runs the checks, and keeps only the fixes that end their finding and cause no other. */
export async function checkAndVerify(session: Session): Promise<Report> {
  const report = await evaluate(session);
  const mayEdit = editableIn(session.head);
  const proposed = compatibleFixes(report.findings.filter(({ fix }) => fix?.every(({ file }) => mayEdit(file))));
  const verified = new Set(await keepSound(session, proposed));
  for (const finding of report.findings) if (!verified.has(finding)) delete finding.fix;
  return report;
}

/** Fixes stay inside the repository, out of git's own files and, in a slice, inside the slice and its nav. */
export function editableIn({ files, config: { slice } }: Project): (path: string) => boolean {
  const isInSlice = slice && pathMatcher([...rootsOf(slice), slice.docs.nav_config_path ?? slice.docs.version_root]);
  return (path) =>
    joinPath(path) === path &&
    !/(^|\/)\.git(\/|$)|\\/i.test(path) &&
    ['file', 'missing'].includes(files.lookup(path).type) &&
    files.refusal(path) === undefined &&
    (isInSlice?.(path) ?? true);
}

/** Tries them all at once, which nearly always settles it, and otherwise narrows down on the bad ones. */
async function keepSound(session: Session, proposed: readonly Finding[]): Promise<Finding[]> {
  const sound: Finding[] = [];
  const batches = [proposed];
  for (let trials = 0; trials < MAX_TRIALS; trials++) {
    const batch = batches.shift();
    if (!batch?.length) break;
    // Fixes that are already accepted join the trial, since all will be applied together.
    const trial = await tryEdits(session, editsOf([...sound, ...batch]));
    const effective = batch.filter((finding) => trial.resolves(finding));
    if (effective.length === batch.length && trial.appeared.length === 0) sound.push(...batch);
    else if (effective.length < batch.length) batches.unshift(...[effective].filter((rest) => rest.length > 0));
    else if (batch.length > 1) batches.unshift(...split(batch, trial.appeared));
  }
  return sound;
}

function split(batch: readonly Finding[], appeared: readonly Finding[]): Finding[][] {
  const harmed = new Set(appeared.map(({ file }) => file));
  const suspects = new Set(batch.filter(({ fix }) => fix?.some(({ file }) => harmed.has(file))));
  if (suspects.size > 0 && suspects.size < batch.length)
    return [batch.filter((each) => !suspects.has(each)), [...suspects]];
  return [batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1)];
}
