// Reads satteri's wire format in place. These are its internals, which is why package.json pins the exact version.
import type { Nodes } from 'mdast';
import {
  FIELD,
  W_CHILDREN_COUNT,
  W_CHILDREN_START,
  W_START_OFFSET,
} from '../../node_modules/satteri/dist/generated/arena-layout.js';
import { readMdastWireNode } from '../../node_modules/satteri/dist/generated/fused-wire.js';
import { LEAF_TYPES, TYPE_NAMES } from '../../node_modules/satteri/dist/mdast/generated/node-types.js';
import { MdastReader } from '../../node_modules/satteri/dist/mdast/mdast-reader.js';
import type { Tree } from './tree.js';

type Wire = Parameters<typeof readMdastWireNode>[0];

export class WireTree implements Tree<number> {
  readonly root = 0;
  private readonly reader: MdastReader;
  private readonly wire: Wire;

  constructor(bytes: Uint8Array) {
    this.reader = new MdastReader(bytes);
    this.wire = (this.reader as MdastReader & { getWire(): Wire }).getWire();
  }

  typeOf(node: number): Nodes['type'] {
    return TYPE_NAMES[this.tagOf(node)] as Nodes['type'];
  }

  startOf(node: number): number {
    return this.word(node, W_START_OFFSET);
  }

  endOf(node: number): number {
    return this.word(node, W_START_OFFSET + 1);
  }

  childCount(node: number): number {
    return this.word(node, W_CHILDREN_COUNT);
  }

  childAt(node: number, index: number): number {
    return this.wire.u32[this.wire.childrenW + this.word(node, W_CHILDREN_START) + index] ?? 0;
  }

  nameOf(node: number): string {
    return this.reader.getMdxJsxElementName(node) ?? '';
  }

  build(node: number, isDeep = false): Nodes {
    const built: { type: string; children?: Nodes[] } = { type: this.typeOf(node) };
    readMdastWireNode(this.wire, node, this.tagOf(node), built as Nodes);
    if (isDeep && !LEAF_TYPES.has(this.tagOf(node))) {
      built.children = [];
      for (let index = 0; index < this.childCount(node); index++)
        built.children.push(this.build(this.childAt(node, index), true));
    }
    return built as Nodes;
  }

  private tagOf(node: number): number {
    return this.wire.u8[this.wire.nodesB + node * this.wire.strideB + FIELD.node_type] ?? 0;
  }

  private word(node: number, offset: number): number {
    return this.wire.u32[this.wire.nodesW + node * this.wire.strideW + offset] ?? 0;
  }
}
