import { parentPort, workerData } from 'node:worker_threads';
import type { Dialect } from './facts.js';
import { parsePage } from './parse.js';
import { satteriParser } from './satteri.js';

export interface Job {
  text: string;
  dialect: Dialect;
}

/** Answers each batch of jobs with their facts, in order. */
export function serve(): void {
  const parse = satteriParser(workerData as WebAssembly.Module);
  parentPort?.on('message', (jobs: Job[]) => {
    parentPort?.postMessage(jobs.map(({ text, dialect }) => parsePage(parse, text, dialect)));
  });
  parentPort?.postMessage('ready');
}
