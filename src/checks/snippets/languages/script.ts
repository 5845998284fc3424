// JavaScript and TypeScript are read alike: docs put types in `js` fences, and JSX in both.
import { parse } from '@babel/parser';
import type { ParserPlugin } from '@babel/parser';
import { SlowPatternError, withinTimeLimit } from '../../../text/time-limit.js';
import { judgeCode } from '../code/judge.js';
import { reading } from '../code/syntax.js';
import type { Syntax } from '../code/syntax.js';
import { DOUBLE_QUOTED, lexicon, SINGLE_QUOTED, SLASH_COMMENT, tokenize } from '../code/tokens.js';
import { typedInSession } from '../markup.js';
import type { Judge } from '../verdict.js';

const PROPOSALS: ParserPlugin[] = [
  'decorators',
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'exportDefaultFrom',
  'sourcePhaseImports',
];
/** The other errors that Babel recovers from are about the rest of the program, which a fragment lacks. */
const GRAMMAR_ERRORS =
  /^(MissingSemicolon|UnexpectedToken|UnexpectedKeyword|Unterminated\w+|InvalidCoverInitializedName|MissingClosingTag\w+)$/;

function errorWith(text: string, plugins: ParserPlugin[]): number | undefined {
  try {
    const { errors } = parse(text, {
      sourceType: 'module',
      errorRecovery: true,
      attachComment: false,
      allowImportExportEverywhere: true,
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
      allowYieldOutsideFunction: true,
      plugins: [...plugins, ...PROPOSALS],
    });
    return errors?.find(({ reasonCode }) => GRAMMAR_ERRORS.test(reasonCode))?.loc.index;
  } catch (error) {
    return (error as { pos?: number }).pos ?? 0;
  }
}

function firstError(text: string): number | undefined {
  const dialects: ParserPlugin[][] = [['typescript', 'jsx']];
  if (/(?<![\w$])<\w/.test(text) && !/<\/\w+>$|\/>$/m.test(text)) dialects.push(['typescript']);
  if (/@flow|: \?\w|\{\||\bimport typeof\b|\bopaque type\b/.test(text)) dialects.push(['flow', 'jsx']);
  let furthest = 0;
  for (const plugins of dialects) {
    const offset = errorWith(text, plugins);
    if (offset === undefined) return undefined;
    furthest = Math.max(furthest, offset);
  }
  return furthest;
}

const MEMBER = /^(?!\s*(?:import|export|const|let|var|if|for|while|return)\s)/;

const syntax: Syntax = {
  lexicon: lexicon({
    comments: [SLASH_COMMENT],
    strings: [
      DOUBLE_QUOTED,
      SINGLE_QUOTED,
      /`(?:[^`\\$]|\\[^]|\$\{(?:[^`{}]|`[^`]{0,2000}`|\{[^`{}]{0,200}\}){0,2000}\}|\$)*?`/,
      /\/(?<=(?:[(,=:[!&|?;]|=>|return|^)\s{0,80}\/)(?!>)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,100}\]){1,300}\/[a-z]*/,
    ],
    quotes: /["'`]/,
    keywords:
      'async await case catch class const else export extends finally for function if import in instanceof interface let new of return switch throw try typeof var while yield',
  }),
  parser: { accepts: (text) => firstError(text) === undefined, errorOffset: (text) => firstError(text) ?? text.length },
  readings: [
    reading('§'),
    reading('[§]', /^\s*(?:[{[(]|function|async)|,\s{0,80}$/),
    reading('({§})', MEMBER),
    reading('class C {§}', MEMBER),
    reading('interface I {§}', MEMBER),
    reading('type T = §', MEMBER),
    reading('declare function f(§)', /^\s*[\w$]+\??:/),
    reading('x = §', /^\s*(?:\{|function|async|class)/),
    reading('§ {}', /^\s*(?:export |default |abstract |async )*(?:class|interface|if|for|while|function)\b/),
    reading('§ class C {}', /^\s*@/),
    reading('x§', /^\s*\??\.\w/),
    reading('switch (x) {§}', /^\s*(?:case\b|default:)/),
    reading('if (x) {} §', /^\s*else\b/),
    reading('try {} §', /^\s*(?:catch|finally)\b/),
    reading('<>§</>', /^\s*<[^]*>\s{0,80}$/),
    reading('<a § />', /^\s*[\w-]+=["{]/),
  ],
  joiners: [',', ':', '=', '=>', 'from'],
  filler: 'x',
  dots: 'spread',
  blamesNextToken: true,
  prepare: (code) => (/^\s*> /.test(code) ? typedInSession(code, /^> /, /^(?:\.\.\.|\|) /) : code),
};

const MAX_UNTIMED_CHOICES = 12;

/** Babel backtracks at each `(`, `<` and `?`, which can take for ever where many are nested. */
function mayTakeLong(code: string): boolean {
  let [choices, most] = [0, 0];
  const outer: number[] = [];
  for (const { kind, text } of tokenize(code, syntax.lexicon)) {
    if (kind === 'open') outer.push(choices);
    if (kind === 'close') choices = outer.pop() ?? 0;
    else if (kind === 'open' || text === '<' || text === '?') most = Math.max(most, ++choices);
    else if (kind === 'quote' || (kind === 'literal' && text.includes('${') && text.length > 200)) return true;
  }
  return most > MAX_UNTIMED_CHOICES;
}

export const judge: Judge = (code) => {
  if (!mayTakeLong(code)) return judgeCode(code, syntax);
  try {
    return withinTimeLimit('a fence', () => judgeCode(code, syntax));
  } catch (error) {
    if (error instanceof SlowPatternError) return 'undecided';
    throw error;
  }
};
