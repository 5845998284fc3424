import { parse } from 'smol-toml';
import type { Snapshot } from '../repo/snapshot.js';
import { isRecord, unique } from '../text/collections.js';
import { isWithin, parentOf } from '../text/paths.js';

/** The folders that hold a manifest with one of these names and, somewhere below it, one of `paths`. Innermost first. */
export function packageRoots(files: Snapshot, paths: readonly string[], ...names: string[]): string[] {
  const folders = new Set(['']);
  for (const folder of unique(paths.map(parentOf))) {
    for (let at = folder; !folders.has(at); at = parentOf(at)) folders.add(at);
  }
  return [...folders]
    .filter((folder) => paths.length > 0 && names.some((name) => files.entries.has(inFolder(folder, name))))
    .sort((a, b) => b.length - a.length);
}

const ROOT_MANIFESTS = [
  'package.json',
  'pyproject.toml',
  'setup.py',
  'Cargo.toml',
  'go.mod',
  'pom.xml',
  'foundry.toml',
  'Move.toml',
];

/** Whether the repository's root has the manifest of another language, which makes loose files in this one its tooling. */
export function isOtherProject(files: Snapshot, own: string): boolean {
  return ROOT_MANIFESTS.some((name) => name !== own && files.entries.has(name));
}

export function inFolder(folder: string, path: string): string {
  return folder === '' ? path : `${folder}/${path}`;
}

export function below(folder: string, path: string): string {
  return folder === '' ? path : path.slice(folder.length + 1);
}

/** The first of `packages`, which must be innermost first, that holds the file. */
export function holderOf<Found extends { root: string }>(packages: readonly Found[], file: string): Found | undefined {
  return packages.find(({ root }) => isWithin(file, root));
}

/** Undefined for a manifest that is missing or broken: its package then goes by the language's defaults. */
export function readManifest(files: Snapshot, path: string): unknown {
  const isToml = path.endsWith('.toml');
  return files.derive(isToml ? 'toml manifest' : 'json manifest', path, (text): unknown => {
    try {
      return isToml ? parse(text) : JSON.parse(text);
    } catch {
      return undefined;
    }
  });
}

export function dig(data: unknown, ...keys: string[]): unknown {
  return keys.reduce((value, key) => (isRecord(value) ? value[key] : undefined), data);
}

export function digText(data: unknown, ...keys: string[]): string | undefined {
  const value = dig(data, ...keys);
  return typeof value === 'string' ? value : undefined;
}
