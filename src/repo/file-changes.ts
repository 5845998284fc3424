import { groupBy, once, remember } from '../text/collections.js';
import { extensionOf, nameOf } from '../text/paths.js';
import { idOf } from './snapshot.js';
import type { Snapshot } from './snapshot.js';

/** The share of content that two files must have in common to be one file moved, as in git. */
const MOVE_SIMILARITY = 0.5;
/** A line that stands in more added files than this says nothing about where one of them came from. */
const COMMON_LINE = 50;

/** How two snapshots differ. A moved file is both removed and added. */
export class FileChanges {
  readonly added: string[] = [];
  readonly removed: string[];
  readonly modified: string[] = [];
  /** All of the above. */
  readonly touched: ReadonlySet<string>;

  constructor(
    readonly base: Snapshot,
    readonly head: Snapshot,
  ) {
    for (const path of head.paths) {
      const [before, after] = [base.entries.get(path), head.entries.get(path)];
      if (!before) this.added.push(path);
      else if (after && idOf(before, path) !== idOf(after, path)) this.modified.push(path);
    }
    this.removed = base.paths.filter((path) => !head.entries.has(path));
    this.touched = new Set([...this.added, ...this.removed, ...this.modified]);
    base.preload([...this.removed, ...this.modified]);
    head.preload([...this.added, ...this.modified]);
  }

  /** New paths by old path. */
  readonly moves = once(() => this.findMoves());

  private readonly origins = once(() => new Map([...this.moves()].map(([from, to]) => [to, from])));

  movedTo(basePath: string): string | undefined {
    return this.head.entries.has(basePath) ? undefined : this.moves().get(basePath);
  }

  movedFrom(headPath: string): string | undefined {
    return this.base.entries.has(headPath) ? undefined : this.origins().get(headPath);
  }

  private findMoves(): Map<string, string> {
    const moves = new Map<string, string>();
    if (this.added.length === 0 || this.removed.length === 0) return moves;
    const taken = new Set<string>();
    const pairs = this.candidatePairs().sort((a, b) => b.score - a.score);
    for (const { from, to } of pairs) {
      if (moves.has(from) || taken.has(to)) continue;
      moves.set(from, to);
      taken.add(to);
    }
    return moves;
  }

  private candidatePairs(): { from: string; to: string; score: number }[] {
    const addedById = groupBy(this.added, (path) => this.head.contentId(path));
    const addedByLine = new Map<string, string[]>();
    const weights = new Map<string, number>();
    for (const path of this.added) {
      const lines = distinctLines(this.head, path);
      weights.set(path, weightOf(lines));
      for (const line of lines) remember(addedByLine, line, () => []).push(path);
    }
    return this.removed.flatMap((from) => {
      const lines = distinctLines(this.base, from);
      const shared = new Map<string, number>();
      for (const line of lines) {
        const holders = addedByLine.get(line) ?? [];
        if (holders.length <= COMMON_LINE)
          for (const to of holders) shared.set(to, (shared.get(to) ?? 0) + line.length);
      }
      const weight = weightOf(lines);
      const similar = [...shared].map(([to, size]) => ({ to, score: size / Math.max(weight, weights.get(to) ?? 0) }));
      const isEmpty = this.base.text(from)?.trim() === '';
      const twins = isEmpty ? [] : (addedById.get(this.base.contentId(from)) ?? []).map((to) => ({ to, score: 2 }));
      return [...twins, ...similar]
        .filter(({ score }) => score >= MOVE_SIMILARITY)
        .map(({ to, score }) => ({ from, to, score: score + likenessOfNames(from, to) }));
    });
  }
}

function distinctLines(files: Snapshot, path: string): string[] {
  return [...new Set((files.text(path) ?? '').split('\n').map((line) => line.trim()))].filter(Boolean);
}

function weightOf(lines: readonly string[]): number {
  return lines.reduce((sum, line) => sum + line.length, 0);
}

/** Breaks ties between copies of one file. */
function likenessOfNames(from: string, to: string): number {
  const folders = new Set(from.split('/'));
  const sharedFolders = to.split('/').filter((name) => folders.has(name)).length;
  return (nameOf(from) === nameOf(to) ? 0.2 : extensionOf(from) === extensionOf(to) ? 0.05 : 0) + sharedFolders / 100;
}
