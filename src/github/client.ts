import { defaults, getOctokitOptions, GitHub } from '@actions/github/lib/utils';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { messageOf } from '../findings/errors.js';
import { once } from '../text/collections.js';
import { readMarker } from './markers.js';
import type { Fields, MarkerKind } from './markers.js';

type Octokit = InstanceType<typeof GitHub>;

interface Authored {
  body?: string | null;
  user?: { login: string } | null;
}

interface Viewer {
  data: { data?: { viewer?: { login: string } } };
}

/** For a request that creates something. After a 5xx it may have worked, so it must not be repeated blindly. */
export const ONCE = { request: { retries: 0 } };
export const FULL_PAGES = { per_page: 100 };

const REQUEST_MILLISECONDS = 30_000;
/** The most that a run waits for rate limits to pass, in all. */
const PATIENCE_SECONDS = 90;
const LIMIT_RETRIES = 2;
const DEFAULT_LOGIN = 'github-actions[bot]';

export class Client {
  readonly octokit: Octokit;
  readonly repo: { owner: string; repo: string };
  private waited = 0;

  constructor(token: string, repository: string) {
    const [owner = '', repo = ''] = repository.split('/');
    this.repo = { owner, repo };
    const mayWait = (seconds: number, _request: unknown, _octokit: unknown, retries: number): boolean =>
      retries < LIMIT_RETRIES && (this.waited += seconds) <= PATIENCE_SECONDS;
    const send = defaults.request?.fetch as typeof fetch;
    this.octokit = new (GitHub.plugin(nameRateLimits, throttling, retry))(
      getOctokitOptions(token, {
        userAgent: 'docs-sync',
        request: {
          fetch: (url: string, init: RequestInit) =>
            send(url, { ...init, signal: AbortSignal.timeout(REQUEST_MILLISECONDS) }),
        },
        retry: { retries: 2, doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451] },
        throttle: { onRateLimit: mayWait, onSecondaryRateLimit: mayWait },
      }),
    );
  }

  /** Whom the token posts as. */
  readonly login = once(async (): Promise<string> => {
    const user = await unlessRefused(this.octokit.rest.users.getAuthenticated());
    if (user) return user.data.login;
    // The token of an app, as GITHUB_TOKEN is, can learn its name from GraphQL alone.
    const url = process.env.GITHUB_GRAPHQL_URL ?? '';
    const ask = (): Promise<Viewer> => this.octokit.request({ method: 'POST', url, query: '{ viewer { login } }' });
    const reply = url ? await unlessRefused(ask()) : undefined;
    return reply?.data.data?.viewer?.login.replace(/(\[bot\])?$/, '[bot]') ?? DEFAULT_LOGIN;
  });

  /** Anyone can type a marker, so the author must match too. */
  async ours<Item extends Authored>(
    items: Item[],
    kind: MarkerKind,
    key: string,
  ): Promise<(Item & { fields: Fields })[]> {
    const marked = items.flatMap((item) => {
      const fields = readMarker(item.body, kind, key);
      return fields ? { ...item, fields } : [];
    });
    const login = marked.length > 0 && (await this.login());
    return marked.filter(({ user }) => user?.login === login);
  }
}

export type Failure = 'rate-limit' | 'permission' | 'invalid' | 'server' | 'other';

export function failureOf(error: unknown): Failure {
  const { status = 0, response } = error as { status?: number; response?: { headers: Record<string, unknown> } };
  const isSpent = response?.headers['x-ratelimit-remaining'] === '0' || /\brate limit/i.test(messageOf(error));
  if (status === 429 || (status === 403 && isSpent)) return 'rate-limit';
  if (status === 401 || status === 403 || status === 404) return 'permission';
  return status === 422 ? 'invalid' : status >= 500 ? 'server' : 'other';
}

/** Undefined when the thing is gone, or not for this token. */
export async function unlessRefused<Result>(request: Promise<Result>): Promise<Result | undefined> {
  try {
    return await request;
  } catch (error) {
    if (failureOf(error) === 'permission') return undefined;
    throw error;
  }
}

/** The throttling plugin obeys `retry-after` only when the message has certain words, which a proxy's may lack. */
function nameRateLimits({ hook }: Pick<Octokit, 'hook'>): void {
  hook.error('request', (error) => {
    const isLimit = 'status' in error && [403, 429].includes(error.status) && error.response?.headers['retry-after'];
    if (isLimit && !/secondary rate/i.test(error.message)) error.message += ' (a secondary rate limit)';
    throw error;
  });
}
