// Phrases that several formats share. They are plain text: each format escapes them in its own way.
import { countBySeverity } from '../findings/severity.js';
import type { Cause, Finding } from '../findings/types.js';
import { plural } from '../text/words.js';

export const DRAFT_LABEL = 'model-drafted';

export function ruleIdOf({ check, rule }: Finding): string {
  return `${check}/${rule}`;
}

/** Such as `2 errors, 1 warning`; '' when nothing is new. */
export function describeCounts(findings: readonly Finding[]): string {
  const counts = Object.entries(countBySeverity(findings));
  return counts.flatMap(([severity, count]) => (count > 0 ? plural(count, severity) : [])).join(', ');
}

/** What follows a cause's file and line. */
export function whereabouts({ side, repository }: Cause): string {
  const where = [repository && 'in the source repository', side === 'base' && 'before the change'].filter(Boolean);
  return where.length > 0 ? ` (${where.join(', ')})` : '';
}

/** What, why and what to do, for formats that have one field for all of it. */
export function sentencesOf({ message, cause, advice, fix, drafted, needsPerson }: Finding): string[] {
  return [
    message,
    cause && `Cause: ${cause.file}:${cause.line}${whereabouts(cause)}.`,
    advice,
    fix && drafted ? `The fix is ${DRAFT_LABEL}.` : undefined,
    needsPerson && `Needs a person: ${needsPerson}`,
  ].filter((sentence): sentence is string => !!sentence);
}

/** A path as part of a URL. Brackets are encoded too, so that it can stand in a Markdown link. */
export function encodePath(path: string): string {
  // The round trip replaces half a surrogate pair, which cannot be encoded.
  return encodeURIComponent(Buffer.from(path).toString())
    .replaceAll('%2F', '/')
    .replace(/[()]/g, (bracket) => (bracket === '(' ? '%28' : '%29'));
}
