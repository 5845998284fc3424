import fs from 'node:fs';
import { Repo } from '../support/repo.js';
import type { Item } from './support/github.js';
import { placesOf, World } from './support/runner.js';

const FORK = 'visitor/kettle';

async function forkRun() {
  const world = await World.with({});
  const inputs = { 'github-token': 'read-token', deliver: 'pull-request' };
  const first = await world.run(world.pullRequest({ 'a.md': 'old.test a\n' }, FORK), { inputs });
  const handover: Item = JSON.parse(fs.readFileSync(first.outputs.handover!, 'utf8'));
  const head_sha = world.origin.git('rev-parse', 'topic');
  const workflow_run = {
    id: 6,
    event: 'pull_request',
    head_sha,
    head_branch: 'topic',
    head_repository: { full_name: FORK },
    pull_requests: [],
  };
  const relay = (content: unknown) =>
    world.run(
      { ...world.schedule(), name: 'workflow_run', payload: { workflow_run } },
      {
        inputs: { handover: 'in' },
        workspace: new Repo().write({ 'in/one/docs-sync-handover.json': JSON.stringify(content) }),
      },
    );
  world.github.takeWrites();
  return { world, github: world.github, first, handover, relay };
}

test.concurrent('a fork gets the same verdict, and a second workflow posts its review', async () => {
  const { world, github, first, handover, relay } = await forkRun();
  expect(first).toMatchObject({
    status: 1,
    annotations: ['error a.md:1'],
    remarks: [expect.stringMatching(/^notice: .*read-only token/)],
  });
  expect(first.summary).toContain('+new.test a');

  expect(await relay(handover)).toMatchObject({ status: 0, remarks: [] });
  expect(github.takeWrites()).toEqual(['POST /pulls/1/reviews', 'POST /issues/1/comments']);
  expect(placesOf(github.reviewComments)).toEqual(['a.md:1 RIGHT']);
  expect(world.applySuggestion(github.reviewComments[0]!)).toEqual({ 'a.md': 'new.test a\n' });

  await relay(handover);
  world.commit('topic', { 'b.md': 'Later.\n' });
  expect((await relay({ ...handover, name: 'late' })).status).toBe(0);
  expect(github.takeWrites()).toEqual([]);
});

test.concurrent('a handover is data: it names no pull request, link, command or markup', async () => {
  const { github, handover, relay } = await forkRun();
  const withFinding = (change: Item) => ({
    ...handover,
    report: { ...handover.report, findings: [{ ...handover.report.findings[0], ...change }] },
  });
  const refused: [unknown, string][] = [
    ['text', 'is not a valid handover'],
    [{ ...handover, version: 2 }, 'version 1 only'],
    [{ ...handover, head: 'a'.repeat(40) }, 'another commit'],
    [withFinding({ file: '../../other/repo' }), 'inside the repository'],
  ];
  for (const [content, reason] of refused)
    expect(await relay(content)).toMatchObject({ status: 2, remarks: [expect.stringContaining(reason)] });
  expect(github.takeWrites()).toEqual([]);

  await relay({
    ...withFinding({ message: '<b>@someone</b> [x](https://x.test)', project: 'other/repo' }),
    number: 2,
    fixCommand: 'evil',
    options: { config: 'a; evil', allowCommands: true, base: 'evil' },
  });
  expect(github.takeWrites()).toEqual(['POST /issues/1/comments']);
  const { body } = github.comments[0]!;
  expect(body).toContain("docs-sync fix --base origin/main --config 'a; evil'\n");
  expect(body).not.toMatch(/<b>|@someone|https:\/\/x|other\/repo/);
});
