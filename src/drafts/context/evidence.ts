// What the source shows about a task.
import type { Cause } from '../../findings/types.js';
import { profileOf } from '../../project/roles.js';
import type { Session } from '../../run/session.js';
import { unique } from '../../text/collections.js';
import { pathMatcher } from '../../text/paths.js';
import { textOf } from '../passages.js';
import type { Task } from '../task.js';
import { hunksOf } from './diffs.js';
import type { SourceHunk } from './diffs.js';
import { wordsIn } from './excerpt.js';
import { sendableText } from './secrets.js';

export interface Quote {
  title: string;
  text: string;
  /** Whether a draft made before this text changed is out of date. */
  isDecisive: boolean;
}

export interface Evidence {
  /** The most telling first. */
  quotes: Quote[];
  /** Words that the hunks take out of the source. */
  lostWords: ReadonlySet<string>;
  changedWords: ReadonlySet<string>;
}

const MAX_HUNKS = 8;
const LINES_AROUND_CAUSE = 15;

export async function evidenceFor(session: Session, task: Task): Promise<Evidence> {
  const hunks = task.kind === 'update' ? coveredHunks(session, task) : relatedHunks(session, task);
  const quotes = hunks.map(({ file, text }) => ({ title: `A change in ${file}`, text, isDecisive: true }));
  return {
    quotes:
      quotes.length > 0 ? quotes : task.findings.flatMap(({ cause }) => (cause ? aroundCause(session, cause) : [])),
    lostWords: new Set(hunks.flatMap(({ lostWords }) => lostWords)),
    changedWords: new Set(hunks.flatMap(({ changedWords }) => changedWords)),
  };
}

function coveredHunks({ head, change }: Session, { page }: Task): SourceHunk[] {
  if (!change) return [];
  const isCovered = pathMatcher(profileOf(head, page).covers.map((cover) => cover.replace(/#.*/, '')));
  return [...change.source.touched].filter(isCovered).flatMap((file) => hunksOf(change.source, file));
}

function relatedHunks({ head, change }: Session, task: Task): SourceHunk[] {
  if (!change) return [];
  const names = new Set(task.findings.flatMap(({ subject }) => wordsIn(subject).slice(-1)));
  const passage = new Set(task.editable.flatMap((range) => wordsIn(textOf(head.files.lines(task.page), range))));
  return unique(task.findings.flatMap(({ cause }) => cause?.file ?? []))
    .flatMap((file) => hunksOf(change.source, file))
    .filter(({ changedWords }) => changedWords.some((word) => names.has(word) || passage.has(word)))
    .slice(0, MAX_HUNKS);
}

function aroundCause({ head, change }: Session, { file, line, side, repository }: Cause): Quote[] {
  const project = side === 'base' ? change?.base : head;
  const files = repository === 'source' ? project?.source : project?.files;
  if (!files || sendableText(files, file) === undefined) return [];
  const range = { first: Math.max(1, line - LINES_AROUND_CAUSE), last: line + LINES_AROUND_CAUSE };
  const title = `From ${file}${side === 'base' ? ', before the change' : ''}`;
  return [{ title, text: textOf(files.lines(file), range), isDecisive: true }];
}
