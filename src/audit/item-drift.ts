// Whether a change to an item matters to a page that mentions it.
import type { ApiItem } from '../api/types.js';
import { pathOf } from '../languages/outline.js';
import { groupBy, unique } from '../text/collections.js';
import type { Drift } from './types.js';

/** One name in one version of a file, with all its overloads. */
export interface Declared {
  isDeprecated: boolean;
  /** For a type, those of its constructors. */
  parameters: string[];
  members: string[];
  body: string;
}

const CONSTRUCTOR = /^(?:constructor|__init__)$/;
const PLAIN_NAME = /^(?!(?:kw)?args$)[A-Z]?[a-z]\w*$/;
/** A page that uses this many of a list, and this share, is where readers look the list up. */
const LISTED = { count: 3, share: { parameters: 0.35, members: 0.6 } };

export function declaredByPath(items: readonly ApiItem[]): Map<string, Declared> {
  const byOwner = groupBy(items, ({ owner }) => owner);
  const namesOf = (named: readonly { name: string }[]): string[] =>
    unique(named.map(({ name }) => name)).filter((name) => PLAIN_NAME.test(name) && !CONSTRUCTOR.test(name));
  return new Map(
    [...groupBy(items, pathOf)].map(([path, overloads]) => {
      const members = byOwner.get(path) ?? [];
      const callables = [...overloads, ...members.filter(({ name }) => CONSTRUCTOR.test(name))];
      const declared = {
        isDeprecated: overloads.every(({ deprecated }) => deprecated !== undefined),
        parameters: namesOf(callables.flatMap(({ parameters = [] }) => parameters)),
        members: namesOf(members.filter(({ visibility }) => visibility !== 'private')),
        body: callables.map(({ kind, bodyHash }) => (kind === 'type' ? '' : bodyHash)).join(''),
      };
      return [path, declared];
    }),
  );
}

export function compareItem(
  before: Declared,
  after: Declared,
  uses: (name: string) => boolean,
): Pick<Drift, 'kind' | 'names'> | undefined {
  if (after.isDeprecated && !before.isDeprecated) return { kind: 'deprecated' };
  const lost = before.parameters.filter((name) => !after.parameters.includes(name) && uses(name));
  if (lost.length > 0) return { kind: 'lost', names: lost };
  const gained = (['parameters', 'members'] as const).flatMap((list) => {
    const used = before[list].filter(uses).length;
    const isListed = used >= LISTED.count && used >= before[list].length * LISTED.share[list];
    return isListed ? after[list].filter((name) => !before[list].includes(name) && !uses(name)) : [];
  });
  if (gained.length > 0) return { kind: 'gained', names: unique(gained) };
  return before.body === after.body ? undefined : { kind: 'changed' };
}
