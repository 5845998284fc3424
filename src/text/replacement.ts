import type { Edit } from '../findings/types.js';
import type { Lines, Span } from './lines.js';

/** An edit by offsets, as checks write them. One to a file that does not exist creates it. */
export interface Replacement {
  file: string;
  span: Span;
  text: string;
}

export function insertion(file: string, offset: number, text: string): Replacement {
  return { file, span: { start: offset, end: offset }, text };
}

/** Leaves out the lines that the old and new text share at either end, so that a fix touches only what it must. */
export function toEdit({ file, span, text }: Replacement, lines: Lines): Edit {
  const old = lines.text.slice(span.start, span.end);
  let [lead, trail] = [0, 0];
  if (old.includes('\n')) {
    const shortest = Math.min(old.length, text.length);
    while (lead < shortest && old[lead] === text[lead]) lead++;
    lead = old.slice(0, lead).lastIndexOf('\n') + 1;
    while (trail < shortest - lead && old.at(-1 - trail) === text.at(-1 - trail)) trail++;
    while (trail > 0 && old.at(-trail) !== '\n') trail--;
  }
  const range = { start: lines.positionOf(span.start + lead), end: lines.positionOf(span.end - trail) };
  return { file, range, text: text.slice(lead, text.length - trail) };
}
