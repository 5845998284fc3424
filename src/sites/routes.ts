import { isPage } from '../pages/read.js';
import type { Snapshot } from '../repo/snapshot.js';
import { joinPath } from '../text/paths.js';
import type { Target } from './site.js';

export const MISSING: Target = { type: 'missing', isCertain: true };

export function unknown(reason: string): Target {
  return { type: 'unknown', reason };
}

/** The file or folder that a target is, if it is one. */
export function pathOf(target: Target): string | undefined {
  return 'path' in target ? target.path : undefined;
}

/** What a site serves, by decoded URL path. `/a`, `/a/` and `/a/index.html` are one route. */
export class RouteTable {
  private readonly targets = new Map<string, Target>();

  /** The first target given for a route keeps it. */
  add(route: string, target: Target): void {
    const key = routeKey(route);
    if (!this.targets.has(key)) this.targets.set(key, target);
  }

  /** Files that are served as they are, such as those of `public/`. */
  addStatic(files: Snapshot, folder: string, prefix = ''): void {
    for (const path of files.filesUnder(folder)) {
      this.add(`${prefix}/${path.slice(folder.length)}`, { type: 'other', path });
    }
  }

  get(route: string): Target | undefined {
    return this.targets.get(routeKey(route));
  }
}

/** With one leading slash, and with no trailing slash or `index.html`. */
export function routeKey(route: string): string {
  const names = route.normalize().split('/').filter(Boolean);
  if (names.at(-1) === 'index.html') names.pop();
  return `/${names.join('/')}`;
}

/** What a path leads to as a file, from a folder of the repository. A page keeps the name that a symlink gives it. */
export function fileTarget(files: Snapshot, folder: string, path: string): Target {
  const wanted = joinPath(folder, path);
  if (wanted === undefined) return unknown('links that leave the repository');
  const found = files.lookup(wanted);
  if (found.type === 'missing') return { type: 'missing', isCertain: true, wanted: [wanted] };
  if (found.type === 'opaque') return unknown('links into a submodule or through a symlink');
  const named = 'path' in found && found.path.normalize() === wanted.normalize() ? found.path : wanted;
  return { type: found.type === 'file' && isPage(wanted) ? 'page' : 'other', path: named };
}
