import fs from 'node:fs';
import { brief, emptyFolder, repo, Repo } from '../support/repo.js';
import { PROJECT } from './support/github.js';
import { paragraphs, World } from './support/runner.js';

const DEBT = { 'old.md': 'See old.test.\n' };
const FAULT = { 'guide.md': 'Intro.\n\nVisit old.test.\n' };
const QUIET = { deliver: 'none', 'github-token': 'read-token' };
const NODES = [process.execPath, ...(process.env.DOCS_SYNC_NODE24 ? [process.env.DOCS_SYNC_NODE24] : [])];

test.each(NODES)('a pull request fails for what it broke, on %s', async (node) => {
  const world = await World.with({ ...DEBT, 'src/index.ts': 'export function boil(): void {}\n' });
  const trigger = world.pullRequest({ ...FAULT, 'loud.md': 'SHOUT\n', 'src/index.ts': '' });
  const run = await world.run(trigger, { node, inputs: { format: 'sarif' } });

  expect(run).toMatchObject({
    status: 1,
    stderr: '',
    remarks: [],
    annotations: ['error guide.md:3', 'warning loud.md:1'],
  });
  expect(run.outputs).toMatchObject({ errors: '1', warnings: '1', notices: '0', fixes: '1' });
  expect(run.summary).toContain('## docs-sync: 1 error, 1 warning');
  expect(world.github.takeWrites()).toEqual(['POST /pulls/1/reviews', 'POST /issues/1/comments']);
  const read = (output: string) => JSON.parse(fs.readFileSync(run.outputs[output]!, 'utf8'));
  expect(brief(read('report'))).toEqual(['error host/match guide.md:3', 'warning shout/match loud.md:1']);
  expect(read('formatted-report').runs[0].results).toHaveLength(2);
  expect(run.workspace.git('status', '--porcelain', '--ignored')).toBe('');
  expect(run.workspace.read('.git/config')).not.toMatch(/authorization|token/i);
  run.workspace.git('apply', run.outputs.patch!);
  expect(run.workspace.read('guide.md')).toContain('Visit new.test.');
});

test('fail-on sets the verdict, and a bad input is named', async () => {
  const world = await World.with(DEBT);
  const trigger = world.pullRequest({ 'loud.md': 'SHOUT\n' });
  const run = (inputs: object) => world.run(trigger, { inputs: { ...QUIET, ...inputs } });
  expect((await run({ all: 'true' })).status).toBe(0);
  expect((await run({ 'fail-on': 'warning', all: 'false' })).status).toBe(1);
  expect(await run({ deliver: 'isue' })).toMatchObject({
    status: 2,
    remarks: ['error: deliver cannot hold "isue". Did you mean "issue"?'],
  });
  expect((await run({ all: 'maybe' })).remarks).toEqual(['error: all must be true or false, not "maybe".']);
  expect(world.github.requests).toEqual([]);
});

test('a base that cannot be had fails the step, and says how to mend that', async () => {
  const world = await World.with(DEBT);
  const trigger = world.pullRequest({ 'fine.md': 'Fine.\n' });
  const run = await world.run(trigger, { inputs: { 'github-token': 'revoked', 'fail-on': 'never' } });
  expect(run.status).toBe(2);
  expect(run.remarks).toEqual([expect.stringMatching(/could not be fetched, so nothing was checked.*fetch-depth: 0/)]);
  expect(run.summary).toContain('could not run');

  const elsewhere = await world.run(trigger, { workspace: world.checkout('main') });
  expect(elsewhere).toMatchObject({ status: 2, remarks: [expect.stringContaining('Leave `ref` out')] });
  const nowhere = await world.run(trigger, { workspace: new Repo() });
  expect(nowhere).toMatchObject({ status: 2, remarks: [expect.stringContaining('Run actions/checkout first')] });
});

test('a checkout of the head finds its merge base, even when the head is a merge', async () => {
  const world = await World.with(DEBT);
  world.commit('topic', FAULT);
  world.commit('main', { 'theirs.md': 'Also old.test.\n' });
  world.origin.git('checkout', '-q', 'topic');
  world.origin.git('merge', '-q', '-m', 'Catch up', 'main');
  const run = await world.run(world.pullRequest(), { inputs: QUIET, workspace: world.checkout('topic') });
  expect(run.annotations).toEqual(['error guide.md:3']);
});

test('a merge base far below the checkout is found', async () => {
  const world = await World.with(DEBT);
  world.commit('topic', FAULT);
  world.commit('main', { 'old.md': null });
  world.origin.git('checkout', '-q', 'topic');
  for (let count = 0; count < 60; count++) world.origin.git('commit', '-q', '--allow-empty', '-m', 'More');
  const run = await world.run(world.pullRequest(), { inputs: QUIET, workspace: world.checkout('topic') });
  expect(run.annotations).toEqual(['error guide.md:3']);
});

test("the clone's own credentials serve, and a full clone stays full", async () => {
  const world = await World.with(DEBT);
  const workspace = new Repo();
  workspace.git('clone', '-q', '--no-local', world.origin.root, '.');
  world.commit('release', { 'notes.md': 'Notes.\n' });
  workspace.git('remote', 'set-url', 'origin', `${world.github.url}/${PROJECT}`);
  workspace.git(
    'config',
    `http.${world.github.url}/.extraheader`,
    `AUTHORIZATION: basic ${btoa('x-access-token:read-token')}`,
  );
  const run = await world.run(world.schedule(), {
    workspace: workspace.write(FAULT),
    inputs: { 'github-token': '', base: 'release' },
  });
  expect(run.annotations).toEqual(['error guide.md:3']);
  expect(workspace.git('rev-parse', '--is-shallow-repository')).toBe('false');
});

test('pushes and a merge queue have their own bases, and other events check everything', async () => {
  const world = await World.with(DEBT);
  const annotations = async (trigger: Parameters<World['run']>[0]) => (await world.run(trigger)).annotations;
  const base_sha = world.origin.git('rev-parse', 'main');

  expect(await annotations(world.push('side', FAULT))).toEqual(['error guide.md:3']);
  const second = world.push('side', { 'more.md': 'old.test\n' });
  expect(await annotations(second)).toEqual(['error more.md:1']);
  const both = ['error guide.md:3', 'error more.md:1'];
  expect(await annotations({ ...second, payload: { before: 'f'.repeat(40), forced: true } })).toEqual(both);
  const queued = { name: 'merge_group', ref: 'refs/heads/gh-readonly-queue/main/pr-1', commit: second.commit };
  expect(await annotations({ ...queued, payload: { merge_group: { base_sha, head_sha: second.commit } } })).toEqual(
    both,
  );
  expect(await annotations(world.schedule())).toEqual(['error old.md:1']);
  const tag = { ...world.schedule(), name: 'push', ref: 'refs/tags/v1', payload: { before: '0'.repeat(40) } };
  expect(await annotations(tag)).toEqual(['error old.md:1']);
  expect(world.github.requests).toEqual([]);
});

test('working-directory names a checkout or a folder in it', async () => {
  const world = await World.with({ 'a/page.md': paragraphs(1) });
  const trigger = world.pullRequest({ 'a/page.md': 'old.test\n', 'b/page.md': 'old.test\n' });
  const workspace = new Repo();
  world.checkout(trigger.commit, { folder: workspace.path('site') });
  const run = await world.run(trigger, { workspace, inputs: { ...QUIET, 'working-directory': 'site/a' } });
  expect(run.annotations).toEqual(['error a/page.md:1']);
  expect(run.summary).toContain('docs-sync fix a --base origin/main\n');
});

test('the refs of a shallow source checkout inside the workspace are fetched', async () => {
  const world = await World.with({ 'use.md': 'Call `boilWater()`.\n' });
  const code = world.host(
    'acme/code',
    repo({ 'src/index.ts': 'export function boilWater(litres: number): void {}\n' }),
  );
  code.git('tag', '-a', '-m', 'One', 'v1');
  code
    .commit({ 'src/index.ts': 'export function heatWater(litres: number): void {}\n', 'README.md': 'old.test\n' })
    .git('tag', 'v2');
  const trigger = world.schedule();

  for (const base of ['v1', 'HEAD~1']) {
    const workspace = world.checkout(trigger.commit, { folder: emptyFolder() });
    world.checkout('main', { project: 'acme/code', folder: workspace.path('code') });
    const run = await world.run(trigger, {
      workspace,
      inputs: { source: 'code', 'source-base': base, 'source-head': 'v2' },
    });
    expect(run).toMatchObject({ remarks: [], annotations: ['error use.md:1'] });
    expect(run.summary).toContain(`${world.github.url}/acme/code/blob/`);
  }
});
