// The one commit of a companion branch. It is made without touching the index or the work tree.
import fs from 'node:fs';
import path from 'node:path';
import { git, tryGit } from '../repo/git.js';
import type { Checkout } from './checkout.js';
import { scratchFolder } from './outputs.js';

const [NAME, EMAIL] = ['github-actions[bot]', '41898282+github-actions[bot]@users.noreply.github.com'];
const IDENTITY = {
  GIT_AUTHOR_NAME: NAME,
  GIT_AUTHOR_EMAIL: EMAIL,
  GIT_COMMITTER_NAME: NAME,
  GIT_COMMITTER_EMAIL: EMAIL,
};

/** An amended, rebased or cherry-picked commit keeps its message, but not both its tree and its parent. */
function sealOf(tree: string, parents: readonly string[]): string {
  return `Docs-Sync: v1 ${tree} ${parents.join(' ')}`;
}

export function commitPatch({ root }: Checkout, parent: string, patch: Buffer, message: string): string {
  const folder = scratchFolder();
  const env = { ...IDENTITY, GIT_INDEX_FILE: path.join(folder, 'index') };
  try {
    fs.writeFileSync(path.join(folder, 'patch'), patch);
    git(root, ['read-tree', '--no-sparse-checkout', parent], { env });
    git(root, ['apply', '--cached', '--whitespace=nowarn', path.join(folder, 'patch')], { env });
    const tree = git(root, ['write-tree', '--missing-ok'], { env });
    const input = `${message}\n\n${sealOf(tree, [parent])}\n`;
    return git(root, ['commit-tree', '--no-gpg-sign', '-p', parent, tree], { env, input });
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Equal for two commits of ours with the same content and parent. Undefined for a commit that a person has touched. */
export function readSeal(checkout: Checkout, commit: string): string | undefined {
  const shown = tryGit(checkout.root, ['show', '--no-patch', '--no-show-signature', '--format=%T%n%ce%n%B', commit]);
  const [tree = '', committer, ...message] = shown?.split('\n') ?? [];
  const seal = sealOf(tree, checkout.parentsOf(commit));
  return committer === EMAIL && message.includes(seal) ? seal : undefined;
}
