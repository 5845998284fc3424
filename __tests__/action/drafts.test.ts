import { edits, KEY, MODEL, replace, startProvider } from '../support/provider.js';
import { World } from './support/runner.js';

async function setUp() {
  const world = await World.with({
    'src/index.ts': 'export function boilWater(litres: number): void {}\nexport function pourTea(): void {}\n',
    'use.md': '# Use\n\nCall `boilWater()` and then `pourTea()`.\n',
  });
  const provider = await startProvider('anthropic', () => edits(replace('use.md', 3, 'Call `pourTea()`.')));
  const inputs = { 'llm-provider': 'anthropic', 'llm-model': MODEL, 'llm-base-url': provider.url, 'llm-api-key': KEY };
  const trigger = world.pullRequest({ 'src/index.ts': 'export function pourTea(): void {}\n' });
  return { world, github: world.github, provider, inputs, trigger };
}

test.concurrent('a draft is labelled in every channel, and paid for once', async () => {
  const { world, github, provider, inputs, trigger } = await setUp();
  const run = await world.run(trigger, { inputs: { ...inputs, deliver: 'pull-request' } });
  expect(run).toMatchObject({ status: 1, remarks: [] });
  const annotation = /^::error .*/m.exec(run.stdout)![0];
  const commit = world.origin.git('log', '-1', '--format=%B', 'docs-sync/topic');
  const posts = [github.comments[0]!, github.reviewComments[0]!, github.pulls[1]!].map(({ body }) => body);
  for (const text of [run.summary, annotation, commit, ...posts]) expect(text).toContain('model-drafted');
  expect(posts[0]).toContain('1 request');
  expect(run.stdout.split('\n').filter((row) => row.includes(KEY))).toEqual([`::add-mask::${KEY}`]);

  await world.run(world.pullRequest({ 'notes.txt': 'Later.\n' }), { inputs });
  expect(provider.requests).toHaveLength(1);
  expect(github.comments[0]!.body).toContain('+Call `pourTea()`.');
});

test.concurrent("a provider's refusal is a warning beside the same verdict", async () => {
  const { world, github, inputs, trigger } = await setUp();
  const run = await world.run(trigger, { inputs: { ...inputs, 'llm-api-key': 'wrong-key' } });
  expect(run).toMatchObject({
    status: 1,
    remarks: [expect.stringMatching(/^warning: /)],
    outputs: { errors: '1', fixes: '0' },
  });
  for (const text of [run.summary, github.comments[0]!.body]) {
    expect(text).toContain('**Warning:**');
    expect(text).not.toContain('wrong-key');
  }
});
