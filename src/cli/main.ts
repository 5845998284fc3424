import fs from 'node:fs';
import { InputError, messageOf } from '../findings/errors.js';
import { installedVersion } from '../findings/installation.js';
import { nearest, printable } from '../text/words.js';
import { EXIT } from './command.js';
import type { Command } from './command.js';
import { parseArguments } from './parse.js';
import { print, tell } from './terminal.js';

interface Listing {
  summary: string;
  load(): Promise<{ command: Command }>;
}

const CHECK: Listing = {
  summary: 'Report docs that are wrong (the default)',
  load: () => import('./commands/check.js'),
};

const COMMANDS = new Map<string, Listing>([
  ['check', CHECK],
  ['fix', { summary: 'Apply the fixes that the checks have verified', load: () => import('./commands/fix.js') }],
  ['api', { summary: 'Print the API surface, or its changes', load: () => import('./commands/api.js') }],
  ['plan', { summary: 'List the pages that a change calls for', load: () => import('./commands/plan.js') }],
  ['audit', { summary: 'Rank pages by how likely they are to mislead', load: () => import('./commands/audit.js') }],
  ['explain', { summary: 'Describe a check, or list them all', load: () => import('./commands/explain.js') }],
  ['init', { summary: 'Write a GitHub workflow', load: () => import('./commands/init.js') }],
]);

export async function main(words: string[]): Promise<void> {
  // A reader such as `head` may close the pipe early; the verdict still stands.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    process.exitCode = await dispatch(words);
  } catch (error) {
    const isOurs = !(error instanceof InputError);
    tell(`docs-sync: ${isOurs ? 'internal error: ' : ''}${printable(messageOf(error))}`);
    if (isOurs)
      tell(
        process.env.DOCS_SYNC_DEBUG && error instanceof Error
          ? `${error.stack}`
          : 'Set DOCS_SYNC_DEBUG=1 for a stack trace to report.',
      );
    process.exitCode = EXIT.couldNotRun;
  }
}

async function dispatch(words: string[]): Promise<number> {
  if (words[0] === 'help') return dispatch([...words.slice(1), '--help']);
  const [first = ''] = words;
  const named = COMMANDS.get(first);
  const flags = words.includes('--') ? words.slice(0, words.indexOf('--')) : words;
  if (flags.includes('--version')) {
    print(`${installedVersion()}\n`);
    return EXIT.passed;
  }
  const meant = !named && /^[a-z]+$/.test(first) && !fs.existsSync(first) ? nearest(first, COMMANDS.keys()) : undefined;
  if (meant) throw new InputError(`There is no command or folder "${first}". Did you mean "${meant}"?`);

  const name = named ? first : 'check';
  const { command } = await (named ?? CHECK).load();
  if (flags.includes('--help') || flags.includes('-h')) {
    print(help(name, command, named));
    return EXIT.passed;
  }
  return command.run(parseArguments(named ? words.slice(1) : words, command.flags, name));
}

function help(name: string, { operand, flags }: Command, named: Listing | undefined): string {
  const table = (rows: [string, string][]): string => {
    const width = Math.max(...rows.map(([left]) => left.length));
    return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
  };
  const flagTable = table([
    ...Object.entries(flags).map(([flag, { value = '', help: text }]): [string, string] => [
      `--${flag} ${value}`,
      text,
    ]),
    ['-h, --help', 'Print this help; after a command, the help of that command'],
    ['--version', 'Print the version'],
  ]);
  const opening = named
    ? [`Usage: docs-sync ${name} ${operand} [flags]`, `${named.summary}.`]
    : [
        'Usage: docs-sync [COMMAND] [DIR] [flags]',
        'Tells a change which docs it made wrong, and offers the fix.',
        `Commands\n${table([...COMMANDS].map(([each, { summary }]) => [each, summary]))}`,
      ];
  const closing = 'Exit status: 0 passed, 1 findings at the failing level, 2 could not run.';
  return `${[...opening, `Flags${named ? '' : ' of check'}\n${flagTable}`, closing].join('\n\n')}\n`;
}
