import Anthropic from '@anthropic-ai/sdk';
import * as z from 'zod';
import type { DraftSettings } from '../settings.js';
import type { Completion, Model } from './model.js';
import { clientOptions } from './transport.js';

const tokens = z.number().nonnegative().optional().catch(undefined);

const answer = z.object({
  content: z.array(z.object({ type: z.string(), text: z.string().optional() })),
  stop_reason: z.string().nullish(),
  usage: z.object({ input_tokens: tokens, output_tokens: tokens }).nullish(),
});

const ENDINGS = new Map<unknown, Completion['ending']>([
  ['refusal', 'refused'],
  ['max_tokens', 'cut-off'],
  ['model_context_window_exceeded', 'cut-off'],
]);

export function connect(settings: DraftSettings): Model {
  const client = new Anthropic({
    ...clientOptions(settings, (key) => ['x-api-key', key]),
    // The SDK adds `/v1` itself, while OpenAI's expects it in the URL. People mix the two up.
    baseURL: settings.baseUrl.replace(/\/v1$/, ''),
    openTelemetry: false,
  });
  return {
    async complete({ system, messages, schema }, signal) {
      const { content, stop_reason, usage } = answer.parse(
        await client.messages.create(
          {
            model: settings.model,
            max_tokens: settings.replyTokens,
            system,
            messages,
            output_config: { format: { type: 'json_schema', schema } },
          },
          { signal },
        ),
      );
      return {
        text: content.map(({ type, text = '' }) => (type === 'text' ? text : '')).join(''),
        ending: ENDINGS.get(stop_reason) ?? 'complete',
        inputTokens: usage?.input_tokens,
        outputTokens: usage?.output_tokens,
      };
    },
  };
}
