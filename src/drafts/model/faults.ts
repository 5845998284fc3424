import { messageOf } from '../../findings/errors.js';
import { isRecord } from '../../text/collections.js';
import { RewordedError } from './model.js';

export interface Fault {
  /** A sentence with its remedy. */
  summary: string;
  /** What the server said. */
  detail?: string;
  /** Milliseconds to wait before another try, where one may help. */
  retryAfter?: number;
  /** True when other requests may still succeed. */
  isOfOneRequest?: boolean;
}

const FIRST_PAUSE = 500;

/** What an SDK's error means. `attempt` starts at 0. */
export function faultOf(error: unknown, attempt: number): Fault {
  const pause = FIRST_PAUSE * 2 ** attempt;
  if (error instanceof RewordedError) return { summary: 'The provider refused the request.', retryAfter: 0 };
  const { status, headers, error: body, name } = isRecord(error) ? error : {};
  if (name === 'ZodError' || name === 'SyntaxError')
    return { summary: "The endpoint's answer is not in the provider's format. Check llm-provider and llm-base-url." };
  if (typeof status !== 'number')
    return { summary: 'The provider could not be reached.', detail: messageOf(rootCause(error)), retryAfter: pause };

  const inner = isRecord(body) && isRecord(body.error) ? body.error : body;
  const detail = isRecord(inner) ? messageOf(inner) : typeof inner === 'string' ? inner : undefined;
  const fault = (what: string, remedy = ''): Fault => ({ summary: `${what} (${status}). ${remedy}`.trim(), detail });
  const retryAfter = askedPause(headers) ?? pause;
  if (status < 400) return fault('The endpoint redirects', 'Give its final address as llm-base-url.');
  if (status === 401 || status === 403) return fault('The provider refused the API key');
  if (status === 404) return fault('The provider has no such model or path', 'Check llm-model and llm-base-url.');
  if (isRecord(inner) && inner.code === 'insufficient_quota') return fault("The account's quota is used up");
  if (status === 429) return { ...fault('The provider limits the rate of requests'), retryAfter };
  if (status === 408 || status === 409 || status >= 500) return { ...fault('The provider failed'), retryAfter };
  if (status === 413 || /too long|context (length|window|size)/i.test(detail ?? ''))
    return { ...fault('A request was too long for the model', 'Lower llm-context-tokens.'), isOfOneRequest: true };
  return fault('The provider refused the request');
}

function askedPause(headers: unknown): number | undefined {
  const asked = headers instanceof Headers ? headers.get('retry-after') : null;
  if (!asked) return undefined;
  const pause = /^[\d.]+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now();
  return Number.isNaN(pause) ? undefined : Math.max(0, pause);
}

function rootCause(error: unknown): unknown {
  return error instanceof Error && error.cause ? rootCause(error.cause) : error;
}
