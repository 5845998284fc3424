import type { Finding } from '../../src/index.js';
import type { Repo } from '../support/repo.js';

export const ONLY = ['--only', 'stale-identifiers'];
export const SINCE = [...ONLY, '--base', 'HEAD~1'];
export const PACKAGE = '{ "name": "kettle", "version": "2.0.0", "main": "src/index.ts", "bin": "src/cli.js" }';

/** Each finding as `severity rule: the line that it stands on`, so that a test reads without counting lines. */
export function found(project: Repo, args = SINCE) {
  const lineOf = ({ file, line }: Finding) => project.read(file).split('\n')[line - 1]!.trim();
  return project.check(...args).findings.map((finding) => `${finding.severity} ${finding.rule}: ${lineOf(finding)}`);
}

export const fence = (language: string, ...code: string[]) => ['```' + language, ...code, '```'].join('\n');
export const blocks = (...parts: string[]) => `${parts.join('\n\n')}\n`;
