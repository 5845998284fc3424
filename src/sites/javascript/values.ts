// What the static reader knows of a value: `Located` data, where an unknown one may still say how it was made.
import type { Located, LocatedMap, LocatedScalar, LocatedUnknown } from '../../text/located.js';

export type Place = Pick<Located, 'file' | 'span'>;

export interface Computed extends LocatedUnknown {
  /** The package or global that it comes from and the members taken from it, such as `['nextra', 'default']`. */
  origin?: readonly string[];
  /** The name that the code gives it. */
  name?: string;
  /** What it is a member of. */
  owner?: Located;
  /** Set when it is the result of a call. */
  call?: { callee: Located; args: Located[] };
  /** The values that it may have, after a condition that cannot be decided. */
  options?: Located[];
  /** Set for a function whose body can be read. */
  apply?(args: Located[]): Located;
  /** Set for a local module. */
  member?(name: string): Located;
  pattern?: RegExp;
}

/** Stands for the repository's folder in `__dirname` and in the paths that are made from it. */
export const REPOSITORY = '/<repository>';

export function scalar({ file, span }: Place, value: LocatedScalar['value']): Located {
  return { type: 'scalar', value, file, span };
}

export function list({ file, span }: Place, items: Located[]): Located {
  return { type: 'list', items, file, span };
}

export function unknown({ file, span }: Place, how: Omit<Computed, keyof LocatedUnknown> = {}): Computed {
  return { ...how, type: 'unknown', file, span };
}

export function computed(value: Located | undefined): Computed | undefined {
  return value?.type === 'unknown' ? value : undefined;
}

/** A written `null`. The same value without the tag stands for `undefined`. */
export function writtenNull(place: Place): Located {
  return { ...scalar(place, null), tag: 'null' };
}

export function isUndefined(value: Located): boolean {
  return isNothing(value) && value.tag === undefined;
}

export function isNothing(value: Located | undefined): boolean {
  return value === undefined || (value.type === 'scalar' && value.value === null);
}

/** Undefined when it cannot be decided. */
export function truthOf(value: Located | undefined): boolean | undefined {
  if (value === undefined) return false;
  if (value.type === 'unknown') return computed(value)?.apply ? true : undefined;
  return value.type !== 'scalar' || Boolean(value.value);
}

export function textOf(value: Located | undefined): string | undefined {
  return value?.type === 'scalar' && typeof value.value === 'string' ? value.value : undefined;
}

/** Unlike `valueAt`, it gives an unknown value where the key might be there, and undefined only where it is not. */
export function setting(data: Located | undefined, ...keys: readonly string[]): Located | undefined {
  let node = data;
  for (const key of keys) {
    if (node?.type === 'unknown') return unknown(node);
    if (node?.type !== 'map') return undefined;
    node = node.entries.findLast((entry) => entry.key === key)?.value ?? (node.isPartial ? unknown(node) : undefined);
  }
  return isNothing(node) ? undefined : node;
}

/** A later entry replaces an earlier one with its key. */
export function withEntries(map: LocatedMap, added: LocatedMap['entries']): LocatedMap {
  return { ...map, entries: [...new Map([...map.entries, ...added].map((entry) => [entry.key, entry])).values()] };
}

/** Each value that it may have. */
export function optionsOf(value: Located | undefined): Located[] {
  const found = new Set(value ? [value] : []);
  for (const each of found) for (const option of computed(each)?.options ?? []) found.add(option);
  return [...found].filter((each) => !computed(each)?.options);
}

/** The items that a list may hold, conditional ones included. What cannot be read is an unknown item. */
export function possibleItems(value: Located | undefined): Located[] {
  const items = optionsOf(value).flatMap((option) => (option.type === 'list' ? option.items : [option]));
  return items.flatMap(optionsOf).filter((item) => truthOf(item) !== false);
}

/** What a function returns, or the value itself where it is none. */
export function resultOf(value: Located | undefined, ...args: Located[]): Located | undefined {
  return computed(value)?.apply?.(args) ?? value;
}

/** The function behind `f(a)(b)`, or the value itself where it is no call. */
export function calleeOf(value: Located | undefined): Computed | undefined {
  let callee = computed(value);
  while (callee?.call) callee = computed(callee.call.callee);
  return callee;
}

/** The value and all that it was made from. */
export function partsOf(value: Located | undefined): Located[] {
  const found = new Set(value ? [value] : []);
  for (const each of found) {
    const { call, owner, options = [] } = computed(each) ?? {};
    const held =
      each.type === 'list' ? each.items : each.type === 'map' ? each.entries.map((entry) => entry.value) : [];
    for (const part of [...held, ...options, ...(call?.args ?? []), call?.callee, owner]) if (part) found.add(part);
  }
  return [...found];
}

/** The strings of a list, or a lone string. */
export function textsOf(value: Located | undefined): string[] {
  return possibleItems(value).flatMap((item) => textOf(item) ?? []);
}

export function entriesOf(value: Located | undefined): LocatedMap['entries'] {
  return value?.type === 'map' ? value.entries : [];
}

/** Whether any part of it could not be read. */
export function hasUnknown(value: Located | undefined): boolean {
  return partsOf(value).some((part) => part.type === 'unknown' || (part.type === 'map' && part.isPartial));
}

const WRAPPER_DEPTH = 20;

/** The object inside a config function and inside wrappers such as `withPwa(defineConfig({…}))`. */
export function unwrap(value: Located, depth = 0): Located {
  const { apply, call, options } = computed(value) ?? {};
  if (depth > WRAPPER_DEPTH) return value;
  if (apply) return unwrap(apply([unknown(value), unknown(value)]), depth + 1);
  if (options) {
    const [first, ...others] = options.map((option) => unwrap(option, depth + WRAPPER_DEPTH / 4));
    return first && others.every((other) => other.span === first.span) ? first : value;
  }
  const [inner, ...others] = call?.args ?? [];
  const config = inner && unwrap(inner, depth + 1);
  if (config?.type !== 'map') return value;
  // A merge may take any key from its other arguments.
  const isMerge = others.length > 0 && /merge|defu|assign/i.test(calleeOf(value)?.name ?? '');
  return isMerge ? unknown(value) : config;
}
