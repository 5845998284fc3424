// Writes the entry of one item after the model of a sibling's.
import type { ApiItem } from '../../../api/types.js';
import type { Attribute, Element } from '../../../pages/facts.js';
import type { Project } from '../../../project/project.js';
import { encodePath } from '../../../sites/urls.js';
import type { Span } from '../../../text/lines.js';
import { markdownCode, markdownFence } from '../../../text/markdown.js';
import { printable } from '../../../text/words.js';
import { sourceAddressOf, sourceLinksIn } from '../../stale-identifiers/source-links-urls.js';
import { directivesIn } from '../directives.js';
import { entriesOf } from '../entries.js';
import type { Documented } from '../homes.js';
import { parseLabel, wordsOf } from '../labels.js';
import { shortName } from '../relatives.js';
import { listItemText, rowText } from './lines.js';
import { labelText, paragraphsOf } from './prose.js';
import { ARROW, relabel, rename } from './relabel.js';

const EXPLICIT_ID = /(?: +(?:\[!?toc\]|\[#[^\]]+\]|\\?\{:? ?#[^}]+\}|\{\/\* ?#[^}]+\}))+$/;
const ANCHOR = /^<(a|span) (id|name)="[^"]*" ?(\/>|><\/\1>)$/;

export class Writer {
  /** `ref` is what links to the source are pinned to. */
  constructor(
    readonly project: Project,
    private readonly ref: string | undefined,
  ) {}

  /** Without blank lines around it. For a module or a type, this is what stands before its members. */
  entry(model: Documented, item: ApiItem): string {
    const { form, element, page, block } = model.entry;
    const text = this.project.text(page);
    if (form === 'item') return listItemText(text, model, item);
    if (form === 'row') return rowText(text, model, item);
    if (form === 'listed') return item.name;
    if (form === 'directive') return this.directive(text.slice(block.start, block.end), model.item, item);
    return element ? this.element(element, model, item) : this.section(model, item);
  }

  heading({ entry, item: from }: Documented, item: ApiItem): string {
    const { heading, label, page } = entry;
    if (!heading) return '';
    const text = this.project.text(page);
    const isCode = text[label.start - 1] === '`';
    const written = relabel(text.slice(label.start, label.end), from, item);
    const words = text.slice(heading.content.start, label.start - (isCode ? 1 : 0));
    const ids = EXPLICIT_ID.exec(text.slice(label.start, heading.content.end).slice(-300))?.[0] ?? '';
    const title = isCode ? markdownCode(written) : labelText(written);
    return `${'#'.repeat(heading.depth)} ${/^[\w: ]*$/.test(words) ? words : ''}${title}${rename(ids, from, item)}`;
  }

  /** As `rename`, but a URL only changes where it leads to the sibling's file. */
  adapt(text: string, from: ApiItem, to: ApiItem): string {
    const parts = text.split(/(https?:\/\/[^\s"'<>()]+)/);
    return parts.map((part, index) => (index % 2 === 0 ? rename(part, from, to) : this.url(part, from, to))).join('');
  }

  private url(url: string, from: ApiItem, to: ApiItem): string {
    const address = sourceAddressOf(this.project);
    const [link] = address && this.ref ? sourceLinksIn(url, address, this.ref) : [];
    const isPinned = link && this.ref && !/^(main|master|HEAD)$/.test(link.ref);
    const pinned = isPinned ? url.slice(0, link.refSpan.start) + this.ref + url.slice(link.refSpan.end) : url;
    return pinned
      .replace(from.file, () => encodePath(to.file))
      .replace(/#L\d+(-L\d+)?$/, (_, range) => `#L${to.line}${range ? `-L${to.endLine}` : ''}`);
  }

  private arrowOf(page: string): string | undefined {
    const text = this.project.text(page);
    return entriesOf(this.project, page)
      .map(({ label }) => ARROW.exec(text.slice(label.start, label.end))?.[1])
      .find(Boolean);
  }

  private body(item: ApiItem): string[] {
    return item.doc ? paragraphsOf(item, this.project.config.slice?.api_reference_layout.entry_order ?? []) : [];
  }

  /** Keeps what the sibling's opening derives from the source, and puts the doc comment where its prose was. */
  private section(model: Documented, item: ApiItem): string {
    const { heading, page, block } = model.entry;
    const [text, facts] = [this.project.text(page), this.project.page(page)];
    const start = heading?.span.end ?? text.indexOf('\n', (facts?.frontMatter?.end ?? 0) + 1);
    const next = facts?.headings.find(({ span }) => span.start >= start)?.span.start;
    const blocks = blocksIn(
      text,
      { start, end: Math.min(next ?? block.end, block.end) },
      facts?.fences.map(({ span }) => span) ?? [],
    );
    const parts = blocks.map((each) => this.derived(each, model, item));
    const isRendered = parts.some((part) => part?.startsWith(':::'));
    const proseAt = blocks.findIndex((each, index) => parts[index] === undefined && /^[\p{L}`*_[]/u.test(each));
    parts.splice(proseAt === -1 ? parts.length : proseAt, 0, ...(isRendered ? [] : this.body(item)));
    const [first = '', ...rest] = [...new Set(parts.flatMap((part) => part ?? []))];
    const gap = ANCHOR.test(first) && text[start + 1] !== '\n' ? '\n' : '\n\n';
    return [`${this.heading(model, item)}${gap}${first}`, ...rest].join('\n\n').trim();
  }

  /** Undefined for a block that says something of the sibling alone. */
  private derived(block: string, { item: from, entry }: Documented, item: ApiItem): string | undefined {
    if (ANCHOR.test(block)) return rename(block, from, item);
    if (directivesIn(block).length === 1 && block.startsWith(':::')) return this.directive(block, from, item);
    const [, info, code] = /^`{3,}(.*)\n([^]*)\n`{3,}$/.exec(block) ?? [];
    if (code !== undefined) {
      const isImport = /^(use|import|from) .*$/.test(code) && wordsOf(code).includes(shortName(from));
      if (isImport && (code.match(/,/g) ?? []).length === 0) return markdownFence(rename(code, from, item), info);
      return isDeclaration(code, from) ? markdownFence(printable(item.signature), info?.split(' ')[0]) : undefined;
    }
    const isSourceLine =
      block.length < 2000 && block.includes(from.file) && /^(<[^]*>|.{0,20}\[.*\]\(\S*\)\W{0,3})$/.test(block);
    if (isSourceLine) return this.adapt(block, from, item);
    const [, lead, quoted] = /^((?:[-*] )?\*{0,2}(?:Type|Signature):?\*{0,2}:? )`([^`]*)`/.exec(block) ?? [];
    if (lead === undefined || entry.form === 'page') return undefined;
    const value =
      item.kind === 'field' || item.kind === 'constant'
        ? item.type
        : quoted?.startsWith('(')
          ? item.signature.slice(item.signature.indexOf('('))
          : item.signature;
    return value && lead + markdownCode(value);
  }

  private directive(block: string, from: ApiItem, item: ApiItem): string {
    const [directive] = directivesIn(block);
    if (!directive) return block;
    const { target, listed } = directive;
    const path = item.kind === 'module' ? item.module : rename(block.slice(target.start, target.end), from, item);
    return block.slice(0, target.start) + path + (listed || /filters:/.test(block) ? '' : block.slice(target.end));
  }

  private element({ span, attributes, name }: Element, model: Documented, item: ApiItem): string {
    const text = this.project.text(model.entry.page);
    const tagEnd = text.indexOf('>', attributes.at(-1)?.span.end ?? span.start) + 1;
    let tag = '';
    let copiedTo = span.start;
    for (const attribute of attributes.filter((each) => each.span.end > each.span.start)) {
      const value = this.attribute(attribute, model, item);
      const closing = /^["'`]?\}?/.exec(text.slice(attribute.span.end, attribute.span.end + 2))?.[0] ?? '';
      const lead = text.slice(copiedTo, attribute.span.start);
      if (value !== undefined) tag += lead + quoted(value, closing) + closing;
      else tag += lead.slice(0, lead.lastIndexOf(attribute.name)).trimEnd();
      copiedTo = attribute.span.end + closing.length;
    }
    tag += text.slice(copiedTo, tagEnd);
    if (tag.endsWith('/>')) return tag;
    const inside = text.slice(tagEnd, span.end - `</${name}>`.length);
    const before = /^\s*\n/.exec(inside)?.[0] ?? '\n';
    const after = `\n${/\n\n/.test(inside.slice(inside.trimEnd().length)) ? '\n' : ''}`;
    return `${tag}${before}${this.body(item).join('\n\n')}${after}</${name}>`;
  }

  /** Undefined for one that the source does not tell, such as the version that brought the sibling. */
  private attribute(
    { name, value, span, isExpression }: Attribute,
    { entry, item: from }: Documented,
    item: ApiItem,
  ): string | undefined {
    if (isExpression || /^(since|version|added|deprecated|default)/i.test(name)) return undefined;
    if (span.start === entry.label.start) return relabel(value, from, item, this.arrowOf(entry.page));
    if (/^(description|summary)$/.test(name)) return item.doc;
    if (value === from.type) return item.type;
    if (from.kind === 'type' && value === from.keyword) return item.keyword;
    return this.adapt(value, from, item);
  }
}

function quoted(value: string, closing: string): string {
  const line = printable(value);
  if (closing.endsWith('}')) return line.replace(/[\\"'`]|\$(?=\{)/g, '\\$&');
  return line
    .replace(/&(?=#?\w+;)/g, '&amp;')
    .replace(closing === "'" ? /'/g : /"/g, closing === "'" ? '&#39;' : '&quot;');
}

function isDeclaration(code: string, item: ApiItem): boolean {
  const compact = (text: string): string => text.replace(/[\s;,]|\b(export|declare|public|pub)\b/g, '');
  if (compact(code).startsWith(compact(item.signature))) return true;
  const label = parseLabel(code.split('\n', 1)[0] ?? '', true);
  return (
    label?.name === item.name &&
    label.nameSpan.start > 0 &&
    label.qualifier.length === 0 &&
    !/^(new|await|const|let) /.test(code)
  );
}

/** Split at blank lines, and around fences and anchors. */
function blocksIn(text: string, { start, end }: Span, fences: readonly Span[]): string[] {
  const blocks: string[] = [];
  let at = start;
  for (const fence of [...fences.filter((each) => start <= each.start && each.end <= end), { start: end, end }]) {
    blocks.push(...text.slice(at, fence.start).split(/\n[ \t]*\n|(?<=<\/a>)\n/), text.slice(fence.start, fence.end));
    at = fence.end;
  }
  return blocks.map((block) => block.trim()).filter(Boolean);
}
