import { createHash } from 'node:crypto';
import type { Node } from 'web-tree-sitter';
import type { Span } from '../text/lines.js';
import { truncate } from '../text/words.js';
import type { Declaration } from './outline.js';

const COMMENTS = ['comment', 'line_comment', 'block_comment'];
const SIGNATURE_LENGTH = 1000;
export const WORD = /[\p{L}\p{N}_$]+/gu;

export function field(node: Node | null | undefined, name: string): Node | undefined {
  return node?.childForFieldName(name) ?? undefined;
}

/** The named children that are not comments; with `types`, only those of these types. */
export function childrenOf(node: Node | null | undefined, ...types: string[]): Node[] {
  return (node?.namedChildren ?? []).filter((child) =>
    types.length > 0 ? types.includes(child.type) : !COMMENTS.includes(child.type),
  );
}

export function childOf(node: Node | null | undefined, ...types: string[]): Node | undefined {
  return childrenOf(node, ...types)[0];
}

/** Whether a keyword or sign stands directly in the node. */
export function hasToken(node: Node, token: string): boolean {
  return node.children.some((child) => child.type === token);
}

export function unquote(literal: string): string {
  return literal.replace(/^[a-z]{0,2}("""|'''|["'`])([^]*)\1$/i, '$2');
}

export function lineOf(node: Node): number {
  return node.startPosition.row + 1;
}

export interface Attributed {
  node: Node;
  /** The first of its attributes, or else the node. */
  first: Node;
  attributes: string;
}

/** For grammars in which attributes are siblings of what they are about. */
export function attributed(nodes: readonly Node[], attributeType: string): Attributed[] {
  let pending: Node[] = [];
  return nodes.flatMap((node) => {
    if (node.type === attributeType) {
      pending.push(node);
      return [];
    }
    const found = { node, first: pending[0] ?? node, attributes: pending.map(({ text }) => text).join('\n') };
    pending = [];
    return found;
  });
}

/** A parsed file, with what every language's reader needs of it. */
export class Source {
  /** The text with its comments blanked, so that offsets still hold. */
  code: string;
  private readonly commentsByEnd = new Map<number, Span>();

  constructor(
    readonly root: Node,
    readonly text: string,
  ) {
    this.code = text;
    const comments = root.descendantsOfType(COMMENTS);
    for (const { startIndex: start, endIndex } of comments) {
      const end = start + text.slice(start, endIndex).trimEnd().length;
      this.commentsByEnd.set(end, { start, end });
    }
    this.blank(comments);
  }

  /** Takes nodes out of `code`. They must be in the order of the file. */
  blank(nodes: readonly Node[]): void {
    let [code, at] = ['', 0];
    for (const { startIndex, endIndex } of nodes) {
      if (startIndex < at) continue;
      code += this.code.slice(at, startIndex) + ' '.repeat(endIndex - startIndex);
      at = endIndex;
    }
    this.code = code + this.code.slice(at);
  }

  /** On one line, the same however it was wrapped. */
  between(start: number, end: number): string {
    const line = this.code
      .slice(start, end)
      .replace(/\s+/g, ' ')
      .replace(/(?<=[([]|\w<) |,? (?=[)\]])|,(?=\))|, (?=>)|,(?= \})| (?=,)/g, '');
    return truncate(line.trim().replace(/ ?[;,]$/, ''), SIGNATURE_LENGTH);
  }

  oneLine(node: Node): string;
  oneLine(node: Node | undefined): string | undefined;
  oneLine(node: Node | undefined): string | undefined {
    return node && this.between(node.startIndex, node.endIndex);
  }

  /** From the start of a node to its body, or all of it when it has none. */
  header(node: Node, body = field(node, 'body')): string {
    return this.between(node.startIndex, body?.startIndex ?? node.endIndex);
  }

  /** The fields that say where a declaration is and what it holds. */
  extent(node: Node, name: string, structure = ''): Pick<Declaration, 'name' | 'line' | 'endLine' | 'bodyHash'> {
    const tokens = withoutName(this.code.slice(node.startIndex, node.endIndex), name)
      .replace(/[\s;]+/g, '')
      .replace(/,(?=[)\]}>]|$)/g, '')
      .replaceAll("'", '"');
    const bodyHash = createHash('sha1').update(tokens).update(structure).digest('hex').slice(0, 16);
    return { name, line: lineOf(node), endLine: node.endPosition.row + 1, bodyHash };
  }

  /** The comments that stand directly above a node and start with `marker`, without their markers. */
  docAbove(node: Node, marker: RegExp): string | undefined {
    const comments: string[] = [];
    for (let comment = this.commentBefore(node.startIndex); comment; comment = this.commentBefore(comment.start)) {
      const text = this.text.slice(comment.start, comment.end);
      if (!marker.test(text)) continue;
      comments.push(text);
      if (text.startsWith('/*')) break;
    }
    return withoutMarkers(comments.reverse());
  }

  /** The comments before a file's first code that start with `marker`. */
  docAtTop(marker: RegExp): string | undefined {
    const firstCode = this.code.length - this.code.trimStart().length;
    const comments = [...this.commentsByEnd.values()].filter(({ end }) => end <= firstCode);
    return withoutMarkers(comments.map(({ start, end }) => this.text.slice(start, end)).filter((c) => marker.test(c)));
  }

  private commentBefore(offset: number): Span | undefined {
    let end = offset;
    while (end > 0 && /\s/.test(this.text.charAt(end - 1))) end--;
    const comment = this.commentsByEnd.get(end);
    if (!comment || this.text.slice(end, offset).split('\n').length > 2) return undefined;
    // A comment at the end of a line of code is about that line.
    const isOnSameLine = !this.text.slice(end, offset).includes('\n');
    const lineStart = this.text.lastIndexOf('\n', comment.start) + 1;
    return isOnSameLine || this.code.slice(lineStart, comment.start).trim() === '' ? comment : undefined;
  }
}

export function withoutName(code: string, name: string): string {
  const isWordAt = (at: number): boolean => /[\w$]/.test(code.charAt(at));
  return code.replaceAll(name, (found, at: number) => (isWordAt(at - 1) || isWordAt(at + name.length) ? found : ''));
}

function withoutMarkers(comments: readonly string[]): string | undefined {
  const lines = comments.flatMap((comment) =>
    comment.startsWith('/*')
      ? comment
          .slice(2, -2)
          .replace(/^[*!]/, '')
          .split('\n')
          .map((line) => line.replace(/^\s*\* ?|^\s+/, ''))
      : [comment.replace(/^\/\/[/!]? ?/, '')],
  );
  return lines.join('\n').trim() || undefined;
}

/** What a doc comment with `@tags` says about a declaration. */
export function taggedDoc(fullDoc: string | undefined): Pick<Declaration, 'fullDoc' | 'deprecated' | 'isHidden'> {
  if (fullDoc === undefined) return {};
  const note = /(?:^|\s)@(?:custom:)?deprecated\b(.*(?:\n(?!@|\n).*)*)/.exec(fullDoc)?.[1];
  return {
    fullDoc,
    deprecated: note
      ?.replace(/\s+/g, ' ')
      .replace(/^ ?[-:]/, '')
      .trim(),
    isHidden: /^@(internal|private|hidden)\b/m.test(fullDoc),
  };
}
