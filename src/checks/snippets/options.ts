import * as z from 'zod';
import { choice, closed, oneOrMany, paths, regularExpression, repositoryPath, text } from '../../config/schema.js';
import type { OptionsOf } from '../kind.js';

export const LEVELS = ['none', 'syntax', 'compile', 'test'] as const;
export type Level = (typeof LEVELS)[number];

const word = text.transform((name) => name.trim().toLowerCase());
const patterns = oneOrMany(regularExpression).default([]);

export const options = {
  level: choice(LEVELS).optional().describe("How far to go. Default: the slice's, or else `syntax`."),
  compile_command: text.optional().describe('A shell command for the `compile` level.'),
  test_command: text.optional().describe('A shell command for the `test` level.'),
  directory: repositoryPath.optional().describe('Where the command runs. Default: the root.'),
  timeout: z.number().positive().max(86_400).default(300).describe('Seconds that the command may take.'),
  languages: z.record(z.string(), oneOrMany(word)).default({}).describe('By language, the tags of its fences.'),
  plain: oneOrMany(word).default([]).describe('Tags of fences that hold no code, and are not counted.'),
  overrides: oneOrMany(closed({ path: paths, fence: oneOrMany(word), language: word }))
    .default([])
    .describe('In these pages, fences with this tag hold that language.'),
  lookalikes: z
    .record(z.string(), closed({ tagged: oneOrMany(word), code: patterns, page: patterns }))
    .default({})
    .describe("Languages that borrow another's tag, and what gives them away in the code, or in the page or its path."),
  meant_to_fail: closed({ info: patterns, code: patterns, lead_in: patterns })
    .prefault({})
    .describe('What marks a fence as wrong on purpose: in its info string, its code, or the paragraph before it.'),
};
export type Options = OptionsOf<typeof options>;
