// What the source shows about a task.
import { Covers } from '../../checks/outdated-pages/covers.js';
import { coveredChanges } from '../../checks/outdated-pages/index.js';
import type { Options } from '../../checks/outdated-pages/index.js';
import type { Cause } from '../../findings/types.js';
import { textRuns } from '../../pages/facts.js';
import type { Project } from '../../project/project.js';
import type { Snapshot } from '../../repo/snapshot.js';
import type { Session } from '../../run/session.js';
import { unique } from '../../text/collections.js';
import { textOf } from '../passages.js';
import { holds } from '../task.js';
import type { Task } from '../task.js';
import { declaration, declarationsOn, outline } from './declarations.js';
import type { Quote } from './declarations.js';
import { hunksOf } from './diffs.js';
import type { SourceHunk } from './diffs.js';
import { wordsIn } from './excerpt.js';
import { sendableText } from './secrets.js';

export interface Evidence {
  /** The most telling first. */
  quotes: Quote[];
  /** The hunks that are among them. */
  hunks: SourceHunk[];
}

const MAX_HUNKS = { correct: 6, update: 40 };
const LINES_AROUND_CAUSE = 15;

export async function evidenceFor(session: Session, task: Task): Promise<Evidence> {
  if (task.kind === 'correct') return evidenceToCorrect(session, task);
  if (task.kind === 'update') return evidenceToUpdate(session, task);
  const { source } = session.head;
  const quotes: Quote[] = [];
  for (const item of task.items ?? []) {
    const isInsideAnother = task.items?.some(
      (other) =>
        other.kind === 'type' &&
        other !== item &&
        other.file === item.file &&
        other.line <= item.line &&
        item.endLine <= other.endLine,
    );
    if (item.kind === 'module') quotes.push(...(await outline(source, item.file, true)));
    else if (!isInsideAnother) quotes.push(...declaration(source, item, 'to document'));
  }
  return { quotes, hunks: [] };
}

async function evidenceToCorrect(session: Session, task: Task): Promise<Evidence> {
  const { head, change } = session;
  const causes = task.findings.flatMap(({ cause }) => cause ?? []);
  const subjects = new Set(task.findings.flatMap(({ subject }) => wordsIn(subject).slice(-1)));
  const names = namesInCode(head, task);
  const files = unique(causes.map(({ file }) => change?.source.movedTo(file) ?? file));
  const all = change ? files.flatMap((file) => hunksOf(change.source, file)) : [];
  const touching = (words: ReadonlySet<string>): SourceHunk[] =>
    all.filter(({ changedWords }) => changedWords.some((word) => words.has(word)));
  const hunks = unique([...touching(subjects), ...touching(names)]).slice(0, MAX_HUNKS.correct);

  const declarations = await declarationsOn(session, { subjects, names, causes });
  const outlines = await Promise.all(files.map((file) => outline(head.source, file)));
  const quotes = [
    ...declarations,
    ...hunks.map((hunk) => quoteOf(narrowed(hunk, subjects), touching(subjects).includes(hunk))),
    ...(declarations.length + hunks.length === 0
      ? causes.slice(0, 2).flatMap((cause) => aroundCause(session, cause))
      : []),
    ...outlines.flat(),
  ];
  return { quotes, hunks };
}

/** The hunks that share the most words with the page come first. */
async function evidenceToUpdate({ head, change, catalog }: Session, { page, findings }: Task): Promise<Evidence> {
  const { options } = await catalog.check(findings[0]?.check ?? '');
  const covers = Covers.of(head, page, (options as Options).ignore);
  if (!covers || !change) return { quotes: [], hunks: [] };
  const onPage = new Set(wordsIn(head.text(page)));
  const hunks = unique(
    coveredChanges(covers, change).flatMap(({ cause }) =>
      hunksOf(cause.repository ? change.source : change.files, cause.file),
    ),
  )
    .map((hunk) => ({ hunk, score: hunk.changedWords.filter((word) => onPage.has(word)).length }))
    .sort((a, b) => b.score - a.score)
    .slice(0, MAX_HUNKS.update)
    .map(({ hunk }) => hunk);
  return { quotes: hunks.map((hunk) => quoteOf(hunk, true)), hunks };
}

/** A long hunk is cut from its end, so it is made to start shortly before the name. */
function narrowed(hunk: SourceHunk, names: ReadonlySet<string>): SourceHunk {
  const rows = hunk.text.split('\n');
  const at = rows.findIndex((row) => /^[+-]/.test(row) && wordsIn(row).some((word) => names.has(word)));
  return { ...hunk, text: rows.slice(Math.max(0, at - LINES_AROUND_CAUSE)).join('\n') };
}

function quoteOf({ file, text }: SourceHunk, isDecisive: boolean): Quote {
  const changedRows = text.split('\n').filter((row) => /^[+-]\s*\S/.test(row));
  return { title: `A change in ${file}`, text, gist: isDecisive ? changedRows.join('\n') : undefined };
}

function namesInCode(project: Project, { page, editable }: Task): Set<string> {
  const [facts, lines] = [project.page(page), project.files.lines(page)];
  const code = facts
    ? [...facts.fences.map(({ span }) => span), ...[...textRuns(facts)].filter(({ isCode }) => isCode)]
    : [];
  const inPassage = code.filter(({ start }) => editable.some((range) => holds(range, lines.positionOf(start).line)));
  return new Set(inPassage.flatMap(({ start, end }) => wordsIn(lines.text.slice(start, end))));
}

/** The snapshot that a cause's file and line refer to. */
export function filesOf({ head, change }: Session, { side, repository }: Cause): Snapshot {
  const project = (side === 'base' && change?.base) || head;
  return repository === 'source' ? project.source : project.files;
}

function aroundCause(session: Session, cause: Cause): Quote[] {
  const { file, line, side } = cause;
  const files = filesOf(session, cause);
  if (sendableText(files, file) === undefined) return [];
  const range = { first: Math.max(1, line - LINES_AROUND_CAUSE), last: line + LINES_AROUND_CAUSE };
  const title = `From ${file}${side === 'base' ? ', before the change' : ''}`;
  return [{ title, text: textOf(files.lines(file), range), gist: files.lines(file).line(line) }];
}
