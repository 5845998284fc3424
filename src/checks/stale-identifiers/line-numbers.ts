// The number of a `path:line`, whose file exists.
import type { Snapshot } from '../../repo/snapshot.js';
import { groupBy } from '../../text/collections.js';
import { causeAt } from './context.js';
import type { Context, Found } from './context.js';
import type { Page } from './page/page.js';
import type { WrittenPath } from './page/paths.js';

export function lineFault(
  { project, change, vocabulary }: Context,
  page: Page,
  { path, line, start }: WrittenPath,
  files: Snapshot,
  file: string,
): Found | undefined {
  const form = page.passageAt(start)?.form;
  const isForContributors = vocabulary.isContributorPath(page.path);
  // In a fence it is sample output, and a guide's bare file name is the reader's.
  const isOurs = form !== undefined && form !== 'fence' && (path.includes('/') || isForContributors);
  const lines = isOurs ? files.derive('line numbers', file, numberLines) : undefined;
  if (!line || !lines) return undefined;

  const common = { span: { start, end: line.end }, subject: `${path}:${line.number}` };
  const base = files === project.files ? change?.base.files : change?.base.source;
  const wasWritten = change?.files.touched.has(page.path)
    ? change.base.text(page.path).includes(common.subject)
    : change !== undefined;
  const was = wasWritten ? base?.lines(file).line(line.number).trim() : undefined;
  const [now, ...others] = (was && lines.byText.get(was)) || [];
  if (now !== undefined && now !== line.number && others.length === 0) {
    const isRange = page.text[line.end] === '-';
    const fix = isRange ? {} : { replaced: { start: line.start, end: line.end }, replacement: String(now) };
    return { ...common, rule: 'moved-line', values: { line: now }, cause: causeAt(project, files, file, now), ...fix };
  }
  if (line.number <= lines.count) return undefined;
  return { ...common, rule: 'missing-line', values: { count: lines.count }, isUncertain: !isForContributors && !was };
}

function numberLines(text: string): { count: number; byText: Map<string | undefined, number[]> } {
  const lines = text.trimEnd().split('\n');
  const numbers = lines.map((_, index) => index + 1);
  return { count: lines.length, byText: groupBy(numbers, (number) => lines[number - 1]?.trim()) };
}
