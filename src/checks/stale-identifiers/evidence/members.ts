// Methods, fields, variants and option keys, resolved through the type that a mention hangs on.
import type { ApiItem } from '../../../api/types.js';
import { atMostLikely } from '../context.js';
import { UNKNOWN } from '../page/expressions.js';
import { calledName, ownerName } from '../source/departures.js';
import type { ItemDeparture } from '../source/departures.js';
import { isStub } from '../source/words.js';
import { isNamedAfter } from './receivers.js';
import type { Receiver } from './receivers.js';
import { OPEN, standsInFor } from './suspect.js';
import type { Resolution, Suspect } from './suspect.js';

type Member = Suspect<ItemDeparture>;

export function resolveMember(suspect: Member, receiver: Receiver): Resolution {
  const { role, chain, isEntry } = suspect.mention;
  if (role === 'key' || role === 'keyword') return asKey(suspect);
  if (role === 'member' && receiver.type === 'value') return onTypes(suspect, receiver.types);
  if (chain.length > 0) return onVariable(suspect, chain.at(-1) ?? UNKNOWN, receiver);
  return isEntry ? asEntry(suspect) : OPEN;
}

function asKey(suspect: Member): Resolution {
  const { role, chain, isNested } = suspect.mention;
  const { kind } = suspect.departure.item;
  if (kind !== 'field' && kind !== 'method') return undefined;
  if (isNested) return OPEN;
  const takers = typesTakenBy(suspect, chain.at(-1) ?? UNKNOWN);
  if (role === 'key') return onTypes(suspect, takers);
  return kind === 'method' || isParameter(suspect, takers) ? undefined : onTypes(suspect, takers);
}

/** The page does not say what the variable holds, but its name may. */
function onVariable(suspect: Member, variable: string, receiver: Receiver): Resolution {
  const { item } = suspect.departure;
  const owner = ownerName(item.owner ?? '');
  if (!isNamedAfter(variable, owner)) {
    const isOtherType = receiver.type === 'unknown' && /^[A-Z][a-z]/.test(variable) && item.language !== 'go';
    return isOtherType ? undefined : OPEN;
  }
  const resolution = onTypes(suspect, [owner, variable.replace(/^./, (first) => first.toUpperCase())]);
  const isSure = suspect.isDistinct && (variable.toLowerCase() === owner.toLowerCase() || !suspect.isUsed());
  return resolution === OPEN || isSure ? resolution : atMostLikely(resolution);
}

function asEntry(suspect: Member): Resolution {
  const types = typesInHeadings(suspect);
  const resolution = onTypes(suspect, types);
  if (resolution === OPEN || suspect.mention.role === 'member' || suspect.mention.isCall) return resolution;
  if (isParameter(suspect, types)) return undefined;
  return suspect.isDistinct && !suspect.isUsed() ? resolution : atMostLikely(resolution);
}

function onTypes(suspect: Member, types: readonly string[]): Resolution {
  const { before, after, vocabulary } = suspect.setting;
  const { item, deprecated } = suspect.departure;
  const { name, language, file, line } = item;
  const isIt = (member: ApiItem): boolean => member.name === name && member.file === file && member.line === line;
  const holders = types.filter((type) => type === item.owner || before.membersOf(language, type)?.members.some(isIt));
  const members = types.flatMap((type) => after.membersOf(language, type)?.members ?? []);
  // Only one of its overloads may be deprecated.
  if (deprecated && members.some((each) => each.name === name && each.deprecated === undefined)) return undefined;
  if (deprecated) return holders.length > 0 ? 'likely' : OPEN;
  if (members.some((each) => each.name === name && standsInFor(each, item))) return undefined;
  const now = holders.flatMap((type) => after.membersOf(language, type) ?? []);
  if (now.length === 0) return OPEN;
  const isListed = item.kind === 'variant' || now.every(({ isComplete }) => isComplete);
  if (!suspect.isUsed()) return isListed || !vocabulary.standardNames.has(name) ? 'certain' : 'likely';
  // Typings may lose what the code still has.
  if (isStub(file)) return undefined;
  if (isListed && item.keyword !== 'option') return 'certain';
  // In Rust, it may have moved to a trait that the type implements.
  const isInTrait = ({ owner }: ApiItem): boolean =>
    after.ownersNamed(language, owner ?? '').some(({ keyword }) => keyword === 'trait');
  return language === 'rust' && suspect.isDistinct && after.surface.named(name).some(isInTrait) ? undefined : 'likely';
}

/** The callee itself, whose options may be its own, and the types of its parameters. */
function typesTakenBy({ setting: { before }, departure: { item }, receivers }: Member, callee: string): string[] {
  if (callee === UNKNOWN) return [];
  const constructors = before.membersOf(item.language, callee)?.members.filter((each) => calledName(each) === callee);
  const callables = [...(constructors ?? []), ...before.functionsNamed(item.language, callee)];
  return [
    callee,
    ...callables.flatMap(({ parameters = [] }) => parameters.flatMap(({ type }) => receivers.typesIn(type))),
  ];
}

function isParameter({ setting: { after }, departure: { item } }: Member, types: readonly string[]): boolean {
  const members = types.flatMap((type) => after.membersOf(item.language, type)?.members ?? []);
  return members.some(({ parameters }) => parameters?.some(({ name }) => name === item.name));
}

/** The types in the nearest short heading that names any. */
function typesInHeadings({ setting: { page, before }, departure: { item }, mention: { start } }: Member): string[] {
  const isType = (word: string): boolean =>
    word === item.owner || (/^[A-Z]/.test(word) && before.ownersNamed(item.language, word).length > 0);
  for (const { text, span } of page.headingsAbove(start).toReversed()) {
    const words = span.end > start ? [] : (text.match(/[A-Za-z_]\w*/g) ?? []);
    const types = words.length <= 3 ? words.filter(isType) : [];
    if (types.length > 0) return types;
  }
  return [];
}
