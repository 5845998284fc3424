import { fails } from '../../findings/severity.js';
import { checkAndVerify } from '../../fixes/verify.js';
import { FORMATS } from '../../reports/formats.js';
import type { Format } from '../../reports/formats.js';
import { surroundingsOf } from '../../reports/surroundings.js';
import { openSession } from '../../run/session.js';
import { EXIT } from '../command.js';
import type { Command } from '../command.js';
import { DRAFT_FLAGS, draftLocally, requireDraftSettings } from '../drafting.js';
import { CHECK_FLAGS, checkOptionsOf } from '../run-flags.js';
import { print, usesColour, withProgress } from '../terminal.js';

const FORMAT_NAMES = Object.keys(FORMATS) as Format[];

export const command: Command = {
  operand: '[DIR]',
  flags: {
    ...CHECK_FLAGS,
    format: { value: 'NAME', help: `${FORMAT_NAMES.join(', ')} (default: pretty)` },
    ...DRAFT_FLAGS,
  },
  async run(args) {
    const options = checkOptionsOf(args);
    const render = FORMATS[args.choice('format', FORMAT_NAMES) ?? 'pretty'];
    const settings = args.has('draft') || args.has('llm-provider') ? requireDraftSettings(args) : undefined;
    const session = await withProgress('Reading the repository', () => openSession(options));
    const checked = await withProgress('Checking the docs', () => checkAndVerify(session));
    const report = settings ? (await draftLocally(session, checked, settings, args)).report : checked;
    print(render(report, surroundingsOf(session, usesColour())));
    return fails(report.findings, options.failOn) ? EXIT.findings : EXIT.passed;
  },
};
