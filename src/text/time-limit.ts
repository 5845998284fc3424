import vm from 'node:vm';
import { InputError } from '../findings/errors.js';
import { LIMITS } from '../findings/limits.js';
import { once } from './collections.js';

export class SlowPatternError extends InputError {}

const sandbox = once(() => ({ context: vm.createContext({}), script: new vm.Script('work()') }));

/** Only a script's timeout can stop a regular expression or wasm code in its tracks. Throws what `onTimeout` gives. */
export function runFor<Result>(milliseconds: number, work: () => Result, onTimeout: () => Error): Result {
  const { context, script } = sandbox();
  context.work = work;
  try {
    return script.runInContext(context, { timeout: Math.ceil(milliseconds), displayErrors: false }) as Result;
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? onTimeout() : error;
  }
}

/** Runs regular expressions from a spec on one file. */
export function withinTimeLimit<Result>(file: string, work: () => Result): Result {
  const seconds = LIMITS.patternMilliseconds / 1000;
  const complaint = `a pattern ran for more than ${seconds} seconds on ${file}. Look for nested repeats.`;
  return runFor(LIMITS.patternMilliseconds, work, () => new SlowPatternError(complaint));
}
