// Decides whether one link, or one nav entry, leads somewhere.
import type { Project } from '../../project/project.js';
import { isIgnored } from '../../repo/ignored.js';
import { follow, hostRedirects } from '../../sites/redirects.js';
import type { Redirect } from '../../sites/redirects.js';
import { unknown } from '../../sites/routes.js';
import type { Anchors, PlacedLink, Site, Target } from '../../sites/site.js';
import { hasScheme, splitUrl } from '../../sites/urls.js';

export type Verdict =
  | { type: 'sound' }
  | { type: 'unchecked'; reason: string }
  | { type: 'missing-target'; isCertain: boolean; why?: string }
  | { type: 'missing-anchor'; isCertain: boolean; why?: string; page: string; anchors: Anchors };

export type Fault = Extract<Verdict, { isCertain: boolean }>;

const SOUND: Verdict = { type: 'sound' };
const MAX_REDIRECTS = 5;

/** A link from a site to one of its pages meets that site's anchors, though another site may own the page first. */
export function anchorsSeenFrom(project: Project, site: Site, page: string): Anchors {
  return (site.owns(page) ? site : project.siteOf(page)).anchorsOf(page);
}

export class Judge {
  private constructor(
    private readonly project: Project,
    private readonly redirects: readonly Redirect[],
  ) {}

  static async of(project: Project): Promise<Judge> {
    return new Judge(project, project.sites.length > 1 ? await hostRedirects(project.files) : []);
  }

  link(link: PlacedLink, page: string): Verdict {
    const site = this.project.siteOf(page);
    const target = site.resolve(link, page);
    return target.type === 'page' ? this.anchor(site, target.path, link.url) : this.target(site, target, link, page);
  }

  /** `page` is one from which `link` leads to `target`. */
  target(site: Site, target: Target, link: PlacedLink, page: string): Verdict {
    const reached = this.redirected(site, target, link, page);
    if (reached.type === 'unknown') return { type: 'unchecked', reason: reached.reason };
    if (reached.type !== 'missing' || target.type !== 'missing') return SOUND;
    const { files } = this.project;
    // Where the page itself is ignored, the rules say nothing about what a build makes.
    if (target.wanted?.some((path) => isIgnored(files, path)) && !isIgnored(files, link.file)) {
      return { type: 'unchecked', reason: 'links to files that git ignores' };
    }
    return { type: 'missing-target', isCertain: target.isCertain && reached.isCertain, why: target.why };
  }

  anchor(site: Site, page: string, url: string): Verdict {
    const { fragment } = splitUrl(url);
    if (fragment === '' || fragment.toLowerCase() === 'top') return SOUND;
    const anchors = anchorsSeenFrom(this.project, site, page);
    if (hasAnchor(anchors, fragment)) return SOUND;
    const reason = anchors.mayHave?.(fragment);
    if (reason) return { type: 'unchecked', reason };
    const owner = this.project.siteOf(page);
    const onSite = site.engine === 'github' && owner.engine !== 'github' ? owner.anchorsOf(page) : undefined;
    const worksOnSite = onSite && (hasAnchor(onSite, fragment) || onSite.mayHave?.(fragment) !== undefined);
    const why = worksOnSite ? 'The built site may have it, but GitHub does not.' : undefined;
    return { type: 'missing-anchor', isCertain: !anchors.isUncertain && !worksOnSite, why, page, anchors };
  }

  /** Where the host's redirects take a URL that the site does not serve. */
  private redirected(site: Site, target: Target, link: PlacedLink, page: string): Target {
    let reached = target;
    for (let hops = 0; hops < MAX_REDIRECTS && reached.type === 'missing' && reached.route !== undefined; hops++) {
      const url = follow(this.redirects, reached.route);
      if (url === undefined) break;
      if (hasScheme(url)) return { type: 'other' };
      reached = site.resolve({ ...link, url, form: 'attribute', tag: 'a' }, page);
      const isSameUrl =
        reached.type !== 'missing' || reached.route?.replace(/\/$/, '') === splitUrl(url).path.replace(/\/$/, '');
      if (!isSameUrl) return unknown('URLs that the host redirects');
    }
    return reached;
  }
}

export function hasAnchor(anchors: Anchors, fragment: string): boolean {
  return anchors.ids.has(fragment) || (anchors.accepts?.(fragment) ?? false);
}
