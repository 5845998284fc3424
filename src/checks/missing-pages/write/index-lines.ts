// The list items that link to entries: a section's table of contents, or a page that lists the others.
import type { ApiItem } from '../../../api/types.js';
import { attributeOf } from '../../../pages/facts.js';
import type { Link } from '../../../pages/facts.js';
import { parseText } from '../../../pages/read.js';
import type { Project } from '../../../project/project.js';
import { SLUGGERS } from '../../../sites/slugs.js';
import { splitUrl } from '../../../sites/urls.js';
import type { Span } from '../../../text/lines.js';
import { markdownCode } from '../../../text/markdown.js';
import { isWithin, parentOf } from '../../../text/paths.js';
import { insertion } from '../../../text/replacement.js';
import type { Replacement } from '../../../text/replacement.js';
import { stemOf } from '../entries.js';
import type { Documented } from '../homes.js';
import { parseLabel } from '../labels.js';
import { endOfListItem } from './lines.js';
import { alphabeticalPlace } from './order.js';
import { labelText, summaryOf } from './prose.js';
import { relabel, rename } from './relabel.js';
import type { Writer } from './writer.js';

export interface IndexLine {
  page: string;
  line: Span;
  link: Link;
  /** Its indentation and bullet. */
  marker: string;
  label: string;
  isCode: boolean;
  /** True when other words come first, as in "Arithmetic: add, sub". */
  isShared: boolean;
}

/** The line of the sibling's own page that links to its entry. */
export function indexLineOf(project: Project, { entry }: Documented): IndexLine | undefined {
  const { page, block, element, heading, name } = entry;
  const own = element && attributeOf(element, 'id')?.value;
  const lines = (project.page(page)?.links ?? [])
    .filter(({ url, span }) => url.startsWith('#') && span.end < block.start)
    .flatMap((link) => indexLineAt(project, page, link, name) ?? []);
  if (lines.length === 0) return undefined;
  const slug = project
    .siteOf(page)
    .anchorsOf(page)
    .headings.find(({ span }) => span.start === heading?.span.start)?.id;
  const opening = project.text(page).slice(block.start, (heading?.span.end ?? block.start) + 100);
  const leadsThere = ({ link: { url } }: IndexLine): boolean =>
    [own, slug].includes(splitUrl(url).fragment) || opening.includes(`"${url.slice(1)}"`);
  return lines.findLast(leadsThere);
}

/** A line like the sibling's, for an item whose entry is written after `model`. */
export function indexText(
  writer: Writer,
  like: IndexLine,
  sibling: Documented,
  item: ApiItem,
  model = sibling,
): string {
  return lineText(like, sibling.item, item, `#${anchorOf(writer, like, sibling, item, model)}`);
}

/** After the sibling's line, or after the list where that line is shared. */
export function afterIndexLine(project: Project, { page, line, isShared }: IndexLine): number {
  const text = project.text(page);
  const listEnd = text.indexOf('\n\n', line.start);
  return isShared && listEnd !== -1 ? listEnd : endOfListItem(text, line.start);
}

/** For a new page: a line in each page above or beside it that lists most of its siblings' pages. */
export function overviewLines(
  project: Project,
  siblings: readonly Documented[],
  item: ApiItem,
  path: string,
): Replacement[] {
  const [nearest] = siblings;
  if (!nearest) return [];
  const site = project.siteOf(nearest.entry.page);
  const isOverview = (page: string): boolean =>
    isWithin(nearest.entry.page, parentOf(page)) && page !== site.nav()?.file;
  return project.pages.filter(isOverview).flatMap((page) => {
    const links = /^ *[-*+] \[/m.test(project.text(page)) ? (project.page(page)?.links ?? []) : [];
    const lines = siblings.flatMap(({ entry, item: sibling }) =>
      links.flatMap((link) => {
        const line = indexLineAt(project, page, link, entry.name);
        const target = line && !line.isShared ? project.siteOf(page).resolve({ ...link, file: page }, page) : undefined;
        return line && target?.type === 'page' && target.path === entry.page ? { like: line, sibling } : [];
      }),
    );
    lines.sort((a, b) => a.like.line.start - b.like.line.start);
    const previous = alphabeticalPlace(lines, ({ sibling }) => sibling, item) ?? lines.at(-1);
    if (!previous || lines.length < Math.max(2, siblings.length / 2)) return [];
    const { like, sibling } = previous;
    const url = splitUrl(like.link.url).path.replace(/[^/]+(?=\/?$)/, (name) =>
      name.replace(stemOf(name), () => stemOf(path)),
    );
    const hasSummary = /^\)\s*[-–—:] /.exec(project.text(page).slice(like.link.span.end, like.line.end))?.[0].slice(1);
    const text = lineText(like, sibling, item, url) + (hasSummary ? hasSummary + summaryOf(item) : '');
    return [insertion(page, afterIndexLine(project, like), `\n${text}`)];
  });
}

function indexLineAt(project: Project, page: string, link: Link, name: string): IndexLine | undefined {
  const lines = project.files.lines(page);
  if (link.form !== 'link' || !lines.text.slice(Math.max(0, link.span.start - 300), link.span.start).includes(name))
    return undefined;
  const line = lines.spanOf(lines.positionOf(link.span.start).line);
  const [, marker, before = ''] = /^(\s*[-*+] +)(.*)\]\($/.exec(lines.text.slice(line.start, link.span.start)) ?? [];
  const isShared = !before.startsWith('[') || before.includes('](');
  const written = before.slice(isShared ? before.lastIndexOf('[') + 1 : 1);
  const label = written.replace(/^`|`$/g, '');
  if (marker === undefined || parseLabel(label, true)?.name !== name) return undefined;
  return { page, line, link, marker, label, isCode: label !== written, isShared };
}

function lineText({ marker, label, isCode }: IndexLine, from: ApiItem, item: ApiItem, url: string): string {
  const written = relabel(label, from, item);
  return `${marker}[${isCode ? markdownCode(written) : labelText(written)}](${url})`;
}

/** An id that was written out follows the name; one that the engine made is made again from the new heading. */
function anchorOf(writer: Writer, { link }: IndexLine, sibling: Documented, item: ApiItem, model: Documented): string {
  const { fragment } = splitUrl(link.url);
  const old = sibling.entry.heading?.text ?? '';
  const slugger = Object.values(SLUGGERS).find((make) => old !== '' && make()(old) === fragment);
  const parsed = slugger && parseText(writer.heading(model, item), { mdx: false });
  const title = parsed && 'headings' in parsed ? parsed.headings[0]?.text : undefined;
  return slugger && title !== undefined ? slugger()(title) : rename(fragment, sibling.item, item);
}
