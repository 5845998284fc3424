import { tryGit } from './git.js';
import type { Snapshot } from './snapshot.js';

/** The lines that commits up to the snapshot took out of these files, as far back as the clone goes. */
export function removedLines({ origin }: Snapshot, paths: readonly string[]): string[] {
  if (!origin || paths.length === 0) return [];
  const flags = ['--format=', '--patch', '--unified=0', '--no-color', '--no-ext-diff', '--no-textconv'];
  const log = tryGit(origin.root, ['log', ...flags, '--no-show-signature', origin.commit ?? 'HEAD', '--', ...paths]);
  return (log ?? '').split('\n').flatMap((line) => (/^-(?!--)/.test(line) ? [line.slice(1)] : []));
}
