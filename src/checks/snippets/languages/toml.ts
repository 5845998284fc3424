import { parse, TomlError } from 'smol-toml';
import { Lines } from '../../../text/lines.js';
import { ANGLE_PLACEHOLDER, blank, ELISION, indentOf, lineAt, TEMPLATE_TAG } from '../masks.js';
import { shifted, worstOf } from '../verdict.js';
import type { Judge, Verdict } from '../verdict.js';

const KEY = /(?:[\w.-]|"[^"\n]*"|'[^'\n]*'){1,200}/.source;
const STATEMENT_START = new RegExp(`^[ \\t]*(?:${KEY}[ \\t]*=|\\[\\[?[A-Za-z_][^,\\n]*$)`);
const LOOKS_LIKE_TOML = new RegExp(
  `${STATEMENT_START.source}|^[ \\t]*${KEY}:?[ \\t]+(?:["'[{\\d]|true|false)|^[\\w.-]+\\]|^\\S+ = `,
);
const ELIDED_LINE = /^[ \t]*(?:\[?(?:\.{2,}|…)[^=\n]*|\/\/ .*|\+\+\+)$/gm;
const STANDS_FOR_VALUE = new RegExp(
  `${ELISION.source}|${ANGLE_PLACEHOLDER.source}|\\$\\{?[A-Z]|= *(?:#|[A-Z][A-Z_]+\\b|\\[?(?:string|number|int|integer|bool|boolean|value)\\b)|["'\\w] \\| `,
  'u',
);

function errorIn(text: string): { offset: number; reason: string } | undefined {
  try {
    parse(text, { integersAsBigInt: 'asNeeded' });
    return undefined;
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split('\n', 1)[0]?.replace('Invalid TOML document: ', '') ?? '';
    return { offset: Math.min(new Lines(text).offsetOf(error), text.trimEnd().length), reason };
  }
}

/** Each key and table header by itself, since a fence may give one twice to show alternatives. */
function statementStarts(code: string): number[] {
  const starts = [0];
  let [offset, isInString, tableDepth] = [0, false, 0];
  for (const line of code.split('\n')) {
    const isInTable = tableDepth > 0 && indentOf(line) > 0;
    if (offset > 0 && !isInString && !isInTable && STATEMENT_START.test(line)) starts.push(offset);
    if ((line.match(/"""|'''/g)?.length ?? 0) % 2 === 1) isInString = !isInString;
    if (/^\s*\}/.test(line)) tableDepth--;
    if (line.trimEnd().endsWith('{')) tableDepth++;
    offset += line.length + 1;
  }
  return starts;
}

function judgeStatement(statement: string, isLast: boolean): Verdict {
  const error = errorIn(statement);
  if (!error) return 'valid';
  const line = lineAt(statement, error.offset);
  const outsideStrings = line.text.replace(/"[^"\n]*"|'[^'\n]*'/g, '""').replace(/(?<=[^=] )#.*/, '');
  const isNotation = STANDS_FOR_VALUE.test(outsideStrings) || TEMPLATE_TAG.test(outsideStrings);
  const isCutShort = isLast && error.offset === statement.trimEnd().length && /[,[{]$/.test(line.text.trimEnd());
  if (isNotation || isCutShort || /nested|redefine/.test(error.reason)) return 'undecided';
  const isInValue = line.start > 0 && errorIn(statement.slice(0, line.start)) !== undefined;
  if (!isInValue && !LOOKS_LIKE_TOML.test(line.text)) return 'undecided';
  const start = Math.max(line.start, Math.min(error.offset, line.end - 1));
  return { rule: 'invalid', span: { start, end: line.end }, values: { reason: error.reason } };
}

export const judge: Judge = (written) => {
  if (!errorIn(written)) return 'valid';
  const code = written.replace(ELIDED_LINE, (line) => blank(line));
  const starts = statementStarts(code);
  return worstOf(
    starts.map((start, index) =>
      shifted(judgeStatement(code.slice(start, starts[index + 1]), index + 1 === starts.length), start),
    ),
  );
};
