import type { CheckOptions, Finding } from '../findings/types.js';
import { applyFixes } from '../fixes/apply.js';
import { compatibleFixes } from '../fixes/combine.js';
import type { Session } from '../run/session.js';

/** What a format may need beside the report. */
export interface Surroundings {
  useColour: boolean;
  /** A line of a file at the head. */
  lineOf(file: string, line: number): string;
  /** The command that applies this report's fixes. */
  fixCommand: string;
  /** The fixes of these findings, for `git apply`. */
  patchFor(findings: readonly Finding[]): Buffer;
}

export function surroundingsOf(session: Session, useColour: boolean): Surroundings {
  return {
    useColour,
    lineOf: (file, line) => session.head.files.lines(file).line(line),
    fixCommand: fixCommandFor(session.options),
    patchFor: (findings) => applyFixes(session, compatibleFixes(findings), true).patch,
  };
}

export type FixCommandOptions = CheckOptions & { scope?: string };

export function fixCommandFor(options: FixCommandOptions): string {
  const { directory, base, all, only, config, source, sourceBase, sourceHead, release, scope } = options;
  const flags = {
    base,
    only: only?.join(','),
    config,
    source,
    'source-base': sourceBase,
    'source-head': sourceHead,
    release,
    scope,
  };
  const words = Object.entries(flags).flatMap(([name, value]) => {
    if (!value) return [];
    return value.startsWith('-') ? [`--${name}=${value}`] : [`--${name}`, value];
  });
  const folder = directory === undefined ? [] : [directory.replace(/^-/, './-')];
  return ['docs-sync', 'fix', ...folder, ...words, ...(all ? ['--all'] : [])].map(quoteForShell).join(' ');
}

function quoteForShell(word: string): string {
  return /^[\w@%+=:,./-][\w@%+=:,./~^-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
