import { oneOrMany, repositoryPath, text } from '../config/schema.js';
import type { Change, Project } from '../project/project.js';
import type { Snapshot } from '../repo/snapshot.js';
import type { Span } from '../text/lines.js';
import { markdownFence } from '../text/markdown.js';
import { pathMatcher } from '../text/paths.js';
import { escapeRegExp } from '../text/words.js';
import { WHOLE_FILE } from './kind.js';
import type { Kind, Observation, OptionsOf } from './kind.js';

const options = {
  target: oneOrMany(repositoryPath).describe('The copies: `file`, or `file#name` for a marked region.'),
  sources: oneOrMany(repositoryPath).describe('Files, globs or `file#name` regions, joined in this order.'),
  separator: text.default('\n\n').describe('What stands between two sources.'),
  header: text.optional().describe('What stands before the first, such as a note not to edit the copy.'),
  fence: text.optional().describe('Wraps each source in a code fence of this language.'),
};
type Options = OptionsOf<typeof options>;

/** A whole file, or a marked region of one. */
interface Part {
  file: string;
  region?: string;
}

export const kind: Kind<typeof options> = {
  options,
  inspect({ project, change, options: settings }, outcome): void {
    const targets = settings.target.map(partOf);
    const wanted = expectedText(project.files, settings, targets);
    for (const target of targets) {
      outcome.checked += 1;
      const fault =
        'missing' in wanted
          ? {
              rule: 'missing-source',
              subject: wanted.missing,
              message: 'The source `{subject}` of this copy does not exist.',
            }
          : compare(project, target, wanted, change && isEditedByHand(change, target, wanted.text, settings));
      if (fault) outcome.report({ file: target.file, span: WHOLE_FILE, ...fault });
    }
  },
};

function partOf(written: string): Part {
  const [file = '', region] = written.split('#');
  return { file, region };
}

/** The lines between the markers, which may stand in a comment of any language. */
function spanOf(files: Snapshot, { file, region }: Part): Span | undefined {
  const content = files.text(file);
  if (content === undefined) return undefined;
  if (region === undefined) return { start: 0, end: content.length };
  const marker = (side: string): number =>
    content.search(new RegExp(`docs-sync-mirror-${side} ${escapeRegExp(region)}(?![\\w.]|-\\w)`));
  const [opening, closing] = [marker('start'), marker('end')];
  const span = { start: content.indexOf('\n', opening) + 1, end: content.lastIndexOf('\n', closing) + 1 };
  return opening === -1 || closing < opening || span.start === 0 || span.end < span.start ? undefined : span;
}

function contentOf(files: Snapshot, part: Part): string | undefined {
  const span = spanOf(files, part);
  return span && files.text(part.file)?.slice(span.start, span.end).replace(/^\n+/, '').trimEnd();
}

interface Expected {
  text: string;
  sources: Part[];
}

function expectedText(files: Snapshot, settings: Options, targets: readonly Part[]): Expected | { missing: string } {
  const sources: Part[] = [];
  const contents = settings.header === undefined ? [] : [settings.header.trimEnd()];
  for (const written of settings.sources) {
    const { file: glob, region } = partOf(written);
    const matched = files.paths.filter(pathMatcher([glob])).map((file) => ({ file, region }));
    const parts = matched.filter(
      ({ file }) => !targets.some((target) => target.file === file && target.region === region),
    );
    const found = parts.flatMap((part) => contentOf(files, part) ?? []);
    if (found.length === 0) return { missing: written };
    sources.push(...parts);
    contents.push(
      ...found.map((content) => (settings.fence === undefined ? content : markdownFence(content, settings.fence))),
    );
  }
  return { text: contents.join(settings.separator), sources };
}

/** Copying over such an edit would lose it. */
function isEditedByHand({ base, files }: Change, target: Part, wanted: string, settings: Options): boolean {
  const [before, now] = [contentOf(base.files, target), contentOf(files.head, target)];
  if (before === undefined || now === undefined || before === now) return false;
  const wantedBefore = expectedText(base.files, settings, settings.target.map(partOf));
  return 'text' in wantedBefore && wantedBefore.text === wanted;
}

function compare(
  { files }: Project,
  target: Part,
  wanted: Expected,
  wasEditedByHand = false,
): (Omit<Observation, 'file' | 'span'> & { span?: Span }) | undefined {
  const { file, region } = target;
  const span = spanOf(files, target);
  if (region !== undefined && !span) {
    const message = 'The lines `docs-sync-mirror-start {subject}` and `docs-sync-mirror-end {subject}` are missing.';
    return { rule: 'missing-region', subject: region, message };
  }
  if (contentOf(files, target) === wanted.text) return undefined;

  const { start, end } = span ?? WHOLE_FILE;
  const actual = files.text(file)?.slice(start, end) ?? '';
  let same = 0;
  while (same < actual.length && actual[same] === wanted.text[same]) same++;
  const lines = files.lines(file);
  return {
    rule: 'out-of-sync',
    subject: region ?? file,
    span: lines.spanOf(lines.positionOf(start + Math.min(same, Math.max(0, actual.length - 1))).line),
    message: '`{subject}` is not an exact copy of {sources}.',
    values: { sources: wanted.sources.map((source) => `\`${source.file}\``).join(', ') },
    ...(wasEditedByHand
      ? { needsPerson: 'The copy was edited and its sources were not. Move the edit to a source.' }
      : { fix: [{ file, span: { start, end }, text: `${wanted.text}\n` }] }),
  };
}
