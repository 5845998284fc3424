import type { Snapshot } from '../../../repo/snapshot.js';
import type { Span } from '../../../text/lines.js';
import { joinPath, parentOf } from '../../../text/paths.js';
import { escapeRegExp } from '../../../text/words.js';
import { lineRegion, markedRegions } from '../../includes.js';
import type { Include } from '../../includes.js';
import { sectionUnder } from '../../javascript/regions.js';
import { headingIds } from './headings.js';

const INCLUDE = /<!--\s*@include:([^\n<>]*)-->/g;

/** What `<!--@include: ./part.md#region{1,5}-->` brings into a file. `@` stands for `root`. */
export function includeComments(files: Snapshot, file: string, root: string): Include[] {
  const text = files.text(file) ?? '';
  return [...(text.includes('@include') ? text.matchAll(INCLUDE) : [])].flatMap(({ 1: written = '', index: at }) => {
    const [, first, last] = /\{(\d*),(\d*)\}$/.exec(written.trim()) ?? [];
    const [path = '', name] = written
      .trim()
      .replace(/\{\d*,\d*\}$/, '')
      .split('#');
    if (!path.endsWith('.md')) return [];
    const included = path.startsWith('@') ? joinPath(root, path.slice(1)) : joinPath(parentOf(file), path);
    if (included === undefined || (name === undefined && first === undefined)) return [{ at, file: included }];
    const region = name === undefined ? undefined : regionNamed(files.text(included) ?? '', name);
    if (first === undefined) return [{ at, file: included, regions: region && [region] }];
    const skipped = region ? files.lines(included).positionOf(region.start).line - 1 : 0;
    const { start, end } = lineRegion(
      files,
      included,
      skipped + Number(first || 1),
      skipped + Number(last || Infinity),
    );
    return [{ at, file: included, regions: [{ start, end: Math.min(end, region?.end ?? end) }] }];
  });
}

function regionNamed(text: string, name: string): Span | undefined {
  const marker = (word: string, label: string): RegExp => new RegExp(`<!-- ?#?${word}${label} ?-->`);
  const [marked] = markedRegions(
    text,
    marker('region', ` ${escapeRegExp(name)}`),
    marker('endregion', `( ${escapeRegExp(name)})?`),
  );
  if (marked) return marked;
  const section = sectionUnder(text, name, headingIds(), { withSubsections: true });
  return section && { start: text.indexOf('\n', section.start) + 1 || section.end, end: section.end };
}
