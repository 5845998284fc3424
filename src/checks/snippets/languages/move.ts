import { blocksLeftOpen, closersLeftOut, matchBrackets } from '../code/brackets.js';
import { reading } from '../code/syntax.js';
import type { Syntax } from '../code/syntax.js';
import { lexicon, SLASH_COMMENT } from '../code/tokens.js';
import type { Token } from '../code/tokens.js';
import { hasElidedLines } from '../masks.js';
import { unclosed } from '../verdict.js';
import type { Fault } from '../verdict.js';

/** The grammar does not ask for the brace that ends a module. */
function overlooked(tokens: readonly Token[], written: string): Fault | undefined {
  const brackets = matchBrackets(tokens);
  const isExcerpt = closersLeftOut(tokens, brackets, true) !== '' || hasElidedLines(written);
  const [block] = brackets.unclosed.length === 0 || isExcerpt ? [] : blocksLeftOpen(tokens);
  return block && unclosed(block.opener);
}

export const syntax: Omit<Syntax, 'parser'> = {
  lexicon: lexicon({
    comments: [SLASH_COMMENT],
    strings: [/[bx]?"(?:[^"\\]|\\[^])*"/, /'\w+/],
    quotes: /"/,
    keywords:
      'abort as const else entry enum fun has if let loop macro match module mut native public return struct use while',
  }),
  readings: [
    reading('§;', /^[ \t]*module\b/m),
    reading('module a::m {§;}', /^[ \t]*(?:#\[|(?:public|fun|entry|macro|native|struct|enum|use|const|friend)\b)/m),
    reading('module a::m { fun f() {§} }'),
    reading('module a::m {§}', /\bstruct \w+\(/),
    reading('module a::m { fun f() {§\n;} }', /^\s*let\b/),
    reading('module a::m {§ {} }', /^\s*(?:#\[|(?:public|fun|entry|macro|struct|enum)\b)/),
    reading('module a::m {§ fun f() {} }', /^\s*#\[/),
    reading('module a::m { public struct S {§} }', /^\s*\w+:/),
    reading('module a::m { fun f() { match (x) {§} } }', /=>/),
  ],
  joiners: [',', ':', '=', '=>'],
  filler: 'x',
  needsSemicolons: true,
  overlooked,
};
