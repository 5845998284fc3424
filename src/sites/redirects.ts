// Redirects that the host of a site applies, whatever the engine.
import { readData } from '../repo/data-files.js';
import { ownFiles } from '../repo/foreign-files.js';
import type { Snapshot } from '../repo/snapshot.js';
import { isRecord, remember } from '../text/collections.js';
import { itemsAt, stringAt } from '../text/located.js';
import { fillPattern, routePattern } from './javascript/route-patterns.js';
import { routeKey } from './routes.js';
import { readToml } from './toml.js';

/** `from` may hold `*`, `:name`, `:name*` and `(groups)`; `to` may use `:name`, `:splat` and `$1`. */
export interface Redirect {
  from: string;
  to: string;
  file: string;
}

export const REDIRECT_FILES = /(^|\/)(netlify\.toml|vercel\.json|_redirects)$/;

export async function hostRedirects(files: Snapshot): Promise<Redirect[]> {
  const rules = await Promise.all(ownFiles(files, REDIRECT_FILES).map((file) => redirectsIn(files, file)));
  return rules.flat().filter((rule) => rule.from.startsWith('/') && !isFallback(rule));
}

/** One page for every address is an error page or the shell of an app. */
function isFallback({ from, to }: Redirect): boolean {
  return /^\/(\*|\(\.\*\)|:\w+\*)$/.test(from) && !/:[a-z]|\$\d/i.test(to);
}

async function redirectsIn(files: Snapshot, file: string): Promise<Redirect[]> {
  if (file.endsWith('.toml')) {
    const rules = (await readToml(files, file))?.redirects;
    return (Array.isArray(rules) ? rules : [])
      .filter(isRecord)
      .flatMap(({ from, to, status }) => (status === 404 ? [] : [{ from: String(from), to: String(to), file }]));
  }
  if (file.endsWith('.json')) {
    const { data } = readData(files, file);
    return [...itemsAt(data, 'redirects'), ...itemsAt(data, 'rewrites')].map((rule) => ({
      from: stringAt(rule, 'source') ?? '',
      to: stringAt(rule, 'destination') ?? '',
      file,
    }));
  }
  return (files.text(file) ?? '').split('\n').flatMap((line) => {
    const [from = '', to = '', status] = line.trim().split(/\s+/);
    return status === '404' ? [] : [{ from, to, file }];
  });
}

const matchers = new WeakMap<Redirect, ReturnType<typeof routePattern>>();

/** Where the first rule that takes the URL path sends it. */
export function follow(rules: readonly Redirect[], route: string): string | undefined {
  for (const rule of rules) {
    if (routeKey(rule.from) === routeKey(route)) return rule.to;
    if (!/[:*(]/.test(rule.from)) continue;
    const matches = remember(matchers, rule, () => routePattern(withNamedSplat(rule.from), rule.file));
    const values = matches?.(routeKey(route));
    if (values)
      return fillPattern(
        rule.to.replace(/\$(\d)/g, (_, number) => `:${Number(number) - 1}`),
        values,
      );
  }
  return undefined;
}

/** Netlify's bare `*`, in the syntax of the other hosts. */
function withNamedSplat(pattern: string): string {
  return /:\w+\*$/.test(pattern)
    ? pattern
    : pattern.replace(/\/\*$/, '/:splat*').replace(/(?<!:splat)\*$/, ':splat(.*)');
}
