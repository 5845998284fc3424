// reviewdog's diagnostic format.
import type { Edit, Finding, Position, Report } from '../findings/types.js';
import type { Surroundings } from './surroundings.js';
import { ruleIdOf, sentencesOf } from './wording.js';

const LEVELS = { error: 'ERROR', warning: 'WARNING', notice: 'INFO' } as const;

export function rdjsonOf(report: Report, surroundings: Surroundings): object {
  return {
    source: { name: 'docs-sync' },
    diagnostics: report.findings.map((finding) => diagnosticOf(finding, surroundings)),
  };
}

function diagnosticOf(finding: Finding, { lineOf }: Surroundings): object {
  const { file, endLine, endColumn, cause, fix = [] } = finding;
  // Its columns count UTF-8 bytes.
  const inBytes = ({ line, column }: Position): Position => ({
    line,
    column: Buffer.byteLength(lineOf(file, line).slice(0, column - 1)) + 1,
  });
  const rangeOf = ({ start, end }: Edit['range']): Edit['range'] => ({ start: inBytes(start), end: inBytes(end) });
  // A suggestion cannot name another file, and part of a fix is no fix.
  const edits = fix.every((edit) => edit.file === file) ? fix : [];
  const isCauseHere = cause && cause.side !== 'base' && !cause.repository;
  return {
    message: sentencesOf(finding).join(' '),
    location: { path: file, range: rangeOf({ start: finding, end: { line: endLine, column: endColumn } }) },
    // reviewdog fails by severity, and an older finding never fails a run.
    severity: LEVELS[finding.new ? finding.severity : 'notice'],
    code: { value: ruleIdOf(finding) },
    ...(edits.length > 0 && { suggestions: edits.map(({ range, text }) => ({ range: rangeOf(range), text })) }),
    ...(isCauseHere && {
      related_locations: [
        { message: 'The cause', location: { path: cause.file, range: { start: { line: cause.line } } } },
      ],
    }),
  };
}
