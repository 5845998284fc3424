import { LIMITS } from '../findings/limits.js';
import { compareText, once, remember } from '../text/collections.js';
import { isWithin, joinPath, nameOf, parentOf } from '../text/paths.js';

export type EntryType = 'file' | 'symlink' | 'submodule';

/** `opaque`: inside a submodule, or behind a symlink that leaves the repository. It may exist; we do not look. */
export type Lookup = { type: 'file' | 'directory'; path: string } | { type: 'opaque' | 'missing' };

const MISSING: Lookup = { type: 'missing' };
const OPAQUE: Lookup = { type: 'opaque' };

/** Which paths exist. Letter case always counts; the Unicode form of a name does not. */
export class FileTree {
  /** Files and symlinks, sorted. */
  readonly paths: readonly string[];

  constructor(
    private readonly types: ReadonlyMap<string, { type: EntryType }>,
    private readonly targetOf: (symlink: string) => string | undefined,
  ) {
    this.paths = [...types.keys()].filter((path) => types.get(path)?.type !== 'submodule').sort(compareText);
  }

  /** For each folder, the real path of each child by its composed name. */
  private readonly folders = once(() => {
    const folders = new Map<string, Map<string, string>>([['', new Map()]]);
    for (const entry of this.types.keys()) {
      for (let path = entry; path !== ''; path = parentOf(path)) {
        const isKnown = folders.has(parentOf(path));
        remember(folders, parentOf(path), () => new Map()).set(nameOf(path).normalize(), path);
        if (isKnown) break;
      }
    }
    return folders;
  });

  /** Follows symlinks, and gives the path under which the file or folder is really stored. */
  lookup(path: string, hops = 0): Lookup {
    if (this.types.get(path)?.type === 'file') return { type: 'file', path };
    const names = path.normalize().split('/').filter(Boolean);
    let real = '';
    for (const [index, name] of names.entries()) {
      const child = this.folders().get(real)?.get(name);
      if (child === undefined) return MISSING;
      const type = this.types.get(child)?.type;
      const rest = names.slice(index + 1);
      if (type === 'submodule') return rest.length === 0 ? { type: 'directory', path: child } : OPAQUE;
      if (type === 'symlink') {
        if (hops >= LIMITS.symlinkHops) return MISSING;
        const target = this.targetOf(child)?.replaceAll('\\', '/');
        if (target === undefined || /^(\/|[a-z]:)/i.test(target)) return OPAQUE;
        const next = joinPath(real, target, ...rest);
        return next === undefined ? OPAQUE : this.lookup(next, hops + 1);
      }
      real = child;
    }
    return { type: this.types.has(real) ? 'file' : 'directory', path: real };
  }

  isFile(path: string): boolean {
    return this.lookup(path).type === 'file';
  }

  isDirectory(path: string): boolean {
    return this.lookup(path).type === 'directory';
  }

  isSymlink(path: string): boolean {
    return this.types.get(path)?.type === 'symlink';
  }

  /** The names in a folder. */
  children(directory: string): string[] {
    const found = this.lookup(directory);
    const paths = found.type === 'directory' ? this.folders().get(found.path)?.values() : undefined;
    return [...(paths ?? [])].map(nameOf).sort(compareText);
  }

  /** Every file below a folder as a site build would see it: through symlinks, under the names that they give. */
  filesUnder(directory: string): string[] {
    const files: string[] = [];
    const followed = new Set<string>();
    const visit = (folder: string): void => {
      for (const name of this.children(folder)) {
        const path = folder === '' ? name : `${folder}/${name}`;
        const found = this.lookup(path);
        if (found.type === 'file') files.push(path);
        if (found.type !== 'directory') continue;
        if (found.path !== path && (isWithin(path, found.path) || followed.has(found.path))) continue;
        if (found.path !== path) followed.add(found.path);
        visit(path);
      }
    };
    visit(directory);
    return files;
  }
}
