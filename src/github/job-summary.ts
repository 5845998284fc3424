import * as core from '@actions/core';
import { renderMarkdown } from '../reports/markdown.js';
import { markdownMessage } from '../text/markdown.js';
import { linkerFor, patchText } from './placement.js';
import type { PlacedReport } from './placement.js';
import { warningLines } from './posting.js';
import type { Posting } from './posting.js';

/** GitHub drops a summary of more than 1 MiB. */
const SUMMARY_BYTES = 1_000_000;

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
    appendix: plan,
    maxBytes: SUMMARY_BYTES,
    elsewhere: 'the `report` and `patch` outputs',
  });
  await core.summary.addRaw(text).write();
}

export async function writeFailure(message: string): Promise<void> {
  await core.summary.addRaw(`## docs-sync could not run\n\n${markdownMessage(message)}\n`).write();
}
