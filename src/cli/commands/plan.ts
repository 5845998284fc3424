import { checkAndVerify } from '../../fixes/verify.js';
import { buildPlan, renderPlan, requireRange } from '../../plan/index.js';
import { parseScope } from '../../project/scope.js';
import { openSession } from '../../run/session.js';
import { EXIT } from '../command.js';
import type { Command } from '../command.js';
import { CHECK_FLAGS, checkOptionsOf, RANGE_FLAGS } from '../run-flags.js';
import { print, withProgress } from '../terminal.js';

export const command: Command = {
  operand: '[DIR]',
  flags: {
    ...RANGE_FLAGS,
    only: CHECK_FLAGS.only,
    scope: { value: 'SCOPE', help: 'full (default), api-only, guides-only or targeted:PATH,PATH' },
    format: { value: 'NAME', help: 'markdown (default) or json' },
  },
  async run(args) {
    const scope = parseScope(args.text('scope'));
    const isJson = args.choice('format', ['markdown', 'json']) === 'json';
    const session = await withProgress('Reading the repository', () => openSession(checkOptionsOf(args)));
    requireRange(session);
    const plan = await withProgress('Planning', async () => buildPlan(session, await checkAndVerify(session), scope));
    print(isJson ? `${JSON.stringify(plan, undefined, 2)}\n` : renderPlan(plan));
    return EXIT.passed;
  },
};
