import { lines, repo, SINCE_PARENT } from '../support/repo.js';

const BODY = lines(
  '# Care',
  '',
  'Descale the kettle with vinegar once a month, and rinse it twice.',
  '',
  '[x](https://example.com) [old](/gone.md)',
);

test('old findings follow their line, their page and their passage', () => {
  const project = repo(
    {
      'shifted.md': '[a](gone.md)\n',
      'moved.md': BODY,
      'split.md': lines('# Split', '', 'See [b](lost.md).'),
      'reworded.md': 'See [c](none.md).\n',
    },
    {
      'shifted.md': '# New\n\n[a](gone.md)\n',
      'moved.md': null,
      'guides/moved.md': BODY.replace('[x]', 'Reworded: [x]'),
      'split.md': '# Split\n',
      'part.md': lines('# A page of its own, with much more text', '', 'See [b](lost.md).'),
      'reworded.md': 'Read [this](none.md).\n',
    },
  );
  expect(project.run(...SINCE_PARENT)).toMatchObject({ status: 0, stdout: expect.stringContaining('No new findings') });
  const all = project.run(...SINCE_PARENT, '--all', '--format', 'json');
  expect([all.status, JSON.parse(all.stdout).findings.map((finding) => finding.new)]).toEqual([
    0,
    [false, false, false, false],
  ]);
});

test('of two equal findings, the one on the new line is reported, and a copy in another page is new', () => {
  const old = 'Old [a](gone.md)\n';
  const project = repo({ 'a.md': old }, { 'a.md': `New [a](gone.md)\n\n${old}`, 'b.md': old });
  expect(project.findings(...SINCE_PARENT)).toEqual([
    'error links/missing-target a.md:1',
    'error links/missing-target b.md:1',
  ]);
});

test('a fingerprint survives a move down the page, and differs between twins', () => {
  const project = repo({ 'a.md': '[a](gone.md) [a](gone.md)\n' });
  const fingerprints = () => project.check().findings.map(({ fingerprint }) => fingerprint);
  const before = fingerprints();
  project.write({ 'a.md': '# A\n\n[a](gone.md) [a](gone.md)\n' });
  expect([fingerprints(), new Set(before).size]).toEqual([before, 2]);
});

describe('suppression comments', () => {
  const dead = '[x](gone.md)';

  test('silence a line, a range or a file, by check or by rule', () => {
    const report = repo({
      'a.md': lines(
        '<!-- docs-sync-ignore-next-line links -- made by the build -->',
        '',
        dead,
        dead,
        '',
        '<!-- docs-sync-ignore-start nav, links/missing-target -->',
        `${dead} [y](#nowhere)`,
        '<!-- docs-sync-ignore-end -->',
        dead,
      ),
      'b.mdx': lines('{/* docs-sync-ignore-next-line */}', dead, dead),
      'c.md': lines(dead, '', '<!-- docs-sync-ignore-file links -->'),
      'd.md': lines('`<!-- docs-sync-ignore-file links -->`', dead),
    }).check();
    expect(report.findings.map(({ file, line }) => `${file}:${line}`)).toEqual([
      'a.md:4',
      'a.md:7',
      'a.md:9',
      'b.mdx:3',
      'd.md:2',
    ]);
    expect(report.checks.find(({ id }) => id === 'links')!.suppressed).toBe(4);
  });

  test('cover a whole fence, and work in a nav file', () => {
    const project = repo({
      'docs/index.md': lines('<!-- docs-sync-ignore-next-line snippets -->', '```json', '{', '  "a":: 1', '}', '```'),
      'mkdocs.yml': lines(
        'site_name: A',
        'nav:',
        '  - index.md',
        '  # docs-sync-ignore-next-line nav',
        '  - built.md',
        '  - gone.md',
      ),
    });
    expect(project.findings()).toEqual(['error nav/dead-entry mkdocs.yml:6']);
  });

  test('are notices when unused or misspelt, unless their check did not run', () => {
    const project = repo({
      'a.md': lines(
        '<!-- docs-sync-ignore-next-line links -->',
        'Fine.',
        '',
        '<!-- docs-sync-ignore-next-line lnks -->',
        'Fine.',
      ),
      'b.md': lines('<!-- docs-sync-ignore-next-line -->', dead),
    });
    expect(project.findings()).toEqual([
      'notice suppressions/unused a.md:1',
      'notice suppressions/unknown-check a.md:4',
    ]);
    expect(project.findings('--only', 'nav')).toEqual(['notice suppressions/unknown-check a.md:4']);
    expect(project.run('--fail-on', 'warning').status).toBe(0);
  });
});

test('a dead anchor is new when it is sought on another page, and old when its page has only moved', () => {
  const project = repo(
    {
      'a.md': '[x](one.md#gone)\n',
      'b.md': '[x](care.md#gone)\n',
      'one.md': '# One\n',
      'two.md': '# Two\n',
      'care.md': BODY,
    },
    { 'a.md': '[x](two.md#gone)\n', 'b.md': '[x](guides/care.md#gone)\n', 'care.md': null, 'guides/care.md': BODY },
  );
  expect(project.findings(...SINCE_PARENT)).toEqual(['error links/missing-anchor a.md:1']);
});
