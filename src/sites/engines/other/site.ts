import type { SlugStyle } from '../../../config/settings.js';
import type { Link } from '../../../pages/facts.js';
import { isPage, readFrontMatter } from '../../../pages/read.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import { once } from '../../../text/collections.js';
import { itemsAt, stringAt, valueAt } from '../../../text/located.js';
import {
  extensionOf,
  isWithin,
  joinPath,
  nameOf,
  parentOf,
  relativePath,
  withoutExtension,
} from '../../../text/paths.js';
import { escapeRegExp } from '../../../text/words.js';
import { BaseSite } from '../../base-site.js';
import type { Include } from '../../includes.js';
import { importsIn } from '../../javascript/page-imports.js';
import { follow } from '../../redirects.js';
import { fileTarget, unknown } from '../../routes.js';
import type { Anchors, Target } from '../../site.js';
import { basePathOf, splitUrl } from '../../urls.js';
import { guessedAnchors } from './anchors.js';

/** What is known of a site whose engine we have no model of. */
export interface Guess {
  root: string;
  configFiles: string[];
  /** Whether each URL is the path of a file under the root, so that one with no file is likely dead. */
  routesAreFiles?: boolean;
  base?: string;
  slugs?: SlugStyle;
}

/** The keys of front matter with which engines let a page choose its URLs. */
export const ROUTE_KEYS = ['slug', 'url', 'permalink', 'aliases', 'redirect_from', 'id'];
const STATES_ROUTE = new RegExp(`^(${ROUTE_KEYS.join('|')}):`, 'm');
const PAGE_SOURCE = /\.(mdx?|markdown|html|rst|ipynb|qmd|adoc|[jt]sx|vue|astro|svelte|njk)$/;
const REDIRECT =
  /\b(?:source|from)["']?:\s{0,20}["'](\/[^"'\n]{1,300})["'],\s{0,40}["']?(?:destination|to)["']?:\s{0,40}["']([^"'\n]{1,300})/g;
const PARTIAL = /(^|\/)_?(includes?|partials?|snippets|shared)\//;
const STATIC_FOLDERS = [
  'public',
  'static',
  '_static',
  'assets',
  '.vuepress/public',
  '../public',
  '../static',
  '../../public',
];

/** It takes every reading that some engine gives a link, and is certain of nothing. */
export class OtherSite extends BaseSite {
  readonly engine = 'other';

  private readonly routes = once(() => {
    const routes = new Map<string, Target>();
    const sources = this.files.filesUnder(this.root).filter((path) => PAGE_SOURCE.test(path));
    for (const path of sources) {
      const target: Target = { type: isPage(path) ? 'page' : 'other', path };
      for (const key of [path, ...this.statedRoutes(path)].map(looseKey)) if (!routes.has(key)) routes.set(key, target);
    }
    return routes;
  });

  /** MyST lets any page refer to a `(label)=` of any other. */
  private readonly labels = once(() => {
    const pages = this.files.filesUnder(this.root).filter(isPage);
    const labels = pages.flatMap((page) => [...(this.files.text(page) ?? '').matchAll(/^\(([^\s()]{1,200})\)=/gm)]);
    return new Set(labels.map(([, label = '']) => label.toLowerCase()));
  });

  private readonly redirects = once(() =>
    this.configFiles.flatMap((file) => {
      const rules = [...(this.files.text(file) ?? '').matchAll(REDIRECT)];
      return rules.map(([, from = '', to = '']) => ({ from, to, file }));
    }),
  );

  constructor(
    files: Snapshot,
    private readonly guess: Guess,
  ) {
    super(files, guess.root, guess.configFiles);
  }

  override owns(path: string): boolean {
    return isWithin(path, this.root) && !path.startsWith('.github/');
  }

  routeOf(page: string): string {
    const path = withoutExtension(relativePath(this.root, page)).replace(/(^|\/)(_?index|README)$/, '$1');
    return `/${this.guess.base ?? ''}/${path}`.replace(/\/+/g, '/');
  }

  resolve(link: Link, page: string): Target {
    // Docsify keeps its routes behind `#/`, and its anchors behind `?id=`.
    if (/^\/?#\//.test(link.url)) {
      const target = this.resolve({ ...link, url: link.url.replace(/^\/?#/, '') }, page);
      return target.type === 'page' ? { type: 'other', path: target.path } : target;
    }
    const { path } = splitUrl(link.url);
    if (!path.startsWith('/') && PARTIAL.test(page))
      return unknown('links in the partials of an engine that we do not know');
    if (path === '') return { type: 'page', path: page };
    const places = this.placesOf(path, page);
    const found = places.map((place) => this.targetAt(place)).filter((target) => target !== undefined);
    const best = found.find(({ type }) => type === 'page') ?? found[0];
    return best ?? this.absent(path, page, places);
  }

  private absent(path: string, page: string, places: readonly string[]): Target {
    if (this.labels().has(path.toLowerCase())) return { type: 'other' };
    if (path.startsWith('/') && follow(this.redirects(), path) !== undefined)
      return unknown('URLs that a site redirects');
    const leaves = joinPath(relativePath(this.root, parentOf(page)), path) === undefined && !isPage(path);
    const isFile = !path.startsWith('/') && !['', 'html'].includes(extensionOf(path));
    // A config that names the URL may give it an alias.
    const name = `/${withoutExtension(nameOf(path.replace(/\/$/, '')))}`;
    const isAlias = (file: string): boolean =>
      new RegExp(`${escapeRegExp(name)}(/[^'"\\s]*)?['"]:`).test(this.files.text(file) ?? '');
    if (leaves || this.configFiles.some(isAlias) || !(this.guess.routesAreFiles || isFile || isPage(path)))
      return unknown('URLs of an engine that we do not know');
    const wanted = places.slice(0, 1).flatMap((place) => [place, `${place}.md`, `${place}.mdx`]);
    return { type: 'missing', isCertain: false, wanted, route: path.startsWith('/') ? path : undefined };
  }

  /** Markdown that an MDX page imports. Where the page shows it is not looked for. */
  protected override includesIn(file: string): Include[] {
    const imported = file.endsWith('.mdx')
      ? importsIn(this.files, file).filter(({ specifier }) => isPage(specifier))
      : [];
    const at = imported.length > 0 ? (this.files.text(file)?.length ?? 0) : 0;
    return imported.map(({ specifier }) => ({
      at,
      file: specifier.startsWith('.') ? joinPath(parentOf(file), specifier) : undefined,
    }));
  }

  protected override readAnchors(page: string): Anchors {
    const anchors = guessedAnchors(this.files, page, this.compositionOf(page), this.guess.slugs);
    return { ...anchors, accepts: (id) => anchors.accepts?.(id) === true || this.labels().has(id.toLowerCase()) };
  }

  /** The paths of the repository that a link may mean, the likeliest first. */
  private placesOf(path: string, page: string): string[] {
    const { root, base } = this.guess;
    const from = (folders: string[], each: string): string[] =>
      folders.flatMap((folder) => joinPath(folder, each) ?? []);
    if (!path.startsWith('/')) return from([parentOf(page), withoutExtension(page), root], path);
    const prefix = base === undefined ? undefined : basePathOf(base);
    const inside = prefix !== undefined && `${path}/`.startsWith(prefix) ? path.slice(prefix.length) : path;
    // The root may hold a folder for each language, and the site may be served under a name of its own.
    const language = joinPath(root, relativePath(root, page).split('/')[0] ?? '') ?? root;
    const statics = STATIC_FOLDERS.flatMap((folder) => joinPath(root, folder) ?? []);
    const unprefixed = base === undefined && /^\/[^/]+\/./.test(path) ? from([root], path.replace(/^\/[^/]+/, '')) : [];
    return [...from([root, language, ...statics, parentOf(root), ''], inside), ...unprefixed];
  }

  private targetAt(place: string): Target | undefined {
    const exact = fileTarget(this.files, '', place);
    if (exact.type !== 'missing' && !this.files.isDirectory(place)) return exact;
    return this.routes().get(looseKey(place)) ?? (exact.type === 'missing' ? undefined : exact);
  }

  /** The places that a page's front matter gives it. */
  private statedRoutes(page: string): string[] {
    if (!STATES_ROUTE.test(this.files.text(page)?.slice(0, 2000) ?? '')) return [];
    const meta = readFrontMatter(this.files, page);
    return ROUTE_KEYS.flatMap((key) => [valueAt(meta, key), ...itemsAt(meta, key)])
      .flatMap((value) => stringAt(value) ?? [])
      .flatMap((route) => [this.root, parentOf(page)].flatMap((folder) => joinPath(folder, route) ?? []));
  }
}

/** What is left of a path once all is gone that some engine drops on the way to a URL. */
function looseKey(path: string): string {
  const names = path.replace(PAGE_SOURCE, '').toLowerCase().split('/');
  if (/^(_?index|readme|\+?page)$/.test(names.at(-1) ?? '')) names.pop();
  return names
    .filter((name) => !/^\(.*\)$/.test(name))
    .map((name) => name.replace(/^_|^\d+[-_.](?=\D)/, '').replace(/[ _]/g, '-'))
    .join('/');
}
