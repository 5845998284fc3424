import fs from 'node:fs';
import path from 'node:path';
import { InputError, messageOf } from '../../findings/errors.js';
import { Repository } from '../../repo/repository.js';
import { unifyLineEnds } from '../../text/lines.js';
import { EXIT } from '../command.js';
import type { Command } from '../command.js';
import { print, tell } from '../terminal.js';

/** Stands for wherever this repository is hosted. The docs and workflows use the same spelling. */
const ACTION = 'docs-sync/docs-sync@v0';
const ACTION_NAME = /^(\w[\w.-]*\/[\w./-]+@[\w./+-]+|\.\/[\w./-]*)$/;
const FILE = '.github/workflows/docs-sync.yml';

export const command: Command = {
  operand: '[DIR]',
  flags: {
    uses: { value: 'OWNER/REPO@REF', help: `Where the Action is hosted (default: ${ACTION})` },
    'dry-run': { help: 'Print the workflow and write nothing' },
  },
  async run(args) {
    const action = args.text('uses') ?? ACTION;
    if (!ACTION_NAME.test(action)) throw new InputError(`--uses ${action}: write it as OWNER/REPO@REF, or as ./PATH.`);
    const { root } = Repository.open(args.operand ?? '.');
    if (args.has('dry-run')) print(workflowFor(action));
    else
      print(
        create(root, workflowFor(action)) ? `Wrote ${FILE}. Commit it to start.\n` : `${FILE} is already set up.\n`,
      );
    if (!args.has('uses')) tell(`${ACTION} stands for wherever docs-sync is hosted: change it, or pass --uses.`);
    return EXIT.passed;
  },
};

function workflowFor(action: string): string {
  return `name: docs-sync

# No path filter: a change to code can break docs, and a skipped required check stays pending.
on:
  pull_request:
  merge_group:

permissions:
  contents: read
  pull-requests: write # for the review and the summary comment

concurrency:
  group: docs-sync-\${{ github.ref }}
  cancel-in-progress: true

jobs:
  docs-sync:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ${action}
`;
}

/** False when the same workflow is there already. */
function create(root: string, workflow: string): boolean {
  const target = path.join(root, FILE);
  try {
    const isLink = (name: string): boolean | undefined =>
      fs.lstatSync(path.join(root, name), { throwIfNoEntry: false })?.isSymbolicLink();
    if (['.github', '.github/workflows', FILE].some(isLink)) throw new Error('its path holds a symlink');
    if (fs.existsSync(target)) {
      if (unifyLineEnds(fs.readFileSync(target, 'utf8')) === workflow) return false;
      throw new Error('it exists already. Remove it first, or compare it with `docs-sync init --dry-run`');
    }
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, workflow, { flag: 'wx' });
    return true;
  } catch (error) {
    throw new InputError(`was not written: ${messageOf(error)}.`, { file: FILE });
  }
}
