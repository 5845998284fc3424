import type { FileChanges } from '../repo/file-changes.js';
import { isShallow, tryGit } from '../repo/git.js';

export interface Commit {
  subject: string;
  /** YYYY-MM-DD. */
  date: string;
  /** What a `BREAKING CHANGE:` footer says. */
  breakingNote?: string;
}

/** The commits of a range, oldest first and without merges. `isComplete` is false when the clone may lack some. */
export function commitsOf({ base, head }: FileChanges): { commits: Commit[]; isComplete: boolean } {
  if (!base.origin?.commit || !head.origin) return { commits: [], isComplete: true };
  const { root, commit = 'HEAD' } = head.origin;
  const range = `${base.origin.commit}..${commit}`;
  const log = tryGit(root, [
    'log',
    '-z',
    '--reverse',
    '--no-merges',
    '--no-show-signature',
    '--format=%cs%n%s%n%b',
    range,
    '--',
  ]);
  const commits = (log ?? '')
    .split('\0')
    .filter(Boolean)
    .map((entry): Commit => {
      const [date = '', subject = '', ...body] = entry.split('\n');
      return { date, subject, breakingNote: /^BREAKING[ -]CHANGE: *(.+)/m.exec(body.join('\n'))?.[1] };
    });
  const isJoined = (): boolean => tryGit(root, ['merge-base', base.origin?.commit ?? '', commit]) !== undefined;
  return { commits, isComplete: log !== undefined && (!isShallow(root) || isJoined()) };
}
