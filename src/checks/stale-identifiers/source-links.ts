// What pages say about the published source: links to its files, the release that they pin, and its addresses.
import { oneOrMany, text } from '../../config/schema.js';
import type { CheckOptions } from '../../findings/types.js';
import type { Change, Project } from '../../project/project.js';
import { remoteOf } from '../../repo/remote.js';
import { encodePath } from '../../sites/urls.js';
import type { Replacement } from '../../text/replacement.js';
import type { CheckInput, Observation, OptionsOf, Outcome } from '../kind.js';
import { ADDRESS, oldAddressesIn, PUBLICATION_FILE } from './source-links-addresses.js';
import { compareReleases, sourceAddressOf, sourceLinksIn } from './source-links-urls.js';
import type { SourceLink } from './source-links-urls.js';

export const sourceLinkOptions = {
  old_addresses: oneOrMany(text)
    .default([])
    .describe(
      "Addresses that are no longer current, in quotes, beside those in the history of a Move package's files.",
    ),
};
type Input = CheckInput<OptionsOf<typeof sourceLinkOptions>>;

const LONGEST_SENTENCE = 2000;
const DEFAULT_BRANCH = /^(main|master|HEAD)$/;

/** Whether links to the source's files are judged here, rather than as paths of the docs' own repository. */
export function checksSourceLinks(project: Project, caller: Readonly<CheckOptions>): boolean {
  return project.hasSeparateSource || caller.release !== undefined || !!project.config.slice?.release.source_repo_url;
}

/** `isHistory` says whether a place in a page tells of the past. */
export function inspectSourceLinks(
  input: Input,
  outcome: Outcome,
  isHistory: (page: string, offset: number) => boolean,
): void {
  const { project, pages, options, change, caller } = input;
  const address = checksSourceLinks(project, caller) ? sourceAddressOf(project) : undefined;
  const links = address ? new SourceLinks(input, address, outcome) : undefined;
  for (const page of pages) {
    const found = [...(links?.faultsIn(page) ?? []), ...oldAddressesIn(project, page, options.old_addresses, change)];
    for (const observation of found) if (!isHistory(page, observation.span.start)) outcome.report(observation);
  }
}

export function sourceLinkReach(project: Project, change: Change): string[] {
  const hasRange = project.hasSeparateSource && change.base.source !== project.source;
  const lostFiles = change.source.removed.length > 0;
  const wasPublished = [...change.source.touched].some((path) => PUBLICATION_FILE.test(path));
  return [
    ...(hasRange || lostFiles ? project.pagesMatching(/\/(blob|tree|raw|blame)\/|raw\.githubusercontent/) : []),
    ...(wasPublished ? project.pagesMatching(ADDRESS) : []),
  ];
}

class SourceLinks {
  private readonly release: string | undefined;
  /** False for a slice that is checked without its code. */
  private readonly hasSource: boolean;

  constructor(
    private readonly input: Input,
    private readonly address: string,
    private readonly outcome: Outcome,
  ) {
    const { project, caller, purpose } = input;
    // The docs of the base answer to the old release, so that the pins which a source range outdates are new.
    const release = purpose === 'baseline' ? (caller.sourceBase ?? caller.release) : caller.release;
    this.release = release?.replace(/^refs\/tags\//, '');
    this.hasSource = project.hasSeparateSource || remoteOf(project.files)?.toLowerCase() === address.toLowerCase();
  }

  faultsIn(page: string): Observation[] {
    const links = sourceLinksIn(this.input.project.text(page), this.address, this.release);
    return links.flatMap((link) => this.judge(page, link) ?? []);
  }

  private judge(page: string, link: SourceLink): Observation | undefined {
    const order = this.release === undefined ? undefined : compareReleases(link.ref, this.release);
    const isAtRelease = order === 0 || link.ref === this.release;
    if (order !== undefined && !isAtRelease) {
      this.outcome.checked += 1;
      return this.wrongPin(page, link, order < 0);
    }
    if (!this.hasSource) this.outcome.leaveUnchecked('links to the source, without --source');
    else if (isAtRelease || DEFAULT_BRANCH.test(link.ref)) return this.deadLink(page, link, isAtRelease);
    else this.outcome.leaveUnchecked('links to other commits of the source');
    return undefined;
  }

  private deadLink(page: string, link: SourceLink, isAtRelease: boolean): Observation | undefined {
    this.outcome.checked += 1;
    if (this.exists(link.path)) return undefined;
    const { change } = this.input;
    const moved = change?.source.movedTo(link.path);
    return {
      rule: 'source-link',
      file: page,
      span: link.span,
      subject: link.path,
      values: { ref: link.ref, moved },
      // A branch may be ahead of the commit that we were given.
      isUncertain: !isAtRelease && !change?.base.source.isFile(link.path),
      fix: moved && !link.fragment ? [{ file: page, span: link.pathSpan, text: encodePath(moved) }] : undefined,
    };
  }

  private wrongPin(page: string, link: SourceLink, isOlder: boolean): Observation {
    const { files } = this.input.project;
    const line = files.lines(page).line(files.lines(page).positionOf(link.span.start).line);
    // A line that names the version in its words, as "audit of v1.0.0" does, may mean that version.
    const isMeant =
      line.length < LONGEST_SENTENCE && line.replace(/https?:\/\/[^\s)]*/g, '').includes(link.ref.replace(/^v/, ''));
    const doubt = isOlder ? isMeant && 'The text names that release too.' : 'The link names a later release.';
    return {
      rule: 'version-pin',
      file: page,
      span: link.refSpan,
      subject: link.ref,
      identity: `${link.ref}/${link.path}`,
      values: { release: this.release, path: link.path },
      ...(doubt ? { isUncertain: true, needsPerson: doubt } : this.repin(page, link)),
    };
  }

  private repin(file: string, link: SourceLink): Pick<Observation, 'fix' | 'needsPerson'> {
    if (!this.hasSource) return { needsPerson: 'Pass --source, so that the file can be found at the release.' };
    const path = this.exists(link.path) ? link.path : this.input.change?.source.movedTo(link.path);
    if (path === undefined) return { needsPerson: `${link.path} does not exist at ${this.release}.` };
    const fragment = this.fragmentAt(path, link);
    if (fragment === undefined) return { needsPerson: 'The lines that the link names may have changed.' };
    const fix: Replacement[] = [{ file, span: link.refSpan, text: encodePath(this.release ?? '') }];
    if (path !== link.path) fix.push({ file, span: link.pathSpan, text: encodePath(path) });
    const { end } = link.span;
    if (fragment !== link.fragment)
      fix.push({ file, span: { start: end - link.fragment.length, end }, text: fragment });
    return { fix };
  }

  /** Line numbers follow their lines, where the old release is at hand and the lines still stand in one place. */
  private fragmentAt(path: string, { fragment, ref, path: oldPath }: SourceLink): string | undefined {
    const [, first, last = first] = /^#L(\d+)(?:C\d+)?(?:-L?(\d+))?/.exec(fragment) ?? [];
    if (first === undefined) return fragment;
    const { change, caller, project } = this.input;
    const old = caller.sourceBase?.replace(/^refs\/tags\//, '') === ref ? change?.base.source.text(oldPath) : undefined;
    const now = project.source.text(path);
    if (old === undefined || now === undefined) return undefined;
    if (old === now) return fragment;
    const quoted = `\n${old
      .split('\n')
      .slice(Number(first) - 1, Number(last))
      .join('\n')}\n`;
    const [before = '', ...after] = `\n${now}\n`.split(quoted);
    if (after.length !== 1) return undefined;
    const shift = before.split('\n').length - Number(first);
    return fragment.replace(/(?<=[L-])\d+/g, (number) => String(Number(number) + shift));
  }

  private exists(path: string): boolean {
    return this.input.project.source.lookup(path).type !== 'missing';
  }
}
