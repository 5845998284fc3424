import { lines, repo, SINCE_PARENT } from '../support/repo.js';

const clone = repo(
  {
    'guide.md': lines('# Guide', '', '## Set up'),
    'my (page).md': lines('Café: [x](guide.md#set-up)', '', 'Wait [TBD] seconds.'),
  },
  { 'guide.md': lines('# Guide', '', '## Setting up') },
);
const format = (name: string) => clone.run('--format', name, '--only', 'links,placeholders', '--all', ...SINCE_PARENT);

test('sarif has the place, the cause and the fix', () => {
  const { status, stdout } = format('sarif');
  const [{ results, tool }] = JSON.parse(stdout).runs;
  expect(status).toBe(1);
  expect(tool.driver.rules).toMatchObject([{ id: 'links/missing-anchor' }, { id: 'placeholders/match' }]);
  expect(results).toMatchObject([
    {
      level: 'error',
      baselineState: 'new',
      locations: [{ physicalLocation: { artifactLocation: { uri: 'my%20%28page%29.md' }, region: { startLine: 1 } } }],
      message: { text: expect.stringContaining('Cause: guide.md:3') },
      fixes: [
        { artifactChanges: [{ replacements: [{ insertedContent: { text: expect.stringContaining('setting-up') } }] }] },
      ],
    },
    { baselineState: 'unchanged', message: { text: expect.stringContaining('\\[TBD\\]') } },
  ]);
});

test('rdjson counts columns in bytes, and older findings cannot fail it', () => {
  const [fresh, older] = JSON.parse(format('rdjson').stdout).diagnostics;
  const [{ range, text }] = fresh.suggestions;
  const bytes = Buffer.from(clone.read(fresh.location.path));
  const fixed = `${bytes.subarray(0, range.start.column - 1)}${text}${bytes.subarray(range.end.column - 1)}`;
  expect(fixed).toContain('Café: [x](guide.md#setting-up)\n');
  expect([fresh.severity, older.severity]).toEqual(['ERROR', 'INFO']);
});

test('markdown groups by cause, and has the patch and the command', () => {
  const { stdout } = format('markdown');
  expect(stdout).toMatch(
    /^## docs-sync: 1 error\n\n### Caused by `guide.md:3`[^]*`my \(page\).md:1`[^]*### Older findings/,
  );
  expect(stdout).toContain('docs-sync fix --base HEAD~1 --only links,placeholders --all\n');
  expect(stdout).toContain('\n+Café: [x](guide.md#setting-up)\n');
});
