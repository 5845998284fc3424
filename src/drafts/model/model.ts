// The one interface that both providers stand behind.

export interface Message {
  role: 'user' | 'assistant';
  content: string;
}

export interface Prompt {
  system: string;
  messages: Message[];
  /** The JSON schema of the reply. */
  schema: Record<string, unknown>;
}

export interface Completion {
  text: string;
  ending: 'complete' | 'refused' | 'cut-off';
  /** Undefined when the server does not count them. */
  inputTokens?: number;
  outputTokens?: number;
}

export interface Model {
  /** Makes one request. It rejects with the SDK's error, which has `status` and `headers` once the server answered. */
  complete(prompt: Prompt, signal: AbortSignal): Promise<Completion>;
}

/** The request was worded for another kind of server, and the next one will be worded for this one. */
export class RewordedError extends Error {}

/** On the high side for prose and about right for code, so that a budget holds without a tokenizer. */
export function estimateTokens(text: string): number {
  return Math.ceil(Buffer.byteLength(text) / 3);
}
