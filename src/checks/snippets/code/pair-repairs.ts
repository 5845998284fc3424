// Repairs for a bracket or a quote that lacks its partner.
import { hasElidedLines, lineAt } from '../masks.js';
import { missing, unclosed } from '../verdict.js';
import { blocksLeftOpen, blocksNeverOpened, CLOSER_OF } from './brackets.js';
import { insert, remove, replace } from './repair.js';
import type { Repair, Scene } from './repair.js';
import type { Token } from './tokens.js';

const MAX_PLACES = 24;

export function* bracketRepairs({ tokens, brackets, stop, written }: Scene): Generator<Repair> {
  const [stopper, previous] = [tokens[stop], tokens[stop - 1]];
  const opener = stop < tokens.length ? brackets.around[stop] : brackets.unclosed.at(-1);
  const closerOf = (token: Token): string => CLOSER_OF[token.text] ?? '';
  // What is elided may hold the other brace.
  const isTrusted = (bracket: string): boolean => !/[{}]/.test(bracket) || !hasElidedLines(written);
  const open = blocksLeftOpen(tokens).slice(0, 3);
  if (opener && stopper?.kind === 'close') yield replace(stopper, closerOf(opener));
  for (const { opener: block, next } of open) {
    const last = tokens[next ? tokens.indexOf(next) - 1 : tokens.length - 1] as Token;
    const offset = last.text === ';' && block.text !== '{' ? last.start : last.end;
    if (!isTrusted(block.text)) continue;
    yield insert(offset, closerOf(block), unclosed(block));
    yield insert(offset, `${closerOf(block)},`, unclosed(block));
  }
  for (const token of tokens.slice(Math.max(0, stop - MAX_PLACES), stop).reverse()) {
    if (!opener || token.start < opener.start || !isTrusted(opener.text)) break;
    yield insert(token.end, closerOf(opener), unclosed(opener));
  }
  // In `f( {`, the parser takes the body for a parameter and gives up much later.
  for (const parenthesis of brackets.unclosed.slice(-2).filter(({ text }) => text === '(')) {
    yield insert(parenthesis.end, ')', unclosed(parenthesis));
  }
  for (const token of [stopper, previous, ...brackets.unopened.slice(0, 1)]) {
    if ((token?.kind === 'close' || token?.kind === 'open') && isTrusted(token.text)) yield remove(token);
  }
  const places = [...tokens.slice(Math.max(0, stop - MAX_PLACES), stop + 1).reverse(), ...blocksNeverOpened(tokens)];
  for (const bracket of Object.keys(CLOSER_OF).filter(isTrusted)) {
    const count = (text: string | undefined): number => tokens.filter((token) => token.text === text).length;
    if (count(bracket) >= count(CLOSER_OF[bracket])) continue;
    for (const token of places.slice(0, 2 * MAX_PLACES)) yield insert(token.end, bracket, missing(bracket, token));
  }
}

export function* quoteRepairs({ code, tokens }: Scene): Generator<Repair> {
  const curly = tokens.find(({ text }) => /^[“”‘’]$/.test(text));
  if (curly) {
    const line = lineAt(code, curly.start);
    yield { ...line, text: line.text.replace(/[“”‘’]/g, '"'), fault: replace(curly, '"').fault };
  }
  const stray = tokens.find(({ kind }) => kind === 'quote');
  if (!stray) return;
  // Where strings may span lines, the first that does has taken the quote of the next.
  const runaway = tokens.find(
    ({ kind, text }) => kind === 'literal' && text.startsWith(stray.text) && text.includes('\n'),
  );
  for (const { start } of runaway && runaway.start < stray.start ? [runaway, stray] : [stray]) {
    const line = lineAt(code, start);
    if (/(?:\.\.\.|…)$/.test(line.text.trimEnd())) continue;
    const fault = unclosed({ ...stray, start, end: start + stray.text.length });
    const places = [...line.text.matchAll(/(?=[,;:)\]}])|(?<=[(,:=[{])|(?<= )(?=\S)|$/g)].reverse();
    const likeliest =
      places.length > 2 * MAX_PLACES ? [...places.slice(0, MAX_PLACES), ...places.slice(-MAX_PLACES)] : places;
    for (const { index } of likeliest) yield insert(line.start + index, stray.text, fault);
  }
}
