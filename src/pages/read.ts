import type { Root } from 'mdast';
import type { Snapshot } from '../repo/snapshot.js';
import { once } from '../text/collections.js';
import { DataError } from '../text/located.js';
import type { Located } from '../text/located.js';
import { extensionOf } from '../text/paths.js';
import { parseYaml } from '../text/yaml.js';
import type { Dialect, PageFacts } from './facts.js';
import { parsePage } from './parse.js';
import type { Parsed } from './parse.js';
import { compileSatteri, satteriParser } from './satteri.js';
import { WireTree } from './satteri-tree.js';
import type { ParseMarkdown } from './tree.js';

const FRONT_MATTER = /^(---[ \t]*\n)([^]*?)(?<=\n)---[ \t]*(\n|$)/;

let parseMarkdown: ParseMarkdown | undefined;
let compiled: WebAssembly.Module | undefined;

/** Await it before any page is read. The wasm compiles on another thread, so an early call saves time. */
export const loadMarkdownParser = once(async (): Promise<void> => {
  try {
    const module = await compileSatteri();
    parseMarkdown = satteriParser(module);
    compiled = module;
  } catch {
    // The wasm reserves 4 GiB of address space, which some sandboxes refuse.
    parseMarkdown = (await import('./remark.js')).remarkParser();
  }
});

/** For workers to share. Undefined where remark stands in. */
export function parserModule(): WebAssembly.Module | undefined {
  return compiled;
}

function loadedParser(): ParseMarkdown {
  if (!parseMarkdown) throw new Error('the Markdown parser is not loaded');
  return parseMarkdown;
}

/** The whole syntax tree, for remark's plugins. Undefined for invalid MDX. */
export function parseTree(text: string, isMdx: boolean): Root | undefined {
  const parse = loadedParser();
  try {
    const tree = parse(text, isMdx);
    return tree.build(tree.root, true) as Root;
  } catch {
    return undefined;
  }
}

export function isPage(path: string): boolean {
  return /\.(md|mdx|markdown)$/i.test(path);
}

export function plainDialect(path: string): Dialect {
  return { mdx: extensionOf(path) === 'mdx' };
}

/** For Markdown that is no file of its own, such as an included region. */
export function parseText(text: string, dialect: Dialect): Parsed {
  return parsePage(loadedParser(), text, dialect);
}

export function factNameOf({ mdx, indentedBlocks = false }: Dialect): string {
  return `page ${mdx} ${indentedBlocks}`;
}

function parsed(files: Snapshot, path: string, dialect: Dialect, wire?: Uint8Array): Parsed | undefined {
  const parse: ParseMarkdown = wire ? (text) => new WireTree(wire, text) : loadedParser();
  return files.derive(factNameOf(dialect), path, (text) => parsePage(parse, text, dialect));
}

/** Undefined for a page that is missing or refused. `wire` is the page as a worker has parsed it. */
export function readPage(files: Snapshot, path: string, dialect: Dialect, wire?: Uint8Array): PageFacts | undefined {
  const page = parsed(files, path, dialect, wire);
  return page && 'refusal' in page ? undefined : page;
}

export function refusalOf(files: Snapshot, path: string, dialect: Dialect): string | undefined {
  const page = parsed(files, path, dialect);
  return page && 'refusal' in page ? page.refusal : files.refusal(path);
}

function frontMatterOf(text: string): { yaml: string; offset: number } | undefined {
  const [, opening = '', yaml] = (text.startsWith('---') && FRONT_MATTER.exec(text)) || [];
  return yaml === undefined ? undefined : { yaml, offset: opening.length };
}

/** Does not parse the page, so routes stay cheap. Undefined when there is none, or it is not YAML. */
export function readFrontMatter(files: Snapshot, path: string): Located | undefined {
  return files.derive(`front matter ${path}`, path, (text) => {
    const found = frontMatterOf(text);
    try {
      return found && parseYaml(found.yaml, path, found.offset);
    } catch (error) {
      if (error instanceof DataError) return undefined;
      throw error;
    }
  });
}
