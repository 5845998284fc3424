import { pathOf } from '../languages/outline.js';
import { groupBy } from '../text/collections.js';
import { canonical } from './aspects.js';
import { findRenames } from './renames.js';
import type { ApiItem } from './types.js';

export interface Pairing {
  /** Each item of the base with what it became. */
  pairs: Map<ApiItem, ApiItem>;
  gone: ApiItem[];
  fresh: ApiItem[];
}

export interface Judge {
  /** Whether the same name in another module is the same item, moved. */
  allowsMoves: boolean;
  isStub(item: ApiItem): boolean;
  /** Whether an item without a counterpart in the changed files still works. `owner` is its owner's name at the head. */
  survives(before: ApiItem, owner: string | undefined): boolean;
}

type Test = (before: ApiItem, after: ApiItem) => boolean;

const isSameModule: Test = (a, b) => a.modules.some((module) => b.modules.includes(module));
const isSameSignature: Test = (a, b) => canonical(a.signature) === canonical(b.signature);
const depthOf = ({ owner }: ApiItem): number => owner?.split('.').length ?? 0;

/** Matches owners before their members, so that the members of a renamed type are not reported one by one. */
export function pairUp(befores: readonly ApiItem[], afters: readonly ApiItem[], judge: Judge): Pairing {
  const result: Pairing = { pairs: new Map(), gone: [], fresh: [] };
  const newPaths = new Map<string, string>();
  const ownerAtHead = ({ module, owner }: ApiItem): string | undefined => newPaths.get(`${module} ${owner}`) ?? owner;
  const members = groupBy([...befores, ...afters], ({ file, owner }) => `${file} ${owner}`);
  const isBefore = new Set(befores);
  const memberNames = (item: ApiItem): string =>
    (members.get(`${item.file} ${pathOf(item)}`) ?? [])
      .filter((member) => isBefore.has(member) === isBefore.has(item))
      .map(({ name }) => name)
      .sort()
      .join();

  const [oldLevels, newLevels] = [groupBy(befores, depthOf), groupBy(afters, depthOf)];
  for (let depth = 0; depth <= Math.max(...oldLevels.keys(), ...newLevels.keys()); depth++) {
    const [old, current] = [oldLevels.get(depth) ?? [], newLevels.get(depth) ?? []];
    const { pairs, gone, fresh } = matchNames(old, current, ownerAtHead, judge);
    const freshByOwner = groupBy(fresh, ({ owner }) => owner);
    const lost = gone.filter((before) => !judge.survives(before, ownerAtHead(before)));
    for (const [owner, ofOwner] of groupBy(lost, ownerAtHead)) {
      for (const [before, after] of findRenames(ofOwner, freshByOwner.get(owner) ?? [], memberNames))
        pairs.set(before, after);
    }
    for (const [before, after] of pairs) {
      result.pairs.set(before, after);
      newPaths.set(`${before.module} ${pathOf(before)}`, pathOf(after));
    }
    const taken = new Set(pairs.values());
    result.gone = result.gone.concat(lost.filter((before) => !pairs.has(before)));
    result.fresh = result.fresh.concat(fresh.filter((after) => !taken.has(after)));
  }
  return result;
}

function matchNames(
  befores: readonly ApiItem[],
  afters: readonly ApiItem[],
  ownerAtHead: (before: ApiItem) => string | undefined,
  { allowsMoves, isStub }: Judge,
): Pairing {
  // A stub that still declares what the code has lost does not keep it alive.
  const isReal: Test = (a, b) => isStub(a) || !isStub(b);
  const isSameSort: Test = (a, b) =>
    a.kind === 'module' ? b.kind === 'module' && isSameModule(a, b) : b.kind !== 'module';
  const isSamePackage: Test = (a, b) => a.package === b.package;
  const isSamePlace: Test = (a, b) => isSameModule(a, b) && (allowsMoves || isSamePackage(a, b));
  const tests: Test[] = [
    (a, b) => a.file === b.file && isSameModule(a, b) && isSameSignature(a, b),
    (a, b) => a.file === b.file && isSameModule(a, b),
    (a, b) => isSamePlace(a, b) && isSameSignature(a, b),
    isSamePlace,
    (a, b) => a.file === b.file,
    (a, b) => (allowsMoves || a.visibility !== 'public') && isSamePackage(a, b) && a.kind === b.kind,
    (a, b) => allowsMoves && a.bodyHash === b.bodyHash && a.endLine > a.line,
  ];
  const byName = groupBy(afters, pathOf);
  const namesakes = (before: ApiItem): ApiItem[] =>
    (byName.get(pathOf({ owner: ownerAtHead(before), name: before.name })) ?? []).filter(
      (after) => isReal(before, after) && isSameSort(before, after),
    );
  const pairs = new Map<ApiItem, ApiItem>();
  const fresh = new Set(afters);
  let gone = [...befores];
  for (const test of tests) {
    gone = gone.filter((before) => {
      const after = namesakes(before).find((candidate) => fresh.has(candidate) && test(before, candidate));
      if (after) pairs.set(before, after);
      return !(after && fresh.delete(after));
    });
  }
  // An overload that went, while others stay, is a change of parameters.
  gone = gone.filter((before) => {
    const other = namesakes(before).find((candidate) => isSamePlace(before, candidate));
    if (other) pairs.set(before, other);
    return !other;
  });
  return { pairs, gone, fresh: [...fresh] };
}
