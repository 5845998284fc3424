import { spawnSync } from 'node:child_process';
import { InputError } from '../findings/errors.js';

export interface GitOptions {
  input?: string;
  env?: Record<string, string>;
}

export interface GitResult {
  ok: boolean;
  stdout: Buffer;
  stderr: string;
}

const MAX_OUTPUT_BYTES = 2 ** 31 - 1;
// A hook inherits these from the repository that it runs in; they would mislead git about any other.
const REPOSITORY_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR)$/;

export function runGit(directory: string, args: readonly string[], options: GitOptions = {}): GitResult {
  const inherited = Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name));
  const run = spawnSync('git', ['-c', 'core.fsmonitor=false', '-c', 'core.quotePath=false', ...args], {
    cwd: directory,
    input: options.input,
    maxBuffer: MAX_OUTPUT_BYTES,
    env: {
      ...Object.fromEntries(inherited),
      LC_ALL: 'C',
      // Reading must not rewrite the index, wait for a password, or take a file name for a pattern.
      GIT_OPTIONAL_LOCKS: '0',
      GIT_TERMINAL_PROMPT: '0',
      GIT_LITERAL_PATHSPECS: '1',
      ...options.env,
    },
  });
  if (run.error && run.status === null) return { ok: false, stdout: Buffer.alloc(0), stderr: run.error.message };
  return { ok: run.status === 0, stdout: run.stdout, stderr: run.stderr.toString().trim() };
}

/** The output without its last line end. Throws when git fails. */
export function git(directory: string, args: readonly string[], options?: GitOptions): string {
  const { ok, stdout, stderr } = runGit(directory, args, options);
  if (!ok) throw new InputError(`git ${args[0]} failed: ${stderr.split('\n')[0]}`);
  return stdout.toString().replace(/\n$/, '');
}

/** As `git`, but undefined when it fails. */
export function tryGit(directory: string, args: readonly string[], options?: GitOptions): string | undefined {
  const { ok, stdout } = runGit(directory, args, options);
  return ok ? stdout.toString().replace(/\n$/, '') : undefined;
}

export function findCommit(root: string, ref: string): string | undefined {
  return tryGit(root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}

export function isShallow(root: string): boolean {
  return tryGit(root, ['rev-parse', '--is-shallow-repository']) === 'true';
}

/** In one, reading an old file would fetch it. */
export function isPartialClone(root: string): boolean {
  return !!tryGit(root, ['config', '--get-regexp', '^(remote\\..*\\.promisor|extensions\\.partialclone)$']);
}

/** Reads any number of objects through one process. Those that the clone lacks are left out. */
export function readObjects(root: string, ids: readonly string[]): Map<string, Buffer> {
  const objects = new Map<string, Buffer>();
  if (ids.length === 0) return objects;
  const { stdout } = runGit(root, ['cat-file', '--batch'], { input: `${ids.join('\n')}\n` });
  let at = 0;
  for (const id of ids) {
    const headerEnd = stdout.indexOf('\n', at);
    if (headerEnd === -1) break;
    const size = Number(stdout.toString('latin1', at, headerEnd).split(' ')[2]);
    at = headerEnd + 1;
    if (Number.isNaN(size)) continue;
    objects.set(id, stdout.subarray(at, at + size));
    at += size + 1;
  }
  return objects;
}
