// Declarations and function bodies.
import type * as t from '@babel/types';
import type { Located } from '../../text/located.js';
import { mutate, mutationsIn } from './mutations.js';
import { lazy } from './scope.js';
import type { Scope } from './scope.js';
import { descendants, isFunction, keyOf } from './syntax.js';
import { computed, isUndefined, list, scalar, truthOf, unknown } from './values.js';
import type { Place } from './values.js';

export interface Expressions {
  value(node: t.Node, scope: Scope): Located;
  values(nodes: readonly t.Node[], scope: Scope): Located[][];
  member(object: Located, key: string, place: Place): Located;
}

/** Where variables are being declared. `block` is all the code that could change them. */
export interface Frame {
  expressions: Expressions;
  scope: Scope;
  block: t.Node;
}

export function declareAll(frame: Frame, statements: readonly t.Node[]): void {
  const { expressions, scope } = frame;
  for (const statement of statements) {
    const node = ('declaration' in statement && statement.declaration) || statement;
    if (node.type === 'FunctionDeclaration' && node.id) bind(frame, node.id, () => expressions.value(node, scope));
    if (node.type !== 'VariableDeclaration') continue;
    for (const { id, init } of node.declarations) {
      bind(frame, id, () => (init ? expressions.value(init, scope) : scalar(scope.placeOf(id), null)));
    }
  }
}

/** Gives a name, or each name of a destructuring pattern, its value. */
export function bind(frame: Frame, pattern: t.Node, read: () => Located): void {
  const { expressions, scope } = frame;
  const place = scope.placeOf(pattern);
  const whole = lazy(read, unknown(place));
  const part = (key: string | undefined) => (): Located =>
    key === undefined ? unknown(place) : expressions.member(whole(), key, place);
  switch (pattern.type) {
    case 'Identifier':
      return define(frame, pattern.name, whole, place);
    case 'AssignmentPattern':
      return bind(frame, pattern.left, () =>
        isUndefined(whole()) ? expressions.value(pattern.right, scope) : whole(),
      );
    case 'RestElement':
      return bind(frame, pattern.argument, whole);
    case 'ArrayPattern':
      return pattern.elements.forEach((item, index) => {
        if (item) bind(frame, item, part(item.type === 'RestElement' ? undefined : String(index)));
      });
    case 'ObjectPattern':
      return pattern.properties.forEach((each) => {
        if (each.type === 'RestElement') bind(frame, each, part(undefined));
        else bind(frame, each.value, part(keyOf(each.key, each.computed)));
      });
  }
}

export function define({ expressions, scope, block }: Frame, name: string, read: () => Located, place: Place): void {
  const changed = (): Located => {
    const value = (mutationsIn(block).get(name) ?? []).reduce((before, mutation) => {
      // In `config = withPlugin(config)` the name still has its earlier value.
      const earlier = scope.inner();
      earlier.define(name, () => before);
      return mutate(before, mutation, (nodes) => expressions.values(nodes, earlier).flat());
    }, read());
    const made = computed(value);
    return made && !made.call && (made.name ?? 'default') === 'default' ? unknown(made, { ...made, name }) : value;
  };
  scope.define(name, lazy(changed, unknown(place)));
}

export function callFunction(expressions: Expressions, node: t.Function, args: Located[], outer: Scope): Located {
  const scope = outer.inner();
  const place = scope.placeOf(node);
  node.params.forEach((parameter, index) => {
    const value = parameter.type === 'RestElement' ? list(place, args.slice(index)) : args[index];
    bind({ expressions, scope, block: node.body }, parameter, () => value ?? scalar(place, null));
  });
  if (node.body.type !== 'BlockStatement') return expressions.value(node.body, scope);
  return returnedBy(expressions, node.body, scope) ?? scalar(place, null);
}

/** Undefined when the statement ends without returning. */
function returnedBy(expressions: Expressions, node: t.Statement, scope: Scope): Located | undefined {
  const place = scope.placeOf(node);
  if (node.type === 'ReturnStatement') {
    return node.argument ? expressions.value(node.argument, scope) : scalar(place, null);
  }
  if (node.type === 'BlockStatement') {
    const inner = scope.inner();
    declareAll({ expressions, scope: inner, block: node }, node.body);
    for (const statement of node.body) {
      const returned = returnedBy(expressions, statement, inner);
      if (returned) return returned;
    }
    return undefined;
  }
  if (node.type === 'VariableDeclaration' || node.type === 'ExpressionStatement' || !mayReturn(node)) return undefined;
  const test = node.type === 'IfStatement' ? truthOf(expressions.value(node.test, scope)) : undefined;
  if (node.type !== 'IfStatement' || test === undefined) return unknown(place);
  const branch = test ? node.consequent : node.alternate;
  return branch ? returnedBy(expressions, branch, scope) : undefined;
}

function mayReturn(statement: t.Node): boolean {
  return [...descendants(statement, (node) => !isFunction(node))].some((node) => node.type === 'ReturnStatement');
}
