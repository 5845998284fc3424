// The companion pull request and the tracking issue outlive the push that opened them. A later push has nothing new to
// report, though the docs are still wrong, so their markers record the base to keep comparing with.
import { InputError } from '../findings/errors.js';
import type { Report } from '../findings/types.js';
import type { Session } from '../run/session.js';
import { commitId } from './event.js';
import type { Fields } from './markers.js';
import type { Range } from './range.js';

export interface Checked {
  range: Range;
  session: Session;
  report: Report;
  /** What model drafts remember, when they are on. */
  memory?: string;
}

export type Recheck = (range: Range) => Promise<Checked>;

const FIELD_OF = { exactBase: 'base', sourceBase: 'source_base' } as const;

export function fieldsOf({ range: { options, start }, memory }: Checked): Fields {
  return { [FIELD_OF[start]]: options[start], all: options.all || !options.exactBase ? 'true' : undefined, memory };
}

/** The run that also covers what the open issue or pull request was about. All its findings count as new. */
export async function widened(checked: Checked, stored: Fields | undefined, recheck: Recheck): Promise<Checked> {
  const { range } = checked;
  const current = fieldsOf(checked);
  const field = FIELD_OF[range.start];
  const [base, all] = [commitId.safeParse(stored?.[field]).data ?? current[field], stored?.all ?? current.all];
  if (base && !(range.start === 'exactBase' ? range.docs : range.source)?.obtain(base)) {
    throw new InputError(`its base ${base.slice(0, 7)} could not be fetched. Close it, and the next run starts afresh`);
  }
  const isCovered = base === current[field] && all === current.all;
  const wide = isCovered
    ? checked
    : await recheck({ ...range, options: { ...range.options, [range.start]: base, all: !!all } });
  return {
    ...wide,
    report: { ...wide.report, findings: wide.report.findings.map((each) => ({ ...each, new: true })) },
  };
}
