import type { ApiItem } from '../api/types.js';
import type { Finding } from '../findings/types.js';
import type { Span } from '../text/lines.js';

/** Both ends count, from 1. */
export interface LineRange {
  first: number;
  last: number;
}

/** One job for the model, on one page. */
export interface Task {
  kind: 'correct' | 'update' | 'add' | 'create';
  /** The only file that the model may write. */
  page: string;
  /** A draft must end them all. */
  findings: Finding[];
  /** The lines that may change, in order. For `add`, those among which new ones may go. */
  editable: LineRange[];
  /** For `add` and `create`: what to document. */
  items?: ApiItem[];
  /** For `add` and `create`: an entry or a page to imitate. */
  sample?: { page: string; span: Span };
}

/** Why a reply is no draft. The model reads it before its second try, and a person after it. */
export class Rejection extends Error {}

export function holds({ first, last }: LineRange, line: number): boolean {
  return first <= line && line <= last;
}

export function describeRanges(ranges: readonly LineRange[]): string {
  return ranges.map(({ first, last }) => (first === last ? first : `${first}-${last}`)).join(', ');
}
