import type { Parser } from '../code/syntax.js';
import { ANGLE_PLACEHOLDER, blank, hasElidedLines, lineAt, TEMPLATE_TAG } from '../masks.js';
import { isFault, shifted, worstOf } from '../verdict.js';
import type { Fault, Verdict } from '../verdict.js';
import { scanShell } from './shell-scanner.js';

const PROMPT = /^[ \t]*(?:\([\w.-]+\) )?(?:\[?[\w.-]+@[\w.-]+[^\n$#]{0,80}[$#]|(?:~[\w/.-]* ?)?[$%❯➜]) /gm;
const PLACEHOLDER = new RegExp(ANGLE_PLACEHOLDER.source, 'gu');
const TEMPLATES = new RegExp(TEMPLATE_TAG.source, 'g');
/** Output starts with a capital, a digit or a sign. */
const COMMAND_LINE = /^\s*(?:[a-z_.~/$"'(-]|[A-Z_]+=|\}|\[\[? )/;
const MAX_COMMAND_LINES = 100;

/** `isSession`: only what follows a prompt is a command. */
export function judgeShell(written: string, parser: Parser, isSession: boolean): Verdict {
  const word = (placeholder: string): string => 'x'.repeat(placeholder.length);
  const code = written.replace(PLACEHOLDER, word).replace(TEMPLATES, word);
  const prompts = [...code.matchAll(PROMPT)];
  if (prompts.length === 0) return isSession ? 'undecided' : judgeScript(code, parser);
  const verdicts = prompts.map(({ 0: prompt, index }, position) => {
    const start = index + prompt.length;
    const typed = code.slice(start, prompts[position + 1]?.index).replace(/^> /gm, (sign) => blank(sign));
    return shifted(judgeTyped(typed, parser), start);
  });
  const verdict = worstOf(verdicts);
  // Some authors put a prompt on every line of one command.
  return isFault(verdict) && scanShell(code.replace(PROMPT, (prompt) => blank(prompt))) === 'valid' ? 'valid' : verdict;
}

/** The command ends with the first line that completes it, and the rest is output. */
function judgeTyped(text: string, parser: Parser): Verdict {
  const lines = text.split('\n', MAX_COMMAND_LINES + 1);
  for (const [index, line] of lines.entries()) {
    if (!line.endsWith('\\') && scanShell(lines.slice(0, index + 1).join('\n')) === 'valid') return 'valid';
  }
  return lines.length > MAX_COMMAND_LINES ? 'undecided' : judgeScript(text, parser);
}

function judgeScript(code: string, parser: Parser): Verdict {
  const verdict = scanShell(code);
  if (!isFault(verdict)) return verdict;
  return isInCommand(code, verdict) && !parser.accepts(code) ? verdict : 'undecided';
}

function isInCommand(code: string, { span, rule, values }: Fault): boolean {
  const line = lineAt(code, span.start);
  const isApostrophe = /^\p{L}'(?:\p{L}|s? \p{L})/u.test(code.slice(span.start - 1, span.start + 4));
  const isElided =
    rule !== 'mistyped' &&
    (/[^/](?:\.\.\.|…)(?:$| (?:fi|done|esac)\b)/.test(line.text.trimEnd()) || hasElidedLines(code));
  const isOutput =
    values?.found === '{' ? !/\(\)|^\s*function /.test(line.text) : /^\s*\w[\w ]*: | \| [^|]+ \|$/.test(line.text);
  const isCommand = COMMAND_LINE.test(line.text) || code[line.start - 2] === '\\';
  return isCommand && !isApostrophe && !isElided && !isOutput && values?.found !== '`';
}
