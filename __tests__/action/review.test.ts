import { lines } from '../support/repo.js';
import { BOT } from './support/github.js';
import { paragraphs, placesOf, World } from './support/runner.js';

const REVIEW_AND_SUMMARY = ['POST /pulls/1/reviews', 'POST /issues/1/comments'];

test.concurrent('suggestions stand on the lines of the head, and each ends its findings', async () => {
  const world = await World.with({
    'guide.md': paragraphs(10),
    '.docs-sync/checks/wrap.yml': lines(
      'extends: pattern',
      'severity: error',
      "pattern: 'split\\nword'",
      'replace: splitword',
    ),
  });
  world.commit('topic', {
    'guide.md': `${paragraphs(10)}Both old.test and old.test, in \`\`\`ticks\`\`\`.\n`,
    'wrapped.md': 'A split\nword on old.test, é.',
    'dos.md': 'One.\r\n\r\nAt old.test.\r\n',
  });
  // The base has moved, so the merge commit numbers these lines otherwise. Its own fault is not this author's.
  world.commit('main', { 'guide.md': paragraphs(3, 'Preface') + paragraphs(10), 'theirs.md': 'old.test\n' });
  const run = await world.run(world.pullRequest());

  const { github } = world;
  expect(run.remarks).toEqual([]);
  expect(run.annotations).toContain('error guide.md:21');
  expect(github.takeWrites()).toEqual(REVIEW_AND_SUMMARY);
  expect(placesOf(github.reviewComments)).toEqual(['dos.md:3 RIGHT', 'guide.md:21 RIGHT', 'wrapped.md:1-2 RIGHT']);
  const clicks = github.reviewComments.map((comment) => world.applySuggestion(comment));
  const [summary] = github.comments;
  expect(summary!.body).toContain(
    `${github.url}/acme/kettle/blob/${world.origin.git('rev-parse', 'topic')}/guide.md?plain=1#L21`,
  );
  expect(summary!.body).toContain('docs-sync fix --base origin/main\n');
  expect(summary!.body).toContain('+A splitword on new.test, é.');

  const after = await world.run(world.pullRequest(Object.assign({}, ...clicks)));
  expect(after).toMatchObject({ status: 0, annotations: [] });
  expect(github.reviewComments).toEqual([]);
  expect(github.comments).toEqual([
    expect.objectContaining({ id: summary!.id, body: expect.stringContaining('has been fixed') }),
  ]);
});

test.concurrent(
  "a rerun repeats nothing, and touches neither an answered thread nor anyone else's comment",
  async () => {
    const world = await World.with({});
    const { github } = world;
    const trigger = world.pullRequest({ 'a.md': 'old.test a\n', 'b.md': 'old.test b\n', 'c.md': 'old.test c\n' });
    // Ours come on the second page.
    for (let count = 0; count < 110; count++) {
      github.add(github.comments, 'author', { body: 'Chatter.' });
      github.add(github.reviewComments, 'author', { body: 'Chatter.' });
    }
    await world.run(trigger, { inputs: { 'github-token': 'app-token' } });
    const [a, b, c] = github.reviewComments.slice(110);
    const summary = github.comments.at(-1)!;
    const forgeries = ['author', BOT].flatMap((login) => [
      { ...github.add(github.comments, login, { body: summary.body }) },
      { ...github.add(github.reviewComments, login, { body: a!.body }) },
    ]);
    expect(github.takeWrites()).toEqual(REVIEW_AND_SUMMARY);

    await world.run(trigger, { inputs: { 'github-token': 'app-token' } });
    expect(github.takeWrites()).toEqual([]);

    const reply = github.add(github.reviewComments, 'author', { body: 'Why?', in_reply_to_id: b!.id });
    await world.run(world.pullRequest({ 'a.md': 'new.test a\n', 'b.md': 'new.test b\n' }), {
      inputs: { 'github-token': 'app-token' },
    });
    expect(github.takeWrites()).toEqual(['DELETE /pulls/comments/N', 'PATCH /issues/comments/N']);
    expect([...github.reviewComments, ...github.comments]).toEqual(expect.arrayContaining([b, c, reply, ...forgeries]));
    expect(summary.body).toContain('docs-sync: 1 error');
  },
);

test.concurrent('pages outside the diff are listed at the line that broke them', async () => {
  const code = (name: string) => `export function ${name}(litres: number): void {}\n`;
  const notes = (word: string) => Array.from({ length: 8 }, (_, index) => `// ${word} ${index}\n`).join('');
  const world = await World.with({
    'src/boil.ts': code('boilWater'),
    'src/pour.ts': `${notes('note')}export function pourTea(cups: string[]): number {\n  return cups.length;\n}\n`,
    'docs/a.md': 'Call `boilWater()`, then `pourTea()`.\n',
    'docs/b.md': '# B\n\nCall `boilWater()`.\n',
  });
  world.commit('topic', { 'src/boil.ts': code('heatWater'), 'src/pour.ts': notes('note') });
  world.commit('main', {
    'src/pour.ts': `${notes('licence')}${world.origin.git('show', 'main:src/pour.ts')}\n`,
    'docs/c.md': 'Use `boilWater()`.\n',
  });
  const run = await world.run(world.pullRequest(), { inputs: { only: 'stale-identifiers' } });

  const { github } = world;
  expect(run.remarks).toEqual([]);
  expect(github.takeWrites()).toEqual(REVIEW_AND_SUMMARY);
  expect(placesOf(github.reviewComments)).toEqual([expect.stringMatching(/^src\/boil.ts:1 /), 'src/pour.ts:9 LEFT']);
  const { body } = github.reviewComments.find(({ path }) => path === 'src/boil.ts')!;
  expect(body).toMatch(/docs\/a.md:1[^]*docs\/b.md:3[^]*docs\/c.md:1/);
  expect(github.comments[0]!.body).toMatch(/Caused by \[`src\/boil.ts:1`[^]*Merge the base branch/);

  expect(run.summary).toMatch(/## Docs plan[^]*docs\/a.md/);

  world.origin.git('checkout', '-q', 'topic');
  world.origin.write({ '.git/posted.patch': /```diff\n([^]*)```/.exec(body)![1]! }).git('apply', '.git/posted.patch');
  expect(world.origin.read('docs/b.md')).toBe('# B\n\nCall `heatWater()`.\n');
});

test.concurrent('a file with no patch gets a comment as a whole, or leaves its findings to the summary', async () => {
  const world = await World.with({ 'README.md': '[Setup](setup.md)\n', 'setup.md': paragraphs(5) });
  const trigger = world.pullRequest({
    'setup.md': null,
    'install.md': paragraphs(5),
    'huge.md': `${'Long line. '.repeat(10_000)}\n\nold.test\n`,
  });
  const run = await world.run(trigger);
  const { github } = world;
  expect(run).toMatchObject({ status: 1, remarks: [] });
  expect(placesOf(github.reviewComments)).toEqual(['install.md']);
  expect(github.reviewComments[0]!.body).toContain('+[Setup](install.md)');
  expect(github.comments[0]!.body).toContain('huge.md:3');

  // The comment is updated in place when its list changes, and a summary that a race doubled is removed.
  github.takeWrites();
  github.add(github.comments, BOT, { body: github.comments[0]!.body });
  await world.run(world.pullRequest({ 'z.md': 'Fine.\n' }));
  expect(github.takeWrites()).toEqual(['PATCH /issues/comments/N', 'DELETE /issues/comments/N']);
  world.commit('main', { 'more.md': '[Setup](setup.md)\n' });
  await world.run(world.pullRequest());
  expect(github.takeWrites()).toEqual(['PATCH /pulls/comments/N', 'PATCH /issues/comments/N']);
  expect(github.reviewComments[0]!.body).toContain('more.md:1');
});

test.concurrent('500 findings stay within every limit', async () => {
  const world = await World.with({});
  const pages = Array.from({ length: 125 }, (_, page) => [
    `docs/page-${page}.md`,
    paragraphs(4, page < 110 ? 'SHOUT' : 'old.test'),
  ]);
  const run = await world.run(world.pullRequest(Object.fromEntries(pages)));

  const { github } = world;
  expect(run).toMatchObject({ status: 1, remarks: [], outputs: { errors: '60', warnings: '440' } });
  expect(run.annotations).toHaveLength(20);
  expect(github.takeWrites()).toEqual(REVIEW_AND_SUMMARY);
  expect(github.reviewComments).toHaveLength(20);
  const { body } = github.comments[0]!;
  const omitted = Number(/(\d+) more findings did not fit here: see \[the job summary\]/.exec(body)![1]);
  expect(body.match(/^- \[/gm)).toHaveLength(500 - omitted);
  expect(body.match(/\*\*error\*\*/g)).toHaveLength(60);
  expect(run.summary.match(/^- \[/gm)).toHaveLength(500);
});

test.concurrent('a clean pull request and a superseded run post nothing', async () => {
  const world = await World.with({ 'old.md': 'old.test\n' });
  expect((await world.run(world.pullRequest({ 'fine.md': 'Fine.\n' }), { inputs: { all: 'true' } })).status).toBe(0);
  const trigger = world.pullRequest({ 'a.md': 'old.test a\n' });
  world.commit('topic', { 'b.md': 'Later.\n' });
  const run = await world.run(trigger, { inputs: { deliver: 'pull-request' } });
  expect(run).toMatchObject({ status: 1, annotations: ['error a.md:1'], remarks: [] });
  expect(world.github.takeWrites()).toEqual([]);
});

test.concurrent("the jobs of a matrix leave each other's comments alone", async () => {
  const world = await World.with({ 'a.yml': 'exclude: b.md\n', 'b.yml': 'exclude: a.md\n' });
  const trigger = world.pullRequest({ 'a.md': 'old.test\n', 'b.md': 'old.test\n' });
  const runAll = () =>
    Promise.all(
      ['a.yml', 'b.yml'].map((config) => world.run(trigger, { inputs: { config, 'github-token': 'personal-token' } })),
    );
  await runAll();
  const { github } = world;
  expect(placesOf(github.reviewComments)).toEqual(['a.md:1 RIGHT', 'b.md:1 RIGHT']);
  expect(github.comments.map(({ body }) => /## .*/.exec(body)![0]).sort()).toEqual([
    '## docs-sync (`a.yml`): 1 error',
    '## docs-sync (`b.yml`): 1 error',
  ]);
  github.takeWrites();
  await runAll();
  expect(github.takeWrites()).toEqual([]);
});
