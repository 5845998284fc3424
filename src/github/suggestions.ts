// Turns fixes into suggestions, each of which replaces whole lines inside one hunk.
import type { Edit } from '../findings/types.js';
import { compatibleFixes, editsOf } from '../fixes/combine.js';
import { groupBy } from '../text/collections.js';
import { applyEdits, editsByFile } from '../text/edits.js';
import { Lines } from '../text/lines.js';
import type { PlacedFinding, PlacedReport } from './placement.js';
import type { PullDiff } from './pull-diff.js';

interface Stretch {
  file: string;
  first: number;
  last: number;
  findings: PlacedFinding[];
}

export interface Suggestion extends Stretch {
  /** Whole lines with their ends; '' deletes the stretch. */
  before: string;
  after: string;
}

const MAX_SUGGESTION_BYTES = 30_000;

/** Only a whole fix is suggested, so that each click ends its findings. */
export function suggestionsFor(findings: readonly PlacedFinding[], report: PlacedReport, diff: PullDiff): Suggestion[] {
  const compatible = new Set(compatibleFixes(findings));
  const stretches = findings.flatMap((finding) => (compatible.has(finding) && stretchOf(finding, diff)) || []);
  const texts = new Map(report.texts.map(({ file, text }) => [file, text]));
  return [...groupBy(stretches, ({ file }) => file)].flatMap(([file, ofFile]) => {
    const lines = new Lines(texts.get(file) ?? '');
    return mergeOverlaps(ofFile).flatMap((stretch) => suggest(stretch, lines, diff) ?? []);
  });
}

function stretchOf(finding: PlacedFinding, diff: PullDiff): Stretch | undefined {
  const { fix = [] } = finding;
  const file = fix[0]?.file;
  if (file === undefined || fix.some((edit) => edit.file !== file)) return undefined;
  const lines = fix.flatMap((edit) => linesOf(edit, diff)).sort((a, b) => a - b);
  const [first = 0, last = 0] = [lines[0], lines.at(-1)];
  return diff.lines(file, first, last) && { file, first, last, findings: [finding] };
}

function linesOf({ file, range: { start, end }, text }: Edit, diff: PullDiff): number[] {
  const leavesLastLine = end.column === 1 && (text.endsWith('\n') || (text === '' && start.column === 1));
  if (!leavesLastLine) return [start.line, end.line];
  if (start.line < end.line) return [start.line, end.line - 1];
  // New lines can be hung on the line after them, or on the one before.
  return [diff.anchorAt(file, start.line) ? start.line : start.line - 1];
}

function mergeOverlaps(stretches: readonly Stretch[]): Stretch[] {
  const merged: Stretch[] = [];
  for (const stretch of stretches.toSorted((a, b) => a.first - b.first)) {
    const previous = merged.at(-1);
    if (!previous || stretch.first > previous.last) merged.push(stretch);
    else {
      previous.last = Math.max(previous.last, stretch.last);
      previous.findings.push(...stretch.findings);
    }
  }
  return merged;
}

function suggest(stretch: Stretch, lines: Lines, diff: PullDiff): Suggestion | undefined {
  const { file, first, last, findings } = stretch;
  const shown = diff.lines(file, first, last);
  // GitHub would damage a line that it reads otherwise than we do: one in another encoding, or with a byte-order mark.
  if (!shown?.every((text, step) => text === lines.line(first + step))) return undefined;
  const edits = (editsByFile(editsOf(findings)).get(file) ?? []).map(({ range: { start, end }, text }) => ({
    file,
    range: { start: { ...start, line: start.line - first + 1 }, end: { ...end, line: end.line - first + 1 } },
    text,
  }));
  const before = `${shown.join('\n')}\n`;
  const after = applyEdits(before, edits);
  // A suggestion cannot join its last line to the next, and one of a single empty line cannot be told from a deletion.
  const isWholeLines = after === '' || (after.endsWith('\n') && after !== '\n');
  const isExpressible = isWholeLines && after !== before && Buffer.byteLength(after) <= MAX_SUGGESTION_BYTES;
  return isExpressible ? { ...stretch, before, after } : undefined;
}
