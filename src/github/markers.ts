// The first line of everything that we post. Stored markers must stay readable: add fields, never change one.
import { createHash } from 'node:crypto';

export type MarkerKind = 'summary' | 'review' | 'comment' | 'companion' | 'issue';

/** Values hold letters, digits, `_`, `.` and `-` only. */
export type Fields = Record<string, string | undefined>;

const OPENING = '<!-- docs-sync:v1 ';
const CLOSING = ' -->';
const FIELD = /^(\w+)=([\w.-]+)$/;

export function marker(kind: MarkerKind, fields: Fields & { key: string }): string {
  const pairs = Object.entries(fields).map(([name, value = '']) => `${name}=${value}`);
  return `${OPENING}${[kind, ...pairs.filter((pair) => FIELD.test(pair))].join(' ')}${CLOSING}`;
}

/** Only the very start of a body counts, so that no quoted text can pass for a marker. */
export function readMarker(body: string | null | undefined, kind: MarkerKind, key: string): Fields | undefined {
  const opening = `${OPENING}${kind} `;
  if (!body?.startsWith(opening) || !body.includes(CLOSING)) return undefined;
  const pairs = body.slice(opening.length, body.indexOf(CLOSING)).split(' ');
  const fields: Fields = Object.fromEntries(pairs.map((pair) => FIELD.exec(pair)?.slice(1) ?? ['', '']));
  return fields.key === key ? fields : undefined;
}

/** Keeps apart the runs that post in one place. */
export function keyOf(name: string): string {
  return name === '' ? 'default' : digest(name);
}

export function digest(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 12);
}

/** GitHub trims a body, and its editor changes line ends. */
export function isSameBody(posted: string | null | undefined, wanted: string): boolean {
  return posted?.replaceAll('\r', '').trim() === wanted.replaceAll('\r', '').trim();
}
