import type { DraftSettings } from '../settings.js';

const PROTOCOL_HEADERS = ['accept', 'content-type', 'user-agent', 'anthropic-version'];
/** The longest delay that a timer takes. */
export const LONGEST_WAIT = 2 ** 31 - 1;

interface ClientOptions {
  baseURL: string;
  apiKey: string;
  maxRetries: number;
  timeout: number;
  logLevel: 'off';
  fetch: typeof fetch;
}

/**
 * Left alone, the SDKs take URLs, credentials and headers from variables and profile files of their own, and follow a
 * redirect with the key in hand. With these options a request goes to our URL with our key, and nowhere else.
 */
export function clientOptions(settings: DraftSettings, keyHeader: (key: string) => [string, string]): ClientOptions {
  return {
    baseURL: settings.baseUrl,
    // It stops the search for other credentials, and is replaced below.
    apiKey: 'unused',
    // The meter retries and keeps the time, so that every request counts against the limits.
    maxRetries: 0,
    timeout: LONGEST_WAIT,
    logLevel: 'off',
    fetch(url, init) {
      const headers = [...new Headers(init?.headers)].filter(([name]) => PROTOCOL_HEADERS.includes(name));
      if (settings.apiKey) headers.push(keyHeader(settings.apiKey));
      return fetch(url, { ...init, headers, redirect: 'manual' });
    },
  };
}
