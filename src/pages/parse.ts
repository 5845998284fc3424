import { messageOf } from '../findings/errors.js';
import { LIMITS } from '../findings/limits.js';
import { Lines } from '../text/lines.js';
import { maskDialect, maskMdxExtensions } from './dialects.js';
import { extractFacts, TooDeepError } from './extract.js';
import type { Dialect, PageFacts } from './facts.js';
import type { ParseMarkdown } from './tree.js';

/** A page, or why it was refused. */
export type Parsed = PageFacts | { refusal: string };

const TOO_DEEP = `it nests more than ${LIMITS.nesting} levels deep`;
/** Quotes and lists opened on one line, which the parser would be slow to find too deep. A row of dashes has no text after it. */
const DEEP_LINE = new RegExp(String.raw`^(?: {0,3}(?:>|[-*+] |\d{1,9}[.)] )){${LIMITS.nesting + 1}}(?=.*\w)`, 'm');

export function parsePage(parse: ParseMarkdown, text: string, dialect: Dialect): Parsed {
  if (DEEP_LINE.test(text)) return { refusal: TOO_DEEP };
  const masked = maskDialect(text, dialect);
  const read = (source: string, isMdx: boolean): PageFacts => extractFacts(parse(source, isMdx), text, source);
  try {
    if (!dialect.mdx) return read(masked, false);
    const strict = attempt(() => read(masked, true));
    if (typeof strict !== 'string') return strict;
    const lenient = attempt(() => read(maskMdxExtensions(masked), true));
    return typeof lenient === 'string' ? { ...read(masked, false), syntaxError: locate(lenient, text) } : lenient;
  } catch (error) {
    const isDeep = error instanceof TooDeepError || error instanceof RangeError;
    return { refusal: isDeep ? TOO_DEEP : `the Markdown parser failed on it (${messageOf(error)})` };
  }
}

/** The facts, or the parser's complaint about the syntax. */
function attempt(read: () => PageFacts): PageFacts | string {
  try {
    return read();
  } catch (error) {
    if (/^\d+:\d+/.test(messageOf(error))) return messageOf(error);
    throw error;
  }
}

function locate(complaint: string, text: string): NonNullable<PageFacts['syntaxError']> {
  const [, line, column, reason = complaint] =
    /^(\d+):(\d+)\S*\s+(.*?)(?: \([\w-]+:[\w:-]+\))*$/s.exec(complaint) ?? [];
  return { reason, offset: new Lines(text).offsetOf({ line: Number(line ?? 1), column: Number(column ?? 1) }) };
}
