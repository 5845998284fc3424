// What we keep of a page. It is plain data, and all spans point into the page's text.
import type { Span } from '../text/lines.js';

/** How an engine reads Markdown. */
export interface Dialect {
  /** JSX, imports and expressions, and no indented code. */
  mdx: boolean;
  /** `!!! note`, `??? tip`, `=== "Tab"` and `:   definition` hold indented Markdown, as in MkDocs. */
  indentedBlocks?: boolean;
}

export interface Heading {
  depth: number;
  /** As rendered, without tags or images, and with any `{#id}` or `[#id]` still in it. */
  text: string;
  /** The whole heading. */
  span: Span;
  /** Its inline Markdown. */
  content: Span;
}

export interface Link {
  /** With escapes and entities resolved, but still percent-encoded. */
  url: string;
  /** The URL as it is written. */
  span: Span;
  form: 'link' | 'image' | 'definition' | 'attribute' | 'front-matter';
  /** For an attribute: its element. */
  tag?: string;
}

export interface Attribute {
  name: string;
  value: string;
  /** The value as it is written, inside its quotes or braces. */
  span: Span;
  /** True for `{code}`, unless the code is a plain string. */
  isExpression: boolean;
}

/** An HTML opening tag, or a whole JSX element. */
export interface Element {
  name: string;
  attributes: Attribute[];
  span: Span;
}

export interface Fence {
  /** The first word of the info string as written, such as `ts{1,2}`; '' when there is none. */
  language: string;
  /** The rest of the info string. */
  meta: string;
  /** Without the indentation or `>` of its container. See `offsetInFence`. */
  code: string;
  span: Span;
  /** Where the first line of code starts. */
  bodyStart: number;
  /** An indented block, which has no fence lines. */
  isIndented: boolean;
}

export interface PageFacts {
  /** The YAML between the `---` lines. */
  frontMatter?: Span;
  headings: Heading[];
  links: Link[];
  /** Labels of the definitions that some `[text][label]` uses, and of footnotes as `^label`. */
  references: { label: string; span: Span }[];
  elements: Element[];
  fences: Fence[];
  /** The inside of each HTML or MDX comment. */
  comments: Span[];
  /** Each MDX `import` or `export` block. */
  scripts: Span[];
  /** Packed; read it with `textRuns`. */
  runs: Int32Array;
  /** Set when the page is not valid MDX. The facts are then those of reading it as plain Markdown. */
  syntaxError?: { reason: string; offset: number };
}

export const RUN_PLACES = ['paragraph', 'heading', 'cell', 'item', 'html'] as const;

/** A stretch of prose, or the inside of one piece of inline code. */
export interface TextRun extends Span {
  isCode: boolean;
  isLinkText: boolean;
  place: (typeof RUN_PLACES)[number];
  /** The paragraph, heading, table row or HTML block around it. */
  block: Span;
}

const RUN_WIDTH = 5;

/** A run is packed as its span, its block's span, and these flags. */
export const RUN_FLAGS = { code: 1, linkText: 2 } as const;

/** The flags of a run in another place. */
export function inPlace(place: TextRun['place'], flags = 0): number {
  return (RUN_PLACES.indexOf(place) << 2) | (flags & 3);
}

/** In the order of the page. */
export function* textRuns({ runs }: PageFacts): Generator<TextRun> {
  for (let at = 0; at < runs.length; at += RUN_WIDTH) {
    const flags = runs[at + 4] ?? 0;
    yield {
      start: runs[at] ?? 0,
      end: runs[at + 1] ?? 0,
      block: { start: runs[at + 2] ?? 0, end: runs[at + 3] ?? 0 },
      isCode: (flags & RUN_FLAGS.code) !== 0,
      isLinkText: (flags & RUN_FLAGS.linkText) !== 0,
      place: RUN_PLACES[flags >> 2] ?? 'paragraph',
    };
  }
}

/** Where a character of `fence.code` stands in the page. Each line of code is the end of a line of the page. */
export function offsetInFence(pageText: string, fence: Fence, index: number): number {
  const endOfLine = (text: string, from: number): number => {
    const end = text.indexOf('\n', from);
    return end === -1 ? text.length : end;
  };
  let lineStart = fence.bodyStart;
  let codeLineEnd = endOfLine(fence.code, 0);
  while (codeLineEnd < Math.min(index, fence.code.length)) {
    lineStart = endOfLine(pageText, lineStart) + 1;
    codeLineEnd = endOfLine(fence.code, codeLineEnd + 1);
  }
  return Math.max(lineStart, endOfLine(pageText, lineStart) - Math.max(0, codeLineEnd - index));
}

export function attributeOf(element: Element, name: string): Attribute | undefined {
  return element.attributes.find((attribute) => attribute.name === name);
}

/** From a heading to the next one that is not below it. */
export function sectionOf(facts: PageFacts, heading: Heading, pageLength: number): Span {
  const next = facts.headings.find(({ depth, span }) => span.start > heading.span.start && depth <= heading.depth);
  return { start: heading.span.start, end: next?.span.start ?? pageLength };
}

/** The headings whose sections hold the offset, outermost first. */
export function headingsAbove(facts: PageFacts, offset: number): Heading[] {
  const above: Heading[] = [];
  for (const heading of facts.headings) {
    if (heading.span.start > offset) break;
    while ((above.at(-1)?.depth ?? 0) >= heading.depth) above.pop();
    above.push(heading);
  }
  return above;
}
