// A nav that is a Markdown list of links, as in mdBook and in MkDocs with literate-nav.
import type { Link } from '../pages/facts.js';
import { readPage } from '../pages/read.js';
import type { Snapshot } from '../repo/snapshot.js';
import { parentOf } from '../text/paths.js';
import type { Replacement } from '../text/replacement.js';
import { fileLink } from './link-styles.js';
import { placeEntry } from './nav-placement.js';
import { addBeside, outlineItemAt, removeLines } from './outline.js';
import { pathOf } from './routes.js';
import type { NavEntry, Target } from './site.js';
import { hasScheme } from './urls.js';

/** Drafts, which have no URL, and links to other sites are left out. */
export function summaryLinks(files: Snapshot, file: string): Link[] {
  const links = readPage(files, file, { mdx: false })?.links ?? [];
  return links.filter(({ url, form }) => form === 'link' && url !== '' && !hasScheme(url));
}

export function summaryEntry(files: Snapshot, file: string, { url, span }: Link, target: Target): NavEntry {
  return {
    file,
    span,
    written: url,
    target,
    repoint: (page) => [{ file, span, text: fileLink(page, file, url, parentOf(file)) }],
    remove: () => {
      const text = files.text(file) ?? '';
      const { block, hasChildren } = outlineItemAt(text, span.start);
      return hasChildren ? undefined : removeLines(file, text, block);
    },
  };
}

export function addToSummary(
  files: Snapshot,
  entries: readonly NavEntry[],
  page: string,
  title: string,
): Replacement[] | undefined {
  const listed = entries.flatMap((entry) => {
    const [path, text] = [pathOf(entry.target), files.text(entry.file) ?? ''];
    const item = outlineItemAt(text, entry.span.start);
    const label = text.slice(item.block.start + item.lead.length + 1, entry.span.start - 2);
    // An entry with no marker is a foreword or an appendix.
    const isChapter = path !== undefined && item.lead.trim() !== '';
    return isChapter ? [{ entry, text, item, page: path, title: label, list: `${entry.file} ${item.lead}` }] : [];
  });
  const place = placeEntry(listed, page, title);
  if (!place) return undefined;
  const { entry, text, item } = place.neighbour;
  const link = `[${title.replace(/[[\]\\<]/g, '\\$&')}](${fileLink(page, entry.file, entry.written, parentOf(entry.file))})`;
  return addBeside(entry.file, text, item, place.side, link);
}
