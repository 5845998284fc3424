// How much of a page a finding puts in question.
import type { Finding } from '../findings/types.js';
import { headingsAbove, sectionOf, textRuns } from '../pages/facts.js';
import type { PageFacts } from '../pages/facts.js';
import type { Lines, Span } from '../text/lines.js';
import type { LineRange } from './task.js';

export function rangeOf(lines: Lines, { start, end }: Span): LineRange {
  return { first: lines.positionOf(start).line, last: lines.positionOf(Math.max(start, end - 1)).line };
}

export function wholePage(lines: Lines): LineRange {
  return rangeOf(lines, { start: 0, end: lines.text.length });
}

/** The fence, paragraph, list item or table row that holds the finding, or the whole entry that it names. */
export function passageOf(facts: PageFacts, lines: Lines, finding: Finding): LineRange {
  const offset = lines.offsetOf(finding);
  const around = ({ start, end }: Span): boolean => start <= offset && offset <= end;
  const span =
    entryOf(facts, lines, finding) ??
    facts.fences.find((fence) => around(fence.span))?.span ??
    [...textRuns(facts)].find(({ block }) => around(block))?.block;
  const { first, last } = span ? rangeOf(lines, span) : { first: finding.line, last: finding.line };
  return { first, last: Math.max(last, finding.endLine) };
}

/** The section whose heading, or the JSX element whose attribute, names the finding's subject. */
export function entryOf(facts: PageFacts, lines: Lines, finding: Finding): Span | undefined {
  const offset = lines.offsetOf(finding);
  const around = ({ span }: { span: Span }): boolean => span.start <= offset && offset < span.end;
  const heading = facts.headings.find(around);
  if (!heading) return facts.elements.findLast(({ attributes }) => attributes.some(around))?.span;
  // A page's title answers for nothing but itself.
  return heading.depth === 1 ? undefined : sectionOf(facts, heading, lines.text.length);
}

/** From the nearest heading above a line to the next heading. */
export function sectionAround(facts: PageFacts, lines: Lines, line: number): LineRange {
  const { end } = lines.spanOf(line);
  const start = headingsAbove(facts, end).at(-1)?.span.start ?? 0;
  const next = facts.headings.find(({ span }) => span.start > end);
  return rangeOf(lines, { start, end: next?.span.start ?? lines.text.length });
}

export function textOf(lines: Lines, { first, last }: LineRange): string {
  return lines.text.slice(lines.spanOf(first).start, lines.spanOf(last).end);
}
