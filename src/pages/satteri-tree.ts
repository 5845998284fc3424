// Reads satteri's wire format in place. These are its internals, which is why package.json pins the exact version.
import type { Nodes } from 'mdast';
import {
  FIELD,
  W_CHILDREN_COUNT,
  W_CHILDREN_START,
  W_DATA_OFFSET,
  W_START_OFFSET,
} from '../../node_modules/satteri/dist/generated/arena-layout.js';
import { readMdastWireNode } from '../../node_modules/satteri/dist/generated/fused-wire.js';
import { LEAF_TYPES, TYPE_NAMES } from '../../node_modules/satteri/dist/mdast/generated/node-types.js';
import { MdastReader } from '../../node_modules/satteri/dist/mdast/mdast-reader.js';
import type { Tree } from './tree.js';

type Wire = Parameters<typeof readMdastWireNode>[0];

/** The strings of a tree are the page's text and then those that differ from it. Only the latter need decoding. */
function poolOf(bytes: Buffer, text: string): string {
  if (text.startsWith('\uFEFF')) return bytes.toString();
  const rest = bytes.toString('utf8', Buffer.byteLength(text));
  const substring = (start: number, end: number): string =>
    start < text.length ? text.substring(start, end) : rest.substring(start - text.length, end - text.length);
  // satteri's reader calls nothing else on it.
  return { substring } as string;
}

export class WireTree implements Tree<number> {
  readonly root = 0;
  private readonly wire: Wire;

  /** `text` is what was parsed. */
  constructor(bytes: Uint8Array, text: string) {
    const { header } = new MdastReader(bytes);
    this.wire = {
      u8: bytes,
      u32: new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.byteLength >> 2),
      nodesB: header.nodesOffset,
      nodesW: header.nodesOffset >> 2,
      strideB: header.nodeStructSize,
      strideW: header.nodeStructSize >> 2,
      childrenW: header.childrenOffset >> 2,
      typeDataB: header.typeDataOffset,
      pool: poolOf(Buffer.from(bytes.buffer, bytes.byteOffset + header.stringPoolOffset, header.stringPoolLen), text),
    };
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
    const { u32, typeDataB, pool } = this.wire;
    const data = (typeDataB + this.word(node, W_DATA_OFFSET)) >> 2;
    const start = u32[data] ?? 0;
    return pool.substring(start, start + (u32[data + 1] ?? 0));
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
