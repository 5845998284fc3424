import { InputError } from '../findings/errors.js';
import { pathMatcher } from '../text/paths.js';
import { suggest } from '../text/words.js';
import type { Project } from './project.js';
import { profileOf } from './roles.js';

/** Narrows `fix` and `plan` to some of the pages. */
export interface Scope {
  name: string;
  includes(project: Project, page: string): boolean;
}

const TARGETED = /^targeted:(.*\S.*)$/is;

export function parseScope(typed = 'full'): Scope {
  const name = typed.trim().toLowerCase();
  if (name === 'full') return { name, includes: () => true };
  if (name === 'api-only') return { name, includes: (project, page) => profileOf(project, page).role === 'api' };
  if (name === 'guides-only') {
    const roles = ['guide', 'tutorial', 'explanation', 'readme', 'features'];
    return { name, includes: (project, page) => roles.includes(profileOf(project, page).role) };
  }
  const [, targets] = TARGETED.exec(typed.trim()) ?? [];
  if (targets === undefined) {
    throw new InputError(`--scope ${typed}: ${suggest(name, ['full', 'api-only', 'guides-only', 'targeted:<paths>'])}`);
  }
  const matches = pathMatcher(targets.split(','));
  return { name: typed.trim(), includes: (_, page) => matches(page) };
}
