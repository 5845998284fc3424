import type { Code, Heading, Link, LinkReference, Yaml } from 'mdast';
import type {} from 'mdast-util-mdx';
import { toString } from 'mdast-util-to-string';
import { LIMITS } from '../findings/limits.js';
import type { Span } from '../text/lines.js';
import { unmaskHeading } from './dialects.js';
import { inPlace, RUN_FLAGS } from './facts.js';
import type { Element, PageFacts } from './facts.js';
import { scanAttributes, scanHtml } from './tags.js';
import type { Tree } from './tree.js';

export class TooDeepError extends Error {}

const LINK_ATTRIBUTES = new Set(['href', 'src', 'to', 'poster']);
const MDX_COMMENT = /^(\{\s*\/\*)((?:(?!\*\/)[^])*)\*\/\s*\}$/;

/** `text` is the real page; `parsed` is the masked text of the same length that the tree came from. */
export function extractFacts(tree: Tree, text: string, parsed: string): PageFacts {
  return new Extractor(tree, text, parsed).extract();
}

/** It visits every node of every page, so the common ones allocate nothing. */
class Extractor<Node> {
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
    private readonly tree: Tree<Node>,
    private readonly text: string,
    private readonly parsed: string,
  ) {}

  extract(): PageFacts {
    this.visit(this.tree.root, this.tree.root, inPlace('paragraph'), 0);
    return { ...this.facts, runs: new Int32Array(this.runs) };
  }

  /** `block` and `flags` are those of the text runs at this node. */
  private visit(node: Node, block: Node, flags: number, depth: number): void {
    const { tree } = this;
    const type = tree.typeOf(node);
    if (type === 'text') return this.addRun(tree.startOf(node), tree.endOf(node), block, flags);
    if (type === 'inlineCode') return this.addInlineCode(node, block, flags);
    if (depth > LIMITS.nesting) throw new TooDeepError();
    const innerBlock = type === 'paragraph' || type === 'heading' || type === 'tableRow' ? node : block;
    const innerFlags = this.record(node, flags) ?? flags;
    for (let index = 0, count = tree.childCount(node); index < count; index++) {
      this.visit(tree.childAt(node, index), innerBlock, innerFlags, depth + 1);
    }
  }

  /** Returns the flags of the runs inside the node, where they differ from those around it. */
  private record(node: Node, flags: number): number | void {
    const { tree } = this;
    const type = tree.typeOf(node);
    switch (type) {
      case 'listItem':
        // A masked admonition is no list item to the reader.
        return inPlace(this.text[tree.startOf(node)] === this.parsed[tree.startOf(node)] ? 'item' : 'paragraph', flags);
      case 'tableRow':
        return inPlace('cell', flags);
      case 'heading':
        this.addHeading(node);
        return inPlace('heading', flags);
      case 'link':
      case 'image':
      case 'definition': {
        const { url } = tree.build(node) as Link;
        this.facts.links.push({ url, span: this.destination(node, url), form: type });
        return flags | RUN_FLAGS.linkText;
      }
      case 'linkReference':
      case 'imageReference':
      case 'footnoteReference': {
        const { identifier } = tree.build(node) as LinkReference;
        this.facts.references.push({
          label: (type === 'footnoteReference' ? '^' : '') + identifier,
          span: this.spanOf(node),
        });
        return flags | RUN_FLAGS.linkText;
      }
      case 'code':
        return this.addFence(tree.build(node) as Code, this.spanOf(node));
      case 'html':
        return this.addHtml(node);
      case 'mdxJsxFlowElement':
      case 'mdxJsxTextElement':
        return this.addJsx(tree.nameOf(node), this.spanOf(node), flags);
      case 'mdxFlowExpression':
      case 'mdxTextExpression':
        return this.addMdxComment(this.spanOf(node));
      case 'mdxjsEsm':
        return void this.facts.scripts.push(this.spanOf(node));
      case 'yaml': {
        const start = this.text.indexOf('\n', tree.startOf(node)) + 1;
        this.facts.frontMatter = { start, end: start + (tree.build(node) as Yaml).value.length };
      }
    }
  }

  private spanOf(node: Node): Span {
    return { start: this.tree.startOf(node), end: this.tree.endOf(node) };
  }

  /** From the first child to the last. Undefined when there is none. */
  private contentOf(node: Node): Span | undefined {
    const { tree } = this;
    const count = tree.childCount(node);
    return count === 0
      ? undefined
      : { start: tree.startOf(tree.childAt(node, 0)), end: tree.endOf(tree.childAt(node, count - 1)) };
  }

  private addRun(start: number, end: number, block: Node, flags: number): void {
    this.runs.push(start, end, this.tree.startOf(block), this.tree.endOf(block), flags);
  }

  private addInlineCode(node: Node, block: Node, flags: number): void {
    let [start, end] = [this.tree.startOf(node), this.tree.endOf(node)];
    for (; this.text[start] === '`' && start < end - 1; start++) end--;
    this.addRun(start, end, block, flags | RUN_FLAGS.code);
  }

  private addHeading(node: Node): void {
    const { depth, children } = this.tree.build(node, true) as Heading;
    const shown = children.filter((child) => child.type !== 'mdxTextExpression');
    const text = unmaskHeading(toString(shown, { includeHtml: false, includeImageAlt: false }));
    const span = this.spanOf(node);
    this.facts.headings.push({
      depth,
      text,
      span,
      content: this.contentOf(node) ?? { start: span.end, end: span.end },
    });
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

  private addHtml(node: Node): void {
    const { elements, comments, texts } = scanHtml(this.text, this.spanOf(node));
    for (const element of elements) this.addElement(element);
    for (const comment of comments) this.facts.comments.push(comment);
    for (const { start, end, isCode } of texts)
      this.addRun(start, end, node, inPlace('html', isCode ? RUN_FLAGS.code : 0));
  }

  private addJsx(name: string, span: Span, flags: number): number {
    const afterName = this.text.indexOf(name, span.start) + name.length;
    this.addElement({ name, attributes: scanAttributes(this.text, afterName, span.end, true).attributes, span });
    return name === 'code' ? flags | RUN_FLAGS.code : flags;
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
  private destination(node: Node, url: string): Span {
    const { text } = this;
    const type = this.tree.typeOf(node);
    const span = this.spanOf(node);
    if (text[span.start] === '<') return { start: span.start + 1, end: span.end - 1 };
    if (type === 'link' && text[span.start] !== '[') return span;
    const labelEnd = (type === 'link' && this.contentOf(node)?.end) || span.start;
    const marker = text.indexOf(type === 'definition' ? ']:' : '](', labelEnd);
    if (marker === -1 || marker >= span.end) return span;
    let start = marker + 2;
    while (start < span.end && /\s/.test(text.charAt(start))) start++;
    const isBracketed = text[start] === '<';
    if (isBracketed) start++;
    if (text.startsWith(url, start)) return { start, end: start + url.length };
    const rest = text.slice(start, type === 'definition' ? span.end : span.end - 1);
    return { start, end: start + (rest.split(isBracketed ? '>' : /\s/, 1)[0]?.length ?? 0) };
  }
}
