// The words of a page's raw text that may be paths.
import type { Span } from '../../../text/lines.js';

export interface WrittenPath extends Span {
  path: string;
  /** `url`: into this repository. `import`: an `@path` of an agent's instructions. Both leave no doubt whose it is. */
  form: 'word' | 'url' | 'import';
  /** Of `path:12`, with the span of the number. */
  line?: Span & { number: number };
}

const PART = /[\w@./+~-]/;
const LONGEST = 300;
const AGENT_FILE = /(^|\/)(AGENTS|CLAUDE|GEMINI|SKILL)(\.local)?\.md$/;

/** The words around the matches of `anchor`, a global pattern. */
export function writtenPaths(page: string, text: string, anchor: RegExp): WrittenPath[] {
  const found: WrittenPath[] = [];
  anchor.lastIndex = 0;
  for (let match = anchor.exec(text); match; match = anchor.exec(text)) {
    let [start, end] = [match.index, match.index + match[0].length];
    while (start > match.index - LONGEST && PART.test(text.charAt(start - 1))) start--;
    while (PART.test(text.charAt(end))) end++;
    anchor.lastIndex = end;
    // Part of a URL, a glob, a template or a Windows path.
    if (
      end - start > LONGEST ||
      /[:*}>\]\\$%]/.test(text.charAt(start - 1)) ||
      /^(\*\*?[\w./]|[{<[\\$])/.test(text.slice(end, end + 3))
    )
      continue;
    if (text[end - 1] === '/' && text[end] === '*') continue;
    while (text[end - 1] === '.' && text[end - 2] !== '.') end--;
    const isImport = text[start] === '@' && AGENT_FILE.test(page);
    if (isImport) start++;
    const [, digits] = /^:(\d{1,6})/.exec(text.slice(end, end + 8)) ?? [];
    const line =
      digits === undefined ? undefined : { start: end + 1, end: end + 1 + digits.length, number: Number(digits) };
    const path = text.slice(start, end);
    if (/^(\.{1,2}\/)*\.?[\w+]/.test(path) && !/\/\/|\.\.\./.test(path))
      found.push({ start, end, path, line, form: isImport ? 'import' : 'word' });
  }
  return found;
}
