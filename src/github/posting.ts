// What the channels share: where they post, and how a body is laid out.
import { fitting, renderMarkdown } from '../reports/markdown.js';
import type { MarkdownOptions } from '../reports/markdown.js';
import { markdownMessage } from '../text/markdown.js';
import { printable, truncate } from '../text/words.js';
import type { Client } from './client.js';
import type { Event } from './event.js';
import type { Log } from './log.js';
import { linkerFor, patchText } from './placement.js';
import type { PlacedReport } from './placement.js';

export interface Posting {
  client: Client;
  event: Event;
  log: Log;
  /** Tells this run from others that post in the same place. '' for the only one. */
  name: string;
  fixCommand: string;
}

export interface PullPosting extends Posting {
  number: number;
  head: string;
}

/** GitHub counts 65,536 characters, and no character is less than a byte. */
const BODY_BYTES = 65_000;
const WARNING_BYTES = 4000;

/** What has gone wrong so far beside the checks, as Markdown. */
export function warningLines({ warnings }: Log): string[] {
  return fitting(
    warnings.map((warning) => `> **Warning:** ${markdownMessage(truncate(warning, 700))}`),
    WARNING_BYTES,
  );
}

/** A marker and a report, within the size of a comment. */
export function reportBody(
  posting: Posting,
  markerLine: string,
  report: PlacedReport,
  options: MarkdownOptions = {},
): string {
  const { event, name, fixCommand } = posting;
  return `${markerLine}\n${renderMarkdown(report, {
    name,
    fixCommand,
    linkTo: linkerFor(event),
    patch: patchText(report, report.findings),
    maxBytes: BODY_BYTES - markerLine.length,
    elsewhere: event.runUrl ? `[the job summary](${event.runUrl})` : 'the job summary',
    ...options,
  })}`;
}

/** A title is not Markdown, but a mention in it still notifies. */
export function titleOf({ name }: Posting, title: string): string {
  return name ? `${title} (${truncate(printable(name), 150).replace(/[@#]/g, '$&\u2060')})` : title;
}
