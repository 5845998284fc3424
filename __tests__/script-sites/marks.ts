import { repo } from '../support/repo.js';
import type { Files } from '../support/repo.js';

const MARKS = { DEAD: 'error', DOUBT: 'warning', ORPHAN: 'warning' };

/** Lines that say DEAD must be the only errors, and those that say DOUBT or ORPHAN the only warnings. */
export function expectMarked(files: Files) {
  const report = repo(files).check('--only', 'links,nav');
  const marked = Object.entries(files).flatMap(([file, text]) =>
    String(text)
      .split('\n')
      .flatMap((line, index) =>
        Object.entries(MARKS).flatMap(([mark, severity]) =>
          line.includes(mark) ? [`${severity} ${file}:${mark === 'ORPHAN' ? 1 : index + 1}`] : [],
        ),
      ),
  );
  expect(report.findings.map(({ severity, file, line }) => `${severity} ${file}:${line}`).sort()).toEqual(
    marked.sort(),
  );
  return { unchecked: report.checks.reduce((sum, { notChecked }) => sum + notChecked, 0), report };
}

export function list(...links: string[]) {
  return links.map((link) => `- ${link}\n`).join('');
}

export function page(matter: string, body = '') {
  return `---\n${matter}\n---\n\n${body}\n`;
}
