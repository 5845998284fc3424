// Neither parser says where an attribute stands, and HTML is one opaque node to both, so tags are scanned here.
import type { Span } from '../text/lines.js';
import type { Attribute, Element } from './facts.js';

export interface HtmlParts {
  elements: Element[];
  comments: Span[];
  /** What stands between the tags. */
  texts: (Span & { isCode: boolean })[];
}

const MARKUP = /<!--|<(\/?)([a-z][\w.:-]*)(?=[\s/>])/gi;
const ATTRIBUTE = /[\s/]*([^\s"'<>/={]+)(\s*=\s*)?/y;
const UNQUOTED = /[^\s>]*/y;
const PLAIN_STRING = /^(\s*)(["'`])((?:(?!\2|\$\{|\\)[^])*)\2\s*$/;
const CODE_TAGS = new Set(['code', 'pre', 'kbd', 'tt']);
const RAW_TAGS = new Set(['script', 'style']);
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", '#39': "'" }));

export function scanHtml(pageText: string, { start, end }: Span): HtmlParts {
  const html = pageText.slice(start, end);
  const parts: HtmlParts = { elements: [], comments: [], texts: [] };
  const inPage = (from: number, to: number): Span => ({ start: start + from, end: start + to });
  let at = 0;
  let openTag = '';
  const addText = (to: number): void => {
    if (RAW_TAGS.has(openTag) || html.slice(at, to).trim() === '') return;
    parts.texts.push({ ...inPage(at, to), isCode: CODE_TAGS.has(openTag) });
  };
  for (;;) {
    MARKUP.lastIndex = at;
    const match = MARKUP.exec(html);
    addText(match?.index ?? html.length);
    if (!match) return parts;
    const [opening, slash, name] = match;
    const afterOpening = match.index + opening.length;
    if (name === undefined) {
      const close = html.indexOf('-->', afterOpening);
      parts.comments.push(inPage(afterOpening, close === -1 ? html.length : close));
      at = close === -1 ? html.length : close + 3;
      continue;
    }
    const { attributes, tagEnd } = scanAttributes(pageText, start + afterOpening, end, false);
    at = tagEnd - start;
    const tag = name.toLowerCase();
    if (!slash && !RAW_TAGS.has(openTag)) parts.elements.push({ name, attributes, span: inPage(match.index, at) });
    if (slash ? tag === openTag : openTag === '' && (CODE_TAGS.has(tag) || RAW_TAGS.has(tag)))
      openTag = slash ? '' : tag;
  }
}

/** Reads from just after a tag's name to its `>`. */
export function scanAttributes(
  text: string,
  from: number,
  limit: number,
  isJsx: boolean,
): { attributes: Attribute[]; tagEnd: number } {
  const attributes: Attribute[] = [];
  let at = from;
  while (at < limit && text[at] !== '>') {
    ATTRIBUTE.lastIndex = at;
    const match = ATTRIBUTE.exec(text);
    if (!match || ATTRIBUTE.lastIndex > limit) {
      while (at < limit && /[\s/]/.test(text.charAt(at))) at++;
      if (text[at] !== '>') at = isJsx && text[at] === '{' ? closingBrace(text, at, limit) + 1 : at + 1;
      continue;
    }
    const name = match[1] ?? '';
    at = ATTRIBUTE.lastIndex;
    if (match[2]) at = scanValue(text, at, limit, isJsx, name, attributes);
    else attributes.push(written(name, text, at, at));
  }
  // A copy has no spare capacity, which adds up over a site's elements.
  return { attributes: attributes.slice(), tagEnd: Math.min(at + 1, limit) };
}

/** Adds the attribute whose value starts at `at`, and returns where that ends. */
function scanValue(text: string, at: number, limit: number, isJsx: boolean, name: string, into: Attribute[]): number {
  const first = text.charAt(at);
  if (first === '"' || first === "'") {
    const found = text.indexOf(first, at + 1);
    const close = Math.max(at + 1, Math.min(found === -1 ? limit : found, limit));
    into.push(written(name, text, Math.min(at + 1, limit), Math.min(close, limit)));
    return close + 1;
  }
  if (first === '{' && isJsx) {
    const close = closingBrace(text, at, limit);
    const code = text.slice(at + 1, close);
    const [, space, , plain] = PLAIN_STRING.exec(code) ?? [];
    const start = plain === undefined ? at + 1 : at + 2 + (space?.length ?? 0);
    const value = plain ?? code;
    into.push({ name, value, span: { start, end: start + value.length }, isExpression: plain === undefined });
    return close + 1;
  }
  UNQUOTED.lastIndex = at;
  const end = Math.min(limit, at + (UNQUOTED.exec(text)?.[0].length ?? 0));
  into.push(written(name, text, at, end));
  return end;
}

function written(name: string, text: string, start: number, end: number): Attribute {
  const raw = text.slice(start, end);
  const value = raw.includes('&')
    ? raw.replace(/&(\w+|#39);/g, (entity, key: string) => ENTITIES.get(key) ?? entity)
    : raw;
  return { name, value, span: { start, end }, isExpression: false };
}

/** Counts braces only: the parser has already found the expression well formed, and strings rarely hold a lone one. */
function closingBrace(text: string, open: number, limit: number): number {
  let depth = 0;
  for (let at = open; at < limit; at++) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at;
  }
  return limit;
}
