import type { Plan } from '../../src/plan/index.js';
import { lines, repo, SINCE_PARENT } from '../support/repo.js';
import type { Repo } from '../support/repo.js';

function planOf(built: Repo, ...args: string[]): Plan {
  const run = built.run('plan', '--format', 'json', ...args);
  if (run.status !== 0) throw new Error(`exit ${run.status}: ${run.stderr}`);
  return JSON.parse(run.stdout);
}

const classesOf = ({ changes }: Plan) =>
  Object.fromEntries(changes.map(({ subject, classes }) => [subject, classes.join(' ')]));

function tasksOf({ changes }: Plan, subject: string) {
  const { tasks } = changes.find((change) => change.subject === subject)!;
  return tasks.map(({ duty, area, file, status }) => `${duty} ${area} ${file ?? 'nowhere'} ${status}`);
}

function release() {
  return repo({
    'package.json': '{ "name": "kettle", "main": "src/index.ts" }',
    'src/index.ts': lines(
      'export function boilWater(litres: number) {}',
      'export function pourOut(cup: string) {}',
      'export function descale() { return 1; }',
      'export function checkPassword(text: string): boolean { return true; }',
      'export function oldWay(a: boolean) {}',
      'export function whistle() {}',
      'export function stir() {}',
      'export interface Options { size: number }',
    ),
    'src/util.ts': 'export const helper = 1;',
    'examples/tea.ts': "import { boilWater } from 'kettle';\nboilWater(1);\n",
    'examples/other.ts': 'let a;\n',
    'CHANGELOG.md': '# Changelog\n\nAdded `boilWater`.\n',
    'docs/api.md': '# API\n\n## `boilWater`\n\n## `pourOut`\n\n## `descale`\n\n## `checkPassword`\n\n## `stir`\n',
    'docs/guide.md': '# Guide\n\nYou should descale it.\n\n```ts\nboilWater(1);\n```\n',
    'docs/tutorial.md': '# Tutorial\n\nCall `boilWater`.\n',
    'docs/concepts.md': '---\ncovers: src/util.ts\n---\n\n# Concepts\n',
    'docs/blog/launch.md': '# Launch\n\nWith `boilWater`.\n',
  })
    .commit({}, 'fix(lid): keep the @lid shut (#12)')
    .commit({}, 'docs: reword the guide')
    .commit(
      {
        'src/index.ts': lines(
          'export function boilWater(litres: number, degrees: number) {}',
          'export function pourOut(cup: string, slowly?: boolean) {}',
          'export function descale() { return 2; }',
          'export function checkPassword(text: string): boolean { return false; }',
          '/** @deprecated Use `stir`. */\nexport function whistle() {}',
          '/** Stirs. */\nexport function stir() {}',
          '/** Keeps it <b>warm</b>. For long. */\nexport function keepWarm(minutes: number, lid: string) {}',
          'export interface Options { size: number; lid?: boolean }',
        ),
        'src/util.ts': 'export const helper = 2;',
        'examples/other.ts': 'let b;\n',
        'docs/tutorial.md': '# Tutorial\n\nCall `boilWater` twice.\n',
      },
      'feat: add keepWarm',
    );
}

const SINCE_START = ['--base', 'HEAD~3'];

describe('a release', () => {
  let built: Repo;
  let plan: Plan;
  beforeAll(() => {
    built = release();
    plan = planOf(built, ...SINCE_START);
  });

  test('each change has its classes', () => {
    expect(classesOf(plan)).toEqual({
      'kettle.boilWater': 'changed-signature breaking',
      'kettle.pourOut': 'changed-signature',
      'kettle.descale': 'changed-behaviour',
      'kettle.checkPassword': 'changed-behaviour security-sensitive',
      'kettle.oldWay': 'removed breaking',
      'kettle.whistle': 'deprecated',
      'kettle.stir': 'doc-comment-only',
      'kettle.keepWarm': 'new-function',
      'kettle.Options.lid': 'changed-type',
      examples: 'example-only',
      internals: 'internal-only',
    });
  });

  test('the matrix picks among the pages that mention an item, and leaves history alone', () => {
    expect(tasksOf(plan, 'kettle.boilWater')).toEqual([
      'update reference docs/api.md open',
      'update guides docs/guide.md open',
      'reread tutorials docs/tutorial.md edited',
      'update examples docs/guide.md open',
      'update examples examples/tea.ts open',
      'update release-notes CHANGELOG.md open',
    ]);
    expect(tasksOf(plan, 'kettle.descale')).toEqual([
      'update reference docs/api.md open',
      'update release-notes CHANGELOG.md open',
    ]);
    expect(tasksOf(plan, 'kettle.keepWarm')).toContain('update reference docs/api.md open');
    expect(tasksOf(plan, 'kettle.stir')).toEqual(['reread reference docs/api.md open']);
    expect(tasksOf(plan, 'kettle.checkPassword')).toContain('update security-warning nowhere open');
    expect(tasksOf(plan, 'internals')).toEqual([]);
    expect(plan).toMatchObject({ version: 1, range: { commits: 3 }, filesUpdated: ['docs/tutorial.md'] });
    expect(plan.needsPerson).toContain('Say how to migrate from `kettle.boilWater`, `kettle.oldWay`.');
  });

  test('the changelog entry has the API changes once, the fixes, and what breaks before and after', () => {
    expect(plan.changelog).toBe(
      lines(
        '## [Unreleased]\n',
        '### Added\n',
        '- New function `kettle.keepWarm`. Keeps it &#60;b&#62;warm&#60;/b&#62;.',
        '- New field `kettle.Options.lid`.\n',
        '### Changed\n',
        '- **Breaking:** Changed the parameters of `kettle.boilWater`: added `degrees`.\n',
        '  ```diff\n  - function boilWater(litres: number)\n  + function boilWater(litres: number, degrees: number)\n  ```\n',
        '- Changed the parameters of `kettle.pourOut`: added `slowly`.\n',
        '### Deprecated\n',
        '- Deprecated `kettle.whistle`. Use `stir`.\n',
        '### Removed\n',
        '- **Breaking:** Removed function `kettle.oldWay`.\n',
        '  ```diff\n  - function oldWay(a: boolean)\n  ```\n',
        '### Fixed\n',
        '- Keep the @\u2060lid shut',
      ),
    );
  });

  test('a scope lists what it leaves out', () => {
    const { stdout, status } = built.run('plan', ...SINCE_START, '--scope', 'api-only');
    expect(status).toBe(0);
    expect(stdout).toMatch(/### Must be updated\n\n.*\n.*\n\| `docs\/api.md` \| reference .*\n\n###/);
    expect(stdout).toMatch(/### Skipped by the scope\n\n- `docs\/guide.md`\n/);
    expect(stdout).toMatch(/### Suggested pull request[^]*- \[ \] `docs\/api.md`/);
  });

  test('the config overrides cells of the matrix, and a wrong one is refused at its line', () => {
    built.write({
      '.docs-sync.yml':
        'plan:\n  matrix:\n    internal-only: { explanations: Reread }\n    doc-comment-only: { reference: none }\n',
    });
    const overridden = planOf(built, ...SINCE_START);
    expect(tasksOf(overridden, 'internals')).toEqual(['reread explanations docs/concepts.md open']);
    expect(tasksOf(overridden, 'kettle.stir')).toEqual([]);
    built.write({ '.docs-sync.yml': 'plan:\n  matrix:\n    removed:\n      guide: update\n' });
    expect(built.run('plan', ...SINCE_START)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/\.docs-sync\.yml:4: .*"guides"/),
    });
    built.write({ '.docs-sync.yml': null });
  });

  test('it needs a range', () => {
    expect(built.run('plan')).toMatchObject({ status: 2, stderr: expect.stringContaining('--base REF') });
  });
});

test("a slice's plan names a new module once, and tells a function from its namesake in another module", () => {
  const source = repo(
    {
      'Move.toml': '[package]\nname = "kettle"\n',
      'sources/u8.move': 'module kettle::u8;\npublic struct Cup has store {}\npublic fun mul_div(cup: &Cup) {}\n',
      'sources/u16.move': 'module kettle::u16;\npublic fun mul_div() {}\n',
    },
    {
      'sources/u8.move': 'module kettle::u8;\npublic struct Cup has store {}\npublic fun mul_div(cup: Cup) {}\n',
      'sources/timer.move': '/// Times.\nmodule kettle::timer;\npublic fun start() {}\n',
      'src/lid.cairo': 'fn main() {}\n',
    },
  );
  source.git('tag', 'v1.1.0');
  const docs = repo({
    'slice.yml':
      'library: { id: kettle }\ndocs: { content_root: content, version_root: content/1.x, nav_config_path: nav.json }\n',
    'nav.json': '[]',
    'content/1.x/small.mdx': '# Small\n\nIn `u8`, call `mul_div`.\n',
    'content/1.x/large.mdx': '# Large\n\nCall `u16::mul_div`.\n',
  });
  const plan = planOf(
    docs,
    '--config',
    'slice.yml',
    '--source',
    source.root,
    '--source-base',
    'HEAD~1',
    '--source-head',
    'v1.1.0',
  );
  expect(classesOf(plan)).toEqual({
    timer: 'new-module',
    'u8::mul_div': 'changed-signature changed-abilities breaking',
  });
  expect(plan.changes[0]?.includes).toEqual(['timer::start']);
  expect(tasksOf(plan, 'timer')).toContain('update nav nav.json open');
  expect(tasksOf(plan, 'u8::mul_div').filter((task) => task.includes('guides'))).toEqual([
    'update guides content/1.x/small.mdx open',
  ]);
  expect(plan.changelog).toMatch(/^## \[1\.1\.0\] - \d{4}-\d\d-\d\d\n/);
  expect(plan.pullRequest.title).toBe('Update the docs for v1.1.0');
  expect(plan.needsPerson).toEqual(
    expect.arrayContaining(['Write a doc comment for `timer::start`.', expect.stringContaining('`src/lid.cairo`')]),
  );
});

test('in Python a keyword may move or gain a default, but not change its name', () => {
  const built = repo(
    { 'kettle/__init__.py': 'def a(x, y=1): pass\ndef b(x): pass\ndef c(x: int): pass\n' },
    { 'kettle/__init__.py': 'def a(x, z=2, y=1): pass\ndef b(litres): pass\ndef c(x: float = 1): pass\n' },
  );
  expect(classesOf(planOf(built, ...SINCE_PARENT))).toEqual({
    'kettle.a': 'changed-signature',
    'kettle.b': 'changed-signature breaking',
    'kettle.c': 'changed-signature',
  });
});

test('a lost keyword calls for the pages that pass it, and a method of the same name for none', () => {
  const built = repo(
    {
      'kettle/__init__.py': 'VERSION = "1"\ndef get(url, *, proxies=None): pass\n',
      'docs/proxies.md': '# Proxies\n\n```python\nkettle.get(url, proxies=mine)\n```\n',
      'docs/plain.md': '# Plain\n\nCall `kettle.get(url)`.\n',
      'docs/pots.md': '# Pots of a kettle\n\nCall `pot.get()`.\n',
    },
    { 'kettle/__init__.py': 'VERSION = "2"\ndef get(url): pass\n' },
  );
  const plan = planOf(built, ...SINCE_PARENT);
  expect(plan.changes.map(({ summary }) => summary)).toEqual([
    'Changed the parameters of `kettle.get`: removed `proxies`.',
  ]);
  expect(tasksOf(plan, 'kettle.get').filter((task) => task.includes('guides'))).toEqual([
    'reread guides docs/plain.md open',
    'update guides docs/proxies.md open',
  ]);
});
