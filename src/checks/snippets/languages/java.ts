import { reading } from '../code/syntax.js';
import type { Syntax } from '../code/syntax.js';
import { DOUBLE_QUOTED, lexicon, SINGLE_QUOTED, SLASH_COMMENT } from '../code/tokens.js';
import { typedInSession } from '../markup.js';

export const syntax: Omit<Syntax, 'parser'> = {
  lexicon: lexicon({
    comments: [SLASH_COMMENT],
    strings: [/"""(?:[^\\]|\\[^])*?(?:"""|$)/, DOUBLE_QUOTED, SINGLE_QUOTED],
    quotes: /["']/,
    keywords:
      'abstract case catch class else enum extends final finally for if implements import instanceof interface new package private protected public return static switch throw throws try while',
  }),
  readings: [
    reading('§;'),
    reading('class C {§;}'),
    reading('§\n;', /^[^=]*=[^]*\}\s{0,80}$/),
    reading('class C {§ {} }', /^\s*(?:public|protected|private|class|interface)\b/),
    reading('§ class C {}', /^\s*@/),
    reading('x§;', /^\s*\.\w/),
    reading('enum E {§}', /^\s*[@A-Z]/),
    reading('switch (x) {§;}', /^\s*(?:case|default)\b/),
    reading('try {} §', /^\s*(?:catch|finally)\b/),
  ],
  joiners: [',', '=', ':', '->'],
  filler: 'x',
  needsSemicolons: true,
  dots: 'variadic',
  prepare: (code) => typedInSession(code, /^jshell> /, /^ *\.\.\.> /),
};
