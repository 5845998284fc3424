// Which file of the repository an import names.
import { readData } from '../../repo/data-files.js';
import type { Snapshot } from '../../repo/snapshot.js';
import { itemsAt, stringAt, valueAt } from '../../text/located.js';
import { joinPath, parentOf } from '../../text/paths.js';
import { REPOSITORY } from './values.js';

export const SCRIPT_EXTENSIONS = ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs'];

/** `path` and each folder above it, nearest first. */
export function foldersUpFrom(path: string): string[] {
  return path === '' ? [''] : [path, ...foldersUpFrom(parentOf(path))];
}

/** The first of the names that exists in the folder. */
export function firstFile(files: Snapshot, folder: string, names: readonly string[]): string | undefined {
  return names.map((name) => joinPath(folder, name)).find((path) => path !== undefined && files.isFile(path));
}

/** The script that a path names, with or without its extension. */
export function scriptAt(files: Snapshot, path: string | undefined): string | undefined {
  if (path === undefined) return undefined;
  const stems = [path.replace(/\.[cm]?jsx?$/, ''), `${path}/index`];
  const names = stems.flatMap((stem) => [...SCRIPT_EXTENSIONS, 'json'].map((extension) => `${stem}.${extension}`));
  return firstFile(files, '', [path, ...names]);
}

/** A path that a config gives, which is relative to `folder` unless it was made from `__dirname`. */
export function configuredPath(folder: string, written: string): string | undefined {
  return written.startsWith(REPOSITORY) ? joinPath(written.slice(REPOSITORY.length)) : joinPath(folder, written);
}

/** The `tsconfig.json` or `jsconfig.json` whose aliases hold for a file. */
export function aliasFileOf(files: Snapshot, file: string): string | undefined {
  for (const folder of foldersUpFrom(parentOf(file))) {
    const found = firstFile(files, folder, ['tsconfig.json', 'jsconfig.json']);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Undefined for a package, and for a file that is not in the repository. */
export function resolveImport(files: Snapshot, specifier: string, from: string): string | undefined {
  if (specifier.startsWith('.') || specifier.startsWith(REPOSITORY)) {
    return scriptAt(files, configuredPath(parentOf(from), specifier));
  }
  const config = aliasFileOf(files, from);
  if (config === undefined) return undefined;
  const options = valueAt(readData(files, config).data, 'compilerOptions');
  const baseUrl = stringAt(options, 'baseUrl');
  const aliases = valueAt(options, 'paths');
  const candidates = (aliases?.type === 'map' ? aliases.entries : []).flatMap(({ key, value }) => {
    const [prefix = '', suffix] = key.split('*');
    if (suffix === undefined ? specifier !== key : !specifier.startsWith(prefix)) return [];
    return itemsAt(value).map((target) => (stringAt(target) ?? '').replace('*', () => specifier.slice(prefix.length)));
  });
  if (baseUrl !== undefined) candidates.push(specifier);
  const found = candidates.map((path) => scriptAt(files, joinPath(parentOf(config), baseUrl ?? '', path)));
  return found.find((path) => path !== undefined);
}
