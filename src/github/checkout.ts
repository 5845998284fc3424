// A clone as actions/checkout leaves it: shallow, and perhaps without credentials.
import * as core from '@actions/core';
import { InputError } from '../findings/errors.js';
import { findCommit, isShallow, runGit, tryGit } from '../repo/git.js';
import type { GitResult } from '../repo/git.js';
import { commitId } from './event.js';

export interface Credentials {
  serverUrl: string;
  token?: string;
}

/** Steps in the search for a commit. `--depth` would not do, as it also shortens a history. */
const DEEPER = ['--deepen=50', '--deepen=1000', '--unshallow'] as const;
const NO_HOOKS = ['-c', 'core.hooksPath=/dev/null'];

export class Checkout {
  /** What git said when it last failed to reach the remote. */
  lastFailure = '';
  readonly head: string | undefined;

  constructor(
    readonly root: string,
    private readonly credentials: Credentials,
  ) {
    this.head = findCommit(root, 'HEAD');
  }

  /** `owner/name`, if it was cloned from this GitHub. */
  get project(): string | undefined {
    const url = tryGit(this.root, ['config', 'remote.origin.url']) ?? '';
    const { serverUrl } = this.credentials;
    const prefix = [`${serverUrl}/`, `git@${new URL(serverUrl).hostname}:`].find((each) => url.startsWith(each));
    return prefix && /^[\w.-]+\/[\w.-]+$/.exec(url.slice(prefix.length).replace(/\.git$/, ''))?.[0];
  }

  get branch(): string | undefined {
    return tryGit(this.root, ['symbolic-ref', '--quiet', 'HEAD'])?.replace(/^refs\/heads\//, '');
  }

  /** Read from the object, since git shows a commit at the edge of a shallow clone without parents. */
  parentsOf(commit: string): string[] {
    const [headers = ''] = (tryGit(this.root, ['cat-file', 'commit', commit]) ?? '').split('\n\n');
    return [...headers.matchAll(/^parent (\w+)$/gm)].map(([, id = '']) => id);
  }

  contains(commit: string): boolean {
    return runGit(this.root, ['merge-base', '--is-ancestor', commit, 'HEAD']).ok;
  }

  /** False when the commit is missing and cannot be fetched. */
  obtain(commit: string): boolean {
    return findCommit(this.root, commit) !== undefined || this.fetch(commit);
  }

  /** Fetches a tag, branch or commit that the clone lacks, with any `~N`. Returns a name that git can resolve. */
  obtainRef(ref: string): string | undefined {
    if (findCommit(this.root, ref)) return ref;
    const [, name = '', steps = ''] = /^([^~^]*)(.*)$/s.exec(ref) ?? [];
    const local = findCommit(this.root, name) ? name : this.fetchName(name);
    if (local === undefined) return undefined;
    const isThere = (): boolean => findCommit(this.root, local + steps) !== undefined;
    return this.deepenUntil([local], isThere) ? local + steps : undefined;
  }

  /** With HEAD. Fetches as much history as it takes to be sure. */
  mergeBase(ref: string): string | undefined {
    const find = (): string | undefined => tryGit(this.root, ['merge-base', '--end-of-options', ref, 'HEAD']);
    const isCertain = (): boolean => {
      const base = find();
      // Where history is cut off above a common commit, the cut may hide a later one.
      const cuts =
        base && tryGit(this.root, ['rev-list', '--max-parents=0', `^${base}`, 'HEAD', '--end-of-options', ref, '--']);
      return cuts !== undefined && cuts.split('\n').every((cut) => cut === '' || this.parentsOf(cut).length === 0);
    };
    return this.deepenUntil([ref, 'HEAD'], isCertain) ? find() : undefined;
  }

  /** Fetches the last few commits below HEAD. */
  deepen(): void {
    if (this.head && isShallow(this.root)) this.fetch(this.head, DEEPER[0]);
  }

  /** The commit that a branch is at on the remote now, fetched. Undefined when there is no such branch. */
  remoteTip(branch: string): string | undefined {
    const ref = `refs/heads/${branch}`;
    const { ok, stdout } = this.remote(['ls-remote', 'origin', ref]);
    const rows = stdout.toString().split('\n');
    const tip = rows.find((row) => row.endsWith(`\t${ref}`))?.split('\t')[0];
    if (!ok || (tip && !this.obtain(tip))) throw new InputError(`git cannot fetch ${branch}: ${this.lastFailure}`);
    return tip;
  }

  /** Moves a branch to `commit`, or deletes it, only if it is still at `expected`. */
  push(branch: string, commit: string | undefined, expected: string | undefined): void {
    const ref = `refs/heads/${branch}`;
    const lease = `--force-with-lease=${ref}:${expected ?? ''}`;
    const args = ['push', '--no-follow-tags', '--no-recurse-submodules', lease, 'origin', `${commit ?? ''}:${ref}`];
    if (!this.remote(args, { prefersToken: true }).ok) {
      throw new InputError(`git cannot push ${branch}, which needs \`contents: write\`: ${this.lastFailure}`);
    }
  }

  private deepenUntil(refs: string[], isEnough: () => boolean): boolean {
    const commits = refs.flatMap((ref) => findCommit(this.root, ref) ?? []);
    for (const depth of DEEPER) {
      if (isEnough()) return true;
      if (!isShallow(this.root)) return false;
      // One by one, since a commit that an earlier step made is not on the remote.
      if (commits.filter((commit) => this.fetch(commit, depth)).length === 0) return false;
    }
    return isEnough();
  }

  private fetchName(name: string): string | undefined {
    if (commitId.safeParse(name).success) return this.obtain(name) ? name : undefined;
    const short = name.replace(/^(refs\/(heads|tags|remotes\/origin)|origin)\//, '');
    if (!runGit(this.root, ['check-ref-format', `refs/heads/${short}`]).ok) return undefined;
    const [tag, tracking] = [`refs/tags/${short}`, `refs/remotes/origin/${short}`];
    if (!name.startsWith('refs/tags/') && findCommit(this.root, tracking)) return tracking;
    if ((name === short || name === tag) && this.fetch(`${tag}:${tag}`)) return name;
    if (name !== tag && this.fetch(`refs/heads/${short}:${tracking}`)) return tracking;
    // A remote cannot be asked for a shortened id.
    const isFound = (): boolean => findCommit(this.root, name) !== undefined;
    return /^[0-9a-f]{7,}$/.test(name) && this.deepenUntil(['HEAD'], isFound) ? name : undefined;
  }

  private fetch(refspec: string, depth = '--depth=1'): boolean {
    // A depth would make a full clone shallow, and a filter would leave content to be fetched without credentials.
    const limit = isShallow(this.root) ? [depth] : [];
    const flags = ['--quiet', '--no-tags', '--no-filter', '--no-recurse-submodules', '--no-auto-gc', ...limit];
    return this.remote(['fetch', ...flags, 'origin', refspec]).ok;
  }

  /** Tries the clone's own credentials and the token in turn. */
  private remote(args: string[], { prefersToken = false } = {}): GitResult {
    const token = this.tokenSettings();
    const [first, second] = prefersToken ? [token, undefined] : [undefined, token];
    let result = runGit(this.root, [...NO_HOOKS, ...args], { env: first });
    if (!result.ok && token) result = runGit(this.root, [...NO_HOOKS, ...args], { env: second });
    if (!result.ok) this.lastFailure = result.stderr.split('\n').slice(0, 3).join(' ');
    return result;
  }

  /** In the environment, so that the token is on no command line and in no file. Git sends it to this GitHub alone. */
  private tokenSettings(): Record<string, string> | undefined {
    const { serverUrl, token } = this.credentials;
    if (!token) return undefined;
    const at = Number(process.env.GIT_CONFIG_COUNT) || 0;
    const key = `http.${new URL(serverUrl).origin}/.extraheader`;
    return {
      GIT_CONFIG_COUNT: String(at + 2),
      // An empty value drops the header that actions/checkout stored; GitHub refuses two.
      [`GIT_CONFIG_KEY_${at}`]: key,
      [`GIT_CONFIG_VALUE_${at}`]: '',
      [`GIT_CONFIG_KEY_${at + 1}`]: key,
      [`GIT_CONFIG_VALUE_${at + 1}`]: `AUTHORIZATION: basic ${basicCredential(token)}`,
    };
  }
}

export function maskGitCredential(token: string): void {
  core.setSecret(basicCredential(token));
}

function basicCredential(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64');
}
