import { sectionOf } from '../../pages/facts.js';
import { parseText, plainDialect } from '../../pages/read.js';
import type { Project } from '../../project/project.js';
import { profileOf } from '../../project/roles.js';
import { unique } from '../../text/collections.js';
import { joinPath, parentOf, pathMatcher } from '../../text/paths.js';
import { substantialDifference } from './substance.js';
import type { Difference } from './substance.js';

const SECTION = /^(.+\.(?:md|mdx|markdown))#(.+)$/i;
const HEADING_ID = /[{[] ?#([^\s}\]]+) ?[}\]]/;

/** What a page says that it describes. */
export class Covers {
  private constructor(
    private readonly page: string,
    private readonly isCoveredWhole: (path: string) => boolean,
    private readonly sections: readonly { path: string; anchor: string }[],
  ) {}

  /** Undefined for a page with no `covers`. Files that match `ignore` count only when they are asked for by name. */
  static of(project: Project, page: string, ignore: readonly string[]): Covers | undefined {
    const patterns = profileOf(project, page).covers.map((pattern) => fromRoot(project, page, pattern));
    if (patterns.length === 0) return undefined;
    const sections = patterns.flatMap((pattern) => {
      const [, path, anchor] = SECTION.exec(pattern) ?? [];
      return path && anchor ? [{ path, anchor }] : [];
    });
    const whole = patterns.filter((pattern) => !SECTION.test(pattern));
    const [matches, isIgnored] = [pathMatcher(whole), pathMatcher(ignore)];
    const isAskedFor = pathMatcher(whole.filter(isIgnored));
    return new Covers(page, (path) => matches(path) && (!isIgnored(path) || isAskedFor(path)), sections);
  }

  includes(path: string): boolean {
    return path !== this.page && (this.isCoveredWhole(path) || this.sections.some((section) => section.path === path));
  }

  filesIn({ files, source }: Project): string[] {
    return unique([...source.paths, ...files.paths]).filter((path) => this.includes(path));
  }

  /** The covered sections that a page does not have. */
  missingSections(project: Project): string[] {
    const missing = this.sections.filter(({ path, anchor }) => sectionText(path, project.text(path), anchor) === '');
    return missing.map(({ path, anchor }) => `${path}#${anchor}`);
  }

  /** Where the covered part of a file changed in substance. A file that does not exist is ''. */
  difference(path: string, before: string, after: string): (Difference & { subject: string }) | undefined {
    const anchors = this.isCoveredWhole(path)
      ? [undefined]
      : this.sections.filter((each) => each.path === path).map(({ anchor }) => anchor);
    for (const anchor of anchors) {
      const partOf = (text: string): string => (anchor === undefined ? text : sectionText(path, text, anchor));
      const found = substantialDifference(path, partOf(before), partOf(after));
      if (found) return { ...found, subject: anchor === undefined ? path : `${path}#${anchor}` };
    }
    return undefined;
  }
}

/** Paths start at the root, unless they lead somewhere only from the page's folder. */
function fromRoot({ files, source }: Project, page: string, pattern: string): string {
  const exists = (path: string | undefined): boolean =>
    path !== undefined && [files, source].some((tree) => tree.lookup(path.replace(/#.*/, '')).type !== 'missing');
  const beside = joinPath(parentOf(page), pattern);
  return beside !== undefined && (pattern.startsWith('../') || (!exists(pattern) && exists(beside))) ? beside : pattern;
}

/** On the lines where it stands in the page. Engines' slugs differ only in signs, so letters and digits are compared. */
function sectionText(path: string, text: string, anchor: string): string {
  const facts = parseText(text, plainDialect(path));
  if ('refusal' in facts) return '';
  const keyOf = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  const namesOf = (title: string): string[] => [title.replace(HEADING_ID, ''), HEADING_ID.exec(title)?.[1] ?? title];
  const heading = facts.headings.find(({ text: title }) => namesOf(title).map(keyOf).includes(keyOf(anchor)));
  if (!heading) return '';
  const { start, end } = sectionOf(facts, heading, text.length);
  return text.slice(0, start).replace(/[^\n]/g, '') + text.slice(start, end);
}
