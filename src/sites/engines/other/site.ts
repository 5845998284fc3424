import type { SlugStyle } from '../../../config/settings.js';
import type { Link } from '../../../pages/facts.js';
import { isPage, readFrontMatter } from '../../../pages/read.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import { once } from '../../../text/collections.js';
import { itemsAt, stringAt, valueAt } from '../../../text/located.js';
import { extensionOf, isWithin, joinPath, parentOf, relativePath, withoutExtension } from '../../../text/paths.js';
import { buildAnchors, withDoubt } from '../../anchors.js';
import { BaseSite } from '../../base-site.js';
import { matchesIn } from '../../includes.js';
import { follow } from '../../redirects.js';
import { fileTarget, unknown } from '../../routes.js';
import type { Anchors, Target } from '../../site.js';
import { letters, SLUGGERS } from '../../slugs.js';
import { basePathOf, splitUrl } from '../../urls.js';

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
const STATED_ID =
  /\{:? ?#([^\s{}]{1,200})[^{}\n]{0,200}\}|\[#([^\s\]]{1,200})\]|^\(([^\s()]{1,200})\)=|:id=(\S{1,200})|^:(?:name|label): (\S+)/gm;
/** Includes, shortcodes, directives and imported components. */
const GENERATED_CONTENT = /^[ \t]{0,40}(\{[{%]|import .{0,300}\.mdx?['"]|.{0,300}:include\b|<(?:include|Snippet)\b)/gm;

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

  private readonly redirects = once(() =>
    this.configFiles.flatMap((file) => {
      const sources = (this.files.text(file) ?? '').matchAll(
        /\b(?:source|from)["']?:\s{0,20}["'](\/[^"'\n]{1,300})["']/g,
      );
      return [...sources].map(([, from = '']) => ({ from, to: '' }));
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
    if (best) return best;
    if (follow(this.redirects(), path) !== undefined) return { type: 'other' };
    const leaves = joinPath(relativePath(this.root, parentOf(page)), path) === undefined && !isPage(path);
    const isFile = !path.startsWith('/') && !['', 'html'].includes(extensionOf(path));
    if (leaves || !(this.guess.routesAreFiles || isFile || isPage(path)))
      return unknown('URLs of an engine that we do not know');
    const wanted = places.slice(0, 1).flatMap((place) => [place, `${place}.md`, `${place}.mdx`]);
    return { type: 'missing', isCertain: false, wanted, route: path.startsWith('/') ? path : undefined };
  }

  protected override readAnchors(page: string): Anchors {
    const composition = this.compositionOf(page);
    const slug = SLUGGERS[this.guess.slugs ?? 'github']();
    const anchors = buildAnchors(composition, ({ text }) => slug(text.replace(STATED_ID, '').trim()));
    const find = (pattern: RegExp): RegExpExecArray[] =>
      composition.parts.flatMap((part) => matchesIn(this.files, part, pattern));
    for (const [, ...groups] of find(STATED_ID)) anchors.ids.add(groups.join(''));
    const spellings = once(() => {
      const titles = anchors.headings.flatMap(({ text }) => [text, text.replace(/\[[^[\]]*\]|:\w+:/g, '')]);
      const labels = composition.parts.flatMap(({ facts }) => facts.elements.flatMap(({ attributes }) => attributes));
      const stated = stringAt(readFrontMatter(this.files, page), 'title') ?? '';
      return new Set([...anchors.ids, ...titles, stated, ...labels.map(({ value }) => value)].map(letters));
    });
    const accepts = (id: string): boolean =>
      [id, id.replace(/[-_]\d+$/, '')].some((each) => spellings().has(letters(each)));
    const guessed = { ...anchors, isUncertain: true, ...(!this.guess.slugs && { accepts }) };
    const isGenerated =
      find(GENERATED_CONTENT).length > 0 ||
      composition.parts.some(({ facts }) =>
        facts.fences.some(({ language }) => /^\{(include|eval-rst|auto)/.test(language)),
      );
    return isGenerated ? withDoubt(guessed, () => 'anchors of an engine that we do not know') : guessed;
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
