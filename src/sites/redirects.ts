// Redirects that the host of a site applies, whatever the engine.
import { readData } from '../repo/data-files.js';
import { ownFiles } from '../repo/foreign-files.js';
import type { Snapshot } from '../repo/snapshot.js';
import { isRecord } from '../text/collections.js';
import { itemsAt, stringAt } from '../text/located.js';
import { readToml } from './toml.js';

/** `from` may hold `*`, `:name`, `:name*` and `(groups)`; `to` may use `:name`, `:splat` and `$1`. */
export interface Redirect {
  from: string;
  to: string;
}

export const REDIRECT_FILES = /(^|\/)(netlify\.toml|vercel\.json|_redirects)$/;

export async function hostRedirects(files: Snapshot): Promise<Redirect[]> {
  const rules = await Promise.all(ownFiles(files, REDIRECT_FILES).map((file) => redirectsIn(files, file)));
  // A fallback for every address serves an error page or an app's shell.
  return rules
    .flat()
    .filter(
      ({ from, to }) =>
        from.startsWith('/') && !/^\/(404|index)?(\.html|\/)?$/.test(from === '/*' || from === '/(.*)' ? to : '-'),
    );
}

async function redirectsIn(files: Snapshot, file: string): Promise<Redirect[]> {
  if (file.endsWith('.toml')) {
    const rules = (await readToml(files, file))?.redirects;
    return (Array.isArray(rules) ? rules : [])
      .filter(isRecord)
      .flatMap(({ from, to, status }) => (status === 404 ? [] : [{ from: String(from), to: String(to) }]));
  }
  if (file.endsWith('.json')) {
    const { data } = readData(files, file);
    return [...itemsAt(data, 'redirects'), ...itemsAt(data, 'rewrites')].map((rule) => ({
      from: stringAt(rule, 'source') ?? '',
      to: stringAt(rule, 'destination') ?? '',
    }));
  }
  return (files.text(file) ?? '').split('\n').flatMap((line) => {
    const [from = '', to = '', status] = line.trim().split(/\s+/);
    return status === '404' ? [] : [{ from, to }];
  });
}

/** Where the first rule that takes the URL path sends it. */
export function follow(rules: readonly Redirect[], route: string): string | undefined {
  const names = route.split('/').filter(Boolean);
  for (const { from, to } of rules) {
    const values = capture(from, names);
    if (values)
      return to.replace(/:([a-z]\w*)[*+?]?|\$(\d)/gi, (slot, name, number) => values.get(name ?? number) ?? slot);
  }
  return undefined;
}

/** Matches by segment. A repository's own regular expression is never run: it is taken to match all that is left. */
function capture(pattern: string, names: readonly string[]): Map<string, string> | undefined {
  const values = new Map<string, string>();
  const parts = pattern.split('/').filter(Boolean);
  for (const [index, part] of parts.entries()) {
    const name = names[index];
    const wildAt = part.search(/[*(]|:[a-z]/i);
    if (wildAt === -1 ? part !== name : !(name ?? '').startsWith(part.slice(0, wildAt))) return undefined;
    if (wildAt === -1) continue;
    const key = /^:(\w+)/.exec(part.slice(wildAt))?.[1] ?? 'splat';
    if (/[*(+?]/.test(part)) {
      const rest = names.slice(index).join('/').slice(wildAt);
      return values.set(key, rest).set('1', rest);
    }
    if (name === undefined) return undefined;
    values.set(key, name.slice(wildAt));
  }
  return parts.length === names.length ? values : undefined;
}
