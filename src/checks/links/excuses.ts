// A link that is dead where it stands may have been written for another place, or may never be shown.
import type { Project } from '../../project/project.js';
import { pathOf } from '../../sites/routes.js';
import type { PlacedLink } from '../../sites/site.js';
import { groupBy, once, remember } from '../../text/collections.js';
import { escapeRegExp } from '../../text/words.js';
import type { Fault, Judge } from './judge.js';
import { isReadOnGithub, readingsIn, somePageOf } from './readings.js';

const LEADING_VARIABLE = /^\{\{?[ #$]{0,3}(?:\w+\.)*(\w+)/;
/** A shorter line may stand in two pages by chance. */
const MIN_COPIED_LINE = 40;
const MAX_LINE = 2000;

export class Excuses {
  private readonly labels = new Map<string, Map<string, unknown[]>>();
  private readonly variables = new Map<string, boolean>();

  /** The lines of the sites' pages that hold a link. */
  private readonly siteLines = once(() => {
    const { project } = this;
    const pages = project.pages.filter((page) => project.siteOf(page).engine !== 'github');
    const lines = pages.flatMap((page) =>
      project
        .text(page)
        .split('\n')
        .filter((line) => line.includes('](')),
    );
    return new Set(lines.map((line) => line.trim()));
  });

  constructor(
    private readonly project: Project,
    private readonly judge: Judge,
  ) {}

  /** The fault as it should be reported: less certain, or not at all. */
  weigh(fault: Fault, link: PlacedLink, page: string): Fault | undefined {
    if (this.otherPlaces(page).some((other) => this.judge.link(link, other).type === 'sound')) return undefined;
    if (this.isCopiedToSite(link, page)) return undefined;
    if (link.form === 'definition' && !this.isUsed(link, page)) {
      // `[note]: text` and `[//]: # (text)` are how people write comments.
      return /^#.|[./]\w/.test(link.url)
        ? { ...fault, isCertain: false, why: 'No text uses this definition.' }
        : undefined;
    }
    const isForSite = fault.type === 'missing-target' && this.isServedBySite(link, page);
    return isForSite ? { ...fault, isCertain: false, why: 'The built site has this URL, but GitHub does not.' } : fault;
  }

  /** Whether the URL starts with a variable that the site's config or scripts set to a web address. */
  isExternal({ url }: PlacedLink, page: string): boolean {
    const name = LEADING_VARIABLE.exec(url)?.[1];
    if (name === undefined) return false;
    const { root, configFiles } = this.project.siteOf(page);
    return remember(this.variables, `${root} ${name}`, () => {
      const setting = new RegExp(`\\b${escapeRegExp(name)}["']? ?[:=] ?f?["'\`]?https?://`);
      return configFiles.some((file) => setting.test(this.project.text(file)));
    });
  }

  /** The pages that show this text to its real readers: through a symlink or an include. */
  private otherPlaces(page: string): string[] {
    const { project } = this;
    const [site, readings] = [project.siteOf(page), readingsIn(project)];
    if (site.engine !== 'github') {
      const hosts = readings.hostsOf(page);
      const isListed = hosts.length === 0 || site.nav()?.entries.some(({ target }) => pathOf(target) === page);
      return isListed ? [] : [...hosts];
    }
    return readings.aliasesOf(page);
  }

  /** A script may assemble a site's page from other files. The link is then judged on that page. */
  private isCopiedToSite(link: PlacedLink, page: string): boolean {
    const { project } = this;
    const isLoose = project.sites.length > 1 && project.siteOf(page).engine === 'github' && !isReadOnGithub(page);
    return isLoose && this.siteLines().has(this.lineOf(link));
  }

  private lineOf({ file, span }: PlacedLink): string {
    const lines = this.project.files.lines(file);
    const { start, end } = lines.spanOf(lines.positionOf(span.start).line);
    return end - start < MIN_COPIED_LINE || end - start > MAX_LINE ? '' : lines.text.slice(start, end).trim();
  }

  private isServedBySite(link: PlacedLink, page: string): boolean {
    const { project } = this;
    if (!link.url.startsWith('/') || project.siteOf(page).engine !== 'github') return false;
    return project.sites.some((site) => {
      const home = site.engine === 'github' ? undefined : somePageOf(project, site);
      return home !== undefined && site.resolve(link, home).type === 'page';
    });
  }

  /** A label that stands only once in a page and its includes is that of the definition itself. */
  private isUsed({ file, span }: PlacedLink, page: string): boolean {
    const plain = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase();
    const mentions = remember(this.labels, page, () => {
      const texts = [page, ...this.project.siteOf(page).includesOf(page)].map((each) => this.project.text(each));
      return groupBy(
        texts.flatMap((text) => [...text.matchAll(/\[([^[\]]{1,999})\]/g)]),
        ([, label = '']) => plain(label),
      );
    });
    const before = this.project.text(file).slice(Math.max(0, span.start - MAX_LINE), span.start);
    return mentions.get(plain(before.slice(before.lastIndexOf('[') + 1, before.lastIndexOf(']:'))))?.length !== 1;
  }
}
