// The checks run on the work tree, which on a pull request is a merge commit. GitHub wants the lines of the head.
import type { Cause, Finding, Report } from '../findings/types.js';
import { compatibleFixes, editsOf } from '../fixes/combine.js';
import { patchOf } from '../fixes/patch.js';
import { Repository } from '../repo/repository.js';
import type { Snapshot } from '../repo/snapshot.js';
import type { Linker } from '../reports/markdown.js';
import { encodePath } from '../reports/wording.js';
import type { Session } from '../run/session.js';
import { once, unique } from '../text/collections.js';
import { applyEdits, editsByFile } from '../text/edits.js';
import { plural } from '../text/words.js';
import type { Checkout } from './checkout.js';
import type { Event } from './event.js';
import { LineMap } from './line-map.js';
import type { Range } from './range.js';

export interface Place {
  file: string;
  line: number;
  /** The commit in which the line has this number. */
  commit?: string;
  /** Set when the file is in another repository than the workflow's: `owner/name`, or '' if that is not known. */
  project?: string;
}

export type PlacedCause = Cause & Place;

export interface PlacedFinding extends Omit<Finding, 'cause'>, Place {
  cause?: PlacedCause;
}

/** All that posting needs, with no checkout. */
export interface PlacedReport extends Omit<Report, 'findings'> {
  findings: PlacedFinding[];
  /** The files that fixes edit, as they are in the commit that the fixes are for. A new file is absent. */
  texts: { file: string; text: string }[];
}

/** One repository, as it was checked and as it is in the commit that places are wanted for. */
interface Side {
  project?: string;
  checkedCommit?: string;
  base?: { files?: Snapshot; commit?: string };
  target(): { commit?: string; files?: Snapshot; lines?: LineMap };
}

/** `docsCommit` is the commit of the docs to place findings in, if not the pull request's head or what is checked out. */
export function placeReport(report: Report, session: Session, range: Range, docsCommit?: string): PlacedReport {
  const { head, change, baseCommit } = session;
  const sideOf = (checkout: Checkout, files: Snapshot, base: Side['base'], wanted?: string): Side => {
    const checkedCommit = files.origin?.commit ?? checkout.head;
    const commit = wanted ?? (checkout === range.own ? range.pullHead : undefined) ?? checkedCommit;
    const target = once(() => {
      // Opened anew, so that the bytes are git's and not those of the work tree, which may have other line ends.
      const there = commit && checkout.obtain(commit) ? Repository.open(checkout.root).commit(commit) : undefined;
      there?.preload(editsOf(report.findings).map(({ file }) => file));
      there?.preload(report.findings.map(({ file }) => file));
      return { commit, files: there, lines: there && new LineMap(files, there) };
    });
    return { project: checkout === range.own ? undefined : (checkout.project ?? ''), checkedCommit, base, target };
  };
  const docs = sideOf(range.docs, head.files, { files: change?.base.files, commit: baseCommit }, docsCommit);
  const sourceBase = { files: change?.base.source, commit: change?.base.source.origin?.commit };
  const source = range.source ? sideOf(range.source, head.source, sourceBase) : docs;

  const findings = report.findings.map((finding): PlacedFinding => {
    const { cause, fix } = finding;
    const place = placeOf(finding, docs);
    return {
      ...finding,
      ...place,
      endLine: finding.endLine + place.line - finding.line,
      cause: cause && placeCause(cause, cause.repository ? source : docs),
      fix: fix && docs.target().lines?.fix(fix),
    };
  });
  const texts = unique(editsOf(findings).map(({ file }) => file)).flatMap((file) => {
    const text = docs.target().files?.text(file);
    return text === undefined ? [] : { file, text };
  });
  const lost = report.findings.filter(({ fix }, index) => fix && !findings[index]?.fix).length;
  const note = `${plural(lost, 'fix', 'fixes')} cannot be offered, as this branch lacks the lines to edit. Merge the base branch into it first.`;
  return { ...report, findings, texts, notes: lost > 0 && range.pullHead ? [...report.notes, note] : report.notes };
}

function placeOf({ file, line }: Place, { project, checkedCommit, target }: Side): Place {
  const { commit, lines } = target();
  const there = lines?.line(file, line);
  return there === undefined ? { file, line, project, commit: checkedCommit } : { file, line: there, project, commit };
}

function placeCause(cause: Cause, side: Side): PlacedCause {
  if (cause.side !== 'base') return { ...cause, ...placeOf(cause, side) };
  // The diff's left side may be an older commit than the base, so a review finds this line by its text.
  const text = side.base?.files?.lines(cause.file).line(cause.line) ?? cause.text;
  return { ...cause, text, project: side.project, commit: side.base?.commit };
}

export function linkerFor({ serverUrl, repository }: Event): Linker {
  return ({ file, line, commit, project = repository }: Place) =>
    // Without `plain`, GitHub renders a page and ignores the line.
    commit && project ? `${serverUrl}/${project}/blob/${commit}/${encodePath(file)}?plain=1#L${line}` : undefined;
}

/** The fixes of some of a report's findings, as a patch to be read in a comment. */
export function patchText({ texts }: PlacedReport, findings: readonly Finding[]): string {
  const textOf = new Map(texts.map(({ file, text }) => [file, text]));
  const rewrites = [...editsByFile(editsOf(compatibleFixes(findings)))].map(([file, edits]) => {
    const text = textOf.get(file);
    return {
      file,
      before: text === undefined ? text : Buffer.from(text),
      after: Buffer.from(applyEdits(text ?? '', edits)),
    };
  });
  return patchOf(rewrites).toString();
}
