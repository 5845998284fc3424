import { lines, repo, SINCE_PARENT } from '../support/repo.js';

const spec = (...rows: string[]) => ({ '.docs-sync/checks/own.yml': lines(...rows) });

describe('pattern', () => {
  const project = repo({
    'a.md': lines(
      '---',
      'title: tea',
      '---',
      '# tea',
      '',
      'tea',
      '`tea`',
      '[x](https://example.com/tea)',
      '<b title="tea">x</b>',
      '<!-- tea -->',
      '',
      '> ```',
      '> a tea',
      '> ```',
    ),
  });

  test.each([
    ['front-matter', ['2:8']],
    ['heading', ['4:3']],
    ['text', ['6:1']],
    ['code', ['7:2', '13:5']],
    ['link', ['8:25']],
    ['tag', ['9:11']],
    ['comment', ['10:6']],
  ])('searches the scope %s', (scope, places) => {
    project.write(spec('extends: pattern', 'pattern: TEA', 'ignore_case: true', `scope: ${scope}`));
    expect(project.check('--only', 'own').findings.map(({ line, column }) => `${line}:${column}`)).toEqual(places);
  });

  test('fixes with groups, and offers no fix that breaks a link or leaves the finding', () => {
    const fixed = repo({
      ...spec('extends: pattern', "pattern: 'v(\\d)'", 'replace: version $1'),
      '.docs-sync/checks/loop.yml': lines('extends: pattern', 'pattern: pot', 'replace: teapot'),
      'a.md': lines('# About v1', '', 'Use v2 or v3 in a pot.'),
      'b.md': '[a](a.md#about-v1)\n',
    });
    expect(fixed.run('fix')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('Fixed 2 findings in 1 file. 2 left'),
    });
    expect(fixed.read('a.md')).toBe(lines('# About v1', '', 'Use version 2 or version 3 in a pot.'));
  });
});

test('placeholders are found in prose, tags and comments, and not in code or templates', () => {
  const project = repo({
    'a.md': lines(
      'It takes <TBD> s.',
      '',
      '<!-- VERIFY: the port -->',
      '',
      '[TODO: explain]',
      '',
      '`<TODO>`, List<T>, [TODO](a.md), <TodoList> and VERIFY: this.',
    ),
    'page-template.md': '<TODO>\n',
  });
  expect(project.check().findings.map(({ subject }) => subject)).toEqual(['<TBD>', 'VERIFY:', '[TODO: explain]']);
});

test('structure names each thing that a page lacks', () => {
  const project = repo({
    ...spec(
      'extends: structure',
      'sections: [Setup, Usage, Limits]',
      'max_lines: 7',
      'front_matter: [title, owner.team, tags]',
      'security: { topics: [access_control] }',
    ),
    'access-control.md': lines(
      '---',
      'title:',
      'owner: { team: docs }',
      'tags: [a]',
      '---',
      '## Usage',
      '## setup {#start}',
      'Text',
    ),
    'fine.md': lines(
      '---',
      '{ title: Access control, owner.team: a, tags: b }',
      '---',
      '## Setup',
      '## Usage',
      '## Limits',
      '**Warning:** care.',
    ),
  });
  expect(project.check().findings.map(({ file, line, rule, subject }) => `${file}:${line} ${rule} ${subject}`)).toEqual(
    [
      'access-control.md:1 missing-section Limits',
      'access-control.md:1 missing-front-matter title',
      'access-control.md:1 missing-security-section access_control',
      'access-control.md:6 section-order Usage',
      'access-control.md:8 too-long 7',
    ],
  );
});

describe('mirror', () => {
  const RULES = {
    ...spec('extends: mirror', 'sources: rules/*.md', 'target: [CLAUDE.md, .github/copilot-instructions.md]'),
    'rules/a.md': '# A\n',
    'rules/b.md': 'Be brief.\n',
  };

  test('creates and updates copies, and a second fix changes nothing', () => {
    const project = repo({ ...RULES, 'CLAUDE.md': '# A\n\nBe long.\n' });
    expect(project.findings()).toEqual([
      'error own/out-of-sync .github/copilot-instructions.md:1',
      'error own/out-of-sync CLAUDE.md:3',
    ]);
    expect(project.run('fix').status).toBe(0);
    expect([project.read('CLAUDE.md'), project.read('.github/copilot-instructions.md')]).toEqual(
      Array(2).fill('# A\n\nBe brief.\n'),
    );
    expect(project.run('fix', '--dry-run').stdout).toBe('');
  });

  test('does not overwrite an edit made to the copy alone', () => {
    const copy = '# A\n\nBe brief.\n';
    const project = repo(
      { ...RULES, 'CLAUDE.md': copy, '.github/copilot-instructions.md': copy },
      { 'CLAUDE.md': `${copy}Be kind.\n` },
    );
    const [finding] = project.check(...SINCE_PARENT).findings;
    expect([finding!.file, finding!.fix, finding!.needsPerson]).toEqual([
      'CLAUDE.md',
      undefined,
      expect.stringContaining('Move the edit'),
    ]);
  });

  test('copies a region of code into a region of a page, and names missing markers and sources', () => {
    const page = (...inside: string[]) =>
      lines('# Use', '<!-- docs-sync-mirror-start demo -->', ...inside, '<!-- docs-sync-mirror-end demo -->', 'End.');
    const project = repo({
      ...spec('extends: mirror', 'sources: demo.js#boil', 'target: [README.md#demo, b.md#demo]', 'fence: js'),
      'demo.js': lines('setup();', '// docs-sync-mirror-start boil', 'boil();', '// docs-sync-mirror-end boil'),
      'README.md': page(),
      'b.md': '# B\n',
    });
    project.run('fix');
    expect(project.read('README.md')).toBe(page('```js', 'boil();', '```'));
    expect(project.findings()).toEqual(['error own/missing-region b.md:1']);
    expect(project.write({ 'demo.js': null }).findings()).toContain('error own/missing-source README.md:1');
  });
});

test('markdown-lint is off until asked for, and has no rules of style', () => {
  const project = repo({
    'a.md': lines('#   Loose   heading', '* a', '- b', '', '[text][nowhere] and [empty]()', '', '####### Seven'),
  });
  expect(project.findings()).toEqual([]);
  expect(project.write({ '.docs-sync.yml': 'checks: { markdown-lint: error }' }).findings()).toEqual([
    'error markdown-lint/no-undefined-references a.md:5',
    'error markdown-lint/no-empty-url a.md:5',
    'error markdown-lint/no-heading-like-paragraph a.md:7',
  ]);
});
