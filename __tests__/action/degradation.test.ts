import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import { refusal } from './support/github.js';
import type { GitHub, Item } from './support/github.js';
import { placesOf, World } from './support/runner.js';

const FILES = { 'a.md': 'old.test a\n', 'b.md': 'old.test b\n' };

/** The findings never fail the step here, so any status but 0 would come from reporting. */
async function runWith(intercept: GitHub['intercept'], inputs = {}) {
  const world = await World.with({});
  world.github.intercept = intercept;
  const run = await world.run(world.pullRequest(FILES), { inputs: { 'fail-on': 'never', ...inputs } });
  expect(run).toMatchObject({ status: 0, stderr: '', annotations: ['error a.md:1', 'error b.md:1'] });
  expect(run.summary).toContain('2 errors');
  return { ...run, github: world.github };
}

test.concurrent.each([
  [403, 'You have exceeded a secondary rate limit.'],
  [429, 'Too Many Requests'],
])('a short rate limit (%i) is waited out', async (status, message) => {
  const times: number[] = [];
  const { github, remarks } = await runWith(({ route, at }) =>
    route === 'GET /pulls/1/files' && times.push(at) === 1
      ? refusal(status, message, { 'retry-after': '2' })
      : undefined,
  );
  expect(remarks).toEqual([]);
  expect(times[1]! - times[0]!).toBeGreaterThanOrEqual(1900);
  expect(github.reviewComments).toHaveLength(2);
});

test.concurrent('a long rate limit ends the requests, and is not called a missing permission', async () => {
  const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.round(Date.now() / 1000) + 3000) };
  const { github, remarks, summary } = await runWith(() => refusal(403, 'API rate limit exceeded', headers));
  expect(remarks).toEqual([expect.stringMatching(/^warning: Could not post the review: API rate limit exceeded/)]);
  expect(summary).toContain('API rate limit exceeded');
  expect(github.requests).toHaveLength(1);
});

test.concurrent('when reviews are down, the summary comment still comes', async () => {
  const { github, remarks } = await runWith(({ route }) =>
    route.endsWith('/reviews') ? refusal(502, 'Bad Gateway') : undefined,
  );
  expect(remarks).toEqual([expect.stringContaining('Could not post the review: Bad Gateway')]);
  expect(github.comments[0]!.body).toContain('+new.test a');
});

test.concurrent('a write that worked but was answered with 502 is not doubled', async () => {
  const { github, remarks } = await runWith(({ route }, proceed) =>
    /^POST \/(pulls|issues)/.test(route) ? proceed() && refusal(502, 'Bad Gateway') : undefined,
  );
  expect(remarks).toEqual([]);
  expect([github.reviews.length, github.reviewComments.length, github.comments.length]).toEqual([1, 2, 1]);
});

test.concurrent('one refused comment does not take the others with it', async () => {
  const { github, remarks } = await runWith(({ body }) =>
    [body, ...(body.comments ?? [])].some(({ path }) => path === 'a.md')
      ? refusal(422, 'Line could not be resolved')
      : undefined,
  );
  expect(remarks).toEqual([expect.stringContaining('GitHub refused 1 review comment')]);
  expect(placesOf(github.reviewComments)).toEqual(['b.md:1 RIGHT']);
  expect(github.comments[0]!.body).toContain('a.md:1');
});

test.concurrent('a read-only token gets one warning that says what to grant', async () => {
  const { remarks } = await runWith(undefined, { 'github-token': 'read-token' });
  expect(remarks).toEqual([expect.stringMatching(/^warning: .*`pull-requests: write`/)]);
});

test.concurrent('text from the repository stays text', async () => {
  const world = await World.with({});
  const text = 'SHOUT @someone #1 <img src=x> | [a](https://x.test) ##[error]x ::error::x %0A </details> <!-- x';
  const run = await world.run(
    world.pullRequest({
      'a.md': `~~~\n${text}\n~~~\n`,
      '@team <b>|`x`,(y)\n::error::z.md': 'old.test ```` @someone\n',
    }),
    { inputs: { only: 'host,shout' } },
  );
  expect(run.outputs).toMatchObject({ errors: '1', warnings: '1' });
  const rows = run.stdout.split('\n');
  expect(rows.filter((row) => /^\s*::(?!add-mask)/.test(row))).toHaveLength(2);
  expect(rows.filter((row) => !row.startsWith('::') && row.includes('##['))).toEqual([]);

  const { comments, reviewComments, reviews, url } = world.github;
  expect(reviewComments).toHaveLength(1);
  const flatten = (node: Item): Item[] => [node, ...(node.children ?? []).flatMap(flatten)];
  for (const body of [run.summary, ...[...comments, ...reviewComments, ...reviews].map((each) => each.body)]) {
    const nodes = flatten(remark().use(remarkGfm).parse(body));
    const valuesOf = (type: string) => nodes.filter((node) => node.type === type).map((node) => node.value ?? node.url);
    expect(valuesOf('text').join('')).not.toMatch(/@\w|#\d/);
    expect(
      valuesOf('html').filter(
        (html) => !/^(<!-- docs-sync:v1 [^<>]* -->|<\/?sub>|<details><summary>The patch.*|<\/details>)$/.test(html),
      ),
    ).toEqual([]);
    expect(valuesOf('link').filter((link) => !link.startsWith(url))).toEqual([]);
  }
});
