// Edits to navs that are outlines of lines, nested by indentation: YAML lists and Markdown lists.
import type { Span } from '../text/lines.js';
import { insertion } from '../text/replacement.js';
import type { Replacement } from '../text/replacement.js';
import { endOfLine } from './list-edits.js';

export interface OutlineItem {
  /** From the start of its line to the end of the last line below it. */
  block: Span;
  /** Its indentation and list marker. */
  lead: string;
  hasChildren: boolean;
}

/** The item on the line of `offset`. */
export function outlineItemAt(text: string, offset: number): OutlineItem {
  const start = text.lastIndexOf('\n', offset) + 1;
  const lineEnd = endOfLine(text, offset);
  const [lead = '', indent = ''] = /^([ \t]*)(?:(?:[-*+]|\d+\.)[ \t]+)?/.exec(text.slice(start, lineEnd)) ?? [];
  let end = lineEnd;
  for (let at = end + 1; at < text.length; at = endOfLine(text, at) + 1) {
    const line = text.slice(at, endOfLine(text, at));
    if (/^\s*(#|$)/.test(line)) continue;
    if (line.search(/\S/) <= indent.length) break;
    end = endOfLine(text, at);
  }
  return { block: { start, end }, lead, hasChildren: end > lineEnd };
}

export function removeLines(file: string, text: string, { start, end }: Span): Replacement[] {
  return [{ file, span: { start, end: Math.min(end + 1, text.length) }, text: '' }];
}

/** A comment above an item stays with it. */
export function addBeside(
  file: string,
  text: string,
  { block, lead }: OutlineItem,
  side: 'before' | 'after',
  content: string,
): Replacement[] {
  if (side === 'after') return [insertion(file, block.end, `\n${lead}${content}`)];
  let start = block.start;
  while (start > 1) {
    const above = text.lastIndexOf('\n', start - 2) + 1;
    if (!(/\.ya?ml$/.test(file) ? /^\s*#/ : /^\s*<!--/).test(text.slice(above, start))) break;
    start = above;
  }
  return [insertion(file, start, `${lead}${content}\n`)];
}
