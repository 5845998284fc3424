// What earlier runs paid for. It comes back through a comment that others can edit, so it proves nothing.
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import * as z from 'zod';

const VERSION = 'v1.';
const MAX_LENGTH = 16_000;
const MAX_INFLATED_BYTES = 1_000_000;
const MAX_ENTRIES = 200;

const recollection = z.union([z.object({ patch: z.string() }), z.object({ needsPerson: z.string() })]);
export type Recollection = z.output<typeof recollection>;

const entries = z.array(z.tuple([z.string(), recollection]));

export class Memory {
  private readonly earlier: ReadonlyMap<string, Recollection>;
  private readonly current = new Map<string, Recollection>();

  /** Anything that is not a memory of this version counts as an empty one. */
  constructor(stored = '') {
    this.earlier = new Map(decode(stored.trim()));
  }

  recall(key: string): Recollection | undefined {
    return this.earlier.get(key);
  }

  keep(key: string, value: Recollection): void {
    this.current.set(key, value);
  }

  /** When it does not all fit, this run's entries come first. */
  toString(): string {
    const older = [...this.earlier].filter(([key]) => !this.current.has(key));
    const all = [...this.current, ...older].slice(0, MAX_ENTRIES);
    const whole = encode(all);
    if (whole.length <= MAX_LENGTH) return whole;
    const kept: typeof all = [];
    for (const entry of all) if (encode([...kept, entry]).length <= MAX_LENGTH) kept.push(entry);
    return encode(kept);
  }
}

/** Base64 with `.` and `_`: two dashes would end an HTML comment. */
function encode(all: z.output<typeof entries>): string {
  return all.length === 0
    ? ''
    : VERSION + deflateRawSync(JSON.stringify(all)).toString('base64url').replaceAll('-', '.');
}

function decode(stored: string): z.output<typeof entries> {
  if (!stored.startsWith(VERSION) || stored.length > MAX_LENGTH) return [];
  try {
    const packed = Buffer.from(stored.slice(VERSION.length).replaceAll('.', '-'), 'base64url');
    return entries.parse(JSON.parse(inflateRawSync(packed, { maxOutputLength: MAX_INFLATED_BYTES }).toString()));
  } catch {
    return [];
  }
}
