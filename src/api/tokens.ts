// A file's tokens, without comments and docstrings. One scanner serves every language, since it must also read the
// fragments in docs, which no grammar takes, and whole trees, for which a parse is too slow.
import type { Snapshot } from '../repo/snapshot.js';
import type { Span } from '../text/lines.js';
import { extensionOf, nameOf } from '../text/paths.js';
import { PLAIN_SYNTAX, syntaxOf } from './syntaxes.js';
import type { Syntax } from './syntaxes.js';

/** For a string, the text and the span are those between its quotes. */
export interface Token extends Span {
  /** `indent` starts each Python statement; its text is the depth of the block. */
  type: 'name' | 'string' | 'number' | 'sign' | 'indent';
  text: string;
  line: number;
}

const NAME = /[\p{L}_$][\p{L}\p{N}_$]*/uy;
const DASHED_NAME = /-{0,2}[\p{L}_][\p{L}\p{N}_-]*/uy;
const NUMBER = /\d\w*(?:\.\d\w*)?/y;
const SIGN = /\.\.\.|[=!]==?|::|:=|[-=]>|\?\.|[<>]=|&&|\|\||[^]/y;
const REGULAR_EXPRESSION = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.){0,500}\]){1,2000}\/[a-z]*/y;
const RUST_CHARACTER = /'(?:\\[^\n][^'\n]{0,8}|[^\\'\n])'/uy;
const RUST_RAW_STRING = /[bc]?r(#{0,255})"/y;
const PYTHON_PREFIX = /[rbfut]{1,2}(?=["'])/iy;
const BEFORE_REGULAR_EXPRESSION = /^(?:[(,=:[!?{;]|=>|&&|\|\||[=!]==?|return|case|typeof)$/;

/** Empty for a file that is missing or is not text. */
export function tokensOf(files: Snapshot, path: string): readonly Token[] {
  const name = `tokens ${extensionOf(path) || nameOf(path)}`;
  return files.derive(name, path, (text) => scanTokens(text, syntaxOf(path) ?? PLAIN_SYNTAX)) ?? [];
}

export function scanTokens(text: string, syntax: Syntax): Token[] {
  return new Scanner(text, syntax).scan();
}

/** The text of a name or sign, so that a string which holds `(` is never taken for one. */
export function codeAt(tokens: readonly Token[], index: number): string {
  const token = tokens[index];
  return token === undefined || token.type === 'string' || token.type === 'indent' ? '' : token.text;
}

class Scanner {
  private readonly tokens: Token[] = [];
  private at = 0;
  private line = 1;
  private lineStart = 0;
  private nextLineEnd: number;
  private depth = 0;
  /** The bracket depth at each open `${`. */
  private readonly templates: number[] = [];
  private readonly indents = [0];
  private startsStatement = true;
  /** For each quote, the offset before which it is known not to close. It keeps the scan linear. */
  private readonly unclosedUntil = new Map<string, number>();

  constructor(
    private readonly text: string,
    private readonly syntax: Syntax,
  ) {
    this.nextLineEnd = this.endOf('\n', 0);
  }

  scan(): Token[] {
    const { text } = this;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code === 10 && this.depth === 0) this.startsStatement = true;
      if (code <= 32) this.at++;
      else if (code === 92 && text[this.at + 1] === '\n') this.at += 2;
      else if (!this.word() && !this.comment() && !this.string() && !this.script()) this.sign();
    }
    return this.tokens;
  }

  private word(): boolean {
    const { family, hasDashedNames } = this.syntax;
    const nameEnd = this.matchEnd(hasDashedNames ? DASHED_NAME : NAME);
    const end = nameEnd ?? this.matchEnd(NUMBER);
    if (end === undefined) return false;
    if (family === 'rust' && this.rawString()) return true;
    const isPrefix = family === 'python' && this.matchEnd(PYTHON_PREFIX) !== undefined;
    const start = this.at;
    this.at = end;
    if (!isPrefix || !this.string(start)) this.add(nameEnd === undefined ? 'number' : 'name', start, end);
    return true;
  }

  private comment(): boolean {
    const { text, at } = this;
    const { lineComments, blockComments, family } = this.syntax;
    for (const opening of lineComments) {
      if (!text.startsWith(opening, at)) continue;
      // Neither `https://` nor the shell's `$#` starts a comment.
      const before = text[at - 1] ?? ' ';
      if (opening === '#' ? family !== 'python' && /\S/.test(before) : before === ':') return false;
      this.at = this.endOf('\n', at);
      return true;
    }
    const block = blockComments.find(([opening]) => text.startsWith(opening, at));
    if (block) this.at = this.endOf(block[1], at + block[0].length) + block[1].length;
    return block !== undefined;
  }

  /** `from` is where its prefix starts. */
  private string(from = this.at): boolean {
    const { text, at, syntax } = this;
    const quote = syntax.quotes.find((each) => text.startsWith(each, at));
    if (quote === undefined) return false;
    if (syntax.family === 'rust' && quote === "'" && this.matchEnd(RUST_CHARACTER) === undefined) return false;
    const start = at + quote.length;
    const end = this.closingQuote(quote, start);
    if (end === undefined) return false;
    this.at = end + quote.length;
    const isDocstring =
      syntax.family === 'python' && this.startsStatement && /^[ \t]*(\n|#|$)/.test(text.slice(this.at, this.at + 80));
    if (!isDocstring) this.add('string', start, end, from);
    return true;
  }

  private closingQuote(quote: string, start: number): number | undefined {
    if (start < (this.unclosedUntil.get(quote) ?? 0)) return undefined;
    const { text } = this;
    const isLong = this.syntax.longQuotes?.includes(quote);
    const isRaw = this.syntax.rawQuotes?.includes(quote);
    let at = start;
    for (; at < text.length && (isLong || text[at] !== '\n'); at++) {
      if (text[at] === '\\' && !isRaw) at++;
      else if (text.startsWith(quote, at)) return at;
    }
    this.unclosedUntil.set(quote, at);
    return undefined;
  }

  private rawString(): boolean {
    const start = this.matchEnd(RUST_RAW_STRING);
    if (start === undefined) return false;
    const closing = `"${this.text.slice(this.at, start).replace(/[^#]/g, '')}`;
    const end = this.endOf(closing, start);
    this.add('string', start, end);
    this.at = end + closing.length;
    return true;
  }

  /** JavaScript's templates and regular expressions. */
  private script(): boolean {
    if (this.syntax.family !== 'javascript') return false;
    const character = this.text[this.at];
    const resumes = character === '}' && this.templates.at(-1) === this.depth;
    if (resumes) this.templates.pop();
    if (resumes || character === '`') return this.templatePart();
    if (character !== '/' || !BEFORE_REGULAR_EXPRESSION.test(codeAt(this.tokens, this.tokens.length - 1))) return false;
    if (this.at < (this.unclosedUntil.get('/') ?? 0)) return false;
    const end = this.matchEnd(REGULAR_EXPRESSION);
    if (end === undefined) {
      this.unclosedUntil.set('/', this.endOf('\n', this.at));
      return false;
    }
    this.add('string', this.at, end);
    this.at = end;
    return true;
  }

  private templatePart(): true {
    const { text } = this;
    let end = this.at + 1;
    while (end < text.length && text[end] !== '`' && !text.startsWith('${', end)) end += text[end] === '\\' ? 2 : 1;
    this.add('string', this.at + 1, Math.min(end, text.length));
    if (text[end] === '$') this.templates.push(this.depth);
    this.at = end + (text[end] === '$' ? 2 : 1);
    return true;
  }

  private sign(): void {
    const end = this.matchEnd(SIGN) ?? this.at + 1;
    const character = this.text.charAt(this.at);
    if ('([{'.includes(character)) this.depth++;
    else if (')]}'.includes(character) && this.depth > 0) this.depth--;
    this.add('sign', this.at, end);
    this.at = end;
  }

  private add(type: Token['type'], start: number, end: number, from = start): void {
    while (this.nextLineEnd < from && this.nextLineEnd < this.text.length) {
      this.line++;
      this.lineStart = this.nextLineEnd + 1;
      this.nextLineEnd = this.endOf('\n', this.lineStart);
    }
    if (this.startsStatement && this.syntax.family === 'python') this.addIndent(from);
    this.startsStatement = false;
    this.tokens.push({ type, text: this.text.slice(start, end), start, end, line: this.line });
  }

  private addIndent(start: number): void {
    const { indents, line } = this;
    const width = start - this.lineStart;
    while (width < (indents.at(-1) ?? 0)) indents.pop();
    if (width > (indents.at(-1) ?? 0)) indents.push(width);
    this.tokens.push({ type: 'indent', text: String(indents.length - 1), start, end: start, line });
  }

  private matchEnd(pattern: RegExp): number | undefined {
    pattern.lastIndex = this.at;
    return pattern.test(this.text) ? pattern.lastIndex : undefined;
  }

  private endOf(closing: string, from: number): number {
    const found = this.text.indexOf(closing, from);
    return found === -1 ? this.text.length : found;
  }
}
