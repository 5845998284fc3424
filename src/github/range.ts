// Finds the commits that a run compares, and fetches them.
import { InputError } from '../findings/errors.js';
import type { CheckOptions } from '../findings/types.js';
import { findCommit } from '../repo/git.js';
import { Repository } from '../repo/repository.js';
import type { SessionOptions } from '../run/session.js';
import { Checkout } from './checkout.js';
import type { Credentials } from './checkout.js';
import type { Event } from './event.js';
import type { Log } from './log.js';

export interface Range {
  docs: Checkout;
  source?: Checkout;
  /** The checkout of the repository whose workflow this is: `docs`, unless the docs were brought in from another. */
  own?: Checkout;
  /** The option that says where the change starts: in the source, when the event is a change to that alone. */
  start: 'exactBase' | 'sourceBase';
  /** On a pull request, its head commit. What is checked out is usually its merge into the base branch. */
  pullHead?: string;
  /** With the refs replaced by ones that the checkouts now hold. */
  options: SessionOptions;
}

const EVENTS_WITH_BASE = ['pull_request', 'merge_group', 'push'];
const MEND = 'Give the job `contents: read`, or check out with `fetch-depth: 0`.';

export function findRange(event: Event, given: CheckOptions, credentials: Credentials, log: Log): Range {
  const open = (folder: string): Checkout => new Checkout(Repository.open(folder).root, credentials);
  const docs = open(given.directory ?? '.');
  const source = given.source === undefined ? undefined : open(given.source);
  const own = ownOf(event, docs, source);
  const options: SessionOptions = { ...given };
  if (source) {
    options.sourceHead &&= requireRef(source, 'source-head', options.sourceHead);
    options.sourceBase &&= requireRef(source, 'source-base', options.sourceBase);
  }
  if (given.base !== undefined) options.exactBase = requireMergeBase(docs, given.base);
  if (event.name === 'pull_request_target')
    log.warn('pull_request_target has no base here, so everything was checked. Run docs-sync on pull_request.');

  const needsBase = own === docs ? given.base === undefined : given.sourceBase === undefined;
  const base = own && needsBase && EVENTS_WITH_BASE.includes(event.name) ? baseOfEvent(event, own, log) : undefined;
  const start = base && own === source ? 'sourceBase' : 'exactBase';
  if (base) options[start] = base;
  // Docs from elsewhere are compared with themselves, so that the code does not answer for their older faults.
  if (start === 'sourceBase') options.exactBase ??= docs.head;
  return { docs, source, own, start, options, pullHead: (own && mergeOf(event, own)?.head) ?? event.pullRequest?.head };
}

function ownOf(event: Event, docs: Checkout, source: Checkout | undefined): Checkout | undefined {
  if (!isForeign(docs, event)) return docs;
  if (source && !isForeign(source, event)) return source;
  // A pull request may be checked out from its fork, and a mirror cannot be told from another repository.
  return event.pullRequest || event.payload.merge_group || !docs.project ? docs : undefined;
}

function isForeign(checkout: Checkout, { repository, commit }: Event): boolean {
  const { project } = checkout;
  if (project) return project.toLowerCase() !== repository.toLowerCase();
  return commit !== undefined && findCommit(checkout.root, commit) === undefined;
}

function baseOfEvent(event: Event, checkout: Checkout, log: Log): string | undefined {
  if (!checkout.head) {
    throw new InputError('There is no git checkout to compare. Run actions/checkout first, on a runner that has git.');
  }
  const { pullRequest, payload } = event;
  // The first parent gives exactly the change. The event's base may be older, and bring in the work of others.
  const merge = mergeOf(event, checkout);
  if (merge) return requireCommit(checkout, merge.base);

  const commit = pullRequest?.head ?? event.commit;
  if (commit && !checkout.contains(commit)) checkout.deepen();
  if (commit && !checkout.contains(commit)) {
    const fault = `The checkout does not hold ${commit.slice(0, 7)}, the commit of this ${event.name}`;
    if (event.name !== 'push')
      throw new InputError(`${fault}. Leave \`ref\` out of actions/checkout, or set \`base\`.`);
    log.warn(`${fault}, so everything was checked.`);
    return undefined;
  }
  if (pullRequest) return requireMergeBase(checkout, pullRequest.base);
  if (payload.merge_group) return requireCommit(checkout, payload.merge_group.base_sha);
  return baseOfPush(event, checkout, log);
}

/** The parents of the merge commit that GitHub made for the pull request, if that is what was checked out. */
function mergeOf({ pullRequest, commit }: Event, checkout: Checkout): { base: string; head: string } | undefined {
  if (!pullRequest) return undefined;
  const isGitHubs = commit !== undefined && commit !== pullRequest.head && checkout.contains(commit);
  const [base, head] = checkout.parentsOf(isGitHubs ? commit : 'HEAD');
  return base && head && (isGitHubs || head === pullRequest.head) ? { base, head } : undefined;
}

function baseOfPush({ payload, branch, defaultBranch }: Event, checkout: Checkout, log: Log): string | undefined {
  const before = payload.before?.replace(/^0+$/, '');
  const isSideBranch = branch !== undefined && defaultBranch !== undefined && branch !== defaultBranch;
  // A new or rebased branch answers for what it adds to the default one.
  if (isSideBranch && (!before || payload.forced)) return requireMergeBase(checkout, `origin/${defaultBranch}`);
  if (before) return requireCommit(checkout, before);
  log.notice('This push has no earlier commit to compare with, so everything was checked.');
  return undefined;
}

function requireCommit(checkout: Checkout, commit: string): string {
  if (checkout.obtain(commit)) return commit;
  throw cannotFetch(checkout, `The base commit ${commit.slice(0, 7)} could not be fetched`);
}

function requireRef(checkout: Checkout, input: string, ref: string): string {
  const name = checkout.obtainRef(ref);
  if (name !== undefined) return name;
  throw cannotFetch(checkout, `The ${input} "${ref}" is not in the checkout and could not be fetched`);
}

function requireMergeBase(checkout: Checkout, ref: string): string {
  const base = checkout.mergeBase(requireRef(checkout, 'base', ref));
  if (base) return base;
  throw cannotFetch(checkout, `No commit was found that HEAD shares with the base "${ref}"`);
}

function cannotFetch({ lastFailure }: Checkout, fault: string): InputError {
  return new InputError(`${fault}, so nothing was checked. ${MEND}${lastFailure && ` git said: ${lastFailure}`}`);
}
