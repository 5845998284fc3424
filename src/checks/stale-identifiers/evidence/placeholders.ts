import { wordsOfName } from '../../../text/words.js';
import type { Vocabulary } from '../options.js';

/** Whether a name or path stands for whatever the reader needs, as `yourPlugin` and `src/<name>.ts` do. */
export function isPlaceholder(written: string, { placeholderWords }: Vocabulary): boolean {
  const words = written.split(/[/.]/).flatMap(wordsOfName);
  return /[<>{}[\]*$…]|\.\.\.|path\/to/.test(written) || words.some((word) => placeholderWords.has(word.toLowerCase()));
}
