import { visit } from 'jsonc-parser';
import { judgeCode } from '../code/judge.js';
import { reading } from '../code/syntax.js';
import type { Syntax } from '../code/syntax.js';
import { DOUBLE_QUOTED, HASH_COMMENT, lexicon, SINGLE_QUOTED, SLASH_COMMENT } from '../code/tokens.js';
import type { Judge } from '../verdict.js';

/** Comments and trailing commas pass: many files that are called JSON allow them. */
function firstError(text: string): number | undefined {
  let first: number | undefined;
  try {
    visit(text, { onError: (_, offset) => void (first ??= offset) }, { allowTrailingComma: true });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return 0;
  }
  return first;
}

const syntax: Syntax = {
  lexicon: lexicon({
    comments: [SLASH_COMMENT, HASH_COMMENT],
    strings: [DOUBLE_QUOTED, SINGLE_QUOTED, /-\d[\d.]*/],
    quotes: /"/,
    keywords: '',
  }),
  parser: { accepts: (text) => firstError(text) === undefined, errorOffset: (text) => firstError(text) ?? text.length },
  readings: [reading('[§]'), reading('{§}', /^\s*"/)],
  joiners: [',', ':'],
  filler: '0',
  isData: true,
  blamesNextToken: true,
};

export const judge: Judge = (code) => judgeCode(code, syntax);
