// Names that left the source at some time after a page named them. It samples a dozen earlier commits, since
// blame and pickaxe searches cost seconds for each page and name.
import { codeFiles } from '../../../api/touchpoints/code-files.js';
import { touchpointsIn } from '../../../api/touchpoints/index.js';
import { isApiSource } from '../../../languages/languages.js';
import type { Project } from '../../../project/project.js';
import { earlierSnapshots } from '../../../repo/past.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import { groupBy, remember } from '../../../text/collections.js';
import { isWithin, nameOf } from '../../../text/paths.js';
import { wordPattern } from '../context.js';
import { Code } from './code.js';
import type { Departure } from './departures.js';
import { isCompound, ownWords } from './words.js';

/** Bounds on the characters of old source that are read, and on the old files that are parsed. */
const MAX_OLD_TEXT = 24_000_000;
const MAX_OLD_FILES = 80;
const COMPOUND = /\b[A-Za-z][a-z\d]*[A-Z_]\w+/g;
const COMMENT_LINE = /^[ \t]*(?:\/\/|\/?\*|# ).*/gm;

export interface Past {
  departures: ReadonlyMap<string, Departure[]>;
  /** False when a bound was reached. */
  isWhole: boolean;
}

/** Computed once in a run. A trial changes pages only, and brings in no name that the first run did not see. */
export function pastOf(project: Project, pages: readonly string[]): Promise<Past> {
  return remember(project.source.factsNamed<Promise<Past>>('departed names'), '', () => search(project, pages));
}

/** Whether the code is only a private site or app. Its names can matter to contributors, but not to readers of its pages. */
export function publishesNothing(files: Snapshot): boolean {
  const paths = codeFiles(files, 'product');
  const manifests = paths.filter((path) => /^(package\.json|\w+\.toml|setup\.py|pom\.xml)$/.test(nameOf(path)));
  const isPrivate = (path: string): boolean => /"private": *true/.test(files.text(path) ?? '');
  return (
    manifests.length > 0 &&
    manifests.every(isPrivate) &&
    !paths.some((path) => /\.(go|java|sol|py)$/.test(path) && isApiSource(path))
  );
}

/** Whether a page had the words at a time when the file existed. */
export function onceExisted(files: Snapshot, file: string, page: string, words: string): boolean {
  const had = ({ paths }: Snapshot): boolean => paths.some((path) => isWithin(path, file));
  return earlierSnapshots(files).some((take) => had(take()) && said(take(), page, words));
}

/** Whether the page, or one of its name in another folder, had the words at that time. */
export function said(then: Snapshot, page: string, words: string): boolean {
  const twins = then.isFile(page) ? [page] : then.paths.filter((path) => nameOf(path) === nameOf(page)).slice(0, 20);
  const pattern = wordPattern([words]);
  return twins.some((path) => pattern.test(then.text(path) ?? ''));
}

function compoundsOfCode(files: Snapshot, path: string): string[] {
  return files.text(path)?.replace(COMMENT_LINE, '').match(COMPOUND) ?? [];
}

async function search(project: Project, pages: readonly string[]): Promise<Past> {
  const { source } = project;
  const current = codeFiles(source, 'product');
  const samples = earlierSnapshots(source);
  if (samples.length === 0) return { departures: new Map(), isWhole: true };
  const wanted = new Set(pages.flatMap((page) => project.text(page).match(COMPOUND) ?? []));
  source.preload(current);
  for (const path of current) for (const name of compoundsOfCode(source, path)) wanted.delete(name);

  const seen = new Set(current.map((path) => source.contentId(path)));
  const departures: Departure[] = [];
  let [read, parsed] = [0, 0];
  for (const take of samples) {
    if (wanted.size === 0 || read > MAX_OLD_TEXT || parsed > MAX_OLD_FILES) break;
    const then = take();
    const paths = codeFiles(then, 'product').filter((path) => !seen.has(then.contentId(path)));
    then.preload(paths);
    const found: Departure[] = [];
    for (const path of paths) {
      seen.add(then.contentId(path));
      read += then.text(path)?.length ?? 0;
      const names = new Set(compoundsOfCode(then, path).filter((name) => wanted.has(name) && isCompound(name)));
      if (names.size > 0 && parsed++ <= MAX_OLD_FILES) found.push(...(await declaredIn(then, path, names)));
    }
    for (const { name } of found) wanted.delete(name);
    departures.push(...found);
  }
  return {
    departures: groupBy(departures, ({ name }) => name),
    isWhole: read <= MAX_OLD_TEXT && parsed <= MAX_OLD_FILES,
  };
}

async function declaredIn(from: Snapshot, file: string, names: ReadonlySet<string>): Promise<Departure[]> {
  const place = { from, file, isOld: true };
  const items = (await Code.of(from)).surface.itemsIn(file).filter(({ name }) => names.has(name));
  const variables = touchpointsIn(from, file).filter(
    ({ kind, name }) => kind === 'environment-variable' && names.has(name),
  );
  const words = [...ownWords(from, file, (name) => names.has(name))].filter(([, { role }]) => role !== 'value');
  return [
    ...items.map((item): Departure => ({ ...place, type: 'item', name: item.name, line: item.line, item })),
    ...variables.map(({ name, line }): Departure => ({ ...place, type: 'variable', name, line })),
    ...words.map(([name, { role, line }]): Departure => ({ ...place, type: 'word', name, line, role })),
  ];
}
