import { reading } from '../code/syntax.js';
import type { Syntax } from '../code/syntax.js';
import { lexicon, SLASH_COMMENT } from '../code/tokens.js';
import { blank } from '../masks.js';

/** rustdoc and mdBook hide a line that starts with `# `, and compile it all the same. */
const HIDING_MARK = /^[ \t]*#(?= |$)/gm;
/** The grammar takes any tokens in a macro. These take expressions, so they are read as calls and arrays. */
const EXPRESSION_MACRO = /\bvec!(?=\[)|!(?=\()(?<=\b(?:e?print(?:ln)?|format|write(?:ln)?|panic|assert(?:_eq|_ne)?)!)/g;

const NEWER_THAN_GRAMMAR = /\bunsafe(?= extern(?: "[\w-]+")? \{)|\bsafe(?= fn | static )/g;

export const syntax: Omit<Syntax, 'parser'> = {
  lexicon: lexicon({
    comments: [SLASH_COMMENT],
    strings: [
      /[bc]?r##+"[^]*?(?:"##+|$)/,
      /[bc]?r#"[^]*?(?:"#|$)/,
      /[bc]?r"[^"]*"/,
      /[bc]?"(?:[^"\\]|\\[^])*"/,
      /b?'(?:[^'\\\n]|\\.[^'\n]{0,8})'/,
      /'\w+/,
    ],
    quotes: /"/,
    keywords:
      'as async const dyn else enum fn for if impl in let loop match mod move mut pub ref return static struct trait type unsafe use where while',
  }),
  readings: [
    reading('fn f() {§;}'),
    reading('fn f() {§\n;}', /^\s*let\b[^]*\}\s{0,80}$/),
    reading('struct S {§}', /^\s*(?:#|pub\b|\w+:)/),
    reading('fn f() { S {§} }', /^\s*\w+[:,]/),
    reading('enum E {§}', /^\s*[#A-Z]/),
    reading('fn f() { match x {§} }', /=>/),
    reading('§ {}', /^\s*(?:pub |unsafe )*(?:impl|trait|enum|fn|if|for|while|match)\b/),
    reading('§ fn f() {}', /^\s*#/),
    reading('fn f() { x§; }', /^\s*\.\w/),
    reading('type T = §;', /^\s*(?:[&*(A-Z]|dyn|fn\(|\w+::)/),
  ],
  joiners: [',', ':', '=', '=>', '->', 'in'],
  filler: 'x',
  needsSemicolons: true,
  prepare(code) {
    // The grammar takes a variable named `raw` for the start of `&raw const`.
    const shown = code
      .replace(/&raw\b(?! const| mut)/g, '&var')
      .replace(HIDING_MARK, (mark) => blank(mark))
      .replace(NEWER_THAN_GRAMMAR, (word) => blank(word));
    return shown.includes('macro_rules!') ? shown : shown.replace(EXPRESSION_MACRO, (name) => blank(name));
  },
};
