import { InputError } from '../findings/errors.js';
import { suggest } from '../text/words.js';

export interface Flag {
  /** The name of its value in the help. A flag without one is a switch. */
  value?: string;
  help: string;
}

export type Flags = Readonly<Record<string, Flag>>;

export interface Command {
  /** What follows the command's name in the help, such as `[DIR]`. */
  operand: string;
  flags: Flags;
  /** Returns the exit status. */
  run(args: Arguments): Promise<number>;
}

export const EXIT = { passed: 0, findings: 1, couldNotRun: 2 } as const;

export class Arguments {
  constructor(
    readonly operand: string | undefined,
    private readonly values: ReadonlyMap<string, string | true>,
  ) {}

  text(name: string): string | undefined {
    const value = this.values.get(name);
    return typeof value === 'string' ? value : undefined;
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  /** One of `words`, in any letter case. */
  choice<Word extends string>(name: string, words: readonly Word[]): Word | undefined {
    const typed = this.text(name);
    if (typed === undefined) return undefined;
    const word = words.find((candidate) => candidate === typed.trim().toLowerCase());
    if (word === undefined) throw new InputError(`--${name} cannot be "${typed}". ${suggest(typed, words)}`);
    return word;
  }
}
