import type { CheckOptions, Finding } from '../findings/types.js';
import { parseScope } from '../project/scope.js';
import { openSession } from '../run/session.js';
import type { Session } from '../run/session.js';
import { editsOf } from './combine.js';
import { patchOf } from './patch.js';
import { rewritesOf, writeRewrites } from './rewrite.js';
import { selectFixes } from './select.js';
import { checkAndVerify } from './verify.js';

export interface Applied {
  files: string[];
  patch: Buffer;
}

export function applyFixes({ head, repository }: Session, findings: readonly Finding[], dryRun: boolean): Applied {
  const rewrites = rewritesOf(head.files, editsOf(findings));
  if (!dryRun) writeRewrites(repository.root, rewrites);
  return { files: rewrites.map(({ file }) => file), patch: patchOf(rewrites) };
}

export async function fixRepository(
  options: CheckOptions & { dryRun?: boolean; scope?: string },
): Promise<Applied & { fixed: Finding[]; remaining: Finding[] }> {
  const scope = parseScope(options.scope);
  const session = await openSession(options);
  const { fixed, skipped, remaining } = selectFixes(session.head, (await checkAndVerify(session)).findings, scope);
  return { ...applyFixes(session, fixed, options.dryRun ?? false), fixed, remaining: [...remaining, ...skipped] };
}
