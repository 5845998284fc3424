import { slug } from 'github-slugger';
import { isPage, readFrontMatter } from '../../../pages/read.js';
import { itemsAt, valueAt } from '../../../text/located.js';
import { joinPath, parentOf } from '../../../text/paths.js';
import type { HeadingIds } from '../../anchors.js';
import { dataLink } from '../../base-site.js';
import { scriptEngine } from '../../javascript/apps.js';
import type { App } from '../../javascript/apps.js';
import { braceId, idsPerFile } from '../../javascript/headings.js';
import { effectsOf, markdownEffects } from '../../javascript/plugins.js';
import { ScriptSite } from '../../javascript/script-site.js';
import { joinRoute } from '../../javascript/served.js';
import type { Served } from '../../javascript/served.js';
import { explained, firstFound, isImage } from '../../javascript/targets.js';
import { setting, textOf } from '../../javascript/values.js';
import { fileTarget } from '../../routes.js';
import type { Anchors, Nav, PlacedLink, Target } from '../../site.js';
import { readSettings } from './config.js';
import type { Settings } from './config.js';
import { Sidebar } from './nav.js';
import { addSiteRoutes } from './routes.js';

export const starlight = scriptEngine({
  name: 'starlight',
  configs: /(^|\/)astro\.config\.[cm]?[jt]s$/,
  mentions: /starlight/i,
  open: (app) => {
    const settings = readSettings(app);
    return settings && new StarlightSite(app, settings);
  },
});

class StarlightSite extends ScriptSite {
  readonly engine = 'starlight';

  constructor(
    app: App,
    private readonly settings: Settings,
  ) {
    const { astro, root, pagesFolder, plugins } = settings;
    const own = markdownEffects(app, astro);
    // An integration can add Markdown plugins of its own.
    const added = effectsOf(plugins.filter(({ name }) => name !== ''));
    const effects = {
      ...own,
      mayChangeLinks: own.mayChangeLinks || added.mayChangeLinks,
      mayChangeIds: own.mayChangeIds || added.mayChangeIds,
    };
    super(app, { roots: [root, pagesFolder], base: setting(astro, 'base'), effects });
  }

  protected addRoutes(served: Served): void {
    addSiteRoutes(served, this.app, this.settings);
  }

  override linksOf(page: string): PlacedLink[] {
    const matter = /^(hero|prev|next):/m.test(this.files.text(page) ?? '')
      ? readFrontMatter(this.files, page)
      : undefined;
    const holders = [...itemsAt(matter, 'hero', 'actions'), valueAt(matter, 'prev'), valueAt(matter, 'next')];
    const images = ['file', 'light', 'dark'].flatMap((key) => dataLink(valueAt(matter, 'hero', 'image', key)));
    return [
      ...holders.flatMap((holder) => dataLink(valueAt(holder, 'link'))),
      ...images.map((link) => ({ ...link, form: 'image' as const })),
      ...super.linksOf(page),
    ];
  }

  protected resolvePath(path: string, link: PlacedLink, page: string): Target {
    if (isImage(link) && !path.startsWith('/'))
      return firstFound(this.bundled(path, link), () => this.follow(path, link, page));
    // Where a page is built as a folder, most hosts add the final slash even if the config asks for none.
    const asFolder = (): Target | undefined =>
      textOf(setting(this.settings.astro, 'build', 'format')) === 'file'
        ? undefined
        : this.follow(path, link, page, joinRoute(this.served().addresses.get(page) ?? '', '/'));
    const inProject = (): Target | undefined =>
      isImage(link) ? fileTarget(this.files, this.app.folder, path) : undefined;
    const target = firstFound(this.follow(path, link, page), asFolder, inProject);
    if (target.type !== 'missing') return target;
    const isOnDisk = this.files.isFile(joinPath(parentOf(link.file), path) ?? '');
    return explained(
      target,
      (isOnDisk || isPage(path)) &&
        'Astro leaves links as they are written, so a link must give the URL rather than the file.',
    );
  }

  protected override addsBase(): boolean {
    return false;
  }

  protected override filesFor(route: string): string[] {
    return [...super.filesFor(route), `${this.root}${route}.mdx`, this.settings.publicFolder + route];
  }

  protected override headingIds(): HeadingIds {
    const { hasBraceIds } = this.layout.effects;
    return idsPerFile(({ text }, slugOf) => (hasBraceIds ? braceId(text) : undefined) ?? slugOf(text));
  }

  protected override readAnchors(page: string): Anchors {
    const anchors = super.readAnchors(page);
    const hasBadges = this.settings.plugins.some(({ name }) => name.includes('heading-badges'));
    for (const { id, text } of anchors.headings) {
      // Astro sets `--` as a dash before it makes the id, and up to version 5 drops a final hyphen.
      const typeset = /(?<!-)--(?!-)/.test(text)
        ? [slug(text.replace(/(?<=^|\s)--(?=\s|$)|(?<=\w)--(?=\w)/g, '—')), slug(text.replaceAll('--', '—'))]
        : [];
      const unbadged = hasBadges ? [slug(text.replace(/:badge\[[^[\]]*\](\{[^{}]*\})?/g, '').trim())] : [];
      for (const each of [id, ...typeset, ...unbadged]) anchors.ids.add(each).add(each.replace(/-$/, ''));
    }
    anchors.ids.add('_top');
    const { accepts } = anchors;
    return { ...anchors, accepts: (id) => /^(tab-panel-\d+$|starlight__)/.test(id) || (accepts?.(id) ?? false) };
  }

  protected override readNav(): Nav | undefined {
    return new Sidebar(this.files, this.settings, this.served(), (route) => this.at(route)).read();
  }
}
