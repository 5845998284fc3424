// The edits that close a gap. They only ever add text.
import type { ApiItem } from '../../../api/types.js';
import { sectionOf } from '../../../pages/facts.js';
import type { Project } from '../../../project/project.js';
import { groupBy } from '../../../text/collections.js';
import type { Span } from '../../../text/lines.js';
import { insertion } from '../../../text/replacement.js';
import type { Replacement } from '../../../text/replacement.js';
import type { Observation } from '../../kind.js';
import type { Entry } from '../entries.js';
import { needsPage } from '../gaps.js';
import type { Gap } from '../gaps.js';
import type { Documented } from '../homes.js';
import { holderHeading } from '../mentions.js';
import type { Reference } from '../reference.js';
import { shortName, sortOf } from '../relatives.js';
import { entriesText, hasSortTitle, indexListText, membersBySort, modelFor, writeGroup } from './groups.js';
import { afterIndexLine, indexLineOf, indexText, overviewLines } from './index-lines.js';
import { endOfListItem } from './lines.js';
import { newPageFor } from './new-page.js';
import { predecessorOf } from './order.js';
import type { Writer } from './writer.js';

export function remedyFor(reference: Reference, writer: Writer, gap: Gap): Pick<Observation, 'fix' | 'needsPerson'> {
  const { item, home } = gap;
  const model = modelFor(item, home.siblings);
  // The attributes of an element say what sort of thing it describes.
  if (!model || (model.entry.form === 'element' && sortOf(model.item) !== sortOf(item))) return {};
  if (gap.isShared) return { needsPerson: 'One entry serves several declarations here, and their signatures differ.' };
  const members = item.kind === 'module' || item.kind === 'type' ? membersText(reference, writer, gap) : undefined;
  const hasWords = item.doc || (item.kind === 'module' && reference.relatives.childrenOf(item).some(({ doc }) => doc));
  if (!hasWords) return { needsPerson: `\`${shortName(item)}\` has no doc comment to write its entry from.` };

  const text = [writer.entry(model, item), ...(members?.parts ?? [])].join('\n\n');
  const fix = needsPage(gap)
    ? onNewPage(writer, gap, text)
    : (inNewGroup(writer, gap) ?? amongSiblings(writer, gap, model, text));
  const blank = [item, ...(members?.items ?? [])].filter(({ doc }) => !doc).map((each) => `\`${shortName(each)}\``);
  return {
    fix,
    needsPerson: blank.length > 0 ? `There is no doc comment, and so no text, for ${blank.join(', ')}.` : undefined,
  };
}

function membersText(reference: Reference, writer: Writer, { item, home }: Gap): { parts: string[]; items: ApiItem[] } {
  const children = groupBy(reference.relatives.childrenOf(item), sortOf);
  const models = [...membersBySort(reference, home.siblings)];
  const groups = models.flatMap(([sort, siblings]) => writeGroup(writer, children.get(sort) ?? [], siblings) ?? []);
  return {
    parts: [...groups.map(indexListText), ...groups.map(entriesText)].filter(Boolean),
    items: models.flatMap(([sort]) => children.get(sort) ?? []),
  };
}

function onNewPage({ project }: Writer, { item, home }: Gap, text: string): Replacement[] | undefined {
  const page = newPageFor(project, item, home.siblings);
  if (!page) return undefined;
  return [
    insertion(page.path, 0, `${page.opening}${text}\n`),
    ...(project.siteOf(home.page).nav()?.add?.(page.path, page.title) ?? []),
    ...overviewLines(project, home.siblings, item, page.path),
  ];
}

/** For the first item of its sort in a module that has a section: its first error, say. */
function inNewGroup(writer: Writer, { item, home }: Gap): Replacement[] | undefined {
  const { project } = writer;
  const [text, facts] = [project.text(home.page), project.page(home.page)];
  const heading = home.circle === 'holder' ? undefined : holderHeading(project, home.page, item);
  if (!facts || !heading) return undefined;
  const section = sectionOf(facts, heading, text.length);
  const isInside = ({ entry }: Documented): boolean => entry.page === home.page && entry.above.includes(heading);
  const group = home.siblings.some(isInside) ? undefined : writeGroup(writer, [item], home.siblings);
  if (!group) return undefined;

  // Fixes for further items of this sort repeat the titles, and equal edits count once.
  const title = home.siblings.some(hasSortTitle) || group.title?.endsWith('|') ? group.title : undefined;
  const blockAt = (offset: number, block: string, gap: string): Replacement =>
    insertion(home.page, offset, offset === text.length ? `${gap.slice(1)}${block}\n` : `${block}${gap}`);
  const edits = [
    ...(title ? [blockAt(section.end, title, title.endsWith('|') ? '\n' : '\n\n')] : []),
    blockAt(section.end, group.entries.join(''), group.separator),
  ];
  const firstGroup = facts.headings.find(({ span }) => span.start > heading.span.start && span.start < section.end);
  if (!firstGroup || group.indexLines.length === 0) return edits;
  // One past the blank line's start, so that lines added to the list above stay with it.
  const at = firstGroup.span.start - 1;
  const index = [
    ...(group.indexTitle ? [`\n${group.indexTitle}\n\n`] : []),
    ...group.indexLines.map((line) => `${line}\n`),
  ];
  return [...index.map((line) => insertion(home.page, at, line)), ...edits];
}

function amongSiblings(
  writer: Writer,
  { item, home }: Gap,
  model: Documented,
  text: string,
): Replacement[] | undefined {
  const { project } = writer;
  const previous = predecessorOf(item, home.siblings);
  if (!previous) return undefined;
  const { page } = previous.entry;
  const { offset, separator } = endOf(project.text(page), previous.entry);
  const edits = [insertion(page, offset, separator + ruleBetween(project, home.siblings) + text)];
  const place = indexLineOf(project, previous);
  if (!place) return edits;
  const modelLine = indexLineOf(project, model);
  const [like, sibling] = modelLine ? [modelLine, model] : [place, previous];
  const line = indexText(writer, { ...like, marker: place.marker }, sibling, item, model);
  return [insertion(page, afterIndexLine(project, place), `\n${line}`), ...edits];
}

/** Where the next entry goes, and what sets it apart. */
function endOf(text: string, { form, block }: Entry): { offset: number; separator: string } {
  if (form === 'item') return { offset: endOfListItem(text, block.start), separator: '\n' };
  if (form === 'row') return { offset: block.end, separator: '\n' };
  const lead = text.slice(text.lastIndexOf('\n', block.start - 1) + 1, block.start);
  if (form === 'listed')
    return { offset: block.end, separator: /^\s*- $/.test(lead) ? `\n${lead}` : /[[,]/.test(lead) ? ', ' : ' ' };
  const indent = lead.trim() === '' ? lead : '';
  return { offset: block.start + withoutFooter(text, block).length, separator: `\n\n${indent}` };
}

/** A rule between entries, and the definitions of links at the foot of the page, stay after the new one. */
function withoutFooter(text: string, { start, end }: Span): string {
  const lines = text.slice(start, end).split('\n');
  return lines
    .slice(0, lines.findLastIndex((line) => !/^(\s*|\[[^\]]+\]: .*|&nbsp;|-{3,}|\*{3,})$/.test(line)) + 1)
    .join('\n');
}

/** The rule that most of the siblings' sections end with, if they do. */
function ruleBetween(project: Project, siblings: readonly Documented[]): string {
  const rules = siblings.flatMap(({ entry: { page, block, form } }) => {
    const text = project.text(page);
    const footer = form === 'heading' ? text.slice(block.start + withoutFooter(text, block).length, block.end) : '';
    return /^[-*]{3,}$/m.exec(footer)?.[0] ?? [];
  });
  return 2 * rules.length >= siblings.length ? `${rules[0]}\n\n` : '';
}
