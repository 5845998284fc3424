import { remark } from 'remark';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkMdx from 'remark-mdx';
import { messageOf } from '../findings/errors.js';
import { treeOfMdast } from './tree.js';
import type { ParseMarkdown } from './tree.js';

export function remarkProcessor(isMdx: boolean): ReturnType<typeof remark> {
  const processor = remark()
    .use(remarkFrontmatter, ['yaml', 'toml'])
    .use(remarkGfm)
    .use(remarkMath, { singleDollarTextMath: isMdx });
  if (isMdx) processor.use(remarkMdx);
  return processor;
}

/** Gives the same trees as satteri, over ten times more slowly. It serves where the wasm cannot be loaded. */
export function remarkParser(): ParseMarkdown {
  const [markdown, mdx] = [remarkProcessor(false).freeze(), remarkProcessor(true).freeze()];
  return (text, isMdx) => {
    try {
      return treeOfMdast((isMdx ? mdx : markdown).parse(text));
    } catch (error) {
      if (error instanceof RangeError) throw error;
      const { line = 1, column = 1 } = error as { line?: number; column?: number };
      throw new Error(`${line}:${column}: ${messageOf(error)}`, { cause: error });
    }
  };
}
