import type { Heading } from '../pages/facts.js';
import type { Snapshot } from '../repo/snapshot.js';
import { once } from '../text/collections.js';
import { inPart } from './includes.js';
import type { Composition, Part } from './includes.js';
import type { Anchors } from './site.js';

/** Called for each heading of one page, in order. Undefined for a heading that gets no id. */
export type HeadingIds = (heading: Heading, part: Part) => string | undefined;

/** The ids of the headings, and the `id` and `name` attributes of HTML and JSX. */
export function buildAnchors({ parts, isComplete }: Composition, idOf: HeadingIds): Anchors {
  const anchors: Anchors = { headings: [], ids: new Set() };
  let doubt = isComplete ? undefined : 'anchors of a page or include that could not be read';
  for (const part of parts) {
    for (const heading of inPart(part, part.facts.headings)) {
      const id = idOf(heading, part);
      if (id === undefined) continue;
      anchors.headings.push({ id, text: heading.text, file: part.file, span: heading.span });
      anchors.ids.add(id);
    }
    for (const { attributes } of inPart(part, part.facts.elements)) {
      for (const { name, value, isExpression } of attributes) {
        if (isExpression && name === 'id') doubt ??= 'anchors that a page computes';
        else if (!isExpression && /^(id|name)$/i.test(name)) anchors.ids.add(value);
      }
    }
  }
  return doubt ? withDoubt(anchors, () => doubt) : anchors;
}

/**
 * For a site that runs code of its own over its pages. Such code makes ids that no heading could have, such as
 * `option.size`, and ids from the markers that it finds in comments.
 */
export function withScriptedIds(files: Snapshot, { parts }: Composition, anchors: Anchors, reason: string): Anchors {
  const markers = once(() =>
    parts
      .flatMap(({ file, facts }) => facts.comments.map(({ start, end }) => files.text(file)?.slice(start, end) ?? ''))
      .filter((comment) => /^\s*[\w-]+:\S/.test(comment))
      .join(' '),
  );
  return withDoubt(anchors, (id) => {
    const isSlug = /^[\p{Ll}\p{Lo}\p{N}_-]+$/u.test(id) || anchors.ids.has(id.toLowerCase());
    return !isSlug || markers().includes(id) ? reason : undefined;
  });
}

/** Adds one more reason why an id that is not listed may exist. Add it only to pages where it can apply. */
export function withDoubt(anchors: Anchors, mayHave: (id: string) => string | undefined): Anchors {
  return { ...anchors, mayHave: (id) => anchors.mayHave?.(id) ?? mayHave(id) };
}
