import type { Heading, Link } from '../../pages/facts.js';
import { ownFiles } from '../../repo/foreign-files.js';
import type { Snapshot } from '../../repo/snapshot.js';
import { once } from '../../text/collections.js';
import { joinPath, parentOf } from '../../text/paths.js';
import { buildAnchors } from '../anchors.js';
import { BaseSite } from '../base-site.js';
import type { Part } from '../includes.js';
import { fileLink } from '../link-styles.js';
import { fileTarget, unknown } from '../routes.js';
import type { Anchors, Target } from '../site.js';
import { SLUGGERS } from '../slugs.js';
import { splitUrl } from '../urls.js';

/** Ids of the page that github.com puts around a file: lines, tabs and footnotes. */
const OWN_IDS = /^(readme|start-of-content|footnote-label|L\d+(C\d+)?(-L\d+(C\d+)?)?|.+-ov-file|fn(ref)?-.+)$/;
const LINKING_TAGS = /^(a|img|source|video)$/i;
/** A Rust item, or a page of rustdoc. */
const RUSTDOC_LINK = /^`?(\w+@)?\w+(\(\)|!)?`?$|\.html$/;
const INCLUDED_PAGE = /include_str!\([^\n;]{0,100}?"([\w./-]{1,200}\.md)"/g;
const MAX_HTML_HEADING = 2000;

/** Markdown as github.com shows it. With the root '', it has every page that no other site owns. */
export class GithubSite extends BaseSite {
  readonly engine = 'github';

  /** The pages that a crate takes as its documentation, by a path from the source file or from the crate. */
  private readonly rustdocPages = once(() => {
    const pages = ownFiles(this.files, /(^|\/)(lib|main|mod)\.rs$/).flatMap((file) => {
      const paths = [...(this.files.text(file) ?? '').matchAll(INCLUDED_PAGE)].map(([, path = '']) => path);
      return paths.map((path) => joinPath(parentOf(file), path.startsWith('/') ? '..' : '.', path));
    });
    return new Set(pages);
  });

  routeOf(page: string): string {
    return `/${page}`;
  }

  resolve(link: Link, page: string): Target {
    const { path, fragment } = splitUrl(link.url);
    if (path === '') return { type: 'page', path: page };
    const target = fileTarget(this.files, path.startsWith('/') ? '' : parentOf(page), path);
    if (target.type === 'other' && fragment !== '') return this.readmeOf(target.path ?? '') ?? target;
    if (target.type !== 'missing') return target;
    if (link.tag && !LINKING_TAGS.test(link.tag)) return unknown('links in tags that GitHub does not show');
    // A page in a folder that is not there is likely the output of a build.
    const isBuilt = path.endsWith('.html') && !this.files.isDirectory(parentOf(target.wanted?.[0] ?? ''));
    return RUSTDOC_LINK.test(path) && this.rustdocPages().has(page)
      ? unknown('links for rustdoc')
      : { ...target, isCertain: !isBuilt };
  }

  override linkTo(target: string, page: string, like: Link): string {
    return fileLink(target, page, like.url);
  }

  /** A script of the page takes a fragment in any letter case, with or without the prefix of the real ids. */
  protected override readAnchors(page: string): Anchors {
    const { parts, isComplete } = this.compositionOf(page);
    const slug = SLUGGERS.github();
    const whole = { parts: parts.map((part) => withHtmlHeadings(this.files, part)), isComplete };
    const anchors = buildAnchors(whole, ({ text }) => slug(text));
    const spellings = once(() => {
      const trimmed = anchors.headings.map(({ text }) => SLUGGERS.github()(text.trim()));
      return new Set([...anchors.ids, ...trimmed].map(plainId));
    });
    return {
      ...anchors,
      accepts: (fragment) => spellings().has(plainId(fragment)) || OWN_IDS.test(fragment.replace(PREFIX, '')),
    };
  }

  /** The page that is shown below a folder's listing. */
  private readmeOf(folder: string): Target | undefined {
    for (const place of folder === '' ? ['.github', '', 'docs'] : [folder]) {
      const name = this.files.children(place).find((child) => /^readme\.(md|markdown)$/i.test(child));
      if (name) return fileTarget(this.files, place, name);
    }
    return undefined;
  }
}

const PREFIX = /^user-content-/;

function plainId(id: string): string {
  return id.toLowerCase().replace(PREFIX, '');
}

/** GitHub gives `<h2>` an anchor too. */
function withHtmlHeadings(files: Snapshot, part: Part): Part {
  const written = part.facts.elements.flatMap(({ name, span }): Heading[] => {
    if (!/^h[1-6]$/i.test(name)) return [];
    const inside = (files.text(part.file) ?? '')
      .slice(span.start, span.start + MAX_HTML_HEADING)
      .split(/<\/h[1-6]/i)[0];
    const text = (inside ?? '').replace(/<[^<>]*>|&\w+;/g, '');
    return [{ depth: Number(name[1]), text, span, content: span }];
  });
  if (written.length === 0) return part;
  const headings = [...part.facts.headings, ...written].sort((a, b) => a.span.start - b.span.start);
  return { ...part, facts: { ...part.facts, headings } };
}
