// The few standard functions that configs lean on, applied to values that are known.
import { posix } from 'node:path';
import type { Located, LocatedList, LocatedMap } from '../../text/located.js';
import { withinTimeLimit } from '../../text/time-limit.js';
import { computed, isUndefined, list, REPOSITORY, scalar, textOf, truthOf, unknown, withEntries } from './values.js';
import type { Place } from './values.js';

const LONGEST_TEXT = 10_000;
const LONGEST_LIST = 50_000;

export function boundedText(place: Place, text: string): Located {
  return text.length > LONGEST_TEXT ? unknown(place) : scalar(place, text);
}

export function boundedList(place: Place, parts: Located[][]): Located {
  return parts.reduce((sum, part) => sum + part.length, 0) > LONGEST_LIST ? unknown(place) : list(place, parts.flat());
}

/** What `...value` adds to a list. After a condition, that is each item that either branch would add. */
export function spreadItems(value: Located): Located[] {
  if (value.type === 'list') return value.items;
  const options = computed(value)?.options?.flatMap((each) => (each.type === 'list' ? each.items : [unknown(each)]));
  return [unknown(value, { options: options?.slice(0, LONGEST_LIST), call: computed(value)?.call })];
}

export function spreadInto(map: LocatedMap, value: Located): LocatedMap {
  if (value.type === 'scalar' && !textOf(value)) return map;
  if (value.type === 'map') return { ...withEntries(map, value.entries), isPartial: map.isPartial || value.isPartial };
  const options = computed(value)?.options;
  if (!options) return { ...map, isPartial: true };
  // In `...(test && { key })` only that key is in doubt.
  const maps = options.filter((option) => option.type === 'map');
  const entries = maps.flatMap((option) => option.entries).map((entry) => ({ ...entry, value: unknown(entry.value) }));
  const isPartial = map.isPartial || options.some((each) => (each.type === 'map' ? each.isPartial : computed(each)));
  return { ...withEntries(map, entries), isPartial };
}

export function callMethod(object: Located, name: string, args: Located[], place: Place): Located | undefined {
  if (object.type === 'list') return listMethod(object, name, args, place);
  const text = textOf(object);
  if (text !== undefined) return textMethod(text, name, args, object);
  const pattern = computed(object)?.pattern;
  const tested = textOf(args[0]);
  if (!pattern || name !== 'test' || tested === undefined) return undefined;
  return withinTimeLimit(place.file, () => scalar(place, tested.search(pattern) !== -1));
}

function listMethod(object: LocatedList, name: string, args: Located[], place: Place): Located | undefined {
  const { items } = object;
  const visit = (item: Located, index: number): Located => {
    if (computed(args[0])?.name === 'Boolean') return item;
    return computed(args[0])?.apply?.([item, scalar(item, index)]) ?? unknown(item);
  };
  // An unknown item may stand for any number of them, so it stays unknown.
  const mapped = (): Located[] => items.map((item, index) => (computed(item) ? unknown(item) : visit(item, index)));
  const flat = (each: Located): Located[] => (each.type === 'list' ? each.items : [each]);
  switch (name) {
    case 'map':
      return list(place, mapped());
    case 'flatMap':
      return boundedList(place, mapped().map(flat));
    case 'flat':
      return args.length === 0 ? boundedList(place, items.map(flat)) : undefined;
    case 'concat':
      return boundedList(place, [items, ...args.map(flat)]);
    case 'filter': {
      const kept = items.flatMap((item, index) => {
        const isKept = truthOf(visit(item, index));
        return isKept === undefined ? [unknown(item, { options: [item] })] : isKept ? [item] : [];
      });
      return list(object, kept);
    }
    case 'reverse':
    case 'toReversed':
      return list(object, [...items].reverse());
    case 'join': {
      const texts = items.map(textOf);
      const separator = args[0] ? textOf(args[0]) : ',';
      if (separator === undefined || texts.includes(undefined) || texts.length > LONGEST_TEXT) return undefined;
      return boundedText(place, texts.join(separator));
    }
    default:
      return undefined;
  }
}

function textMethod(text: string, name: string, args: Located[], place: Place): Located | undefined {
  const [first, second] = args.map(textOf);
  switch (name) {
    case 'toLowerCase':
    case 'toUpperCase':
    case 'trim':
    case 'toString':
      return scalar(place, text[name]());
    case 'startsWith':
    case 'endsWith':
    case 'includes':
      return first === undefined || args.length > 1 ? undefined : scalar(place, text[name](first));
    case 'slice':
    case 'substring': {
      const bounds = args.flatMap((arg) => (arg.type === 'scalar' && typeof arg.value === 'number' ? [arg.value] : []));
      return bounds.length === args.length ? scalar(place, text[name](bounds[0] ?? 0, bounds[1])) : undefined;
    }
    case 'split':
      if (first === undefined || args.length > 1) return undefined;
      return list(
        place,
        text.split(first).map((part) => scalar(place, part)),
      );
    case 'replace':
    case 'replaceAll': {
      const pattern = first ?? computed(args[0])?.pattern;
      if (pattern === undefined || second === undefined) return undefined;
      const method = typeof pattern === 'string' ? name : 'replace';
      return withinTimeLimit(place.file, () => boundedText(place, text[method](pattern, second)));
    }
    default:
      return undefined;
  }
}

/** A call to a global, or to a function of Node's. `name` is as in `Object.keys` or `path.join`. */
export function callStandard(name: string, args: Located[], place: Place): Located | undefined {
  const [first] = args;
  if (/^(Object\.freeze|Promise\.resolve|url\.fileURLToPath)$/.test(name)) return first;
  if (name === 'Object.assign') return args.reduce(spreadInto, { type: 'map', entries: [], ...place });
  if (name === 'Object.fromEntries' && first?.type === 'list') return fromEntries(first);
  if (/^Object\.(keys|values|entries)$/.test(name) && first?.type === 'map') {
    const items = first.entries.map(({ key, keySpan, value }) => {
      const written = scalar({ file: first.file, span: keySpan }, key);
      return name === 'Object.keys' ? written : name === 'Object.values' ? value : list(value, [written, value]);
    });
    return list(place, first.isPartial ? [...items, unknown(first)] : items);
  }
  const texts = args.flatMap((arg) => textOf(arg) ?? []);
  if (texts.length !== args.length || texts[0] === undefined) return undefined;
  if (name === 'path.join') return boundedText(place, posix.join(...texts));
  if (name === 'path.dirname') return scalar(place, posix.dirname(texts[0]));
  if (name !== 'path.resolve') return undefined;
  // Without an absolute part it starts from the working directory, which is where the engines start too.
  const start = Math.max(
    0,
    texts.findLastIndex((text) => text.startsWith(REPOSITORY)),
  );
  return boundedText(place, posix.join(...texts.slice(start)));
}

function fromEntries(pairs: LocatedList): Located {
  const entries = pairs.items.flatMap((pair) => {
    const [name, value] = pair.type === 'list' ? pair.items : [];
    const key = textOf(name);
    return name && value && key !== undefined ? [{ key, keySpan: name.span, value }] : [];
  });
  return { type: 'map', entries, isPartial: entries.length < pairs.items.length, file: pairs.file, span: pairs.span };
}

export function applyOperator(operator: string, left: Located, right: Located, place: Place): Located {
  if (left.type !== 'scalar' || right.type !== 'scalar') return unknown(place);
  if (operator === '===' || operator === '!==')
    return scalar(
      place,
      (left.value === right.value && isUndefined(left) === isUndefined(right)) === (operator === '==='),
    );
  if (operator !== '+' || left.value === null || right.value === null) return unknown(place);
  if (typeof left.value === 'number' && typeof right.value === 'number') return scalar(place, left.value + right.value);
  if (textOf(left) === undefined && textOf(right) === undefined) return unknown(place);
  // The end of a link is what tells it from its neighbours, so that is where a finding belongs.
  return boundedText(right, `${left.value}${right.value}`);
}
