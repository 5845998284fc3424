import { diffArrays } from 'diff';
import type { Edit } from '../findings/types.js';
import type { Snapshot } from '../repo/snapshot.js';
import { remember } from '../text/collections.js';

/** Two versions that differ in more lines than this are taken to share none. */
const MAX_CHANGED_LINES = 4000;

/** Carries places from the files that were checked to the same text in another commit. */
export class LineMap {
  private readonly tables = new Map<string, Map<number, number>>();

  constructor(
    private readonly from: Snapshot,
    private readonly to: Snapshot,
  ) {}

  /** Undefined for a line that the other commit lacks. */
  line(file: string, line: number): number | undefined {
    if (this.from.text(file) === this.to.text(file) && this.from.isFile(file) === this.to.isFile(file)) return line;
    return remember(this.tables, file, () => this.compare(file)).get(line);
  }

  /** Undefined unless every edit finds its lines there, unchanged and together. */
  fix(edits: readonly Edit[]): Edit[] | undefined {
    const moved = edits.flatMap((edit) => this.edit(edit) ?? []);
    return moved.length === edits.length ? moved : undefined;
  }

  private edit(edit: Edit): Edit | undefined {
    const { start, end } = edit.range;
    const first = this.line(edit.file, start.line);
    if (first === undefined) return undefined;
    const shift = first - start.line;
    const last = end.column === 1 ? end.line - 1 : end.line;
    for (let line = start.line + 1; line <= last; line++) {
      if (this.line(edit.file, line) !== line + shift) return undefined;
    }
    return { ...edit, range: { start: { ...start, line: first }, end: { ...end, line: end.line + shift } } };
  }

  private compare(file: string): Map<number, number> {
    const table = new Map<number, number>();
    const [before, after] = [this.from.text(file), this.to.text(file)];
    if (before === undefined || after === undefined) return table;
    const parts = diffArrays(before.split('\n'), after.split('\n'), { maxEditLength: MAX_CHANGED_LINES }) ?? [];
    let [fromLine, toLine] = [1, 1];
    for (const { added, removed, count } of parts) {
      if (!added && !removed) for (let step = 0; step < count; step++) table.set(fromLine + step, toLine + step);
      if (!added) fromLine += count;
      if (!removed) toLine += count;
    }
    return table;
  }
}
