// `deliver: issue`: one issue that lists what is wrong on the default branch, and is closed when nothing is.
import { auditOf } from './appendices.js';
import { FULL_PAGES, ONCE } from './client.js';
import { digest, isSameBody, keyOf, marker } from './markers.js';
import type { Fields } from './markers.js';
import { placeReport } from './placement.js';
import { reportBody, titleOf } from './posting.js';
import type { Posting } from './posting.js';
import { fieldsOf, widened } from './standing.js';
import type { Checked, Recheck } from './standing.js';

interface Existing {
  number: number;
  state: string;
  body?: string | null;
  fields: Fields;
}

/** The open one, or else the latest. */
export async function findIssue({ client, name }: Posting): Promise<Existing | undefined> {
  const { octokit, repo } = client;
  const creator = await client.login();
  for (const state of ['open', 'closed'] as const) {
    const pages = octokit.paginate.iterator(octokit.rest.issues.listForRepo, {
      ...repo,
      creator,
      state,
      ...FULL_PAGES,
    });
    for await (const { data } of pages) {
      const [issue] = await client.ours(data, 'issue', keyOf(name));
      if (issue) return issue;
    }
  }
  return undefined;
}

export async function syncIssue(posting: Posting, run: Checked, recheck: Recheck): Promise<void> {
  const { octokit, repo } = posting.client;
  const key = keyOf(posting.name);
  const existing = await findIssue(posting);
  const open = existing?.state === 'open' ? existing : undefined;
  const checked = await widened(run, open?.fields, recheck);
  const report = placeReport(checked.report, checked.session, checked.range);
  const faults = report.findings.filter(({ severity }) => severity !== 'notice');
  if (faults.length === 0) {
    const body = `${marker('issue', { key })}\nEverything that was reported here has been fixed.`;
    if (open) await octokit.rest.issues.update({ ...repo, issue_number: open.number, body, state: 'closed' });
    return;
  }

  const findings = digest(faults.map(({ fingerprint }) => fingerprint));
  const appendix = await posting.log.attempt('audit the docs', () => auditOf(checked));
  const body = reportBody(posting, marker('issue', { key, ...fieldsOf(checked), findings }), report, { appendix });
  if (!existing) {
    await octokit.rest.issues.create({ ...repo, title: titleOf(posting, 'The docs need an update'), body, ...ONCE });
  } else if (!open && existing.fields.findings === findings) {
    posting.log.info(`Issue ${existing.number} was closed with the same findings, so it stays closed.`);
  } else if (!isSameBody(existing.body, body)) {
    await octokit.rest.issues.update({ ...repo, issue_number: existing.number, body, state: 'open' });
  }
}
