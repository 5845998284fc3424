// Decides which comments a review should hold.
import { bySeverity, describeFinding, findingRow, fitting } from '../reports/markdown.js';
import type { Linker } from '../reports/markdown.js';
import { groupBy, unique } from '../text/collections.js';
import { markdownFence } from '../text/markdown.js';
import { plural } from '../text/words.js';
import { digest } from './markers.js';
import { patchText } from './placement.js';
import type { PlacedFinding, PlacedReport } from './placement.js';
import type { Anchor, PullDiff } from './pull-diff.js';
import { suggestionsFor } from './suggestions.js';
import type { Suggestion } from './suggestions.js';

export interface ReviewComment {
  /** Stays the same from push to push, while the comment is about the same thing. */
  id: string;
  anchor: Anchor;
  findings: PlacedFinding[];
  /** Called for the comments that are within the cap only. */
  text(): string;
}

const LIST_BYTES = 15_000;
const DIFF_BYTES = 40_000;

/** The gravest first. */
export function reviewCommentsFor(report: PlacedReport, head: string, diff: PullDiff, linkTo: Linker): ReviewComment[] {
  const findings = report.findings.filter((finding) => finding.new).sort(bySeverity);
  const suggestions = suggestionsFor(
    findings.filter(({ project }) => project === undefined),
    report,
    diff,
  );
  const suggested = new Set(suggestions.flatMap((suggestion) => suggestion.findings));
  const anchored = findings.flatMap((finding) => {
    const anchor = !suggested.has(finding) && anchorOf(finding, head, diff);
    return anchor ? { finding, anchor } : [];
  });
  const lists = [...groupBy(anchored, ({ anchor }) => JSON.stringify(anchor)).values()].flatMap((group) => {
    const listed = group.map(({ finding }) => finding);
    return group.slice(0, 1).map(({ anchor }) => listComment(anchor, listed, report, diff, linkTo));
  });
  const ranks = new Map(findings.map((finding, index) => [finding, index]));
  const rankOf = (comment: ReviewComment): number =>
    comment.findings.reduce((best, finding) => Math.min(best, ranks.get(finding) ?? best), Infinity);
  return numberTwins([...lists, ...suggestions.map(suggestionComment)]).sort((a, b) => rankOf(a) - rankOf(b));
}

/** A finding with no cause and no fix is left to its annotation, which stands on the same line. */
function anchorOf(finding: PlacedFinding, head: string, diff: PullDiff): Anchor | undefined {
  const { cause, fix, project, commit, file, line } = finding;
  const isCauseHere = cause && cause.project === undefined && (cause.side === 'base' || cause.commit === head);
  const atCause = isCauseHere ? diff.anchorOf(cause) : undefined;
  return atCause ?? (fix && project === undefined && commit === head ? diff.anchorAt(file, line) : undefined);
}

function suggestionComment({ file, first, last, before, after, findings }: Suggestion): ReviewComment {
  const range = first < last ? ({ start_line: first, start_side: 'RIGHT' } as const) : {};
  const fence = after === '' ? '```suggestion\n```' : markdownFence(after, 'suggestion');
  // Drafted findings lead, so that the label is never among the lines that are cut.
  const reasons = unique(findings.toSorted((a, b) => +!!b.drafted - +!!a.drafted).map(describeFinding));
  return {
    id: digest(file, before, after),
    anchor: { path: file, ...range, line: last, side: 'RIGHT' },
    findings,
    text: () => [...fitting(reasons, LIST_BYTES), fence].join('\n\n'),
  };
}

function listComment(
  anchor: Anchor,
  findings: PlacedFinding[],
  report: PlacedReport,
  diff: PullDiff,
  linkTo: Linker,
): ReviewComment {
  const { path, line, side } = anchor;
  const lineText = line && side === 'RIGHT' ? diff.lines(path, line, line) : line && findings[0]?.cause?.text;
  const text = (): string => {
    const rows = fitting(
      findings.map((finding) => findingRow(finding, linkTo)),
      LIST_BYTES,
    );
    const patch = patchText(report, findings.slice(0, rows.length));
    const fence = patch && markdownFence(patch, 'diff');
    const pages = plural(unique(findings.map(({ file }) => file)).length, 'file');
    return [
      `This change calls for an update to the docs, in ${pages}:`,
      rows.join('\n'),
      rows.length < findings.length && `The summary has ${findings.length - rows.length} more.`,
      fence && Buffer.byteLength(fence) <= DIFF_BYTES && `To mend that, apply:\n\n${fence}`,
    ]
      .filter(Boolean)
      .join('\n\n');
  };
  return { id: digest(path, side, lineText), anchor, findings, text };
}

/** Equal lines of one file would share an id. */
function numberTwins(comments: readonly ReviewComment[]): ReviewComment[] {
  return [...groupBy(comments, ({ id }) => id).values()].flatMap((twins) =>
    twins.map((comment, index) => (index === 0 ? comment : { ...comment, id: `${comment.id}.${index}` })),
  );
}
