import { canonical } from '../api/aspects.js';
import type { ApiChange, ApiItem, Aspect, Parameter } from '../api/types.js';
import type { ChangeClass } from '../config/plan.js';
import { unique } from '../text/collections.js';

const CLASS_OF_ASPECT: Readonly<Record<Exclude<Aspect, 'doc'>, ChangeClass>> = {
  module: 'changed-signature',
  parameters: 'changed-signature',
  type: 'changed-signature',
  'type-parameters': 'changed-signature',
  visibility: 'changed-signature',
  abilities: 'changed-abilities',
  errors: 'changed-errors',
  events: 'changed-event',
  body: 'changed-behaviour',
};

/** The class of any change to the shape of an item that is no function. */
function classOfKind({ kind, parameters }: ApiItem): ChangeClass | undefined {
  if (kind === 'error') return 'changed-errors';
  if (kind === 'event') return 'changed-event';
  return parameters || kind === 'macro' ? undefined : 'changed-type';
}

export function classesOf(change: ApiChange): ChangeClass[] {
  if (change.type === 'deprecated') return ['deprecated'];
  // No Move code can name another module's error constant.
  const isSpelledOut =
    change.type !== 'added' && !(change.before.language === 'move' && change.before.kind === 'error');
  const breaking: ChangeClass[] = isSpelledOut ? ['breaking'] : [];
  if (change.type === 'removed') return ['removed', ...breaking];
  const { after } = change;
  if (change.type === 'renamed') return [classOfKind(after) ?? 'changed-signature', ...breaking];
  if (change.type === 'added') {
    if (after.kind === 'module') return ['new-module'];
    const isOfItsOwn = after.owner === undefined && after.kind !== 'error' && after.kind !== 'event';
    return [(isOfItsOwn ? undefined : classOfKind(after)) ?? 'new-function'];
  }
  const { before, aspects } = change;
  const classes = aspects.flatMap((aspect) => {
    if (aspect === 'doc') return [];
    const own = CLASS_OF_ASPECT[aspect];
    return own === 'changed-signature' || after.kind === 'error' ? (classOfKind(after) ?? own) : own;
  });
  if (before.language === 'move' && aspects.includes('parameters') && changesOwnership(before, after))
    classes.push('changed-abilities');
  if (aspects.some((aspect) => breaks(aspect, before, after))) classes.push(...breaking);
  return classes.length > 0 ? unique(classes) : ['doc-comment-only'];
}

/** A parameter that was borrowed is now taken, or the other way round. */
function changesOwnership(before: ApiItem, after: ApiItem): boolean {
  const borrowOf = ({ type }: Parameter): string => /^&(mut )?/.exec(type ?? '')?.[0] ?? '';
  return (before.parameters ?? []).some((old) =>
    after.parameters?.some((current) => current.name === old.name && borrowOf(current) !== borrowOf(old)),
  );
}

function breaks(aspect: Aspect, before: ApiItem, after: ApiItem): boolean {
  const hasLost = (old: readonly string[] = [], current: readonly string[] = []): boolean =>
    old.some((each) => !current.includes(each));
  const offered = ({ modifiers }: ApiItem): string[] => modifiers?.match(/\b(public|entry|payable|static)\b/g) ?? [];
  if (aspect === 'parameters') return !acceptsOldCalls(before, after);
  if (aspect === 'abilities') return hasLost(before.abilities, after.abilities);
  if (aspect === 'visibility') return hasLost(offered(before), offered(after));
  if (aspect === 'type') return hasLost(before.bases, after.bases) || !mayStandFor(before.type, after.type, after);
  return aspect === 'module';
}

/** Python's hints bind nobody, and a TypeScript type that still holds the old one was most likely widened. */
function mayStandFor(old: string | undefined, current: string | undefined, { language }: ApiItem): boolean {
  if (language === 'python' || canonical(old) === canonical(current)) return true;
  if (language !== 'typescript') return false;
  const parts = (type = ''): string[] => type.split('|').map((part) => canonical(part) ?? '');
  return old === undefined || current === undefined || parts(old).every((part) => parts(current).includes(part));
}

function acceptsOldCalls(before: ApiItem, after: ApiItem): boolean {
  const [old, current] = [before.parameters ?? [], after.parameters ?? []];
  const successors = old.map((parameter, index) =>
    after.language === 'python' && !parameter.isRest
      ? current.find(({ name }) => name === parameter.name)
      : current[index],
  );
  const isKept = (parameter: Parameter, index: number): boolean => {
    const successor = successors[index];
    if (!successor || (parameter.isOptional && !successor.isOptional)) return false;
    if (!parameter.isOptional && current[index] !== successor) return false;
    // The keys of an object type are items of their own.
    return !!parameter.type?.startsWith('{') || mayStandFor(parameter.type, successor.type, after);
  };
  return old.every(isKept) && current.every((parameter) => parameter.isOptional || successors.includes(parameter));
}

export function isSecuritySensitive({ qualifiedName, file, fullDoc }: ApiItem, topics: readonly string[]): boolean {
  const wordsOf = (text: string): string =>
    ` ${text
      .replace(/(?<=[a-z\d])(?=[A-Z])/g, ' ')
      .toLowerCase()
      .split(/[^a-z\d]+/)
      .map((word) => word.replace(/s$/, ''))
      .join(' ')} `;
  const about = wordsOf(`${qualifiedName} ${file}`);
  return topics.some((topic) => about.includes(wordsOf(topic))) || /^[#*\s]{0,8}security\b/im.test(fullDoc ?? '');
}

/** The parameters that came, went or changed, by name. */
export function parameterChanges(
  before: ApiItem,
  after: ApiItem,
): Record<'added' | 'removed' | 'altered', Parameter[]> {
  const [old, current] = [before.parameters ?? [], after.parameters ?? []];
  const twinIn = (list: readonly Parameter[], { name }: Parameter): Parameter | undefined =>
    list.find((each) => each.name === name);
  const isAltered = (parameter: Parameter, twin = twinIn(old, parameter)): boolean =>
    twin !== undefined &&
    (canonical(twin.type) !== canonical(parameter.type) || twin.isOptional !== parameter.isOptional);
  return {
    added: current.filter((each) => !twinIn(old, each)),
    removed: old.filter((each) => !twinIn(current, each)),
    altered: current.filter((each) => isAltered(each)),
  };
}

/** For a change to optional keyword parameters alone, their names: a call that passes none of them is still right. */
export function keywordsAtStake(change: ApiChange): string[] | undefined {
  if (change.type !== 'changed' || change.aspects.some((aspect) => aspect !== 'parameters' && aspect !== 'doc'))
    return undefined;
  const { added, removed, altered } = parameterChanges(change.before, change.after);
  const affected = [...added, ...removed, ...altered];
  const isByName =
    change.after.language === 'python' && affected.length > 0 && affected.every(({ isOptional }) => isOptional);
  return isByName ? affected.map(({ name }) => name) : undefined;
}
