import { loadConfig } from '../config/load.js';
import { InputError } from '../findings/errors.js';
import type { CheckOptions } from '../findings/types.js';
import { loadMarkdownParser } from '../pages/read.js';
import { Project } from '../project/project.js';
import type { Change } from '../project/project.js';
import { FileChanges } from '../repo/file-changes.js';
import { findCommit } from '../repo/git.js';
import { Repository } from '../repo/repository.js';
import type { Snapshot } from '../repo/snapshot.js';
import { Catalog } from './specs.js';

/** Everything that one run works on. */
export interface Session {
  /** With `release` defaulted. */
  options: Readonly<CheckOptions>;
  repository: Repository;
  head: Project;
  /** Present with `base` or `sourceBase`. */
  change?: Change;
  /** The merge base in the docs repository. With it, only findings that did not hold there are new. */
  baseCommit?: string;
  catalog: Catalog;
}

export interface SessionOptions extends CheckOptions {
  /** A commit to compare with as it is. For callers that know the base, in a clone too shallow to prove it. */
  exactBase?: string;
}

export async function openSession(options: SessionOptions): Promise<Session> {
  void loadMarkdownParser();
  const repository = Repository.open(options.directory ?? '.');
  const files = await repository.workTree();
  const config = loadConfig(files, repository.root, options.config);
  const catalog = new Catalog({ files, config });
  const baseCommit = options.exactBase ?? (options.base === undefined ? undefined : repository.mergeBase(options.base));
  const source = await openSource(options);
  const head = await Project.open(files, source?.head ?? files, config);
  const session = {
    options: { ...options, release: options.release ?? source?.tag },
    repository,
    head,
    baseCommit,
    catalog,
  };
  if (!baseCommit && !source?.base) return session;

  const baseFiles = baseCommit ? repository.commit(baseCommit) : files;
  const fileChanges = new FileChanges(baseFiles, files);
  const base = await Project.open(baseFiles, source ? (source.base ?? source.head) : baseFiles, config);
  return {
    ...session,
    change: { base, files: fileChanges, source: source ? new FileChanges(base.source, source.head) : fileChanges },
  };
}

/** What lies between `base` and `head`, where `head` differs from the session's head in its docs alone. */
export function changeBetween(base: Project, head: Project): Change {
  const files = new FileChanges(base.files, head.files);
  return { base, files, source: head.hasSeparateSource ? new FileChanges(base.source, head.source) : files };
}

async function openSource(
  options: CheckOptions,
): Promise<{ head: Snapshot; base?: Snapshot; tag?: string } | undefined> {
  const { source, sourceBase, sourceHead } = options;
  if (source === undefined) {
    if (sourceBase === undefined && sourceHead === undefined) return undefined;
    throw new InputError('--source-base and --source-head need --source, the folder of the repository with the code.');
  }
  const repository = Repository.open(source);
  if (!repository.hasGit && sourceBase === undefined && sourceHead === undefined) {
    return { head: await repository.workTree() };
  }
  const name = sourceHead?.replace(/^refs\/tags\//, '');
  return {
    head: repository.commit(repository.resolve(sourceHead ?? 'HEAD', '--source-head')),
    base: sourceBase === undefined ? undefined : repository.commit(repository.resolve(sourceBase, '--source-base')),
    tag: name !== undefined && findCommit(repository.root, `refs/tags/${name}`) ? name : undefined,
  };
}
