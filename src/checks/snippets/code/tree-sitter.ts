import { loadGrammars } from '../../../languages/grammars.js';
import type { GrammarName } from '../../../languages/grammars.js';
import { Lines } from '../../../text/lines.js';
import type { Parser } from './syntax.js';

const POSITION = /row:(\d+), col:(\d+)/;

/** Recovering from an error is slow and hides where it was, so these parses stop at the first one. */
export async function treeSitterParser(grammar: GrammarName): Promise<Parser> {
  const grammars = await loadGrammars();
  const parse = (text: string, hasFailed: (state: { hasError: boolean }) => boolean): boolean => {
    const parser = grammars.parser(grammar);
    const tree = parser.parse(text, null, { progressCallback: hasFailed });
    if (!tree) parser.reset();
    const isValid = tree?.rootNode.hasError === false;
    tree?.delete();
    return isValid;
  };
  return {
    accepts: (text) => parse(text, ({ hasError }) => hasError),
    // Only the log tells at which token the last possible reading ended.
    errorOffset(text) {
      let [lastStep, hasStopped] = ['', false];
      grammars.parser(grammar).setLogger((message) => {
        if (message.startsWith('resume version')) hasStopped = true;
        else if (!hasStopped && message.startsWith('process version')) lastStep = message;
      });
      try {
        parse(text, () => hasStopped);
      } finally {
        grammars.parser(grammar).setLogger(null);
      }
      const [, row = 0, bytes = 0] = POSITION.exec(lastStep) ?? [];
      return new Lines(text).offsetOf({ line: Number(row) + 1, column: Number(bytes) / 2 + 1 });
    },
  };
}
