import type { Finding } from '../findings/types.js';
import { groupBy } from '../text/collections.js';

/** A finding, with what is needed to know it again in another snapshot. */
export interface Sighting {
  finding: Finding;
  identity: string;
  /** The line that it stands on, trimmed. */
  lineText: string;
}

export interface Difference {
  appeared: Sighting[];
  gone: Sighting[];
}

/**
 * Pairs the findings of two snapshots by content, never by line number. The closest likeness pairs first, so that of
 * two equal findings the one on the new line is the one left over. Among equals, the earlier in `before` pairs first.
 */
export function difference(
  before: readonly Sighting[],
  after: readonly Sighting[],
  movedFrom: (path: string) => string | undefined = () => undefined,
): Difference {
  let [gone, appeared] = [[...before], [...after]];
  const likenesses: ((sighting: Sighting, file: string) => string[])[] = [
    ({ identity, lineText }, file) => [identity, file, lineText],
    ({ identity }, file) => [identity, file],
    ({ finding }, file) => [finding.subject, file],
    // A passage that moved to another page takes its old findings along.
    ({ lineText, identity }, file) => [identity, identity === '' ? file : lineText],
  ];
  for (const likeness of likenesses) {
    if (gone.length === 0) break;
    const keyOf = (sighting: Sighting, file: string): string =>
      [sighting.finding.check, sighting.finding.rule, ...likeness(sighting, file)].join('\0');
    const waiting = groupBy(gone.toReversed(), (sighting) => keyOf(sighting, sighting.finding.file));
    const paired = new Set<Sighting>();
    appeared = appeared.filter((sighting) => {
      const { file } = sighting.finding;
      const twin = waiting.get(keyOf(sighting, movedFrom(file) ?? file))?.pop();
      if (twin) paired.add(twin);
      return !twin;
    });
    gone = gone.filter((sighting) => !paired.has(sighting));
  }
  return { appeared, gone };
}
