import { parentPort, workerData } from 'node:worker_threads';
import { wireParser } from './satteri.js';

export interface Job {
  text: string;
  isMdx: boolean;
}

/** Undefined for a page that does not parse as it is. */
export type Answer = Uint8Array | undefined;

/** Answers each batch with satteri's wire format, which changes hands without a copy. Facts would have to be cloned. */
export function serve(): void {
  const parse = wireParser(workerData as WebAssembly.Module);
  const answer = ({ text, isMdx }: Job): Answer => {
    try {
      return parse(text, isMdx);
    } catch {
      return undefined;
    }
  };
  parentPort?.on('message', (jobs: Job[]) => {
    const answers = jobs.map(answer);
    parentPort?.postMessage(
      answers,
      answers.flatMap((wire) => (wire ? [wire.buffer as ArrayBuffer] : [])),
    );
  });
}
