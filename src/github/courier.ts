// Reporting never changes the verdict: whatever goes wrong in one channel becomes a warning, and the next is tried.
import { messageOf } from '../findings/errors.js';
import { truncate } from '../text/words.js';
import { failureOf } from './client.js';
import type { Log } from './log.js';
import type { PlacedReport } from './placement.js';
import type { PullPosting } from './posting.js';
import { syncReview } from './review.js';
import { syncSummary } from './summary-comment.js';
import type { SummaryExtras } from './summary-comment.js';

export interface Channel {
  what: string;
  /** Says that the token may not do this. */
  onRefusal(): void;
}

const FALLBACK = 'The annotations and the job summary have the findings.';

export class Courier {
  hasFailed = false;
  /** Set once going on would be wrong: GitHub has asked for a pause, or the pull request has moved on. */
  private isHalted = false;

  constructor(private readonly log: Log) {}

  /** `send` must look at what is there before it writes, as it is run again after a write ends in a server error. */
  async attempt<Result>(channel: Channel, send: () => Promise<Result>): Promise<Result | undefined> {
    if (this.isHalted) return undefined;
    try {
      return await send().catch((error: unknown) => {
        const method = (error as { request?: { method?: string } }).request?.method;
        if (failureOf(error) === 'server' && method === 'POST') return send();
        throw error;
      });
    } catch (error) {
      const failure = failureOf(error);
      this.hasFailed = true;
      this.isHalted ||= failure === 'rate-limit';
      if (failure === 'permission') channel.onRefusal();
      else this.log.warn(`Could not post ${channel.what}: ${truncate(messageOf(error), 400)}. ${FALLBACK}`);
      return undefined;
    }
  }

  /** As `attempt`, but only while the pull request is open and still at the head that was checked. */
  attemptOnPull<Result>(
    posting: PullPosting,
    channel: Channel,
    send: () => Promise<Result>,
  ): Promise<Result | undefined> {
    const { client, number, head } = posting;
    return this.attempt(channel, async () => {
      const { data } = await client.octokit.rest.pulls.get({ ...client.repo, pull_number: number });
      if (data.head.sha === head && data.state !== 'closed') return send();
      this.isHalted = true;
      this.log.info(
        `The pull request ${data.state === 'closed' ? 'is closed' : 'has a newer head'}, so nothing is posted.`,
      );
      return undefined;
    });
  }

  async comment(posting: PullPosting, report: PlacedReport, extras: SummaryExtras = {}): Promise<void> {
    let isRefused = false;
    const onRefusal = (): void => void (isRefused = true);
    await this.attemptOnPull(posting, { what: 'the review', onRefusal }, () => syncReview(posting, report));
    await this.attemptOnPull(posting, { what: 'the summary comment', onRefusal }, () =>
      syncSummary(posting, report, extras),
    );
    if (!isRefused || !report.findings.some((finding) => finding.new)) return;
    const isExpected = posting.event.pullRequest?.isFork || process.env.GITHUB_ACTOR === 'dependabot[bot]';
    if (isExpected) this.log.notice(`This pull request gets a read-only token, so no comment was posted. ${FALLBACK}`);
    else
      this.log.warn(
        `The token may not comment. Give the job \`pull-requests: write\`, or set \`deliver: none\`. ${FALLBACK}`,
      );
  }
}
