// Edits to a bracketed list of JSON or JavaScript that keep its layout and its comments.
import type { Span } from '../text/lines.js';
import type { Located } from '../text/located.js';
import { insertion } from '../text/replacement.js';
import type { Replacement } from '../text/replacement.js';

/** A value as it is written, with the quotes of a string. */
export function outerSpan(text: string, { type, span }: Located): Span {
  const isQuoted = type === 'scalar' && /["'`]/.test(text.charAt(span.start - 1));
  return isQuoted ? { start: span.start - 1, end: span.end + 1 } : span;
}

/** The white space before the offset, when nothing else precedes it on its line. */
export function indentAt(text: string, offset: number): string | undefined {
  const lead = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
  return lead.trim() === '' ? lead : undefined;
}

export function endOfLine(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end === -1 ? text.length : end;
}

/** Takes out the item at `span`, with its comma. `previous` is the item before it. */
export function removeItem(file: string, text: string, span: Span, previous?: Span): Replacement[] {
  const comma = lengthAt(/\s*,[ \t]*/y, text, span.end);
  const end = span.end + comma;
  const indent = indentAt(text, span.start);
  const hasOwnLines = indent !== undefined && text.slice(end, endOfLine(text, end)).trim() === '';
  const cuts = [
    hasOwnLines ? { start: span.start - indent.length, end: endOfLine(text, end) + 1 } : { start: span.start, end },
  ];
  // JSON allows no comma after the item that becomes the last.
  const before = comma === 0 && previous ? lengthAt(/\s*,[ \t]*/y, text, previous.end) : 0;
  if (previous && before > 0) {
    cuts.unshift({
      start: previous.end,
      end: hasOwnLines ? text.indexOf(',', previous.end) + 1 : previous.end + before,
    });
  }
  return cuts.map((cut) => ({ file, span: cut, text: '' }));
}

/** Adds `item` after the one at `span`. Its later lines get that one's indentation. Several may share a place. */
export function insertAfter(file: string, text: string, span: Span, item: string): Replacement[] {
  const indent = indentAt(text, span.start);
  if (indent === undefined) return [insertion(file, span.end, `, ${item}`)];
  const lines = `\n${item}`.replaceAll('\n', `\n${indent}`);
  const hasComment = lengthAt(/,[ \t]*\/\//y, text, span.end) > 0;
  return [
    hasComment ? insertion(file, endOfLine(text, span.end), `${lines},`) : insertion(file, span.end, `,${lines}`),
  ];
}

function lengthAt(sticky: RegExp, text: string, offset: number): number {
  sticky.lastIndex = offset;
  return sticky.exec(text)?.[0].length ?? 0;
}
