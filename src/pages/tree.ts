import type { Nodes, Root } from 'mdast';

/** A syntax tree behind accessors. Most nodes are only asked for their type and place, and need never be built. */
export interface Tree<Handle = unknown> {
  root: Handle;
  typeOf(node: Handle): Nodes['type'];
  startOf(node: Handle): number;
  endOf(node: Handle): number;
  childCount(node: Handle): number;
  childAt(node: Handle, index: number): Handle;
  /** Of a JSX element; '' for a fragment. */
  nameOf(node: Handle): string;
  /** The node as mdast. Its children may be left out unless `isDeep`. */
  build(node: Handle, isDeep?: boolean): Nodes;
}

/** Throws on invalid MDX, with a message that starts `line:column: `. */
export type ParseMarkdown = (text: string, isMdx: boolean) => Tree;

export function treeOfMdast(root: Root): Tree<Nodes> {
  return {
    root,
    typeOf: (node) => node.type,
    startOf: (node) => node.position?.start.offset ?? 0,
    endOf: (node) => node.position?.end.offset ?? 0,
    childCount: (node) => ('children' in node ? node.children.length : 0),
    childAt: (node, index) => ('children' in node && node.children[index]) || node,
    nameOf: (node) => ('name' in node && node.name) || '',
    build: (node) => node,
  };
}
