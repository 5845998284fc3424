import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import type * as TreeSitter from 'web-tree-sitter';
import { installedFile } from '../findings/installation.js';
import { once, remember } from '../text/collections.js';

export type GrammarName =
  'typescript' | 'tsx' | 'javascript' | 'python' | 'go' | 'rust' | 'java' | 'bash' | 'solidity' | 'move';

/** Tree-sitter, with each grammar loaded on its first use. Node indexes are offsets into the JavaScript string. */
export class Grammars {
  private readonly parsers = new Map<GrammarName, TreeSitter.Parser>();
  private readonly languages = new Map<GrammarName, TreeSitter.Language>();
  private readonly queries = new Map<string, TreeSitter.Query>();

  constructor(private readonly runtime: typeof TreeSitter) {}

  /** The tree lives outside the JavaScript heap and is freed on return, so `read` must not keep its nodes. */
  parse<Result>(grammar: GrammarName, text: string, read: (root: TreeSitter.Node) => Result): Result {
    const tree = this.parser(grammar).parse(text);
    if (!tree) throw new Error(`the ${grammar} parser gave no tree`);
    try {
      return read(tree.rootNode);
    } finally {
      tree.delete();
    }
  }

  /** Shared, so whoever sets a logger or stops a parse must reset it. */
  parser(grammar: GrammarName): TreeSitter.Parser {
    return remember(this.parsers, grammar, () => new this.runtime.Parser().setLanguage(this.language(grammar)));
  }

  query(grammar: GrammarName, source: string): TreeSitter.Query {
    return remember(this.queries, `${grammar} ${source}`, () => new this.runtime.Query(this.language(grammar), source));
  }

  private language(grammar: GrammarName): TreeSitter.Language {
    return remember(this.languages, grammar, () => {
      const bytes = fs.readFileSync(installedFile('parsers', `${grammar}.wasm`));
      return this.runtime.Language.loadSync(new WebAssembly.Module(bytes));
    });
  }
}

export const loadGrammars = once(async (): Promise<Grammars> => {
  // The runtime does not survive bundling, so it is copied beside the bundle.
  const url = pathToFileURL(installedFile('parsers', 'web-tree-sitter.js')).href;
  const runtime = (await import(/* webpackIgnore: true */ url)) as typeof TreeSitter;
  await runtime.Parser.init();
  return new Grammars(runtime);
});
