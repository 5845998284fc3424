import { matchBrackets } from '../code/brackets.js';
import { reading } from '../code/syntax.js';
import type { Syntax } from '../code/syntax.js';
import { DOUBLE_QUOTED, HASH_COMMENT, isOperator, lexicon, SINGLE_QUOTED } from '../code/tokens.js';
import type { Token } from '../code/tokens.js';
import { typedInSession } from '../markup.js';
import { blank } from '../masks.js';
import { missingOperand } from '../verdict.js';
import type { Fault } from '../verdict.js';

const PROMPT = /^[ \t]*(?:>>>(?: |$)|In \[\d*\]: )/;
const CONTINUATION = /^[ \t]*\.\.\.:?(?: |$)/;
/** Jupyter's `%magic` and `!command`. */
const MAGIC = /^(?:%%?|!)[a-z].*/gm;
const OPENS_BLOCK = /^(?:def|class|if|elif|else|for|while|with|try|except|finally|async)$/;
const prefixed = (quoted: RegExp): RegExp => new RegExp(`[rRbBfFuUt]{0,2}${quoted.source}`);

/** The first and last token of each logical line. */
function statementsOf(tokens: readonly Token[]): { first: Token; last: Token }[] {
  const { around } = matchBrackets(tokens);
  const statements: { first: Token; last: Token }[] = [];
  for (const [index, token] of tokens.entries()) {
    const current = statements.at(-1);
    if (current && (!token.startsLine || around[index] || current.last.text === '\\')) current.last = token;
    else statements.push({ first: token, last: token });
  }
  return statements;
}

/** The grammar reads on past the end of a line, and does not mind indentation. */
function overlooked(tokens: readonly Token[], written: string): Fault | undefined {
  const statements = statementsOf(tokens);
  for (const [index, { first, last }] of statements.entries()) {
    const next = statements[index + 1]?.first;
    const hasComment = written.slice(last.end, next?.start).includes('#');
    if (isOperator(last) && !/^[:*\\]$/.test(last.text) && last !== first && !hasComment) {
      return missingOperand(last);
    }
    // Signatures are often listed with no bodies.
    const lacksBody = last.text === ':' && OPENS_BLOCK.test(first.text) && next && next.indent <= first.indent;
    if (lacksBody && !hasComment && !/^(?:def|class|async|@|\.\.\.)$/.test(next.text)) {
      return { rule: 'indentation', span: next };
    }
    const isAdjacent = next && /^[ \t]*\n *$/.test(written.slice(last.end, next.start).replace(/#.*/, ''));
    const isDeeper = isAdjacent && next.indent > first.indent && !/^[:,]$/.test(last.text);
    // The first line of an excerpt often loses its indentation.
    if (isDeeper && index > 0 && first.kind !== 'sign' && /word/.test(next.kind))
      return { rule: 'indentation', span: next };
  }
  return undefined;
}

export const syntax: Omit<Syntax, 'parser'> = {
  lexicon: lexicon({
    comments: [HASH_COMMENT],
    strings: [
      /"""(?:[^\\]|\\[^])*?"""/,
      /'''(?:[^\\]|\\[^])*?'''/,
      new RegExp(`(?!""")${DOUBLE_QUOTED.source}`),
      new RegExp(`(?!''')${SINGLE_QUOTED.source}`),
    ].map(prefixed),
    quotes: /"""|'''|["']/,
    keywords:
      'and as assert async await class def del elif else except finally for from if import in is lambda not or raise return try while with yield',
  }),
  readings: [
    reading('§'),
    reading('{§}', /^\s*["'\w.]+:/),
    reading('f(§)', /,\s{0,80}$/),
    reading('§def f(): pass', /^\s*@/),
    reading('if x: pass\n§', /^\s*(?:elif|else)\b/),
    reading('try: pass\n§', /^\s*(?:except|finally)\b/),
    reading('match x:\n §', /^\s*case\b/),
    reading('x§', /^\s*\.\w/),
    reading('§: pass', /^\s*(?:async def|def|class) /),
    reading('def §: pass', /^\s*\w+\(/),
  ],
  joiners: [',', ':', '=', 'in', 'import'],
  filler: 'x',
  dots: 'value',
  prepare: (code) => typedInSession(code, PROMPT, CONTINUATION).replace(MAGIC, (line) => blank(line)),
  overlooked,
};
