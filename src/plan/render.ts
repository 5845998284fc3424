import { groupBy, unique } from '../text/collections.js';
import { markdownCode, markdownFence, markdownMessage, markdownTable, markdownText } from '../text/markdown.js';
import { plural, printable } from '../text/words.js';
import type { Plan, PlannedChange, Task } from './types.js';

/** Keeps a release-sized plan readable, and within what a job summary takes. The JSON has everything. */
const MOST_ROWS = 100;
const MOST_IN_CELL = 4;
const MOST_CHANGELOG_LINES = 400;

type Work = Task & { subject: string };

const cell = (text: string): string => markdownCode(text, { inTable: true });
const spaced = (name: string): string => name.replaceAll('-', ' ');

/** As Markdown. */
export function renderPlan(plan: Plan): string {
  const { range, scope, changes, pullRequest } = plan;
  const work = changes.flatMap(({ subject, tasks }) => tasks.map((task): Work => ({ ...task, subject })));
  const inScope = work.filter(({ status, file }) => status !== 'skipped' && file !== undefined);
  const urgent = new Set(inScope.filter(({ duty }) => duty === 'update').map(({ file }) => file));
  const skipped = work.filter(({ status }) => status === 'skipped');
  const sections: [string, string][] = [
    ['Must be updated', workTable(inScope.filter(({ duty }) => duty === 'update'))],
    ['Should be reread', workTable(inScope.filter(({ file }) => !urgent.has(file)))],
    ['Changes', changeTable(changes)],
    ['Skipped by the scope', list(unique(skipped.map(({ file, area }) => (file ? markdownCode(file) : spaced(area)))))],
    ['Files updated', list(plan.filesUpdated.map((file) => markdownCode(file)))],
    ['Files that `docs-sync fix` would write', list(plan.filesFixable.map((file) => markdownCode(file)))],
    ['Checks', list(plan.checks.map(({ id, status }) => `${markdownCode(id)}: ${status}`))],
    ['Assumptions', list(plan.assumptions.map((text) => markdownMessage(text)))],
    ['Needs a person', list(plan.needsPerson.map((text) => markdownMessage(text)))],
    ['Changelog entry', changelogBlock(plan.changelog)],
    [
      'Suggested pull request',
      urgent.size > 0 || plan.filesFixable.length > 0
        ? markdownFence(`${printable(pullRequest.title)}\n\n${pullRequest.body}`, 'markdown')
        : '',
    ],
  ];
  const lead = `From ${markdownCode(range.base)} to ${markdownCode(range.head)}, scope ${markdownCode(scope)}: ${plural(range.commits, 'commit')}, ${plural(changes.length, 'change')}, ${plural(urgent.size, 'file')} to update.`;
  const body = sections.filter(([, text]) => text !== '').map(([title, text]) => `### ${title}\n\n${text}`);
  return `${['## Docs plan', lead, ...body].join('\n\n')}\n`;
}

function more(count: number): string {
  return count > MOST_ROWS ? `\n\n${count - MOST_ROWS} more are listed by \`--format json\`.` : '';
}

function list(lines: readonly string[]): string {
  return (
    lines
      .slice(0, MOST_ROWS)
      .map((line) => `- ${line}`)
      .join('\n') + more(lines.length)
  );
}

function table(header: string[], rows: string[][]): string {
  return rows.length === 0 ? '' : markdownTable(header, rows.slice(0, MOST_ROWS)) + more(rows.length);
}

function some(texts: readonly string[]): string {
  const all = unique(texts);
  return (
    all.slice(0, MOST_IN_CELL).map(cell).join(', ') +
    (all.length > MOST_IN_CELL ? ` and ${all.length - MOST_IN_CELL} more` : '')
  );
}

function workTable(work: readonly Work[]): string {
  const byFile = [...groupBy(work, ({ file }) => file ?? '')].sort(([, a], [, b]) => b.length - a.length);
  const rows = byFile.map(([file, tasks]) => [
    cell(file) + (tasks[0]?.repository ? ' (source)' : ''),
    unique(tasks.map(({ area }) => spaced(area))).join(', '),
    some(tasks.map(({ subject }) => subject)),
    tasks[0]?.status === 'edited' ? 'edited in this range' : 'open',
  ]);
  return table(['File', 'As', 'For', 'Status'], rows);
}

function changeTable(changes: readonly PlannedChange[]): string {
  const weight = ({ classes, tasks }: PlannedChange): number =>
    classes.includes('breaking')
      ? 3
      : classes.includes('new-module')
        ? 2
        : +tasks.some(({ duty }) => duty === 'update');
  const rows = changes
    .toSorted((a, b) => weight(b) - weight(a))
    .map(({ summary, classes, tasks, evidence, includes }) => [
      markdownMessage(summary, { inTable: true }) +
        (includes ? ` It has ${plural(includes.length, 'public item')}.` : ''),
      markdownText(classes.map(spaced).join(', ')),
      some(
        tasks.flatMap(({ file, area, status }) =>
          area === 'release-notes' || status === 'skipped' ? [] : (file ?? []),
        ),
      ),
      some(evidence.map(({ file, line }) => `${file}:${line}`)),
    ]);
  return table(['Change', 'Classes', 'Pages', 'Evidence'], rows);
}

function changelogBlock(changelog: string): string {
  if (changelog === '') return '';
  const lines = changelog.split('\n');
  const note = lines.length > MOST_CHANGELOG_LINES ? '\n\nThe rest is in `--format json`.' : '';
  return markdownFence(lines.slice(0, MOST_CHANGELOG_LINES).join('\n'), 'markdown') + note;
}
