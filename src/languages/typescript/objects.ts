// The members that JavaScript gives an object by running code, rather than by declaring them.
import type { Node } from 'web-tree-sitter';
import { childOf, childrenOf, field, hasToken, unquote } from '../source.js';

export interface Member {
  name: string;
  node: Node;
  value?: Node;
}

/** `unknown` stands for members that only running the code would tell. */
type Members = (Member | 'unknown')[];

const FUNCTION = /^(generator_)?function(_declaration|_expression|_signature)?$|^(arrow_function|method_definition)$/;
const OPTIONS = /^(opts|options|config|settings|props)$|[a-z](Opts|Options)$/;

export function isFunction(node: Node): boolean {
  return FUNCTION.test(node.type);
}

/** The value inside casts, brackets, chained assignments and `Object.freeze`. */
export function unwrap(node: Node | undefined): Node | undefined {
  if (!node) return undefined;
  if (/^(as|satisfies|parenthesized|non_null)_expression$/.test(node.type)) return unwrap(childOf(node));
  if (node.type === 'assignment_expression') return unwrap(field(node, 'right'));
  const isWrapped = /^(Object\.freeze|(React\.)?(memo|forwardRef))$/.test(calleeOf(node) ?? '');
  return isWrapped ? unwrap(childOf(field(node, 'arguments'))) : node;
}

export function calleeOf(node: Node): string | undefined {
  const callee = node.type === 'call_expression' ? field(node, 'function') : undefined;
  return callee && callee.endIndex - callee.startIndex < 40 ? callee.text : undefined;
}

/** Undefined for a computed key. */
export function keyOf(node: Node | undefined): string | undefined {
  if (!node || node.type === 'computed_property_name') return undefined;
  return unquote(node.text) || undefined;
}

export function objectMembers(object: Node | undefined): Members {
  if (object?.type !== 'object') return ['unknown'];
  return childrenOf(object).map((node) => {
    if (node.type === 'shorthand_property_identifier') return { name: node.text, node, value: node };
    const name = keyOf(field(node, 'key') ?? field(node, 'name'));
    if (name === undefined) return 'unknown';
    if (node.type === 'pair') return { name, node, value: field(node, 'value') };
    return { name, node, value: hasToken(node, 'get') || hasToken(node, 'set') ? undefined : node };
  });
}

/** What one assignment or call adds, and the object that it adds it to, as that is written. */
export function additionOf(node: Node): { target: string; members: Members } | undefined {
  if (node.type === 'assignment_expression') {
    const [left, value] = [field(node, 'left'), field(node, 'right')];
    const target = field(left, 'object')?.text;
    if (target === undefined) return undefined;
    const index = field(left, 'index');
    const name = field(left, 'property')?.text ?? (index?.type === 'string' ? keyOf(index) : undefined);
    if (name === 'prototype') return { target: `${target}.prototype`, members: objectMembers(unwrap(value)) };
    return { target, members: [name === undefined ? 'unknown' : { name, node, value }] };
  }
  const method = /^Object\.(assign|defineProperty|defineProperties)$/.exec(calleeOf(node) ?? '')?.[1];
  const [object, ...rest] = method ? childrenOf(field(node, 'arguments')) : [];
  if (!object) return undefined;
  if (method === 'assign') return { target: object.text, members: rest.flatMap(objectMembers) };
  const name = rest[0]?.type === 'string' ? keyOf(rest[0]) : undefined;
  if (method === 'defineProperty') return { target: object.text, members: [name ? { name, node } : 'unknown'] };
  const members = objectMembers(rest[0]).map((each) => (each === 'unknown' ? each : { ...each, value: undefined }));
  return { target: object.text, members };
}

/** What the code inside `body` adds to the object called `target`. */
export function assignedMembers(body: Node | undefined, target: string): Members {
  if (!body) return [];
  const types = body.text.includes('Object.') ? ['assignment_expression', 'call_expression'] : 'assignment_expression';
  return body.descendantsOfType(types).flatMap((node) => {
    const addition = additionOf(node);
    return addition?.target === target ? addition.members : [];
  });
}

/** The members of the object that a factory function builds and returns. */
export function returnedMembers(callable: Node): Members {
  const body = field(callable, 'body');
  const result = unwrap(body?.type === 'statement_block' ? childOf(childOf(body, 'return_statement')) : body);
  if (result?.type === 'object') return objectMembers(result);
  if (result?.type === 'arrow_function') return returnedMembers(result);
  if (result?.type !== 'identifier') return [];
  const variable = childrenOf(body, 'lexical_declaration', 'variable_declaration')
    .flatMap((statement) => childrenOf(statement))
    .find((declarator) => field(declarator, 'name')?.text === result.text);
  return [...objectMembers(unwrap(field(variable, 'value'))), ...assignedMembers(body, result.text)];
}

/** The keys that a function without types takes from its options or props. */
export function optionKeys(parameters: readonly Node[], body: Node | undefined): Member[] {
  return parameters.flatMap((parameter) => {
    if (parameter.type === 'object_pattern') return patternKeys(parameter);
    const name = parameter.text;
    if (!body || !OPTIONS.test(name)) return [];
    return body.descendantsOfType(['member_expression', 'variable_declarator']).flatMap((node) => {
      const source = field(node, 'object') ?? field(node, 'value');
      if (source?.type !== 'identifier' || source.text !== name) return [];
      const key = field(node, 'property');
      return key ? [{ name: key.text, node: key }] : patternKeys(field(node, 'name'));
    });
  });
}

/** The keys of `{ a, b: c, d = 1 }`. Each `value` is the variable that it fills. */
export function patternKeys(pattern: Node | undefined): Member[] {
  if (pattern?.type !== 'object_pattern') return [];
  return childrenOf(pattern).flatMap((node) => {
    const key = field(node, 'key') ?? field(node, 'left') ?? node;
    const name = node.type === 'rest_pattern' ? undefined : keyOf(key);
    return name === undefined ? [] : [{ name, node: key, value: field(node, 'value') ?? key }];
  });
}
