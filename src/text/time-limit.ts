import vm from 'node:vm';
import { InputError } from '../findings/errors.js';
import { LIMITS } from '../findings/limits.js';
import { once } from './collections.js';

export class SlowPatternError extends InputError {}

const sandbox = once(() => ({ context: vm.createContext({}), script: new vm.Script('work()') }));

/** Runs regular expressions from a spec on one file. Only a script's timeout can stop one that backtracks. */
export function withinTimeLimit<Result>(file: string, work: () => Result): Result {
  const { context, script } = sandbox();
  context.work = work;
  try {
    return script.runInContext(context, { timeout: LIMITS.patternMilliseconds }) as Result;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    const seconds = LIMITS.patternMilliseconds / 1000;
    throw new SlowPatternError(`a pattern ran for more than ${seconds} seconds on ${file}. Look for nested repeats.`);
  }
}
