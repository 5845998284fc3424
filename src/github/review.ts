// Brings our review comments in line with a report. Run twice, it changes nothing the second time.
import { messageOf } from '../findings/errors.js';
import { describeCounts } from '../reports/wording.js';
import { markdownCode } from '../text/markdown.js';
import { plural } from '../text/words.js';
import { failureOf, FULL_PAGES, ONCE, unlessRefused } from './client.js';
import { isSameBody, keyOf, marker } from './markers.js';
import { linkerFor } from './placement.js';
import type { PlacedReport } from './placement.js';
import type { PullPosting } from './posting.js';
import { PullDiff } from './pull-diff.js';
import { reviewCommentsFor } from './review-comments.js';
import type { ReviewComment } from './review-comments.js';

const MAX_COMMENTS = 20;
/** A review cannot carry a comment on a whole file, so each of those is a notification of its own. */
const MAX_FILE_COMMENTS = 3;
const MAX_REFUSALS = 3;

interface Posted {
  id: number;
  body: string;
  line?: number | null;
  subject_type?: string;
}

export async function syncReview(posting: PullPosting, report: PlacedReport): Promise<void> {
  const { octokit, repo } = posting.client;
  const pull = { ...repo, pull_number: posting.number, ...FULL_PAGES };
  const all = await octokit.paginate(octokit.rest.pulls.listReviewComments, pull);
  const threads = all.filter((comment) => !comment.in_reply_to_id);
  const ours = await posting.client.ours(threads, 'comment', keyOf(posting.name));
  const hasFindings = report.findings.some((finding) => finding.new);
  const diff = new PullDiff(hasFindings ? await octokit.paginate(octokit.rest.pulls.listFiles, pull) : []);
  const standing = new Map(
    ours.filter((comment) => !isOutdated(comment)).map((comment) => [comment.fields.id, comment]),
  );
  const wanted = capped(reviewCommentsFor(report, posting.head, diff, linkerFor(posting.event)), standing);

  const kept = new Set(wanted.map(({ id }) => standing.get(id)));
  const answered = new Set(all.map((comment) => comment.in_reply_to_id));
  for (const { id } of ours.filter((comment) => !kept.has(comment) && !answered.has(comment.id))) {
    await unlessRefused(octokit.rest.pulls.deleteReviewComment({ ...repo, comment_id: id }));
  }
  for (const comment of wanted) await refresh(posting, comment, standing.get(comment.id));
  await post(
    posting,
    wanted.filter(({ id }) => !standing.has(id)),
    report,
  );
}

function isOutdated({ line, subject_type: subject }: Posted): boolean {
  return line === null && subject !== 'file';
}

/** Comments that stand already keep their place, so that a later push does not shuffle them. */
function capped(comments: readonly ReviewComment[], standing: ReadonlyMap<unknown, Posted>): ReviewComment[] {
  let onFiles = 0;
  return comments
    .toSorted((a, b) => +standing.has(b.id) - +standing.has(a.id))
    .filter(({ anchor }) => anchor.line !== undefined || ++onFiles <= MAX_FILE_COMMENTS)
    .slice(0, MAX_COMMENTS);
}

function bodyOf({ name }: PullPosting, { id, text }: ReviewComment): string {
  return `${marker('comment', { key: keyOf(name), id })}\n${text()}`;
}

async function refresh(posting: PullPosting, comment: ReviewComment, posted: Posted | undefined): Promise<void> {
  if (!posted) return;
  const { octokit, repo } = posting.client;
  const body = bodyOf(posting, comment);
  // A link into an earlier commit is still good.
  const timeless = (text: string): string => text.replace(/\/blob\/[0-9a-f]+\//g, '/');
  if (isSameBody(timeless(posted.body), timeless(body))) return;
  await octokit.rest.pulls.updateReviewComment({ ...repo, comment_id: posted.id, body });
}

async function post(posting: PullPosting, comments: ReviewComment[], report: PlacedReport): Promise<void> {
  const { client, number, head, name, log } = posting;
  const { pulls } = client.octokit.rest;
  const pull = { ...client.repo, pull_number: number, commit_id: head, ...ONCE };
  const onLines = comments.filter(({ anchor }) => anchor.line !== undefined);
  const title = `docs-sync${name ? ` (${markdownCode(name)})` : ''} found ${describeCounts(report.findings)}`;
  const review = (): Promise<unknown> =>
    pulls.createReview({
      ...pull,
      event: 'COMMENT',
      body: `${marker('review', { key: keyOf(name) })}\n${title} at ${head.slice(0, 7)}. Its summary comment has the whole report.`,
      comments: onLines.map((comment) => ({ ...comment.anchor, body: bodyOf(posting, comment) })),
    });
  const reviewRefusal = onLines.length > 0 ? await refusalOf(review()) : undefined;

  // GitHub refuses a whole review for one bad comment, and does not say which. So each is then tried alone.
  const singles = reviewRefusal ? comments : comments.filter((comment) => !onLines.includes(comment));
  let [refusal, refused, posted] = [reviewRefusal, 0, 0];
  for (const comment of singles) {
    if (refused === MAX_REFUSALS) break;
    const subject = comment.anchor.line === undefined ? ({ subject_type: 'file' } as const) : {};
    const reason = await refusalOf(
      pulls.createReviewComment({ ...pull, ...comment.anchor, ...subject, body: bodyOf(posting, comment) }),
    );
    if (reason) [refusal, refused] = [reason, refused + 1];
    else posted += 1;
  }
  if (posted < singles.length)
    log.warn(`GitHub refused ${plural(singles.length - posted, 'review comment')}, so see the summary: ${refusal}`);
}

async function refusalOf(request: Promise<unknown>): Promise<string | undefined> {
  try {
    await request;
    return undefined;
  } catch (error) {
    if (failureOf(error) === 'invalid') return messageOf(error);
    throw error;
  }
}
