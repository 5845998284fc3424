import { distance } from 'fastest-levenshtein';

/** The candidate that `word` is most likely a misspelling of, if one is close enough. */
export function nearest(word: string, candidates: Iterable<string>, tolerance = 0.4): string | undefined {
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let limit = Math.max(2, Math.ceil(wanted.length * tolerance)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= limit) continue;
    const apart = distance(wanted, candidate.toLowerCase());
    if (apart < limit) [best, limit] = [candidate, apart];
  }
  return best;
}

/** The end of a message about an unknown name: the nearest valid one, or else all of them. */
export function suggest(word: string, valid: readonly string[]): string {
  const close = nearest(word, valid);
  return close === undefined ? `Use one of: ${valid.join(', ')}.` : `Did you mean "${close}"?`;
}

export function plural(count: number, noun: string, many = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : many}`;
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

export function truncate(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

/** Makes control and direction characters visible, so that text cannot steer a terminal or start a line of its own. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    character === '\t' || character === '\n' ? ' ' : '\uFFFD',
  );
}

/** The parts of a name in camel, snake or kebab case. */
export function wordsOfName(name: string): string[] {
  return name.split(/[_$-]+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/).filter(Boolean);
}
