import { diffArrays } from 'diff';
import type { Edit } from '../findings/types.js';
import type { Lines } from '../text/lines.js';
import { Rejection } from './task.js';

/** Lines that differ between a page and its draft. */
export interface Hunk {
  /** The first removed line or, when none is, the one that the new lines go before. */
  line: number;
  /** The same place in the draft. */
  newLine: number;
  removed: string[];
  added: string[];
}

const MAX_CHANGED_LINES = 2000;

export function hunksBetween(before: string, after: string): Hunk[] {
  const split = (text: string): string[] => (text === '' ? [] : text.replace(/\n$/, '').split('\n'));
  const parts = diffArrays(split(before), split(after), { maxEditLength: MAX_CHANGED_LINES });
  if (!parts) throw new Rejection(`it changes more than ${MAX_CHANGED_LINES} lines`);
  const hunks: Hunk[] = [];
  let [line, newLine] = [1, 1];
  let open: Hunk | undefined;
  for (const { added, removed, value } of parts) {
    if (!added && !removed) open = undefined;
    else {
      if (!open) hunks.push((open = { line, newLine, removed: [], added: [] }));
      open[added ? 'added' : 'removed'].push(...value);
    }
    if (!added) line += value.length;
    if (!removed) newLine += value.length;
  }
  return joinedOverBlanks(hunks, split(before)).map(trimmed);
}

/** Any blank line matches any other, which would push half of a rewritten passage out of its place. */
function joinedOverBlanks(hunks: readonly Hunk[], before: readonly string[]): Hunk[] {
  const joined: Hunk[] = [];
  for (const hunk of hunks) {
    const last = joined.at(-1);
    const gap = last ? before.slice(last.line + last.removed.length - 1, hunk.line - 1) : [];
    if (last && last.removed.length + hunk.removed.length > 0 && gap.every((row) => row.trim() === '')) {
      last.removed.push(...gap, ...hunk.removed);
      last.added.push(...gap, ...hunk.added);
    } else joined.push(hunk);
  }
  return joined;
}

function trimmed({ line, newLine, removed, added }: Hunk): Hunk {
  const shortest = Math.min(removed.length, added.length);
  let [lead, trail] = [0, 0];
  while (lead < shortest && removed[lead] === added[lead]) lead++;
  while (lead + trail < shortest && removed.at(-1 - trail) === added.at(-1 - trail)) trail++;
  const middle = (rows: string[]): string[] => rows.slice(lead, rows.length - trail);
  return { line: line + lead, newLine: newLine + lead, removed: middle(removed), added: middle(added) };
}

export function editOf({ line, removed, added }: Hunk, file: string, lines: Lines): Edit {
  const edit = (start: number, end: number, text: string): Edit => ({
    file,
    range: { start: lines.positionOf(start), end: lines.positionOf(end) },
    text,
  });
  const { start } = lines.spanOf(line);
  const next = line + removed.length;
  if (removed.length > 0 && added.length > 0) return edit(start, lines.spanOf(next - 1).end, added.join('\n'));
  const { length } = lines.text;
  // Past a last line that has no line end, each line brings its own before it.
  if (next > lines.count && length > 0)
    return edit(removed.length > 0 ? Math.max(0, start - 1) : length, length, added.map((row) => `\n${row}`).join(''));
  return edit(start, lines.spanOf(next).start, added.map((row) => `${row}\n`).join(''));
}
