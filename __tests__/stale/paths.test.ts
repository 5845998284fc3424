import { lines, repo } from '../support/repo.js';
import { blocks, fence, found, ONLY, PACKAGE, SINCE } from './support.js';

const BODY = 'export const session = "long enough to be known again";\n';

test('a moved file is repointed in the style of each mention', () => {
  const page = (folder: string) =>
    blocks(
      `See \`src/${folder}/session.ts\`, in \`src/${folder}/\`.`,
      `Or \`${folder}/session.ts\`.`,
      `[source](https://github.com/tea/kettle/blob/main/src/${folder}/session.ts#L1)`,
      '[old](https://github.com/tea/kettle/blob/v1.0.0/src/lib/session.ts)',
      '[theirs](https://github.com/tea/pot/blob/main/src/lib/session.ts)',
      fence(`ts title="src/${folder}/session.ts"`, 'x'),
    );
  const project = repo(
    { 'src/lib/session.ts': BODY, 'src/a.ts': '', 'AGENTS.md': page('lib') },
    { 'src/lib/session.ts': null, 'src/auth/session.ts': BODY },
  );
  project.git('remote', 'add', 'origin', 'git@github.com:tea/kettle.git');
  expect(project.findings(...SINCE)).toEqual(
    [1, 1, 3, 5, 11].map((line) => `error stale-identifiers/moved-path AGENTS.md:${line}`),
  );
  project.run('fix', ...SINCE);
  expect(project.read('AGENTS.md')).toBe(page('auth'));
});

test("files of the reader's project, and files that a build now makes, are not stale", () => {
  const gone = ['src/index.ts', 'src/kettle/spout.ts', 'src/kettle/table.ts', 'examples/app/src/brew.ts'];
  const project = repo(
    {
      ...Object.fromEntries(gone.map((path) => [path, path])),
      'docs/start.md': blocks(
        'Open `src/index.ts` and `src/brew.ts`.',
        'Create `src/kettle/spout.ts`.',
        'Read `src/kettle/table.ts`.',
        'Read `src/kettle/spout.ts`.',
      ),
    },
    { ...Object.fromEntries(gone.map((path) => [path, null])), '.gitignore': 'table.ts\n' },
  );
  expect(found(project)).toEqual(['error removed-path: Read `src/kettle/spout.ts`.']);
});

test('line numbers follow their code, and may not pass the end', () => {
  const project = repo(
    { 'src/a.ts': lines('one', 'two', 'three', 'four'), 'AGENTS.md': blocks('`src/a.ts:1`', '`src/a.ts:4`') },
    { 'src/a.ts': lines('zero', 'one') },
  );
  expect(found(project)).toEqual(['warning moved-line: `src/a.ts:1`', 'error missing-line: `src/a.ts:4`']);
  project.run('fix', ...SINCE);
  expect(project.read('AGENTS.md')).toContain('`src/a.ts:2`');
});

describe('what never depended on the change', () => {
  const source = { 'package.json': '{ "name": "kettle", "exports": { ".": "./src/index.ts" } }', 'src/index.ts': BODY };
  const pages = {
    'CLAUDE.md': blocks('@docs/rules.md', 'Ask @tea/team.', 'Read `src/spout.ts`.', 'For example, `src/lid.ts`.'),
    'README.md': fence(
      'ts',
      "import { session, sesion } from 'kettle';",
      "import { a } from 'kettle/gone';",
      "import { b } from './config';",
      "import { c } from 'other';",
      "import { yourThing, featureName } from 'kettle';",
    ),
  };
  const expected = [
    'error missing-path: @docs/rules.md',
    'warning missing-path: Read `src/spout.ts`.',
    "error missing-export: import { session, sesion } from 'kettle';",
    "error missing-module: import { a } from 'kettle/gone';",
  ];

  test('is found without a base, and in a new page, but is not blamed on a later change', () => {
    const project = repo(source, pages);
    expect(found(project, ONLY)).toEqual(expected);
    expect(found(project)).toEqual(expected);
    project.commit({ 'README.md': `# Kettle\n\n${pages['README.md']}` });
    expect(found(project)).toEqual([]);
  });

  test('a module that leaves the manifest breaks an untouched page', () => {
    const exports = '{ "name": "kettle", "exports": { ".": "./src/index.ts", "./all": "./src/index.ts" } }';
    const project = repo({ ...source, 'package.json': exports, 'a.md': fence('js', "import 'kettle/all';") }, source);
    expect(found(project)).toEqual(["error missing-module: import 'kettle/all';"]);
  });
});

test('without a base, history shows what left after the page named it', () => {
  const project = repo(
    {
      'package.json': PACKAGE,
      'src/index.ts': 'export function boilWater() {}\nexport function warmPot() {}\n',
      'src/spout.ts': BODY,
      'AGENTS.md': blocks('Call `boilWater()`.', 'Call `neverOurs()`.', 'Read `src/spout.ts`.'),
    },
    { 'src/index.ts': '// boilWater\nexport {};\n', 'src/spout.ts': null },
    { 'later.md': 'Another library has `warmPot()`.\n' },
  );
  const stale = ['error removed: Call `boilWater()`.', 'error missing-path: Read `src/spout.ts`.'];
  expect(found(project, ONLY)).toEqual(stale);
  expect(project.check(...SINCE, '--all').findings.map((finding) => finding.new)).toEqual([false, false]);
  // Reading old files of a partial clone would fetch them.
  project.git('config', 'remote.origin.promisor', 'true');
  expect(found(project, ONLY)).toEqual(['warning missing-path: Read `src/spout.ts`.']);
});

test('a README that names real files is warned of a missing one beside them, and a guide is not', () => {
  const text = 'The entry is `src/index.ts`, and the dial is in `src/dial.ts`.\n';
  const project = repo({ 'src/index.ts': 'export {};\n', 'README.md': text, 'docs/guide.md': text });
  expect(project.findings()).toEqual(['warning stale-identifiers/missing-path README.md:1']);
});
