import type { Finding } from '../findings/types.js';
import { isPage } from '../pages/read.js';
import type { Project } from '../project/project.js';
import type { Scope } from '../project/scope.js';
import { compatibleFixes } from './combine.js';

export interface Selection {
  /** Their fixes can be applied together. */
  fixed: Finding[];
  /** They have a fix that the scope leaves out. */
  skipped: Finding[];
  /** They have none. */
  remaining: Finding[];
}

/** A fix that edits pages is in scope when one of them is; a nav entry or an index line follows its page. */
export function selectFixes(project: Project, findings: readonly Finding[], scope: Scope): Selection {
  const isInScope = ({ file, fix = [] }: Finding): boolean => {
    const pages = fix.map((edit) => edit.file).filter(isPage);
    return (pages.length > 0 ? pages : [file]).some((page) => scope.includes(project, page));
  };
  const skipped = findings.filter((finding) => finding.fix && !isInScope(finding));
  const fixed = compatibleFixes(findings.filter((finding) => finding.fix && isInScope(finding)));
  const settled = new Set([...fixed, ...skipped]);
  return { fixed, skipped, remaining: findings.filter((finding) => !settled.has(finding)) };
}
