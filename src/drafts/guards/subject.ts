import type { PageFacts } from '../../pages/facts.js';
import type { Project } from '../../project/project.js';
import type { Lines } from '../../text/lines.js';
import type { Hunk } from '../hunks.js';
import type { Task } from '../task.js';

export interface PageVersion {
  project: Project;
  lines: Lines;
  /** Undefined before a new page is written. */
  facts?: PageFacts;
}

/** A draft as the guards see it. Each guard throws a Rejection, whose message completes "The draft was rejected:". */
export interface Subject {
  task: Task;
  hunks: readonly Hunk[];
  before: PageVersion;
  after: PageVersion;
  /** The page to imitate, or the page of the entry to imitate. */
  sample?: PageVersion;
  /** Words that the change took out of the source. */
  lostWords: ReadonlySet<string>;
}

export function textOn(side: 'added' | 'removed', hunks: readonly Hunk[]): string {
  return hunks.flatMap((hunk) => hunk[side]).join('\n');
}

/** Those of `after` that `before` lacks, counting repeats. */
export function surplus(after: readonly string[], before: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const item of before) counts.set(item, (counts.get(item) ?? 0) + 1);
  return after.filter((item) => {
    const count = counts.get(item) ?? 0;
    counts.set(item, count - 1);
    return count <= 0;
  });
}
