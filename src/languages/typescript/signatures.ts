import type { Node } from 'web-tree-sitter';
import type { Declaration, Parameter } from '../outline.js';
import { childOf, childrenOf, field, hasToken } from '../source.js';
import type { Source } from '../source.js';

interface ParameterNode {
  node: Node;
  pattern: Node;
  annotation?: Node;
}

/** The JavaScript grammar gives bare patterns, and the TypeScript grammar wraps them. */
export function parameterNodes(callable: Node): ParameterNode[] {
  const single = field(callable, 'parameter');
  return (single ? [single] : childrenOf(field(callable, 'parameters')))
    .map((node) => ({
      node,
      pattern: field(node, 'pattern') ?? field(node, 'left') ?? node,
      annotation: field(node, 'type'),
    }))
    .filter(({ pattern }) => pattern.type !== 'this');
}

export function typeOf(source: Source, annotation: Node | undefined): string | undefined {
  return source.oneLine(annotation)?.replace(/^: ?(\| )?/, '');
}

export function typeParametersOf(source: Source, node: Node): string[] {
  return childrenOf(field(node, 'type_parameters')).map((parameter) => source.oneLine(parameter));
}

export function callableOf(
  source: Source,
  node: Node,
  lead: string,
): Pick<Declaration, 'signature' | 'parameters' | 'type' | 'typeParameters'> {
  const nodes = parameterNodes(node);
  const type = typeOf(source, field(node, 'return_type'));
  const typeParameters = typeParametersOf(source, node);
  const generics = typeParameters.length > 0 ? `<${typeParameters.join(', ')}>` : '';
  const list = nodes.map((parameter) => source.oneLine(parameter.node)).join(', ');
  return {
    signature: `${hasToken(node, 'async') ? 'async ' : ''}${lead}${generics}(${list})${type ? `: ${type}` : ''}`,
    parameters: nodes.map((parameter) => parameterOf(source, parameter)),
    type,
    typeParameters,
  };
}

function parameterOf(source: Source, { node, pattern, annotation }: ParameterNode): Parameter {
  const isRest = pattern.type === 'rest_pattern';
  return {
    name: source.oneLine((isRest && childOf(pattern)) || pattern),
    type: typeOf(source, annotation),
    isOptional: isRest || /^(optional_parameter|assignment_pattern)$/.test(node.type) || !!field(node, 'value'),
    isRest,
  };
}
