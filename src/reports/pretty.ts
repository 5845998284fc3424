import colors from 'picocolors';
import { countBySeverity } from '../findings/severity.js';
import type { Cause, Finding, Report } from '../findings/types.js';
import { plural, printable } from '../text/words.js';
import type { Surroundings } from './surroundings.js';
import { describeCounts, whereabouts } from './wording.js';

type Palette = ReturnType<typeof colors.createColors>;

const FRAME_WIDTH = 110;
const REASONS_SHOWN = 3;

export function renderPretty(report: Report, surroundings: Surroundings): string {
  const palette = colors.createColors(surroundings.useColour);
  const blocks = report.findings.map((finding) => renderFinding(finding, surroundings, palette));
  return `${[...blocks, closingLines(report, surroundings, palette).join('\n')].join('\n\n')}\n`;
}

function renderFinding(
  finding: Finding,
  { lineOf }: Surroundings,
  { bold, dim, red, yellow, blue, green }: Palette,
): string {
  const paint = { error: red, warning: yellow, notice: blue }[finding.severity];
  const { file, line, column, cause, advice, fix, needsPerson } = finding;
  const gutter = ' '.repeat(String(line).length + 1);
  const label = paint(`${finding.severity}[${finding.check}/${printable(finding.rule)}]`);
  const rows = [
    `${bold(label)} ${bold(printable(finding.message))}${finding.new ? '' : dim(' (not new)')}`,
    `${gutter}${dim('-->')} ${printable(file)}:${line}:${column}`,
  ];
  const { text, from, width } = frame(lineOf(file, line), finding);
  if (text.trim() !== '') rows.push(`${dim(` ${line} |`)} ${text}`);
  if (width > 0) rows.push(`${gutter} ${dim('|')} ${' '.repeat(from)}${paint('^'.repeat(width))}`);
  const note = (name: string, content: string): number => rows.push(`${gutter} ${dim(`= ${name}:`)} ${content}`);
  if (cause) note('cause', describeCause(cause));
  if (advice) note('help', printable(advice));
  if (fix) note(finding.drafted ? 'model draft' : 'fix', green(describeFix(finding)));
  if (needsPerson) note('needs a person', printable(needsPerson));
  return rows.join('\n');
}

/** The part of a long line that holds the finding. */
function frame(line: string, finding: Finding): { text: string; from: number; width: number } {
  const start = finding.column - 1;
  const end = finding.endLine === finding.line ? finding.endColumn - 1 : line.length;
  const cut = line.length > FRAME_WIDTH && end > FRAME_WIDTH ? Math.max(0, start - 30) : 0;
  const lead = cut > 0 ? '…' : '';
  const shown = line.slice(cut, cut + FRAME_WIDTH);
  const text = printable(lead + shown + (cut + FRAME_WIDTH < line.length ? '…' : ''));
  return { text, from: start - cut + lead.length, width: Math.min(end, cut + shown.length) - start };
}

function describeCause(cause: Cause): string {
  const { file, line, text } = cause;
  const quoted = text ? `  ${text.trim().slice(0, FRAME_WIDTH)}` : '';
  return printable(`${file}:${line}${whereabouts(cause)}${quoted}`);
}

function describeFix({ file, line, fix = [] }: Finding): string {
  const [first] = fix;
  const isSimple =
    fix.length === 1 && first?.file === file && first.range.start.line === line && /^.{1,80}$/.test(first.text);
  return printable(isSimple ? first.text : `edits ${[...new Set(fix.map((edit) => edit.file))].join(', ')}`);
}

function closingLines(
  report: Report,
  { fixCommand }: Surroundings,
  { bold, dim, red, green, yellow }: Palette,
): string[] {
  const rows = report.notes.map((note) => `Note: ${printable(note)}`);
  for (const { id, notChecked, notCheckedReasons: reasons } of report.checks) {
    if (notChecked === 0) continue;
    const listed = reasons.slice(0, REASONS_SHOWN).map(({ reason, count }) => `${printable(reason)} (${count})`);
    const more = reasons.length > REASONS_SHOWN ? `, and ${plural(reasons.length - REASONS_SHOWN, 'other kind')}` : '';
    rows.push(dim(`Not checked by ${id}: ${listed.join(', ')}${more}.`));
  }
  const counts = countBySeverity(report.findings);
  const found = describeCounts(report.findings);
  const since = report.base ? ` since ${report.base.slice(0, 7)}` : '';
  const verdict = found ? `${found}${since}.` : `No ${report.base ? 'new ' : ''}findings${since}.`;
  const older = report.findings.filter((finding) => !finding.new).length;
  const suppressed = report.checks.reduce((sum, check) => sum + check.suppressed, 0);
  const fixable = report.findings.filter(({ fix, drafted }) => fix && !drafted).length;
  const drafts = report.findings.filter(({ fix, drafted }) => fix && drafted).length;
  const closing = [
    bold((counts.error > 0 ? red : counts.warning > 0 ? yellow : green)(verdict)),
    older > 0 && `${plural(older, 'older finding')}.`,
    suppressed > 0 && `${suppressed} suppressed.`,
    drafts > 0 && `${plural(drafts, 'model draft')}, which \`fix\` applies with --draft.`,
    fixable > 0 && `${fixable} can be fixed with: ${printable(fixCommand)}`,
  ];
  return [...rows, closing.filter(Boolean).join(' ')];
}
