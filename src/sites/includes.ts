// A page as its reader meets it: its own text, with that of included files and partials in between.
import { LIMITS } from '../findings/limits.js';
import { textRuns } from '../pages/facts.js';
import type { Dialect, PageFacts } from '../pages/facts.js';
import { factNameOf, parseText, readPage } from '../pages/read.js';
import type { Snapshot } from '../repo/snapshot.js';
import { remember } from '../text/collections.js';
import type { Span } from '../text/lines.js';

export interface Include {
  /** Where the included text goes in the file that names it. */
  at: number;
  /** Undefined when it cannot be told, as for a URL. The page may then have any anchor. */
  file: string | undefined;
  /** Whole lines of that file, in order. Default: all of it. */
  regions?: Span[];
}

/** Finds the includes in raw text, in order. Those inside code are dropped later. */
export type FindIncludes = (file: string) => readonly Include[];

/** A stretch of one file. Only the facts that start inside `span` belong to it: see `inPart`. */
export interface Part {
  file: string;
  facts: PageFacts;
  span: Span;
  /** Set when only these stretches of the file are included. The facts hold nothing else. */
  regions?: Span[];
}

export interface Composition {
  parts: Part[];
  /** False when the page, or something that it includes, could not be read. */
  isComplete: boolean;
}

/** Files that include each other twice over would otherwise make a million parts within the depth limit. */
const MAX_INCLUDES = 500;

/** At any depth. It parses nothing, so it also names files that are included as code, and missing ones. */
export function includedFiles(page: string, find: FindIncludes): string[] {
  const found = new Set([page]);
  for (const host of found) for (const { file } of find(host)) if (file !== undefined) found.add(file);
  return [...found].slice(1);
}

export function compose(
  files: Snapshot,
  page: string,
  dialectOf: (file: string) => Dialect,
  find: FindIncludes,
): Composition {
  const composition: Composition = { parts: [], isComplete: true };
  let budget = MAX_INCLUDES;
  const visit = ({ file, regions }: Omit<Include, 'at'>, trail: readonly string[]): void => {
    const key = `${file} ${JSON.stringify(regions)}`;
    if (trail.includes(key)) return;
    const isAllowed = file !== undefined && trail.length <= LIMITS.includeDepth && budget-- > 0;
    const facts = isAllowed ? readRegions(files, file, dialectOf(file), regions) : undefined;
    if (file === undefined || !facts) return void (composition.isComplete = false);
    let start = 0;
    for (const include of outsideCode(find(file), facts)) {
      if (regions && !regions.some((region) => holds(region, include.at))) continue;
      composition.parts.push({ file, facts, regions, span: { start, end: include.at } });
      start = include.at;
      visit(include, [...trail, key]);
      if (budget <= 0) break;
    }
    composition.parts.push({ file, facts, regions, span: { start, end: Infinity } });
  };
  visit({ file: page }, []);
  return composition;
}

/** Those of a part's headings, links or elements that lie in it. */
export function inPart<Fact extends { span: Span }>(part: Part, facts: readonly Fact[]): Fact[] {
  return facts.filter(({ span }) => holds(part.span, span.start));
}

const matchesOfFacts = new WeakMap<PageFacts, Map<string, RegExpExecArray[]>>();

/** The matches of a global pattern that start in a part, outside its fenced code and its comments. */
export function matchesIn(files: Snapshot, part: Part, pattern: RegExp): RegExpExecArray[] {
  const { file, facts, span, regions = [span] } = part;
  // A file with many includes is as many parts, and is searched once.
  const matches = remember(
    remember(matchesOfFacts, facts, () => new Map()),
    String(pattern),
    () => {
      const fences = facts.fences.filter(({ isIndented }) => !isIndented).map((fence) => fence.span);
      return outside(
        [...fences, ...facts.comments],
        [...(files.text(file) ?? '').matchAll(pattern)],
        ({ index }) => index,
      );
    },
  );
  return matches.filter(({ index }) => holds(span, index) && regions.some((region) => holds(region, index)));
}

/** Whole lines by their numbers, both included. */
export function lineRegion(files: Snapshot, file: string, first: number, last = Infinity): Span {
  const lines = files.lines(file);
  return { start: lines.spanOf(Math.max(1, first)).start, end: lines.spanOf(Math.min(last, lines.count)).end };
}

/** The lines between the first that `opens` and the next that `closes`. None when nothing opens. */
export function markedRegions(text: string, opens: RegExp, closes: RegExp): Span[] {
  const opening = text.search(opens);
  const start = opening === -1 ? 0 : text.indexOf('\n', opening) + 1;
  if (start === 0) return [];
  const closing = text.slice(start).search(closes);
  return [{ start, end: closing === -1 ? text.length : text.lastIndexOf('\n', start + closing) + 1 }];
}

function holds({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset < end;
}

function outsideCode(includes: readonly Include[], facts: PageFacts): Include[] {
  if (includes.length === 0) return [];
  const inline = [...textRuns(facts)].filter(({ isCode }) => isCode);
  const code = [...facts.fences.map(({ span }) => span), ...facts.comments, ...inline];
  return outside(code, includes, ({ at }) => at);
}

function outside<Item>(spans: Span[], items: readonly Item[], offsetOf: (item: Item) => number): Item[] {
  spans.sort((a, b) => a.start - b.start);
  let next = 0;
  return items
    .toSorted((a, b) => offsetOf(a) - offsetOf(b))
    .filter((item) => {
      while ((spans[next]?.end ?? Infinity) <= offsetOf(item)) next++;
      return offsetOf(item) < (spans[next]?.start ?? Infinity);
    });
}

/** The rest of the file is blanked, so that spans still point into its real text. */
function readRegions(files: Snapshot, file: string, dialect: Dialect, regions?: Span[]): PageFacts | undefined {
  if (!regions) return readPage(files, file, dialect);
  const parsed = files.derive(`${factNameOf(dialect)} ${JSON.stringify(regions)}`, file, (text) => {
    let masked = '';
    for (const { start, end } of regions) {
      masked += '\n'.repeat(Math.max(0, start - masked.length));
      masked += text.slice(masked.length, end);
    }
    return parseText(masked, dialect);
  });
  return parsed && 'refusal' in parsed ? undefined : parsed;
}
