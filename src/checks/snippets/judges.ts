import type { GrammarName } from '../../languages/grammars.js';
import { judgeCode } from './code/judge.js';
import type { Syntax } from './code/syntax.js';
import { treeSitterParser } from './code/tree-sitter.js';
import type { Judge } from './verdict.js';

async function withGrammar(grammar: GrammarName, module: Promise<{ syntax: Omit<Syntax, 'parser'> }>): Promise<Judge> {
  const syntax = { ...(await module).syntax, parser: await treeSitterParser(grammar) };
  return (code) => judgeCode(code, syntax);
}

async function shell(isSession: boolean): Promise<Judge> {
  const [{ judgeShell }, parser] = [await import('./languages/shell.js'), await treeSitterParser('bash')];
  return (code) => judgeShell(code, parser, isSession);
}

/** By the names that the spec's `languages` gives. Each is loaded when a fence needs it. */
export const JUDGES: ReadonlyMap<string, () => Promise<Judge>> = new Map(
  Object.entries({
    typescript: async () => (await import('./languages/script.js')).judge,
    javascript: async () => (await import('./languages/script.js')).judge,
    python: () => withGrammar('python', import('./languages/python.js')),
    go: () => withGrammar('go', import('./languages/go.js')),
    rust: () => withGrammar('rust', import('./languages/rust.js')),
    java: () => withGrammar('java', import('./languages/java.js')),
    solidity: () => withGrammar('solidity', import('./languages/solidity.js')),
    move: () => withGrammar('move', import('./languages/move.js')),
    bash: () => shell(false),
    console: () => shell(true),
    json: async () => (await import('./languages/json.js')).judge,
    yaml: async () => (await import('./languages/yaml.js')).judge,
    toml: async () => (await import('./languages/toml.js')).judge,
  }),
);
