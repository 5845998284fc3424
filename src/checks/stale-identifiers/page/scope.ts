import { codeAt } from '../../../api/tokens.js';
import type { Token } from '../../../api/tokens.js';
import { remember } from '../../../text/collections.js';
import { chainEndingAt, chainStartingAt, closingAfter, DECLARING, openingBefore } from './expressions.js';
import { importsIn } from './imports.js';
import type { Import } from './imports.js';
import { languageOfPassage } from './passages.js';
import type { Passage } from './passages.js';

/** What gave a name its meaning: an import, or the names of a value or type. A literal has none. */
export type Binding = { at: number } & ({ imported: Import } | { value: string[] });

/** What the snippets of a page import, declare and assign. Later snippets build on earlier ones. */
export class Scope {
  readonly imports: Import[] = [];
  private readonly bindings = new Map<string, Binding[]>();
  private readonly declared = new Set<string>();

  constructor(passages: readonly Passage[], tokensOf: (passage: Passage) => Token[]) {
    for (const passage of passages) {
      if (passage.form !== 'fence' && passage.form !== 'inline' && passage.form !== 'directive') continue;
      const tokens = tokensOf(passage);
      for (const imported of importsIn(passage, tokens)) {
        this.imports.push(imported);
        if (imported.local) this.bind(imported.local, { at: imported.path[0]?.start ?? 0, imported });
      }
      if (passage.form === 'fence') this.read(passage, tokens);
    }
  }

  /** The last one before the offset, or else an import anywhere on the page. */
  bindingOf(name: string, offset: number): Binding | undefined {
    const all = this.bindings.get(name) ?? [];
    const earlier = all.filter(({ at }) => at <= offset).sort((a, b) => a.at - b.at);
    return earlier.at(-1) ?? all.find((binding) => 'imported' in binding);
  }

  importOf(name: string, offset: number): Import | undefined {
    const binding = this.bindingOf(name, offset);
    return binding && 'imported' in binding ? binding.imported : undefined;
  }

  /** Whether the name is the example's own: it has a body or a value there. A bare signature only quotes ours. */
  declares(name: string): boolean {
    return this.declared.has(name);
  }

  private bind(name: string, binding: Binding): void {
    remember(this.bindings, name, () => []).push(binding);
  }

  private read(passage: Passage, tokens: readonly Token[]): void {
    const isCode = passage.language === '' || languageOfPassage(passage) !== undefined;
    for (const [at, { type, text, start, line }] of tokens.entries()) {
      if (type !== 'name' || !isCode) continue;
      const [before, after] = [codeAt(tokens, at - 1), codeAt(tokens, at + 1)];
      const isVariable = /^(const|let|var|mut)$/.test(before);
      const startsStatement = (tokens[at - 1]?.line !== line && !/^[(,]$/.test(before)) || before === '>';
      if (DECLARING.test(before) && hasBody(tokens, at)) this.declared.add(text);
      else if (before === 'as' && after === ':') this.bind(text, { at: start, value: chainEndingAt(tokens, at - 2) });
      else if (after === ':' && (isVariable || isParameter(tokens, at))) this.assign(tokens, at);
      else if (after === ':=' || (after === '=' && (isVariable || startsStatement))) {
        this.assign(tokens, at);
        if (isVariable || text !== text.toUpperCase()) this.declared.add(text);
      } else if (after === '=' && /^[A-Z]/.test(before)) this.bind(text, { at: start, value: [before] });
    }
  }

  private assign(tokens: readonly Token[], at: number): void {
    const value = chainStartingAt(tokens, at + 2);
    const isLiteral = tokens[at + 2]?.type === 'string' || codeAt(tokens, at + 2) === '[';
    // An import's own binding says more than `require` does.
    if (value[0] === 'require' || value[0] === 'import' || (value.length === 0 && !isLiteral)) return;
    this.bind(codeAt(tokens, at), { at: tokens[at]?.start ?? 0, value });
  }
}

function isParameter(tokens: readonly Token[], at: number): boolean {
  return /^[(,]$/.test(codeAt(tokens, at - 1)) && codeAt(tokens, openingBefore(tokens, at)) === '(';
}

function hasBody(tokens: readonly Token[], name: number): boolean {
  const line = tokens[name]?.line;
  for (let at = name + 1, last = line; at < name + 200 && tokens[at]?.line === last; at++) {
    const code = codeAt(tokens, at);
    if (code === '{' || code === '=') return true;
    if (code === ':' && /^(def|class)$/.test(codeAt(tokens, name - 1))) return codeAt(tokens, at + 1) !== '...';
    if (code !== '(') continue;
    at = closingAfter(tokens, at);
    if (at === -1) break;
    last = tokens[at]?.line;
  }
  return false;
}
