import { parseEvents, YAMLException } from 'js-yaml';
import { LIMITS } from '../../../findings/limits.js';
import type { Span } from '../../../text/lines.js';
import { blank, ELISION, indentOf, lineAt, mapLines, TEMPLATE_TAG } from '../masks.js';
import { missing, shifted, unclosed, worstOf } from '../verdict.js';
import type { Fault, Judge, Verdict } from '../verdict.js';

const ELIDED_LINE = /^[ \t]*(?:[[(<]?(?:\.{2,}|…)[^:\n]*|\/\/ .*|<\w[^<>\n]*>)$/gm;
const TEMPLATES = new RegExp(TEMPLATE_TAG.source, 'g');
const ENTRY = /^[ \t]*(?:- |-$|(?:[\w.$/<>@*-]+|"[^"\n]*"|'[^'\n]*'):(?: |$))/;
/** `name value`, `name:value`, `name=value` or a bare `name`. */
const ENTRY_WITHOUT_COLON = /^[ \t]*(?:- )?[a-z_][\w.-]*(?:(?:[:=]| +)(?:\S+|["'[{].*))? *(?:#.*)?$/i;

/** Only the grammar: tags, aliases and repeated keys depend on the program, or on the rest of the file. */
function errorIn(text: string): { offset: number; reason: string } | undefined {
  try {
    parseEvents(text, { maxDepth: LIMITS.nesting });
    return undefined;
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    return { offset: Math.min(error.mark?.position ?? 0, text.trimEnd().length), reason: error.reason };
  }
}

function withoutOmissions(code: string): string {
  return mapLines(
    code.replace(ELIDED_LINE, (line) => blank(line)),
    (line) =>
      line.replace(TEMPLATES, '').trim() === ''
        ? blank(line)
        : line.replace(TEMPLATES, (tag) => 'x'.repeat(tag.length)),
  );
}

/** Outermost entries. A fence may show alternatives, or parts from different depths of a file. */
function cutIntoEntries(code: string): Span[] {
  const starts: number[] = [];
  let [offset, indent] = [0, Infinity];
  for (const line of code.split('\n')) {
    if (/^\s*[^\s#\]}]/.test(line) && indentOf(line) <= indent) {
      starts.push(offset);
      indent = indentOf(line);
    }
    offset += line.length + 1;
  }
  return starts.map((start, index) => ({ start, end: starts[index + 1] ?? code.length }));
}

/** The parser stops after the mistake when a colon, a quote or a bracket is missing. */
function locate(entry: string, offset: number, reason: string): Fault {
  let start = 0;
  const lines = entry.slice(0, lineAt(entry, offset).end).split('\n');
  const placed = lines.map((text) => ({ text, start: (start += text.length + 1) - text.length - 1, end: start - 1 }));
  for (const { text, start: lineStart, end } of placed.slice(-20).reverse()) {
    const span = { start: lineStart + indentOf(text), end };
    const mends = (line: string): boolean => !errorIn(entry.slice(0, lineStart) + line + entry.slice(end));
    const opener = /[:-] +(["'[{])/.exec(text)?.[1];
    const closer = opener === '[' ? ']' : opener === '{' ? '}' : opener;
    if (opener && mends(text + closer)) return unclosed({ ...span, text: opener });
    if (ENTRY_WITHOUT_COLON.test(text) && mends(text.replace(/(?<=\w)(?:[:= ]|$)/, ': '))) {
      return missing(':', span);
    }
  }
  return { rule: 'invalid', span: { start: offset, end: lineAt(entry, offset).end }, values: { reason } };
}

function judgeEntry(entry: string, written: string, isAmongEntries: boolean): Verdict {
  const [firstLine = ''] = entry.split('\n', 1);
  if (/^(?:---|\.\.\.)/.test(firstLine)) return 'valid';
  if (!ENTRY.test(firstLine)) {
    // One word alone may be the file's name, and a capital starts a caption.
    const hasValue = /\S[\s:=]+\S/.test(entry.replace(/#.*/g, '')) && !/^\s*[A-Z][a-z]/.test(firstLine);
    const lacksColon = isAmongEntries && hasValue && ENTRY_WITHOUT_COLON.test(firstLine);
    const span = { start: indentOf(firstLine), end: firstLine.length };
    return lacksColon ? missing(':', span) : 'undecided';
  }
  const error = errorIn(entry);
  if (!error) return 'valid';
  const fault = locate(entry, error.offset, error.reason);
  const line = lineAt(written, fault.span.start).text;
  // A template's conditions, or what is elided, can explain any indentation.
  const hasHiddenStructure = entry !== written && fault.rule === 'invalid' && !/: .*: /.test(line);
  const isNotation =
    ELISION.test(line) || /<\w[^<>]*>|\$\{(?!\{)|["'\]] *(?:\||or\b)/.test(line) || /depth/i.test(error.reason);
  return hasHiddenStructure || isNotation ? 'undecided' : fault;
}

export const judge: Judge = (written) => {
  if (!errorIn(written)) return 'valid';
  // What follows front matter is the page.
  const body = /^---\n[^]*?\n---\n/.exec(written)?.[0].length ?? written.length;
  const hasPage = !ENTRY.test(written.slice(body).replace(/^(?:[ \t]*(?:#.*)?\n)+/, ''));
  const code = withoutOmissions(hasPage ? written.slice(0, body) : written);
  if (!errorIn(code)) return 'valid';
  const entries = cutIntoEntries(code);
  const texts = entries.map(({ start, end }) => code.slice(start, end));
  const isMostlyEntries = texts.filter((text) => ENTRY.test(text.split('\n', 1)[0] ?? '')).length >= texts.length - 1;
  const verdicts = entries.map(({ start, end }, index) => {
    const [previous, own = '', next] = [texts[index - 1], texts[index], texts[index + 1]];
    const touches = (text: string | undefined): boolean => text !== undefined && !/\n[ \t]*\n$/.test(text);
    const isAmongEntries =
      touches(previous) ||
      (touches(own) && ((next !== undefined && indentOf(next) === indentOf(own)) || /: /.test(own)));
    return shifted(judgeEntry(own, written.slice(start, end), isMostlyEntries && isAmongEntries), start);
  });
  return worstOf(verdicts);
};
