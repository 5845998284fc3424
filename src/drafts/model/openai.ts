import OpenAI from 'openai';
import * as z from 'zod';
import type { DraftSettings } from '../settings.js';
import { RewordedError } from './model.js';
import type { Completion, Model } from './model.js';
import { clientOptions } from './transport.js';

const tokens = z.number().nonnegative().optional().catch(undefined);

const choice = z.object({
  message: z.object({ content: z.string().nullish(), refusal: z.string().nullish() }).optional(),
  finish_reason: z.string().nullish(),
});

const answer = z.object({
  choices: z.tuple([choice], z.unknown()),
  usage: z.object({ prompt_tokens: tokens, completion_tokens: tokens }).nullish(),
});

export function connect(settings: DraftSettings): Model {
  const client = new OpenAI(clientOptions(settings, (key) => ['authorization', `Bearer ${key}`]));
  // OpenAI's newer models refuse the old name and say so. Ollama ignores the new one in silence.
  let limitName = settings.isUsualUrl ? 'max_completion_tokens' : 'max_tokens';
  return {
    async complete({ system, messages, schema }, signal) {
      const sentName = limitName;
      try {
        const reply = await client.chat.completions.create(
          {
            model: settings.model,
            [sentName]: settings.replyTokens,
            messages: [{ role: 'system', content: system }, ...messages],
            response_format: { type: 'json_schema', json_schema: { name: 'draft', strict: true, schema } },
          },
          { signal },
        );
        return completionOf(answer.parse(reply));
      } catch (error) {
        if (!(error instanceof OpenAI.BadRequestError)) throw error;
        // Azure filters a prompt with a 400.
        if (error.code === 'content_filter') return { text: '', ending: 'refused', inputTokens: 0, outputTokens: 0 };
        if (sentName !== 'max_tokens' || !error.message.includes('max_completion_tokens')) throw error;
        limitName = 'max_completion_tokens';
        throw new RewordedError(error.message);
      }
    },
  };
}

function completionOf({ choices: [{ message, finish_reason }], usage }: z.output<typeof answer>): Completion {
  const isRefused = Boolean(message?.refusal) || finish_reason === 'content_filter';
  return {
    text: message?.content ?? '',
    ending: isRefused ? 'refused' : finish_reason === 'length' ? 'cut-off' : 'complete',
    inputTokens: usage?.prompt_tokens,
    outputTokens: usage?.completion_tokens,
  };
}
