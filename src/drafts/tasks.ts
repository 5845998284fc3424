// Which findings a model is asked about, and what it may edit for each.
import { placementsOf } from '../checks/missing-pages/lookup.js';
import type { Finding } from '../findings/types.js';
import { SEVERITIES } from '../findings/severity.js';
import { editableIn } from '../fixes/verify.js';
import type { Project } from '../project/project.js';
import type { Session } from '../run/session.js';
import { groupBy } from '../text/collections.js';
import { numbersIn, rangesOf } from './context/excerpt.js';
import { passageOf, sectionAround, wholePage } from './passages.js';
import { holds } from './task.js';
import type { Task } from './task.js';

/** Markdown that GitHub runs. */
const WORKFLOWS = /(^|\/)\.github\/(workflows|actions)\//i;

/** What these need is a URL, an address or a build, which no draft may supply. */
const NOT_FOR_A_MODEL = /^(version-pin|source-link|old-address|command-.*)$/;
/** A draft stands or falls as a whole, so it is kept small. */
const ENTRIES_IN_A_DRAFT = 3;

/** New findings come first, and then the gravest, since the limits may end the work early. */
export async function tasksFor(session: Session, findings: readonly Finding[]): Promise<Task[]> {
  const { head, catalog, options } = session;
  const kinds = new Map((await catalog.select(options.only)).map(({ spec }) => [spec.id, spec.extends]));
  const open = findings.filter(({ fix, rule }) => !fix && !NOT_FOR_A_MODEL.test(rule));
  const ofKind = (...names: string[]): Finding[] => open.filter(({ check }) => names.includes(kinds.get(check) ?? ''));

  const flagged = ofKind('stale-identifiers', 'snippets').filter(({ severity }) => severity !== 'notice');
  const corrections = [...groupBy(flagged, ({ file }) => file)].flatMap(([page, ofPage]) =>
    correctionsOf(head, page, ofPage),
  );
  const updates = [...groupBy(ofKind('outdated-pages'), ({ file }) => file)].map(([page, ofPage]) =>
    updateOf(head, page, ofPage, corrections),
  );

  const additions = await additionsOf(session, ofKind('missing-pages'));

  const pages = new Set(head.pages);
  const mayEdit = editableIn(head);
  const urgency = (task: Task): number =>
    Math.min(
      ...task.findings.map((finding) => (finding.new ? 0 : SEVERITIES.length) + SEVERITIES.indexOf(finding.severity)),
    );
  return [...corrections, ...additions, ...updates]
    .filter(({ kind, page }) => (kind === 'create' || pages.has(page)) && mayEdit(page) && !WORKFLOWS.test(page))
    .sort((a, b) => urgency(a) - urgency(b));
}

/** Findings share a draft when their passages overlap or touch, or when they are about one name in one section. */
function correctionsOf(project: Project, page: string, findings: readonly Finding[]): Task[] {
  const facts = project.pages.includes(page) ? project.page(page) : undefined;
  if (!facts) return [];
  const lines = project.files.lines(page);
  const topics = new Map(
    findings.map((each) => [each, `${sectionAround(facts, lines, each.line).first} ${each.subject}`]),
  );
  let tasks: Task[] = [];
  for (const finding of findings) {
    const passage = passageOf(facts, lines, finding);
    const joined = tasks.filter(
      (task) =>
        task.editable.some(({ first, last }) => first <= passage.last + 1 && passage.first <= last + 1) ||
        task.findings.some((other) => topics.get(other) === topics.get(finding)),
    );
    const editable = new Set([...joined.flatMap((task) => task.editable), passage].flatMap(numbersIn));
    tasks = tasks.filter((task) => !joined.includes(task));
    tasks.push({
      kind: 'correct',
      page,
      findings: [...joined.flatMap((task) => task.findings), finding],
      editable: rangesOf([...editable].sort((a, b) => a - b)),
    });
  }
  return tasks;
}

async function additionsOf(session: Session, findings: readonly Finding[]): Promise<Task[]> {
  const { head, change, baseCommit, options, catalog } = session;
  const run = { project: head, change, wantsOldFindings: !baseCommit || options.all === true };
  const tasks: Task[] = [];
  for (const [check, ofCheck] of groupBy(findings, (finding) => finding.check)) {
    const placements = await placementsOf(run, await catalog.check(check));
    for (const finding of ofCheck) {
      const placement = placements.get(finding.subject);
      if (!placement) continue;
      const { page, isNewPage, items, sample } = placement;
      const open = tasks.find((task) => task.page === page && (isNewPage || task.findings.length < ENTRIES_IN_A_DRAFT));
      open?.findings.push(finding);
      open?.items?.push(...items);
      if (open) continue;
      const editable = [wholePage(head.files.lines(page))];
      // A new page imitates a whole page, front matter and imports included.
      const model =
        sample && isNewPage ? { ...sample, span: { start: 0, end: head.text(sample.page).length } } : sample;
      tasks.push({ kind: isNewPage ? 'create' : 'add', page, findings: [finding], editable, items, sample: model });
    }
  }
  return tasks;
}

/** The passages that corrections deal with are left to them. */
function updateOf(project: Project, page: string, findings: Finding[], corrections: readonly Task[]): Task {
  const taken = corrections.flatMap((task) => (task.page === page ? task.editable : []));
  const all = numbersIn(wholePage(project.files.lines(page)));
  return {
    kind: 'update',
    page,
    findings,
    editable: rangesOf(all.filter((line) => !taken.some((range) => holds(range, line)))),
  };
}
