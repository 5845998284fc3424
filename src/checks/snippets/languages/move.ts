import { reading } from '../code/syntax.js';
import type { Syntax } from '../code/syntax.js';
import { lexicon, SLASH_COMMENT } from '../code/tokens.js';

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
    reading('module a::m { fun f() {§\n;} }', /^\s*let\b/),
    reading('module a::m {§ {} }', /^\s*(?:#\[|(?:public|fun|entry|macro|struct|enum)\b)/),
    reading('module a::m {§ fun f() {} }', /^\s*#\[/),
    reading('module a::m { public struct S {§} }', /^\s*\w+:/),
    reading('module a::m { fun f() { match (x) {§} } }', /=>/),
  ],
  joiners: [',', ':', '=', '=>'],
  filler: 'x',
  needsSemicolons: true,
};
