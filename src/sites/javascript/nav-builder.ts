// Collects the entries of a nav that is written in JavaScript or JSON, with the edits that keep its style.
import type { Snapshot } from '../../repo/snapshot.js';
import { groupBy, unique } from '../../text/collections.js';
import type { Span } from '../../text/lines.js';
import type { Located } from '../../text/located.js';
import { isWithin } from '../../text/paths.js';
import { insertion } from '../../text/replacement.js';
import type { Replacement } from '../../text/replacement.js';
import { indentAt, insertAfter, outerSpan, removeItem } from '../list-edits.js';
import { placeEntry } from '../nav-placement.js';
import type { Nav, NavEntry, Target } from '../site.js';
import { entriesOf, textOf } from './values.js';

export interface Slot {
  /** The string that names the target. */
  name: Located;
  target: Target;
  /** The item that holds the name, and its list. Left out where the item may be neither removed nor copied. */
  within?: { item: Located; list: Located };
  /** How this slot would name another page. */
  nameFor?(page: string): string | undefined;
}

const MOST_GROUPS = 5000;
const MANY_ORPHANS = 20;
const TITLE_KEY = /^(text|label|title)$/;

export class NavBuilder {
  readonly folders: string[] = [];
  /** The pages that the nav leads to. */
  readonly listed = new Set<string>();
  private readonly entries: NavEntry[] = [];
  private readonly slots: Slot[] = [];
  private readonly unread: string[] = [];
  private readonly listedFolders: string[] = [];
  private visits = 0;
  private isComplete = true;

  constructor(private readonly files: Snapshot) {}

  /** `part` is a short noun phrase. */
  skip(part: string, { mayListPages = true } = {}): void {
    this.unread.push(part);
    this.isComplete &&= !mayListPages;
  }

  /** Call before walking a group. Constants can repeat one in another, far beyond the size of the file. */
  hasRoom(): boolean {
    if (++this.visits > MOST_GROUPS) this.skip('a nav that is too large');
    return this.visits <= MOST_GROUPS;
  }

  add(slot: Slot): void {
    const { name, target, nameFor } = slot;
    if (target.type === 'page') this.listed.add(target.path);
    this.slots.push(slot);
    this.addEntry({
      file: name.file,
      span: name.span,
      written: textOf(name) ?? '',
      target,
      repoint: (page) => {
        const text = nameFor?.(page);
        if (text === undefined || !this.isLiteral(name)) return undefined;
        return [{ file: name.file, span: name.span, text: escaped(text, this.quoteOf(name)) }];
      },
      remove: () => this.removal(slot),
    });
  }

  /** The nav lists whatever the folder holds, so a new page there needs no entry. */
  addFolder(folder: string, pages: readonly string[]): void {
    this.listedFolders.push(folder);
    for (const page of pages) if (isWithin(page, folder)) this.listed.add(page);
  }

  addEntry(entry: NavEntry): void {
    this.entries.push(entry);
  }

  /** `expected` are the pages that the nav should lead to. */
  build(file: string, expected: readonly string[]): Nav {
    const orphans = expected.filter((page) => !this.listed.has(page));
    // A nav that misses most of a large site is not the one that its readers see.
    if (this.isComplete && orphans.length > Math.max(MANY_ORPHANS, expected.length / 2))
      this.skip('orphans of a nav that leaves out most pages');
    // An entry that several locales share is dead only if it is dead in all of them.
    const byPlace = groupBy(this.entries, ({ file, span, written }) => `${file} ${span.start} ${written}`);
    return {
      file,
      entries: [...byPlace.values()].flatMap(
        (same) => same.find(({ target }) => target.type !== 'missing') ?? same.slice(0, 1),
      ),
      orphans: this.isComplete ? orphans : [],
      notChecked: unique(this.unread),
      folders: this.folders,
      add: (page, title) => this.addition(page, title),
    };
  }

  private textOf({ file }: Located): string {
    return this.files.text(file) ?? '';
  }

  private quoteOf(value: Located): string {
    return this.textOf(value).charAt(value.span.start - 1);
  }

  private isLiteral(value: Located): boolean {
    return (
      this.textOf(value).slice(value.span.start, value.span.end) === textOf(value) && /["'`]/.test(this.quoteOf(value))
    );
  }

  /** Where the item stands, if it is written out in its list rather than put there by code. */
  private spanIn(list: Located, item: Located): Span | undefined {
    const text = this.textOf(item);
    const span = outerSpan(text, item);
    const isInside = item.file === list.file && list.span.start < span.start && span.end < list.span.end;
    const isItem = text[list.span.start] === '[' && text[list.span.end - 1] === ']';
    const hasOwnPlace =
      /^\s*[,\]/]/.test(text.slice(span.end, span.end + 200)) &&
      !/[(?:&|>]\s*$/.test(text.slice(Math.max(0, span.start - 2), span.start));
    return isInside && isItem && hasOwnPlace ? span : undefined;
  }

  private removal({ within }: Slot): Replacement[] | undefined {
    const span = within && this.spanIn(within.list, within.item);
    if (!span || within.list.type !== 'list') return undefined;
    const { item, list } = within;
    const previous = list.items[list.items.indexOf(item) - 1];
    return removeItem(item.file, this.textOf(item), span, previous && this.spanIn(list, previous));
  }

  private addition(page: string, title: string): Replacement[] | undefined {
    if (this.listedFolders.some((folder) => isWithin(page, folder))) return [];
    const candidates = this.slots.flatMap((slot) => {
      const { name, target, within, nameFor } = slot;
      const isModel = target.type === 'page' && within && this.isLiteral(name) && nameFor?.(page) !== undefined;
      const span = isModel ? this.spanIn(within.list, within.item) : undefined;
      if (!isModel || !span) return [];
      const label = entriesOf(within.item).find(({ key }) => TITLE_KEY.test(key));
      return [{ page: target.path, title: textOf(label?.value), ...within, slot, span }];
    });
    const { neighbour, side } = placeEntry(candidates, page, title) ?? {};
    if (!neighbour) return undefined;
    const { item, slot, span } = neighbour;
    const text = this.textOf(item);
    const added = this.itemLike(item, slot.name, slot.nameFor?.(page) ?? '', title);
    if (side === 'after') return insertAfter(item.file, text, span, added);
    const indent = indentAt(text, span.start);
    return [
      insertion(
        item.file,
        span.start,
        indent === undefined ? `${added}, ` : `${added},\n`.replaceAll('\n', `\n${indent}`),
      ),
    ];
  }

  private itemLike(item: Located, name: Located, newName: string, title: string): string {
    const text = this.textOf(item);
    const quote = this.quoteOf(name);
    const quoted = (value: string): string => quote + escaped(value, quote) + quote;
    if (item === name) return quoted(newName);
    const fields = entriesOf(item).flatMap(({ key, keySpan, value }) => {
      const written =
        value === name ? newName : TITLE_KEY.test(key) ? title : key === 'type' ? textOf(value) : undefined;
      const keyQuote = /["']/.exec(text.charAt(keySpan.start - 1))?.[0] ?? '';
      return written === undefined ? [] : [`${keyQuote}${key}${keyQuote}: ${quoted(written)}`];
    });
    return laidOutLike(text, item.span, fields);
  }
}

/** An object of the fields, on one line or several as the one at `span` is. */
function laidOutLike(text: string, span: Span, fields: readonly string[]): string {
  const written = text.slice(span.start, span.end);
  const [, gap = ''] = /^\{(\s*)/.exec(written) ?? [];
  if (!gap.includes('\n')) return `{${gap}${fields.join(', ')}${gap}}`;
  const indent = gap.slice(gap.lastIndexOf('\n') + 1 + (indentAt(text, span.start)?.length ?? 0));
  const comma = written.slice(0, -1).trimEnd().endsWith(',') ? ',' : '';
  return `{\n${fields.map((field) => indent + field).join(',\n')}${comma}\n}`;
}

export function escaped(text: string, quote: string): string {
  const inner = JSON.stringify(text).slice(1, -1);
  if (quote === '"') return inner;
  const requoted = inner.replaceAll('\\"', '"').replaceAll(quote, `\\${quote}`);
  return quote === '`' ? requoted.replaceAll('${', '\\${') : requoted;
}
