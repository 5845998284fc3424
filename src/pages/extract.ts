import type { Code, Definition, Heading, Image, Link, Nodes, Root } from 'mdast';
import type {} from 'mdast-util-mdx';
import { toString } from 'mdast-util-to-string';
import { LIMITS } from '../findings/limits.js';
import type { Span } from '../text/lines.js';
import { unmaskHeading } from './dialects.js';
import { packRun } from './facts.js';
import type { Element, PageFacts, TextRun } from './facts.js';
import { scanAttributes, scanHtml } from './tags.js';

export class TooDeepError extends Error {}

type Surroundings = Pick<TextRun, 'place' | 'block' | 'isLinkText'> & { isCode?: boolean };

const LINK_ATTRIBUTES = new Set(['href', 'src', 'to', 'poster']);
const MDX_COMMENT = /^(\{\s*\/\*)((?:(?!\*\/)[^])*)\*\/\s*\}$/;

/** `text` is the real page; `parsed` is the masked text of the same length that the tree came from. */
export function extractFacts(root: Root, text: string, parsed: string): PageFacts {
  return new Extractor(text, parsed).extract(root);
}

function spanOf(node: Nodes | undefined): Span {
  return { start: node?.position?.start.offset ?? 0, end: node?.position?.end.offset ?? 0 };
}

class Extractor {
  private readonly facts: Omit<PageFacts, 'runs'> = {
    headings: [],
    links: [],
    references: [],
    elements: [],
    fences: [],
    comments: [],
    scripts: [],
  };
  private readonly runs: number[] = [];

  constructor(
    private readonly text: string,
    private readonly parsed: string,
  ) {}

  extract(root: Root): PageFacts {
    this.visit(root, { place: 'paragraph', block: spanOf(root), isLinkText: false }, 0);
    return { ...this.facts, runs: Int32Array.from(this.runs) };
  }

  private visit(node: Nodes, around: Surroundings, depth: number): void {
    if (depth > LIMITS.nesting) throw new TooDeepError();
    const inside = this.record(node, around) ?? around;
    if ('children' in node) for (const child of node.children) this.visit(child, inside, depth + 1);
  }

  /** Returns the surroundings of the node's children, where they differ from its own. */
  private record(node: Nodes, around: Surroundings): Surroundings | void {
    const span = spanOf(node);
    switch (node.type) {
      case 'text':
        return this.addRun(span, around.isCode ?? false, around);
      case 'inlineCode':
        return this.addRun(this.insideBackticks(span), true, around);
      case 'paragraph':
        return { ...around, block: span };
      case 'listItem':
        // A masked admonition is no list item to the reader.
        return { ...around, place: this.text[span.start] === this.parsed[span.start] ? 'item' : 'paragraph' };
      case 'tableRow':
        return { ...around, place: 'cell', block: span };
      case 'heading':
        this.addHeading(node, span);
        return { ...around, place: 'heading', block: span };
      case 'link':
      case 'image':
      case 'definition':
        this.facts.links.push({ url: node.url, span: this.destination(node, span), form: node.type });
        return { ...around, isLinkText: true };
      case 'linkReference':
      case 'imageReference':
      case 'footnoteReference':
        this.facts.references.push({ label: (node.type === 'footnoteReference' ? '^' : '') + node.identifier, span });
        return { ...around, isLinkText: true };
      case 'code':
        return this.addFence(node, span);
      case 'html':
        return this.addHtml(span);
      case 'mdxJsxFlowElement':
      case 'mdxJsxTextElement':
        return this.addJsx(node.name ?? '', span, around);
      case 'mdxFlowExpression':
      case 'mdxTextExpression':
        return this.addMdxComment(span);
      case 'mdxjsEsm':
        return void this.facts.scripts.push(span);
      case 'yaml': {
        const start = this.text.indexOf('\n', span.start) + 1;
        this.facts.frontMatter = { start, end: start + node.value.length };
      }
    }
  }

  private addRun({ start, end }: Span, isCode: boolean, { place, block, isLinkText }: Surroundings): void {
    packRun({ start, end, isCode, place, block, isLinkText }, this.runs);
  }

  private insideBackticks({ start, end }: Span): Span {
    let ticks = 0;
    while (this.text[start + ticks] === '`') ticks++;
    return { start: start + ticks, end: Math.max(start + ticks, end - ticks) };
  }

  private addHeading(node: Heading, span: Span): void {
    const shown = node.children.filter((child) => child.type !== 'mdxTextExpression');
    const text = unmaskHeading(toString(shown, { includeHtml: false, includeImageAlt: false }));
    const content =
      node.children.length === 0
        ? { start: span.end, end: span.end }
        : { start: spanOf(node.children[0]).start, end: spanOf(node.children.at(-1)).end };
    this.facts.headings.push({ depth: node.depth, text, span, content });
  }

  private addFence(node: Code, span: Span): void {
    const isIndented = !/^\s*(```|~~~)/.test(this.text.slice(span.start, span.start + 8));
    const firstLineEnd = this.text.indexOf('\n', span.start);
    const bodyStart = isIndented ? span.start : firstLineEnd === -1 ? this.text.length : firstLineEnd + 1;
    const code = this.parsed === this.text ? node.value : this.unmaskCode(node.value, bodyStart);
    this.facts.fences.push({ language: node.lang ?? '', meta: node.meta ?? '', code, span, bodyStart, isIndented });
  }

  /** Masking does not know where fences are, so their lines are taken again from the real text. */
  private unmaskCode(code: string, bodyStart: number): string {
    let lineStart = bodyStart;
    const lines = code.split('\n').map((line) => {
      const found = this.text.indexOf('\n', lineStart);
      const lineEnd = found === -1 ? this.text.length : found;
      lineStart = lineEnd + 1;
      return this.parsed.endsWith(line, lineEnd) ? this.text.slice(lineEnd - line.length, lineEnd) : line;
    });
    return lines.join('\n');
  }

  private addHtml(span: Span): void {
    const { elements, comments, texts } = scanHtml(this.text, span);
    for (const element of elements) this.addElement(element);
    for (const comment of comments) this.facts.comments.push(comment);
    for (const run of texts) this.addRun(run, run.isCode, { place: 'html', block: span, isLinkText: false });
  }

  private addJsx(name: string, span: Span, around: Surroundings): Surroundings {
    const afterName = this.text.indexOf(name, span.start) + name.length;
    this.addElement({ name, attributes: scanAttributes(this.text, afterName, span.end, true).attributes, span });
    return name === 'code' ? { ...around, isCode: true } : around;
  }

  private addElement(element: Element): void {
    this.facts.elements.push(element);
    for (const { name, value, span, isExpression } of element.attributes) {
      if (isExpression || value === '' || !LINK_ATTRIBUTES.has(name.toLowerCase())) continue;
      this.facts.links.push({ url: value.trim(), span, form: 'attribute', tag: element.name });
    }
  }

  private addMdxComment({ start, end }: Span): void {
    const [, opening, inside] = MDX_COMMENT.exec(this.parsed.slice(start, end)) ?? [];
    if (opening === undefined || inside === undefined) return;
    const maskedOpening = this.text[start] === '<' ? 1 : 0;
    this.facts.comments.push({
      start: start + opening.length + maskedOpening,
      end: start + opening.length + inside.length,
    });
  }

  /** The URL's place in `[text](url "title")`, `[label]: url`, `<url>` or a bare URL. */
  private destination(node: Link | Image | Definition, span: Span): Span {
    const { text } = this;
    if (text[span.start] === '<') return { start: span.start + 1, end: span.end - 1 };
    if (node.type === 'link' && text[span.start] !== '[') return span;
    const labelEnd = node.type === 'link' && node.children.length > 0 ? spanOf(node.children.at(-1)).end : span.start;
    const marker = text.indexOf(node.type === 'definition' ? ']:' : '](', labelEnd);
    if (marker === -1 || marker >= span.end) return span;
    let start = marker + 2;
    while (start < span.end && /\s/.test(text.charAt(start))) start++;
    const isBracketed = text[start] === '<';
    if (isBracketed) start++;
    if (text.startsWith(node.url, start)) return { start, end: start + node.url.length };
    const rest = text.slice(start, node.type === 'definition' ? span.end : span.end - 1);
    return { start, end: start + (rest.split(isBracketed ? '>' : /\s/, 1)[0]?.length ?? 0) };
  }
}
