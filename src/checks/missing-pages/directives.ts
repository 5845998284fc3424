// Directives that have a generator write the entry: those of mkdocstrings, mkautodoc and Sphinx's autodoc.
import type { Span } from '../../text/lines.js';
import { wordsOf } from './labels.js';

export interface Directive {
  /** The dotted path. */
  target: Span;
  /** With its options. */
  block: Span;
  /** Set when it renders only these members. */
  listed?: Span[];
}

const DIRECTIVE = /^([ \t]*)(?:::: +|\.\. auto[a-z]+:: +|(?:`{3,9}|:{3,9})\{auto[a-z]+\} +)([A-Za-z_][\w.]*)[ \t]*$/gm;
/** VitePress and Docusaurus open their callouts with the same sign. */
const CALLOUT = /^(tip|info|note|warning|danger|details|caution|important|raw|tabs|steps|success)$/i;
const MEMBER_LIST = /^[ \t]*(?::members:[ \t]+(\w.*)|members:[ \t]*(\[[^[\]]*\]|false|(?:\n[ \t]*[-#] .*)+))/m;

export function directivesIn(text: string): Directive[] {
  return [...text.matchAll(DIRECTIVE)].flatMap(({ 0: line, 1: indent = '', 2: path = '', index: start }) => {
    if (CALLOUT.test(path)) return [];
    const targetEnd = start + line.trimEnd().length;
    const block = { start, end: endOfIndented(text, start + line.length, indent.length) };
    const list = MEMBER_LIST.exec(text.slice(start, block.end));
    const names = list?.[1] ?? list?.[2];
    const listed = list && names ? namesIn(names, start + list.index + list[0].length - names.length) : undefined;
    return [{ target: { start: targetEnd - path.length, end: targetEnd }, block, listed }];
  });
}

function namesIn(list: string, offset: number): Span[] {
  const names = list.replace(/#.*|^false$/g, (comment) => ' '.repeat(comment.length));
  let end = 0;
  return wordsOf(names).map((name) => {
    end = names.indexOf(name, end) + name.length;
    return { start: offset + end - name.length, end: offset + end };
  });
}

/** The end of the lines after `lineEnd` that are indented further, blank lines between them included. */
export function endOfIndented(text: string, lineEnd: number, indent: number): number {
  const nextLine = /\n([ \t]*)(.*)/y;
  let end = lineEnd;
  nextLine.lastIndex = lineEnd;
  for (let line = nextLine.exec(text); line; line = nextLine.exec(text)) {
    if (line[2] === '') continue;
    if ((line[1] ?? '').length <= indent) break;
    end = nextLine.lastIndex;
  }
  return end;
}
