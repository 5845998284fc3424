import { repo } from '../support/repo.js';
import { paragraphs, placesOf, World } from './support/runner.js';

const COMPANION = { inputs: { deliver: 'pull-request' } };
const ISSUE = { inputs: { deliver: 'issue' } };

test.concurrent("a companion pull request follows the author's branch, and closes when nothing is left", async () => {
  const world = await World.with({ 'a.md': paragraphs(8) });
  const { github, origin } = world;
  const head = world.commit('topic', { 'a.md': `${paragraphs(8)}old.test\n`, 'dos.md': 'old.test\r\n\r\nEnd.\r\n' });
  world.commit('main', { 'a.md': `Preface.\n\n${paragraphs(8)}` });
  const trigger = world.pullRequest();
  // What actions/checkout stores must not be sent beside the token.
  const workspace = world.checkout(trigger.commit);
  workspace.git(
    'config',
    `http.${github.url}/.extraheader`,
    `AUTHORIZATION: basic ${btoa('x-access-token:read-token')}`,
  );
  expect(await world.run(trigger, { ...COMPANION, workspace })).toMatchObject({ status: 1, remarks: [] });

  expect(github.pulls[1]).toMatchObject({ head: 'docs-sync/topic', base: 'topic', state: 'open' });
  expect(origin.git('rev-parse', 'topic', 'docs-sync/topic^')).toBe(`${head}\n${head}`);
  expect(origin.git('show', 'docs-sync/topic:a.md')).toBe(`${paragraphs(8)}new.test`);
  expect(origin.git('show', 'docs-sync/topic:dos.md')).toBe('new.test\r\n\r\nEnd.');
  expect(github.comments[0]!.body).toContain('Merge #2 ');
  expect(workspace.git('status', '--porcelain')).toBe('');

  const tip = origin.git('rev-parse', 'docs-sync/topic');
  github.takeWrites();
  await world.run(trigger, COMPANION);
  expect([github.takeWrites(), origin.git('rev-parse', 'docs-sync/topic')]).toEqual([[], tip]);

  await world.run(world.pullRequest({ 'a.md': paragraphs(8), 'dos.md': null }), COMPANION);
  expect(github.pulls.map(({ state }) => state)).toEqual(['open', 'closed']);
  expect(origin.git('branch', '--list', 'docs-sync/*')).toBe('');
});

test.concurrent("a companion keeps earlier pushes' fixes, and never overwrites a person's work", async () => {
  const world = await World.with({ 'debt.md': 'old.test debt\n' });
  const { github, origin } = world;
  const changed = () => origin.git('diff', '--name-only', 'main', 'docs-sync/main');
  const first = world.push('main', { 'a.md': 'old.test a\n' });
  await world.run(first, COMPANION);
  expect((await world.run(world.push('main', { 'fine.md': 'Fine.\n' }), COMPANION)).status).toBe(0);
  expect(changed()).toBe('a.md');
  await world.run(world.push('main', { 'b.md': 'old.test b\n' }), COMPANION);
  await world.run(first, COMPANION);
  expect(changed()).toBe('a.md\nb.md');
  expect(github.pulls).toMatchObject([{ base: 'main', state: 'open' }]);

  origin.git('checkout', '-q', 'docs-sync/main');
  origin.write({ 'a.md': 'By hand.\n' }).git('commit', '-qa', '--amend', '--no-edit');
  const amended = origin.git('rev-parse', 'HEAD');
  const run = await world.run(world.push('main', { 'c.md': 'old.test c\n' }), COMPANION);
  expect(run.remarks).toEqual([expect.stringContaining('has commits that are not ours')]);
  expect(origin.git('rev-parse', 'docs-sync/main')).toBe(amended);
});

test.concurrent(
  'a branch of that name that is not ours is left alone, and declined fixes are not offered again',
  async () => {
    const world = await World.with({ 'a.md': 'old.test\n' });
    const { github, origin } = world;
    const theirs = world.commit('docs-sync/main', { 'mine.md': 'Mine.\n' });
    expect((await world.run(world.schedule(), COMPANION)).remarks).toEqual([expect.stringContaining('not ours')]);
    expect(origin.git('rev-parse', 'docs-sync/main')).toBe(theirs);

    origin.git('branch', '-D', 'docs-sync/main');
    const refused = await world.run(world.schedule(), {
      inputs: { ...COMPANION.inputs, 'github-token': 'read-token' },
    });
    expect(refused).toMatchObject({ status: 1, remarks: [expect.stringContaining('`contents: write`')] });
    await world.run(world.schedule(), COMPANION);
    github.pulls[0]!.state = 'closed';
    await world.run(world.schedule(), COMPANION);
    expect(github.pulls).toHaveLength(1);
  },
);

test.concurrent('one tracking issue is kept, closed and reopened', async () => {
  const world = await World.with({ 'a.md': 'old.test a\n' });
  const { github } = world;
  const forgery = {
    ...github.add(github.issues, 'visitor', {
      number: 1,
      state: 'open',
      body: '<!-- docs-sync:v1 issue key=default -->',
    }),
  };
  await world.run(world.schedule(), ISSUE);
  await world.run(world.schedule(), ISSUE);
  expect(github.takeWrites()).toEqual(['POST /issues']);
  const issue = github.issues[1]!;
  expect(issue.body).toContain('## Docs audit');

  expect((await world.run(world.push('main', { 'b.md': 'SHOUT\n' }), ISSUE)).status).toBe(0);
  expect(issue).toMatchObject({ state: 'open', body: expect.stringMatching(/1 error, 1 warning[^]*a.md:1[^]*b.md:1/) });
  await world.run(world.push('main', { 'a.md': null, 'b.md': null }), ISSUE);
  expect(issue.state).toBe('closed');
  await world.run(world.push('main', { 'c.md': 'SHOUT\n' }), ISSUE);
  expect(github.issues).toEqual([
    forgery,
    expect.objectContaining({ state: 'open', body: expect.stringContaining('c.md:1') }),
  ]);
});

test.concurrent('a workflow of the code can check docs that live in another repository', async () => {
  const code = (name: string) => ({ 'src/index.ts': `export function ${name}(litres: number): void {}\n` });
  const world = await World.with(code('boilWater'));
  const { github } = world;
  const site = world.host('acme/site', repo({ 'use.md': 'Call `boilWater()`.\n', 'debt.md': '[Gone](gone.md)\n' }));
  const run = (trigger: Parameters<World['run']>[0]) => {
    const workspace = world.checkout(trigger.commit);
    world.checkout('main', { project: 'acme/site', folder: workspace.path('site'), branch: 'main' });
    const inputs = { 'working-directory': 'site', source: '.', deliver: 'pull-request' };
    return world.run(trigger, { workspace, inputs });
  };

  expect(await run(world.pullRequest(code('heatWater')))).toMatchObject({
    status: 1,
    remarks: [],
    annotations: [],
    outputs: { errors: '1' },
  });
  expect(placesOf(github.reviewComments)).toEqual([expect.stringMatching(/^src\/index.ts:1 /)]);
  expect(github.reviewComments[0]!.body).toContain(`${github.url}/acme/site/blob/`);

  expect((await run(world.push('main', code('heatWater')))).remarks).toEqual([]);
  expect((await run(world.push('main', { 'notes.txt': 'Later.\n' }))).status).toBe(0);
  expect(github.pulls[1]).toMatchObject({ project: 'acme/site', base: 'main', state: 'open' });
  expect(site.git('show', `${github.pulls[1]!.head}:use.md`)).toBe('Call `heatWater()`.');
});
