// One run of the Action: find the range, check, and report through every channel that is open.
import path from 'node:path';
import { draftFixes } from '../drafts/index.js';
import { messageOf } from '../findings/errors.js';
import { fails } from '../findings/severity.js';
import type { CheckOptions, Report } from '../findings/types.js';
import { selectFixes } from '../fixes/select.js';
import { checkAndVerify } from '../fixes/verify.js';
import { renderPretty } from '../reports/pretty.js';
import { fixCommandFor, surroundingsOf } from '../reports/surroundings.js';
import { openSession } from '../run/session.js';
import type { Session } from '../run/session.js';
import type { Delivery } from './delivery.js';
import type { Event } from './event.js';
import { HANDOVER_FILE } from './handover.js';
import type { Handover } from './handover.js';
import { writeJobSummary } from './job-summary.js';
import type { Log } from './log.js';
import { outputFile, scratchFolder, writeOutputs } from './outputs.js';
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

  // From here on the verdict stands, whatever fails.
  const safely = async <Result>(what: string, work: () => Result | Promise<Result>): Promise<Result | undefined> => {
    try {
      return await work();
    } catch (error) {
      log.warn(`Could not ${what}: ${messageOf(error)}`);
      return undefined;
    }
  };
  const { session, report } = checked;
  const surroundings = { ...surroundingsOf(session, false), fixCommand: context.fixCommand };
  log.info(renderPretty(report, surroundings));
  const folder = await safely('write the outputs', scratchFolder);
  if (folder) await safely('write the outputs', () => writeOutputs(folder, report, surroundings, settings.format));
  const placed = await safely('find the lines of the head commit', () => placeReport(report, session, range));
  const recheck = (wider: Range): Promise<Checked> => check(wider, settings, log, async () => checked.memory);
  const isPosted = placed && (await safely('post the report', () => delivery?.send(checked, placed, recheck)));
  if (folder && placed && event.pullRequest) {
    const { head, baseBranch } = event.pullRequest;
    const handover: Handover = {
      version: 1,
      name: context.name,
      head: range.pullHead ?? head,
      baseBranch,
      isPosted: !!isPosted,
      options,
      report: placed,
    };
    await safely('write the handover', () => outputFile(folder, 'handover', HANDOVER_FILE, JSON.stringify(handover)));
  }
  await safely('write the job summary', () => writeJobSummary(context, placed ?? { ...report, texts: [] }));
  log.annotate((placed ?? report).findings);
  return fails(report.findings, settings.options.failOn);
}

async function check(
  range: Range,
  settings: Settings,
  log: Log,
  recall: () => Promise<string | undefined>,
): Promise<Checked> {
  const session = await openSession(range.options);
  let report = await checkAndVerify(session);
  let memory: string | undefined;
  if (settings.drafts) {
    try {
      const drafted = await draftFixes(session, report, settings.drafts, {
        memory: await recall(),
        scope: settings.scope,
      });
      for (const warning of drafted.warnings) log.warn(warning);
      ({ report, memory } = drafted);
    } catch (error) {
      log.warn(`Could not draft fixes: ${messageOf(error)}`);
    }
  }
  return { range, session, memory, report: withinScope(report, session, settings) };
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
function localOptions({ options }: Settings, { pullRequest }: Event, range: Range): CheckOptions {
  const { docs, own, options: found } = range;
  const fromRoot = (name: string | undefined): string | undefined =>
    name && (path.relative(docs.root, name).replaceAll(path.sep, '/') || undefined);
  const branch = own === docs && pullRequest?.baseBranch ? `origin/${pullRequest.baseBranch}` : undefined;
  const config = fromRoot(options.config);
  return {
    ...options,
    base: options.base ?? branch ?? found.exactBase,
    directory: fromRoot(options.directory),
    config: config?.startsWith('../') ? options.config : config,
    source: fromRoot(options.source),
    sourceBase: options.sourceBase ?? found.sourceBase,
  };
}
