import type { Cause } from '../../findings/types.js';
import type { Change, Project } from '../../project/project.js';
import type { Snapshot } from '../../repo/snapshot.js';
import { remember } from '../../text/collections.js';
import { escapeRegExp } from '../../text/words.js';
import type { Observation, Outcome } from '../kind.js';
import type { Vocabulary } from './options.js';

/** What every part of the check works with. */
export interface Context {
  project: Project;
  change?: Change;
  vocabulary: Vocabulary;
  outcome: Outcome;
}

/** An observation in the page at hand. */
export type Found = Omit<Observation, 'file' | 'fix'> & {
  /** The text for the span, or for `replaced`. */
  replacement?: string;
  replaced?: Observation['span'];
  /** The mention is the subject of a reference entry, which outlives a note that it is deprecated. */
  isEntry?: boolean;
};

/** `undefined` stands for no finding. */
export type Verdict = 'certain' | 'likely' | undefined;

/** Past this many, a scan of all words beats one alternation. */
const FEW_NAMES = 300;
const MAX_MENTIONS = 2000;
const WORD = /[\w$]+|(?<=\s|`)--[\w-]+/g;

export function atMostLikely(verdict: Verdict): Verdict {
  return verdict && 'likely';
}

/** Bounds the work on a page that repeats a name without end. */
export function bounded<Hit>(hits: Hit[], { outcome }: Context): Hit[] {
  if (hits.length > MAX_MENTIONS) outcome.leaveUnchecked('mentions on very long pages', hits.length - MAX_MENTIONS);
  return hits.slice(0, MAX_MENTIONS);
}

export function causeAt(project: Project, files: Snapshot, file: string, line: number): Cause {
  const isHead = files === project.source || files === project.files;
  return {
    file,
    line,
    side: isHead ? 'head' : 'base',
    ...(project.hasSeparateSource && files !== project.files && { repository: 'source' }),
    text: files.lines(file).line(line).trim().slice(0, 200),
  };
}

export function wordPattern(names: Iterable<string>, flags = ''): RegExp {
  const longestFirst = [...names].sort((a, b) => b.length - a.length);
  // With the look behind after the name, the engine can skip ahead to the name's letters.
  const words = longestFirst.map(escapeRegExp).map((name) => `${name}(?<![\\w$]${name})`);
  return new RegExp(`(?:${words.join('|') || '(?!)'})(?![\\w$])`, flags);
}

/** A search for whole words in raw text. */
export function wordFinder(names: Iterable<string>): (text: string) => { name: string; start: number }[] {
  const wanted = new Set(names);
  if (wanted.size === 0) return () => [];
  const pattern = wanted.size > FEW_NAMES ? WORD : wordPattern(wanted, 'g');
  return (text) => {
    const hits = [];
    for (const { 0: name, index } of text.matchAll(pattern)) if (wanted.has(name)) hits.push({ name, start: index });
    return hits;
  };
}

/** Computes once for all the trials of a run, whose changes differ from the first only in their pages. */
export function perSourceChange<Value>(name: string, { source }: Change, compute: () => Value): Value {
  const code = [...source.touched].filter((path) => !/\.(mdx?|markdown)$/i.test(path));
  const key = code.map((path) => `${path} ${source.base.contentId(path)} ${source.head.contentId(path)}`).join();
  return remember(source.head.factsNamed<Value>(name), key, compute);
}
