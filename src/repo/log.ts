import { groupBy, remember } from '../text/collections.js';
import { decode } from '../text/encoding.js';
import { unifyLineEnds } from '../text/lines.js';
import { nameOf } from '../text/paths.js';
import { isPartialClone, isShallow, readObjects, tryGit } from './git.js';
import type { Snapshot } from './snapshot.js';

export interface Commit {
  id: string;
  /** In seconds. */
  time: number;
  /** How many commits came after it. */
  age: number;
}

/** What one commit did to one file. The ids are those of its content; an added file has no `before`. */
export interface Revision {
  commit: Commit;
  before?: string;
  after: string;
}

interface Row {
  path: string;
  before: string;
  after: string;
}

const NO_CONTENT = /^0+$/;

/** Its fields are `ID TIME` for a commit, and `:MODE MODE BEFORE AFTER STATUS` then the path for each file. */
function parseLog(log: string): { commit: Commit; rows: Row[] }[] {
  const entries: { commit: Commit; rows: Row[] }[] = [];
  const fields = log.split('\0');
  for (let at = 0; at < fields.length; at++) {
    const [first = '', time, before = '', after = ''] = fields[at]?.trim().split(' ') ?? [];
    if (first.startsWith(':')) entries.at(-1)?.rows.push({ before, after, path: fields[++at] ?? '' });
    else if (first !== '') entries.push({ commit: { id: first, time: Number(time), age: entries.length }, rows: [] });
  }
  return entries;
}

/** The history of the branch itself, read in one pass. A merge is one commit, so "since" has one meaning. */
export class History {
  private readonly revisions = new Map<string, Revision[]>();
  private readonly texts = new Map<string, string | undefined>();
  /** For a path of the past, the path of that file now; undefined when the file is gone. */
  private readonly successors = new Map<string, string | undefined>();
  /** In a shallow clone, the oldest commit, which seems to add every file. */
  readonly horizon: Commit | undefined;
  /** A partial clone would fetch each old file by itself, so we read none. */
  readonly hasContents: boolean;

  private constructor(
    private readonly root: string,
    log: string,
  ) {
    const entries = parseLog(log);
    for (const { commit, rows } of entries) this.record(commit, rows);
    this.horizon = isShallow(root) ? entries.at(-1)?.commit : undefined;
    this.hasContents = !isPartialClone(root);
  }

  /** Undefined without git, or before the first commit. */
  static of({ origin }: Snapshot): History | undefined {
    const format = ['--format=%H %ct', '-z', '--raw', '--no-abbrev', '--no-renames', '--root', '--no-show-signature'];
    const log =
      origin && tryGit(origin.root, ['log', '--first-parent', '-m', ...format, origin.commit ?? 'HEAD', '--']);
    return origin && log ? new History(origin.root, log) : undefined;
  }

  /** Every path that has a history, those of deleted files too. */
  get paths(): string[] {
    return [...this.revisions.keys()];
  }

  /** Newest first, through moves. */
  revisionsOf(path: string): readonly Revision[] {
    return this.revisions.get(path) ?? [];
  }

  /** Call before `text`, so that the contents come in one batch. */
  preload(ids: readonly (string | undefined)[]): void {
    const wanted = [...new Set(ids)].flatMap((id) => (id === undefined || this.texts.has(id) ? [] : [id]));
    const objects = readObjects(this.root, this.hasContents ? wanted : []);
    for (const id of wanted) {
      const bytes = objects.get(id);
      const text = bytes && decode(bytes)?.text;
      this.texts.set(id, text && unifyLineEnds(text));
    }
  }

  /** Undefined for content that is not text, or that the clone lacks. */
  text(id: string): string | undefined {
    this.preload([id]);
    return this.texts.get(id);
  }

  /** A file that comes while another of the same content or name goes has moved. */
  private record(commit: Commit, rows: readonly Row[]): void {
    const removed = rows.filter(({ after }) => NO_CONTENT.test(after));
    const [byContent, byName] = [
      groupBy(removed, ({ before }) => before),
      groupBy(removed, ({ path }) => nameOf(path)),
    ];
    const moved = new Map<Row, string | undefined>();
    for (const row of rows.filter(({ after }) => !NO_CONTENT.test(after))) {
      const isAdded = NO_CONTENT.test(row.before);
      const candidates = isAdded ? (byContent.get(row.after) ?? byName.get(nameOf(row.path))) : undefined;
      const origin = candidates?.length === 1 ? candidates[0] : undefined;
      if (origin) moved.set(origin, this.successorOf(row.path));
      this.add(row.path, { commit, before: isAdded ? origin?.before : row.before, after: row.after });
      // Whatever had this path earlier was another file.
      if (isAdded) this.successors.set(row.path, undefined);
    }
    for (const row of removed) {
      if (moved.has(row)) this.successors.set(row.path, moved.get(row));
      else this.add(row.path, { commit, before: row.before, after: row.after });
    }
  }

  private successorOf(path: string): string | undefined {
    return this.successors.has(path) ? this.successors.get(path) : path;
  }

  private add(path: string, revision: Revision): void {
    const current = this.successorOf(path);
    if (current !== undefined) remember(this.revisions, current, () => []).push(revision);
  }
}
