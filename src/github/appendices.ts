// Further reading that is folded away under a report. Each is '' when there is nothing to say.
import type { Scope } from '../project/scope.js';
import type { Checked } from './standing.js';

const PLAN_BYTES = 300_000;
const AUDIT_BYTES = 20_000;

export async function planOf({ session, report }: Checked, scope: Scope): Promise<string> {
  if (!session.change) return '';
  const { buildPlan, renderPlan } = await import('../plan/index.js');
  const plan = await buildPlan(session, report, scope);
  if (plan.changes.every(({ tasks }) => tasks.length === 0)) return '';
  return folded('The pages that this change calls for', 'plan', renderPlan(plan), PLAN_BYTES);
}

/** An audit needs a report of everything. */
export async function auditOf({ session, report }: Checked): Promise<string> {
  if (session.baseCommit && !session.options.all) return '';
  const { buildAudit, renderAudit } = await import('../audit/index.js');
  return folded(
    'The pages most likely to mislead',
    'audit',
    renderAudit(await buildAudit(session, report)),
    AUDIT_BYTES,
  );
}

function folded(title: string, command: string, text: string, maxBytes: number): string {
  const shown = Buffer.byteLength(text) <= maxBytes ? text : `It is too long for here: run \`docs-sync ${command}\`.\n`;
  return `<details><summary>${title}</summary>\n\n${shown}\n</details>`;
}
