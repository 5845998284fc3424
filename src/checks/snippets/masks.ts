// What is not code is overwritten with text of the same length, so that offsets always point into the fence.
import type { Span } from '../../text/lines.js';

export interface Mask extends Span {
  /** Stands at the start, before the spaces. */
  filler?: string;
}

export function blank(text: string, filler = ''): string {
  return filler + text.slice(filler.length).replace(/[^\n]/g, ' ');
}

/** Of masks that overlap, the first is applied. */
export function applyMasks(code: string, masks: readonly Mask[]): string {
  let result = '';
  for (const { start, end, filler } of masks.toSorted((a, b) => a.start - b.start)) {
    if (start >= result.length) result += code.slice(result.length, start) + blank(code.slice(start, end), filler);
  }
  return result + code.slice(result.length);
}

export function mapLines(code: string, change: (line: string, index: number) => string): string {
  return code.split('\n').map(change).join('\n');
}

/** The line around an offset, without its end. */
export function lineAt(code: string, offset: number): Span & { text: string } {
  const start = offset === 0 ? 0 : code.lastIndexOf('\n', offset - 1) + 1;
  const found = code.indexOf('\n', offset);
  const end = found === -1 ? code.length : found;
  return { start, end, text: code.slice(start, end) };
}

export function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

export const ELISION = /\.\.\.|[…⋯⋮]/;
/** `<your key>`, where no generics or tags are expected. */
export const ANGLE_PLACEHOLDER = /<[\p{L}_.…][\p{L}\d_ .,:/|@'…-]{0,80}(?<! )>/u;
export const TEMPLATE_TAG = /\{\{[^{}\n]{1,200}\}\}\}?|\{%[^\n]{1,200}?%\}|<%[^\n]{1,200}?%>/;

export function hasElidedLines(code: string): boolean {
  const dots = /^[ \t]*(?:(?:\/\/|\/\*|#)[ \t]*)?[([]?(?:\.\.\.(?![\w[({])|…)/m;
  return dots.test(code) || /(?:\/\/|\/\*|#).{0,40}\b(?:snip|omit(?:ted)?|truncated|rest of|and so on)\b/i.test(code);
}
