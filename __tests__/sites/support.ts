import type { Report } from '../../src/index.js';
import { repo } from '../support/repo.js';
import type { Files, Repo } from '../support/repo.js';

export const ONLY = ['--only', 'links,nav'];

/**
 * Checks a repository whose files say what is expected: a line that holds `DEAD` has an error, one that holds `DOUBT`
 * has a warning, and no other line has a finding. `others` are findings that cannot be marked, such as orphans.
 */
export function expectMarked(files: Files, others: string[] = [], built: Repo = repo(files), args: string[] = []) {
  const marked = Object.entries(files).flatMap(([file, content]) =>
    String(content)
      .split('\n')
      .flatMap((line, index) => {
        const severity = line.includes('DEAD') ? 'error' : line.includes('DOUBT') ? 'warning' : undefined;
        return severity ? [`${severity} ${file}:${index + 1}`] : [];
      }),
  );
  const report = built.check(...ONLY, ...args);
  expect(places(report).sort()).toEqual([...marked, ...others].sort());
  return report;
}

export function places({ findings }: Pick<Report, 'findings'>) {
  return findings.map(({ severity, file, line }) => `${severity} ${file}:${line}`);
}

export function unchecked({ checks }: Report, id = 'links') {
  const { notCheckedReasons } = checks.find((check) => check.id === id)!;
  return Object.fromEntries(notCheckedReasons.map(({ reason, count }) => [reason, count]));
}

export function messageOn({ findings }: Report, subject: string) {
  return findings.find((finding) => finding.subject === subject)?.message;
}

/** Text that is long and unlike any other, so that git and docs-sync see a file with it as moved. */
export function prose(topic: string) {
  return [1, 2, 3].map((step) => `Step ${step} of ${topic} takes the ${topic} a little further along.`).join('\n');
}
