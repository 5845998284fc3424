// What the scanner must know of a language: how it writes comments and strings.
import { extensionOf, nameOf } from '../text/paths.js';

export interface Syntax {
  lineComments: readonly string[];
  blockComments: readonly (readonly [open: string, close: string])[];
  /** Longest first. */
  quotes: readonly string[];
  /** Those of `quotes` that may span lines. */
  longQuotes?: readonly string[];
  /** Those of `quotes` in which a backslash is only a backslash. */
  rawQuotes?: readonly string[];
  /** Names may hold dashes, as in CSS and YAML. */
  hasDashedNames?: boolean;
  /** What needs code of its own: templates and regular expressions; docstrings and blocks; raw strings and lifetimes. */
  family?: 'javascript' | 'python' | 'rust';
}

const C_LIKE: Syntax = {
  lineComments: ['//'],
  blockComments: [['/*', '*/']],
  quotes: ['"""', '"', "'"],
  longQuotes: ['"""'],
};
const JAVASCRIPT: Syntax = { ...C_LIKE, quotes: ['"', "'"], family: 'javascript' };
const HASHED: Syntax = { lineComments: ['#'], blockComments: [], quotes: ['"', "'"] };
const TRIPLE_QUOTES = { quotes: ['"""', "'''", '"', "'"], longQuotes: ['"""', "'''"] };

/** For text in no known language: it has no comments, and an apostrophe opens nothing. */
export const PLAIN_SYNTAX: Syntax = { lineComments: [], blockComments: [], quotes: ['"'] };

/** By file extensions, and the names that fences use. */
const SYNTAXES: readonly (readonly [string, Syntax])[] = [
  ['js jsx mjs cjs ts tsx mts cts javascript typescript node', JAVASCRIPT],
  ['vue svelte astro', { ...JAVASCRIPT, blockComments: [...C_LIKE.blockComments, ['<!--', '-->']] }],
  ['py pyi pyx python python3 pycon', { ...HASHED, ...TRIPLE_QUOTES, family: 'python' }],
  ['rs rust', { ...C_LIKE, quotes: ['"', "'"], longQuotes: ['"'], family: 'rust' }],
  ['move', { ...C_LIKE, quotes: ['"'] }],
  ['go golang', { ...C_LIKE, quotes: ['"', "'", '`'], longQuotes: ['`'], rawQuotes: ['`'] }],
  ['java sol solidity cairo c h cc cpp cxx hpp cs csharp kt kts kotlin scala swift dart zig php proto groovy', C_LIKE],
  ['json jsonc json5', { ...C_LIKE, quotes: ['"', "'"] }],
  ['css', { ...C_LIKE, lineComments: [], hasDashedNames: true }],
  ['scss sass less', { ...C_LIKE, hasDashedNames: true }],
  ['rb ruby pl r nix tf hcl graphql sh bash zsh shell ps1 mk makefile justfile dockerfile', HASHED],
  ['ex exs elixir jl vy', { ...HASHED, ...TRIPLE_QUOTES }],
  ['yml yaml ini cfg', { ...HASHED, hasDashedNames: true }],
  ['toml', { ...HASHED, ...TRIPLE_QUOTES, rawQuotes: ["'''", "'"], hasDashedNames: true }],
  ['lua sql', { lineComments: ['--'], blockComments: [['/*', '*/']], quotes: ['"', "'"] }],
  ['html xml hbs jinja j2 tmpl tpl njk ejs', { ...PLAIN_SYNTAX, blockComments: [['<!--', '-->']] }],
];

const BY_NAME = new Map(SYNTAXES.flatMap(([names, syntax]) => names.split(' ').map((name) => [name, syntax] as const)));

/** By an extension or a fence's language, in lower case. */
export function syntaxNamed(name: string): Syntax | undefined {
  return BY_NAME.get(name);
}

/** Undefined for a file that is neither code nor configuration, as far as we know. */
export function syntaxOf(path: string): Syntax | undefined {
  return BY_NAME.get(extensionOf(path) || (/^(make|just|docker)file$/i.exec(nameOf(path))?.[0].toLowerCase() ?? ''));
}
