import { diffApi } from '../../api/compare.js';
import { renderChanges, renderSurface } from '../../api/print.js';
import { surfaceOf } from '../../api/surface.js';
import { diffTouchpoints, touchpointsOf } from '../../api/touchpoints/index.js';
import { openSession } from '../../run/session.js';
import type { Session } from '../../run/session.js';
import { printable } from '../../text/words.js';
import { EXIT } from '../command.js';
import type { Command } from '../command.js';
import { checkOptionsOf, RANGE_FLAGS } from '../run-flags.js';
import { print, tell, withProgress } from '../terminal.js';

const { release, ...FLAGS } = RANGE_FLAGS;

interface Listing {
  data: { unparsed: string[] };
  pretty(): string;
}

export const command: Command = {
  operand: '[DIR]',
  flags: { ...FLAGS, format: { value: 'NAME', help: 'pretty or json (default: pretty)' } },
  async run(args) {
    const format = args.choice('format', ['pretty', 'json']);
    const { data, pretty } = await withProgress('Reading the code', async () =>
      list(await openSession(checkOptionsOf(args))),
    );
    print(format === 'json' ? `${JSON.stringify({ version: 1, ...data }, undefined, 2)}\n` : pretty());
    for (const file of data.unparsed) tell(`${printable(file)} does not parse, so its API is not known in full.`);
    return EXIT.passed;
  },
};

async function list({ head, change }: Session): Promise<Listing> {
  if (change) {
    const { changes, unparsed } = await diffApi(change.source);
    const touchpoints = diffTouchpoints(change.source);
    const data = { changes, touchpoints, unparsed };
    return { data, pretty: () => renderChanges(changes, touchpoints) };
  }
  const surface = await surfaceOf(head.source);
  const data = {
    packages: surface.packages(),
    items: surface.items(),
    touchpoints: touchpointsOf(head.source),
    unparsed: surface.unparsed(),
  };
  return { data, pretty: () => renderSurface(data.items, data.touchpoints) };
}
