// What in a page could be the entry of an API item. Whether it is one shows when its name is looked up in the source.
import { attributeOf } from '../../pages/facts.js';
import type { Element, Heading, PageFacts } from '../../pages/facts.js';
import type { Project } from '../../project/project.js';
import type { Span } from '../../text/lines.js';
import { nameOf, parentOf, withoutExtension } from '../../text/paths.js';
import { directivesIn } from './directives.js';
import { parseLabel, plainName, wordsOf } from './labels.js';
import type { Label } from './labels.js';

/** `page`: a page of its own, named by its title. `listed`: a name among a directive's members. */
export type Form = 'page' | 'heading' | 'element' | 'directive' | 'row' | 'item' | 'listed';

export interface Entry extends Label {
  page: string;
  form: Form;
  label: Span;
  /** The section, element or directive; for a list item or a row, its first line. */
  block: Span;
  /** The headings above it, outermost first. */
  above: readonly Heading[];
  heading?: Heading;
  element?: Element;
  /** True for a directive that renders all that its target holds. */
  rendersMembers?: boolean;
}

type Piece = Span & { isCode: boolean };

const LIST_OR_ROW = /^[ \t]{0,40}(?:[-*+] +|\d{1,3}[.)] +|(\|) *)(?=\S)/gm;
const LEAD_PIECE = /(?:\*\*|__)?(\[)?(?:(?:`|<code>)([^`\n]{1,400}?)(?:`|<\/code>)|([\w$.\\][^\n`*|\]]{0,400}))/y;
const NEXT_PIECE = /(?:\*\*)?(?:,| ?\/| or| and|, or|, and) ?(?=(?:\*\*)?`)/y;
/** A link to another place in the docs: such a line lists an entry, and is none itself. */
const INDEX_LINK = /[^\]\n]{0,80}\](?:\((?!https?:)|\[)/y;
const NAMING_ATTRIBUTE = /signature|^(name|title|path|symbol|method|function|prop|property)$/i;
/** The lines that can hold a label, found without parsing. */
const LABEL_LINE =
  /^[ \t]{0,40}(?:#{1,6} |(?:[-*+] +|\d{1,3}[.)] +|\| *)(?:[`*_[<.]|[\w$]+(?:$|[(:.]| +[-|–—]))|<[A-Z]|\w+=["'{]|title:|:?members:).*|^.+(?=\n(?:===|---))/gm;

export function entriesOf(project: Project, page: string): Entry[] {
  const { mdx, indentedBlocks } = project.siteOf(page).dialect(page);
  const component = project.config.slice?.api_reference_layout.module_section_component;
  const compute = (text: string): Entry[] => {
    const facts = project.page(page);
    return facts ? new PageEntries(page, text, facts, component).all() : [];
  };
  return project.files.derive(`entries ${mdx} ${indentedBlocks} ${component} ${page}`, page, compute) ?? [];
}

/** The names of a page's entries, among others. It parses nothing. */
export function possibleNamesIn(project: Project, page: string): readonly string[] {
  const compute = (text: string): string[] => {
    const lines = (text.match(LABEL_LINE) ?? []).map((line) => line.slice(0, 200).replaceAll('\\_', '_'));
    const directives = directivesIn(text).map(({ block }) => text.slice(block.start, block.end));
    return wordsOf([...lines, ...directives].join('\n'));
  };
  return project.files.derive('possible entries', page, compute) ?? [];
}

/** What a page is called by its path. */
export function stemOf(path: string): string {
  const stem = withoutExtension(nameOf(path)).replace(/\.d$/, '');
  return /^(index|readme|__init__|mod|lib)$/i.test(stem) ? nameOf(parentOf(path)) : stem;
}

export function isOwnPage({ form, page, name }: Entry): boolean {
  return form === 'page' || (form === 'directive' && plainName(stemOf(page)) === plainName(name));
}

class PageEntries {
  private readonly entries: Entry[] = [];
  /** For each heading, those above it and itself. */
  private readonly trails: Heading[][] = [];

  constructor(
    private readonly page: string,
    private readonly text: string,
    private readonly facts: PageFacts,
    /** The element that a slice names for its entries, whose id is `<module>-<item>`. */
    private readonly component: string | undefined,
  ) {}

  all(): Entry[] {
    this.addHeadings();
    this.addTitle();
    for (const element of this.facts.elements) this.addElement(element);
    this.addDirectives();
    this.addLines();
    return this.entries.sort((a, b) => a.label.start - b.label.start);
  }

  private addHeadings(): void {
    const open: { heading: Heading; block: Span }[] = [];
    for (const [index, heading] of this.facts.headings.entries()) {
      while ((open.at(-1)?.heading.depth ?? 0) >= heading.depth) {
        const closed = open.pop();
        if (closed) closed.block.end = heading.span.start;
      }
      const above = open.map((each) => each.heading);
      const block = { start: heading.span.start, end: this.text.length };
      open.push({ heading, block });
      this.trails.push([...above, heading]);
      for (const piece of this.headingPieces(heading.content)) {
        const entry = this.add('heading', piece, block, { above, heading });
        if (entry && (index === 0 || heading.depth === 1) && this.namesPage(entry)) entry.form = 'page';
      }
    }
  }

  private addTitle(): void {
    const { frontMatter } = this.facts;
    if (!frontMatter || this.entries.some(({ form }) => form === 'page')) return;
    const title = /^(title: *["'`]{0,2})([^"'`\n]+)/m.exec(this.text.slice(frontMatter.start, frontMatter.end));
    if (!title) return;
    const start = frontMatter.start + title.index;
    const piece = { start: start + (title[1] ?? '').length, end: start + title[0].length, isCode: false };
    const entry = this.add('page', piece, { start: 0, end: this.text.length });
    if (entry && !this.namesPage(entry)) this.entries.pop();
  }

  private namesPage({ name, qualifier }: Entry): boolean {
    const stem = plainName(stemOf(this.page).replace(/^\d+[-_]/, ''));
    return stem === plainName(name) || stem === plainName([...qualifier, name].join(''));
  }

  private headingPieces({ start, end }: Span): Piece[] {
    const code = [...this.text.slice(start, end).matchAll(/`([^`]+)`/g)];
    if (code.length === 0) return this.leadPieces(start, end, true);
    return code.map(({ 0: { length }, index }) => ({
      start: start + index + 1,
      end: start + index + length - 1,
      isCode: true,
    }));
  }

  /** The code, or the words, that open a line; several when they read as "`a`, `b` or `c`". */
  private leadPieces(from: number, limit: number, mayLink: boolean): Piece[] {
    const pieces: Piece[] = [];
    for (let at = from; at < limit; at = NEXT_PIECE.lastIndex) {
      LEAD_PIECE.lastIndex = at;
      const match = LEAD_PIECE.exec(this.text);
      if (!match) break;
      const [whole, bracket, code, words = ''] = match;
      INDEX_LINK.lastIndex = NEXT_PIECE.lastIndex = LEAD_PIECE.lastIndex;
      if (bracket && !mayLink && INDEX_LINK.test(this.text)) break;
      const start = at + whole.lastIndexOf(code ?? words, whole.length - (code ? code.length + 1 : words.length));
      // Square brackets around optional parameters belong to the label.
      const end = code ? start + code.length : this.endOfWords(start, Math.min(start + words.length, limit), limit);
      pieces.push({ start, end, isCode: code !== undefined });
      if (!NEXT_PIECE.test(this.text)) break;
    }
    return pieces;
  }

  private endOfWords(start: number, end: number, limit: number): number {
    const call = /^[^ (]{1,200}\([^()]{0,400}\)/.exec(this.text.slice(start, Math.min(limit, start + 700)))?.[0] ?? '';
    return start + Math.max(call.length, this.text.slice(start, end).trimEnd().length);
  }

  private addElement(element: Element): void {
    const id = element.name === this.component ? attributeOf(element, 'id') : undefined;
    if (this.addByAttribute(element) || !id) return;
    const start = id.span.start + id.value.lastIndexOf('-') + 1;
    this.add('element', { start, end: id.span.end, isCode: true }, element.span, { element });
  }

  private addByAttribute(element: Element): Entry | undefined {
    if (!/^[A-Z]/.test(element.name) || /^(Tab|Card|Step|Callout|Aside|Badge|Icon|Link)/.test(element.name)) return;
    const naming = element.attributes.filter(({ name }) => NAMING_ATTRIBUTE.test(name));
    const attribute = naming.find(({ name }) => /signature/i.test(name)) ?? naming[0];
    if (!attribute || attribute.isExpression) return;
    return this.add('element', { ...attribute.span, isCode: attribute.name !== 'title' }, element.span, { element });
  }

  private addDirectives(): void {
    const examples = this.facts.fences.filter(({ language }) => !/^\{?(eval[-_]rst|auto)/.test(language));
    const isQuoted = within(examples.map(({ span }) => span));
    for (const { target, block, listed } of directivesIn(this.text)) {
      if (isQuoted(target.start)) continue;
      const entry = this.add('directive', { ...target, isCode: true }, block, { rendersMembers: !listed });
      for (const span of entry ? (listed ?? []) : []) {
        const qualifier = wordsOf(this.text.slice(target.start, target.end));
        this.add('listed', { ...span, isCode: true }, span, { qualifier });
      }
    }
  }

  private addLines(): void {
    const { fences, comments, frontMatter } = this.facts;
    const directives = this.entries.filter(({ form }) => form === 'directive').map(({ block }) => block);
    const isHidden = within([...fences.map(({ span }) => span), ...comments, ...directives, frontMatter ?? []].flat());
    for (const { 0: marker, 1: bar, index: start } of this.text.matchAll(LIST_OR_ROW)) {
      if (isHidden(start)) continue;
      const lineEnd = this.text.indexOf('\n', start);
      const block = { start, end: lineEnd === -1 ? this.text.length : lineEnd };
      const isHeader = bar && /^\n[ \t]*\| *:?-/.test(this.text.slice(block.end, block.end + 50));
      if (isHeader) continue;
      for (const piece of this.leadPieces(start + marker.length, block.end, false)) {
        this.add(bar ? 'row' : 'item', piece, block);
      }
    }
  }

  private add(form: Form, piece: Piece, block: Span, more: Partial<Entry> = {}): Entry | undefined {
    const { start, end, isCode } = piece;
    const label = parseLabel(this.text.slice(start, end), isCode);
    if (!label) return undefined;
    const above = more.above ?? this.trailAt(start);
    const entry = { ...label, page: this.page, form, label: { start, end }, block, above, ...more };
    this.entries.push(entry);
    return entry;
  }

  private trailAt(offset: number): Heading[] {
    let [low, high] = [0, this.trails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.facts.headings[middle]?.span.start ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return this.trails[low - 1] ?? [];
  }
}

/** For offsets that are asked in rising order. */
function within(spans: readonly Span[]): (offset: number) => boolean {
  const waiting = spans.toSorted((a, b) => b.start - a.start);
  return (offset) => {
    while ((waiting.at(-1)?.end ?? Infinity) <= offset) waiting.pop();
    return (waiting.at(-1)?.start ?? Infinity) <= offset;
  };
}
