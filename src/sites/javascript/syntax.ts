import type { Node } from '@babel/types';

/** The node and all below it, in the order of the code. `enters` can keep the walk out of a node. */
export function* descendants(root: Node, enters: (node: Node) => boolean = () => true): Generator<Node> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    if (!enters(node)) continue;
    const children = (Object.values(node) as unknown[]).flat().filter(isNode);
    for (const child of children.reverse()) pending.push(child);
  }
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}

export function isFunction(node: Node): boolean {
  return 'params' in node && 'body' in node;
}

/** Without what only TypeScript or `await` adds. */
export function withoutTypes(node: Node): Node {
  if (node.type === 'AwaitExpression') return withoutTypes(node.argument);
  return node.type.startsWith('TS') && 'expression' in node && isNode(node.expression)
    ? withoutTypes(node.expression)
    : node;
}

/** A property's name, where it is written out. */
export function keyOf(key: Node, isComputed = false): string | undefined {
  if (key.type === 'Identifier') return isComputed ? undefined : key.name;
  return key.type === 'StringLiteral' || key.type === 'NumericLiteral' ? String(key.value) : undefined;
}
