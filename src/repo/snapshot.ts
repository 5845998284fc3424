import { createHash } from 'node:crypto';
import { LIMITS } from '../findings/limits.js';
import type { Edit } from '../findings/types.js';
import { remember } from '../text/collections.js';
import { applyEdits, editsByFile } from '../text/edits.js';
import { decode } from '../text/encoding.js';
import { Lines, unifyLineEnds } from '../text/lines.js';
import { FileTree } from './file-tree.js';
import type { EntryType } from './file-tree.js';

export interface Entry {
  type: EntryType;
  /** Git's id of the content, where git knows it. */
  id?: string;
  /** The bytes, or why they cannot be had. They may be put in `scratch`, if they fit. */
  read(scratch?: Buffer): Buffer | string;
}

/** Where a snapshot came from, for the modules that ask git about history. */
export interface Origin {
  root: string;
  /** Undefined for the work tree. */
  commit?: string;
}

export interface Store {
  /** Undefined without git. */
  origin?: Origin;
  /** Facts by content, shared by all the snapshots of a run. */
  facts: Map<string, Map<string, unknown>>;
  /** Announces that these objects will be read, so that they come in one batch. */
  expect?(ids: string[]): void;
}

type Content = { text: string } | { refusal: string };

/** Bytes that are decoded at once need no memory of their own. */
const SCRATCH = Buffer.allocUnsafe(2 ** 20);

export const TOO_LARGE = `it is larger than ${LIMITS.fileBytes / 2 ** 20} MiB`;

/** The files of a commit or a work tree. Nothing outside the repository can be reached through it. */
export class Snapshot extends FileTree {
  constructor(
    readonly entries: ReadonlyMap<string, Entry>,
    private readonly store: Store,
  ) {
    super(entries, (symlink) => {
      const target = entries.get(symlink)?.read();
      return typeof target === 'object' ? target.toString() : undefined;
    });
  }

  get origin(): Origin | undefined {
    return this.store.origin;
  }

  /** Decoded, with `\n` line ends. Undefined for a file that is missing, not text, or refused. */
  text(path: string): string | undefined {
    const content = this.content(path);
    return content && 'text' in content ? content.text : undefined;
  }

  /** Whether the text has one of these strings, none of which may span lines. It spares most files their decoding. */
  contains(path: string, needles: readonly string[]): boolean {
    const entry = this.entryAt(path);
    if (!entry) return false;
    const id = idOf(entry, path);
    const canSkim = !this.factsNamed('content').has(id) && needles.every((needle) => /^[ -~]*$/.test(needle));
    const bytes = canSkim && remember(this.factsNamed<Buffer | string>('bytes'), id, () => entry.read());
    // Every encoding that we read spells ASCII the same, but UTF-16, which is full of zeros.
    const isSkimmed = typeof bytes === 'object' && !bytes.subarray(0, 4096).includes(0) && (bytes[0] ?? 0) < 0xfe;
    const haystack = isSkimmed ? bytes : (this.text(path) ?? '');
    return needles.some((needle) => haystack.includes(needle));
  }

  /** Why an existing file has no text. */
  refusal(path: string): string | undefined {
    const content = this.content(path);
    return content && 'refusal' in content ? content.refusal : undefined;
  }

  lines(path: string): Lines {
    return this.derive('lines', path, (text) => new Lines(text)) ?? new Lines('');
  }

  /** The file as it is saved. */
  bytes(path: string): Buffer | undefined {
    const bytes = this.entryAt(path)?.read();
    return typeof bytes === 'object' ? bytes : undefined;
  }

  /** Equal for files with equal content. */
  contentId(path: string): string | undefined {
    const entry = this.entryAt(path);
    return entry && idOf(entry, path);
  }

  /** Call before reading many files of a commit. */
  preload(paths: Iterable<string>): void {
    this.store.expect?.([...paths].flatMap((path) => this.entryAt(path)?.id ?? []));
  }

  /**
   * A fact about a file's text, computed once for all snapshots that hold the same content.
   * `name` must cover everything else that the fact depends on, its path included.
   */
  derive<Fact>(name: string, path: string, compute: (text: string) => Fact): Fact | undefined {
    const id = this.contentId(path);
    if (id === undefined) return undefined;
    return remember(this.factsNamed<Fact | undefined>(name), id, () => {
      const text = this.text(path);
      return text === undefined ? undefined : compute(text);
    });
  }

  /** The store behind `derive`, by content id, for facts that are computed in bulk. */
  factsNamed<Fact>(name: string): Map<string, Fact> {
    return remember(this.store.facts, name, () => new Map()) as Map<string, Fact>;
  }

  /** The same files with the edits applied, in memory. */
  withEdits(edits: readonly Edit[]): Snapshot {
    const entries = new Map(this.entries);
    for (const [file, ofFile] of editsByFile(edits)) {
      const bytes = Buffer.from(applyEdits(this.text(file) ?? '', ofFile));
      const found = this.lookup(file);
      entries.set(found.type === 'file' ? found.path : file, { type: 'file', read: () => bytes });
    }
    return new Snapshot(entries, this.store);
  }

  private entryAt(path: string): Entry | undefined {
    const direct = this.entries.get(path);
    if (direct?.type === 'file') return direct;
    const found = this.lookup(path);
    return found.type === 'file' ? this.entries.get(found.path) : undefined;
  }

  private content(path: string): Content | undefined {
    const entry = this.entryAt(path);
    if (!entry) return undefined;
    const id = idOf(entry, path);
    return remember(this.factsNamed<Content>('content'), id, () => {
      const skimmed = this.factsNamed<Buffer | string>('bytes');
      const bytes = skimmed.get(id) ?? entry.read(SCRATCH);
      skimmed.delete(id);
      if (typeof bytes === 'string') return { refusal: bytes };
      if (bytes.length > LIMITS.fileBytes) return { refusal: TOO_LARGE };
      const decoded = decode(bytes);
      if (!decoded) return { refusal: 'it is not text in UTF-8, UTF-16 or Windows-1252' };
      return { text: unifyLineEnds(decoded.text) };
    });
  }
}

/** Computed as git would, so that a file which git has not seen yet still matches its committed twin. */
export function idOf(entry: Entry, path: string): string {
  if (entry.id !== undefined) return entry.id;
  const bytes = entry.read();
  if (typeof bytes === 'string') return (entry.id = `unreadable ${path}`);
  return (entry.id = createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex'));
}
