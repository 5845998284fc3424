import type { Heading } from '../../pages/facts.js';
import { remember } from '../../text/collections.js';
import type { HeadingIds } from '../anchors.js';
import type { Part } from '../includes.js';
import { SLUGGERS } from '../slugs.js';
import type { Slugger } from '../slugs.js';

/** The id in a final `[#id]`. */
export function bracketId(text: string): string | undefined {
  const start = text.indexOf('[#');
  const trimmed = text.trimEnd();
  return start !== -1 && trimmed.endsWith(']') ? trimmed.slice(start + 2, -1) || undefined : undefined;
}

/** The id in a final `{#id}`. */
export function braceId(text: string): string | undefined {
  const start = text.lastIndexOf('{#');
  return start === -1 ? undefined : /^\{#([^{}]+)\}\s*$/.exec(text.slice(start))?.[1];
}

/** An imported partial is compiled alone, so it numbers its repeats alone. */
export function idsPerFile(idOf: (heading: Heading, slug: Slugger, part: Part) => string | undefined): HeadingIds {
  const sluggers = new Map<string, Slugger>();
  return (heading, part) => idOf(heading, remember(sluggers, part.file, SLUGGERS.github), part);
}

/** For Fumadocs, where `[#id]` is taken as it is written. */
export function bracketHeadingIds(): (heading: { text: string }) => string {
  const slug = SLUGGERS.github();
  return ({ text }) => bracketId(text) ?? slug(text);
}
