import colors from 'picocolors';
import { buildAudit } from '../../audit/index.js';
import { renderAudit, renderAuditPretty } from '../../audit/render.js';
import { evaluate } from '../../run/evaluate.js';
import { openSession } from '../../run/session.js';
import { EXIT } from '../command.js';
import type { Command } from '../command.js';
import { CHECK_FLAGS, checkOptionsOf } from '../run-flags.js';
import { print, usesColour, withProgress } from '../terminal.js';

const FORMATS = ['pretty', 'markdown', 'json'] as const;

export const command: Command = {
  operand: '[DIR]',
  flags: {
    config: CHECK_FLAGS.config,
    source: CHECK_FLAGS.source,
    'source-head': CHECK_FLAGS['source-head'],
    only: CHECK_FLAGS.only,
    all: { help: 'List every page, not only the first that need attention' },
    format: { value: 'NAME', help: `${FORMATS.join(', ')} (default: pretty)` },
  },
  async run(args) {
    const format = args.choice('format', FORMATS) ?? 'pretty';
    const audit = await withProgress('Auditing the docs', async () => {
      const session = await openSession(checkOptionsOf(args));
      return buildAudit(session, await evaluate(session));
    });
    if (format === 'json') print(`${JSON.stringify(audit, null, 2)}\n`);
    else if (format === 'markdown') print(renderAudit(audit, args.has('all')));
    else print(renderAuditPretty(audit, args.has('all'), colors.createColors(usesColour()).bold));
    return EXIT.passed;
  },
};
