// Comments, formatting and typo fixes are not substance.
import { syntaxOf } from '../../api/syntaxes.js';
import type { Syntax } from '../../api/syntaxes.js';
import { codeAt, scanTokens } from '../../api/tokens.js';
import type { Token } from '../../api/tokens.js';
import { compareText } from '../../text/collections.js';
import { firstRewording, wordsOf } from './prose.js';

/** `base` when the line is one of the old text. */
export interface Difference {
  line: number;
  side: 'base' | 'head';
}

/** The first place where two versions of a file differ in substance. */
export function substantialDifference(path: string, before: string, after: string): Difference | undefined {
  if (before === after) return undefined;
  const syntax = syntaxOf(path);
  if (syntax) return codeDifference(significant(before, syntax), significant(after, syntax));
  if (!isProse(path)) return plainDifference(before, after);
  const found = firstRewording(wordsOf(before), wordsOf(after));
  return found && { line: found.word.line, side: found.isRemoved ? 'base' : 'head' };
}

function isProse(path: string): boolean {
  return /\.(md|mdx|markdown|rst|adoc)$/i.test(path);
}

function plainDifference(before: string, after: string): Difference | undefined {
  const tokensOf = (text: string): Token[] =>
    text.split('\n').flatMap((row, index) =>
      (row.match(/\S+/g) ?? []).map((word): Token => ({
        type: 'name',
        text: word,
        line: index + 1,
        start: 0,
        end: 0,
      })),
    );
  return codeDifference(tokensOf(before), tokensOf(after));
}

function codeDifference(before: readonly Token[], after: readonly Token[]): Difference | undefined {
  const index = after.findIndex((token, at) => !isSame(before[at], token));
  const [old, now] = [before[index === -1 ? after.length : index], after[index]];
  const lost = before.length - after.length;
  const isRemoval = lost > 0 && after.slice(index).every((token, at) => isSame(before[index + at + lost], token));
  if (old && (!now || isRemoval)) return { line: old.line, side: 'base' };
  return now && { line: now.line, side: 'head' };
}

function isSame(before: Token | undefined, after: Token): boolean {
  if (before?.type !== after.type) return false;
  if (before.text === after.text) return true;
  if (after.type !== 'string') return false;
  const bare = (text: string): string => text.replace(/\\(?=["'])/g, '');
  // A sentence is a message, whose spelling does not matter. Any other string is a value.
  const isSentence =
    /^\p{L}[\p{L}',]* (?:\S+ )+?\p{L}/u.test(after.text) && !/[=<>{}/\\*]|--/.test(after.text + before.text);
  return (
    bare(before.text) === bare(after.text) || (isSentence && !firstRewording(wordsOf(before.text), wordsOf(after.text)))
  );
}

/** Without what formatters add, drop and sort. */
function significant(text: string, syntax: Syntax): Token[] {
  const tokens = scanTokens(text, syntax);
  const optional = optionalParentheses(tokens);
  const kept = tokens.filter((token, index) => {
    const sign = codeAt(tokens, index);
    const isTrailingComma = sign === ',' && /^[)\]}]$/.test(codeAt(tokens, index + 1));
    return !isTrailingComma && !(sign === ';' && syntax.family === 'javascript') && !optional.has(token);
  });
  const imported = importLines(tokens);
  const imports = kept.filter(({ line }) => imported.has(line)).sort((a, b) => compareText(a.text, b.text));
  return [...kept.filter(({ line }) => !imported.has(line)), ...imports];
}

/** Around a whole value, or the only parameter of an arrow function. */
function optionalParentheses(tokens: readonly Token[]): Set<Token> {
  const optional = new Set<Token>();
  const open: number[] = [];
  for (const [index, token] of tokens.entries()) {
    if (codeAt(tokens, index) === '(') open.push(index);
    const start = codeAt(tokens, index) === ')' ? open.pop() : undefined;
    if (start === undefined) continue;
    const next = codeAt(tokens, index + 1);
    const endsValue =
      /^[;,:)}]?$/.test(next) || (tokens[index + 1]?.type === 'name' && (tokens[index + 1]?.line ?? 0) > token.line);
    const isWholeValue =
      index > start + 1 && /^(?:=>?|return|import|assert)$/.test(codeAt(tokens, start - 1)) && endsValue;
    if (isWholeValue || (next === '=>' && index === start + 2)) optional.add(token).add(tokens[start] as Token);
  }
  return optional;
}

function importLines(tokens: readonly Token[]): Set<number> {
  const lines = new Set<number>();
  let [depth, isImport] = [0, false];
  for (const [index, { line, type }] of tokens.entries()) {
    const text = codeAt(tokens, index);
    const startsLine = tokens[index - 1]?.line !== line || tokens[index - 1]?.type === 'indent';
    if (startsLine && depth === 0) isImport = type === 'name' && /^(?:import|from|use)$/.test(text);
    if (!isImport) continue;
    lines.add(line);
    if (/^[({]$/.test(text)) depth++;
    else if (/^[)}]$/.test(text)) depth = Math.max(0, depth - 1);
  }
  return lines;
}
