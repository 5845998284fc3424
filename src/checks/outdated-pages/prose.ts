// Whether text for people changed in what it says.
import { diffArrays } from 'diff';
import { distance } from 'fastest-levenshtein';

export interface Word {
  /** Code starts with a backtick, and is never taken for a typo. */
  text: string;
  line: number;
}

const PIECE =
  /<!--[^]*?(?:-->|$)|\{\/\*[^]*?(?:\*\/\}|$)|\n[ \t]*(?:```|~~~)|`[^`\n]{1,200}`|[<>≤≥$-]?\d[\d.,]*\d%?|[<>≤≥$-]?\d%?|[\p{L}\p{M}]+(?:['’]\p{L}+)?|\S|\n/gu;
const LIST_NUMBER = /^([ \t]*)\d+[.)](?= )/gm;
const ARTICLE = /^(?:an?|the|teh|hte)$/;
/** More than this many edits is a rewrite, and not worth a diff. */
const MAX_TYPOS = 100;

/** Without comments, markup, punctuation and letter case. Inside a fence every sign counts. */
export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  let [line, isInFence] = [0, false];
  for (const [piece] of `\n${text.replace(LIST_NUMBER, '$1')}`.matchAll(PIECE)) {
    if (/^(?:\n|<!--|\{\/\*)/.test(piece)) {
      line += piece.split('\n').length - 1;
      if (piece[0] === '\n' && piece.length > 1) isInFence = !isInFence;
    } else if (isInFence || piece[0] === '`') {
      if (!/^["';,`~]$/.test(piece)) words.push({ text: `\`${piece}`, line });
    } else if (/[\p{L}\d]/u.test(piece)) words.push({ text: piece.toLowerCase().replace('’', "'"), line });
  }
  return words;
}

/** `was` and `is` are a misspelling and its correction, as far as their letters can tell. */
function isTypo(was: string, is: string): boolean {
  if (was.replace("'", '') === is.replace("'", '')) return true;
  if (
    /[\d`]/.test(was + is) ||
    (/^(?:un|in|im|de|non|dis)/.test(was.length > is.length ? was : is) && was.slice(0, 2) !== is.slice(0, 2))
  ) {
    return false;
  }
  const letters = (word: string): string => [...word].sort().join('');
  const [apart, shorter] = [distance(was, is), Math.min(was.length, is.length)];
  const isSwap = apart === 2 && shorter > 2 && letters(was) === letters(is);
  return isSwap || (apart === 1 && shorter > 3) || (apart === 2 && shorter > 7 && was[0] === is[0]);
}

/** The first word that makes a difference. */
export function firstRewording(
  before: readonly Word[],
  after: readonly Word[],
): { word: Word; isRemoved: boolean } | undefined {
  const telling = (words: readonly Word[]): Word[] =>
    words.filter(({ text }, index) => !ARTICLE.test(text) && (text !== words[index - 1]?.text || /[\d`]/.test(text)));
  const [old, now] = [telling(before), telling(after)];
  const parts = diffArrays(old, now, { comparator: (a, b) => a.text === b.text, maxEditLength: MAX_TYPOS });
  if (!parts) {
    const added = now.find(({ text }, index) => text !== old[index]?.text);
    return added ? { word: added, isRemoved: false } : { word: old[now.length] as Word, isRemoved: true };
  }
  for (const [index, part] of parts.entries()) {
    if (!part.added && !(part.removed && !parts[index + 1]?.added)) continue;
    const replaced = part.added && parts[index - 1]?.removed ? (parts[index - 1]?.value ?? []) : [];
    if (!areTypos(replaced, part.value)) return { word: part.value[0] as Word, isRemoved: !part.added };
  }
  return undefined;
}

function areTypos(was: readonly Word[], is: readonly Word[]): boolean {
  const joined = (words: readonly Word[]): string => words.map(({ text }) => text).join('');
  const isRespaced = joined(was) === joined(is) && !/\d/.test(joined(is));
  return isRespaced || (was.length === is.length && was.every(({ text }, at) => isTypo(text, is[at]?.text ?? '')));
}
