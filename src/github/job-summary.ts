import * as core from '@actions/core';
import type { Scope } from '../project/scope.js';
import { renderMarkdown } from '../reports/markdown.js';
import { markdownMessage } from '../text/markdown.js';
import { linkerFor, patchText } from './placement.js';
import type { PlacedReport } from './placement.js';
import { warningLines } from './posting.js';
import type { Posting } from './posting.js';
import type { Checked } from './standing.js';

/** GitHub drops a summary of more than 1 MiB. */
const SUMMARY_BYTES = 1_000_000;
const PLAN_BYTES = 300_000;

export async function writeJobSummary(
  { event, log, name, fixCommand }: Omit<Posting, 'client'>,
  report: PlacedReport,
  plan = '',
): Promise<void> {
  const text = renderMarkdown(report, {
    name,
    fixCommand,
    lead: warningLines(log),
    linkTo: linkerFor(event),
    patch: patchText(report, report.findings),
    maxBytes: SUMMARY_BYTES - Buffer.byteLength(plan),
    elsewhere: 'the `report` and `patch` outputs',
  });
  await core.summary.addRaw(text + plan).write();
}

/** What else the change calls for, folded away. '' when there is nothing to say. */
export async function planOf({ session, report }: Checked, scope: Scope): Promise<string> {
  if (!session.change) return '';
  const { buildPlan, renderPlan } = await import('../plan/index.js');
  const plan = await buildPlan(session, report, scope);
  if (plan.changes.every(({ tasks }) => tasks.length === 0)) return '';
  const text = renderPlan(plan);
  const shown = Buffer.byteLength(text) <= PLAN_BYTES ? text : 'It is too long for here: run `docs-sync plan`.\n';
  return `\n<details><summary>The pages that this change calls for</summary>\n\n${shown}\n</details>\n`;
}

export async function writeFailure(message: string): Promise<void> {
  await core.summary.addRaw(`## docs-sync could not run\n\n${markdownMessage(message)}\n`).write();
}
