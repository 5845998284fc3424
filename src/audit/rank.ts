import { compareText, groupBy } from '../text/collections.js';
import { parentOf } from '../text/paths.js';
import type { AuditedPage, Drift } from './types.js';

/** A page that says something false does more harm than one with a dead link. */
const HARM_BY_CHECK: Readonly<Record<string, number>> = { 'stale-identifiers': 40, snippets: 30, links: 15, nav: 6 };
const OTHER_HARM = 12;
const SHARE_BY_SEVERITY = { error: 1, warning: 0.3, notice: 0 } as const;
const HARM_BY_DRIFT: Readonly<Record<Drift['kind'], number>> = {
  covered: 14,
  deprecated: 14,
  lost: 14,
  gained: 8,
  changed: 1,
};
/** Few people follow a changelog or an old post as instructions. */
const SHARE_OF_RECORDS = 0.15;

const SHARE_OF_REPEATS = 0.3;

export function byHarm(a: Drift, b: Drift): number {
  return HARM_BY_DRIFT[b.kind] - HARM_BY_DRIFT[a.kind];
}

export function harmOfFinding({ check, severity }: AuditedPage['findings'][number]): number {
  return (Object.hasOwn(HARM_BY_CHECK, check) ? (HARM_BY_CHECK[check] ?? 0) : OTHER_HARM) * SHARE_BY_SEVERITY[severity];
}

/** Each further piece of evidence counts half, so that many small things never outweigh one large one by much. */
function harmOf({ findings, drift }: AuditedPage, isRecord: boolean): number {
  const harms = [...findings.map(harmOfFinding), ...drift.map(({ kind }) => HARM_BY_DRIFT[kind])].sort((a, b) => b - a);
  return harms.reduce((sum, harm, index) => sum + harm / 2 ** index, 0) * (isRecord ? SHARE_OF_RECORDS : 1);
}

/** Sibling pages often share one fault. The first stands for them, so that they do not crowd out the rest. */
export function rank(pages: readonly AuditedPage[], isRecord: (path: string) => boolean): AuditedPage[] {
  const scored = pages.map((page) => ({ page, harm: harmOf(page, isRecord(page.path)) }));
  const dateOf = (page: AuditedPage): string => page.lastChange?.date ?? 'now';
  const sort = (): unknown => scored.sort((a, b) => b.harm - a.harm || compareText(dateOf(a.page), dateOf(b.page)));
  sort();
  const alike = groupBy(scored, ({ page: { path, findings } }) =>
    findings[0] ? `${parentOf(path)} ${findings[0].rule} ${findings.length}` : path,
  );
  for (const group of alike.values())
    for (const [repeats, row] of group.entries()) row.harm *= SHARE_OF_REPEATS ** repeats;
  sort();
  const isQuiet = ({ status }: AuditedPage): number => +(status === 'quiet');
  return scored.map(({ page }) => page).sort((a, b) => isQuiet(a) - isQuiet(b));
}

export function statusOf({ findings, drift }: Pick<AuditedPage, 'findings' | 'drift'>): AuditedPage['status'] {
  if (findings.some(({ severity }) => severity === 'error')) return 'wrong';
  return findings.length > 0 || drift.some(({ kind }) => kind !== 'changed') ? 'suspect' : 'quiet';
}
