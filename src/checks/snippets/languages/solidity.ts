import { reading } from '../code/syntax.js';
import type { Syntax } from '../code/syntax.js';
import { DOUBLE_QUOTED, lexicon, SINGLE_QUOTED, SLASH_COMMENT } from '../code/tokens.js';

export const syntax: Omit<Syntax, 'parser'> = {
  lexicon: lexicon({
    comments: [SLASH_COMMENT],
    strings: [DOUBLE_QUOTED, SINGLE_QUOTED],
    quotes: /["']/,
    keywords:
      'abstract calldata constant constructor contract else emit enum event external for function if immutable import indexed interface internal is library mapping memory modifier new override pragma private public pure return returns storage struct using view virtual while',
  }),
  readings: [
    reading('§;', /^[ \t]*(?:pragma|import|abstract|contract|interface|library)\b/m),
    reading('contract C {§;}'),
    reading('contract C { function f() {§;} }'),
    reading('contract C {§ {} }', /^\s*(?:constructor|modifier|receive|fallback)\b/),
    reading('§ {}', /^\s*(?:abstract|contract|interface|library)\b/),
    reading('contract C { function §;}', /^\s*\w+\(/),
    reading('contract C { event §;}', /^\s*\w+\(/),
    reading('contract C { function f() { assembly {§} } }', /:=|^\s*[a-z]\w*\(/),
  ],
  joiners: [',', '=', ':', '=>'],
  filler: 'x',
  needsSemicolons: true,
};
