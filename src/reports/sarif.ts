import { installedVersion } from '../findings/installation.js';
import { SEVERITIES } from '../findings/severity.js';
import type { Edit, Finding, Position, Report } from '../findings/types.js';
import { groupBy } from '../text/collections.js';
import { editsByFile } from '../text/edits.js';
import { DRAFT_LABEL, encodePath, ruleIdOf, sentencesOf } from './wording.js';

const LEVELS = { error: 'error', warning: 'warning', notice: 'note' } as const;
/** Code scanning refuses a file with more. */
const MAX_RESULTS = 25_000;

export function sarifOf(report: Report): object {
  const findings = report.findings
    .toSorted((a, b) => +b.new - +a.new || SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity))
    .slice(0, MAX_RESULTS);
  const rules = [...groupBy(findings, ruleIdOf).keys()].map((id) => ({
    id,
    shortDescription: { text: id },
    help: { text: `Run \`docs-sync explain ${id.split('/')[0]}\`.` },
  }));
  const notes = [
    ...report.notes,
    ...report.checks.flatMap(({ id, notCheckedReasons }) =>
      notCheckedReasons.map(({ reason, count }) => `Not checked by ${id}: ${reason} (${count}).`),
    ),
    ...(findings.length < report.findings.length ? [`Only the first ${MAX_RESULTS} findings are listed.`] : []),
  ];
  const toolExecutionNotifications = notes.map((note) => ({ level: 'note', message: messageOf(note) }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'docs-sync', version: installedVersion(), rules } },
        columnKind: 'utf16CodeUnits',
        invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
        results: findings.map((finding) => resultOf(finding, report.base !== undefined)),
      },
    ],
  };
}

function resultOf(finding: Finding, hasBase: boolean): object {
  const { file, endLine, endColumn, cause, fix } = finding;
  const region = regionOf(finding, { line: endLine, column: endColumn });
  const isCauseHere = cause && cause.side !== 'base' && !cause.repository;
  return {
    ruleId: ruleIdOf(finding),
    level: LEVELS[finding.severity],
    message: messageOf(sentencesOf(finding).join(' ')),
    locations: [{ physicalLocation: { artifactLocation: artifact(file), region } }],
    partialFingerprints: { 'docsSync/v1': finding.fingerprint },
    ...(hasBase && { baselineState: finding.new ? 'new' : 'unchanged' }),
    ...(isCauseHere && {
      relatedLocations: [
        {
          physicalLocation: { artifactLocation: artifact(cause.file), region: { startLine: cause.line } },
          message: { text: 'The cause' },
        },
      ],
    }),
    ...(fix && { fixes: [fixOf(fix, finding.drafted)] }),
  };
}

function fixOf(edits: readonly Edit[], isDrafted = false): object {
  return {
    description: { text: `A ${isDrafted ? `${DRAFT_LABEL} ` : ''}fix that the checks pass on` },
    artifactChanges: [...editsByFile(edits)].map(([file, ofFile]) => ({
      artifactLocation: artifact(file),
      replacements: ofFile.map(({ range, text }) => ({
        deletedRegion: regionOf(range.start, range.end),
        insertedContent: { text },
      })),
    })),
  };
}

/** In a SARIF message, brackets make a link and braces a placeholder. */
function messageOf(text: string): { text: string } {
  return { text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') };
}

function artifact(file: string): object {
  return { uri: encodePath(file), uriBaseId: '%SRCROOT%' };
}

function regionOf(start: Position, end: Position): object {
  return { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
}
