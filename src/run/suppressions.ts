import type { Project } from '../project/project.js';
import type { Span } from '../text/lines.js';

export interface Suppression {
  /** The comment. */
  span: Span;
  /** Checks, or `check/rule`. Empty for all. */
  targets: string[];
  firstLine: number;
  lastLine: number;
}

export const SUPPRESSION_MARK = 'docs-sync-ignore';

const DIRECTIVE = /^\s*docs-sync-ignore-(next-line|start|end|file)(?![\w-])([^]*?)(?:\s--\s[^]*)?$/;
/** In a nav file or in code, after that language's comment sign. */
const IN_OTHER_FILES = /(?<=(?:#|\/\/|\/\*|<!--)\s*)docs-sync-ignore-.*?(?=\*\/|-->|$)/gm;

export function suppressionsIn(project: Project, file: string, isPage: boolean): Suppression[] {
  const text = project.text(file);
  if (!text.includes(SUPPRESSION_MARK)) return [];
  const facts = isPage ? project.page(file) : undefined;
  const comments =
    facts && !facts.syntaxError
      ? facts.comments
      : [...text.matchAll(IN_OTHER_FILES)].map(({ 0: comment, index }) => ({
          start: index,
          end: index + comment.length,
        }));

  const lines = project.files.lines(file);
  const suppressions: Suppression[] = [];
  const open: Suppression[] = [];
  for (const span of comments) {
    const [, form, names = ''] = DIRECTIVE.exec(text.slice(span.start, span.end)) ?? [];
    const targets = names
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean);
    const { line } = lines.positionOf(span.end);
    if (form === 'file') suppressions.push({ span, targets, firstLine: 1, lastLine: Infinity });
    if (form === 'start') {
      const range = { span, targets, firstLine: line, lastLine: Infinity };
      suppressions.push(range);
      open.push(range);
    }
    const closed = form === 'end' ? open.pop() : undefined;
    if (closed) closed.lastLine = line;
    if (form === 'next-line') {
      // Formatters put a blank line after a comment, and a comment cannot stand inside a fence.
      let next = line + 1;
      while (next < lines.count && /^[\s>]*$|^\W*docs-sync-ignore-next-line/.test(lines.line(next))) next++;
      const fence = facts?.fences.find((each) => lines.positionOf(each.span.start).line === next);
      suppressions.push({
        span,
        targets,
        firstLine: next,
        lastLine: fence ? lines.positionOf(fence.span.end).line : next,
      });
    }
  }
  return suppressions;
}

export function silences(
  { targets, firstLine, lastLine }: Suppression,
  check: string,
  rule: string,
  line: number,
): boolean {
  const isNamed = targets.length === 0 || targets.includes(check) || targets.includes(`${check}/${rule}`);
  return isNamed && line >= firstLine && line <= lastLine;
}
