import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../findings/errors.js';
import { LIMITS } from '../findings/limits.js';
import { requireData } from '../repo/data-files.js';
import { Snapshot, TOO_LARGE } from '../repo/snapshot.js';
import { valueAt } from '../text/located.js';
import type { Located, LocatedMap } from '../text/located.js';
import { faultAt, plainValue, validate } from './schema.js';
import type { Written } from './schema.js';
import { settingsSchema } from './settings.js';
import type { Settings } from './settings.js';
import { settingsOf, sliceSchema } from './slice.js';
import type { Slice } from './slice.js';

export interface Config extends Settings {
  slice?: Slice;
  /** The file as written, for errors about the keys that other modules validate. */
  written: Written;
}

const DEFAULT_FILES = ['.docs-sync.yml', '.docs-sync.yaml'];

/** `named` is a path on disk, from the working directory or else from the repository's root. */
export function loadConfig(files: Snapshot, root: string, named?: string): Config {
  const found = DEFAULT_FILES.find((name) => files.entries.has(name));
  const written =
    named !== undefined
      ? readFromDisk([path.resolve(named), path.resolve(root, named)].find(fs.existsSync) ?? named, named)
      : found
        ? readFromSnapshot(files, found)
        : { data: undefined, lines: files.lines('') };
  const value = plainValue(written.data) ?? {};
  const demand = (type: 'file' | 'folder', path: string | undefined, keys: PropertyKey[]): void => {
    if (path === undefined || (type === 'file' ? files.isFile(path) : files.isDirectory(path))) return;
    throw faultAt([written], keys, `there is no ${type} ${path}`);
  };
  if (!valueAt(written.data, 'library')) {
    const settings = validate(settingsSchema, value, [written]);
    for (const [index, { config, root: pages }] of settings.site.entries()) {
      const place = valueAt(written.data, 'site')?.type === 'list' ? ['site', index] : ['site'];
      demand('file', config, [...place, 'config']);
      demand('folder', pages, [...place, 'root']);
    }
    return { ...settings, written };
  }

  const slice = validate(sliceSchema, value, [written]);
  const { version_root: pages, nav_config_path: nav } = slice.docs;
  demand('folder', pages, ['docs', 'version_root']);
  demand('file', nav, ['docs', 'nav_config_path']);
  if (nav) requireData(files, nav);
  return { ...settingsOf(slice), slice, written };
}

export function readFromSnapshot(files: Snapshot, file: string): Written {
  const data = requireData(files, file);
  const lines = files.lines(file);
  const repeated = repeatedKey(data);
  if (!repeated) return { data, lines };
  throw new InputError(`"${repeated.key}" is given twice`, {
    file,
    line: lines.positionOf(repeated.keySpan.start).line,
  });
}

/** The second would silently replace the first. A key that `<<` merged in from elsewhere may be given again. */
function repeatedKey(data: Located | undefined): LocatedMap['entries'][number] | undefined {
  if (data?.type === 'list') return data.items.map(repeatedKey).find(Boolean);
  if (data?.type !== 'map') return undefined;
  const seen = new Set<string>();
  for (const entry of data.entries.filter(({ keySpan }) => keySpan.start >= data.span.start)) {
    const repeated = seen.has(entry.key) ? entry : repeatedKey(entry.value);
    if (repeated) return repeated;
    seen.add(entry.key);
  }
  return undefined;
}

/** `name` is what errors call the file. */
export function readFromDisk(file: string, name: string): Written {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new InputError('there is no such file', { file: name });
  const read = (): Buffer | string => (stats.size > LIMITS.fileBytes ? TOO_LARGE : fs.readFileSync(file));
  return readFromSnapshot(new Snapshot(new Map([[name, { type: 'file', read }]]), { facts: new Map() }), name);
}
