import { readFrontMatter } from '../../../pages/read.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import { stringAt } from '../../../text/located.js';
import type { Located } from '../../../text/located.js';
import { isWithin, joinPath, relativePath } from '../../../text/paths.js';
import { NavBuilder } from '../../javascript/nav-builder.js';
import { isUnder, joinRoute } from '../../javascript/served.js';
import type { Served } from '../../javascript/served.js';
import { possibleItems, setting, textOf } from '../../javascript/values.js';
import { routeKey } from '../../routes.js';
import type { Nav, Target } from '../../site.js';
import { hasScheme, splitUrl } from '../../urls.js';
import type { Settings } from './config.js';
import { localeOf, namingOf } from './routes.js';

const COMPUTED = 'computed parts of the sidebar';

/** Its entries leave out the locale, so they are followed in the default one. */
export class Sidebar {
  private readonly builder: NavBuilder;
  private readonly pages: string[];

  constructor(
    private readonly files: Snapshot,
    private readonly settings: Settings,
    private readonly served: Served,
    private readonly at: (route: string) => Target,
  ) {
    this.builder = new NavBuilder(files);
    this.pages = [...served.published].filter(
      (page) =>
        isWithin(page, settings.root) && localeOf(served.addresses.get(page) ?? '', settings) === settings.mainLocale,
    );
  }

  /** Undefined where there is none, since Starlight then lists every page. */
  read(): Nav | undefined {
    const sidebar = setting(this.settings.starlight, 'sidebar');
    if (!sidebar) return undefined;
    this.readItems(sidebar);
    const isExtended = this.settings.plugins.some(({ name }) => /sidebar|blog|versions|obsidian|utils/.test(name));
    return this.builder.build(sidebar.file, isExtended ? [] : this.pages.filter((page) => this.isExpected(page)));
  }

  private isExpected(page: string): boolean {
    const matter = /^(template|sidebar):/m.test(this.files.text(page) ?? '')
      ? readFrontMatter(this.files, page)
      : undefined;
    const isApart = stringAt(matter, 'template') === 'splash' || stringAt(matter, 'sidebar', 'hidden') === 'true';
    return !isApart && !['', '404'].includes(this.slugOf(page) ?? '');
  }

  private slugOf(page: string): string | undefined {
    const { root, mainLocale } = this.settings;
    const { slug } = namingOf(this.files, page, root);
    const isListable = isWithin(page, root) && localeOf(slug, this.settings) === mainLocale;
    return isListable ? slug.slice(mainLocale.length).replace(/^\//, '') : undefined;
  }

  private readItems(list: Located | undefined): void {
    if (!list || !this.builder.hasRoom()) return;
    for (const item of possibleItems(list)) {
      const [slug, link, items] =
        item.type === 'scalar' ? [item] : ['slug', 'link', 'items'].map((key) => setting(item, key));
      const directory = setting(item, 'autogenerate', 'directory');
      const name = [slug, link, directory].find((value) => value?.type === 'scalar');
      const label = textOf(setting(item, 'label'));
      if (label !== undefined && (items ?? directory)) this.builder.folders.push(label);
      if (name && name === directory) this.addFolder(name);
      else if (name) this.addEntry(name, name === link, { item, list });
      else if (items && item.type === 'map') this.readItems(items);
      else this.builder.skip(COMPUTED);
    }
  }

  private addEntry(name: Located, isLink: boolean, within: { item: Located; list: Located }): void {
    const written = textOf(name) ?? '';
    if (hasScheme(written) || written.startsWith('#')) return;
    const route = joinRoute(this.settings.mainLocale, isLink ? splitUrl(written).path : written.replace(/^index$/, ''));
    const nameFor = (page: string): string | undefined => {
      const slug = this.slugOf(page);
      if (slug === undefined || !isLink) return slug === '' ? 'index' : slug;
      return joinRoute(slug, splitUrl(written).path.endsWith('/') ? '/' : '').slice(
        written.startsWith('/') || slug === '' ? 0 : 1,
      );
    };
    this.builder.add({ name, within, nameFor, target: this.at(route) });
  }

  private addFolder(name: Located): void {
    const { root, mainLocale } = this.settings;
    const folder = joinPath(root, mainLocale, textOf(name) ?? '') ?? root;
    const route = routeKey(relativePath(root, folder));
    this.builder.addFolder(folder, this.pages);
    // Older versions match the start of a slug rather than of a path.
    const bySlug = this.pages.filter((page) => isUnder(this.served.addresses.get(page) ?? '', route));
    for (const page of bySlug) this.builder.listed.add(page);
    const exists = this.files.isDirectory(folder) || bySlug.length > 0;
    this.builder.add({ name, target: exists ? { type: 'other', path: folder } : this.at(route) });
  }
}
