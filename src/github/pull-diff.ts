// The diff as GitHub shows it. A comment can stand on its lines only.
import type { PlacedCause } from './placement.js';

export interface ChangedFile {
  filename: string;
  previous_filename?: string;
  /** Absent for a large or binary file, and for one that only moved. */
  patch?: string;
}

/** Without a line, the file as a whole. */
export interface Anchor {
  path: string;
  line?: number;
  side?: 'LEFT' | 'RIGHT';
  start_line?: number;
  start_side?: 'RIGHT';
}

interface Shown {
  /** The head's lines, by number. */
  right: Map<number, { text: string; hunk: number }>;
  /** The old lines, with the number that each unchanged one has at the head. */
  left: { line: number; text: string; keptAs?: number }[];
}

const HUNK_HEADER = /^@@ -(\d+)(?:,\d+)? \+(\d+)/;

export class PullDiff {
  private readonly shown = new Map<string, Shown | undefined>();
  private readonly newNames = new Map<string, string>();

  constructor(files: readonly ChangedFile[]) {
    for (const { filename, previous_filename: oldName, patch } of files) {
      this.shown.set(filename, patch ? readPatch(patch) : undefined);
      if (oldName) this.newNames.set(oldName, filename);
    }
  }

  /** The head's lines from `first` to `last`, if one hunk shows them all. */
  lines(file: string, first: number, last: number): string[] | undefined {
    const right = this.shown.get(file)?.right;
    const hunk = right?.get(first)?.hunk;
    if (!right || hunk === undefined || right.get(last)?.hunk !== hunk) return undefined;
    return Array.from({ length: last - first + 1 }, (_, step) => right.get(first + step)?.text ?? '');
  }

  anchorAt(path: string, line: number): Anchor | undefined {
    return this.lines(path, line, line) && { path, line, side: 'RIGHT' };
  }

  /** The line of a cause, or else its file, if the pull request changes that. */
  anchorOf(cause: PlacedCause): Anchor | undefined {
    const path = (cause.side === 'base' && this.newNames.get(cause.file)) || cause.file;
    if (!this.shown.has(path)) return undefined;
    return (cause.side === 'base' ? this.oldLine(path, cause) : this.anchorAt(path, cause.line)) ?? { path };
  }

  private oldLine(path: string, cause: PlacedCause): Anchor | undefined {
    const twins = this.shown.get(path)?.left.filter(({ text }) => text.trim() === cause.text?.trim()) ?? [];
    const distance = (line: number): number => Math.abs(line - cause.line);
    const [nearest] = twins.sort((a, b) => +!!a.keptAs - +!!b.keptAs || distance(a.line) - distance(b.line));
    return (
      nearest && (nearest.keptAs ? this.anchorAt(path, nearest.keptAs) : { path, line: nearest.line, side: 'LEFT' })
    );
  }
}

function readPatch(patch: string): Shown {
  const shown: Shown = { right: new Map(), left: [] };
  let [left, right, hunk] = [0, 0, 0];
  for (const row of patch.split('\n')) {
    const header = HUNK_HEADER.exec(row);
    if (header) [left, right, hunk] = [Number(header[1]), Number(header[2]), hunk + 1];
    const [sign, text] = [row[0], row.slice(1).replace(/\r$/, '')];
    if (sign === '-' || sign === ' ') shown.left.push({ line: left++, text, keptAs: sign === ' ' ? right : undefined });
    if (sign === '+' || sign === ' ') shown.right.set(right++, { text, hunk });
  }
  return shown;
}
