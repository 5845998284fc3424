// Asks other sites whether a URL exists. The URLs come from a pull request, so they must not reach the runner's network.
import { lookup } from 'node:dns/promises';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { LimitFunction } from 'p-limit';
import { remember } from '../text/collections.js';
import { isPublicAddress } from './addresses.js';

export type Answer = { type: 'alive' } | { type: 'gone'; status: number } | { type: 'unknown'; reason: string };

export interface ProbeOptions {
  /** Whether a connection to this address may be opened. */
  allows(address: string): boolean;
  resolve(hostname: string): Promise<string[]>;
  perHost: number;
  inAll: number;
  redirects: number;
  retries: number;
  requestMilliseconds: number;
  /** The first pause before a retry. It doubles each time. */
  pauseMilliseconds: number;
  /** No request starts after this. */
  totalMilliseconds: number;
}

const DEFAULTS: ProbeOptions = {
  allows: isPublicAddress,
  resolve: async (hostname) => (await lookup(hostname, { all: true })).map(({ address }) => address),
  perHost: 2,
  inAll: 16,
  redirects: 10,
  retries: 2,
  requestMilliseconds: 10_000,
  pauseMilliseconds: 1000,
  totalMilliseconds: 300_000,
};

const MAX_PAUSE_MILLISECONDS = 10_000;
// Some sites answer 404 to a client that does not ask for HTML.
const HEADERS = { 'user-agent': 'docs-sync link check', accept: 'text/html,*/*;q=0.8' };

interface Reply {
  status: number;
  location?: string;
  retryAfter?: number;
}

/** One request's result. `isFinal` when asking again would not help. */
type Attempt = Reply | { reason: string; isFinal?: boolean };

export async function probeAll(
  urls: readonly string[],
  { allowsPrivate, ...options }: Partial<ProbeOptions> & { allowsPrivate?: boolean } = {},
): Promise<Map<string, Answer>> {
  const prober = new Prober({ ...DEFAULTS, ...(allowsPrivate && { allows: () => true }), ...options });
  return new Map(await Promise.all(urls.map(async (url) => [url, await prober.probe(url)] as const)));
}

class Prober {
  private readonly hosts = new Map<string, LimitFunction>();
  private readonly slots: LimitFunction;
  private readonly deadline: number;

  constructor(private readonly options: ProbeOptions) {
    this.slots = pLimit(options.inAll);
    this.deadline = Date.now() + options.totalMilliseconds;
  }

  async probe(address: string): Promise<Answer> {
    let url = webUrl(address);
    for (let hops = 0; url && hops <= this.options.redirects; hops++) {
      const reply = await this.ask(url);
      if ('reason' in reply) return { type: 'unknown', reason: reply.reason };
      const { status, location } = reply;
      if (status === 404 || status === 410) return { type: 'gone', status };
      if (status >= 200 && status < 300) return { type: 'alive' };
      if (status >= 400 || location === undefined)
        return { type: 'unknown', reason: `external links that answered ${status}` };
      url = webUrl(location, url);
    }
    return {
      type: 'unknown',
      reason: url ? 'external links that redirect without end' : 'external links that are no web address',
    };
  }

  /** A pause holds the host's slot, so that a host which asks for patience gets it. */
  private ask(url: URL): Promise<Attempt> {
    const { perHost, retries, pauseMilliseconds } = this.options;
    return remember(this.hosts, url.hostname, () => pLimit(perHost))(async () => {
      for (let tries = 0; ; tries++) {
        const reply = await this.slots(() => this.attempt(url));
        const mayPass = 'reason' in reply ? !reply.isFinal : reply.status === 429 || reply.status >= 500;
        const pause = ('status' in reply ? reply.retryAfter : undefined) ?? pauseMilliseconds * 2 ** tries;
        if (!mayPass || tries >= retries || pause > MAX_PAUSE_MILLISECONDS) return reply;
        await sleep(pause);
      }
    });
  }

  private async attempt(url: URL): Promise<Attempt> {
    if (Date.now() >= this.deadline) return { reason: 'external links left when time ran out', isFinal: true };
    const signal = AbortSignal.timeout(this.options.requestMilliseconds);
    const host = url.hostname.replace(/^\[|\]$/g, '');
    try {
      const addresses = net.isIP(host) ? [host] : await Promise.race([this.options.resolve(host), aborted(signal)]);
      if (!addresses.every(this.options.allows))
        return { reason: 'external links to private addresses', isFinal: true };
      return await request(url, addresses, signal);
    } catch {
      return { reason: signal.aborted ? 'external links that timed out' : 'external links that could not be reached' };
    }
  }
}

/** Without a user name or password, which are not ours to send. */
function webUrl(address: string, from?: URL): URL | undefined {
  const url = URL.canParse(address, from?.href) ? new URL(address, from) : undefined;
  return url && /^https?:$/.test(url.protocol) ? Object.assign(url, { username: '', password: '' }) : undefined;
}

function aborted(signal: AbortSignal): Promise<never> {
  return new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason), { once: true }));
}

/** Connects to the addresses that were vetted, so a second DNS answer cannot swap them. The body is never read. */
function request(url: URL, addresses: readonly string[], signal: AbortSignal): Promise<Reply> {
  const vetted = addresses.map((address) => ({ address, family: net.isIP(address) }));
  const [first] = vetted;
  if (!first) return Promise.reject(new Error('no address'));
  const pinned: net.LookupFunction = (_, { all }, done) =>
    all ? done(null, vetted) : done(null, first.address, first.family);
  return new Promise((resolve, reject) => {
    const client = url.protocol === 'https:' ? https : http;
    client
      .get(url, { agent: false, lookup: pinned, headers: HEADERS, signal }, (response) => {
        const seconds = Number(response.headers['retry-after']);
        const retryAfter = Number.isFinite(seconds) ? seconds * 1000 : undefined;
        resolve({ status: response.statusCode ?? 0, location: response.headers.location, retryAfter });
        response.destroy();
      })
      .on('error', reject);
  });
}
