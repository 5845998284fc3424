import ignore from 'ignore';
import { remember } from '../text/collections.js';
import { parentOf, relativePath } from '../text/paths.js';
import type { Snapshot } from './snapshot.js';

/** Matches paths against rules in the format of `.gitignore`. */
export function gitignoreMatcher(rules: string): (path: string) => boolean {
  const compiled = ignore({ ignorecase: false, allowRelativePaths: true }).add(rules);
  return (path) => path !== '' && compiled.ignores(path);
}

const answers = new WeakMap<Snapshot, Map<string, boolean>>();

/** Whether a `.gitignore` names a file or folder at this path. Such a file may be made by a build. */
export function isIgnored(files: Snapshot, path: string): boolean {
  const known = remember(answers, files, () => new Map());
  return remember(known, path, () => {
    for (let folder = path; folder !== '';) {
      folder = parentOf(folder);
      const matches = files.derive('gitignore', `${folder && `${folder}/`}.gitignore`, gitignoreMatcher);
      const inside = relativePath(folder, path);
      if (matches?.(inside) || matches?.(`${inside}/`)) return true;
    }
    return false;
  });
}
