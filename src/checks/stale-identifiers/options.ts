import { oneOrMany, paths, regularExpression, text } from '../../config/schema.js';
import { remember } from '../../text/collections.js';
import { pathMatcher } from '../../text/paths.js';
import type { OptionsOf } from '../kind.js';

const patterns = oneOrMany(regularExpression).default([]);
const words = oneOrMany(text).default([]);

export const options = {
  history_paths: paths.default([]).describe('Pages about the past, which may name anything. Case is ignored.'),
  history_headings: patterns.describe('Headings and titles of sections about the past.'),
  history_cues: patterns.describe('Words near a name that say it is no longer current.'),
  history_labels: patterns.describe('Labels of an old example: a fence title, a comment, a tab or a table header.'),
  deprecation_cues: patterns.describe('Words near a name that say it is on its way out.'),
  change_cues: patterns.describe('Weaker cues, which count in a sentence that the removing change itself adds.'),
  contributor_paths: paths
    .default([])
    .describe('Pages about this repository itself, whose paths and scripts are ours.'),
  invention_cues: patterns.describe('Words near a path that say the reader, or a build, makes the file.'),
  standard_names: words.describe('Names that a language or its standard library has too.'),
  everyday_names: words.describe('Names of files, folders, flags and scripts that any project may have.'),
  placeholder_words: words.describe('Words that make a name or path an illustration, as in `your-plugin`.'),
  other_programs: words.describe('Programs whose flags are not ours.'),
  runners: words.describe('Words that may stand before our program in a command.'),
};
export type Options = OptionsOf<typeof options>;

/** The spec's data, compiled. */
export interface Vocabulary {
  isHistoryPath(path: string): boolean;
  isContributorPath(path: string): boolean;
  historyHeading: RegExp;
  historyCue: RegExp;
  historyLabel: RegExp;
  deprecationCue: RegExp;
  changeCue: RegExp;
  inventionCue: RegExp;
  standardNames: ReadonlySet<string>;
  everydayNames: ReadonlySet<string>;
  placeholderWords: ReadonlySet<string>;
  otherPrograms: ReadonlySet<string>;
  runners: ReadonlySet<string>;
}

const compiled = new WeakMap<Options, Vocabulary>();

export function vocabularyOf(settings: Options): Vocabulary {
  const anyOf = (sources: string[]): RegExp =>
    new RegExp(sources.map((each) => `(?:${each})`).join('|') || '(?!)', 'i');
  const setOf = (rows: string[]): Set<string> => new Set(rows.flatMap((row) => row.trim().split(/\s+/)));
  return remember(compiled, settings, () => ({
    isHistoryPath: pathMatcher(settings.history_paths, { ignoreCase: true }),
    isContributorPath: pathMatcher(settings.contributor_paths, { ignoreCase: true }),
    historyHeading: anyOf(settings.history_headings),
    historyCue: anyOf(settings.history_cues),
    historyLabel: anyOf(settings.history_labels),
    deprecationCue: anyOf(settings.deprecation_cues),
    changeCue: anyOf(settings.change_cues),
    inventionCue: anyOf(settings.invention_cues),
    standardNames: setOf(settings.standard_names),
    everydayNames: setOf(settings.everyday_names),
    placeholderWords: setOf(settings.placeholder_words),
    otherPrograms: setOf(settings.other_programs),
    runners: setOf(settings.runners),
  }));
}
