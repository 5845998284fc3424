// Data from YAML, JSON or a JavaScript config, in one shape that remembers where each value was written.
import type { Span } from './lines.js';

interface Place {
  file: string;
  /** For a quoted string, the text between the quotes. */
  span: Span;
  /** A YAML tag, such as `!ENV`. */
  tag?: string;
}

export type LocatedScalar = Place & { type: 'scalar'; value: string | number | boolean | null };
export type LocatedList = Place & { type: 'list'; items: Located[] };
export type LocatedMap = Place & {
  type: 'map';
  entries: { key: string; keySpan: Span; value: Located }[];
  /** True when there may be more entries than could be read, as after a computed spread. */
  isPartial?: boolean;
};
/** A value that only running the file would tell. */
export type LocatedUnknown = Place & { type: 'unknown' };
export type Located = LocatedScalar | LocatedList | LocatedMap | LocatedUnknown;

/** Data that does not parse. */
export class DataError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

export function valueAt(data: Located | undefined, ...keys: readonly PropertyKey[]): Located | undefined {
  return keys.reduce<Located | undefined>((node, key) => {
    if (node?.type === 'map') return node.entries.findLast((entry) => entry.key === key)?.value;
    return node?.type === 'list' && typeof key === 'number' ? node.items[key] : undefined;
  }, data);
}

export function stringAt(data: Located | undefined, ...keys: readonly PropertyKey[]): string | undefined {
  const node = valueAt(data, ...keys);
  return node?.type === 'scalar' && node.value !== null ? String(node.value) : undefined;
}

export function itemsAt(data: Located | undefined, ...keys: readonly PropertyKey[]): Located[] {
  const node = valueAt(data, ...keys);
  return node?.type === 'list' ? node.items : [];
}

export function toPlain(data: Located | undefined): unknown {
  if (data?.type === 'list') return data.items.map(toPlain);
  if (data?.type === 'map') return Object.fromEntries(data.entries.map(({ key, value }) => [key, toPlain(value)]));
  return data?.type === 'scalar' ? data.value : undefined;
}
