// A rough lexer. It only proposes where to cut and what to mend; a real parser has the last word.
import type { Span } from '../../../text/lines.js';

/** `quote` is a quotation mark that nothing closes. */
export type TokenKind = 'comment' | 'literal' | 'quote' | 'word' | 'keyword' | 'open' | 'close' | 'sign';

export interface Token extends Span {
  kind: TokenKind;
  text: string;
  startsLine: boolean;
  /** Of its line. */
  indent: number;
}

export interface Lexicon {
  pattern: RegExp;
  /** Words that are never an operand. */
  keywords: ReadonlySet<string>;
}

export const SLASH_COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/;
export const HASH_COMMENT = /#.*/;
export const DOUBLE_QUOTED = /"(?:[^"\\\n]|\\[^])*"/;
export const SINGLE_QUOTED = /'(?:[^'\\\n]|\\[^])*'/;

const NUMBER = /\d\w*(?:\.\d\w*)?(?:(?:\.{3,}|…)\w*)?/;
const WORD = /[A-Za-z_$\u00c0-\u1fff\u3040-\ud7ff][\w$\u00c0-\u1fff\u3040-\ud7ff]*/;
const SIGN = /\.{2,}|\?{3,}|[=!]==?|[-=]>|::|:=|&&|\|\||\+\+|--|\*\*|\?[?.]|[-+*/%&|^<]=|\S/;
const KINDS: readonly TokenKind[] = ['comment', 'literal', 'quote', 'word', 'open', 'close', 'sign'];
/** Each one costs a scan for its twin, so the text after this many is left as one token. */
const MAX_STRAY_QUOTES = 50;

/** The patterns must have no capturing groups. */
export function lexicon(parts: { comments: RegExp[]; strings: RegExp[]; quotes: RegExp; keywords: string }): Lexicon {
  const groups = [parts.comments, [...parts.strings, NUMBER], [parts.quotes], [WORD], [/[([{]/], [/[)\]}]/], [SIGN]];
  const source = groups.map((group) => `(${group.map((each) => each.source).join('|')})`).join('|');
  return { pattern: new RegExp(source, 'g'), keywords: new Set(parts.keywords.split(' ')) };
}

/** Comments are among the tokens, and do not count as the start of a line. */
export function tokenize(code: string, { pattern, keywords }: Lexicon): Token[] {
  const tokens: Token[] = [];
  let [indent, strayQuotes, startsLine, previousEnd] = [0, 0, true, 0];
  for (const match of code.matchAll(pattern)) {
    const [text, start] = [match[0], match.index];
    const lineBreak = code.slice(previousEnd, start).lastIndexOf('\n');
    if (lineBreak !== -1 || previousEnd === 0) [startsLine, indent] = [true, start - previousEnd - lineBreak - 1];
    let kind = KINDS[match.indexOf(text, 1) - 1] ?? 'sign';
    if (kind === 'word' && keywords.has(text) && code[start - 1] !== '.') kind = 'keyword';
    if (kind === 'quote' && ++strayQuotes > MAX_STRAY_QUOTES) {
      return [...tokens, { kind, text, start, end: code.length, startsLine, indent }];
    }
    previousEnd = start + text.length;
    tokens.push({ kind, text, start, end: previousEnd, startsLine, indent });
    if (kind !== 'comment') startsLine = false;
  }
  return tokens;
}

export function endsOperand(token: Token | undefined): boolean {
  return token?.kind === 'word' || token?.kind === 'literal' || token?.kind === 'close';
}

/** A sign after which something must follow. `>` and `?` may end a type or an expression. */
export function isOperator(token: Token | undefined): boolean {
  return token?.kind === 'sign' && !/^(?:[,;>?!…]|\+\+|--|\.{2,})$/.test(token.text);
}

export function withoutComments(tokens: readonly Token[]): Token[] {
  return tokens.filter(({ kind }) => kind !== 'comment');
}
