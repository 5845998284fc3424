// The `nav` key of mkdocs.yml: its entries, and edits to them.
import type { Snapshot } from '../../../repo/snapshot.js';
import type { Span } from '../../../text/lines.js';
import type { Located } from '../../../text/located.js';
import type { Replacement } from '../../../text/replacement.js';
import { placeEntry } from '../../nav-placement.js';
import { addBeside, outlineItemAt, removeLines } from '../../outline.js';
import type { OutlineItem } from '../../outline.js';
import type { NavEntry, Target } from '../../site.js';

interface Section {
  list: Located;
  titleSpan?: Span;
  parent?: Section;
}

export interface Leaf extends Section {
  path: string;
  value: Located;
  title?: string;
}

export function readYamlNav(nav: Located): { leaves: Leaf[]; sections: string[] } {
  const leaves: Leaf[] = [];
  const sections: string[] = [];
  const visit = (value: Located, place: Section, title?: string): void => {
    if (value.type === 'scalar') {
      if (typeof value.value === 'string' && value.value !== '')
        leaves.push({ ...place, path: value.value, value, title });
      return;
    }
    if (title !== undefined) sections.push(title);
    const inside = title === undefined ? place : { list: value, parent: place };
    if (value.type === 'list') for (const item of value.items) visit(item, { list: value, parent: inside.parent });
    if (value.type === 'map') {
      for (const entry of value.entries) visit(entry.value, { ...inside, titleSpan: entry.keySpan }, entry.key);
    }
  };
  visit(nav, { list: nav });
  return { leaves, sections };
}

export function yamlEntry(files: Snapshot, leaf: Leaf, target: Target, pathFor: (page: string) => string): NavEntry {
  const { file, span } = leaf.value;
  const text = files.text(file) ?? '';
  return {
    file,
    span,
    written: leaf.path,
    target,
    repoint: (page) => {
      const quote = quoteAt(text, span);
      const written = scalar(`${leaf.path.startsWith('./') ? './' : ''}${pathFor(page)}`, quote);
      return [{ file, span, text: quote ? written.slice(1, -1) : written }];
    },
    remove: () => {
      // A section that is left empty would stop the build, so it goes too.
      let gone: Section = leaf;
      while (gone.list.type === 'list' && gone.list.items.length === 1 && gone.parent) gone = gone.parent;
      const item = itemAt(text, gone.titleSpan ?? span);
      const isLast = gone.list.type === 'list' && gone.list.items.length === 1;
      return item && !isLast ? removeLines(file, text, item.block) : undefined;
    },
  };
}

/** `path` starts from the folder of the pages. The entry has a title, and quotes, if its neighbour has. */
export function addToYaml(
  files: Snapshot,
  leaves: readonly Leaf[],
  path: string,
  title: string,
): Replacement[] | undefined {
  const place = placeEntry(
    leaves.map((leaf) => ({ ...leaf, page: leaf.path.replace(/^\.\//, '') })),
    path,
    title,
  );
  if (!place) return undefined;
  const { value, titleSpan } = place.neighbour;
  const text = files.text(value.file) ?? '';
  const item = itemAt(text, titleSpan ?? value.span);
  const key = titleSpan ? `${scalar(title, quoteAt(text, titleSpan))}: ` : '';
  return item && addBeside(value.file, text, item, place.side, key + scalar(path, quoteAt(text, value.span)));
}

/** Undefined unless the text at `span` starts an item of a block list. */
function itemAt(text: string, span: Span): OutlineItem | undefined {
  const item = outlineItemAt(text, span.start);
  const startsItem = item.block.start + item.lead.length + quoteAt(text, span).length === span.start;
  return startsItem && item.lead.includes('-') ? item : undefined;
}

function quoteAt(text: string, { start }: Span): string {
  return /["']/.exec(text.charAt(start - 1))?.[0] ?? '';
}

function scalar(value: string, quote: string): string {
  if (quote === "'") return `'${value.replaceAll("'", "''")}'`;
  const isPlain =
    /^[\p{L}\p{N}_./][^:#,[\]{}\p{Cc}]*$/u.test(value) &&
    !/^(true|false|yes|no|on|off|null|[\d.][\w.+-]*(?<!\.md))$| $/i.test(value);
  return quote === '' && isPlain ? value : JSON.stringify(value);
}
