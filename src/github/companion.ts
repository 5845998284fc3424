// `deliver: pull-request`: one pull request with all the verified fixes, on a branch of our own.
import { InputError } from '../findings/errors.js';
import { compatibleFixes, editsOf } from '../fixes/combine.js';
import { patchOf } from '../fixes/patch.js';
import { rewritesOf } from '../fixes/rewrite.js';
import { Repository } from '../repo/repository.js';
import { DRAFT_LABEL } from '../reports/wording.js';
import { plural } from '../text/words.js';
import type { Checkout } from './checkout.js';
import { ONCE } from './client.js';
import { commitPatch, readSeal } from './fix-commit.js';
import { digest, isSameBody, keyOf, marker } from './markers.js';
import type { Fields } from './markers.js';
import { placeReport } from './placement.js';
import type { PlacedReport } from './placement.js';
import { reportBody, titleOf } from './posting.js';
import type { Posting } from './posting.js';
import { fieldsOf, widened } from './standing.js';
import type { Checked, Recheck } from './standing.js';

export const BRANCH_PREFIX = 'docs-sync/';

interface Existing {
  number: number;
  state: string;
  body: string | null;
  merged_at: string | null;
  head: { sha: string };
  fields: Fields;
}

function branchOf({ name }: Posting, target: string): string {
  return `${BRANCH_PREFIX}${target}${name ? `-${keyOf(name)}` : ''}`;
}

/** The open one, or else the latest. */
export async function findCompanion(posting: Posting, target: string): Promise<Existing | undefined> {
  const { octokit, repo } = posting.client;
  const branch = branchOf(posting, target);
  const { data } = await octokit.rest.pulls.list({ ...repo, head: `${repo.owner}:${branch}`, state: 'all' });
  const pulls = data.filter(({ head }) => head.ref === branch);
  const ours = await posting.client.ours(pulls, 'companion', keyOf(posting.name));
  const open = ours.find(({ state }) => state === 'open');
  if (!open && pulls.some(({ state }) => state === 'open'))
    throw new InputError(`someone else has an open pull request from ${branch}, so it was left alone`);
  return open ?? ours[0];
}

/** Returns the number of the pull request, if one is open afterwards. */
export async function syncCompanion(
  posting: Posting,
  target: string,
  run: Checked,
  recheck: Recheck,
): Promise<number | undefined> {
  const { docs, pullHead } = run.range;
  const existing = await findCompanion(posting, target);
  const open = existing?.state === 'open' ? existing : undefined;
  const checked = await widened(run, pullHead ? undefined : open?.fields, recheck);
  const parent = pullHead ?? docs.remoteTip(target);
  if (!parent) throw new InputError(`there is no branch ${target}`);
  const report = placeReport(checked.report, checked.session, checked.range, parent);
  const fixed = compatibleFixes(report.findings);
  if (fixed.length === 0 && !open) return undefined;

  const branch = branchOf(posting, target);
  const tip = docs.remoteTip(branch);
  const isMerged = !!existing?.merged_at && existing.head.sha === tip;
  if (tip && !isMerged && !readSeal(docs, tip))
    throw new InputError(`${branch} has commits that are not ours, so it was left alone. Merge or delete it to go on`);
  if (open && fixed.length === 0) return close(posting, open, () => tip && docs.push(branch, undefined, tip));

  const fixes = digest(
    editsOf(fixed).map(({ file, text }) => [file, text]),
    fixed.map(({ fingerprint }) => fingerprint),
  );
  if (!open && !existing?.merged_at && existing?.fields.fixes === fixes) {
    posting.log.info(`The same fixes were declined in pull request ${existing.number}, so none is opened.`);
    return undefined;
  }
  const commit = commitFixes(docs, parent, { ...report, findings: fixed });
  if (!tip || readSeal(docs, tip) !== readSeal(docs, commit)) docs.push(branch, commit, tip);

  const { octokit, repo } = posting.client;
  const body = bodyOf(posting, report, { ...fieldsOf(checked), fixes });
  if (open && !isSameBody(open.body, body))
    await octokit.rest.pulls.update({ ...repo, pull_number: open.number, body });
  if (open) return open.number;
  const title = titleOf(posting, 'Update the docs to match the code');
  return (await octokit.rest.pulls.create({ ...repo, title, body, head: branch, base: target, ...ONCE })).data.number;
}

function commitFixes(docs: Checkout, parent: string, { findings }: PlacedReport): string {
  const patch = patchOf(rewritesOf(Repository.open(docs.root).commit(parent), editsOf(findings)));
  const drafted = findings.filter((finding) => finding.drafted).length;
  const label = drafted > 0 ? ` ${plural(drafted, 'fix is', 'fixes are')} ${DRAFT_LABEL}.` : '';
  const message = `Update the docs to match the code\n\nMends ${plural(findings.length, 'finding')} of docs-sync.${label}`;
  return commitPatch(docs, parent, patch, message);
}

function bodyOf(posting: Posting, report: PlacedReport, fields: Fields): string {
  const fixed = report.findings.filter(({ fix }) => fix).length;
  const left = report.findings.length - fixed;
  const lead = [
    `This applies ${plural(fixed, 'fix', 'fixes')} that the checks pass on.${left > 0 ? ` ${plural(left, 'finding')} below ${left === 1 ? 'has' : 'have'} none.` : ''}`,
    'docs-sync rewrites this branch as the findings change, until someone else commits to it.',
  ];
  const markerLine = marker('companion', { key: keyOf(posting.name), ...fields });
  return reportBody(posting, markerLine, report, { lead, patch: undefined, fixCommand: undefined });
}

async function close({ client, name }: Posting, { number }: Existing, deleteBranch: () => void): Promise<undefined> {
  const body = `${marker('companion', { key: keyOf(name) })}\nNothing is left for docs-sync to fix.`;
  await client.octokit.rest.pulls.update({ ...client.repo, pull_number: number, body, state: 'closed' });
  deleteBranch();
  return undefined;
}
