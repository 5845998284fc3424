import type { FailOn, Finding, Severity } from './types.js';

export const SEVERITIES = ['error', 'warning', 'notice'] as const satisfies readonly Severity[];

export const FAIL_LEVELS = ['error', 'warning', 'never'] as const satisfies readonly FailOn[];

export function milder(a: Severity, b: Severity): Severity {
  return SEVERITIES.indexOf(a) > SEVERITIES.indexOf(b) ? a : b;
}

export function fails(findings: readonly Finding[], level: FailOn = 'error'): boolean {
  return level !== 'never' && findings.some((finding) => finding.new && milder(finding.severity, level) === level);
}

/** Counts new findings only. */
export function countBySeverity(findings: readonly Finding[]): Record<Severity, number> {
  const counts = { error: 0, warning: 0, notice: 0 };
  for (const finding of findings) if (finding.new) counts[finding.severity] += 1;
  return counts;
}
