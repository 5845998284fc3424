// Repairs for a word or a sign that is missing, doubled or mistyped, next to where the parser gave up.
import { distance } from 'fastest-levenshtein';
import { ELISION, lineAt } from '../masks.js';
import { missing, missingOperand } from '../verdict.js';
import { insert, remove, replace } from './repair.js';
import type { Repair, Scene } from './repair.js';
import { endsOperand, isOperator } from './tokens.js';
import type { Token } from './tokens.js';

/** The place between two tokens. `index` is that of `after`. */
interface Gap {
  before: Token;
  after: Token | undefined;
  index: number;
}

const TYPE_NAME = /^(?:string|str|number|u?int\d*|float\d*|bool(?:ean)?|bytes\d*|address|object|array|error|func)$/i;
const STARTS_PLACEHOLDER = /^(?:optional|your|my|some|the|any|other|more|rest|insert)$/i;
const LOOKS_LIKE_CODE = /[=(;{]|^\s*(?:import|from|if|elif|else|for|while|try|except|finally|class|with)\b/;
const CONFUSED: Readonly<Record<string, string[]>> = { ';': [','], ',': [';'], '=': [':', '=='], ':': ['='] };

/** The likeliest first. */
export function* tokenRepairs(scene: Scene): Generator<Repair> {
  const { tokens, stop } = scene;
  if (tokens[stop]?.text === '<') yield* tagRepairs(scene);
  if (stopsAtNotation(scene)) return;
  const gaps = [stop, stop - 1, stop - 2]
    .filter((index) => index > 0)
    .map((index) => ({ before: tokens[index - 1] as Token, after: tokens[index], index }))
    .filter((gap) => !touchesOmission(scene, gap));
  for (const repairsAt of [keywordRepairs, operandRepairs, joinerRepairs, signRepairs]) {
    for (const gap of gaps) yield* repairsAt(scene, gap);
  }
}

/** JSX elements are shown side by side, and `f(a[, b])`, `f(a?: T)` and `f(a) => T` are signatures. */
function stopsAtNotation({ tokens, stop, code, brackets, syntax }: Scene): boolean {
  const stopper = tokens[stop];
  const line = lineAt(code, stopper?.start ?? code.length).text;
  if ((stopper?.text === '<' && stopper.startsLine) || /\w ?\[,/.test(line)) return true;
  if (syntax.needsSemicolons || /^\s*(?:export|interface|type|class)\b/.test(code)) return false;
  const isArrow = tokens.some(
    ({ text }, at) => /^[-=]>$/.test(text) && !brackets.around[at] && Math.abs(at - stop) < 2,
  );
  return (
    (isArrow && !/^\s*(?:const|let|var|def|async def)\b/.test(code)) ||
    (/\w\?[:,)]/.test(line) && !/^\s*function/.test(code))
  );
}

/** Nothing is known about what stands beside an omission. */
function touchesOmission({ written }: Scene, { before, after }: Gap): boolean {
  const isFiller = (token: Token | undefined): boolean => token !== undefined && written[token.start] !== token.text[0];
  return isFiller(before) || isFiller(after) || ELISION.test(written.slice(before.end, after?.start));
}

/** A closing tag whose name was never opened. */
function* tagRepairs({ tokens, stop, code }: Scene): Generator<Repair> {
  const [slash, name] = tokens.slice(stop + 1, stop + 3);
  if (slash?.text !== '/' || name?.kind !== 'word') return;
  const opened: string[] = code.slice(0, name.start).match(/(?<=<)\w+/g) ?? [];
  if (!opened.includes(name.text)) for (const tag of new Set(opened.slice(-8))) yield replace(name, tag);
}

function* keywordRepairs({ syntax }: Scene, { before, after }: Gap): Generator<Repair> {
  const letters = (word: string): string => [...word].sort().join('');
  for (const token of [before, after]) {
    if (token?.kind !== 'word' || token.text.length < 4) continue;
    for (const keyword of syntax.isData ? ['true', 'false', 'null'] : syntax.lexicon.keywords) {
      const apart = distance(token.text, keyword);
      const isSwap = apart === 2 && letters(token.text) === letters(keyword);
      const isProse = !syntax.isData && (token.text.toLowerCase() === keyword || token.text === `${keyword}s`);
      if ((apart === 1 || isSwap) && keyword.length > 3 && !isProse) yield replace(token, keyword);
    }
  }
}

function* operandRepairs({ written, syntax }: Scene, { before, after }: Gap): Generator<Repair> {
  if (endsOperand(before) || before.kind === 'quote') return;
  if (before.text === after?.text && before.kind !== 'open') yield remove(after);
  const hasComment = written.slice(before.end, after?.start).trim() !== '';
  // A comment may stand for the operand.
  if (hasComment && before.text !== ',') return;
  if (before.text === ',' && after?.kind === 'close' && !hasComment) yield remove(before);
  if (after && !after.startsLine && (after.kind === 'word' || after.kind === 'literal')) return;
  if (after?.kind === 'open' && !/^(?:[<>]=?|[=!]=|&&|\|\||in)$/.test(before.text)) return;
  if (before.text === ',' && after?.text !== ',') return;
  yield insert(before.end, ` ${syntax.filler} `, missingOperand(before));
  if (syntax.needsSemicolons && after?.startsLine)
    yield insert(before.end, ` ${syntax.filler};`, missingOperand(before));
}

function* joinerRepairs(scene: Scene, gap: Gap): Generator<Repair> {
  const { syntax, brackets, code } = scene;
  const { before, after } = gap;
  if (isOperator(before) || before.kind === 'open' || /^[,;]$/.test(before.text) || isNotation(scene, gap)) return;
  const line = lineAt(code, before.start).text;
  if (/ \? /.test(line)) yield insert(before.end, ` : ${syntax.filler} `, missing(':', before));
  if (line.split(/\w</).length > line.split(/(?<![-=])>/).length) yield insert(before.end, '> ', missing('>', before));
  if (after?.kind === 'close' && !syntax.needsSemicolons) return;
  const isNested = brackets.around[gap.index] !== undefined;
  if (!isNested && !syntax.isData && !LOOKS_LIKE_CODE.test(line)) return;
  const endsLine = after?.startsLine ?? true;
  const semicolon = syntax.needsSemicolons && (endsLine || isNested) ? [';'] : [];
  const joiners = endsLine ? [...semicolon, ...(isNested ? [','] : []), ':'] : [...syntax.joiners, ...semicolon];
  const span = after && (!endsLine || syntax.blamesNextToken) ? after : before;
  for (const joiner of joiners) {
    const isWord = /\w/.test(joiner);
    if (isWord && !/\b(?:import|export|from|for)\b/.test(line)) continue;
    if (before.kind === 'keyword' && !endsLine) continue;
    yield insert(before.end, `${isWord ? ' ' : ''}${joiner} `, missing(joiner, span));
  }
}

/** `f(string name)` is a signature, `[your key]` a placeholder and `str![]` a macro: none lacks a comma. */
function isNotation({ tokens, brackets, syntax }: Scene, { before, after, index }: Gap): boolean {
  if (after?.text === '!' && after.start === before.end) return true;
  if (before.kind !== 'word' || after?.kind !== 'word' || after.startsLine) return false;
  const [outerBefore, outerAfter] = [tokens[index - 2], tokens[index + 1]];
  const isItem = /^[([{,:=]$/.test(outerBefore?.text ?? '') && /^[)\]},;]$/.test(outerAfter?.text ?? ';');
  const isAlone = outerBefore?.kind === 'open' && outerAfter?.kind === 'close';
  const isParameter = brackets.around[index]?.text === '(' && !syntax.needsSemicolons;
  const isTyped = isParameter && [before, after].some(({ text }) => TYPE_NAME.test(text));
  const isShouted = isAlone && /^[A-Z]{2,} [A-Z]{2,}$/.test(`${before.text} ${after.text}`);
  return isItem && (isTyped || isShouted || STARTS_PLACEHOLDER.test(before.text));
}

function* signRepairs({ syntax, tokens, brackets, stop }: Scene, { before, after, index }: Gap): Generator<Repair> {
  if (!after || index !== stop) return;
  const opener = brackets.around[index]?.text;
  // In parentheses, `name: Type` is a signature.
  const fits = (sign: string): boolean => sign === '==' || opener === '{' || (opener !== undefined && sign === ',');
  const isInlineComma = after.text === ',' && !tokens[index + 1]?.startsLine;
  // `Variant: Type` is how Cairo, which passes for Rust, writes an enum.
  const isVariant = after.text === ':' && /^[A-Z]/.test(before.text);
  if (after.kind === 'sign' && !isInlineComma && !isVariant)
    for (const sign of CONFUSED[after.text]?.filter(fits) ?? []) yield replace(after, sign);
  if (isOperator(before) && /^[:=]$/.test(after.text)) yield remove(after);
  if (!syntax.isData) return;
  if (after.text === '::') yield replace(after, ':');
  // Where no key is quoted, the fence shows a JavaScript object.
  const hasQuotedKeys = tokens.some(({ text }, at) => text.startsWith('"') && tokens[at + 1]?.text === ':');
  const isBareKey = after.kind === 'word' && tokens[index + 1]?.text === ':';
  if (hasQuotedKeys && (isBareKey || after.text.startsWith("'"))) {
    yield replace(after, JSON.stringify(after.text.replace(/^'|'$/g, '')));
  }
}
