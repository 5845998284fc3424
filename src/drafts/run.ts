// Drafts for a whole report: asked for side by side, then accepted one by one so that they hold together.
import pLimit from 'p-limit';
import { messageOf } from '../findings/errors.js';
import type { Edit, Finding, Report } from '../findings/types.js';
import { selectFixes } from '../fixes/select.js';
import { parseScope } from '../project/scope.js';
import type { Scope } from '../project/scope.js';
import type { Session } from '../run/session.js';
import { conflict } from '../text/edits.js';
import { plural } from '../text/words.js';
import { briefFor } from './context/brief.js';
import type { Brief } from './context/brief.js';
import { Drafter } from './drafter.js';
import type { Outcome } from './drafter.js';
import { Memory } from './memory.js';
import { Meter } from './model/meter.js';
import type { Prompt } from './model/model.js';
import type { DraftSettings } from './settings.js';
import { Rejection } from './task.js';
import type { Task } from './task.js';
import { tasksFor } from './tasks.js';
import { tryTogether, withDraft } from './verify.js';
import type { Draft, Fixes } from './verify.js';

export interface DraftOptions {
  /** What the previous run returned. */
  memory?: string;
  /** The pages that may be edited. Default: all. */
  scope?: Scope;
  /** Asked about each verified draft, in order, once all requests are done. */
  approve?(findings: readonly Finding[], edits: readonly Edit[]): Promise<boolean>;
}

export interface Usage {
  requests: number;
  inputTokens: number;
  outputTokens: number;
  /** Findings that got a verified draft. */
  drafted: number;
  /** Findings that were left to a person. */
  needsPerson: number;
  /** Findings for which a limit or a fault left no answer. */
  unanswered: number;
  /** Findings, of the first two kinds, that an earlier run paid for. */
  remembered: number;
}

export interface Drafted {
  /** A copy, with the same findings and verdict. Its notes hold the usage. */
  report: Report;
  usage: Usage;
  warnings: string[];
  /** For the next run. It is empty, or at most 16,000 letters, digits, `.` and `_`. */
  memory: string;
}

export type PreviewedRequest = Prompt & { page: string };

/** Gathering context takes time, and no run can pay for more drafts than this. */
const MAX_TASKS = 200;

export async function draftFixes(
  session: Session,
  report: Report,
  settings: DraftSettings,
  options: DraftOptions,
): Promise<Drafted> {
  const { mechanical, memory, meter, drafter, tasks, brief } = await prepare(session, report, settings, options);
  const limit = pLimit(settings.concurrency);
  const settle = async (task: Task, index: number): Promise<Outcome | undefined> => {
    if (index >= MAX_TASKS) return undefined;
    try {
      const ready = await brief(task);
      return (await drafter.recall(ready)) ?? (await drafter.ask(ready));
    } catch (error) {
      if (error instanceof Rejection) return { needsPerson: `Not drafted: ${error.message}.` };
      meter.warn({ summary: 'A draft could not be checked, and was dropped.', detail: messageOf(error) });
      return undefined;
    }
  };
  const outcomes = await Promise.all(tasks.map((task, index) => limit(settle, task, index)));

  const usage: Usage = { ...meter.spent, drafted: 0, needsPerson: 0, unanswered: 0, remembered: 0 };
  const reasons = new Map<Finding, string>();
  const accepted: Draft[] = [];
  let fixes = mechanical;
  for (const [index, { findings }] of tasks.entries()) {
    let outcome = outcomes[index];
    if (outcome?.isRemembered) usage.remembered += findings.length;
    if (outcome && 'draft' in outcome && !(await agrees(session, outcome.draft, accepted, fixes)))
      outcome = { needsPerson: 'Its draft clashes with another one. Apply that, then run again.' };
    usage[!outcome ? 'unanswered' : 'draft' in outcome ? 'drafted' : 'needsPerson'] += findings.length;
    if (!outcome) continue;
    if ('needsPerson' in outcome) for (const finding of findings) reasons.set(finding, outcome.needsPerson);
    else if ((await options.approve?.(findings, outcome.draft.edits)) ?? true) {
      accepted.push(outcome.draft);
      fixes = withDraft(fixes, outcome.draft);
    }
  }

  const findings = report.findings.map((finding): Finding => {
    const [fix, needsPerson] = [fixes.get(finding), reasons.get(finding)];
    const { needsPerson: _, ...solved } = finding;
    if (fix && fix !== finding.fix) return { ...solved, fix, drafted: true };
    return needsPerson ? { ...finding, needsPerson } : finding;
  });
  const notes = tasks.length > 0 ? [...report.notes, describeUsage(usage, settings)] : report.notes;
  return { report: { ...report, findings, notes }, usage, warnings: meter.warnings, memory: memory.toString() };
}

export async function previewRequests(
  session: Session,
  report: Report,
  settings: DraftSettings,
  options: DraftOptions,
): Promise<PreviewedRequest[]> {
  const { drafter, tasks, brief } = await prepare(session, report, settings, options);
  const requests = [];
  for (const task of tasks.slice(0, MAX_TASKS)) {
    if (requests.length >= settings.maxRequests) break;
    try {
      const ready = await brief(task);
      if (!(await drafter.recall(ready))) requests.push({ page: task.page, ...ready.prompt });
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
    }
  }
  return requests;
}

interface Workbench {
  mechanical: Fixes;
  memory: Memory;
  meter: Meter;
  drafter: Drafter;
  tasks: Task[];
  brief(task: Task): Promise<Brief>;
}

async function prepare(
  session: Session,
  report: Report,
  settings: DraftSettings,
  { scope = parseScope(), memory: stored }: DraftOptions,
): Promise<Workbench> {
  const { fixed } = selectFixes(session.head, report.findings, scope);
  const mechanical = new Map(fixed.map((finding) => [finding, finding.fix ?? []]));
  const [memory, meter] = [new Memory(stored), new Meter(settings)];
  const tasks = (await tasksFor(session, report.findings)).filter(({ page }) => scope.includes(session.head, page));
  const { drafts, slice } = session.head.config;
  // A slice names a file that it may not have, and means the fallback.
  if (tasks.length > 0 && drafts.conventions && !slice && !session.head.files.isFile(drafts.conventions))
    meter.warn({ summary: `The conventions file ${drafts.conventions} does not exist.` });
  return {
    mechanical,
    memory,
    meter,
    drafter: new Drafter(session, settings, mechanical, memory, meter),
    tasks,
    brief: (task) => briefFor(session, task, fixed, settings),
  };
}

/** A draft was verified beside the mechanical fixes alone. It must also pass beside the drafts before it. */
async function agrees(session: Session, draft: Draft, accepted: readonly Draft[], fixes: Fixes): Promise<boolean> {
  if (accepted.length === 0) return true;
  if (accepted.some(({ edits }) => edits.some((edit) => draft.edits.some((own) => conflict(edit, own))))) return false;
  return tryTogether(session, withDraft(fixes, draft)).then(
    () => true,
    () => false,
  );
}

function describeUsage(usage: Usage, { model }: DraftSettings): string {
  const counts = [
    `${plural(usage.drafted, 'finding')} drafted`,
    usage.needsPerson > 0 && `${usage.needsPerson} left to a person`,
    usage.unanswered > 0 && `${usage.unanswered} without an answer`,
    usage.remembered > 0 && `${usage.remembered} remembered from an earlier run`,
  ];
  const cost = `${plural(usage.requests, 'request')}, ${usage.inputTokens} tokens in, ${usage.outputTokens} out`;
  return `Model ${model}: ${counts.filter(Boolean).join(', ')}. ${cost}.`;
}
