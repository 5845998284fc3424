// Chooses the channels that an event calls for. This is the first module that needs the API, and is loaded only then.
import { Client } from './client.js';
import { BRANCH_PREFIX, findCompanion, syncCompanion } from './companion.js';
import { Courier } from './courier.js';
import type { Channel } from './courier.js';
import type { PlacedReport } from './placement.js';
import type { Posting, PullPosting } from './posting.js';
import type { Range } from './range.js';
import type { Deliverable } from './settings.js';
import type { Checked, Recheck } from './standing.js';
import { findSummaries } from './summary-comment.js';
import { findIssue, syncIssue } from './tracking-issue.js';

export class Delivery {
  private readonly courier: Courier;
  private readonly posting: Posting;
  private readonly pull?: PullPosting;

  constructor(
    context: Omit<Posting, 'client'>,
    private readonly token: string,
    private readonly wanted: ReadonlySet<Deliverable>,
    private readonly range: Range,
  ) {
    const { pullRequest, repository } = context.event;
    this.courier = new Courier(context.log);
    this.posting = { ...context, client: new Client(token, repository) };
    this.pull = pullRequest && {
      ...this.posting,
      number: pullRequest.number,
      head: range.pullHead ?? pullRequest.head,
    };
  }

  /** What model drafts stored with the last post. Losing it costs requests, and nothing else. */
  async recall(): Promise<string | undefined> {
    const find = async (): Promise<{ fields: { memory?: string } } | undefined> => {
      if (this.pull) return (await findSummaries(this.pull))[0];
      const companion = this.wanted.has('pull-request') && this.companionPlace();
      if (companion) return findCompanion(companion.posting, companion.target);
      return this.wanted.has('issue') ? findIssue(this.posting) : undefined;
    };
    return (await find().catch(() => undefined))?.fields.memory;
  }

  /** Returns whether all went well. */
  async send(checked: Checked, report: PlacedReport, recheck: Recheck): Promise<boolean> {
    if (this.pull) await this.sendToPull(this.pull, checked, report, recheck);
    else await this.sendToBranch(checked, recheck);
    return !this.courier.hasFailed;
  }

  private async sendToPull(pull: PullPosting, checked: Checked, report: PlacedReport, recheck: Recheck): Promise<void> {
    const place = this.wanted.has('pull-request') && this.companionPlace();
    const companion = place
      ? await this.courier.attemptOnPull(pull, this.companionChannel(), () =>
          syncCompanion(place.posting, place.target, checked, recheck),
        )
      : undefined;
    await this.courier.comment(pull, report, { memory: checked.memory, companion });
  }

  private async sendToBranch(checked: Checked, recheck: Recheck): Promise<void> {
    const { posting, courier, wanted } = this;
    const { branch, defaultBranch } = posting.event;
    const unlessSuperseded = (send: () => Promise<unknown>) => async (): Promise<void> => {
      if (this.isSuperseded()) posting.log.info('The branch has a newer push, so nothing is posted.');
      else await send();
    };
    const place = wanted.has('pull-request') && this.companionPlace();
    if (place) {
      await courier.attempt(
        this.companionChannel(),
        unlessSuperseded(() => syncCompanion(place.posting, place.target, checked, recheck)),
      );
    }
    if (!wanted.has('issue')) return;
    if (branch && defaultBranch && branch !== defaultBranch) {
      return posting.log.notice(`The tracking issue is about ${defaultBranch}, so this run leaves it alone.`);
    }
    await courier.attempt(
      this.channel('the tracking issue', '`issues: write`'),
      unlessSuperseded(() => syncIssue(posting, checked, recheck)),
    );
  }

  private isSuperseded(): boolean {
    const { name, branch, commit } = this.posting.event;
    const { own } = this.range;
    return name === 'push' && !!branch && !!own && ![commit, own.head].includes(own.remoteTip(branch));
  }

  /** The repository and the branch that the fixes are for. */
  private companionPlace(): { posting: Posting; target: string } | undefined {
    const { posting, range } = this;
    const { pullRequest, branch, defaultBranch, repository } = posting.event;
    const isElsewhere = range.own !== range.docs;
    if (pullRequest && (pullRequest.isFork || isElsewhere)) {
      posting.log.info('The docs are not on a branch of this repository, so no companion pull request is opened.');
      return undefined;
    }
    const target =
      pullRequest?.headBranch ?? range.docs.branch ?? (isElsewhere ? undefined : (branch ?? defaultBranch));
    const project = isElsewhere ? range.docs.project : repository;
    if (!target || !project) {
      posting.log.warn(
        'No companion pull request was opened, as the docs are not checked out from a branch on this GitHub.',
      );
      return undefined;
    }
    if (target.startsWith(BRANCH_PREFIX)) return undefined;
    // Several repositories may keep a pull request each in one docs repository.
    const elsewhere = (): Posting => ({
      ...posting,
      client: new Client(this.token, project),
      name: `${repository} ${posting.name}`.trim(),
    });
    return { target, posting: isElsewhere ? elsewhere() : posting };
  }

  private companionChannel(): Channel {
    const needs =
      '`contents: write`, `pull-requests: write`, and the repository setting that lets Actions create pull requests';
    return this.channel('the companion pull request', needs);
  }

  private channel(what: string, needs: string): Channel {
    return { what, onRefusal: () => this.posting.log.warn(`The token may not post ${what}. That needs ${needs}.`) };
  }
}
