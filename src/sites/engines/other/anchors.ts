import type { SlugStyle } from '../../../config/settings.js';
import { readFrontMatter } from '../../../pages/read.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import { once } from '../../../text/collections.js';
import { stringAt } from '../../../text/located.js';
import { buildAnchors, withDoubt } from '../../anchors.js';
import { matchesIn } from '../../includes.js';
import type { Composition } from '../../includes.js';
import type { Anchors } from '../../site.js';
import { letters, SLUGGERS } from '../../slugs.js';

const STATED_ID =
  /\{:? ?#([^\s{}]{1,200})[^{}\n]{0,200}\}|\[#([^\s\]]{1,200})\]|^\(([^\s()]{1,200})\)=|:id=(\S{1,200})|^:(?:name|label): (\S+)/gm;
/** Includes, shortcodes and directives. */
const GENERATED_CONTENT = /^[ \t]{0,40}(\{[{%]|--8<--|::: \w+\.|.{0,300}:include\b|<(?:include|Snippet)\b)/gm;

/** With no slug style, a fragment passes if it has the letters of a heading, a title or a label. */
export function guessedAnchors(files: Snapshot, page: string, composition: Composition, slugs?: SlugStyle): Anchors {
  const { parts } = composition;
  const slug = SLUGGERS[slugs ?? 'github']();
  const anchors = buildAnchors(composition, ({ text }) => slug(text.replace(STATED_ID, '').trim()));
  const find = (pattern: RegExp): RegExpExecArray[] => parts.flatMap((part) => matchesIn(files, part, pattern));
  for (const [, ...groups] of find(STATED_ID)) anchors.ids.add(groups.join(''));
  const spellings = once(() => {
    const titles = anchors.headings.flatMap(({ text }) => [text, text.replace(/\[[^[\]]*\]|:\w+:/g, '')]);
    const labels = parts.flatMap(({ facts }) => facts.elements.flatMap(({ attributes }) => attributes));
    const stated = stringAt(readFrontMatter(files, page), 'title') ?? '';
    return new Set([...anchors.ids, ...titles, stated, ...labels.map(({ value }) => value)].map(letters));
  });
  const accepts = (id: string): boolean =>
    [id, id.replace(/[-_]\d+$/, '')].some((each) => spellings().has(letters(each)));
  const guessed = { ...anchors, isUncertain: true, ...(!slugs && { accepts }) };
  const hasDirective = parts.some(({ facts }) =>
    facts.fences.some(({ language }) => /^\{(include|eval-rst|auto)/.test(language)),
  );
  const isGenerated = hasDirective || find(GENERATED_CONTENT).length > 0;
  return isGenerated ? withDoubt(guessed, () => 'anchors of an engine that we do not know') : guessed;
}
