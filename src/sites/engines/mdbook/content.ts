// The includes and anchors of a chapter.
import type { Snapshot } from '../../../repo/snapshot.js';
import type { Span } from '../../../text/lines.js';
import { joinPath, parentOf } from '../../../text/paths.js';
import { escapeRegExp } from '../../../text/words.js';
import { buildAnchors, withDoubt, withScriptedIds } from '../../anchors.js';
import { lineRegion, markedRegions, matchesIn } from '../../includes.js';
import type { Composition, Include } from '../../includes.js';
import type { Anchors } from '../../site.js';
import { mdbookSlug, SLUGGERS } from '../../slugs.js';

const INCLUDE = /(?<!\\)\{\{ {0,9}#include {1,9}([^\s{}]{1,500})[^{}]{0,100}\}\}/g;
const HEADING_ATTRIBUTES = /\{([^{}<>\\\n]*)\}$/;
/** A line that a preprocessor of the book replaces. */
const DIRECTIVE =
  /^[ \t]{0,40}(\{\{(?! ?#(?:include|rustdoc_include|playground|title|(?:end)?tabs?)\b).{0,300}\}\}|#{1,6} .{0,300}\{\{.*)$/gm;

export function mdbookIncludes(files: Snapshot, host: string): Include[] {
  return [...(files.text(host) ?? '').matchAll(INCLUDE)].map(({ index, 1: argument = '' }) => {
    const [path = '', first, last] = argument.split(':');
    const file = joinPath(parentOf(host), path);
    return { at: index, file, regions: file && first !== undefined ? regionsOf(files, file, first, last) : undefined };
  });
}

function regionsOf(files: Snapshot, file: string, first: string, last: string | undefined): Span[] {
  if (/^\d*$/.test(first)) return [lineRegion(files, file, Number(first), Number(last ?? first) || Infinity)];
  const marker = (name: string): RegExp => new RegExp(`${name}: *${escapeRegExp(first)}(?![\\w-])`);
  return markedRegions(files.text(file) ?? '', marker('ANCHOR'), marker('ANCHOR_END'));
}

export function mdbookAnchors(files: Snapshot, composition: Composition, preprocessors: readonly string[]): Anchors {
  const slug = SLUGGERS.mdbook();
  const readings: string[] = [];
  const anchors = buildAnchors(composition, ({ text }) => {
    const id = /(?:^|\s)#(\S+)/.exec(HEADING_ATTRIBUTES.exec(text.trim())?.[1] ?? '')?.[1];
    if (id !== undefined) return id;
    const shown = text.trim().replace(HEADING_ATTRIBUTES, '');
    // Smart punctuation, which versions differ on, makes a dash of `--`.
    readings.push(shown.replace(/-{2,}/g, ''), text);
    return slug(mdbookSlug(shown) === '' ? 'section' : shown);
  });
  const find = (pattern: RegExp): string[] =>
    composition.parts.flatMap((part) => matchesIn(files, part, pattern).map(([, found = '']) => found));
  const terms = find(/^(\S.{0,200})\n{1,2} {0,3}: /gm).map((term) => term.replace(/\]\([^()]*\)|<[^<>]*>/g, ''));
  const footnotes = find(/^\[\^([^\]\n]{1,100})\]:/gm).flatMap((name) => [name, `footnote-${name}`, `fr-${name}-1`]);
  for (const id of [...readings, ...terms].map(mdbookSlug).concat(footnotes)) anchors.ids.add(id);

  if (preprocessors.length === 0) return anchors;
  const reason = 'anchors that a preprocessor may make';
  const runsCommand = composition.parts.some(({ file }) => /<!-- ?(cmdrun|ocirun) /.test(files.text(file) ?? ''));
  if (runsCommand || find(DIRECTIVE).length > 0) return withDoubt(anchors, () => reason);
  // Preprocessors name their anchors after themselves, as in `admonition-note`, or leave a marker such as `r[a.b]`.
  const prefixes = preprocessors.map((name) => name.slice(0, 6));
  const markers = find(/^\w{1,9}\[([\w.-]{1,200})\]$/gm);
  return withDoubt(withScriptedIds(files, composition, anchors, reason), (id) => {
    const isMade = prefixes.some((prefix) => id.startsWith(prefix)) || markers.some((marker) => id.endsWith(marker));
    return isMade ? reason : undefined;
  });
}
