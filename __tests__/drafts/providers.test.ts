import { setTimeout as sleep } from 'node:timers/promises';
import { edits, KEY, MODEL, PROTOCOLS, replace, startProvider } from '../support/provider.js';
import type { Answer, Asked } from '../support/provider.js';
import { brief, SINCE_PARENT } from '../support/repo.js';
import { copies, CORRECTED, fixWithDrafts, kettle } from './support.js';

const good = ({ page }: Asked) => edits(replace(page, 5, CORRECTED));
const project = kettle(copies(3));
const AFRESH = ['--dry-run', '--redraft'];
const NOW = { 'retry-after': '0' };

describe.each(PROTOCOLS)('%s', (protocol) => {
  test.each<[string, Answer, RegExp, number]>([
    ['a refusal', { ending: 'refused' }, /refused to answer/, 3],
    ['a cut-off reply', { ending: 'cut-off' }, /cut off.*llm-reply-tokens/, 3],
    ['nonsense', { text: '' }, /not the JSON/, 6],
    ['a 401', { status: 401, message: `Bad key ${KEY}\n::error::x` }, /API key \(401\).*\[redacted\] ::error/, 1],
    ['a 429', { status: 429, headers: NOW }, /rate of requests \(429\)/, 3],
    ['a web page', { page: '<html>' }, /not in the provider's format/, 1],
    ['silence', 'hang', /time limit of 1 second/, 1],
  ])('%s gives one warning and leaves the verdict', async (_, answer, warning, requests) => {
    const provider = await startProvider(protocol, () => answer);
    const limits = ['--llm-concurrency', '1', ...(answer === 'hang' ? ['--llm-timeout', '1'] : [])];
    const args = ['check', '--format', 'json', '--redraft', ...SINCE_PARENT, ...provider.flags, ...limits];
    const run = await project.runAsync(args, provider.env);
    expect(run.stderr.trim().split('\n')).toEqual([expect.stringMatching(warning)]);
    expect(run.status).toBe(1);
    expect(brief(JSON.parse(run.stdout))).toEqual([0, 1, 2].map((n) => expect.stringMatching(`^error .*p${n}.md:5`)));
    expect(run.stdout).not.toContain('"fix"');
    expect(run.stdout + run.stderr).not.toContain(KEY);
    if (answer !== 'hang') expect(provider.requests).toHaveLength(requests);
  });

  test("the SDK's own variables add no address, credential, header or log", async () => {
    const [provider, other] = [await startProvider(protocol, good), await startProvider(protocol, good)];
    const prefix = protocol.toUpperCase();
    const env = {
      [`${prefix}_API_KEY`]: KEY,
      [`${prefix}_BASE_URL`]: other.url,
      [`${prefix}_CUSTOM_HEADERS`]: 'X-Extra: stray\nAuthorization: Bearer stray\nX-Api-Key: stray',
      [`${prefix}_LOG`]: 'debug',
      ANTHROPIC_AUTH_TOKEN: 'stray',
      OPENAI_ORG_ID: 'stray',
    };
    const { drafts, stderr } = await fixWithDrafts(project, { ...provider, env }, ...AFRESH);
    expect(drafts).toMatchObject({
      usage: { drafted: 3, requests: 3, inputTokens: 300, outputTokens: 60 },
      warnings: [],
    });
    expect(JSON.stringify(provider.requests.map(({ headers }) => headers))).not.toContain('stray');
    expect([other.requests, stderr]).toEqual([[], '']);
  });

  test('a redirect is not followed', async () => {
    const other = await startProvider(protocol, good);
    const provider = await startProvider(protocol, () => ({ status: 307, headers: { location: other.url } }));
    const { drafts } = await fixWithDrafts(project, provider, ...AFRESH);
    expect([drafts.warnings, other.requests]).toEqual([[expect.stringContaining('redirects')], []]);
  });
});

test.each<[string, Answer, string]>([
  ['an empty account', { status: 429, code: 'insufficient_quota', headers: NOW }, 'quota is used up'],
  ['a long pause', { status: 429, headers: { 'retry-after': '3600' } }, 'rate of requests'],
])('%s is not tried again', async (_, answer, warning) => {
  const provider = await startProvider('openai', () => answer);
  const { drafts } = await fixWithDrafts(project, provider, ...AFRESH, '--llm-concurrency', '1');
  expect(drafts).toMatchObject({ usage: { requests: 1, unanswered: 3 }, warnings: [expect.stringContaining(warning)] });
});

test('a passing fault is tried again, and is no warning', async () => {
  let calls = 0;
  const provider = await startProvider('anthropic', (asked) => (calls++ ? good(asked) : { status: 529, headers: NOW }));
  const { drafts } = await fixWithDrafts(project, provider, ...AFRESH, '--llm-base-url', `${provider.url}/v1/`);
  expect(drafts).toMatchObject({ usage: { requests: 4, drafted: 3 }, warnings: [] });
});

test('a server that is down is one warning', async () => {
  const provider = await startProvider('openai', good);
  await provider.stop();
  const { drafts } = await fixWithDrafts(
    project,
    provider,
    ...AFRESH,
    '--llm-max-requests',
    '1',
    '--llm-concurrency',
    '1',
  );
  expect(drafts.warnings).toEqual([expect.stringMatching(/could not be reached.*ECONNREFUSED/)]);
});

test('a local server needs no key, and may ignore the schema', async () => {
  const fenced = (asked: Asked) => ({
    text: `\`\`\`json\n${JSON.stringify((good(asked) as { reply: object }).reply)}\n\`\`\``,
  });
  const provider = await startProvider('openai', fenced, { keyless: true });
  const env = { DOCS_SYNC_LLM_PROVIDER: 'openai', DOCS_SYNC_LLM_MODEL: MODEL, DOCS_SYNC_LLM_BASE_URL: provider.url };
  await project.runAsync(['check', ...SINCE_PARENT], env);
  expect(provider.requests).toEqual([]);
  expect((await fixWithDrafts(project, { flags: [], env }, ...AFRESH)).fixed).toHaveLength(3);
  expect(provider.requests[0]).toMatchObject({ body: { max_tokens: 8000 } });
  expect(provider.requests[0]!.headers).not.toHaveProperty('authorization');
});

test('a model that refuses max_tokens gets the newer name', async () => {
  const provider = await startProvider('openai', good, { reasoning: true });
  const { drafts } = await fixWithDrafts(project, provider, ...AFRESH, '--llm-concurrency', '1');
  expect(drafts).toMatchObject({ usage: { requests: 4, drafted: 3 }, warnings: [] });
});

test('the limits on requests, concurrency and tokens hold', async () => {
  const many = kettle(copies(6));
  const provider = await startProvider('anthropic', async (asked) => (await sleep(50), good(asked)));
  const few = await fixWithDrafts(many, provider, ...AFRESH, '--llm-max-requests', '4', '--llm-concurrency', '2');
  expect(few.drafts).toMatchObject({
    usage: { requests: 4, drafted: 4, unanswered: 2 },
    warnings: [expect.stringContaining('llm-max-requests')],
  });
  expect(provider.requests).toHaveLength(4);
  expect(provider.load.peak).toBeLessThanOrEqual(2);

  const poor = await fixWithDrafts(many, provider, ...AFRESH, '--llm-max-tokens', '5000');
  expect(poor.drafts).toMatchObject({ usage: { requests: 0 }, warnings: [expect.stringContaining('llm-max-tokens')] });
  // There is room for one request's worst case at a time, so they take turns.
  const tight = await fixWithDrafts(many, provider, ...AFRESH, '--llm-max-tokens', '12000');
  expect(tight.drafts).toMatchObject({ usage: { drafted: 6 }, warnings: [] });
});

test("the repository's config cannot name an endpoint", async () => {
  const provider = await startProvider('openai', good);
  const config = `drafts: { provider: openai, model: ${MODEL}, base_url: "${provider.url}" }`;
  const run = await kettle({ ...copies(1), '.docs-sync.yml': config }).runAsync(
    ['check', ...SINCE_PARENT],
    provider.env,
  );
  expect([run.status, run.stderr, provider.requests]).toEqual([2, expect.stringContaining('unknown key'), []]);
});
