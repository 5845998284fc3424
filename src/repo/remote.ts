import { remember } from '../text/collections.js';
import { tryGit } from './git.js';
import type { Snapshot } from './snapshot.js';

const homes = new Map<string, string | undefined>();

/** `host/owner/name` for a web, SSH or scp-style address, without credentials. Undefined for a local path. */
export function repositoryAddress(url: string): string | undefined {
  const [, host, path] =
    /^(?:[a-z+]+:\/\/)?(?:[^@/]+@)?(?:www\.)?([\w-]+(?:\.[\w-]+)+)(?::\d+)?[:/](.+)$/i.exec(url.trim()) ?? [];
  return host && path ? `${host}/${path.replace(/(\.git)?\/?$/, '')}` : undefined;
}

/** Where the snapshot's repository is hosted, by its `origin` remote. */
export function remoteOf({ origin }: Snapshot): string | undefined {
  if (!origin) return undefined;
  return remember(homes, origin.root, () =>
    repositoryAddress(tryGit(origin.root, ['config', '--get', 'remote.origin.url']) ?? ''),
  );
}
