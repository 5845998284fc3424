import type { Span } from '../../text/lines.js';

/** The section whose heading has the id, found in raw text. `idOf` is called for each heading in order. */
export function sectionUnder(
  text: string,
  id: string,
  idOf: (heading: { text: string }) => string | undefined,
  { withSubsections }: { withSubsections: boolean },
): Span | undefined {
  let found: { start: number; depth: number } | undefined;
  let isInFence = false;
  for (const { 1: marks, 2: title = '', index } of text.matchAll(/^(?:[ \t]*(?:```|~~~)|(#{1,6}) (.*))/gm)) {
    if (marks === undefined) isInFence = !isInFence;
    if (marks === undefined || isInFence) continue;
    if (found && (!withSubsections || marks.length <= found.depth)) return { start: found.start, end: index };
    if (!found && idOf({ text: title.trim() }) === id) found = { start: index, depth: marks.length };
  }
  return found && { start: found.start, end: text.length };
}
