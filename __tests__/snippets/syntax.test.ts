import { repo } from '../support/repo.js';
import { BROKEN, ORDINARY, UNDECIDED } from './fences.js';
import type { Sample } from './fences.js';

function check(samples: Sample[]) {
  const pages = samples.map(([info, code], index) => [`${index}.md`, `\`\`\`${info}\n${code}\n\`\`\`\n`]);
  const { findings, checks } = repo(Object.fromEntries(pages)).check('--only', 'snippets');
  const reported = samples.map(([info, code], index) => {
    const found = findings.find(({ file }) => file === `${index}.md`);
    return `${info} ${JSON.stringify(code)} ${found ? `${found.severity} at ${found.line - 1}` : 'passes'}`;
  });
  const expected = samples.map(
    ([info, code, line]) => `${info} ${JSON.stringify(code)} ${line ? `error at ${line}` : 'passes'}`,
  );
  expect(reported.filter((row, index) => row !== expected[index])).toEqual([]);
  return checks[0]!;
}

test('fragments, elisions, prompts, placeholders and markers are read as the code that they stand for', () => {
  expect(check(ORDINARY).checked).toBeGreaterThan(ORDINARY.length - 15);
});

test('output, notation and other languages are counted as not checked', () => {
  expect(check(UNDECIDED)).toMatchObject({ checked: 0, notChecked: UNDECIDED.length });
});

test('a typo is an error at its line, in every language', () => {
  expect(check(BROKEN).status).toBe('fail');
});
