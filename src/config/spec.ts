import * as z from 'zod';
import { SEVERITIES } from '../findings/severity.js';
import { choice, closed, orJust, paths, text, yesOrNo } from './schema.js';

const rule = closed({
  severity: choice([...SEVERITIES, 'off'])
    .optional()
    .describe("Default: the check's."),
  message: text.optional().describe('`{name}` is a slot. `{? words {name}}` is left out when the slot is empty.'),
  advice: text.optional().describe('What to do about it.'),
});
export type Rule = z.output<typeof rule>;

const files = z.record(z.string(), z.string());

const example = closed({
  files: files.describe('A small repository, by path.'),
  before: files.optional().describe('The files that differ at the base. An empty one did not exist there.'),
});
export type Example = z.output<typeof example>;

/** The keys of every spec. Its kind adds more. */
export const specShape = {
  version: z.literal(1, 'this release reads version 1 only; update docs-sync').optional(),
  id: z.string().regex(/^[a-z][a-z\d-]*$/, 'must be lower-case letters, digits and dashes'),
  extends: z.string().describe('A kind, or a built-in check to start from.'),
  description: text.default(''),
  enabled: yesOrNo.default(true),
  severity: choice(SEVERITIES).default('error'),
  include: paths.optional().describe('Default: every page.'),
  exclude: paths.default([]),
  message: text.optional().describe('For every rule that has no message of its own.'),
  advice: text.optional(),
  rules: z.record(z.string(), orJust('severity', rule)).default({}),
  examples: closed({ pass: example.optional(), fail: example.optional() }).default({}),
};

export type Spec = z.output<z.ZodObject<typeof specShape>>;

/** Fills a message. A value is never read as a template itself. */
export function fillTemplate(template: string, values: Record<string, string | number | undefined>): string {
  const valueOf = (name: string): string => String(Object.hasOwn(values, name) ? (values[name] ?? '') : '');
  const withoutEmptyParts = template.replace(/\{\?((?:[^{}]|\{\w+\})*)\}/g, (_, part: string) =>
    [...part.matchAll(/\{(\w+)\}/g)].every(([, name = '']) => valueOf(name) !== '') ? part : '',
  );
  return withoutEmptyParts
    .replace(/\{(\w+)\}/g, (slot, name: string) => (Object.hasOwn(values, name) ? valueOf(name) : slot))
    .trim();
}
