import { FAIL_LEVELS } from '../findings/severity.js';
import type { CheckOptions } from '../findings/types.js';
import type { Arguments, Flags } from './command.js';

/** What to look at. */
export const RANGE_FLAGS = {
  base: { value: 'REF', help: 'Compare the work tree with its merge base with REF' },
  config: { value: 'FILE', help: 'A config or a slice config (default: .docs-sync.yml)' },
  source: { value: 'DIR', help: 'The repository that holds the code, when it is another one' },
  'source-base': { value: 'REF', help: 'The commit of that repository that the docs describe' },
  'source-head': { value: 'REF', help: 'The commit that they should describe (default: HEAD)' },
  release: { value: 'TAG', help: 'The version that source links must name (default: --source-head, if a tag)' },
} satisfies Flags;

/** How to check it. */
export const CHECK_FLAGS = {
  ...RANGE_FLAGS,
  all: { help: 'With --base, also list older findings; they never fail the run' },
  only: { value: 'A,B', help: 'Run these checks, even ones that are off' },
  'fail-on': { value: 'LEVEL', help: 'error (default), warning or never' },
  'allow-commands': { help: "Let the snippets check run the config's compile or test command" },
  'external-links': { help: 'Also request links to other sites' },
  'allow-private-links': { help: 'Let those requests reach private and loopback addresses' },
} satisfies Flags;

export function checkOptionsOf(args: Arguments): CheckOptions {
  return {
    directory: args.operand,
    base: args.text('base'),
    all: args.has('all'),
    only: args
      .text('only')
      ?.split(/[\s,]+/)
      .filter(Boolean),
    config: args.text('config'),
    source: args.text('source'),
    sourceBase: args.text('source-base'),
    sourceHead: args.text('source-head'),
    release: args.text('release'),
    failOn: args.choice('fail-on', FAIL_LEVELS),
    allowCommands: args.has('allow-commands'),
    externalLinks: args.has('external-links'),
    allowPrivateLinks: args.has('allow-private-links'),
  };
}
