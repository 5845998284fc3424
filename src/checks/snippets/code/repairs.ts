// The slips that people make, each as the one edit that would undo it. A parser then says whether it does.
import { distance } from 'fastest-levenshtein';
import type { Span } from '../../../text/lines.js';
import { ELISION, lineAt } from '../masks.js';
import type { Fault } from '../verdict.js';
import { blocksLeftOpen, blocksNeverOpened, CLOSER_OF, OPENER_OF } from './brackets.js';
import type { Brackets } from './brackets.js';
import type { Syntax } from './syntax.js';
import { endsOperand, isOperator } from './tokens.js';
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

/** `f(string name)` is a signature and `[your key]` a placeholder: neither lacks a comma. */
const DESCRIBES_NEXT_WORD =
  /^(?:string|str|number|u?int\d*|float|bool(?:ean)?|bytes\d*|address|object|array|optional|your|my|some|the|any|other|more|rest|insert)$/i;
const CONFUSED: Readonly<Record<string, string[]>> = { ';': [','], ',': [';'], '=': [':', '=='], ':': ['='] };
const MAX_PLACES = 24;

function insert(offset: number, text: string, fault: Fault): Repair {
  return { start: offset, end: offset, text, fault };
}

function remove(token: Token): Repair {
  return { ...token, text: ' ', fault: { rule: 'unexpected', span: token, values: { found: token.text } } };
}

function replace(token: Token, expected: string): Repair {
  return {
    ...token,
    text: expected,
    fault: { rule: 'mistyped', span: token, values: { found: token.text, expected } },
  };
}

function missing(expected: string, span: Span): Fault {
  return { rule: 'missing', span, values: { expected } };
}

function unclosed(opener: Token): Fault {
  return { rule: 'unclosed', span: opener, values: { found: opener.text } };
}

/** The likeliest first. */
export function* repairsOf(scene: Scene): Generator<Repair> {
  yield* quoteRepairs(scene);
  if (!scene.brackets.isBalanced) return yield* bracketRepairs(scene);
  const gaps = [scene.stop, scene.stop - 1, scene.stop - 2].filter((gap) => gap > 0);
  for (const repairsAt of [keywordRepairs, operandRepairs, joinerRepairs, signRepairs]) {
    for (const gap of gaps) {
      const [before, after] = [scene.tokens[gap - 1] as Token, scene.tokens[gap]];
      // Nothing is known about what stands beside an omission.
      const beside = scene.written.slice(before.start, after?.end);
      const isMasked =
        scene.written[before.start] !== before.text[0] || (after && scene.written[after.start] !== after.text[0]);
      if (!isMasked && !ELISION.test(beside.slice(before.text.length, after && -after.text.length))) {
        yield* repairsAt(scene, before, after, gap);
      }
    }
  }
}

function* keywordRepairs({ syntax }: Scene, before: Token, after: Token | undefined): Generator<Repair> {
  const letters = (word: string): string => [...word].sort().join('');
  for (const token of [before, after]) {
    if (token?.kind !== 'word' || token.text.length < 4) continue;
    const candidates = syntax.isData ? ['true', 'false', 'null'] : syntax.lexicon.keywords;
    for (const keyword of candidates) {
      const apart = distance(token.text, keyword);
      const isSwap = apart === 2 && letters(token.text) === letters(keyword);
      const isProse = !syntax.isData && (token.text.toLowerCase() === keyword || token.text === `${keyword}s`);
      if ((apart === 1 || isSwap) && keyword.length > 3 && !isProse) yield replace(token, keyword);
    }
  }
}

function* operandRepairs({ written, syntax }: Scene, before: Token, after: Token | undefined): Generator<Repair> {
  if (endsOperand(before) || before.kind === 'quote') return;
  if (before.text === after?.text && before.kind !== 'open') yield remove(after);
  // A comment may stand for the operand, and `f(a[, b])` is how signatures show optional arguments.
  if (written.slice(before.end, after?.start).trim() !== '' || /^(\[,|,\])$/.test(before.text + after?.text)) return;
  if (before.text === ',' && after?.kind === 'close') yield remove(before);
  if (after && !after.startsLine && (after.kind === 'word' || after.kind === 'literal')) return;
  const fault: Fault = { rule: 'missing-operand', span: before, values: { found: before.text } };
  yield insert(before.end, ` ${syntax.filler} `, fault);
  if (syntax.needsSemicolons && after?.startsLine) yield insert(before.end, ` ${syntax.filler};`, fault);
}

function* joinerRepairs(scene: Scene, before: Token, after: Token | undefined, gap: number): Generator<Repair> {
  const { syntax, brackets, code } = scene;
  if (isOperator(before) || before.kind === 'open' || /^[,;]$/.test(before.text)) return;
  if (after?.kind === 'close' && !syntax.needsSemicolons) return;
  const isNested = brackets.around[gap] !== undefined;
  const endsLine = after?.startsLine ?? true;
  if (!endsLine && before.kind === 'word' && after?.kind === 'word' && readsAsProse(before, after, syntax)) return;
  const looksLikeCode =
    isNested ||
    /[=(;{"]|^\s*(?:import|from|if|elif|else|for|while|try|except|finally|class|with)\b/.test(
      lineAt(code, before.start).text,
    );
  if (!looksLikeCode) return;
  // Parsers of JSON and JavaScript name the token that follows the gap.
  const span = after && (!endsLine || syntax.spread === 'before' || syntax.isData) ? after : before;
  const semicolon = syntax.needsSemicolons && (endsLine || isNested) ? [';'] : [];
  for (const joiner of endsLine ? [...semicolon, ',', ':'] : [...syntax.joiners, ...semicolon]) {
    if (joiner !== ',' || isNested || syntax.isData || !endsLine)
      yield insert(before.end, `${joiner} `.replace(/^\w/, ' $&'), missing(joiner, span));
  }
}

function readsAsProse(first: Token, second: Token, { needsSemicolons }: Syntax): boolean {
  const isShouted = /^[A-Z]{2,} [A-Z]{2,}$/.test(`${first.text} ${second.text}`);
  return isShouted || (!needsSemicolons && DESCRIBES_NEXT_WORD.test(first.text));
}

function* signRepairs(scene: Scene, before: Token, after: Token | undefined, gap: number): Generator<Repair> {
  const { syntax, tokens, brackets } = scene;
  if (!after || gap !== scene.stop) return;
  const opener = brackets.around[gap]?.text;
  if (after.kind === 'sign' && Object.hasOwn(CONFUSED, after.text)) {
    // In parentheses, `name: Type` is a signature.
    const meant = CONFUSED[after.text]?.filter((sign) => sign === '==' || opener === '{' || (opener && sign === ','));
    for (const sign of meant ?? []) yield replace(after, sign);
  }
  if (isOperator(before) && isOperator(after) && after.text.length === 1 && /[:=]/.test(after.text))
    yield remove(after);
  if (!syntax.isData) return;
  if (after.text === '::') yield replace(after, ':');
  // Where no key is quoted, the fence shows a JavaScript object.
  const hasQuotedKeys = tokens.some(({ text }, index) => text.startsWith('"') && tokens[index + 1]?.text === ':');
  const isBareKey = after.kind === 'word' && tokens[gap + 1]?.text === ':';
  if (hasQuotedKeys && (isBareKey || after.text.startsWith("'")))
    yield replace(after, JSON.stringify(after.text.replace(/^'|'$/g, '')));
}

function* bracketRepairs({ tokens, brackets, stop, written }: Scene): Generator<Repair> {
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
  for (const token of [stopper, previous, ...brackets.unopened.slice(0, 1)]) {
    if ((token?.kind === 'close' || token?.kind === 'open') && isTrusted(token.text)) yield remove(token);
  }
  const places = [...tokens.slice(Math.max(0, stop - MAX_PLACES), stop + 1).reverse(), ...blocksNeverOpened(tokens)];
  for (const bracket of Object.values(OPENER_OF).filter(isTrusted)) {
    const count = (text: string | undefined): number => tokens.filter((token) => token.text === text).length;
    if (count(bracket) >= count(CLOSER_OF[bracket])) continue;
    for (const token of places.slice(0, 2 * MAX_PLACES)) yield insert(token.end, bracket, missing(bracket, token));
  }
}

function hasElidedLines(written: string): boolean {
  return /^[ \t]*(?:\/\/|\/\*|#)?[ \t]*[([]?(?:\.\.\.(?![\w[({])|…)/m.test(written);
}

function* quoteRepairs({ code, tokens }: Scene): Generator<Repair> {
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
