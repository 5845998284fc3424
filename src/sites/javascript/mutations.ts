// Variables are read from their declarations, so whatever the code changes afterwards has to become unknown.
import type { CallExpression, Node } from '@babel/types';
import { remember } from '../../text/collections.js';
import type { Located } from '../../text/located.js';
import { descendants, keyOf, withoutTypes } from './syntax.js';
import { list, unknown, withEntries } from './values.js';

export interface Mutation {
  /** The keys from the variable to what changes. A computed key ends them, and is undefined. */
  keys: (string | undefined)[];
  type: 'assign' | 'append' | 'any';
  /** What is assigned or appended, where the code is one plain statement of the variable's own block. */
  written?: Node[];
}

const APPENDS = new Set(['push', 'unshift']);
const CHANGES = new Set(['splice', 'pop', 'shift', 'fill']);
const cache = new WeakMap<Node, Map<string, Mutation[]>>();

/** By variable name. Shadowing is ignored, which can only make more values unknown. */
export function mutationsIn(block: Node): Map<string, Mutation[]> {
  return remember(cache, block, () => {
    const found = new Map<string, Mutation[]>();
    const statements = 'body' in block && Array.isArray(block.body) ? (block.body as Node[]) : [];
    const plain = new Set<Node>(
      statements.map((each) => (each.type === 'ExpressionStatement' ? each.expression : each)),
    );
    for (const node of descendants(block)) {
      for (const [target, type, written] of changesBy(node)) {
        const [name, ...keys] = pathOf(target);
        const mutation = { keys, type, written: plain.has(node) ? written : undefined };
        if (name !== undefined) remember(found, name, () => []).push(mutation);
      }
    }
    return found;
  });
}

type Change = [target: Node, type: Mutation['type'], written?: Node[]];

function changesBy(node: Node): Change[] {
  switch (node.type) {
    case 'AssignmentExpression':
      return [[node.left, 'assign', node.operator === '=' ? [node.right] : undefined]];
    case 'UpdateExpression':
      return [[node.argument, 'assign']];
    case 'UnaryExpression':
      return node.operator === 'delete' ? [[node.argument, 'assign']] : [];
    case 'ForOfStatement':
      return changesItems(node.left, node.body) ? [[node.right, 'any']] : [];
    case 'CallExpression':
      return changesByMethod(node);
    case 'ExpressionStatement': {
      // A call whose result is dropped is there for what it does to its arguments.
      const call = node.expression.type === 'AwaitExpression' ? node.expression.argument : node.expression;
      if (call.type !== 'CallExpression') return [];
      const callee = pathOf(call.callee);
      const changed = callee.join('.') === 'Object.assign' ? call.arguments.slice(0, 1) : call.arguments;
      return callee.length === 1 || callee[0] === 'Object' ? changed.map((argument) => [argument, 'any']) : [];
    }
    default:
      return [];
  }
}

function changesByMethod({ callee, arguments: args }: CallExpression): Change[] {
  if (callee.type !== 'MemberExpression' && callee.type !== 'OptionalMemberExpression') return [];
  const method = keyOf(callee.property, callee.computed) ?? '';
  if (APPENDS.has(method)) return [[callee.object, 'append', args]];
  const [visit] = args;
  const isHarmless = visit && 'params' in visit && 'body' in visit && !changesItems(visit.params[0], visit.body);
  return CHANGES.has(method) || (method === 'forEach' && !isHarmless) ? [[callee.object, 'any']] : [];
}

function changesItems(item: Node | undefined, body: Node): boolean {
  const names = item ? [...descendants(item)] : [];
  return names.some((node) => node.type === 'Identifier' && mutationsIn(body).has(node.name));
}

function pathOf(written: Node): (string | undefined)[] {
  const node = withoutTypes(written);
  if (node.type === 'Identifier') return [node.name];
  // `Object.values(sidebars)` holds the very items of `sidebars`.
  if (node.type === 'CallExpression' && node.arguments[0] && pathOf(node.callee)[0] === 'Object') {
    return pathOf(node.arguments[0]);
  }
  if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return [];
  const path = pathOf(node.object);
  return path.at(-1) === undefined ? path : [...path, keyOf(node.property, node.computed)];
}

export function mutate(value: Located, mutation: Mutation, read: (nodes: Node[]) => Located[]): Located {
  const { keys, type, written } = mutation;
  if (keys.length === 0) {
    const added = written ? read(written) : [unknown(value)];
    if (type === 'append' && value.type === 'list') return list(value, [...value.items, ...added]);
    if (type !== 'assign') return unknown(value);
    return written && added[0] ? added[0] : unknown(value, { options: [value, unknown(value)] });
  }
  const [key, ...deeper] = keys;
  if (value.type !== 'map') return unknown(value);
  if (key === undefined) return type === 'assign' ? { ...value, isPartial: true } : unknown(value);
  const entry = value.entries.find((each) => each.key === key) ?? { key, keySpan: value.span, value: unknown(value) };
  return withEntries(value, [{ ...entry, value: mutate(entry.value, { ...mutation, keys: deeper }, read) }]);
}
