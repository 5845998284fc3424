import fs from 'node:fs';
import path from 'node:path';
import { LIMITS } from '../../src/findings/limits.js';
import { emptyFolder, lines, repo, SINCE_PARENT } from '../support/repo.js';

test('a page past a limit is refused by name and fails the run, and the others are still checked', () => {
  const project = repo({
    'big.md': 'word '.repeat(LIMITS.fileBytes / 4),
    'binary.md': Buffer.from([0, 0, 0, 1, 0, 0, 2, 0, 0]),
    'deep-emphasis.md': `${'*'.repeat(2000)}a${'*'.repeat(2000)}`,
    'deep-quote.md': `${'>'.repeat(100_000)} a`,
    'fine.md': `${'- '.repeat(300)}\n\n[x](gone.md)\n`,
    'slow.mdx': '{'.repeat(500_000),
  });
  const report = project.check('--only', 'links');
  expect(report.findings.map(({ file, severity, message }) => `${file} ${severity} ${message}`)).toEqual([
    expect.stringMatching(/^big\.md error .*8 MiB/),
    expect.stringMatching(/^binary\.md error .*not text/),
    expect.stringMatching(/^deep-emphasis\.md error .*200 levels/),
    expect.stringMatching(/^deep-quote\.md error .*200 levels/),
    expect.stringMatching(/^fine\.md error .*gone\.md/),
    expect.stringMatching(/^slow\.mdx error .*seconds/),
  ]);
});

test('a refused page fails only the change that touches it', () => {
  const deep = `${'>'.repeat(500)} a\n`;
  const project = repo({ 'deep.md': deep }, { 'a.md': '# A\n' });
  expect(project.findings(...SINCE_PARENT)).toEqual([]);
  expect(project.commit({ 'deep.md': `${deep}b\n` }).findings(...SINCE_PARENT)).toEqual([
    'error files/refused deep.md:1',
  ]);
});

test('a page that is not valid MDX is named, and read as Markdown', () => {
  const project = repo({ 'a.mdx': lines('# A', '', '<Open>', '', '[x](gone.md)') });
  expect(project.findings()).toEqual(['warning files/unparsable a.mdx:3', 'error links/missing-target a.mdx:5']);
});

test.each([
  [
    'aliases that multiply',
    ['a0: &a0 [x, x]', ...Array.from({ length: 40 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`)].join('\n'),
    /aliases expand/,
  ],
  ['too many aliases', `a: &a x\nb: [${'*a, '.repeat(LIMITS.yamlAliases + 1)}]`, /1000 aliases/],
  ['deep nesting', `a: ${'['.repeat(5000)}`, /nest/],
])('a config with %s is refused by name', (_, config, cause) => {
  const run = repo({ '.docs-sync.yml': config }).run();
  expect([run.status, run.stderr]).toEqual([2, expect.stringMatching(/^docs-sync: \.docs-sync\.yml:\d+: /)]);
  expect(run.stderr).toMatch(cause);
});

test('a slow pattern is stopped, naming the spec and the page', () => {
  const spec = lines('id: slow', 'extends: pattern', "pattern: '(a+)+b'");
  const run = repo({ '.docs-sync/checks/slow.yml': spec, 'a.md': 'a'.repeat(60) }).run();
  expect([run.status, run.stderr]).toEqual([2, expect.stringMatching(/checks\/slow\.yml: .*seconds on a\.md/)]);
});

test('nothing outside the repository is read or written', () => {
  const outside = emptyFolder();
  fs.writeFileSync(path.join(outside, 'private.md'), 'tea [x](gone.md)\n');
  const project = repo({
    'README.md': `[a](linked.md#nothing) [b](folder/private.md#nothing) [c](../${path.basename(outside)}/private.md#nothing)\n`,
    'swapped/private.md': '# Tracked\n',
    '.docs-sync/checks/no-tea.yml': lines('extends: pattern', 'pattern: tea', 'replace: coffee'),
    '.docs-sync/checks/copy.yml': lines(
      'extends: mirror',
      'sources: README.md',
      'target: [folder/copy.md, linked.md, swapped/copy.md, .git/hooks/pre-commit]',
    ),
  });
  fs.symlinkSync(path.join(outside, 'private.md'), project.path('linked.md'));
  fs.symlinkSync(path.relative(project.root, outside), project.path('folder'));
  project.commit();
  fs.rmSync(project.path('swapped'), { recursive: true });
  fs.symlinkSync(outside, project.path('swapped'));

  const { findings } = project.check();
  expect(findings.filter(({ check, fix }) => check !== 'copy' || fix)).toEqual([]);
  project.run('fix');
  expect(fs.readdirSync(outside)).toEqual(['private.md']);
  expect(fs.readFileSync(path.join(outside, 'private.md'), 'utf8')).toContain('tea');
  expect(fs.existsSync(project.path('.git/hooks/pre-commit'))).toBe(false);
});

test('a config that is a symlink out of the repository is not read', () => {
  const project = repo({ 'a.md': '# A\n' });
  fs.writeFileSync(path.join(emptyFolder(), '..', 'elsewhere.yml'), 'private-key: 1\n');
  fs.symlinkSync('../elsewhere.yml', project.path('.docs-sync.yml'));
  const run = project.run();
  expect([run.status, run.stderr]).toEqual([2, expect.not.stringContaining('private-key')]);
});

test('text from the repository cannot steer the terminal or a runner', () => {
  const project = repo({ 'a\n::error::x.md': '[x](gone\u202e.md) \x1b[2J\n' });
  const { stdout } = project.run();
  expect(stdout).toContain('gone');
  expect([stdout.includes('\x1b'), stdout.includes('\u202e'), /^\s*::/m.test(stdout)]).toEqual([false, false, false]);
});

test("a site's config that does not parse is named, for the change that broke it", () => {
  const project = repo(
    { 'docs/index.md': '# A\n', 'mkdocs.yml': 'site_name: A\n' },
    { 'mkdocs.yml': 'site_name: A\nnav:\n\t- index.md\n' },
  );
  expect(project.findings(...SINCE_PARENT)).toEqual(['warning files/unparsable-config mkdocs.yml:3']);
  expect(project.commit({ 'mkdocs.yml': 'site_name: B\nnav:\n\t- index.md\n' }).findings(...SINCE_PARENT)).toEqual([]);
});
