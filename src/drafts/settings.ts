// Whoever runs the command decides where text goes. Nothing here reads the repository, since a pull request can edit it.
import { InputError } from '../findings/errors.js';
import { suggest } from '../text/words.js';

const PROVIDERS = {
  anthropic: { keyVariable: 'ANTHROPIC_API_KEY', urlVariable: 'ANTHROPIC_BASE_URL', url: 'https://api.anthropic.com' },
  openai: { keyVariable: 'OPENAI_API_KEY', urlVariable: 'OPENAI_BASE_URL', url: 'https://api.openai.com/v1' },
} as const;

export type Provider = keyof typeof PROVIDERS;

const NUMBERS = {
  'llm-max-requests': { usual: 20, least: 0, help: 'Requests in one run, retries included' },
  'llm-max-tokens': { usual: 200_000, least: 0, help: 'Tokens in one run, sent and received' },
  'llm-context-tokens': { usual: 8000, least: 1000, help: 'Tokens of context for one draft' },
  'llm-reply-tokens': { usual: 8000, least: 100, help: 'Tokens in one reply, reasoning included' },
  'llm-concurrency': { usual: 4, least: 1, help: 'Requests at a time' },
  'llm-timeout': { usual: 300, least: 1, help: 'Seconds for all drafting' },
} as const;

/** The flags of the command, which are also inputs of the Action. */
export const DRAFT_INPUTS: Readonly<Record<string, { value: string; help: string }>> = {
  'llm-provider': { value: 'NAME', help: 'anthropic, or openai for any endpoint compatible with it' },
  'llm-model': { value: 'NAME', help: 'The model that drafts fixes' },
  'llm-base-url': { value: 'URL', help: "The endpoint (default: the provider's own)" },
  ...Object.fromEntries(
    Object.entries(NUMBERS).map(([name, { usual, help }]) => [
      name,
      { value: 'N', help: `${help} (default: ${usual})` },
    ]),
  ),
};

export interface DraftSettings {
  provider: Provider;
  model: string;
  baseUrl: string;
  /** False for an endpoint that the caller named, which may need no key. */
  isUsualUrl: boolean;
  apiKey?: string;
  maxRequests: number;
  maxTokens: number;
  contextTokens: number;
  replyTokens: number;
  concurrency: number;
  timeoutSeconds: number;
}

/** An input comes first, then its variable: `llm-model`, then `DOCS_SYNC_LLM_MODEL`. Undefined without a provider. */
export function draftSettingsOf(
  input: (name: string) => string | undefined,
  env: Readonly<Record<string, string | undefined>> = process.env,
): DraftSettings | undefined {
  const variable = (name: string): string | undefined => env[name]?.trim() || undefined;
  const given = (name: string): string | undefined =>
    input(name)?.trim() || variable(`DOCS_SYNC_${name.toUpperCase().replaceAll('-', '_')}`);
  const number = (name: keyof typeof NUMBERS): number => wholeNumber(name, given(name));

  const typed = given('llm-provider');
  if (typed === undefined) return undefined;
  const names = Object.keys(PROVIDERS) as Provider[];
  const provider = names.find((name) => name === typed.toLowerCase());
  if (!provider) throw new InputError(`llm-provider cannot be "${typed}". ${suggest(typed, names)}`);
  const model = given('llm-model');
  if (!model) throw new InputError('llm-provider needs llm-model: there is no default model.');

  const usual = PROVIDERS[provider];
  const baseUrl = endpoint(given('llm-base-url') ?? variable(usual.urlVariable) ?? usual.url);
  const apiKey = given('llm-api-key') ?? variable(usual.keyVariable);
  if (apiKey && /[^!-~]/.test(apiKey))
    throw new InputError('The API key holds a space, a line break or a character outside ASCII. Copy it again.');
  return {
    provider,
    model,
    baseUrl,
    isUsualUrl: baseUrl === usual.url,
    apiKey,
    maxRequests: number('llm-max-requests'),
    maxTokens: number('llm-max-tokens'),
    contextTokens: number('llm-context-tokens'),
    replyTokens: number('llm-reply-tokens'),
    concurrency: number('llm-concurrency'),
    timeoutSeconds: number('llm-timeout'),
  };
}

export function keyVariablesOf({ provider }: DraftSettings): string {
  return `DOCS_SYNC_LLM_API_KEY or ${PROVIDERS[provider].keyVariable}`;
}

function wholeNumber(name: keyof typeof NUMBERS, typed: string | undefined): number {
  const { usual, least } = NUMBERS[name];
  if (typed === undefined) return usual;
  const value = /^\d[\d_,]{0,14}$/.test(typed) ? Number(typed.replace(/[_,]/g, '')) : NaN;
  if (value >= least) return value;
  throw new InputError(`${name} must be a whole number, ${least} or more, and is "${typed}".`);
}

/** The errors do not repeat the URL, which may hold a secret. */
function endpoint(typed: string): string {
  const url = URL.canParse(typed) ? new URL(typed) : undefined;
  if (url?.protocol !== 'https:' && url?.protocol !== 'http:')
    throw new InputError('llm-base-url must be a URL that starts with https:// or http://.');
  if (url.username || url.password || url.search)
    throw new InputError(
      'llm-base-url cannot hold a user, a password or a query. Give the key as DOCS_SYNC_LLM_API_KEY.',
    );
  return url.origin + url.pathname.replace(/\/$/, '');
}
