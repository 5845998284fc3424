import { FULL_PAGES, ONCE, unlessRefused } from './client.js';
import { isSameBody, keyOf, marker } from './markers.js';
import type { Fields } from './markers.js';
import type { PlacedReport } from './placement.js';
import { reportBody, warningLines } from './posting.js';
import type { PullPosting } from './posting.js';

export interface SummaryExtras {
  /** What model drafts remember. Without it, the comment keeps what it holds. */
  memory?: string;
  /** The number of the companion pull request. */
  companion?: number;
}

/** More than one only when two runs raced. */
export async function findSummaries({
  client,
  number,
  name,
}: PullPosting): Promise<{ id: number; body?: string; fields: Fields }[]> {
  const { octokit, repo } = client;
  const all = await octokit.paginate(octokit.rest.issues.listComments, {
    ...repo,
    issue_number: number,
    ...FULL_PAGES,
  });
  return client.ours(all, 'summary', keyOf(name));
}

export async function syncSummary(posting: PullPosting, report: PlacedReport, extras: SummaryExtras): Promise<void> {
  const { octokit, repo } = posting.client;
  const [existing, ...doubles] = await findSummaries(posting);
  const isClean = !report.findings.some((finding) => finding.new);
  if (isClean && !existing) return;

  const lead = isClean ? ['Everything that was reported here has been fixed.'] : [];
  if (extras.companion) lead.push(`Merge #${extras.companion} into this branch to apply the fixes.`);
  lead.push(...warningLines(posting.log));
  const fields = { key: keyOf(posting.name), memory: extras.memory ?? existing?.fields.memory };
  const body = reportBody(posting, marker('summary', fields), report, { lead });
  if (!existing) await octokit.rest.issues.createComment({ ...repo, issue_number: posting.number, body, ...ONCE });
  else if (!isSameBody(existing.body, body))
    await octokit.rest.issues.updateComment({ ...repo, comment_id: existing.id, body });
  for (const { id } of doubles) await unlessRefused(octokit.rest.issues.deleteComment({ ...repo, comment_id: id }));
}
