// The keys of `_meta` files. Pages that they leave out are appended to the sidebar, so none is an orphan.
import type { Located, LocatedMap } from '../../../text/located.js';
import { nameOf, parentOf } from '../../../text/paths.js';
import { foldersUpFrom } from '../../javascript/imports.js';
import { escaped, NavBuilder } from '../../javascript/nav-builder.js';
import type { ConfigReader } from '../../javascript/reader.js';
import { joinRoute, OTHER } from '../../javascript/served.js';
import { computed, setting, textOf, unwrap } from '../../javascript/values.js';
import { outerSpan, removeItem } from '../../list-edits.js';
import { routeKey } from '../../routes.js';
import type { Nav, NavEntry, Target } from '../../site.js';
import { splitUrl } from '../../urls.js';

const META_FILE = /(^|\/)_meta(\.[\w-]+)?\.(json|[jt]sx?)$/;

interface Routes {
  locales: readonly string[];
  routeFor(path: string): string | undefined;
  at(route: string): Target;
}

type Entry = LocatedMap['entries'][number];

export function readMetaFiles(reader: ConfigReader, roots: readonly string[], routes: Routes): Nav | undefined {
  const paths = roots.flatMap((root) => reader.files.filesUnder(root));
  const metas = paths.filter((path) => META_FILE.test(path)).toSorted((a, b) => a.length - b.length);
  if (metas[0] === undefined) return undefined;
  const folders = paths.flatMap((path) => foldersUpFrom(parentOf(routes.routeFor(path) ?? '')));
  const meta = new MetaReader(reader, routes, new Set(folders));
  for (const file of metas) {
    // In the app router only a page has a route, so the folder's is taken from one.
    const route = routes.routeFor(file);
    const prefix = route === undefined ? routes.routeFor(`${parentOf(file)}/page.mdx`) : parentOf(route);
    const isGlobal = nameOf(file).includes('.global.');
    // Nextra 2 names the locale in the file, and lists a page of another locale where a translation is missing.
    const locale = routes.locales.find((each) => nameOf(file).includes(`.${each}.`));
    if (prefix !== undefined)
      meta.read(unwrap(reader.read(file)), isGlobal ? '' : prefix.slice(locale === undefined ? 0 : locale.length + 1));
  }
  return { ...meta.builder.build(metas[0], []), add: () => [] };
}

class MetaReader {
  readonly builder: NavBuilder;

  constructor(
    private readonly reader: ConfigReader,
    private readonly routes: Routes,
    /** The routes that have others below them. */
    private readonly folders: ReadonlySet<string>,
  ) {
    this.builder = new NavBuilder(reader.files);
  }

  read(meta: Located, prefix: string): void {
    if (meta.type !== 'map' || meta.isPartial) this.builder.skip('computed parts of _meta files');
    if (meta.type !== 'map' || !this.builder.hasRoom()) return;
    for (const entry of meta.entries) {
      const { key, value } = entry;
      const [type, href, items] = ['type', 'href', 'items'].map((name) =>
        value.type === 'map' ? setting(value, name) : undefined,
      );
      const title = textOf(value) ?? textOf(setting(value, 'title'));
      const route = joinRoute(prefix, key === 'index' ? '' : key);
      if (title && (textOf(type) === 'separator' || this.folders.has(route))) this.builder.folders.push(title);
      if (items) this.read(items, route);
      const url = textOf(href);
      if (href && url && /^\/(?!\/)/.test(url))
        this.builder.add({ name: href, target: this.targetAt(splitUrl(url).path, false) });
      const isComputed = computed(type) ?? computed(value)?.name ?? computed(value)?.call;
      if (key === '*' || href || isComputed || /^(separator|menu)$/.test(textOf(type) ?? '')) continue;
      this.builder.addEntry(this.entryFor(entry, meta, prefix, this.targetAt(route, key !== 'index')));
    }
  }

  private targetAt(route: string, mayBeFolder: boolean): Target {
    const routes = ['', ...this.routes.locales].map((locale) => routeKey(joinRoute(locale, route)));
    const targets = routes.map((each) => this.routes.at(each));
    const isFolder = mayBeFolder && routes.some((each) => this.folders.has(each));
    return targets.find(({ type }) => type !== 'missing') ?? (isFolder ? OTHER : this.routes.at(route));
  }

  private entryFor(entry: Entry, meta: LocatedMap, prefix: string, target: Target): NavEntry {
    const { key, keySpan: span, value } = entry;
    const { file } = meta;
    const text = this.reader.files.text(file) ?? '';
    const isWrittenHere =
      meta.span.start < span.start && span.end < meta.span.end && text.slice(span.start, span.end) === key;
    if (!isWrittenHere) return { file: value.file, span: value.span, written: key, target };
    const quote = /["']/.exec(text.charAt(span.start - 1))?.[0];
    const wholeOf = (each: Entry): Located['span'] | undefined => {
      const { start, end } = outerSpan(text, each.value);
      const isInPlace = each.value.file === file && /^["']?\s*:\s*$/.test(text.slice(each.keySpan.end, start));
      return isInPlace
        ? { start: outerSpan(text, { type: 'scalar', value: null, file, span: each.keySpan }).start, end }
        : undefined;
    };
    return {
      file,
      span,
      written: key,
      target,
      repoint: (page) => {
        const route = this.routes.routeFor(page);
        if (
          route === undefined ||
          !['', ...this.routes.locales].some(
            (locale) => routeKey(joinRoute(locale, prefix)) === routeKey(parentOf(route)),
          )
        )
          return undefined;
        const name = nameOf(route);
        const isBare = /^[a-z_$][\w$]*$/i.test(name);
        const mark = /["']/.exec(text)?.[0] ?? "'";
        return [{ file, span, text: quote ? escaped(name, quote) : isBare ? name : mark + escaped(name, mark) + mark }];
      },
      remove: () => {
        const [whole, previous] = [wholeOf(entry), meta.entries[meta.entries.indexOf(entry) - 1]];
        return whole && removeItem(file, text, whole, previous && wholeOf(previous));
      },
    };
  }
}
