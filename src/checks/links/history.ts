// What became of a link's target between the base and the head.
import type { Cause } from '../../findings/types.js';
import type { Change } from '../../project/project.js';
import type { Snapshot } from '../../repo/snapshot.js';
import type { Anchors } from '../../sites/site.js';
import { groupBy, remember } from '../../text/collections.js';
import { isWithin } from '../../text/paths.js';

type Heading = Anchors['headings'][number];

export interface Fate {
  /** Where the file or folder is now. Undefined when it is gone. */
  path?: string;
  cause: Cause;
}

/** The share of words that two titles or two sections must have in common to be taken for one. */
const LIKENESS = 0.5;

export function fateOf({ files }: Change, basePath: string): Fate {
  if (files.head.lookup(basePath).type !== 'missing') return { path: basePath, cause: { file: basePath, line: 1 } };
  const inside = files.base.isFile(basePath) ? [basePath] : files.removed.filter((path) => isWithin(path, basePath));
  const moves = inside.flatMap((from) => {
    const [to, rest] = [files.movedTo(from), from.slice(basePath.length)];
    return to?.endsWith(rest) ? [{ to, place: to.slice(0, to.length - rest.length) }] : [];
  });
  // A folder has moved when most of its files went to one place.
  const together = [...groupBy(moves, ({ place }) => place).values()].find((group) => group.length * 2 > inside.length);
  const [move] = together ?? [];
  if (move) return { path: move.place, cause: { file: move.to, line: 1 } };
  return { cause: { file: inside[0] ?? basePath, line: 1, side: 'base' } };
}

export function causeAt(files: Snapshot, { file, span }: Heading, side?: 'base'): Cause {
  const lines = files.lines(file);
  const { line } = lines.positionOf(span.start);
  return { file, line, text: lines.line(line), ...(side && { side }) };
}

/** The heading that `old` became on its page. A new section in the place of an old one is not that. */
export function renamedHeading({ files }: Change, old: Heading, before: Anchors, now: Anchors): Heading | undefined {
  const body = bodyOf(files.base, before, old);
  const fresh = now.headings.filter(({ id }) => !before.ids.has(id));
  // A repeat's number changes when one above it comes or goes.
  const namesakes = now.headings.filter(({ text }) => text === old.text);
  const twins = [...new Set([...fresh, ...namesakes])].filter(
    (each) => body !== '' && bodyOf(files.head, now, each) === body,
  );
  if (twins.length === 1) return twins[0];

  const [gone, come] = [gapAround(old, before, now), new Set(fresh)];
  const after = now.headings.findIndex(({ id }) => id === gone.after) + 1;
  const end = now.headings.findIndex((heading, index) => index >= after && !come.has(heading));
  const replacements = now.headings.slice(after, end === -1 ? undefined : end);
  // As many new headings as lost ones pair off in their order.
  const isPaired = replacements.length === gone.headings.length;
  const candidates = replacements.filter((_, index) => !isPaired || gone.headings[index] === old);
  const alike = candidates.filter((heading) => {
    const text = bodyOf(files.head, now, heading);
    const hasLikeTitle = (isPaired || gone.headings.length === 1) && likeness(old.text, heading.text) >= LIKENESS;
    return hasLikeTitle || likeness(body, text) >= LIKENESS || (isPaired && body === '' && text === '');
  });
  return alike.length === 1 ? alike[0] : undefined;
}

/** The same section on another page. */
export function sameSection({ files }: Change, old: Heading, before: Anchors, other: Anchors): Heading | undefined {
  const body = bodyOf(files.base, before, old);
  return other.headings.find(
    (each) => each.text === old.text && likeness(body, bodyOf(files.head, other, each)) >= LIKENESS,
  );
}

/** The run of lost headings that holds `old`, and the id of the kept one before it. */
function gapAround(old: Heading, before: Anchors, now: Anchors): { after?: string; headings: Heading[] } {
  const at = before.headings.indexOf(old);
  const start = before.headings.findLastIndex(({ id }, index) => index < at && now.ids.has(id));
  const end = before.headings.findIndex(({ id }, index) => index > at && now.ids.has(id));
  return {
    after: before.headings[start]?.id,
    headings: before.headings.slice(start + 1, end === -1 ? undefined : end),
  };
}

const bodies = new WeakMap<Anchors, Map<Heading, string>>();

/** The text between a heading and the next. */
function bodyOf(files: Snapshot, anchors: Anchors, heading: Heading): string {
  const all = remember(bodies, anchors, () => {
    const pairs = anchors.headings.map((each, index): [Heading, string] => {
      const next = anchors.headings[index + 1];
      const end = next?.file === each.file ? next.span.start : undefined;
      return [each, (files.text(each.file) ?? '').slice(each.span.end, end).trim()];
    });
    return new Map(pairs);
  });
  return all.get(heading) ?? '';
}

/** Words count by their start, so that "install" is like "installing". */
function likeness(a: string, b: string): number {
  const stems = (text: string): Set<string> =>
    new Set(
      text
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.map((word) => word.slice(0, 6)),
    );
  const [first, second] = [stems(a), stems(b)];
  return [...first].filter((word) => second.has(word)).length / Math.max(1, first.size, second.size);
}
