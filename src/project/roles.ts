import { ROLES } from '../config/settings.js';
import type { DocEntry, Role } from '../config/settings.js';
import { readFrontMatter } from '../pages/read.js';
import { remember } from '../text/collections.js';
import { itemsAt, stringAt, valueAt } from '../text/located.js';
import { pathMatcher, tidyPath, withoutExtension } from '../text/paths.js';
import type { Project } from './project.js';

export interface PageProfile {
  role: Role;
  /** Whether the config or the front matter gave the role. */
  isRoleStated: boolean;
  /** Globs of code, pages or `page.md#section`, from the config and the front matter. */
  covers: string[];
  goal?: string;
}

/** Each is tried on the page's name, then on its folders from the inside out. */
const ROLE_BY_NAME: readonly (readonly [Role, RegExp])[] = [
  ['changelog', /^(change-?logs?|changes|history|news|releases?|release-notes|whats-?new)$/],
  ['conventions', /^(contributing|conventions|style-?guide|standards|agents|claude|skill|copilot-instructions)$/],
  ['architecture', /^(architecture|design|internals|adrs?)$/],
  ['features', /^features$/],
  ['api', /^(apis?|refs?|references?|api-(docs|reference))$|-api$|-reference$/],
  ['tutorial', /^(tutorials?|learn|quick-?start|getting-started|get-started|walkthroughs?)$|-(tutorial|walkthrough)$/],
  ['explanation', /^(explanations?|concepts?|background|philosophy|understanding|faq|why)$/],
];

const rolesOfNames = new Map<string, Role | undefined>();
const matchers = new WeakMap<DocEntry, (path: string) => boolean>();

const profiles = new WeakMap<Project, Map<string, PageProfile>>();

export function profileOf(project: Project, page: string): PageProfile {
  return remember(
    remember(profiles, project, () => new Map()),
    page,
    () => readProfile(project, page),
  );
}

function readProfile(project: Project, page: string): PageProfile {
  const entries = project.config.docs.filter((entry) =>
    remember(matchers, entry, () => pathMatcher([entry.path]))(page),
  );
  // Most pages have neither key, and looking for them is much cheaper than reading the front matter.
  const hasKeys = project.files.contains(page, ['covers:', 'docs-sync:']);
  const frontMatter = hasKeys ? readFrontMatter(project.files, page) : undefined;
  const own = valueAt(frontMatter, 'docs-sync');
  const covers = valueAt(own, 'covers') ?? valueAt(frontMatter, 'covers');
  const ownCovers = [covers, ...itemsAt(covers)].flatMap((item) => stringAt(item) ?? []).map(tidyPath);
  const ownRole = ROLES.find((role) => role === stringAt(own, 'role')?.toLowerCase());
  const role = ownRole ?? entries.findLast((entry) => entry.role)?.role;
  return {
    role: role ?? inferRole(page),
    isRoleStated: role !== undefined,
    covers: [...entries.flatMap((entry) => entry.covers ?? []), ...ownCovers],
    goal: stringAt(own, 'goal') ?? entries.findLast((entry) => entry.goal)?.goal,
  };
}

function inferRole(page: string): Role {
  const names = withoutExtension(page).toLowerCase().replace(/[_ ]/g, '-').split('/').reverse();
  for (const name of names) {
    const role = remember(rolesOfNames, name, () => {
      const unnumbered = name.replace(/^\d+-/, '');
      return ROLE_BY_NAME.find(([, pattern]) => pattern.test(unnumbered))?.[0];
    });
    if (role) return role;
  }
  return names[0] === 'readme' ? 'readme' : 'guide';
}
