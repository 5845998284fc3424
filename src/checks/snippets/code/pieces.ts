import type { Span } from '../../../text/lines.js';
import { matchBrackets } from './brackets.js';
import type { Syntax } from './syntax.js';
import { isOperator } from './tokens.js';
import type { Token } from './tokens.js';

const CONTINUES =
  /^(?:else|elif|except|catch|finally|where|returns|extends|implements|throws|[.?:=|&+]|\?\.|&&|\|\||[-=]>)$/;
const NEEDS_SEMICOLON = /^(?:=|let|use|import|pragma|return)$/;

/** Cuts a fence at its outermost statements. One fence often shows parts that belong in different places. */
export function cutIntoPieces(code: string, tokens: readonly Token[], syntax: Syntax): Span[] {
  const { around } = matchBrackets(tokens);
  const usesSemicolons = syntax.needsSemicolons === true && tokens.some(({ text }) => text === ';');
  const starts: number[] = [];
  let [indent, awaitsSemicolon] = [Infinity, false];
  for (const [index, token] of tokens.entries()) {
    if (around[index]) continue;
    const previous = tokens[index - 1];
    const isApart = !previous || /\n[ \t]*\n/.test(code.slice(previous.end, token.start));
    const goesOn =
      token.kind === 'close' ||
      (!isApart && (CONTINUES.test(token.text) || awaitsSemicolon)) ||
      (token.text === '{' && syntax.needsSemicolons && !isApart && previous?.text !== '}') ||
      isOperator(previous);
    if (!previous || (token.startsLine && token.indent <= indent && !goesOn)) {
      starts.push(token.start - (token.startsLine ? token.indent : 0));
      [indent, awaitsSemicolon] = [token.indent, false];
    }
    if (token.text === ';') awaitsSemicolon = false;
    else if (usesSemicolons && NEEDS_SEMICOLON.test(token.text)) awaitsSemicolon = true;
  }
  return starts.map((start, index) => ({ start, end: starts[index + 1] ?? code.length }));
}
