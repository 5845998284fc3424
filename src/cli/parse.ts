import { parseArgs } from 'node:util';
import { InputError } from '../findings/errors.js';
import { nearest } from '../text/words.js';
import { Arguments } from './command.js';
import type { Flags } from './command.js';

export function parseArguments(words: string[], flags: Flags, commandName: string): Arguments {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' } as const]),
  );
  const { tokens, positionals } = parseArgs({ args: words, options, strict: false, tokens: true });
  const values = new Map<string, string | true>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const flag = Object.hasOwn(flags, token.name) ? flags[token.name] : undefined;
    if (!flag) {
      const close = nearest(token.name, Object.keys(flags));
      const hint = close ? `Did you mean --${close}?` : `See \`docs-sync ${commandName} --help\`.`;
      throw new InputError(`${commandName} has no flag ${token.rawName}. ${hint}`);
    }
    const isNextFlag = !token.inlineValue && token.value?.startsWith('--');
    if (flag.value && (!token.value || isNextFlag))
      throw new InputError(`${token.rawName} needs a value: ${flag.value}.`);
    if (!flag.value && token.value !== undefined) throw new InputError(`${token.rawName} takes no value.`);
    values.set(token.name, token.value ?? true);
  }
  if (positionals.length > 1)
    throw new InputError(`${commandName} takes one argument, and got: ${positionals.join(' ')}`);
  return new Arguments(positionals[0], values);
}
