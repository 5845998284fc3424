// What docs engines and authors add to code in any language: includes, diff marks and callouts.
import { blank, mapLines } from './masks.js';

const INCLUDE =
  /^[ \t#]*(?:\{\{ ?#\w+ .*|;?-+8<-+.*|\{!.*!\}|\{\* .* \*\}|\{% ?include.*|\{\{[<%] .*|<<< [@.].*|include::.*|@@?include\b.*)$/gm;
const INCLUDE_BLOCK = /^[ \t]*-+8<-+\n(?:[^\n]+\n){1,50}?[ \t]*-+8<-+$/gm;
const REMOVAL_COMMENT = /\[!code --(?::(\d+))?\]/;
const DIFF_SIGN = /^[+-](?![+-])/;
const CALLOUT = /[①-⑳❶-❿]|(?<=[ \t])(?:<\d{1,2}>$|(?:<-{2,3}|[←⬅👈])\uFE0F? .*$)/gmu;

/** An include becomes an elision, where there is other code around it. */
export function withoutIncludes(code: string): string {
  const elide = (directive: string): string => blank(directive, '...');
  const masked = code.replace(INCLUDE_BLOCK, elide).replace(INCLUDE, elide);
  return masked !== code && /^[\s.]*$/.test(masked) ? '' : masked;
}

/**
 * The ways to read a fence that may show a change: as it stands, and as the code is afterwards.
 * `hasDashedLists` is for YAML, where a leading `-` alone is no sign of a diff.
 */
export function versionsOf(written: string, meta: string, hasDashedLists: boolean): string[] {
  const code = written.replace(CALLOUT, (callout) => blank(callout));
  const removed = linesMarkedRemoved(code, meta);
  const versions = [code];
  if (removed.size > 0) versions.push(mapLines(code, (line, index) => (removed.has(index) ? blank(line) : line)));
  if ((hasDashedLists ? /^\+/m : /^[+-](?![+-])/m).test(code) || /\bdiff\b/.test(meta)) {
    const afterwards = (line: string): string => (line.startsWith('+') ? ` ${line.slice(1)}` : blank(line));
    versions.push(mapLines(code, (line) => (DIFF_SIGN.test(line) ? afterwards(line) : line)));
  }
  return versions;
}

/** By index, from `// [!code --]` comments and from `del={2,4-6}`. */
function linesMarkedRemoved(code: string, meta: string): Set<number> {
  const removed = new Set<number>();
  if (!code.includes('[!code --') && !meta.includes('del=')) return removed;
  const lines = code.split('\n');
  const add = (first: number, last: number): void => {
    for (let index = first; index <= Math.min(last, lines.length) && !removed.has(index); index++) removed.add(index);
  };
  for (const [index, line] of lines.entries()) {
    const [marker, count = '1'] = REMOVAL_COMMENT.exec(line) ?? [];
    const standsAlone = /^\s*(\/\/|#) ?\[!code/.test(line);
    if (marker) add(index, index + Number(count) - (standsAlone ? 0 : 1));
  }
  for (const [, ranges = ''] of meta.matchAll(/\bdel=\{([^{}]*)\}/g)) {
    for (const [, first, last = first] of ranges.matchAll(/(\d+)(?:-(\d+))?/g))
      add(Number(first) - 1, Number(last) - 1);
  }
  return removed;
}

/** In a session, keeps what was typed after `prompt` and `continuation`, and blanks the output. */
export function typedInSession(code: string, prompt: RegExp, continuation: RegExp): string {
  if (!code.split('\n').some((line) => prompt.test(line))) return code;
  let isTyping = false;
  return mapLines(code, (line) => {
    const [prefix] = prompt.exec(line) ?? (isTyping ? continuation.exec(line) : null) ?? [];
    isTyping = prefix !== undefined;
    return prefix === undefined ? blank(line) : blank(prefix) + line.slice(prefix.length);
  });
}
