// Parses many pages at once, sharing them with worker threads where there are enough to pay for starting one.
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { installedFile } from '../findings/installation.js';
import type { Snapshot } from '../repo/snapshot.js';
import { maskDialect } from './dialects.js';
import type { Dialect } from './facts.js';
import { factNameOf, parserModule, readPage } from './read.js';
import type { Answer, Job } from './worker.js';

interface Page {
  path: string;
  dialect: Dialect;
}

const PAGES_PER_WORKER = 250;
/** This thread turns all that they parse into facts, and cannot keep up with more. */
const MAX_WORKERS = 2;
const BATCH_CHARACTERS = 100_000;
/** So that a worker has work while this thread is busy with a batch of its own. */
const BATCHES_IN_FLIGHT = 6;

export async function parseAhead(files: Snapshot, pages: readonly Page[]): Promise<void> {
  const isNew = ({ path, dialect }: Page): boolean =>
    !files.factsNamed(factNameOf(dialect)).has(files.contentId(path) ?? '');
  const waiting = pages.filter(isNew);
  files.preload(waiting.map(({ path }) => path));
  const takeBatch = (): Page[] => {
    const batch: Page[] = [];
    for (let size = 0; size < BATCH_CHARACTERS;) {
      const page = waiting.pop();
      if (!page) break;
      batch.push(page);
      size += files.text(page.path)?.length ?? 0;
    }
    return batch;
  };

  const workers = startWorkers(waiting.length);
  const shares = workers.map((worker) => share(worker, files, takeBatch));
  for (let batch = takeBatch(); batch.length > 0; batch = takeBatch()) {
    for (const { path, dialect } of batch) readPage(files, path, dialect);
    // Lets the workers' answers in.
    if (workers.length > 0) await setImmediate();
  }
  await Promise.all(shares);
  for (const worker of workers) void worker.terminate();
}

/** Keeps a worker busy until there are no more batches. What a failed one leaves undone is parsed on its first use. */
function share(worker: Worker, files: Snapshot, takeBatch: () => Page[]): Promise<void> {
  const sent: Page[][] = [];
  const send = (): void => {
    const batch = takeBatch();
    if (batch.length === 0) return;
    sent.push(batch);
    const jobOf = ({ path, dialect }: Page): Job => ({
      text: maskDialect(files.text(path) ?? '', dialect),
      isMdx: dialect.mdx,
    });
    worker.postMessage(batch.map(jobOf));
  };
  return new Promise((resolve) => {
    worker.on('error', () => resolve()).on('exit', () => resolve());
    worker.on('message', (answers: Answer[]) => {
      const batch = sent.shift() ?? [];
      send();
      batch.forEach(({ path, dialect }, index) => readPage(files, path, dialect, answers[index]));
      if (sent.length === 0) resolve();
    });
    for (let count = 0; count < BATCHES_IN_FLIGHT; count++) send();
    if (sent.length === 0) resolve();
  });
}

function startWorkers(pageCount: number): Worker[] {
  const module = parserModule();
  const count = Math.min(availableParallelism() - 1, MAX_WORKERS, Math.floor(pageCount / PAGES_PER_WORKER));
  // A program's own flags, such as --input-type, need not suit a worker.
  const start = (): Worker => new Worker(installedFile('worker.js'), { workerData: module, execArgv: [] });
  return Array.from({ length: module ? count : 0 }, start);
}
