import type { EngineName } from '../config/settings.js';
import type { Dialect, Link } from '../pages/facts.js';
import { isPage, plainDialect } from '../pages/read.js';
import type { Snapshot } from '../repo/snapshot.js';
import { once, remember } from '../text/collections.js';
import type { Located } from '../text/located.js';
import { isWithin } from '../text/paths.js';
import { buildAnchors } from './anchors.js';
import type { HeadingIds } from './anchors.js';
import { compose, includedFiles, inPart } from './includes.js';
import type { Composition, Include } from './includes.js';
import { fileLink, routeLink } from './link-styles.js';
import type { Anchors, Nav, PlacedLink, Site, Target } from './site.js';
import { SLUGGERS } from './slugs.js';
import { splitUrl } from './urls.js';

/** What engines share. One gives its routes and `resolve`, and overrides the protected methods where it differs. */
export abstract class BaseSite implements Site {
  abstract readonly engine: EngineName;
  readonly nav = once(() => this.readNav());
  private readonly anchors = new Map<string, Anchors>();
  private readonly includes = new Map<string, string[]>();
  private readonly compositions = new Map<string, Composition>();

  constructor(
    protected readonly files: Snapshot,
    readonly root: string,
    readonly configFiles: readonly string[] = [],
  ) {}

  abstract routeOf(page: string): string | undefined;

  abstract resolve(link: PlacedLink, page: string): Target;

  owns(path: string): boolean {
    return isWithin(path, this.root);
  }

  dialect(path: string): Dialect {
    return plainDialect(path);
  }

  linksOf(page: string): PlacedLink[] {
    return this.compositionOf(page).parts.flatMap((part) =>
      inPart(part, part.facts.links).map(({ url, span, form, tag }) => ({ url, span, form, tag, file: part.file })),
    );
  }

  includesOf(page: string): string[] {
    return remember(this.includes, page, () => includedFiles(page, (file) => this.includesIn(file, page)));
  }

  anchorsOf(page: string): Anchors {
    return remember(this.anchors, page, () => this.readAnchors(page));
  }

  /** A link to a file stays one, and so does a link to a URL. */
  linkTo(target: string, page: string, like: Link): string | undefined {
    if (!isPage(target) && like.url.startsWith('/')) return undefined;
    if (!isPage(target) || isPage(splitUrl(like.url).path)) return fileLink(target, page, like.url, this.root);
    const [to, from] = [this.routeOf(target), this.routeOf(page)];
    return to === undefined || from === undefined ? undefined : routeLink(to, from, like.url);
  }

  protected compositionOf(page: string): Composition {
    return remember(this.compositions, page, () =>
      compose(
        this.files,
        page,
        (file) => this.dialect(file),
        (file) => this.includesIn(file, page),
      ),
    );
  }

  /** What `file` includes as part of `page`. With a base this runs on every page, so it must not parse Markdown. */
  protected includesIn(_file: string, _page: string): readonly Include[] {
    return [];
  }

  /** A fresh namer for one page. */
  protected headingIds(_page: string): HeadingIds {
    const slug = SLUGGERS.github();
    return ({ text }) => slug(text);
  }

  protected readAnchors(page: string): Anchors {
    return buildAnchors(this.compositionOf(page), this.headingIds(page));
  }

  protected readNav(): Nav | undefined {
    return undefined;
  }
}

/** The link that a string of front matter or of a config stands for. None for any other value. */
export function dataLink(value: Located | undefined): PlacedLink[] {
  if (value?.type !== 'scalar' || typeof value.value !== 'string') return [];
  return [{ url: value.value, span: value.span, file: value.file, form: 'front-matter' }];
}
