// Routes that Next.js, Astro and VitePress take from file names such as `[name]` and `[...rest]`.
import { routeKey } from '../routes.js';
import type { Target } from '../site.js';
import { MADE_BY_CODE } from './served.js';
import type { Served } from './served.js';

export function isDynamic(route: string): boolean {
  return route.includes('[');
}

/** The part of a route before its first parameter. */
export function fixedPart(route: string): string {
  return routeKey(route.replace(/[^/[]*\[.*/s, ''));
}

export function addFileRoute(served: Served, route: string, target: Target): void {
  if (!isDynamic(route)) return served.add(route, target);
  const pattern = route.split('/').filter(Boolean);
  served.addRule((asked) => (matches(pattern, asked.split('/').filter(Boolean)) ? MADE_BY_CODE : undefined));
}

function matches(pattern: readonly string[], names: readonly string[]): boolean {
  const fits = (segment: string, name = ''): boolean =>
    isDynamic(segment)
      ? name.startsWith(segment.slice(0, segment.indexOf('['))) &&
        name.endsWith(segment.slice(segment.lastIndexOf(']') + 1))
      : segment === name;
  const rest = pattern.findIndex((segment) => segment.includes('[...'));
  if (rest === -1) return pattern.length === names.length && pattern.every((segment, at) => fits(segment, names[at]));
  const tail = pattern.slice(pattern[rest]?.endsWith(']') ? rest + 1 : rest);
  return (
    names.length >= rest + tail.length &&
    pattern.slice(0, rest).every((segment, at) => fits(segment, names[at])) &&
    tail.every((segment, at) => fits(segment, names[names.length - tail.length + at]))
  );
}
