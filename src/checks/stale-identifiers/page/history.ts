// Docs name old things on purpose when they tell what changed.
import type { Project } from '../../../project/project.js';
import { profileOf } from '../../../project/roles.js';
import type { Span } from '../../../text/lines.js';
import { escapeRegExp } from '../../../text/words.js';
import type { Vocabulary } from '../options.js';
import type { Page } from './page.js';
import type { Passage } from './passages.js';

const VERSION_FOLDER = /^(?:v|version-)(\d+)(?:\.(\d+))?[.\dx]*$|^(\d+)\.(\d+|x)[.\dx]*$/i;
const TITLE = /^title:(.*)$/m;
/** How much of a section is searched for another mention that explains this one. */
const SECTION_REACH = 2000;

export function isHistoryPage(project: Project, path: string, vocabulary: Vocabulary): boolean {
  const { role, isRoleStated } = profileOf(project, path);
  if (isRoleStated) return role === 'changelog';
  return vocabulary.isHistoryPath(path) || (!project.config.slice && isOfOlderVersion(project, path));
}

/** Of several folders named for versions, the highest is current. One alone, among other pages, is an archive. */
function isOfOlderVersion({ files }: Project, path: string): boolean {
  const folders = path.split('/').slice(0, -1);
  return folders.some((folder, depth) => {
    const own = rankOf(folder);
    if (own === undefined) return false;
    const siblings = files.children(folders.slice(0, depth).join('/'));
    const ranks = siblings.flatMap((name) => (/^(latest|current|next)$/.test(name) ? Infinity : (rankOf(name) ?? [])));
    return ranks.length > 1
      ? ranks.some((rank) => rank > own)
      : siblings.filter((name) => /\.mdx?$/.test(name)).length > 1;
  });
}

function rankOf(folder: string): number | undefined {
  const match = VERSION_FOLDER.exec(folder);
  return match ? Number(match[1] ?? match[3]) * 1000 + (Number(match[2] ?? match[4]) || 0) : undefined;
}

/** `past`: the page says that the thing is gone. `fading`: it says that it is deprecated. */
export type Tense = 'present' | 'fading' | 'past';

export function tenseAt(page: Page, span: Span, vocabulary: Vocabulary): Tense {
  const passage = page.passageAt(span.start);
  const frontMatter = page.facts()?.frontMatter;
  const title = frontMatter && TITLE.exec(page.slice(frontMatter))?.[1];
  const headings = [title ?? '', ...page.headingsAbove(span.start).map(({ text }) => text)].map((text) =>
    text.trim().slice(0, 200),
  );
  if (headings.some((heading) => vocabulary.historyHeading.test(heading))) return 'past';
  const block = passage?.block ?? page.lineAt(span.start);
  const isCode = passage?.form === 'fence' || passage?.form === 'title';
  if (isCode && isOldExample(page, span, passage, vocabulary)) return 'past';
  if (passage?.place === 'cell' && vocabulary.historyLabel.test(tableHeader(page, span))) return 'past';

  const own = isCode ? commentsNear(page, span, block) : page.near(span.start, block, 250);
  const context = [own, ...neighbours(page, block, passage), ...otherMentions(page, span)].map(asProse).join(' ¶ ');
  if (vocabulary.historyCue.test(context)) return 'past';
  const under = passage?.place === 'heading' ? page.text.slice(block.end, block.end + 250) : '';
  return vocabulary.deprecationCue.test(`${context} ${under} ${headings.join(' ')}`) ? 'fading' : 'present';
}

/** Without markup and line breaks, and with `_` for each piece of code, so that no name is taken for a cue. */
function asProse(text: string): string {
  return text
    .replace(/`[^`]{0,200}`/g, '_')
    .replace(/\]\([^)\s]{0,300}\)|[*[\]>]/g, '')
    .replace(/\s+/g, ' ');
}

function isOldExample(page: Page, span: Span, { block, language }: Passage, { historyLabel }: Vocabulary): boolean {
  const line = page.near(span.start, page.lineAt(span.start));
  const info = page.near(block.start, page.lineAt(block.start));
  const isDiff =
    /diff|patch/.test(info) || (/^[\s>]*-\s/.test(line) && !/^(ya?ml|md|markdown|te?xt|)$/.test(language ?? ''));
  if ((isDiff && /^[\s>]*-/.test(line)) || /\[!code (--|error)|@ts-expect-error|[❌✗]/.test(line)) return true;
  if (/\bdel=|compile_fail|@errors/.test(info)) return true;
  const above = page.text.slice(Math.max(block.start, span.start - SECTION_REACH), span.end);
  if (above.includes('@errors:')) return true;
  const comments = [...above.matchAll(/^[ \t>]*(?:\/\/|#|\/\*|<!--) *(.{1,60})$/gm)].map(([, text = '']) => text);
  const comment = comments.findLast((text) => historyLabel.test(text) || /^\W*(after|new|now)\b/i.test(text));
  const lead =
    page.text
      .slice(Math.max(0, block.start - 80), block.start)
      .trimEnd()
      .split('\n')
      .at(-1) ?? '';
  const titles = [info, lead].flatMap((text) => /["'[]([^"'\]]{1,60})/.exec(text)?.[1] ?? []);
  return [comment ?? '', lead, ...titles].some((label) => historyLabel.test(label));
}

/** The header of the column that holds the span. */
function tableHeader(page: Page, { start }: Span): string {
  const row = page.lineAt(start);
  const column = page.text.slice(row.start, start).split(/(?<!\\)\|/).length - 1;
  const above = page.text.slice(Math.max(0, row.start - 20 * SECTION_REACH), row.start).split('\n');
  const rule = above.findLastIndex((line) => line.includes('--') && /^[\s|:-]+$/.test(line));
  return above[rule - 1]?.split('|')[column]?.trim() ?? '';
}

/** The comments on the line and on the one above it. */
function commentsNear(page: Page, { start }: Span, block: Span): string {
  const line = page.lineAt(start);
  const from = Math.max(block.start, page.lineAt(Math.max(0, line.start - 1)).start);
  const lines = page.near(start, { start: from, end: line.end }).split('\n');
  return lines.map((text) => /(?:^|\s)(?:\/\/|#|\/\*)(.*)/.exec(text)?.[1] ?? '').join(' ');
}

/** The sentence that introduces a fence, list or table, and the one that follows a heading. */
function neighbours(page: Page, block: Span, passage: Passage | undefined): string[] {
  const isProse = (span: Span): boolean => !/^(```|~~~|#)/.test(page.text.slice(span.start, span.start + 3));
  if (passage?.place === 'heading') {
    const next = page.blockAfter(block);
    return next && isProse(next) ? [page.near(next.start, next, 120)] : [];
  }
  if (passage?.place === 'paragraph') return [];
  let before = page.blockBefore(block);
  for (let steps = 0; before && passage?.place && steps < 40; steps++) {
    if (!/^\s*([-*+|]|\d+\.)/.test(page.near(before.start, page.lineAt(before.start)))) break;
    before = page.blockBefore(before);
  }
  const introduces = before && isProse(before) && (!passage?.place || page.text[before.end - 1] === ':');
  return before && introduces ? [page.near(before.end, before, 200)] : [];
}

/** Prose under the same heading that names the same thing. */
function otherMentions(page: Page, span: Span): string[] {
  const headings = page.facts()?.headings ?? [];
  const next = headings.findIndex((heading) => heading.span.start > span.start);
  const start = Math.max(headings.at(next === -1 ? -1 : next - 1)?.span.start ?? 0, span.start - SECTION_REACH);
  const from = next === 0 ? Math.max(0, span.start - SECTION_REACH) : start;
  const end = Math.min(headings[next]?.span.start ?? Infinity, span.end + SECTION_REACH);
  const same = new RegExp(`(?<!\\w)${escapeRegExp(page.slice(span))}(?!\\w)`, 'g');
  return [...page.text.slice(from, end).matchAll(same)].slice(0, 20).flatMap(({ index }) => {
    const other = page.passageAt(from + index);
    return other?.form === 'inline' ? [page.near(from + index, other.block, 120)] : [];
  });
}
