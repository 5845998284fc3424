// Entries that are one line: list items and table rows.
import type { ApiItem } from '../../../api/types.js';
import { markdownCode } from '../../../text/markdown.js';
import { endOfIndented } from '../directives.js';
import type { Entry } from '../entries.js';
import type { Documented } from '../homes.js';
import { inlineText, labelText, summaryOf } from './prose.js';
import { relabel } from './relabel.js';

export function listItemText(text: string, model: Documented, item: ApiItem): string {
  const { block } = model.entry;
  const marker = /^\s*\S+ +/.exec(text.slice(block.start, block.end))?.[0] ?? '- ';
  const { label, rest } = labelOf(text, model, item);
  const [, separator = ' - ', after = ''] = /^(\s*[-–—:]\s*|\s+)(.*)/.exec(rest) ?? [];
  const [typed, open = '', close = ''] = /^(\*\*|\{|\(`?|`)[^*{}()`]+(\*\*|\}|`?\)|`)/.exec(after) ?? [];
  const showsType = typed !== undefined && (typed === after || typed.includes(model.item.type ?? '\0') || open === '{');
  if (!showsType || !item.type) return marker + label + (item.doc ? separator + summaryOf(item) : '');
  const type = open.includes('`')
    ? open.replace('`', '') + markdownCode(item.type) + close.replace('`', '')
    : open + inlineText(item.type) + close;
  const beforeText = /^\s*[-–—:]\s*|^\s+/.exec(after.slice(typed.length))?.[0] ?? ' - ';
  return marker + label + separator + type + (item.doc ? beforeText + summaryOf(item) : '');
}

export function rowText(text: string, model: Documented, item: ApiItem): string {
  const [header = ''] = headerOf(text, model.entry).split('\n');
  const titles = header
    .trim()
    .split(/(?<!\\)\|/)
    .slice(1, header.trimEnd().endsWith('|') ? -1 : undefined);
  const described = titles.findIndex((title) => /desc|summary|purpose|what|meaning|does|notes?\b/i.test(title));
  const code = (value = ''): string => (value ? markdownCode(value) : '');
  const cells = titles.map((title, index) => {
    if (index === 0) return labelOf(text, model, item).label;
    if (/signature/i.test(title)) return code(item.signature);
    if (/type|returns?/i.test(title) && index !== described) return code(item.type);
    if (/param|arg/i.test(title) && index !== described)
      return item.parameters?.map(({ name }) => code(name)).join(', ') ?? '';
    return index === (described === -1 ? titles.length - 1 : described) ? summaryOf(item) : '';
  });
  return `${/^\s*/.exec(header)?.[0]}| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}

/** The two lines that open a row's table. */
export function headerOf(text: string, { block }: Entry): string {
  const above = text.slice(0, block.start - 1).split('\n');
  const rule = above.findLastIndex((line) => /^\s*\| *:?-/.test(line));
  return above.slice(Math.max(0, rule - 1), rule + 1).join('\n');
}

/** After a list item's last line, its nested lines included. */
export function endOfListItem(text: string, lineStart: number): number {
  const [line = '', indent = ''] =
    /^([ \t]*).*(?:\n(?![ \t]*(?:[-*+] |\d+[.)] |#|```|<|$)).+)*/m.exec(text.slice(lineStart)) ?? [];
  return endOfIndented(text, lineStart + line.length, indent.length);
}

/** The new label in the sibling's code or bold signs, and what follows the sibling's on its line. */
function labelOf(text: string, { entry, item: from }: Documented, item: ApiItem): { label: string; rest: string } {
  const { label, block, nameSpan } = entry;
  const isCode = /[`>]/.test(text.charAt(label.start - 1));
  const old = text.slice(label.start, label.end);
  // Plain words run on into the description.
  const length = isCode ? old.length : nameSpan.end + (/^\([^()]*\)/.exec(old.slice(nameSpan.end))?.[0].length ?? 0);
  const written = relabel(old.slice(0, length), from, item);
  const bold = /(\*\*|__)\[?`?$/.exec(text.slice(block.start, label.start))?.[1] ?? '';
  const rest = text.slice(label.start + length, block.end).replace(/^(`|<\/code>)?(\]\([^()]*\))?(\*\*|__)?/, '');
  return { label: bold + (isCode ? markdownCode(written) : labelText(written)) + bold, rest };
}
