import type { Snapshot } from '../repo/snapshot.js';
import type { Dialect } from './facts.js';
import { readPage } from './read.js';

export async function parseAhead(files: Snapshot, pages: readonly { path: string; dialect: Dialect }[]): Promise<void> {
  files.preload(pages.map(({ path }) => path));
  for (const { path, dialect } of pages) readPage(files, path, dialect);
}
