// Parses many pages at once, sharing them with worker threads where there are enough to pay for starting one.
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { installedFile } from '../findings/installation.js';
import type { Snapshot } from '../repo/snapshot.js';
import type { Dialect } from './facts.js';
import type { Parsed } from './parse.js';
import { factNameOf, parserModule, readPage } from './read.js';
import type { Job } from './worker.js';

interface Page {
  path: string;
  dialect: Dialect;
}

const PAGES_PER_WORKER = 250;
/** Each holds a parser and a heap of its own. */
const MAX_WORKERS = 3;
const BATCH_CHARACTERS = 100_000;
/** So that a worker has work while this thread is busy with a batch of its own. */
const BATCHES_IN_FLIGHT = 3;

export async function parseAhead(files: Snapshot, pages: readonly Page[]): Promise<void> {
  const storeOf = ({ dialect }: Page): Map<string, Parsed> => files.factsNamed(factNameOf(dialect));
  const idOf = ({ path }: Page): string => files.contentId(path) ?? '';
  const waiting = pages.filter((page) => !storeOf(page).has(idOf(page)));
  files.preload(waiting.map(({ path }) => path));

  const takeBatch = (): Page[] => {
    const batch: Page[] = [];
    for (let size = 0; size < BATCH_CHARACTERS;) {
      const page = waiting.pop();
      if (!page) break;
      const text = storeOf(page).has(idOf(page)) ? undefined : files.text(page.path);
      if (text !== undefined) batch.push(page);
      size += text?.length ?? 0;
    }
    return batch;
  };
  const share = (worker: Worker): Promise<void> =>
    new Promise((resolve) => {
      const sent: Page[][] = [];
      const send = (): void => {
        const batch = takeBatch();
        if (batch.length === 0) return sent.length === 0 ? resolve() : undefined;
        sent.push(batch);
        worker.postMessage(batch.map(({ path, dialect }): Job => ({ text: files.text(path) ?? '', dialect })));
      };
      worker.on('message', (results: Parsed[] | 'ready') => {
        if (results === 'ready') return Array.from({ length: BATCHES_IN_FLIGHT }).forEach(send);
        sent.shift()?.forEach((page, index) => results[index] && storeOf(page).set(idOf(page), results[index]));
        send();
      });
      // What a failed worker leaves undone is parsed on its first use.
      worker.on('error', () => resolve()).on('exit', () => resolve());
    });

  const workers = startWorkers(waiting.length);
  const shares = workers.map(share);
  for (let batch = takeBatch(); batch.length > 0; batch = takeBatch()) {
    for (const { path, dialect } of batch) readPage(files, path, dialect);
    // Lets the workers' results in, and the parser free what it has handed over.
    await setImmediate();
  }
  await Promise.all(shares);
  for (const worker of workers) void worker.terminate();
}

function startWorkers(pageCount: number): Worker[] {
  const module = parserModule();
  const count = Math.min(availableParallelism() - 1, MAX_WORKERS, Math.floor(pageCount / PAGES_PER_WORKER));
  // A program's own flags, such as --input-type, need not suit a worker.
  return Array.from(
    { length: module ? count : 0 },
    () => new Worker(installedFile('worker.js'), { workerData: module, execArgv: [] }),
  );
}
