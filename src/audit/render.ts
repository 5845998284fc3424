import { markdownCode, markdownMessage, markdownTable } from '../text/markdown.js';
import { plural, printable } from '../text/words.js';
import type { Audit, AuditedPage, Drift, Gap, PackageAudit } from './types.js';

const REASONS_SHOWN = 3;
const NAMES_SHOWN = 5;
const DEFAULT_ROWS = 20;

function list(names: readonly string[]): string {
  const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '';
  return (
    names
      .slice(0, NAMES_SHOWN)
      .map((name) => `\`${name}\``)
      .join(', ') + more
  );
}

function describeDrift({ kind, subject, names = [] }: Drift): string {
  if (kind === 'covered') return `\`${subject}\`, which it covers, has changed since.`;
  if (kind === 'deprecated') return `\`${subject}\` has been deprecated since.`;
  return `\`${subject}\` has since ${kind} ${list(names)}, which the page ${kind === 'lost' ? 'uses' : 'lacks'}.`;
}

function reasonsOf({ findings, drift, touchedFiles }: AuditedPage): string[] {
  const rewritten = drift.filter(({ kind }) => kind === 'changed').map(({ subject }) => subject);
  const distinct = findings.filter(
    ({ message }, index) => findings.findIndex((other) => other.message === message) === index,
  );
  const reasons = [
    ...distinct.map(({ line, message }) => `Line ${line}: ${message}`),
    ...drift.filter(({ kind }) => kind !== 'changed').map(describeDrift),
  ];
  const changed = rewritten.length > 0 ? rewritten : touchedFiles;
  if (reasons.length === 0 && changed.length > 0) return [`Changed since: ${list(changed)}.`];
  return [
    ...reasons.slice(0, REASONS_SHOWN),
    ...(reasons.length > REASONS_SHOWN ? [`And ${reasons.length - REASONS_SHOWN} more.`] : []),
  ];
}

function dateOf({ lastChange }: AuditedPage): string {
  return lastChange ? `${lastChange.date}${lastChange.orEarlier ? ' or earlier' : ''}` : 'no commit';
}

function summaryOf({ pages }: Audit, shown: number): string {
  const count = (status: AuditedPage['status']): number => pages.filter((page) => page.status === status).length;
  const rest = shown < pages.length ? ' `docs-sync audit --all` lists them all.' : '';
  return `${plural(pages.length, 'page')}: ${count('wrong')} wrong, ${count('suspect')} suspect, ${count('quiet')} quiet.${rest}`;
}

function describePackage({ package: name, items, withEntry, onlyMentioned, undocumented }: PackageAudit): string {
  const rest = undocumented.length > 0 ? ` Named nowhere: ${list(undocumented)}.` : '';
  return `${name ? `\`${name}\`: ` : ''}${withEntry} of ${plural(items, 'public item')} with an entry, ${onlyMentioned} only mentioned.${rest}`;
}

function describeGap({ file, message }: Gap): string {
  return file ? `\`${file}\`: ${message}` : message;
}

/** What both formats show. */
function outline(
  audit: Audit,
  showsAll: boolean,
): { summary: string; pages: AuditedPage[]; lists: [string, string[]][] } {
  const capped = (rows: string[]): string[] =>
    showsAll || rows.length <= DEFAULT_ROWS
      ? rows
      : [...rows.slice(0, DEFAULT_ROWS), `And ${rows.length - DEFAULT_ROWS} more.`];
  const pages = showsAll ? audit.pages : audit.pages.filter(({ status }) => status !== 'quiet').slice(0, DEFAULT_ROWS);
  const lists: [string, string[]][] = [
    ['API coverage', capped(audit.api.map(describePackage))],
    ['Gaps', capped(audit.gaps.map(describeGap))],
    ['Notes', audit.notes],
  ];
  return { summary: summaryOf(audit, pages.length), pages, lists: lists.filter(([, rows]) => rows.length > 0) };
}

/** As Markdown. */
export function renderAudit(audit: Audit, showsAll = false): string {
  const { summary, pages, lists } = outline(audit, showsAll);
  const rows = pages.map((page) => [
    markdownCode(page.path, { inTable: true }),
    page.status,
    page.role,
    dateOf(page),
    reasonsOf(page)
      .map((reason) => markdownMessage(reason, { inTable: true }))
      .join('<br>'),
  ]);
  const blocks = [
    '## Docs audit',
    markdownMessage(summary),
    ...(rows.length > 0 ? [markdownTable(['Page', 'Status', 'Role', 'Last change', 'Why'], rows)] : []),
    ...lists.flatMap(([title, items]) => [
      `### ${title}`,
      items.map((item) => `- ${markdownMessage(item)}`).join('\n'),
    ]),
  ];
  return `${blocks.join('\n\n')}\n`;
}

export function renderAuditPretty(audit: Audit, showsAll: boolean, emphasise: (text: string) => string): string {
  const { summary, pages, lists } = outline(audit, showsAll);
  const block = (title: string, rows: readonly string[]): string =>
    [emphasise(printable(title)), ...rows.map((row) => `    ${printable(row)}`)].join('\n');
  const blocks = [
    ...pages.map((page, index) =>
      block(`${index + 1}. ${page.path} (${page.status}; ${page.role}; ${dateOf(page)})`, reasonsOf(page)),
    ),
    ...lists.map(([title, rows]) => block(title, rows)),
    block(summary, []),
  ];
  return `${blocks.join('\n\n')}\n`;
}
