// Fixes that a model drafts and the checks verify. Only the settings load with this file.
import type { Report } from '../findings/types.js';
import type { Session } from '../run/session.js';
import type { Drafted, DraftOptions, PreviewedRequest } from './run.js';
import type { DraftSettings } from './settings.js';

export type { Drafted, DraftOptions, Usage } from './run.js';
export { DRAFT_INPUTS, draftSettingsOf } from './settings.js';
export type { DraftSettings } from './settings.js';

/** `report` comes from `checkAndVerify`. A provider's fault is a warning, and the verdict never changes. */
export async function draftFixes(
  session: Session,
  report: Report,
  settings: DraftSettings,
  options: DraftOptions = {},
): Promise<Drafted> {
  return (await import('./run.js')).draftFixes(session, report, settings, options);
}

/** The first request of each draft that is not remembered. It sends nothing. */
export async function previewRequests(
  session: Session,
  report: Report,
  settings: DraftSettings,
  options: DraftOptions = {},
): Promise<PreviewedRequest[]> {
  return (await import('./run.js')).previewRequests(session, report, settings, options);
}
