import { numbersIn } from '../context/excerpt.js';
import type { Hunk } from '../hunks.js';
import { describeRanges, holds, Rejection } from '../task.js';
import type { Task } from '../task.js';
import { textOn } from './subject.js';

/** Characters that a correction may add for each finding, beyond what it replaces. */
const ROOM_TO_GROW = 500;

export function guardRanges({ kind, editable, findings }: Task, hunks: readonly Hunk[]): void {
  const isEditable = (line: number): boolean => editable.some((range) => holds(range, line));
  // A deleted paragraph takes a blank line along.
  const isBeside = (line: number): boolean => isEditable(line - 1) || isEditable(line) || isEditable(line + 1);
  for (const { line, removed } of kind === 'create' ? [] : hunks) {
    if (kind === 'add' && removed.length > 0)
      throw new Rejection(`it changes line ${line}, and existing lines must stay as they are`);
    const stray =
      removed.length === 0
        ? [line].find(() => !isEditable(line - 1) && !isEditable(line) && kind !== 'add')
        : numbersIn({ first: line, last: line + removed.length - 1 }).find(
            (each) => !(removed[each - line]?.trim() === '' ? isBeside(each) : isEditable(each)),
          );
    if (stray !== undefined)
      throw new Rejection(`it changes line ${stray}, and may change only lines ${describeRanges(editable)}`);
  }
  const growth = textOn('added', hunks).length - textOn('removed', hunks).length;
  if (kind === 'correct' && growth > ROOM_TO_GROW * findings.length)
    throw new Rejection('it adds much more text than a correction needs');
}
