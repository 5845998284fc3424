// On `workflow_run`: posts what a run with a read-only token could not. It needs no checkout, and runs no check.
import { InputError } from '../findings/errors.js';
import { fixCommandFor } from '../reports/surroundings.js';
import { Client, FULL_PAGES } from './client.js';
import { Courier } from './courier.js';
import type { Event } from './event.js';
import { findHandovers, HANDOVER_FILE, readHandover } from './handover.js';
import type { Log } from './log.js';

/** Bounds what a fork can have us post, and read. */
const MAX_REPORTS_WITH_FINDINGS = 10;
const MAX_HANDOVERS = 256;

interface Pull {
  number: number;
  base: { ref: string };
}

export async function relay(location: string, token: string | undefined, event: Event, log: Log): Promise<void> {
  const run = event.payload.workflow_run;
  if (event.name !== 'workflow_run' || !run) throw new InputError('handover is for the workflow_run event only.');
  if (!token) throw new InputError('handover needs github-token.');
  if (run.event !== 'pull_request')
    return log.info('That run was not for a pull request, so there is nothing to post.');
  const files = findHandovers(location).slice(0, MAX_HANDOVERS);
  if (files.length === 0)
    throw new InputError(`holds no ${HANDOVER_FILE}. Upload the \`handover\` output in the first workflow.`, {
      file: location,
    });

  const [client, courier] = [new Client(token, event.repository), new Courier(log)];
  const onRefusal = (): void => log.warn('The token may not list pull requests. Give the job `pull-requests: write`.');
  const pulls = await courier.attempt({ what: 'the review', onRefusal }, () => pullsOf(client, run));
  if (!pulls) return;
  let posted = 0;
  for (const file of files) {
    const { name, head, baseBranch, isPosted, options, report } = readHandover(file);
    if (head !== run.head_sha) throw new InputError('is about another commit than the run that made it', { file });
    const pull = pulls.find(({ base }) => base.ref === baseBranch);
    if (!pull) log.info('No open pull request has that commit as its head, so nothing is posted.');
    if (!pull || isPosted) continue;
    if (report.findings.some((finding) => finding.new) && ++posted > MAX_REPORTS_WITH_FINDINGS) {
      return log.warn(`Only the first ${MAX_REPORTS_WITH_FINDINGS} reports with findings were posted.`);
    }
    const fixCommand = fixCommandFor({ ...options, base: `origin/${pull.base.ref}` });
    const source = {
      ...event,
      runUrl: run.id ? `${event.serverUrl}/${event.repository}/actions/runs/${run.id}` : undefined,
    };
    await courier.comment({ client, event: source, log, name, fixCommand, number: pull.number, head }, report);
  }
}

/** The event lists no pull requests for a fork, so they are found by what GitHub itself says of the run. */
async function pullsOf({ octokit, repo }: Client, run: NonNullable<Event['payload']['workflow_run']>): Promise<Pull[]> {
  const fork = run.head_repository?.full_name;
  if (!fork) return [];
  const head = `${fork.split('/')[0]}:${run.head_branch}`;
  const pulls = await octokit.paginate(octokit.rest.pulls.list, { ...repo, state: 'open', head, ...FULL_PAGES });
  return pulls.filter((pull) => pull.head.sha === run.head_sha && pull.head.repo?.full_name === fork);
}
