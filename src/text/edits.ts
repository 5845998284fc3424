import type { Edit, Position } from '../findings/types.js';
import { groupBy } from './collections.js';
import { unifyLineEnds } from './lines.js';

export function comparePositions(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}

function keyOf({ file, range, text }: Edit): string {
  return JSON.stringify([file, range.start.line, range.start.column, range.end.line, range.end.column, text]);
}

/** Equal edits and insertions at one point can be combined; edits that claim the same characters cannot. */
export function conflict(a: Edit, b: Edit): boolean {
  if (a.file !== b.file) return false;
  const overlap = comparePositions(a.range.start, b.range.end) < 0 && comparePositions(b.range.start, a.range.end) < 0;
  return overlap && keyOf(a) !== keyOf(b);
}

/** Several findings may share an edit; it stands once here. */
export function editsByFile(edits: readonly Edit[]): Map<string, Edit[]> {
  return groupBy(new Map(edits.map((edit) => [keyOf(edit), edit])).values(), (edit) => edit.file);
}

/** Applies one file's edits, which must not conflict. Existing line ends stay, and new ones follow their line's. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const ends = [...text.matchAll(/\r\n?|\n/g)];
  const offsetOf = ({ line, column }: Position): number => {
    const previous = ends[line - 2];
    const start = line === 1 ? 0 : previous ? previous.index + previous[0].length : text.length;
    return Math.min(start + column - 1, ends[line - 1]?.index ?? text.length);
  };
  const ordered = edits.toSorted(
    (a, b) => comparePositions(a.range.start, b.range.start) || comparePositions(a.range.end, b.range.end),
  );
  let result = '';
  let copiedTo = 0;
  for (const { range, text: replacement } of ordered) {
    const lineEnd = (ends[range.start.line - 1] ?? ends.at(-1))?.[0] ?? '\n';
    result += text.slice(copiedTo, offsetOf(range.start)) + unifyLineEnds(replacement).replaceAll('\n', lineEnd);
    copiedTo = Math.max(copiedTo, offsetOf(range.end));
  }
  return result + text.slice(copiedTo);
}
