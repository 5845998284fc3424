// The update matrix: which docs each class of change calls for.
import * as z from 'zod';
import { choice, closed, oneOrMany, text } from './schema.js';

export const AREAS = [
  'reference',
  'guides',
  'tutorials',
  'explanations',
  'examples',
  'nav',
  'release-notes',
  'security-warning',
] as const;
export type Area = (typeof AREAS)[number];

const DUTIES = ['update', 'reread', 'none'] as const;
export type Duty = (typeof DUTIES)[number];

/** One letter for each of `AREAS`: Y must be updated, r should be reread, and a dot is left alone. */
const DEFAULT_MATRIX = {
  'new-module': 'Yr..YYYr',
  'new-function': 'Yr..r.Yr',
  'changed-signature': 'YYrrY.Yr',
  'changed-behaviour': 'YYrrr.Yr',
  'changed-errors': 'Yrr.r.rr',
  'changed-event': 'Yrr.r.Yr',
  'changed-type': 'Yrr.r.rr',
  'changed-abilities': 'YYrYr.YY',
  breaking: 'YYrrYrYr',
  'security-sensitive': 'YrrYr.YY',
  deprecated: 'Yrrrr.Yr',
  removed: 'YYrrYYYr',
  'doc-comment-only': 'r.......',
  'example-only': '.rr.Y...',
  'internal-only': '........',
} as const;
export type ChangeClass = keyof typeof DEFAULT_MATRIX;

const SECURITY_TOPICS =
  'auth authenticate authorize permission ownership password secret credential crypto encrypt decrypt sanitize csrf tls ssl';

function rowSchema(letters: string): z.ZodType<Record<Area, Duty>> {
  const cells = AREAS.map((area, index) => {
    const duty = letters[index] === 'Y' ? 'update' : letters[index] === 'r' ? 'reread' : 'none';
    return [area, choice(DUTIES).default(duty)];
  });
  return closed(Object.fromEntries(cells) as Record<Area, z.ZodDefault<z.ZodType<Duty>>>).prefault({});
}

const rows = Object.entries(DEFAULT_MATRIX).map(([name, letters]) => [name, rowSchema(letters)]);

export const planSchema = closed({
  matrix: closed(Object.fromEntries(rows) as Record<ChangeClass, z.ZodPrefault<z.ZodType<Record<Area, Duty>>>>)
    .prefault({})
    .describe('By class of change, then by area of the docs: update, reread or none.'),
  security_topics: oneOrMany(text)
    .default(SECURITY_TOPICS.split(' '))
    .describe('Words in a name or a path that make a change security-sensitive.'),
}).prefault({});
export type PlanSettings = z.output<typeof planSchema>;
