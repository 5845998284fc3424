// Why a link died, and what mends it.
import type { Cause } from '../../findings/types.js';
import { isPage } from '../../pages/read.js';
import type { Change, Project } from '../../project/project.js';
import { pathOf } from '../../sites/routes.js';
import type { Anchors, PlacedLink } from '../../sites/site.js';
import { decodeUrl, encodePath, splitUrl } from '../../sites/urls.js';
import { remember } from '../../text/collections.js';
import type { Replacement } from '../../text/replacement.js';
import { causeAt, fateOf, renamedHeading, sameSection } from './history.js';
import { anchorsSeenFrom } from './judge.js';
import type { Fault } from './judge.js';
import { NearestFiles, nearestId } from './nearest.js';

export interface Remedy {
  /** The slots of the message. */
  values: { movedTo?: string; renamedTo?: string; removed?: string; pageMovedFrom?: string; nearest?: string };
  cause?: Cause;
  fix?: Replacement[];
}

/** What became of a heading. `home` is absent when it is gone. */
interface Section {
  home?: { page: string; id: string };
  cause: Cause;
}

/** Sections are looked for on other changed pages only while those are few enough to parse. */
const MAX_CHANGED_PAGES = 50;
/** Of a dead anchor with a live one, in a whole run. */
const MAX_COMPARISONS = 100_000;

export class Remedies {
  private readonly files: NearestFiles;
  private readonly sections = new Map<string, Section | undefined>();
  private comparisons = 0;

  constructor(
    private readonly project: Project,
    private readonly change: Change | undefined,
  ) {
    this.files = new NearestFiles(project);
  }

  of(fault: Fault, link: PlacedLink, page: string): Remedy {
    const fromHistory = this.change && this.fromHistory(this.change, fault, link, page);
    if (fromHistory?.fix) return fromHistory;
    const guess =
      fault.type === 'missing-anchor' ? this.nearestAnchor(fault.anchors, link) : this.nearestFile(link, page);
    return { ...guess, ...fromHistory, values: { ...guess.values, ...fromHistory?.values } };
  }

  /** Follows the link at the base, and then what it led to. */
  private fromHistory(change: Change, fault: Fault, link: PlacedLink, page: string): Remedy | undefined {
    const [basePage = page, baseFile = link.file] = [page, link.file].map(
      (path) => change.files.movedFrom(path) ?? path,
    );
    const { base } = change;
    const resolved = base.siteOf(basePage).resolve({ ...link, file: baseFile }, basePage);
    const old = pathOf(resolved) ?? (fault.type === 'missing-anchor' ? change.files.movedFrom(fault.page) : undefined);
    if (old === undefined) return undefined;
    const { path: now, cause } = fateOf(change, old);
    if (now === undefined) return { values: { removed: old }, cause };

    const section = isPage(old) ? this.sectionNow(change, link, [basePage, page], [old, now]) : undefined;
    const moved = section?.home;
    const target = moved?.page ?? now;
    const keepsPath = fault.type === 'missing-anchor' && fault.page === target;
    const path = keepsPath ? undefined : this.project.siteOf(page).linkTo(target, page, link);
    const fix = keepsPath || path !== undefined ? this.rewrite(link, path, moved?.id) : undefined;
    if (keepsPath) return { values: { renamedTo: moved?.id }, cause: section?.cause, fix };
    if (target !== old) return { values: { movedTo: target }, cause: target === now ? cause : section?.cause, fix };
    if (basePage !== page) return { values: { pageMovedFrom: basePage }, cause: { file: page, line: 1 }, fix };
    return { values: {}, cause: change.files.touched.has(now) ? cause : undefined, fix };
  }

  /** Where the heading that the link named is now, or else where it stood. Undefined when the anchor is intact. */
  private sectionNow(
    change: Change,
    link: PlacedLink,
    [basePage, page]: [string, string],
    [old, now]: [string, string],
  ): Section | undefined {
    const { fragment } = splitUrl(link.url);
    if (fragment === '') return undefined;
    const site = this.project.siteOf(page);
    return remember(this.sections, [site.engine, site.root, old, fragment].join('\0'), () => {
      const before = anchorsSeenFrom(change.base, change.base.siteOf(basePage), old);
      const current = anchorsSeenFrom(this.project, site, now);
      const heading =
        before.headings.find(({ id }) => id === fragment) ??
        before.headings.find(({ id }) => id === fragment.toLowerCase());
      if (!heading || current.ids.has(heading.id)) return undefined;
      const renamed = renamedHeading(change, heading, before, current);
      if (renamed) return { home: { page: now, id: renamed.id }, cause: causeAt(this.project.files, renamed) };
      const changed = [...change.files.added, ...change.files.modified].filter(
        (path) => isPage(path) && path !== now && site.owns(path),
      );
      const homes = (changed.length > MAX_CHANGED_PAGES ? [] : changed).flatMap((other): Section[] => {
        const twin = sameSection(change, heading, before, site.anchorsOf(other));
        const isNewThere = twin && !change.base.siteOf(other).anchorsOf(other).ids.has(twin.id);
        return isNewThere ? [{ home: { page: other, id: twin.id }, cause: causeAt(this.project.files, twin) }] : [];
      });
      return homes.length === 1 ? homes[0] : { cause: causeAt(change.base.files, heading, 'base') };
    });
  }

  /** A guess is only offered, but a slip of letter case is mended. */
  private nearestFile(link: PlacedLink, page: string): Remedy {
    const site = this.project.siteOf(page);
    const { path } = splitUrl(link.url);
    const file = this.files.find(site, path, page);
    const url = file === undefined ? undefined : site.linkTo(file, page, link);
    if (url === undefined || decodeUrl(url) === path) return { values: {} };
    const isSlip = decodeUrl(url).toLowerCase() === path.toLowerCase();
    return { values: { nearest: url }, fix: isSlip ? this.rewrite(link, url) : undefined };
  }

  private nearestAnchor({ ids }: Anchors, link: PlacedLink): Remedy {
    const { fragment } = splitUrl(link.url);
    this.comparisons += ids.size;
    if (this.comparisons > MAX_COMPARISONS) return { values: {} };
    const id = nearestId(fragment, ids);
    if (id === undefined) return { values: {} };
    // Without a base, a site's old slips would have every run try their fixes.
    const isSlip = this.change && [...ids].filter((each) => each.toLowerCase() === fragment.toLowerCase()).length === 1;
    return { values: { nearest: `#${id}` }, fix: isSlip ? this.rewrite(link, undefined, id) : undefined };
  }

  /** Replaces the path, the fragment or both, and leaves the rest as it is written. */
  private rewrite({ file, span, url }: PlacedLink, path?: string, id?: string): Replacement[] | undefined {
    const written = this.project.text(file).slice(span.start, span.end);
    if (written.replace(/\\(?=\W|_)|(?<=&)amp;/g, '') !== url) return undefined;
    const part = (start: number, end: number, text: string): Replacement => ({
      file,
      span: { start: span.start + start, end: span.start + end },
      text,
    });
    const [pathEnd, hash] = [written.search(/[?#]|$/), written.indexOf('#')];
    const fix = [
      ...(path === undefined || path === written.slice(0, pathEnd) ? [] : [part(0, pathEnd, path)]),
      ...(id === undefined || id === splitUrl(url).fragment ? [] : [part(hash + 1, written.length, encodePath(id))]),
    ];
    return fix.length > 0 ? fix : undefined;
  }
}
