import { remember } from '../text/collections.js';
import { isPartialClone, tryGit } from './git.js';
import { Repository } from './repository.js';
import type { Snapshot } from './snapshot.js';

/** The oldest commit that is sampled is this many behind. */
const FURTHEST = 4096;
const NEAREST_IN_LONG_HISTORY = 32;

const samples = new WeakMap<object, (() => Snapshot)[]>();

/**
 * Earlier states of the files, newest first: 1, 2, 4, 8… commits back, and the first commit. Each is listed on first
 * use. There are none without git, or in a partial clone, where reading one would fetch.
 */
export function earlierSnapshots(files: Snapshot): readonly (() => Snapshot)[] {
  const { origin } = files;
  if (!origin) return [];
  // The store of facts is one object for the whole run, whatever edits are being tried.
  return remember(samples, files.factsNamed(`past of ${origin.commit}`), () => {
    if (isPartialClone(origin.root)) return [];
    const listing = tryGit(origin.root, [
      'rev-list',
      '--first-parent',
      `-${FURTHEST + 1}`,
      origin.commit ?? 'HEAD',
      '--',
    ]);
    const commits = listing ? listing.split('\n') : [];
    const repository = commits.length > 0 ? Repository.open(origin.root) : undefined;
    // In a long history, the last few commits show nothing that an earlier one does not.
    const nearest = commits.length > 2 * NEAREST_IN_LONG_HISTORY ? NEAREST_IN_LONG_HISTORY : 0;
    const snapshots = new Map<string, Snapshot>();
    return commits
      .filter((_, back) => ((back & (back - 1)) === 0 && back >= nearest) || back === commits.length - 1)
      .flatMap((commit) => (repository ? () => remember(snapshots, commit, () => repository.commit(commit)) : []));
  });
}
