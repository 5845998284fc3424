// Addresses at which a Move package was published, and no longer is.
import type { Cause } from '../../findings/types.js';
import type { Change, Project } from '../../project/project.js';
import { ownFiles } from '../../repo/foreign-files.js';
import { removedLines } from '../../repo/past-lines.js';
import { remember } from '../../text/collections.js';
import type { Observation } from '../kind.js';

export const ADDRESS = /\b0x[\da-f]{40,64}\b/gi;
export const PUBLICATION_FILE = /(^|\/)(Published\.toml|Move\.(toml|lock))$/;

const LATEST = /^\s*(?:published-at|latest-published-id)\s*=\s*["'](0x[\da-f]+)/i;
const ORIGINAL = /^\s*original-(?:published-)?id\s*=\s*["'](0x[\da-f]+)/i;

interface Publications {
  latest: Map<string, Cause>;
  /** A package's types keep the address of its first version. */
  originals: Map<string, Cause | undefined>;
  former: Set<string>;
}

const known = new WeakMap<Project, Publications>();

export function oldAddressesIn(
  project: Project,
  page: string,
  listed: readonly string[],
  change?: Change,
): Observation[] {
  const lines = project.files.lines(page);
  const matches = [...lines.text.matchAll(ADDRESS)];
  if (matches.length === 0) return [];
  const { latest, originals, former } = remember(known, project, () => publicationsOf(project, change));
  const givesLatest = matches.some(([address]) => latest.has(canonical(address)));
  const stated = new Set(listed.map(canonical));
  return matches.flatMap(({ 0: subject, index: start }) => {
    const [address, end] = [canonical(subject), start + subject.length];
    if (!stated.has(address) && (!former.has(address) || latest.has(address))) return [];
    if (originals.has(address)) {
      const namesType = /^::\w+::[A-Z]/.test(lines.text.slice(end, end + 200));
      if (namesType || givesLatest || /original/i.test(lines.line(lines.positionOf(start).line).slice(0, 2000)))
        return [];
    }
    const needsPerson = 'An address is never rewritten for you.';
    return [
      { rule: 'old-address', file: page, span: { start, end }, subject, cause: originals.get(address), needsPerson },
    ];
  });
}

function publicationsOf({ source, hasSeparateSource }: Project, change?: Change): Publications {
  const files = ownFiles(source, PUBLICATION_FILE);
  const found: Publications = { latest: new Map(), originals: new Map(), former: new Set() };
  for (const file of files) {
    let lastLatest: Cause | undefined;
    for (const [index, text] of (source.text(file) ?? '').split('\n').entries()) {
      const [latest, original] = [LATEST.exec(text)?.[1], ORIGINAL.exec(text)?.[1]];
      const cause: Cause = { file, line: index + 1, text, ...(hasSeparateSource && { repository: 'source' }) };
      if (latest) found.latest.set(canonical(latest), (lastLatest = cause));
      if (original) found.originals.set(canonical(original), lastLatest ?? cause);
    }
  }
  if (found.latest.size === 0) return found;
  const atBase = files.flatMap((file) => change?.base.source.text(file)?.split('\n') ?? []);
  for (const line of [...atBase, ...removedLines(source, files)]) {
    const address = LATEST.exec(line)?.[1];
    if (address) found.former.add(canonical(address));
  }
  // `0x0` stands for a package that is not published yet.
  found.former.delete('');
  return found;
}

function canonical(address: string): string {
  return address.toLowerCase().replace(/^0x0*/, '');
}
