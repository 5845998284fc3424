// `themeConfig.nav` and `themeConfig.sidebar`, of the site and of each locale.
import type { Located } from '../../../text/located.js';
import { relativePath } from '../../../text/paths.js';
import type { App } from '../../javascript/apps.js';
import type { NavBuilder } from '../../javascript/nav-builder.js';
import { joinRoute } from '../../javascript/served.js';
import { entriesOf, possibleItems, setting, textOf, unwrap } from '../../javascript/values.js';
import type { Target } from '../../site.js';
import { hasScheme, splitUrl } from '../../urls.js';

interface Routes {
  at(path: string): Target;
  /** Also for a page that does not exist yet. */
  addressOf(page: string): string | undefined;
}

type Menu = 'top nav' | 'sidebar';

export class ThemeMenus {
  /** The starts of the routes that show a sidebar. */
  readonly covered: string[] = [];

  constructor(
    private readonly builder: NavBuilder,
    private readonly routes: Routes,
  ) {}

  /** `start` is the route that the theme config holds for. */
  read(theme: Located | undefined, start: string): void {
    this.readItems(setting(theme, 'nav'), '', 'top nav');
    const sidebar = setting(theme, 'sidebar');
    if (sidebar?.type !== 'map') {
      if (sidebar?.type === 'list') this.covered.push(start);
      return this.readItems(sidebar, '', 'sidebar');
    }
    if (sidebar.isPartial) this.skip('sidebar');
    for (const { key, value } of entriesOf(sidebar)) {
      this.covered.push(joinRoute(key));
      this.readItems(value, '', 'sidebar');
    }
  }

  /** What code adds to the top nav is a menu of versions or the like, not the way to a page. */
  private skip(menu: Menu): void {
    this.builder.skip(`computed parts of the ${menu}`, { mayListPages: menu === 'sidebar' });
  }

  /** `base` is undefined where it is computed. */
  private readItems(list: Located | undefined, base: string | undefined, menu: Menu): void {
    if (!list || !this.builder.hasRoom()) return;
    for (const item of possibleItems(list)) {
      if (item.type === 'unknown' || (item.type === 'map' && item.isPartial)) this.skip(menu);
      else this.readItem(item, list, base, menu);
    }
  }

  private readItem(item: Located, list: Located, inherited: string | undefined, menu: Menu): void {
    const [link, items, own] = ['link', 'items', 'base'].map((key) => setting(item, key));
    const base = own && textOf(own) !== '' ? textOf(own) : inherited;
    const url = textOf(link);
    const title = textOf(setting(item, 'text'));
    if (items && title !== undefined) this.builder.folders.push(title);
    if (link && (url === undefined || base === undefined)) this.skip(menu);
    else if (
      link &&
      url &&
      base !== undefined &&
      !hasScheme(url) &&
      !hasScheme(base) &&
      splitUrl(base + url).path !== ''
    ) {
      const target = this.routes.at(joinRoute(splitUrl(base + url).path));
      this.builder.add({
        name: link,
        target,
        within: items ? undefined : { item, list },
        nameFor: (page) => this.nameFor(page, base, url),
      });
    }
    this.readItems(items, base, menu);
  }

  /** In the style of `like`: with its extension, and with its leading slash or without. */
  private nameFor(page: string, base: string, like: string): string | undefined {
    const address = this.routes.addressOf(page);
    const start = base === '' ? (like.startsWith('/') ? '' : '/') : joinRoute(base);
    if (!address?.startsWith(start)) return undefined;
    const [extension = ''] = /\.(md|html)$/.exec(splitUrl(like).path) ?? [];
    const name = address.slice(start.length);
    return name + (address.endsWith('/') && (extension || name === '') ? 'index' : '') + extension;
  }
}

/** Version 2 takes a `config` file in any folder of pages as the config of that folder. */
export function folderConfigs({ reader }: App, root: string): Located[] {
  const paths = reader.files
    .filesUnder(root)
    .filter((path) => /(^|\/)config\.m?[jt]s$/.test(path) && !/(^|\/)\./.test(relativePath(root, path)));
  return paths
    .filter((path) => reader.files.text(path)?.includes('themeConfig'))
    .map((path) => unwrap(reader.read(path)));
}
