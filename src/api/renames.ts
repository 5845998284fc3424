import { withoutName } from '../languages/source.js';
import { groupBy } from '../text/collections.js';
import { wordsOfName } from '../text/words.js';
import { canonical } from './aspects.js';
import type { ApiItem } from './types.js';

/** Among this many look-alikes, a match would be chance. */
const MOST_PAIRS = 10_000;

/** The names of an item's members, in a fixed order. */
export type MemberNames = (item: ApiItem) => string;

/**
 * Pairs items that are gone with items that are new. Their signatures must match, no other item may fit as well,
 * and where the signature says little, something else must tie the two together.
 */
export function findRenames(
  gone: readonly ApiItem[],
  fresh: readonly ApiItem[],
  membersOf: MemberNames,
): Map<ApiItem, ApiItem> {
  const shapeOf = (item: ApiItem): string => {
    const signature = canonical(withoutName(item.signature, item.aliasOf ?? item.name));
    return [item.package, item.kind, item.visibility === 'public', signature].join(' ');
  };
  const freshByShape = groupBy(fresh, shapeOf);
  const renames = new Map<ApiItem, ApiItem>();
  for (const [shape, befores] of groupBy(gone, shapeOf)) {
    if (befores.length * (freshByShape.get(shape)?.length ?? 0) > MOST_PAIRS) continue;
    const pairs = befores.flatMap((before) =>
      (freshByShape.get(shape) ?? [])
        .filter((after) => mayBeRenamed(before, after, membersOf))
        .map((after) => ({ before, after })),
    );
    const identical = pairs.filter(({ before, after }) => before.bodyHash === after.bodyHash);
    for (const { before, after } of [...unrivalled(pairs), ...unrivalled(identical)]) renames.set(before, after);
  }
  return renames;
}

function unrivalled<Pair extends { before: ApiItem; after: ApiItem }>(pairs: readonly Pair[]): Pair[] {
  const [byBefore, byAfter] = [groupBy(pairs, ({ before }) => before), groupBy(pairs, ({ after }) => after)];
  return pairs.filter(({ before, after }) => byBefore.get(before)?.length === 1 && byAfter.get(after)?.length === 1);
}

function mayBeRenamed(before: ApiItem, after: ApiItem, membersOf: MemberNames): boolean {
  if (before.name === after.name || before.kind === 'module' || before.keyword === 'alias') return false;
  const isSameBody = before.bodyHash === after.bodyHash;
  const isNear = before.file === after.file || before.modules.some((module) => after.modules.includes(module));
  const isSameCode = isSameBody && before.endLine - before.line > 1;
  if (isSameCode || !isNear) return isSameCode;
  const isSameDoc = before.doc !== undefined && before.doc === after.doc;
  const hasOtherDoc = before.doc !== undefined && after.doc !== undefined && !isSameDoc;
  const isAkin =
    isSameDoc || isRespelt(before.name, after.name) || (sharesWord(before.name, after.name) && !hasOtherDoc);
  if (before.kind === 'type')
    return membersOf(before) === membersOf(after) && (membersOf(before) !== '' || (isAkin && isSameBody));
  if (before.parameters) return before.parameters.length > 0 || isSameBody || isAkin;
  return isSameBody && isAkin;
}

function isRespelt(a: string, b: string): boolean {
  return wordsOf(a).join('') === wordsOf(b).join('');
}

function sharesWord(a: string, b: string): boolean {
  return wordsOf(a).some(
    (word) => word.length > 2 && !/^(error|exception|event)$/.test(word) && wordsOf(b).includes(word),
  );
}

function wordsOf(name: string): string[] {
  return wordsOfName(name).map((word) => word.toLowerCase());
}
