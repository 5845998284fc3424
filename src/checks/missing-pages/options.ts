import * as z from 'zod';
import { choice, closed, oneOrMany, paths, regularExpression, text } from '../../config/schema.js';
import type { OptionsOf } from '../kind.js';

const share = z.number().min(0).max(1);

const generator = closed({
  language: choice(['typescript', 'python', 'go', 'rust', 'java', 'solidity', 'move']),
  files: paths.describe('Where it is set up.'),
  pattern: regularExpression.optional().describe('What one of those files must hold.'),
});

export const options = {
  ignore: oneOrMany(text).default([]).describe('Names or qualified names that need no entry. `*` stands for anything.'),
  complete_share: share.describe("How many of an item's siblings must have entries, from 0 to 1, for it to need one."),
  stated_share: share.describe('The same on pages with a stated `api` role. Below `complete_share` it gives warnings.'),
  min_siblings: z.int().min(1).describe('How many entries make a reference of a page whose role is not stated.'),
  history_pages: paths.describe('Pages that tell of other versions. What they list is no entry.'),
  generated_pages: oneOrMany(regularExpression).describe('What marks a page as written by a tool.'),
  generators: z.array(generator).describe('Tools that render the whole API, so that it needs no written entry.'),
};
export type Options = OptionsOf<typeof options>;
