import type { Position } from '../findings/types.js';

/** Offsets into a file's text, whose line ends are all `\n`. The end is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** Converts between offsets and positions. */
export class Lines {
  private readonly starts: number[] = [0];

  constructor(readonly text: string) {
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) this.starts.push(at + 1);
  }

  get count(): number {
    return this.starts.length;
  }

  positionOf(offset: number): Position {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (this.starts[low] ?? 0) + 1 };
  }

  offsetOf({ line, column }: Position): number {
    const { start, end } = this.spanOf(line);
    return Math.min(start + column - 1, end);
  }

  /** Without the line's end. */
  spanOf(line: number): Span {
    const next = this.starts[line];
    return { start: this.starts[line - 1] ?? this.text.length, end: next === undefined ? this.text.length : next - 1 };
  }

  line(line: number): string {
    const { start, end } = this.spanOf(line);
    return this.text.slice(start, end);
  }
}

export function unifyLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
