import * as z from 'zod';
import { unifyLineEnds } from '../text/lines.js';
import { Rejection } from './task.js';

const edit = z.object({
  file: z.string(),
  action: z.enum(['replace', 'insert_after']),
  first_line: z.number(),
  last_line: z.number(),
  text: z.string(),
});

// No bounds or optional keys: each provider's structured output refuses some of them.
const reply = z.object({
  reason: z.string(),
  outcome: z.enum(['edit', 'no_change', 'needs_person']),
  edits: z.array(edit),
});
export type Reply = z.output<typeof reply>;

const { $schema: _, ...schema } = z.toJSONSchema(reply);
export const REPLY_SCHEMA: Record<string, unknown> = schema;

const MAX_REPLY_LENGTH = 200_000;

/** Undefined for nonsense. A server that ignores the schema lets the model put reasoning or a fence around the JSON. */
export function parseReply(text: string): Reply | undefined {
  if (text.length > MAX_REPLY_LENGTH) return undefined;
  const answer = text.trimStart().startsWith('<think>') ? text.slice(text.indexOf('</think>') + 1) : text;
  try {
    return reply.parse(JSON.parse(answer.slice(answer.indexOf('{'), answer.lastIndexOf('}') + 1)));
  } catch {
    return undefined;
  }
}

/** The page's text after the reply's edits. Whether they were allowed is judged on the result. */
export function applyReply({ edits }: Reply, page: string, before: string): string {
  const lines = before === '' ? [] : before.replace(/\n$/, '').split('\n');
  const splices = edits
    .map(({ file, action, first_line: first, last_line: last, text }) => {
      if (file !== page) throw new Rejection(`it edits ${file}, and only ${page} may be edited`);
      const added = text === '' ? [] : unifyLineEnds(text).replace(/\n$/, '').split('\n');
      if (lines.length === 0) return { from: 0, to: 0, added };
      const [from, to] = action === 'replace' ? [first - 1, last] : [first, first];
      const isReal = Number.isInteger(from) && Number.isInteger(to) && from >= 0 && to <= lines.length;
      if (!isReal || (action === 'replace' && to <= from))
        throw new Rejection(`it names lines ${first} to ${last}, and the page has lines 1 to ${lines.length}`);
      return { from, to, added };
    })
    .sort((a, b) => a.from - b.from || a.to - b.to);

  const parts: string[][] = [];
  let copiedTo = 0;
  for (const { from, to, added } of splices) {
    if (from < copiedTo) throw new Rejection(`two of its edits overlap at line ${from + 1}`);
    parts.push(lines.slice(copiedTo, from), added);
    copiedTo = to;
  }
  const result = [...parts.flat(), ...lines.slice(copiedTo)];
  return result.join('\n') + (result.length > 0 && (before === '' || before.endsWith('\n')) ? '\n' : '');
}
