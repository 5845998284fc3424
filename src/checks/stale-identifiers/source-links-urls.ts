// Links to files of the source repository, and the releases that they name.
import type { Project } from '../../project/project.js';
import { remoteOf, repositoryAddress } from '../../repo/remote.js';
import { decodeUrl } from '../../sites/urls.js';
import type { Span } from '../../text/lines.js';
import { escapeRegExp } from '../../text/words.js';

export interface SourceLink {
  /** The whole URL. */
  span: Span;
  ref: string;
  refSpan: Span;
  /** Percent-decoded. */
  path: string;
  pathSpan: Span;
  /** As written, with its `#`. */
  fragment: string;
}

const VERSION = /^(|.*?[^\d.v])v?(\d+(?:\.\d+)*)(?:[-.]?([a-z][\w.]*))?$/i;

/** As `host/owner/name`. */
export function sourceAddressOf({ config, source }: Project): string | undefined {
  const stated = config.slice?.release.source_repo_url;
  return stated ? repositoryAddress(stated) : remoteOf(source);
}

/** Reads raw text, so it finds links in attributes, front matter and code too. A `release` may hold slashes. */
export function sourceLinksIn(text: string, address: string, release = ''): SourceLink[] {
  const web = `(?:www\\.)?${escapeRegExp(address)}/(?:-/)?(?:blob|tree|raw|blame)`;
  const raw = escapeRegExp(address.replace(/^github\.com/i, 'raw.githubusercontent.com'));
  const hosts = /^github\.com/i.test(address) ? `${web}|${raw}` : web;
  const pattern = new RegExp(`https?://(?:${hosts})/(?:refs/(?:heads|tags)/)?([^\\s"'\`<>[\\]{}|\\\\]+)`, 'gi');
  return [...text.matchAll(pattern)].map((match) => {
    const written = match[1] ?? '';
    const start = match.index + match[0].length - written.length;
    const rest = withoutClosingSigns(written);
    const [location = ''] = rest.split(/[?#]/, 1);
    const refEnd = start + refLength(location, release);
    const pathSpan = { start: Math.min(refEnd + 1, start + location.length), end: start + location.length };
    return {
      span: { start: match.index, end: start + rest.length },
      ref: decodeUrl(text.slice(start, refEnd)),
      refSpan: { start, end: refEnd },
      path: decodeUrl(text.slice(pathSpan.start, pathSpan.end)).replace(/\/$/, ''),
      pathSpan,
      fragment: rest.includes('#') ? rest.slice(rest.indexOf('#')) : '',
    };
  });
}

/** Up to the parenthesis that closes a Markdown link, and without a sentence's punctuation. */
function withoutClosingSigns(written: string): string {
  let end = 0;
  for (let depth = 0; end < written.length; end++) {
    if (written[end] === '(') depth++;
    if (written[end] === ')' && --depth < 0) break;
  }
  while (end > 0 && '.,;:!?*'.includes(written.charAt(end - 1))) end--;
  return written.slice(0, end);
}

function refLength(location: string, release: string): number {
  const names = location.split('/');
  const asLongAsRelease = names.slice(0, release.split('/').length).join('/');
  const isRelease = decodeUrl(asLongAsRelease) === release || compareReleases(asLongAsRelease, release) !== undefined;
  return (isRelease ? asLongAsRelease : (names[0] ?? '')).length;
}

/**
 * Negative when `ref` is the older, and 0 also for a tag that follows the release, as `v1` follows `v1.2.0`.
 * Undefined unless both are versions in one series of tags.
 */
export function compareReleases(ref: string, release: string): number | undefined {
  const [own, other] = [ref, release].map((tag) => (tag.length <= 200 ? VERSION.exec(decodeUrl(tag)) : null));
  if (!own || !other || own[1] !== other[1] || isCommitId(ref) || own[3] === 'x') return undefined;
  const [numbers, wanted] = [own[2] ?? '', other[2] ?? ''].map((version) => version.split('.').map(Number));
  const apart = numbers?.map((number, place) => number - (wanted?.[place] ?? 0)).find((each) => each !== 0);
  if (apart !== undefined) return apart;
  if (own[3] === undefined) return other[3] !== undefined && numbers?.length === wanted?.length ? 1 : 0;
  return other[3] === undefined ? -1 : own[3].localeCompare(other[3], 'en', { numeric: true });
}

function isCommitId(ref: string): boolean {
  return /^[\da-f]{7,64}$/i.test(ref);
}
