// One run of the Action: find the range, check, and report through every channel that is open.
import path from 'node:path';
import { draftFixes } from '../drafts/index.js';
import { fails } from '../findings/severity.js';
import type { CheckOptions, Report } from '../findings/types.js';
import { selectFixes } from '../fixes/select.js';
import { checkAndVerify } from '../fixes/verify.js';
import { renderPretty } from '../reports/pretty.js';
import { fixCommandFor, surroundingsOf } from '../reports/surroundings.js';
import type { FixCommandOptions } from '../reports/surroundings.js';
import { openSession } from '../run/session.js';
import type { Session } from '../run/session.js';
import { planOf } from './appendices.js';
import type { Delivery } from './delivery.js';
import type { Event } from './event.js';
import { writeHandover } from './handover.js';
import { writeJobSummary } from './job-summary.js';
import type { Log } from './log.js';
import { writeOutputs } from './outputs.js';
import { placeReport } from './placement.js';
import type { Posting } from './posting.js';
import { findRange } from './range.js';
import type { Range } from './range.js';
import type { Settings } from './settings.js';
import type { Checked } from './standing.js';

/** Returns whether the findings fail the step. */
export async function runChecks(settings: Settings, event: Event, log: Log): Promise<boolean> {
  const range = findRange(event, settings.options, { serverUrl: event.serverUrl, token: settings.token }, log);
  const options = localOptions(settings, event, range);
  const context = { event, log, name: settings.name ?? nameOf(settings.options), fixCommand: fixCommandFor(options) };
  const delivery = await openDelivery(settings, context, range);
  const checked = await check(range, settings, log, async () => delivery?.recall());
  const { session, report } = checked;

  const surroundings = { ...surroundingsOf(session, false), fixCommand: context.fixCommand };
  log.info(renderPretty(report, surroundings));
  await log.attempt('write the outputs', () => writeOutputs(report, surroundings, settings.format));
  const placed = await log.attempt('find the lines of the head commit', () => placeReport(report, session, range));
  const recheck = (wider: Range): Promise<Checked> => check(wider, settings, log, async () => checked.memory);
  const isPosted = !!placed && !!(await log.attempt('post the report', () => delivery?.send(checked, placed, recheck)));
  if (placed && event.pullRequest && range.pullHead) {
    const about = { name: context.name, head: range.pullHead, baseBranch: event.pullRequest.baseBranch };
    await log.attempt('write the handover', () =>
      writeHandover({ version: 1, ...about, isPosted, options, report: placed }),
    );
  }
  const plan = await log.attempt('make the docs plan', () => planOf(checked, settings.scope));
  await log.attempt('write the job summary', () => writeJobSummary(context, placed ?? { ...report, texts: [] }, plan));
  log.annotate((placed ?? report).findings);
  return fails(report.findings, settings.options.failOn);
}

async function check(
  range: Range,
  settings: Settings,
  log: Log,
  recall: () => Promise<string | undefined>,
): Promise<Checked> {
  const { drafts, scope } = settings;
  const session = await openSession(range.options);
  const report = await checkAndVerify(session);
  const drafted =
    drafts &&
    (await log.attempt('draft fixes', async () =>
      draftFixes(session, report, drafts, { memory: await recall(), scope }),
    ));
  for (const warning of drafted?.warnings ?? []) log.warn(warning);
  return { range, session, memory: drafted?.memory, report: withinScope(drafted?.report ?? report, session, settings) };
}

function withinScope(report: Report, { head }: Session, { scope }: Settings): Report {
  const skipped = new Set(selectFixes(head, report.findings, scope).skipped);
  const findings = report.findings.map((finding) => (skipped.has(finding) ? { ...finding, fix: undefined } : finding));
  return { ...report, findings };
}

async function openDelivery(
  { token, deliver }: Settings,
  context: Omit<Posting, 'client'>,
  range: Range,
): Promise<Delivery | undefined> {
  const { name, pullRequest } = context.event;
  const isStanding =
    (deliver.has('pull-request') || deliver.has('issue')) && !/^(merge_group|pull_request_)/.test(name);
  if (pullRequest ? deliver.size === 0 : !isStanding) return undefined;
  if (token) return new (await import('./delivery.js')).Delivery(context, token, deliver, range);
  context.log.info('There is no github-token, so nothing is posted.');
  return undefined;
}

/** The jobs of a matrix differ in these inputs, and so keep comments of their own with no setup. */
function nameOf({ directory, config, source, only }: CheckOptions): string {
  return [directory, config, source, only?.join(',')].filter(Boolean).join(' ');
}

/** The options that give the same run at the root of a person's clone. */
function localOptions({ options, scope }: Settings, { pullRequest }: Event, range: Range): FixCommandOptions {
  const { docs, own, options: found } = range;
  const fromRoot = (name: string | undefined): string | undefined =>
    name && (path.relative(docs.root, name).replaceAll(path.sep, '/') || undefined);
  const branch = own === docs && pullRequest?.baseBranch ? `origin/${pullRequest.baseBranch}` : undefined;
  const config = fromRoot(options.config);
  return {
    ...options,
    scope: scope.name === 'full' ? undefined : scope.name,
    base: options.base ?? branch ?? found.exactBase,
    directory: fromRoot(options.directory),
    config: config?.startsWith('../') ? options.config : config,
    source: fromRoot(options.source),
    sourceBase: options.sourceBase ?? found.sourceBase,
  };
}
