// The page tree that `meta.json` files make.
import { isPage } from '../../../pages/read.js';
import { readData } from '../../../repo/data-files.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import { itemsAt, stringAt, valueAt } from '../../../text/located.js';
import type { Located } from '../../../text/located.js';
import { isWithin, joinPath, nameOf, parentOf, relativePath, withoutExtension } from '../../../text/paths.js';
import { firstFile, foldersUpFrom } from '../../javascript/imports.js';
import { NavBuilder } from '../../javascript/nav-builder.js';
import { MADE_BY_CODE } from '../../javascript/served.js';
import type { Nav, Target } from '../../site.js';
import { hasScheme, splitUrl } from '../../urls.js';
import { localised } from './sources.js';
import type { Source } from './sources.js';

const LINK = /^(?:external:)?(?:\[[^\]]+\])?\[[^\]]+\]\(([^)]+)\)$/;
const SEPARATOR = /^---(?:(?:\[[^\]]+\])?(.+)---)?$/;
const META_FILE = /(^|\/)meta(\.[\w-]+)?\.(json|ya?ml)$/;

export class PageTree {
  private readonly builder: NavBuilder;
  /** Folders and pages that some list leads to, by the folder of that list. */
  private readonly children = new Map<string, string[]>();
  /** Those that a list leaves out on purpose. */
  private readonly excluded: string[] = [];
  private readonly roots: string[] = [];
  /** Folders whose every page is listed, a new one too. */
  private readonly openFolders = new Set<string>();

  constructor(
    private readonly files: Snapshot,
    private readonly pages: ReadonlySet<string>,
    private readonly atRoute: (route: string) => Target,
  ) {
    this.builder = new NavBuilder(files);
  }

  /** Undefined without any `meta.json`. */
  read(sources: readonly Source[]): Nav | undefined {
    const metas = sources.map(({ folder }) => this.files.filesUnder(folder).filter((file) => META_FILE.test(file)));
    const [main] = metas.flat().toSorted((a, b) => a.length - b.length);
    if (main === undefined) return undefined;
    const expected = sources.flatMap((source, index) => {
      for (const meta of metas[index] ?? []) this.readMeta(meta, source);
      const { folder, languages } = source;
      const top = languages?.inFolders ? `${folder}/${languages.main}` : folder;
      this.reach(top);
      return [...this.pages].filter((page) => {
        const inside = relativePath(folder, page);
        const isTranslation = !languages?.inFolders && localised(inside, languages).path !== inside;
        return isWithin(page, top) && !isTranslation && withoutExtension(page) !== `${top}/index`;
      });
    });
    const nav = this.builder.build(
      main,
      expected.filter((page) => !this.excluded.some((path) => isWithin(page, path))),
    );
    return { ...nav, add: (page, title) => (this.openFolders.has(parentOf(page)) ? [] : nav.add?.(page, title)) };
  }

  private readMeta(file: string, source: Source): void {
    const { data, problem } = readData(this.files, file);
    if (problem) return this.builder.skip('meta files that do not parse');
    const folder = parentOf(file);
    const title = stringAt(data, 'title');
    if (title !== undefined) this.builder.folders.push(title);
    const list = valueAt(data, 'pages');
    if (list?.type !== 'list') return;
    const reached = itemsAt(list).flatMap((item) => this.readItem(item, list, source));
    const index = this.pageAt(`${folder}/${stringAt(data, 'pagesIndex') ?? 'index'}`);
    if (withoutExtension(nameOf(file)) === 'meta') this.children.set(folder, [...reached, ...(index ? [index] : [])]);
    // A root folder is a sidebar of its own, which a tab or a link of the layout leads to.
    if (stringAt(data, 'root') === 'true') this.roots.push(folder);
  }

  /** Returns the folders and pages that the item leads to. */
  private readItem(item: Located, list: Located, source: Source): string[] {
    const written = stringAt(item) ?? '';
    const folder = parentOf(item.file);
    if (written === '...' || written === 'z...a') {
      this.openFolders.add(folder);
      return this.contentsOf(folder);
    }
    const separator = SEPARATOR.exec(written);
    if (separator) {
      if (separator[1]) this.builder.folders.push(separator[1].trim());
      return [];
    }
    const [, url] = LINK.exec(written) ?? [];
    if (url !== undefined) {
      if (!hasScheme(url) && url.startsWith('/')) {
        this.builder.add({ name: item, target: this.atRoute(splitUrl(url).path), within: { item, list } });
      }
      return [];
    }
    const path = joinPath(folder, written.replace(/^(!|\.{3})/, '')) ?? folder;
    const page = this.pageAt(path);
    const found = [...(this.files.isDirectory(path) ? [path] : []), ...(page ? [page] : [])];
    if (written.startsWith('!')) this.excluded.push(...found);
    else
      this.addEntry(
        item,
        list,
        found[0] === undefined
          ? this.absent(path, source)
          : { type: found[0] === page ? 'page' : 'other', path: found[0] },
      );
    return written.startsWith('!') ? [] : found;
  }

  private addEntry(item: Located, list: Located, target: Target): void {
    const folder = parentOf(item.file);
    const nameFor = (page: string): string | undefined =>
      isWithin(page, folder)
        ? (stringAt(item)?.startsWith('./') ? './' : '') + withoutExtension(relativePath(folder, page))
        : undefined;
    this.builder.add({ name: item, target, within: { item, list }, nameFor });
    // Only a list that can itself be reached leads to its pages.
    if (target.type === 'page') this.builder.listed.delete(target.path);
  }

  private absent(path: string, { folder, generated, languages }: Source): Target {
    if (generated.some((each) => isWithin(path, joinPath(folder, each) ?? folder))) return MADE_BY_CODE;
    const inside = localised(relativePath(folder, path), languages).path;
    const twins = languages?.all.map((each) =>
      languages.inFolders ? `${folder}/${each}/${inside}` : `${path}.${each}`,
    );
    const twin = twins?.find((each) => this.files.isDirectory(each) || this.pageAt(each));
    return twin
      ? { type: 'other' }
      : { type: 'missing', isCertain: true, wanted: [`${path}.mdx`, `${path}/index.mdx`] };
  }

  private pageAt(path: string): string | undefined {
    return firstFile(this.files, '', [`${path}.mdx`, `${path}.md`, ...(isPage(path) ? [path] : [])]);
  }

  private contentsOf(folder: string): string[] {
    return this.files.children(folder).flatMap((name) => joinPath(folder, name) ?? []);
  }

  private reach(top: string): void {
    const folders = new Set([...this.pages].flatMap((page) => foldersUpFrom(parentOf(page))));
    const reached = new Set([top, ...this.roots]);
    for (const path of reached) {
      if (this.pages.has(path)) this.builder.listed.add(path);
      if (!folders.has(path)) continue;
      if (!this.children.has(path)) this.openFolders.add(path);
      for (const child of this.children.get(path) ?? this.contentsOf(path)) reached.add(child);
    }
  }
}
