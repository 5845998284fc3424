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

export function fieldsOf({ range: { options }, memory }: Checked): Fields {
  return { base: options.exactBase, all: options.all || !options.exactBase ? 'true' : undefined, memory };
}

/** The run that also covers what the open issue or pull request was about. All its findings count as new. */
export async function widened(checked: Checked, stored: Fields | undefined, recheck: Recheck): Promise<Checked> {
  const { range } = checked;
  const current = fieldsOf(checked);
  const [base, all] = [commitId.safeParse(stored?.base).data ?? current.base, stored?.all ?? current.all];
  if (base && !range.docs.obtain(base)) {
    throw new InputError(`its base ${base.slice(0, 7)} could not be fetched. Close it, and the next run starts afresh`);
  }
  const isCovered = base === current.base && all === current.all;
  const wide = isCovered
    ? checked
    : await recheck({ ...range, options: { ...range.options, exactBase: base, all: !!all } });
  return {
    ...wide,
    report: { ...wide.report, findings: wide.report.findings.map((each) => ({ ...each, new: true })) },
  };
}
