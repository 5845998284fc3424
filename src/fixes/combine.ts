import type { Edit, Finding } from '../findings/types.js';
import { remember } from '../text/collections.js';
import { conflict } from '../text/edits.js';

export function editsOf(findings: readonly Finding[]): Edit[] {
  return findings.flatMap(({ fix }) => fix ?? []);
}

/** The findings whose fixes can be applied together. Of two that claim the same text, the first is kept. */
export function compatibleFixes(findings: readonly Finding[]): Finding[] {
  const accepted = new Map<string, Edit[]>();
  return findings.filter(({ fix }) => {
    if (!fix || fix.some((edit) => accepted.get(edit.file)?.some((other) => conflict(edit, other)))) return false;
    for (const edit of fix) remember(accepted, edit.file, () => []).push(edit);
    return true;
  });
}
