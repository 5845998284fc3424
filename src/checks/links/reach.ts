// The pages in which a change can have broken a link. Unchanged pages are searched as raw text, never parsed.
import { isPage } from '../../pages/read.js';
import type { Change, Project } from '../../project/project.js';
import { REDIRECT_FILES } from '../../sites/redirects.js';
import type { Site } from '../../sites/site.js';
import { decodeUrl } from '../../sites/urls.js';
import { unique } from '../../text/collections.js';
import { nameOf } from '../../text/paths.js';
import { escapeRegExp } from '../../text/words.js';
import { cluesOf, NO_NAME, redirectClue } from './clues.js';
import type { Clue } from './clues.js';
import { readingsIn } from './readings.js';

/** Past this, looking for the names costs more than it saves. */
const MAX_CLUES = 200;
/** What a URL follows in Markdown, HTML, JSX and YAML. */
const URL_START = /(?:\]\(\s{0,40}<?|\]:<?|:\s{1,40}["'<]?|=\{?["'`]?)/.source;
const MAX_URL = 600;
const MAX_ENDS = 12;

export async function reachOfLinks(project: Project, change: Change): Promise<Iterable<string>> {
  const { base, files } = change;
  if (files.touched.size === 0) return [];
  if ([...files.touched].some((path) => affectsEveryLink(change, path))) return project.pages;
  const readings = readingsIn(project);
  const touched = [...files.touched].flatMap((path) => [path, ...readings.aliasesOf(path)]);
  const rewritten = unique([...touched, ...touched.flatMap((path) => readings.hostsOf(path))]);
  const clues = rewritten.flatMap((path) => cluesOf(project, base, path));
  clues.push(await redirectClue(project, clues));
  const reached = [...rewritten, ...reconfiguredPages(project, change), ...pagesWith(project, clues)];
  // A partial is judged through all of its hosts, or by itself once it has lost them.
  const included = reached
    .filter(isPage)
    .flatMap((page) => [project, base].flatMap((each) => each.siteOf(page).includesOf(page)));
  const linking = unique(included).filter((file) => /\]\(|\]:|=["'{]/.test(project.text(file)));
  return [...reached, ...linking.flatMap((file) => [file, ...readings.hostsOf(file)])];
}

function affectsEveryLink({ files: { base, head } }: Change, path: string): boolean {
  if (base.isSymlink(path) || head.isSymlink(path) || path === '.gitmodules') return true;
  if (nameOf(path) !== '.gitignore') return false;
  const [before = [], after = []] = [base, head].map((files) => (files.text(path) ?? '').split('\n'));
  return (
    before.some((rule) => /^[^#\s]/.test(rule) && !after.includes(rule)) ||
    after.some((rule) => rule.startsWith('!') && !before.includes(rule))
  );
}

/** The pages of each site that came, went or was configured anew. */
export function reconfiguredPages(project: Project, { base, files }: Change): string[] {
  const hasNewRedirects = [...files.touched].some((path) => REDIRECT_FILES.test(path));
  const isChanged = (site: Site, others: readonly Site[]): boolean =>
    (hasNewRedirects && site.engine !== 'github') ||
    site.configFiles.some((file) => files.touched.has(file)) ||
    !others.some(({ engine, root }) => engine === site.engine && root === site.root);
  const changed = [
    ...project.sites.filter((site) => isChanged(site, base.sites)),
    ...base.sites.filter((site) => isChanged(site, project.sites)),
  ];
  return project.pages.filter((page) => changed.some((site) => site.owns(page)));
}

function pagesWith(project: Project, clues: readonly Clue[]): readonly string[] {
  const names = unique(clues.flatMap((clue) => (clue.isLost ? [] : clue.names)));
  const merged = [...(names.length > 0 ? [{ names }] : []), ...clues.filter(({ isLost }) => isLost)];
  if (merged.length === 0) return [];
  if (merged.length + names.length / 3 > MAX_CLUES) return project.pages;
  const tests = merged.map(testFor);
  project.files.preload(project.pages);
  return project.pages.filter((page) =>
    [page, ...project.siteOf(page).includesOf(page)].some((file) => tests.some((test) => test(project.text(file)))),
  );
}

/** A name counts as a whole segment of a URL, so prose that merely uses the word is passed over. */
function testFor({ names, isLost }: Clue): (text: string) => boolean {
  const named = names.filter((name) => name !== NO_NAME).map(spellingsOf);
  const paths = [
    ...(named.length > 0 ? [`(?:/|${URL_START})(?:${unique(named).join('|')})(?![\\w-])`] : []),
    ...(names.includes(NO_NAME) ? [`${URL_START}(?!//|\\.{3})[./]{1,60}(?=[#?)"'>\\s])`] : []),
  ];
  const pattern = new RegExp(paths.join('|'), 'gi');
  if (!isLost) return (text) => text.search(pattern) !== -1;
  return (text) =>
    [...text.matchAll(pattern)].some(({ index }) => fragmentsAfter(text, index).some((fragment) => isLost(fragment)));
}

/** Where a fragment ends depends on the syntax around it, so each possible end gives one. */
function fragmentsAfter(text: string, offset: number): string[] {
  const near = text.slice(offset, offset + MAX_URL);
  if (!near.includes('#')) return [];
  const rest = `${near.slice(near.indexOf('#') + 1)}\n`;
  return [...rest.matchAll(/[\s)"'`>]|:~:/g)].slice(0, MAX_ENDS).map(({ index }) => unescaped(rest.slice(0, index)));
}

/** A pattern for a name, however it is escaped or composed. */
function spellingsOf(name: string): string {
  const forms = unique([name.normalize('NFC'), name.normalize('NFD')]).map((form) =>
    form.replace(/[^a-z\d]/giu, (character) => {
      const encoded = Buffer.from(character).toString('hex').replace(/../g, '%$&');
      return `(?:\\\\?${escapeRegExp(character)}${character === '&' ? '(?:amp;)?' : ''}|${encoded})`;
    }),
  );
  return forms.join('|');
}

function unescaped(fragment: string): string {
  return decodeUrl(fragment.replace(/\\(?=\W|_)|(?<=&)amp;/g, ''));
}
