import { draftSettingsOf } from '../../src/drafts/settings.js';

const settings = (inputs: Record<string, string>, env: Record<string, string> = {}) =>
  draftSettingsOf((name) => inputs[name], env);
const NAMED = { 'llm-provider': 'anthropic', 'llm-model': 'm' };

test('a key or a model alone turns nothing on', () => {
  expect(settings({ 'llm-provider': ' ', 'llm-model': 'm' }, { ANTHROPIC_API_KEY: 'k' })).toBeUndefined();
});

test("each provider has its own URL and key, and never the other's", () => {
  expect(settings(NAMED, { OPENAI_API_KEY: 'k', OPENAI_BASE_URL: 'http://127.0.0.1:1' })).toMatchObject({
    baseUrl: 'https://api.anthropic.com',
    isUsualUrl: true,
    apiKey: undefined,
  });
  expect(settings({ ...NAMED, 'llm-provider': 'OpenAI' }, { OPENAI_API_KEY: 'k\n' })).toMatchObject({
    provider: 'openai',
    baseUrl: 'https://api.openai.com/v1',
    apiKey: 'k',
  });
});

test("an input comes before our variable, and that before the provider's", () => {
  const usual = { ANTHROPIC_API_KEY: 'usual', ANTHROPIC_BASE_URL: 'http://127.0.0.1:3/' };
  const ours = { ...usual, DOCS_SYNC_LLM_API_KEY: 'ours', DOCS_SYNC_LLM_BASE_URL: 'http://127.0.0.1:2' };
  const inputs = { ...NAMED, 'llm-api-key': 'input', 'llm-base-url': 'http://127.0.0.1:1', 'llm-max-tokens': '50,000' };
  expect(settings(NAMED, usual)).toMatchObject({ apiKey: 'usual', baseUrl: 'http://127.0.0.1:3', isUsualUrl: false });
  expect(settings(NAMED, ours)).toMatchObject({ apiKey: 'ours', baseUrl: 'http://127.0.0.1:2' });
  expect(settings(inputs, ours)).toMatchObject({ apiKey: 'input', baseUrl: 'http://127.0.0.1:1', maxTokens: 50_000 });
});

test.each([
  [{ 'llm-provider': 'antropic' }, 'Did you mean "anthropic"?'],
  [{ 'llm-model': '' }, 'needs llm-model'],
  [{ 'llm-base-url': 'localhost:11434' }, 'starts with https://'],
  [{ 'llm-base-url': 'http://me:hunter2@127.0.0.1' }, /^(?!.*hunter2).*cannot hold a user/],
  [{ 'llm-api-key': 'hunter2\nmore' }, /^(?!.*hunter2).*line break/],
  [{ 'llm-concurrency': '0' }, 'llm-concurrency must be a whole number, 1 or more'],
  [{ 'llm-timeout': '5m' }, 'llm-timeout must be a whole number'],
])('refuses %j', (inputs, message) => {
  expect(() => settings({ ...NAMED, ...inputs })).toThrow(message);
});
