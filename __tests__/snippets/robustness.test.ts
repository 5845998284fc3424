import fc from 'fast-check';
import { repo } from '../support/repo.js';

const TAGS = ['ts', 'python', 'go', 'rust', 'java', 'solidity', 'move', 'bash', 'console', 'json', 'yaml', 'toml'];
const PARTS = [
  ...'()[]{}<>"\'`,;:=+*.#$|\\\n\n  é😀'.match(/[^]/gu)!,
  ...['a', '1', '...', '//', '/*', '"""', '${', '{{', '<<E', '>>> ', '$ ', '- ', 'if ', 'fi', 'let ', 'constructor'],
];

function check(codes: string[]) {
  const pages = TAGS.map((tag) => [`${tag}.md`, codes.map((code) => `~~~${tag}\nx${code}\n~~~\n`).join('\n')]);
  const site = repo(Object.fromEntries(pages));
  const report = site.check('--only', 'snippets');
  expect(report.checks[0]!.checked + report.checks[0]!.notChecked).toBe(TAGS.length * codes.length);
  return { site, findings: report.findings };
}

test('any text gets a verdict, and a finding stands inside its fence', () => {
  const soup = fc.array(fc.constantFrom(...PARTS), { maxLength: 14, size: 'max' }).map((parts) => parts.join(''));
  const { site, findings } = check(fc.sample(soup, { seed: 1, numRuns: 120 }));
  expect(findings.length).toBeGreaterThan(0);
  expect(findings.filter(({ file, line }) => site.read(file).split('\n')[line - 1]!.startsWith('~~~'))).toEqual([]);
});

test('deep nesting and long runs end', () => {
  check(['(', '{"a":[', '\\"', '/*', ' ', '\n', '<a', '=(a'].map((part) => part.repeat(5000)));
});
