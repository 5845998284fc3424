import { matchBrackets } from '../code/brackets.js';
import { reading } from '../code/syntax.js';
import type { Syntax } from '../code/syntax.js';
import { DOUBLE_QUOTED, lexicon, SINGLE_QUOTED, SLASH_COMMENT } from '../code/tokens.js';
import type { Token } from '../code/tokens.js';
import { missing } from '../verdict.js';
import type { Fault } from '../verdict.js';

/** The grammar does not ask for the comma after the last line of a list. */
function overlooked(tokens: readonly Token[], written: string): Fault | undefined {
  const { around } = matchBrackets(tokens);
  for (const [index, closer] of tokens.entries()) {
    const last = tokens[index - 1];
    if (closer.kind !== 'close' || !closer.startsLine || (last?.kind !== 'literal' && last?.kind !== 'word')) continue;
    const opener = around[index];
    // A literal's brace touches its type, and a block's does not.
    if (!opener || (opener.text === '{' && /\s/.test(written.charAt(opener.start - 1)))) continue;
    let first = index - 1;
    while (first > 0 && !tokens[first]?.startsLine) first--;
    const followsItem = tokens[first - 1]?.text === ',' && around[first - 1] === opener;
    const isItem = tokens
      .slice(first, index)
      .every(({ kind, text }) => kind !== 'keyword' && !/^(:?=|\.{3})$/.test(text));
    if (followsItem && isItem && !written.slice(last.end, closer.start).includes('...')) {
      return missing(',', last);
    }
  }
  return undefined;
}

export const syntax: Omit<Syntax, 'parser'> = {
  lexicon: lexicon({
    comments: [SLASH_COMMENT],
    strings: [DOUBLE_QUOTED, SINGLE_QUOTED, /`[^`]*`/],
    quotes: /["'`]/,
    keywords:
      'case chan const defer else for func go if import interface map package range return select struct switch type var',
  }),
  readings: [
    reading('§'),
    reading('var x = T{§}', /,\s{0,80}$/),
    reading('var x = T{§,}', /^\s*["\w]+:/),
    reading('var x = T{§}', /^\s*\{/),
    reading('type T struct {§}', /^\s*[A-Za-z_*]/),
    reading('type T interface {§}', /^\s*\w+\(/),
    reading('switch x {§}', /^\s*(?:case\b|default:)/),
    reading('type T §', /^\s*(?:func|map|struct|interface|chan|\[)/),
    reading('import (§)', /^\s*(?:[\w.]+ )?"/),
    reading('x§', /^\s*\.\w/),
  ],
  joiners: [',', ':', ':=', '=', ';'],
  filler: 'x',
  dots: 'variadic',
  overlooked,
};
