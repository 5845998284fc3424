// A slip that people make, as the one edit that would undo it. A parser then says whether it does.
import type { Span } from '../../../text/lines.js';
import type { Fault } from '../verdict.js';
import type { Brackets } from './brackets.js';
import type { Syntax } from './syntax.js';
import type { Token } from './tokens.js';

export interface Repair extends Span {
  text: string;
  fault: Fault;
}

/** Code that does not parse. */
export interface Scene {
  code: string;
  /** The same, with its comments and omissions. */
  written: string;
  tokens: readonly Token[];
  brackets: Brackets;
  /** The index of the token at which the parser gave up. */
  stop: number;
  syntax: Syntax;
}

export function insert(offset: number, text: string, fault: Fault): Repair {
  return { start: offset, end: offset, text, fault };
}

export function remove(token: Token): Repair {
  return { ...token, text: ' ', fault: { rule: 'unexpected', span: token, values: { found: token.text } } };
}

export function replace(token: Token, expected: string): Repair {
  return {
    ...token,
    text: expected,
    fault: { rule: 'mistyped', span: token, values: { found: token.text, expected } },
  };
}

export function applyRepair({ start, end, text }: Repair, code: string): string {
  return code.slice(0, start) + text + code.slice(end);
}
