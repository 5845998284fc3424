import fs from 'node:fs';
import path from 'node:path';
import { InputError, messageOf } from '../findings/errors.js';
import { LIMITS } from '../findings/limits.js';
import type { EntryType } from './file-tree.js';
import { findCommit, git, isShallow, readObjects, runGit, tryGit } from './git.js';
import { Snapshot, TOO_LARGE } from './snapshot.js';
import type { Entry, Store } from './snapshot.js';

const TYPE_OF_MODE: Record<string, EntryType> = { '120000': 'symlink', '160000': 'submodule' };
const NO_LITERAL_PATHS = { GIT_LITERAL_PATHSPECS: '0' };

/** A folder, with or without git, and the snapshots that can be taken of it. */
export class Repository {
  private readonly facts: Store['facts'] = new Map();
  private readonly objects = new Map<string, Buffer>();
  private readonly expected = new Set<string>();
  /** Unchanged files of the work tree by id: a commit that holds the same content is read from there. */
  private readonly checkedOut = new Map<string, Entry>();

  private constructor(
    readonly root: string,
    /** The folder that was asked for, as a path inside the repository. */
    readonly subfolder: string,
    readonly hasGit: boolean,
  ) {}

  static open(directory: string): Repository {
    if (!fs.statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
      throw new InputError('there is no such folder', { file: directory });
    }
    const real = fs.realpathSync(directory);
    const found = runGit(real, ['rev-parse', '--show-toplevel', '--show-prefix']);
    if (!found.ok) {
      if (found.stderr.includes('dubious ownership')) throw new InputError(found.stderr.replace(/\s+/g, ' '));
      return new Repository(real, '', tryGit(real, ['rev-parse', '--git-dir']) !== undefined);
    }
    const [root = real, prefix = ''] = found.stdout.toString().split('\n');
    const isIgnored = prefix !== '' && runGit(real, ['check-ignore', '-q', '.'], { env: NO_LITERAL_PATHS }).ok;
    if (isIgnored) return new Repository(real, '', false);
    return new Repository(path.resolve(root), prefix.replace(/\/$/, ''), true);
  }

  /** `flag` names the option that gave the ref, for the error. */
  resolve(ref: string, flag: string): string {
    if (!this.hasGit) throw new InputError(`${flag} needs git, and ${this.root} is not a git repository.`);
    const commit = findCommit(this.root, ref);
    if (commit) return commit;
    const advice = isShallow(this.root) ? 'This clone is shallow: fetch it first.' : 'Check its name, or fetch it.';
    throw new InputError(`${flag} ${ref}: this repository has no such commit. ${advice}`);
  }

  mergeBase(ref: string): string {
    const base = this.hasGit && tryGit(this.root, ['merge-base', '--end-of-options', ref, 'HEAD']);
    if (base) return base;
    this.resolve(ref, '--base');
    const advice = isShallow(this.root) ? ' This clone is shallow: run `git fetch --unshallow`.' : '';
    throw new InputError(`--base ${ref}: it shares no history with HEAD.${advice}`);
  }

  /** Tracked files as they are on disk, and untracked ones that git does not ignore. */
  async workTree(): Promise<Snapshot> {
    return new Snapshot(this.hasGit ? this.listWorkTree() : await this.listFolder(), this.store());
  }

  commit(commit: string): Snapshot {
    const entries = new Map<string, Entry>();
    for (const row of git(this.root, ['ls-tree', '-r', '-z', '--full-tree', commit]).split('\0')) {
      const tab = row.indexOf('\t');
      const [mode = '', , id] = row.slice(0, tab).split(' ');
      if (id) entries.set(row.slice(tab + 1), this.checkedOutTwin(mode, id) ?? this.stored(mode, id));
    }
    return new Snapshot(entries, this.store(commit));
  }

  private store(commit?: string): Store {
    const expect = (ids: string[]): void => {
      for (const id of ids) if (!this.objects.has(id) && !this.checkedOut.has(id)) this.expected.add(id);
    };
    return { facts: this.facts, origin: this.hasGit ? { root: this.root, commit } : undefined, expect };
  }

  private listWorkTree(): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    const changed: string[] = [];
    const listing = git(this.root, ['ls-files', '-z', '-v', '--stage', '--modified', '--others', '--exclude-standard']);
    for (const row of listing.split('\0').filter(Boolean)) {
      const tab = row.indexOf('\t');
      if (row.startsWith('?')) {
        changed.push(row.slice(2));
        continue;
      }
      const [status = '', mode = '', id = '', stage] = row.slice(0, tab).split(' ');
      const file = row.slice(tab + 1);
      // Submodules, symlinks (plain files on some systems) and files outside a sparse checkout come from git.
      if (mode === '160000' || (status.toUpperCase() === 'S' && !fs.existsSync(this.onDisk(file)))) {
        entries.set(file, this.stored(mode, id));
      } else if (status !== 'H' || stage !== '0') changed.push(file);
      else if (mode === '120000') entries.set(file, this.stored(mode, id));
      else entries.set(file, { type: 'file', id, read: (scratch) => this.readFile(file, scratch) });
    }
    for (const file of changed) {
      entries.delete(file);
      this.addFromDisk(entries, file.replace(/\/$/, ''));
    }
    for (const entry of entries.values()) if (entry.id && entry.type === 'file') this.checkedOut.set(entry.id, entry);
    return entries;
  }

  private async listFolder(): Promise<Map<string, Entry>> {
    const { listUnignoredFiles } = await import('./plain-folder.js');
    const entries = new Map<string, Entry>();
    for (const file of await listUnignoredFiles(this.root)) this.addFromDisk(entries, file);
    return entries;
  }

  private addFromDisk(entries: Map<string, Entry>, file: string): void {
    const absolute = this.onDisk(file);
    let stats: fs.Stats;
    try {
      // A tracked folder may have been replaced by a symlink, which must not be read through.
      if (fs.realpathSync(path.dirname(absolute)) !== path.dirname(absolute)) return;
      stats = fs.lstatSync(absolute);
    } catch {
      return;
    }
    if (stats.isSymbolicLink()) entries.set(file, { type: 'symlink', read: () => fs.readlinkSync(absolute, 'buffer') });
    else if (stats.isFile()) entries.set(file, { type: 'file', read: (scratch) => this.readFile(file, scratch) });
    else if (fs.existsSync(path.join(absolute, '.git')))
      entries.set(file, { type: 'submodule', read: () => 'a folder' });
  }

  private checkedOutTwin(mode: string, id: string): Entry | undefined {
    return mode in TYPE_OF_MODE ? undefined : this.checkedOut.get(id);
  }

  private stored(mode: string, id: string): Entry {
    if (TYPE_OF_MODE[mode] === 'symlink') this.expected.add(id);
    return { type: TYPE_OF_MODE[mode] ?? 'file', id, read: () => this.readObject(id) };
  }

  private readObject(id: string): Buffer | string {
    if (!this.objects.has(id)) {
      const ids = [...this.expected.add(id)];
      this.expected.clear();
      for (const [each, bytes] of readObjects(this.root, ids)) this.objects.set(each, bytes);
    }
    return this.objects.get(id) ?? 'this clone lacks its content';
  }

  private readFile(file: string, scratch?: Buffer): Buffer | string {
    let descriptor: number | undefined;
    try {
      descriptor = fs.openSync(this.onDisk(file), fs.constants.O_RDONLY | (fs.constants.O_NOFOLLOW ?? 0));
      const { size } = fs.fstatSync(descriptor);
      if (size > LIMITS.fileBytes) return TOO_LARGE;
      const bytes = scratch && size <= scratch.length ? scratch.subarray(0, size) : Buffer.allocUnsafe(size);
      return fs.readSync(descriptor, bytes, 0, size, 0) === size ? bytes : fs.readFileSync(descriptor);
    } catch (error) {
      return `it cannot be read (${messageOf(error).split(',')[0]})`;
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  }

  private onDisk(file: string): string {
    return path.join(this.root, file);
  }
}
