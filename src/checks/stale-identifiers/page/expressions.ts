// Just enough reading of a snippet's tokens to tell what a name hangs on. Snippets are fragments, so nothing must parse.
import { codeAt } from '../../../api/tokens.js';
import type { Token } from '../../../api/tokens.js';

/** Stands in a chain for a value that has no name, such as a list's item. */
export const UNKNOWN = '?';
export const ACCESS = /^(\.|::|\?\.)$/;
export const DECLARING =
  /^(def|function|fn|fun|func|class|struct|enum|trait|interface|type|contract|library|event|error|modifier|record|macro)$/;
/** Brackets are matched over at most this many tokens. */
const REACH = 600;
const LONGEST_CHAIN = 12;

/** The bracket that holds the token, or -1. */
export function openingBefore(tokens: readonly Token[], index: number): number {
  let depth = 0;
  for (let at = index - 1; at >= Math.max(0, index - REACH); at--) {
    const code = codeAt(tokens, at);
    if (code === ')' || code === ']' || code === '}') depth++;
    else if ((code === '(' || code === '[' || code === '{') && depth-- === 0) return at;
  }
  return -1;
}

/** The partner of the bracket at `index`, or -1. */
export function closingAfter(tokens: readonly Token[], index: number): number {
  let depth = 0;
  for (let at = index; at < Math.min(tokens.length, index + REACH); at++) {
    const code = codeAt(tokens, at);
    if (code === '(' || code === '[' || code === '{') depth++;
    else if ((code === ')' || code === ']' || code === '}') && --depth === 0) return at;
  }
  return -1;
}

/** The names of the expression that ends at `index`: `a`, `b`, `c` for `a.b(1).c`. */
export function chainEndingAt(tokens: readonly Token[], index: number): string[] {
  const chain: string[] = [];
  for (let at = index; chain.length < LONGEST_CHAIN; at -= 2) {
    if (/^[?!]$/.test(codeAt(tokens, at))) at--;
    if (codeAt(tokens, at) === ')') at = openingBefore(tokens, at) - 1;
    if (tokens[at]?.type !== 'name') return [UNKNOWN, ...chain];
    chain.unshift(codeAt(tokens, at));
    if (!ACCESS.test(codeAt(tokens, at - 1))) break;
  }
  return chain;
}

/** The names of the expression that starts at `index`. */
export function chainStartingAt(tokens: readonly Token[], index: number): string[] {
  const chain: string[] = [];
  let at = index;
  while (/^(new|await|mut|&|\*)$/.test(codeAt(tokens, at))) at++;
  while (tokens[at]?.type === 'name' && chain.length < LONGEST_CHAIN) {
    chain.push(codeAt(tokens, at));
    at = codeAt(tokens, at + 1) === '(' ? closingAfter(tokens, at + 1) : at;
    if (codeAt(tokens, at + 1) === '?') at++;
    if (at === -1 || !ACCESS.test(codeAt(tokens, at + 1))) break;
    at += 2;
  }
  return chain.filter((name) => !/^(unwrap|expect|await|clone)$/.test(name));
}

/** The tokens of each argument or parameter between two brackets. */
export function splitArguments(tokens: readonly Token[], opening: number, closing: number): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (let at = opening + 1; at < closing; at++) {
    const code = codeAt(tokens, at);
    if (/^[([{<]$/.test(code)) depth++;
    else if (/^[)\]}>]$/.test(code) && depth > 0) depth--;
    if (code === ',' && depth === 0) parts.push([]);
    else parts.at(-1)?.push(...tokens.slice(at, at + 1));
  }
  return parts.filter((part) => part.length > 0);
}
