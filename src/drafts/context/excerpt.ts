// The part of a page that the model is shown.
import type { Project } from '../../project/project.js';
import type { Lines } from '../../text/lines.js';
import { estimateTokens } from '../model/model.js';
import { rangeOf, sectionAround, wholePage } from '../passages.js';
import type { LineRange, Task } from '../task.js';

/** The numbers of the lines to show. What a correction may edit is always among them, even beyond `budget`. */
export function excerptOf(project: Project, task: Task, budget: number, changedWords: ReadonlySet<string>): number[] {
  const facts = project.page(task.page);
  if (!facts) return [];
  const lines = project.files.lines(task.page);
  const page = wholePage(lines);
  const headingLines = facts.headings.map(({ span }) => lines.positionOf(span.start).line);
  const shown = new Set<number>();
  let left = budget;
  const show = (numbers: readonly number[], isRequired = false): boolean => {
    const fresh = numbers.filter((line) => !shown.has(line));
    const cost = estimateTokens(numbered(lines, fresh));
    if (cost > left && !isRequired) return false;
    left -= cost;
    for (const line of fresh) shown.add(line);
    return true;
  };
  const spread = (from: LineRange, within: LineRange): void => {
    for (let step = 1; from.first - step >= within.first || from.last + step <= within.last; step++)
      if (!show([from.first - step, from.last + step].filter((line) => line >= within.first && line <= within.last)))
        return;
  };

  if (task.kind === 'correct') {
    show(task.editable.flatMap(numbersIn), true);
    for (const range of task.editable) spread(range, sectionAround(facts, lines, range.first));
  } else if (task.kind === 'update') {
    const starts = [...new Set([1, ...headingLines])];
    const sections = starts.map((first, index) => numbersIn({ first, last: (starts[index + 1] ?? page.last + 1) - 1 }));
    const ranked = sections.map((section) => ({ section, score: relevance(lines, section, changedWords) }));
    for (const { section } of ranked.sort((a, b) => b.score - a.score)) show(section);
  } else if (!show(numbersIn(page))) {
    const near = task.sample?.page === task.page ? rangeOf(lines, task.sample.span).last : page.last;
    show([near], true);
    if (estimateTokens(numbered(lines, headingLines)) < left / 2) show(headingLines);
    spread({ first: near, last: near }, page);
  }
  return [...shown].sort((a, b) => a - b);
}

export function numbered(lines: Lines, numbers: readonly number[]): string {
  const row = (line: number, index: number): string =>
    `${index > 0 && numbers[index - 1] !== line - 1 ? '…\n' : ''}${line}|${lines.line(line)}`;
  return numbers.map(row).join('\n');
}

export function numbersIn({ first, last }: LineRange): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** `numbers` must ascend. */
export function rangesOf(numbers: readonly number[]): LineRange[] {
  const ranges: LineRange[] = [];
  for (const line of numbers) {
    const open = ranges.at(-1);
    if (open?.last === line - 1) open.last = line;
    else ranges.push({ first: line, last: line });
  }
  return ranges;
}

export function wordsIn(text: string): string[] {
  return text.match(/[\p{L}\p{N}_$]+/gu) ?? [];
}

function relevance(lines: Lines, section: readonly number[], changedWords: ReadonlySet<string>): number {
  return new Set(section.flatMap((line) => wordsIn(lines.line(line))).filter((word) => changedWords.has(word))).size;
}
