// Building blocks for the schemas of configs and specs. They accept what people type, and refuse the rest by name.
import * as z from 'zod';
import { InputError, messageOf } from '../findings/errors.js';
import type { Lines } from '../text/lines.js';
import { toPlain, valueAt } from '../text/located.js';
import type { Located } from '../text/located.js';
import { tidyPath } from '../text/paths.js';
import { suggest } from '../text/words.js';

/** A map that refuses unknown keys, offering the nearest valid one. */
export function closed<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== 'unrecognized_keys') return undefined;
      const [key = ''] = issue.keys;
      return `unknown key "${key}". ${suggest(key, Object.keys(shape))}`;
    },
  });
}

/** One of the words, in any letter case. */
export function choice<const Word extends string>(words: readonly Word[]): z.ZodType<Word> {
  const exact = z.enum(words, { error: ({ input }) => `unknown value "${input}". ${suggest(String(input), words)}` });
  return z.preprocess((value) => (typeof value === 'string' ? value.trim().toLowerCase() : value), exact);
}

const YES_OR_NO: Record<string, boolean> = { true: true, yes: true, on: true, false: false, no: false, off: false };

export const yesOrNo: z.ZodType<boolean> = z.preprocess(
  (value) => (typeof value === 'string' ? (YES_OR_NO[value.trim().toLowerCase()] ?? value) : value),
  z.boolean(),
);

/** For each schema that has a shorter way to be written, the schema of that way. Editors are told of both. */
export const shortForms = new WeakMap<object, z.ZodType>();

/** A list, which may be written as its only item. */
export function oneOrMany<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  const list = z.array(item);
  shortForms.set(list, item);
  return z.preprocess((value) => (Array.isArray(value) ? value : [value]), list);
}

/** A map, which may be written as the text of one of its keys. */
export function orJust<Map extends z.ZodObject>(key: string & keyof Map['shape'], map: Map): z.ZodType<z.output<Map>> {
  shortForms.set(map, map.shape[key] as z.ZodType);
  return z.preprocess((value) => (typeof value === 'string' ? { [key]: value } : value), map);
}

/** Text, which YAML may have read as a number. */
export const text: z.ZodType<string> = z.preprocess(
  (value) => (typeof value === 'number' ? String(value) : value),
  z.string(),
);

/** A path or a glob inside the repository. */
export const repositoryPath: z.ZodType<string> = text
  .transform(tidyPath)
  .refine((path) => !/(^|\/)\.\.(\/|$)|^[a-z]:\//i.test(path), 'must be a path inside the repository');

export const paths: z.ZodType<string[]> = oneOrMany(repositoryPath);

export const regularExpression: z.ZodType<string> = text.superRefine((source, context) => {
  try {
    new RegExp(source);
  } catch (error) {
    context.addIssue({ code: 'custom', message: messageOf(error) });
  }
});

/** Part of a config or spec file. */
export interface Written {
  data: Located | undefined;
  lines: Lines;
}

const TYPE_NAMES: Record<string, string> = {
  object: 'a map of keys',
  record: 'a map of keys',
  array: 'a list',
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
};

/** `sources` are the places that `value` was merged from; the error names the last one that holds the fault. */
export function validate<Value>(schema: z.ZodType<Value>, value: unknown, sources: readonly Written[]): Value {
  const result = schema.safeParse(value, {
    jitless: true,
    error: (issue) => {
      if (issue.code !== 'invalid_type') return undefined;
      return issue.input === undefined ? 'is required' : `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
    },
  });
  if (result.success) return result.data;
  // A misspelt key also shows as a missing one; the misspelling is the cause.
  const issue = result.error.issues.find(({ code }) => code === 'unrecognized_keys') ?? result.error.issues[0];
  const path = issue?.path ?? [];
  const keys = issue?.code === 'unrecognized_keys' ? [...path, ...issue.keys.slice(0, 1)] : path;
  throw faultAt(sources, keys, `${path.length > 0 ? `${path.join('.')}: ` : ''}${issue?.message}`);
}

/** An error at the deepest of `keys` that the sources hold. */
export function faultAt(sources: readonly Written[], keys: readonly PropertyKey[], cause: string): InputError {
  for (let depth = keys.length; depth >= 0; depth--) {
    for (const { data, lines } of sources.toReversed()) {
      const node = valueAt(data, ...keys.slice(0, depth));
      if (!node) continue;
      const parent = depth > 0 ? valueAt(data, ...keys.slice(0, depth - 1)) : undefined;
      const key = parent?.type === 'map' ? parent.entries.find((entry) => entry.value === node)?.keySpan : undefined;
      return new InputError(cause, { file: node.file, line: lines.positionOf((key ?? node.span).start).line });
    }
  }
  return new InputError(cause);
}

/** A key with no value counts as absent. */
export function plainValue(data: Located | undefined): unknown {
  if (data?.type === 'list') return data.items.map(plainValue);
  if (data?.type !== 'map') return toPlain(data) ?? undefined;
  const entries = data.entries.map(({ key, value }) => [key, plainValue(value)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
