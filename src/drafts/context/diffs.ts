// The hunks of the change that bear on a task.
import { structuredPatch } from 'diff';
import type { FileChanges } from '../../repo/file-changes.js';
import { remember } from '../../text/collections.js';
import { wordsIn } from './excerpt.js';
import { sendableText } from './secrets.js';

export interface SourceHunk {
  file: string;
  /** With `-` and `+` signs, and without line numbers, so that it reads the same after lines above it move. */
  text: string;
  /** Words on its removed lines that its added lines lack. */
  lostWords: string[];
  /** Words on its removed or added lines. */
  changedWords: string[];
}

const MAX_CHANGED_LINES = 3000;

const known = new WeakMap<FileChanges, Map<string, SourceHunk[]>>();

/** None when either side of the file may not be sent. */
export function hunksOf(changes: FileChanges, file: string): SourceHunk[] {
  return remember(
    remember(known, changes, () => new Map()),
    file,
    () => {
      const [from, to] = [changes.movedFrom(file) ?? file, changes.movedTo(file) ?? file];
      const before = changes.base.isFile(from) ? sendableText(changes.base, from) : '';
      const after = changes.head.isFile(to) ? sendableText(changes.head, to) : '';
      if (before === undefined || after === undefined) return [];
      const patch = structuredPatch('', '', before, after, '', '', { context: 3, maxEditLength: MAX_CHANGED_LINES });
      return (patch?.hunks ?? []).map(({ lines }) => describe(to, lines));
    },
  );
}

function describe(file: string, rows: readonly string[]): SourceHunk {
  const wordsOn = (sign: string): Set<string> => new Set(rows.filter((row) => row.startsWith(sign)).flatMap(wordsIn));
  const [removed, added] = [wordsOn('-'), wordsOn('+')];
  return {
    file,
    text: rows.filter((row) => !row.startsWith('\\')).join('\n'),
    lostWords: [...removed].filter((word) => !added.has(word)),
    changedWords: [...new Set([...removed, ...added])],
  };
}
