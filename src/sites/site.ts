// What an engine tells the checks. It gives facts; `links` and `nav` judge them.
import type { Config } from '../config/load.js';
import type { EngineName } from '../config/settings.js';
import type { Dialect, Link } from '../pages/facts.js';
import type { Snapshot } from '../repo/snapshot.js';
import type { Span } from '../text/lines.js';
import type { Replacement } from '../text/replacement.js';

export interface Engine {
  name: EngineName;
  /**
   * Every site of this engine in the repository. It runs on each snapshot, so it must be cheap when there is none.
   * `config.site` holds only the entries that name this engine or none.
   */
  detect(files: Snapshot, config: Config): Promise<Site[]>;
}

export interface Site {
  engine: EngineName;
  /** The folder of its pages. Where several sites own a file, the one with the deepest root has it. */
  root: string;
  /** Files that its routes or slugs depend on. A change to one has all of its links checked again. */
  configFiles: readonly string[];
  /** Whether the site renders this file, as a page or as a partial. */
  owns(path: string): boolean;
  dialect(path: string): Dialect;
  /** The page's URL path on the built site. Undefined for a partial or a draft. */
  routeOf(page: string): string | undefined;
  /** The links that a reader of the page meets, those of its front matter and of included files too. */
  linksOf(page: string): PlacedLink[];
  /** The files that the page includes or imports, at any depth. It parses nothing, and may name too many. */
  includesOf(page: string): string[];
  /** The source files of the components that it uses, which may give it anchors. */
  componentsOf?(page: string): string[];
  /** Where a link leads from that page. It is not asked about links with a scheme. */
  resolve(link: PlacedLink, page: string): Target;
  anchorsOf(page: string): Anchors;
  /** The URL for `target` from `page`, in the style of `like`, with no query or fragment. */
  linkTo(target: string, page: string, like: Link): string | undefined;
  /** Undefined when the site has none. */
  nav(): Nav | undefined;
}

export interface PlacedLink extends Link {
  /** The file that holds the link's span: the page, or a file that it includes. */
  file: string;
}

export type Target =
  /** A rendered page, whose anchors count. */
  | { type: 'page'; path: string }
  /** Something else that exists: an asset, a folder, a redirect, a page made by code. */
  | { type: 'other'; path?: string }
  /**
   * `isCertain` is false when something that we cannot read might serve it. `why` is a sentence for the user.
   * `wanted` are the files that would have served it: one that git ignores may be made by a build.
   * `route` is the URL path that was asked for, which the host may redirect.
   */
  | { type: 'missing'; isCertain: boolean; why?: string; wanted?: string[]; route?: string }
  /** `reason` is a short noun phrase, counted under "not checked". */
  | { type: 'unknown'; reason: string };

export interface Anchors {
  /** In the order of the page, with the file and span of each heading. */
  headings: { id: string; text: string; file: string; span: Span }[];
  /** Every id of the built page, the headings' included. */
  ids: Set<string>;
  /** For a site that also takes other spellings of its ids. */
  accepts?(fragment: string): boolean;
  /** Why an id that is not listed may exist all the same, as a short noun phrase. */
  mayHave?(id: string): string | undefined;
  /** True when the rule that makes the ids is a guess. A missing one is then a warning. */
  isUncertain?: boolean;
}

export interface NavEntry {
  file: string;
  /** The text that names the target. */
  span: Span;
  written: string;
  target: Target;
  /** Edits in the nav's own format. Undefined where it cannot be done safely. */
  repoint?(page: string): Replacement[] | undefined;
  remove?(): Replacement[] | undefined;
}

export interface Nav {
  /** The main nav file. */
  file: string;
  /** What messages call the nav, where that is not its one file. */
  name?: string;
  entries: NavEntry[];
  /** Published pages that the nav should lead to and does not. Empty when a part that we cannot read might. */
  orphans: string[];
  /** One short noun phrase for each part that could not be read. */
  notChecked: string[];
  /** Titles of the nav's groups. */
  folders?: string[];
  /** Adds an entry beside the page's siblings. The page need not exist yet. */
  add?(page: string, title: string): Replacement[] | undefined;
}
