import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { emptyFolder, Repo, repo, SINCE_PARENT } from '../support/repo.js';

const BEFORE = { 'README.md': '[a](docs/a.md#one) [b](other/b.md#b)\n', 'docs/a.md': '# One\n', 'other/b.md': '# B\n' };
const AFTER = { 'docs/a.md': 'No heading.\n' };
const BROKEN = ['error links/missing-anchor README.md:1'];

function cloneOf(origin: Repo, ...flags: string[]) {
  const clone = new Repo();
  clone.git('clone', '-q', ...flags, pathToFileURL(origin.root).href, '.');
  return clone;
}

test('the work tree is the head, untracked files included, and the index is left alone', () => {
  const project = repo({ ...BEFORE, '.gitignore': 'out\n' });
  project.write({ ...AFTER, 'new.md': '[x](gone.md)\n', 'out/built.md': '[x](gone.md)\n' });
  fs.utimesSync(project.path('README.md'), 1, 1);
  const index = fs.readFileSync(project.path('.git/index'));
  expect(project.findings('--base', 'HEAD')).toEqual([...BROKEN, 'error links/missing-target new.md:1']);
  expect(fs.readFileSync(project.path('.git/index'))).toEqual(index);
});

test('the base is the merge base, so later commits on that branch do not count', () => {
  const project = repo({ 'a.md': '[x](gone.md)\n' });
  project.git('branch', 'topic');
  project.commit({ 'gone.md': '# Here\n' }).git('checkout', '-q', 'topic');
  expect(project.commit({ 'b.md': '# B\n' }).findings('--base', 'main')).toEqual([]);
});

test('a subfolder as the working directory checks everything; as an argument it narrows the report', () => {
  const project = repo(BEFORE, AFTER, { 'other/b.md': '# B\n\n[x](gone.md)\n' });
  const inOther = 'error links/missing-target other/b.md:3';
  expect(new Repo(project.path('docs')).findings('--base', 'HEAD~2')).toEqual([...BROKEN, inOther]);
  expect(project.findings('other')).toEqual([inOther]);
});

test('a linked worktree', () => {
  const linked = path.join(emptyFolder(), 'linked');
  repo(BEFORE, AFTER).git('worktree', 'add', '-q', linked);
  expect(new Repo(linked).findings(...SINCE_PARENT)).toEqual(BROKEN);
});

test('a sparse checkout reads the rest from git', () => {
  const project = repo(BEFORE, AFTER);
  project.git('sparse-checkout', 'set', 'docs');
  expect(fs.existsSync(project.path('other'))).toBe(false);
  expect(project.findings(...SINCE_PARENT)).toEqual(BROKEN);
});

test('a partial clone', () => {
  const origin = repo(BEFORE, AFTER);
  origin.git('config', 'uploadpack.allowFilter', 'true');
  expect(cloneOf(origin, '--filter=blob:none').findings(...SINCE_PARENT)).toEqual(BROKEN);
});

test('a shallow clone without the base says how to get it', () => {
  const run = cloneOf(repo(BEFORE, AFTER), '--depth=1').run(...SINCE_PARENT);
  expect([run.status, run.stderr]).toEqual([2, expect.stringMatching(/HEAD~1.*shallow/)]);
});

test('a checkout that converts line ends changes nothing', () => {
  const project = cloneOf(
    repo({ ...BEFORE, 'old.md': '[x](gone.md)\n' }, { ...AFTER, 'old.md': 'New.\n\n[x](gone.md)\n' }),
    '-c',
    'core.autocrlf=true',
  );
  expect(project.read('old.md')).toContain('\r\n');
  expect(project.findings(...SINCE_PARENT)).toEqual(BROKEN);
});

test("a submodule's pages are not ours, and links into it are not checked", () => {
  const project = repo({ 'README.md': '[in](lib/guide.md) [folder](lib)\n' });
  project.git(
    '-c',
    'protocol.file.allow=always',
    'submodule',
    'add',
    '-q',
    repo({ 'a.md': '[x](gone.md)\n' }).root,
    'lib',
  );
  const report = project.commit().check('--only', 'links');
  expect([report.findings, report.checks[0]]).toEqual([[], expect.objectContaining({ checked: 1, notChecked: 1 })]);
});

test('symlinks are followed inside the repository, and a loop ends', () => {
  const project = repo({
    'docs/a.md': '# One\n\n[x](gone.md)\n',
    'README.md': '[a](manual/a.md#one)\n[b](manual/b.md)\n[c](loop)\n',
  });
  fs.symlinkSync('docs', project.path('manual'));
  fs.symlinkSync('docs/a.md', project.path('alias.md'));
  fs.symlinkSync('loop', project.path('loop'));
  fs.symlinkSync('..', project.path('docs/up'));
  expect(project.commit().findings()).toEqual([
    'error links/missing-target README.md:2',
    'error links/missing-target README.md:3',
    'error links/missing-target docs/a.md:3',
  ]);
});

test('a repository with no commits', () => {
  const project = new Repo().write({ ...BEFORE, ...AFTER });
  project.git('init', '-q');
  expect(project.findings()).toEqual(BROKEN);
  expect(project.run('--base', 'HEAD')).toMatchObject({ status: 2, stderr: expect.stringContaining('no such commit') });
});

test('a folder without git is checked, less what it ignores', () => {
  const dead = '[x](gone.md)\n';
  const project = new Repo().write({
    ...BEFORE,
    ...AFTER,
    '.gitignore': 'out/\n',
    'out/a.md': dead,
    'node_modules/x/a.md': dead,
  });
  expect(project.findings()).toEqual(BROKEN);
  expect(project.run('--base', 'main')).toMatchObject({ status: 2, stderr: expect.stringContaining('needs git') });
});

test('vendored code and fixtures are left out unless the config names them; a chapter on tests is not', () => {
  const pages = ['vendor/x/a.md', 'test/a.md', 'src/__fixtures__/a.md', 'docs/fixtures/a.md', 'testdata/named.md'];
  const project = repo({
    ...Object.fromEntries(pages.map((page) => [page, '[x](gone.md)\n'])),
    '.docs-sync.yml': 'docs: testdata/named.md\n',
  });
  expect(project.check().findings.map(({ file }) => file)).toEqual(['docs/fixtures/a.md', 'testdata/named.md']);
});

test('a ref that starts with a dash stays a name', () => {
  const project = repo(BEFORE, AFTER);
  expect(project.run('--base=--output=written')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no such commit'),
  });
  expect(project.git('status', '--short')).toBe('');
  project.git('update-ref', 'refs/tags/-old', 'HEAD~1');
  expect(project.findings('--base=-old')).toEqual(BROKEN);
});

test('a hook that exports GIT_DIR does not mislead the run', async () => {
  const project = repo(BEFORE, AFTER);
  const run = await new Repo(project.path('docs')).runAsync(SINCE_PARENT, {
    GIT_DIR: '.git',
    GIT_INDEX_FILE: '.git/index',
  });
  expect([run.status, run.stdout]).toEqual([1, expect.stringContaining('README.md:1')]);
});
