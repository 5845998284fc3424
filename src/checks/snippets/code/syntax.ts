import type { Fault } from '../verdict.js';
import type { Lexicon, Token } from './tokens.js';

export interface Parser {
  accepts(text: string): boolean;
  /** Where a text that is not accepted stops being the start of a valid one. */
  errorOffset(text: string): number;
}

/** A place in a program where a fragment could stand. */
export interface Reading {
  before: string;
  after: string;
  /** Docs leave out the last semicolon, as after a signature. */
  endsInSemicolon: boolean;
  /** Tried only on code that matches. */
  when?: RegExp;
}

/** A language whose code is tokens in brackets. */
export interface Syntax {
  lexicon: Lexicon;
  parser: Parser;
  /** The likeliest first. */
  readings: readonly Reading[];
  /** What may be missing between two operands, the likeliest first. */
  joiners: readonly string[];
  /** An operand that is valid almost anywhere. */
  filler: string;
  needsSemicolons?: boolean;
  /** JSON: no keywords, no operators, and nothing that is shown without its end. */
  isData?: boolean;
  /** Where `...` is syntax and no elision: before a name, on either side of one, or as a value. */
  dots?: 'spread' | 'variadic' | 'value';
  /** For a sign that is missing at the end of a line, this language's own tools name the next line. */
  blamesNextToken?: boolean;
  /** Masks prompts, hidden lines and syntax that the grammar lacks. */
  prepare?(code: string): string;
  /** Mistakes that the grammar lets through. `written` still has its comments and elisions. */
  overlooked?(tokens: readonly Token[], written: string): Fault | undefined;
}

/** `template` has a `§` where the fragment goes, or `§;` where it ends in a semicolon. */
export function reading(template: string, when?: RegExp): Reading {
  const [before = '', after = ''] = template.split(/§;?/);
  return { before, after, endsInSemicolon: template.includes('§;'), when };
}
