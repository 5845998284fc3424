// A model drafts, the checks decide. Every draft passes here, whether it is fresh or remembered.
import { InputError } from '../findings/errors.js';
import type { Edit, Finding } from '../findings/types.js';
import { rewritesOf } from '../fixes/rewrite.js';
import { editableIn } from '../fixes/verify.js';
import { readFrontMatter } from '../pages/read.js';
import { Project } from '../project/project.js';
import type { Session } from '../run/session.js';
import { tryEdits } from '../run/trial.js';
import { conflict } from '../text/edits.js';
import { stringAt } from '../text/located.js';
import { toEdit } from '../text/replacement.js';
import type { Brief } from './context/brief.js';
import { guardDeletions } from './guards/deletions.js';
import { guardMarkup } from './guards/markup.js';
import { guardNames } from './guards/names.js';
import { guardRanges } from './guards/ranges.js';
import type { PageVersion } from './guards/subject.js';
import { editOf, hunksBetween } from './hunks.js';
import { Rejection } from './task.js';
import type { Task } from './task.js';

export interface Draft {
  task: Task;
  /** Of the page and, for a new page, of the nav. */
  edits: Edit[];
}

/** The fix of each finding that has one. */
export type Fixes = ReadonlyMap<Finding, Edit[]>;

/** `text` is the whole page as drafted. Throws a Rejection. */
export async function verifyDraft(session: Session, brief: Brief, text: string, mechanical: Fixes): Promise<Draft> {
  const { head } = session;
  const { task, lostWords } = brief;
  const lines = head.files.lines(task.page);
  const hunks = hunksBetween(lines.text, text);
  if (hunks.length === 0) throw new Rejection('it changes nothing');
  guardRanges(task, hunks);

  const edits = hunks.map((hunk) => editOf(hunk, task.page, lines));
  const files = head.files.withEdits(edits);
  const drafted = await Project.open(files, head.hasSeparateSource ? head.source : files, head.config);
  const after = versionOf(drafted, task.page);
  if (!after.facts) throw new Rejection('it makes the page unreadable');
  const sample = task.sample && versionOf(head, task.sample.page);
  const subject = { task, hunks, before: versionOf(head, task.page), after, sample, lostWords };
  guardMarkup(subject);
  guardDeletions(subject);
  guardNames(subject);

  const draft = { task, edits: task.kind === 'create' ? [...edits, ...navEntry(head, after, task.page)] : edits };
  try {
    rewritesOf(head.files, draft.edits);
  } catch (error) {
    throw error instanceof InputError ? new Rejection("it has a character that the page's encoding lacks") : error;
  }
  await tryTogether(session, withDraft(mechanical, draft));
  return draft;
}

/** Where the draft rewrites the text of another fix, it stands in for that part of it. */
export function withDraft(fixes: Fixes, { task, edits }: Draft): Fixes {
  const isOverwritten = (edit: Edit): boolean => edits.some((own) => conflict(own, edit));
  const merged = new Map(fixes);
  for (const [finding, fix] of fixes)
    if (fix.some(isOverwritten)) merged.set(finding, [...fix.filter((edit) => !isOverwritten(edit)), ...edits]);
  for (const finding of task.findings) merged.set(finding, edits);
  return merged;
}

/** Runs the checks with all the fixes applied. Throws a Rejection unless each ends its finding and none makes one. */
export async function tryTogether(session: Session, fixes: Fixes): Promise<void> {
  const trial = await tryEdits(session, [...fixes.values()].flat());
  const left = [...fixes.keys()].find((finding) => !trial.resolves(finding));
  if (left) throw new Rejection(`this finding remains: ${left.message}`);
  const [caused] = trial.appeared;
  if (caused) throw new Rejection(`it causes a new finding in ${caused.file}: ${caused.message}`);
}

function versionOf(project: Project, page: string): PageVersion {
  return { project, lines: project.files.lines(page), facts: project.page(page) };
}

/** The engine writes it, not the model. A nav that lists pages by itself needs none. */
function navEntry(head: Project, { project, facts }: PageVersion, page: string): Edit[] {
  const title = stringAt(readFrontMatter(project.files, page), 'title') ?? facts?.headings[0]?.text;
  if (!title) throw new Rejection('the new page has no title');
  if (!project.siteOf(page).nav()?.orphans.includes(page)) return [];
  const replacements = head.siteOf(page).nav()?.add?.(page, title.replace(/\s+/g, ' '));
  if (!replacements?.every(({ file }) => editableIn(head)(file)))
    throw new Rejection('the nav cannot take an entry for the new page safely');
  return replacements.map((replacement) => toEdit(replacement, head.files.lines(replacement.file)));
}
