// A page for an item whose siblings each have one, or for the first module of a package.
import type { ApiItem } from '../../../api/types.js';
import { readFrontMatter } from '../../../pages/read.js';
import type { Project } from '../../../project/project.js';
import { unique } from '../../../text/collections.js';
import { stringAt } from '../../../text/located.js';
import { extensionOf, nameOf, parentOf, withoutExtension } from '../../../text/paths.js';
import { printable } from '../../../text/words.js';
import { isOwnPage, stemOf } from '../entries.js';
import type { Documented } from '../homes.js';
import { shortName } from '../relatives.js';
import { hyphenated, rename } from './relabel.js';

export interface NewPage {
  path: string;
  /** For the nav. */
  title: string;
  /** What stands before the entry; it ends with a blank line, or is empty. */
  opening: string;
}

export function newPageFor(project: Project, item: ApiItem, siblings: readonly Documented[]): NewPage | undefined {
  const [nearest] = siblings;
  if (!nearest) return undefined;
  const page = isOwnPage(nearest.entry)
    ? ownPage(project, item, nearest, siblings)
    : packagePage(project, item, nearest, siblings);
  return project.files.lookup(page.path).type === 'missing' ? page : undefined;
}

function ownPage(project: Project, item: ApiItem, nearest: Documented, siblings: readonly Documented[]): NewPage {
  // A name of one word does not show how several are joined.
  const speller = siblings.find(({ item: other }) => hyphenated(shortName(other)).includes('-')) ?? nearest;
  const stem = rename(stemOf(speller.entry.page).replace(/^\d+[-_]/, ''), speller.item, item);
  const title = [...nearest.entry.qualifier.map((name) => rename(name, nearest.item, item)), shortName(item)].join('.');
  const opening = frontMatter(project, siblings, (key, line) => {
    if (key === 'description') return item.doc && `description: ${JSON.stringify(printable(item.doc))}`;
    const renamed = rename(line, nearest.item, item);
    return renamed !== line && /^(id|title|slug|sidebar_label|sidebarTitle)$/.test(key) ? renamed : undefined;
  });
  return { path: pathBeside(nearest.entry.page, stem), title, opening };
}

/** `acme_fp_math` beside `acme_access` becomes "Fp Math", with the words that the other pages' titles end in. */
function packagePage(project: Project, item: ApiItem, nearest: Documented, siblings: readonly Documented[]): NewPage {
  const partsOf = (name: string): string[] => name.split(/[^A-Za-z\d]+/).filter(Boolean);
  const others = unique(siblings.map((each) => each.item.package)).map(partsOf);
  const own = partsOf(item.package);
  const words = own.slice(
    Math.max(
      0,
      own.findIndex((word, place) => others.some((other) => other[place] !== word)),
    ),
  );
  const title = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' ');
  const pages = unique(siblings.map(({ entry }) => entry.page));
  const titleOf = (page: string): string =>
    stringAt(readFrontMatter(project.files, page), 'title') ??
    project.page(page)?.headings.find(({ depth }) => depth === 1)?.text ??
    '';
  const ending = /(?: (?:API|Reference|Package))*$/i.exec(titleOf(nearest.entry.page).slice(-60))?.[0] ?? '';
  const fullTitle = title + (pages.every((page) => titleOf(page).endsWith(ending)) ? ending : '');

  const { page, above, block } = nearest.entry;
  const preamble = project
    .text(page)
    .slice(project.page(page)?.frontMatter?.end ?? 0, block.start)
    .split(/\n\n+/);
  // Only a sentence that every page has of its own package is sure to hold for this one too.
  const isOnEveryPage = (paragraph: string): boolean =>
    siblings.every((each) =>
      project.text(each.entry.page).includes(paragraph.replaceAll(nearest.item.package, each.item.package)),
    );
  const shared = preamble
    .map((paragraph) => paragraph.trim())
    .filter(
      (paragraph) =>
        /^import /.test(paragraph) ||
        (pages.length > 1 && paragraph.includes(nearest.item.package) && isOnEveryPage(paragraph)),
    );
  const body = [
    ...(above[0]?.depth === 1 ? [`# ${fullTitle}`] : []),
    ...shared.map((paragraph) => paragraph.replaceAll(nearest.item.package, item.package)),
  ];
  const head = frontMatter(project, siblings, (key) => (key === 'title' ? `title: ${fullTitle}` : undefined));
  return {
    path: pathBeside(page, words.join('-').toLowerCase()),
    title,
    opening: head + body.map((paragraph) => `${paragraph}\n\n`).join(''),
  };
}

/** The nearest sibling's keys: those that `rewrite` knows, and those that all the siblings' pages agree on. */
function frontMatter(
  project: Project,
  siblings: readonly Documented[],
  rewrite: (key: string, line: string) => string | undefined,
): string {
  const [own = [], ...others] = unique(siblings.map(({ entry }) => entry.page)).map((page) => {
    const span = project.page(page)?.frontMatter;
    return span
      ? project
          .text(page)
          .slice(span.start, span.end)
          .trim()
          .split(/\n(?=\w)/)
      : [];
  });
  const lines = own.flatMap((line) => {
    const isShared = others.length > 0 && others.every((keys) => keys.includes(line));
    return rewrite(line.split(':', 1)[0] ?? '', line) ?? (isShared ? line : []);
  });
  return lines.length > 0 ? `---\n${lines.join('\n')}\n---\n\n` : '';
}

function pathBeside(sibling: string, stem: string): string {
  const isFolder = stemOf(sibling) !== withoutExtension(nameOf(sibling));
  const folder = parentOf(isFolder ? parentOf(sibling) : sibling);
  const name = isFolder ? `${stem}/${nameOf(sibling)}` : `${stem}.${extensionOf(sibling)}`;
  return folder === '' ? name : `${folder}/${name}`;
}
