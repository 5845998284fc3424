// What changed in the code after a page last did.
import { surfaceOf } from '../api/surface.js';
import type { ApiItem } from '../api/types.js';
import type { Covers } from '../checks/outdated-pages/covers.js';
import { pathOf } from '../languages/outline.js';
import type { Commit, History } from '../repo/log.js';
import { Snapshot } from '../repo/snapshot.js';
import { groupBy, remember } from '../text/collections.js';
import { compareItem, declaredByPath } from './item-drift.js';
import type { Declared } from './item-drift.js';
import type { Topics } from './topics.js';
import type { Drift } from './types.js';

/** The files of one repository, as they are and as they were. */
export class Past {
  private readonly declarations = new Map<string, Promise<Map<string, Declared>>>();

  constructor(
    private readonly files: Snapshot,
    private readonly history: History,
    /** Another repository's commits can be placed only by their dates. */
    private readonly isOtherRepository: boolean,
  ) {}

  /** The first later commit that touched the file holds the content that the page was written for. */
  private firstChange(path: string, since: Commit): { before?: string } | undefined {
    const isLater = (commit: Commit): boolean =>
      commit !== this.history.horizon && (this.isOtherRepository ? commit.time > since.time : commit.age < since.age);
    return this.history.revisionsOf(path).findLast(({ commit }) => isLater(commit));
  }

  touched(paths: readonly string[], since: Commit): string[] {
    return paths.filter((path) => this.firstChange(path, since));
  }

  private preload(paths: readonly string[], since: Commit): void {
    this.history.preload(paths.map((path) => this.firstChange(path, since)?.before));
  }

  ofCovers(covers: Covers, since: Commit): Drift[] {
    const paths = this.history.paths.filter((path) => covers.includes(path)).sort();
    this.preload(paths, since);
    return paths.flatMap((file): Drift[] => {
      const change = this.firstChange(file, since);
      const before = change && (change.before === undefined ? '' : this.history.text(change.before));
      const found = before === undefined ? undefined : covers.difference(file, before, this.files.text(file) ?? '');
      return found ? [{ kind: 'covered', subject: found.subject, file }] : [];
    });
  }

  async ofItems(items: readonly ApiItem[], since: Commit, topics: Topics): Promise<Drift[]> {
    const drift: Drift[] = [];
    const telling = items.filter(
      (item) => topics.isAbout(item) || (item.deprecated !== undefined && topics.explains(item.name)),
    );
    const byFile = groupBy(telling, ({ file }) => file);
    this.preload([...byFile.keys()], since);
    for (const [file, mentioned] of byFile) {
      const id = this.firstChange(file, since)?.before;
      const text = id && this.history.text(id);
      if (!text) continue;
      const before = await this.declarationsIn(file, id, text);
      const after = await this.declarationsIn(file, 'now', this.files.text(file) ?? '');
      for (const [subject, [item]] of groupBy(mentioned, pathOf)) {
        const [old, now] = [before, after].map((declarations) => declarations.get(item?.aliasOf ?? subject));
        const found = old && now && compareItem(old, now, topics.explains);
        if (found) drift.push({ ...found, subject, file });
      }
    }
    return drift;
  }

  /** One file is read alone, so that an old version costs one parse. */
  private declarationsIn(file: string, version: string, text: string): Promise<Map<string, Declared>> {
    return remember(this.declarations, `${version} ${file}`, async () => {
      const entry = { type: 'file', read: () => Buffer.from(text) } as const;
      const alone = new Snapshot(new Map([[file, entry]]), { facts: new Map() });
      return declaredByPath((await surfaceOf(alone)).itemsIn(file));
    });
  }
}
