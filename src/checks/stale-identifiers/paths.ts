// Paths of this repository that a change moved or removed, or that do not exist.
import { codeRoleOf } from '../../api/touchpoints/code-files.js';
import type { Change, Project } from '../../project/project.js';
import type { FileChanges } from '../../repo/file-changes.js';
import { isIgnored } from '../../repo/ignored.js';
import { remoteOf } from '../../repo/remote.js';
import type { Snapshot } from '../../repo/snapshot.js';
import { encodePath } from '../../sites/urls.js';
import { groupBy, remember, unique } from '../../text/collections.js';
import { isWithin, joinPath, nameOf, parentOf, relativePath, withoutExtension } from '../../text/paths.js';
import { causeAt, wordPattern } from './context.js';
import type { Context, Found, Verdict } from './context.js';
import { isPlaceholder } from './evidence/placeholders.js';
import { lineFault } from './line-numbers.js';
import type { Page } from './page/page.js';
import { languageOfPassage } from './page/passages.js';
import { writtenPaths } from './page/paths.js';
import type { WrittenPath } from './page/paths.js';
import { sourceLinksIn } from './source-links-urls.js';
import { onceExisted } from './source/past.js';

/** Where a written path led. `from` is the folder that it is relative to. */
interface Target {
  path: string;
  from: string;
  way: 'root' | 'page' | 'tail';
}

const DEFAULT_BRANCH = /^(main|master|HEAD)$/;

const byName = new WeakMap<Snapshot, Map<string, string[]>>();

/** The names of the files and folders that went, and of the files that were edited. */
export function changedNames({ files, source }: Change): { gone: string[]; edited: string[] } {
  const gone = unique([files, source]).flatMap(({ removed, head }) =>
    removed.flatMap((path) => foldersOf(path).filter((each) => head.lookup(each).type === 'missing')),
  );
  return { gone: unique(gone.map(nameOf)), edited: unique([...files.modified, ...source.modified].map(nameOf)) };
}

/** Matches the name of each file and folder that is gone, and `name:line` for each file that changed. */
export function changedPathPattern(change: Change): RegExp {
  const { gone, edited } = changedNames(change);
  const atLine = `${wordPattern(edited).source}(?=:\\d)`;
  return new RegExp(gone.length > 0 ? `${wordPattern(gone).source}|${atLine}` : atLine, 'g');
}

/** The path, and each folder above it but the root. */
function foldersOf(path: string): string[] {
  return path === '' ? [] : [path, ...foldersOf(parentOf(path))];
}

export class Paths {
  private readonly trees: Snapshot[];
  private readonly anchor: RegExp;
  private readonly audiences = new Map<string, boolean>();

  constructor(
    private readonly context: Context,
    private readonly wants: { urls: boolean; history: boolean },
  ) {
    const { project, change } = context;
    this.trees = unique([project.files, project.source]);
    this.anchor = new RegExp(
      `/|\\.\\w+(?=:\\d)|(?<!\\S)@${change ? `|${changedPathPattern(change).source}` : ''}`,
      'g',
    );
  }

  in(page: Page): Found[] {
    const written = [...writtenPaths(page.path, page.text, this.anchor), ...this.urlsIn(page)];
    return written.flatMap((each) => this.judge(page, each) ?? []);
  }

  private urlsIn({ text }: Page): WrittenPath[] {
    const address =
      this.wants.urls && /\/(blob|tree|raw|blame)\/|raw\.github/.test(text) && remoteOf(this.context.project.files);
    const links = address
      ? sourceLinksIn(text, address).filter(({ ref, path }) => DEFAULT_BRANCH.test(ref) && path !== '')
      : [];
    return links
      .filter(({ span }) => !/[{<$]/.test(text.slice(span.end - 1, span.end + 1)))
      .map(({ path, pathSpan }) => ({ ...pathSpan, path, form: 'url' }));
  }

  private judge(page: Page, written: WrittenPath): Found | undefined {
    const { change, outcome } = this.context;
    for (const files of this.trees) {
      const target = resolve(files, page.path, written);
      if (!target) continue;
      outcome.checked += 1;
      return written.line && target.way !== 'tail'
        ? lineFault(this.context, page, written, files, target.path)
        : undefined;
    }
    for (const changes of change ? unique([change.files, change.source]) : []) {
      const target = resolve(changes.base, change?.files.movedFrom(page.path) ?? page.path, written);
      if (target)
        return changes.head.lookup(target.path).type === 'missing'
          ? this.departed(page, written, target, changes)
          : undefined;
    }
    return this.missing(page, written);
  }

  private departed(page: Page, written: WrittenPath, target: Target, changes: FileChanges): Found | undefined {
    const verdict = this.isOurs(page, written, target);
    if (!verdict || isIgnored(changes.head, target.path)) return undefined;
    const moved = newPlace(changes, target.path);
    const file = changes.removed.find((path) => isWithin(path, target.path)) ?? target.path;
    const successor = moved === undefined ? undefined : respell(written, target, moved);
    this.context.outcome.checked += 1;
    return {
      rule: successor ? 'moved-path' : 'removed-path',
      span: { start: written.start, end: written.end },
      subject: written.path,
      values: { successor },
      isUncertain: verdict === 'likely',
      cause: causeAt(this.context.project, changes.base, file, 1),
      replacement:
        verdict === 'certain' && successor ? (written.form === 'url' ? encodePath(successor) : successor) : undefined,
    };
  }

  /** Guides also name files of the reader's project, which may be called as ours are. */
  private isOurs(page: Page, { start, end, path, form }: WrittenPath, target: Target): Verdict {
    const { vocabulary } = this.context;
    const passage = page.passageAt(start);
    if (form === 'url')
      return page.facts()?.comments.some((each) => each.start <= start && end <= each.end) ? undefined : 'certain';
    if (!passage) return undefined;
    if (form === 'import') return passage.form === 'text' ? 'certain' : undefined;
    const isFileName = /\.\w+$/.test(path);
    const isCode =
      passage.form === 'fence' &&
      (languageOfPassage(passage) ?? /^(json|ya?ml|toml)/.exec(passage.language ?? '')) !== null;
    if (!isFileName && (passage.form === 'text' || !path.includes('/'))) return undefined;
    const isForContributors = vocabulary.isContributorPath(page.path);
    const words = withoutExtension(path).toLowerCase().split(/[/.]+/).filter(Boolean);
    const isTelling = words.some((word) => !vocabulary.everydayNames.has(word));
    if (!path.includes('/')) return isForContributors && isTelling && passage.form === 'inline' ? 'likely' : undefined;
    if (target.way === 'tail' && !isForContributors && codeRoleOf(target.path) !== 'product') return undefined;
    if (isCode && target.way !== 'root') return undefined;
    if (this.isInvented(page, start)) return isForContributors ? 'likely' : undefined;
    if (isForContributors) return 'certain';
    if (!isTelling || path.startsWith('.'))
      return /^readme\./i.test(nameOf(page.path)) && !isCode ? 'likely' : undefined;
    return isCode || !isFileName ? 'likely' : 'certain';
  }

  private isInvented(page: Page, offset: number): boolean {
    const block = page.passageAt(offset)?.block ?? page.lineAt(offset);
    const intro = page.passageAt(offset)?.place ? undefined : page.blockBefore(block);
    const near = [
      page.near(offset, intro ? page.lineAt(offset) : block, 120),
      intro ? page.near(intro.end, intro, 200) : '',
    ];
    return this.context.vocabulary.inventionCue.test(near.join(' ').replace(/[\w.-]{0,100}\/[\w./-]*/g, ' '));
  }

  /** A path that the change did not take away. Only history can prove that it is not just an illustration. */
  private missing(page: Page, written: WrittenPath): Found | undefined {
    const { project, vocabulary, outcome } = this.context;
    const { path, form, start, end } = written;
    const isForContributors = remember(this.audiences, page.path, () => vocabulary.isContributorPath(page.path));
    const target = likelyTarget(project, page.path, written, isForContributors);
    if (!target || isPlaceholder(path, vocabulary) || this.isOurs(page, written, target) !== 'certain')
      return undefined;
    const mayExist = (files: Snapshot): boolean =>
      files.lookup(target.path).type !== 'missing' ||
      isIgnored(files, target.path) ||
      hasOtherExtension(files, target.path);
    if (this.trees.some(mayExist)) return undefined;
    outcome.checked += 1;
    const isProven =
      form === 'import' || (this.wants.history && onceExisted(project.files, target.path, page.path, path));
    const isPlain = form === 'url' || (isForContributors && page.passageAt(start)?.form === 'inline');
    const isDeep =
      (path.split('/').length > 2 || namesNeighbour(project.files, page, target.path)) &&
      project.files.isDirectory(parentOf(target.path)) &&
      page.passageAt(start)?.form === 'inline';
    if (!isProven && !isPlain && !isDeep) return undefined;
    const namesakes = filesNamed(project.files, nameOf(target.path));
    const values = { near: namesakes.length === 1 ? namesakes[0] : undefined };
    return { rule: 'missing-path', span: { start, end }, subject: path, values, isUncertain: !isProven };
  }
}

/** A README that names a real file of the same folder is speaking of this repository. */
function namesNeighbour(files: Snapshot, { path: page, text }: Page, path: string): boolean {
  const folder = parentOf(path);
  return /^readme\./i.test(page) && files.children(folder).some((name) => text.includes(`\`${folder}/${name}\``));
}

function filesNamed(files: Snapshot, name: string): string[] {
  const all = remember(byName, files, () => groupBy(unique(files.paths.flatMap(foldersOf)), nameOf));
  return all.get(name) ?? [];
}

function resolve(files: Snapshot, page: string, { path, form }: WrittenPath): Target | undefined {
  const ways: [string, Target['way']][] =
    form === 'url'
      ? [['', 'root']]
      : [
          ['', 'root'],
          [parentOf(page), 'page'],
        ];
  const tail = path.replace(/^(\.\/)+|\/$/g, '');
  const namesakes = filesNamed(files, nameOf(tail));
  // This settles most words of a page, without a walk through the tree.
  if (namesakes.length === 0) return undefined;
  for (const [from, way] of ways) {
    const joined = joinPath(from, path);
    if (joined && files.lookup(joined).type !== 'missing') return { path: joined, from, way };
  }
  const found = form === 'word' ? namesakes.find((each) => each.endsWith(`/${tail}`)) : undefined;
  return found === undefined ? undefined : { path: found, from: found.slice(0, -tail.length - 1), way: 'tail' };
}

/** Where a path that leads nowhere was meant to lead, if it starts in one of our folders. */
function likelyTarget(
  { files }: Project,
  page: string,
  { path, form }: WrittenPath,
  isForContributors: boolean,
): Target | undefined {
  const from = form === 'import' ? parentOf(page) : '';
  if (form === 'word' && !path.startsWith('.') && filesNamed(files, path.slice(0, path.indexOf('/'))).length === 0)
    return undefined;
  const joined = joinPath(from, path);
  if (joined === undefined || joined === '') return undefined;
  const hasExtension = /\.[a-z]\w{0,5}$/.test(path);
  const isRooted = path.includes('/') && files.isDirectory(joined.split('/')[0] ?? '');
  const isPlausible =
    form === 'url' ||
    (form === 'import'
      ? /\.(mdx?|txt|json|ya?ml|toml)$/.test(path) || (isRooted && hasExtension)
      : isRooted && (hasExtension || (isForContributors && path.endsWith('/'))));
  return isPlausible ? { path: joined, from, way: 'root' } : undefined;
}

/** TypeScript's `./a.js` is `a.ts`. */
function hasOtherExtension(files: Snapshot, path: string): boolean {
  return /\.[cm]?js$/.test(path) && files.isFile(path.replace(/js$/, 'ts'));
}

/** A folder has moved when all its files went to one place. */
function newPlace(changes: FileChanges, path: string): string | undefined {
  const places = changes.removed
    .filter((each) => isWithin(each, path))
    .map((each) => {
      const [moved, rest] = [changes.movedTo(each), each.slice(path.length)];
      return moved?.endsWith(rest) ? moved.slice(0, moved.length - rest.length) : undefined;
    });
  return unique(places).length === 1 && places[0] !== '' ? places[0] : undefined;
}

/** The new path in the style of the old. */
function respell({ path }: WrittenPath, { from, way }: Target, moved: string): string {
  const relative = way === 'page' || isWithin(moved, from) ? relativePath(from, moved) : moved;
  return `${path.startsWith('./') && !relative.startsWith('.') ? './' : ''}${relative}${path.endsWith('/') ? '/' : ''}`;
}
