import type { Snapshot } from '../../../repo/snapshot.js';
import { groupBy } from '../../../text/collections.js';
import type { Located } from '../../../text/located.js';
import { isWithin, joinPath, parentOf, relativePath } from '../../../text/paths.js';
import { NavBuilder } from '../../javascript/nav-builder.js';
import type { Slot } from '../../javascript/nav-builder.js';
import { joinRoute, MADE_BY_CODE } from '../../javascript/served.js';
import { entriesOf, partsOf, setting, textOf } from '../../javascript/values.js';
import { fileTarget, routeKey } from '../../routes.js';
import type { Nav, Target } from '../../site.js';
import { hasScheme, splitUrl } from '../../urls.js';
import type { Content, Settings } from './config.js';
import { namingOf, withoutNumber } from './pages.js';
import type { Doc } from './routes.js';
import { folderCategories, sidebarItems } from './sidebars.js';
import type { Item } from './sidebars.js';

/** The sidebars of every docs plugin and version, the navbar and the footer. */
export class Menus {
  private readonly builder: NavBuilder;
  private readonly docs: Map<Content, Map<string, Doc>>;

  constructor(
    private readonly files: Snapshot,
    private readonly settings: Settings,
    docs: readonly Doc[],
    /** Where a URL path of the config leads. */
    private readonly at: (path: string) => Target,
  ) {
    this.builder = new NavBuilder(files);
    const originals = docs.filter(({ locale, content }) => locale.prefix === '' && content.kind === 'docs');
    const byContent = [...groupBy(originals, ({ content }) => content)];
    this.docs = new Map(byContent.map(([content, own]) => [content, new Map(own.map((doc) => [doc.id, doc]))]));
  }

  read(): Nav | undefined {
    const expected = [...this.docs].flatMap(([content, docs]) => {
      const items = content.sidebars ? sidebarItems(content.sidebars) : [];
      for (const item of items) this.addItem(item, content);
      this.addCategoryFiles(content);
      // Frozen versions keep whatever sidebar they had.
      if (!content.sidebars || content.isComputed || !content.translations.endsWith('/current')) return [];
      const listable = [...docs.values()].filter(({ isDraft, isUnlisted }) => !isDraft && !isUnlisted);
      return listable.filter(({ route }) => routeKey(route) !== routeKey(content.route)).map(({ file }) => file);
    });
    this.addThemeLinks();
    const file = this.settings.contents.find(({ sidebars }) => sidebars)?.sidebars?.file ?? this.settings.config?.file;
    return file === undefined ? undefined : this.builder.build(file, expected);
  }

  private addItem(item: Item, content: Content): void {
    if (item.type === 'unknown') return this.builder.skip('computed parts of sidebars');
    if (item.type === 'category') return void this.builder.folders.push(item.label);
    const { name, within } = item;
    const written = textOf(name) ?? '';
    if (item.type === 'link') return this.addUrl(name, within);
    if (item.type === 'doc') {
      const nameFor = (page: string): string | undefined =>
        isWithin(page, content.folder)
          ? namingOf(this.files, page, relativePath(content.folder, page), content).id
          : undefined;
      return this.builder.add({ name, within, nameFor, target: this.docTarget(written, content) });
    }
    const folder = joinPath(content.folder, written) ?? content.folder;
    this.builder.addFolder(
      folder,
      [...(this.docs.get(content)?.values() ?? [])].map(({ file }) => file),
    );
    const target = fileTarget(this.files, folder, '');
    this.builder.add({ name, target: target.type === 'missing' ? this.absent(written, content) : target });
  }

  private docTarget(id: string, content: Content): Target {
    // Before version 3, the sidebars of a frozen version named it in each id.
    const doc = this.docs.get(content)?.get(id) ?? this.docs.get(content)?.get(id.replace(/^version-[^/]+\//, ''));
    return doc ? { type: 'page', path: doc.file } : this.absent(id, content);
  }

  private absent(id: string, { folder, route, isComputed }: Content): Target {
    const served = this.at(joinRoute(route, id));
    if (isComputed || served.type === 'unknown') return MADE_BY_CODE;
    const why = served.type === 'page' ? 'A sidebar names a doc by its id, not by its URL.' : undefined;
    return {
      type: 'missing',
      isCertain: true,
      why,
      wanted: [`${folder}/${id}.md`, `${folder}/${id}.mdx`, `${folder}/${id}/index.md`],
    };
  }

  /** Such a file may name a doc by its whole id, or by its id inside the folder. */
  private addCategoryFiles(content: Content): void {
    for (const { file, label, link } of folderCategories(this.files, content)) {
      this.builder.folders.push(label);
      const name = setting(link, 'id');
      if (!name || textOf(setting(link, 'type')) !== 'doc') continue;
      const folder = relativePath(content.folder, parentOf(file)).split('/').map(withoutNumber).join('/');
      const local = this.docTarget(`${folder}/${textOf(name)}`, content);
      this.builder.add({ name, target: local.type === 'page' ? local : this.docTarget(textOf(name) ?? '', content) });
    }
  }

  private addThemeLinks(): void {
    const theme = setting(this.settings.config, 'themeConfig');
    const menus = [setting(theme, 'navbar', 'items'), setting(theme, 'footer', 'links')].flatMap(partsOf);
    for (const list of menus) {
      for (const item of list.type === 'list' ? list.items : []) {
        const within = setting(item, 'items') ? undefined : { item, list };
        for (const { key, value } of entriesOf(item)) {
          if (key === 'to' && !textOf(setting(item, 'type'))?.startsWith('custom')) this.addUrl(value, within);
          if (key === 'docId' && value.type === 'scalar')
            this.addNavbarDoc(value, textOf(setting(item, 'docsPluginId')));
        }
      }
    }
  }

  /** Any version of the plugin may have it. */
  private addNavbarDoc(name: Located, plugin = 'default'): void {
    const contents = [...this.docs.keys()].filter(
      ({ options }) => (textOf(setting(options, 'id')) ?? 'default') === plugin,
    );
    const targets = contents.map((content) => this.docTarget(textOf(name) ?? '', content));
    const target = targets.find(({ type }) => type !== 'missing') ?? targets[0];
    if (target) this.builder.add({ name, target });
  }

  private addUrl(name: Located, within: Slot['within']): void {
    const url = textOf(name);
    if (url === undefined || hasScheme(url) || splitUrl(url).path === '') return;
    this.builder.add({ name, within, target: this.at(joinRoute(splitUrl(url).path)) });
  }
}
