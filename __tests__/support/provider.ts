// A model provider on loopback. It speaks both protocols, and refuses what the real ones refuse.
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { Ajv } from 'ajv';

export type Protocol = 'anthropic' | 'openai';
export const PROTOCOLS: Protocol[] = ['anthropic', 'openai'];
export const KEY = 'made-up-key-for-tests';
export const MODEL = 'test-model';

export interface Asked {
  headers: http.IncomingHttpHeaders;
  body: Record<string, unknown>;
  system: string;
  /** Without the system prompt. */
  messages: { role: string; content: string }[];
  /** The first message. */
  prompt: string;
  /** The page that the task names. */
  page: string;
}

export type Answer =
  /** JSON that follows the schema of the request. */
  | { reply: object }
  /** From a server that ignores the schema. */
  | { text: string }
  | { ending: 'refused' | 'cut-off' }
  | { status: number; message?: string; code?: string; headers?: Record<string, string> }
  /** A 200 that is no completion. */
  | { page: string }
  | 'hang';

/** `reasoning` is an OpenAI model that refuses `max_tokens`; `keyless` is a local server such as Ollama. */
export interface Manner {
  reasoning?: boolean;
  keyless?: boolean;
}

const PATHS = { anthropic: '/v1/messages', openai: '/v1/chat/completions' };
const PARAMETERS = {
  anthropic: ['model', 'max_tokens', 'system', 'messages', 'output_config', 'stream'],
  openai: ['model', 'max_tokens', 'max_completion_tokens', 'messages', 'response_format', 'stream'],
};
const UNSUPPORTED_KEYWORDS = ['minimum', 'maximum', 'minLength', 'maxLength', 'oneOf'];

const servers: http.Server[] = [];
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

export async function startProvider(
  protocol: Protocol,
  answer: (asked: Asked) => Answer | Promise<Answer>,
  manner: Manner = {},
) {
  const requests: Asked[] = [];
  const load = { now: 0, peak: 0 };
  const server = http.createServer(async (request, response) => {
    load.peak = Math.max(load.peak, ++load.now);
    const chunks = [];
    for await (const chunk of request) chunks.push(chunk);
    const body = JSON.parse(Buffer.concat(chunks).toString());
    const all: Asked['messages'] = body.messages ?? [];
    const messages = protocol === 'openai' ? all.filter(({ role }) => role !== 'system') : all;
    const prompt = messages[0]?.content ?? '';
    const page = /\S+\.mdx?\b/.exec(prompt)?.[0] ?? '';
    const asked = { headers: request.headers, body, system: body.system ?? all[0]?.content, messages, prompt, page };
    requests.push(asked);
    const schema = body.output_config?.format?.schema ?? body.response_format?.json_schema?.schema;
    const given = refusalOf(protocol, request, asked, schema, manner) ?? (await answer(asked));
    if (given === 'hang') return;
    load.now--;
    if ('page' in given) return void response.writeHead(200, { 'content-type': 'text/html' }).end(given.page);
    const send = (status: number, json: object, headers = {}) =>
      response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(json));
    if ('status' in given) {
      const error = { type: 'error', message: given.message ?? 'Failed', code: given.code ?? null };
      return void send(given.status, protocol === 'anthropic' ? { type: 'error', error } : { error }, given.headers);
    }
    if ('reply' in given && !new Ajv().validate(schema, given.reply))
      return void send(400, { error: { message: "The test's reply does not follow the schema" } });
    send(200, completion(protocol, given));
  });
  servers.push(server);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${protocol === 'openai' ? '/v1' : ''}`;
  return {
    url,
    requests,
    load,
    flags: ['--llm-provider', protocol, '--llm-model', MODEL, '--llm-base-url', url],
    env: { DOCS_SYNC_LLM_API_KEY: KEY },
    stop: () => new Promise((resolve) => server.close(resolve)),
  };
}

function refusalOf(protocol: Protocol, request: http.IncomingMessage, asked: Asked, schema: unknown, manner: Manner) {
  const { headers, body, messages } = asked;
  const invalid = (message: string): Answer => ({ status: 400, message });
  if (request.method !== 'POST' || request.url !== PATHS[protocol]) return { status: 404, message: 'Not found' };
  const key = protocol === 'anthropic' ? headers['x-api-key'] : headers.authorization?.replace(/^Bearer /, '');
  if (key !== KEY && !manner.keyless) return { status: 401, message: `Incorrect API key provided: ${key}` };
  if (protocol === 'anthropic' && !headers['anthropic-version']) return invalid('anthropic-version is required');
  if (headers['content-type'] !== 'application/json') return invalid('The body must be JSON');
  if (body.model !== MODEL) return { status: 404, message: `No model ${body.model}`, code: 'model_not_found' };
  const unknown = Object.keys(body).find((name) => !PARAMETERS[protocol].includes(name));
  if (unknown) return invalid(`${unknown}: Extra inputs are not permitted`);
  if (protocol === 'anthropic' && !Number.isInteger(body.max_tokens)) return invalid('max_tokens is required');
  if (manner.reasoning && 'max_tokens' in body)
    return invalid("'max_tokens' is not supported with this model. Use 'max_completion_tokens' instead.");
  if (messages.some(({ role, content }, at) => role !== (at % 2 ? 'assistant' : 'user') || content.trim() === ''))
    return invalid('Messages must alternate, and none may be empty');
  if (messages.at(-1)?.role !== 'user') return invalid('The last message must be from the user');
  return isStrict(schema) ? undefined : invalid('The schema is not supported');
}

function isStrict(schema: unknown): boolean {
  if (typeof schema !== 'object' || schema === null) return false;
  const { type, properties = {}, required = [], additionalProperties, items } = schema as Record<string, never>;
  if (UNSUPPORTED_KEYWORDS.some((keyword) => keyword in schema)) return false;
  if (type === 'array') return isStrict(items);
  if (type !== 'object') return true;
  const isComplete = Object.keys(properties).every((name) => (required as string[]).includes(name));
  return additionalProperties === false && isComplete && Object.values(properties).every(isStrict);
}

/** Every completion costs 100 tokens in and 20 out. */
function completion(protocol: Protocol, given: { reply: object } | { text: string } | { ending: string }) {
  const ending = 'ending' in given ? given.ending : 'complete';
  const partial = ending === 'cut-off' ? '{"reason": "It' : '';
  const text = 'reply' in given ? JSON.stringify(given.reply) : 'text' in given ? given.text : partial;
  if (protocol === 'anthropic') {
    const stop_reason = { refused: 'refusal', 'cut-off': 'max_tokens' }[ending] ?? 'end_turn';
    const content = [{ type: 'thinking', thinking: '{', signature: '' }, ...(text ? [{ type: 'text', text }] : [])];
    return {
      type: 'message',
      role: 'assistant',
      content,
      stop_reason,
      usage: { input_tokens: 100, output_tokens: 20 },
    };
  }
  const message =
    ending === 'refused' ? { content: null, refusal: 'I cannot help.' } : { content: text, refusal: null };
  return {
    object: 'chat.completion',
    choices: [{ index: 0, message: { role: 'assistant', ...message }, finish_reason: partial ? 'length' : 'stop' }],
    usage: { prompt_tokens: 100, completion_tokens: 20 },
  };
}

export function edits(...list: object[]): Answer {
  return { reply: { reason: 'The source changed.', outcome: 'edit', edits: list } };
}

export function replace(file: string, lines: number | [number, number], text: string) {
  const [first_line, last_line] = typeof lines === 'number' ? [lines, lines] : lines;
  return { file, action: 'replace', first_line, last_line, text };
}

export function insertAfter(file: string, line: number, text: string) {
  return { file, action: 'insert_after', first_line: line, last_line: line, text };
}

export function declines(outcome: 'needs_person' | 'no_change', reason: string): Answer {
  return { reply: { reason, outcome, edits: [] } };
}
