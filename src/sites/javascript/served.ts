import { RouteTable, routeKey } from '../routes.js';
import type { Target } from '../site.js';

export const OTHER: Target = { type: 'other' };
export const MADE_BY_CODE: Target = { type: 'unknown', reason: 'links to routes that code makes' };
export const COMPUTED_ROUTES: Target = { type: 'unknown', reason: 'links on a site whose routes are computed' };

const MOST_REDIRECTS = 5;

/** Asked about a route that no file serves. A string is the route that it redirects to. */
export type Rule = (route: string) => Target | string | undefined;

/** All that a site answers to: its files, and then rules for what code and redirects add. Routes leave out the base. */
export class Served extends RouteTable {
  /** The URL path of each page, drafts included, with a final slash where the built page has one. */
  readonly addresses = new Map<string, string>();
  readonly published = new Set<string>();
  private readonly rules: Rule[] = [];
  private readonly doubts: { prefix: string; why: string }[] = [];
  private readonly drafts = new RouteTable();

  /** A page that serves several routes, as a fallback for other locales, keeps the first as its address. */
  addPage(page: string, address: string, { isDraft = false } = {}): void {
    if (!this.addresses.has(page)) this.addresses.set(page, address);
    (isDraft ? this.drafts : this).add(address, { type: 'page', path: page });
    if (!isDraft) this.published.add(page);
  }

  addRule(rule: Rule): void {
    this.rules.push(rule);
  }

  addPrefix(prefix: string, target: Target): void {
    this.addRule((route) => (isUnder(route, prefix) ? target : undefined));
  }

  /** Something that cannot be read may serve routes below the prefix. `what` names it. */
  addDoubt(what: string, prefix = '/'): void {
    this.doubts.push({ prefix, why: `It may be served by ${what}, which could not be read.` });
  }

  find(route: string, hops = 0): Target {
    const key = routeKey(route);
    const found = this.get(key);
    if (found) return found;
    for (const rule of hops < MOST_REDIRECTS ? this.rules : []) {
      const answer = rule(key);
      if (typeof answer === 'object') return answer;
      if (answer === undefined) continue;
      const end = this.find(answer, hops + 1);
      if (end.type !== 'missing') return end.type === 'page' ? OTHER : end;
    }
    if (this.drafts.get(key))
      return { type: 'missing', isCertain: true, why: 'That page is a draft, which is not built.' };
    const doubt = this.doubts.find(({ prefix }) => isUnder(key, prefix));
    return { type: 'missing', isCertain: !doubt, why: doubt?.why };
  }
}

export function isUnder(route: string, prefix: string): boolean {
  const start = routeKey(prefix);
  return start === '/' || `${routeKey(route)}/`.startsWith(`${start}/`);
}

/** Joins URL paths with single slashes. A final slash stays. */
export function joinRoute(...parts: string[]): string {
  return `/${parts.filter(Boolean).join('/')}`.replace(/\/{2,}/g, '/');
}

/** `slash` undefined leaves it as it is. */
export function withSlash(route: string, slash: boolean | undefined): string {
  return slash === undefined ? route : slash ? joinRoute(route, '/') : routeKey(route);
}
