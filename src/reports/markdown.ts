// The report as Markdown: the `markdown` format, and the body of everything that the Action posts.
import { SEVERITIES } from '../findings/severity.js';
import type { Cause, Finding, Report } from '../findings/types.js';
import { groupBy } from '../text/collections.js';
import { markdownCode, markdownFence, markdownMessage, markdownText } from '../text/markdown.js';
import { plural, truncate } from '../text/words.js';
import { describeCounts, DRAFT_LABEL, ruleIdOf, whereabouts } from './wording.js';

export type Linker = (place: { file: string; line: number }) => string | undefined;

export interface MarkdownOptions {
  /** Tells this report from others on the same page. */
  name?: string;
  /** Paragraphs of Markdown to stand under the heading. */
  lead?: readonly string[];
  /** Markdown to stand last. */
  appendix?: string;
  linkTo?: Linker;
  patch?: string;
  fixCommand?: string;
  /** The patch, and then the mildest findings, are left out to stay within this. */
  maxBytes?: number;
  /** Markdown that names where to find what was left out. */
  elsewhere?: string;
}

const SENTENCE_LENGTH = 600;
const LINE_LENGTH = 160;
const REASONS_SHOWN = 5;
/** Room for the lines that say what was left out. */
const RESERVED_BYTES = 1000;

export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const { name, lead = [], appendix = '', linkTo, maxBytes = Infinity, elsewhere = 'the full report' } = options;
  const counts = describeCounts(report.findings) || `no ${report.base ? 'new ' : ''}findings`;
  const opening = [`## docs-sync${name ? ` (${code(name)})` : ''}: ${counts}`, ...lead];
  const closing = [...fitting(coverageOf(report), maxBytes / 8), appendix];
  const room = maxBytes - RESERVED_BYTES - sizeOf([...opening, ...closing]);
  const fixes = howToFix(report.findings, options, room / 2);

  const rows = rowsByCause(report.findings, linkTo);
  const shown = fitting(rows, room - sizeOf(fixes));
  const omitted = rows.length - shown.length;
  const rest = omitted > 0 && `${plural(omitted, 'more finding')} did not fit here: see ${elsewhere}.`;
  return `${[...opening, shown.join('\n').trim(), rest, ...fixes, ...closing].filter(Boolean).join('\n\n')}\n`;
}

/** One line, without its place. */
export function describeFinding(finding: Finding): string {
  const { severity, message, advice, fix, drafted, needsPerson } = finding;
  return [
    `**${severity}**`,
    sentence(message),
    advice && sentence(advice),
    needsPerson && `Needs a person: ${sentence(needsPerson)}`,
    fix && drafted && `**The fix is ${DRAFT_LABEL}.**`,
    `<sub>${code(ruleIdOf(finding))}</sub>`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function findingRow(finding: Finding, linkTo?: Linker): string {
  return `- ${placeOf(finding, linkTo)} ${describeFinding(finding)}`;
}

export function bySeverity(a: Finding, b: Finding): number {
  return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);
}

/** The leading blocks that together take no more than `maxBytes`. */
export function fitting(blocks: readonly string[], maxBytes: number): string[] {
  let used = 0;
  return blocks.filter((block) => (used += sizeOf([block])) <= maxBytes);
}

function sizeOf(blocks: readonly string[]): number {
  return blocks.reduce((sum, block) => sum + Buffer.byteLength(block) + 2, 0);
}

/** One block for each finding. The first of a group carries the group's heading, so that they are cut together. */
function rowsByCause(findings: readonly Finding[], linkTo?: Linker): string[] {
  const hasCauses = findings.some((finding) => finding.new && finding.cause);
  const headingOf = ({ new: isNew, cause }: Finding): string => {
    if (!isNew) return '### Older findings, which never fail the run';
    return cause ? causeHeading(cause, linkTo) : hasCauses ? '### Other findings' : '';
  };
  const groups = groupBy(
    findings.toSorted((a, b) => +b.new - +a.new || bySeverity(a, b) || +!a.cause - +!b.cause),
    headingOf,
  );
  return [...groups].flatMap(([heading, members]) =>
    members.map((finding, index) => `${index === 0 ? `\n${heading}\n\n` : ''}${findingRow(finding, linkTo)}`),
  );
}

function causeHeading(cause: Cause, linkTo?: Linker): string {
  const quoted = cause.text?.trim() ? `\n\n> ${code(cause.text.trim())}` : '';
  return `### Caused by ${placeOf(cause, linkTo)}${whereabouts(cause)}${quoted}`;
}

function howToFix(findings: readonly Finding[], options: MarkdownOptions, maxBytes: number): string[] {
  const { patch, fixCommand, elsewhere = 'the full report' } = options;
  const fixable = findings.filter(({ fix }) => fix);
  const drafted = fixable.filter((finding) => finding.drafted).length;
  const mechanical = fixable.length - drafted;
  const command =
    fixCommand && mechanical > 0
      ? `To apply ${plural(mechanical, 'fix', 'fixes')} in your clone:\n\n${markdownFence(fixCommand, 'sh')}`
      : '';
  const drafts =
    drafted > 0
      ? `${plural(drafted, 'fix is', 'fixes are')} **${DRAFT_LABEL}**. The checks pass on them, but read them first.`
      : '';
  const blocks = fitting([command, drafts].filter(Boolean), maxBytes);
  if (!patch) return blocks;
  const folded = `<details><summary>The patch, for <code>git apply</code></summary>\n\n${markdownFence(patch, 'diff')}\n\n</details>`;
  return [
    ...blocks,
    sizeOf([...blocks, folded]) <= maxBytes ? folded : `The patch is too long for here: see ${elsewhere}.`,
  ];
}

function coverageOf({ checks, notes }: Report): string[] {
  const ran = checks.filter(({ status }) => status !== 'skipped');
  const skipped = checks.filter(({ status }) => status === 'skipped');
  const suppressed = checks.reduce((sum, check) => sum + check.suppressed, 0);
  const totals = [
    ran.length > 0 && `Checked: ${ran.map(({ id, checked }) => `${code(id)} ${checked}`).join(', ')}.`,
    skipped.length > 0 && `Skipped: ${skipped.map(({ id }) => code(id)).join(', ')}.`,
    suppressed > 0 && `${suppressed} suppressed.`,
  ];
  const undecided = checks.flatMap(({ id, notChecked, notCheckedReasons: reasons }) => {
    const listed = reasons.slice(0, REASONS_SHOWN).map(({ reason, count }) => `${sentence(reason)} (${count})`);
    if (reasons.length > REASONS_SHOWN) listed.push(`and ${plural(reasons.length - REASONS_SHOWN, 'other kind')}`);
    return notChecked > 0 ? `**Not checked** by ${code(id)}: ${listed.join(', ')}.` : [];
  });
  return [totals.filter(Boolean).join(' '), ...undecided, ...notes.map((note) => `Note: ${sentence(note)}`)];
}

function placeOf(place: { file: string; line: number }, linkTo?: Linker): string {
  const [label, url] = [markdownCode(`${place.file}:${place.line}`), linkTo?.(place)];
  return url ? `[${label}](${url})` : label;
}

function sentence(text: string): string {
  return text.length > SENTENCE_LENGTH ? markdownText(truncate(text, SENTENCE_LENGTH)) : markdownMessage(text);
}

function code(text: string): string {
  return markdownCode(truncate(text, LINE_LENGTH));
}
