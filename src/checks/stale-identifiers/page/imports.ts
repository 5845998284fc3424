// The imports of a snippet, known by their shape, since many fences name no language.
import { codeAt } from '../../../api/tokens.js';
import type { Token } from '../../../api/tokens.js';
import type { LanguageName } from '../../../api/types.js';
import { languageOfPassage } from './passages.js';
import type { Passage } from './passages.js';

export interface Import {
  language: LanguageName;
  /** From the outside in: `a`, `b`, `c` for `from a.b import c`, or a quoted specifier and a name. */
  path: Token[];
  /** The name that it has in the snippet. */
  local?: string;
  passage: Passage;
}

type Found = Omit<Import, 'passage'>;

/** The most tokens that one statement is read for. */
const LONGEST = 400;

export function importsIn(passage: Passage, tokens: readonly Token[]): Import[] {
  const language = languageOfPassage(passage);
  if (passage.form === 'directive') {
    return [{ language: 'python', path: tokens.filter(({ type }) => type === 'name'), passage }];
  }
  return tokens.flatMap((token, at) => {
    if (token.type !== 'name' || !/^(import|from|use|require)$/.test(token.text) || codeAt(tokens, at - 1) === '.')
      return [];
    return statementAt(tokens, at, language).map((found) => ({ ...found, passage }));
  });
}

function statementAt(tokens: readonly Token[], at: number, language: LanguageName | undefined): Found[] {
  const rest = tokens.slice(at + 1, at + LONGEST);
  const previous = tokens[at - 1];
  const startsLine = previous?.line !== tokens[at]?.line || previous?.type === 'sign';
  switch (codeAt(tokens, at)) {
    case 'use':
      return codeAt(rest, 1) === '::' ? useTree(rest, language === 'move' ? 'move' : 'rust') : [];
    case 'from':
      return startsLine ? pythonFrom(rest) : [];
    case 'require':
      return required(tokens, at);
    default:
      if (codeAt(rest, 0) === '(' && language !== 'go') return required(tokens, at);
      if (!startsLine) return [];
      if (language === 'go') return goImports(rest);
      return (
        (language === 'python' || language === 'java' ? undefined : moduleImport(rest)) ?? dottedImport(rest, language)
      );
  }
}

function languageOfSpecifier({ text }: Token): LanguageName {
  return text.endsWith('.sol') ? 'solidity' : 'typescript';
}

/** `import a, { b as c } from 'x'`. Undefined for another kind of import. */
function moduleImport(rest: readonly Token[]): Found[] | undefined {
  const end = rest.findIndex(({ type, text }) => type === 'string' || text === 'import' || text === ';');
  const specifier = rest[end];
  if (specifier?.type !== 'string' || (end > 0 && codeAt(rest, end - 1) !== 'from')) return undefined;
  return bindings(rest.slice(0, Math.max(0, end - 1)), specifier);
}

/** `const { a, b: c } = require('x')` and `const a = await import('x')`. */
function required(tokens: readonly Token[], at: number): Found[] {
  const specifier = tokens[at + 2];
  if (specifier?.type !== 'string' || codeAt(tokens, at + 1) !== '(' || codeAt(tokens, at + 3) !== ')') return [];
  const equals = at - (codeAt(tokens, at - 1) === 'await' ? 2 : 1);
  const isTakenFurther = /^[.(]$/.test(codeAt(tokens, at + 4));
  if (codeAt(tokens, equals) !== '=') return bindings([], specifier);
  if (codeAt(tokens, equals - 1) !== '}') return bindings(tokens.slice(equals - 1, equals), specifier);
  const before = tokens.slice(Math.max(0, equals - LONGEST), equals);
  const start = before.findLastIndex(({ text }) => text === '{');
  const isFlat = /^(const|let|var)$/.test(codeAt(before, start - 1));
  return bindings(isFlat && !isTakenFurther ? before.slice(start) : [], specifier);
}

function bindings(clause: readonly Token[], specifier: Token): Found[] {
  const language = languageOfSpecifier(specifier);
  const found: Found[] = [{ language, path: [specifier] }];
  let isInBraces = false;
  for (const [at, token] of clause.entries()) {
    if (token.type === 'sign' && /^[{}]$/.test(token.text)) isInBraces = token.text === '{';
    if (token.type !== 'name' || /^(type|typeof|as)$/.test(token.text)) continue;
    if (!isInBraces) found.push({ language, path: [specifier], local: token.text });
    else if (/^([{,]|type)$/.test(codeAt(clause, at - 1))) {
      const local = /^(as|:)$/.test(codeAt(clause, at + 1)) ? codeAt(clause, at + 2) : token.text;
      found.push({ language, path: token.text === 'default' ? [specifier] : [specifier, token], local });
    }
  }
  return found;
}

/** The names of `a.b.c` at the start of the tokens. */
function dottedName(tokens: readonly Token[]): Token[] {
  const path: Token[] = [];
  for (let at = 0; tokens[at]?.type === 'name'; at += 2) {
    path.push(...tokens.slice(at, at + 1));
    if (codeAt(tokens, at + 1) !== '.') break;
  }
  return path;
}

function dottedImport(tokens: readonly Token[], language: LanguageName | undefined): Found[] {
  const rest = codeAt(tokens, 0) === 'static' ? tokens.slice(1) : tokens;
  const path = dottedName(rest);
  const next = codeAt(rest, path.length * 2 - 1);
  if (language === 'java' || next === ';') return [{ language: 'java', path, local: path.at(-1)?.text }];
  if (path.length === 0 || (language ?? 'python') !== 'python') return [];
  if (next === 'as') return [{ language: 'python', path, local: codeAt(rest, path.length * 2) }];
  return [
    { language: 'python', path },
    { language: 'python', path: path.slice(0, 1), local: path[0]?.text },
  ];
}

function pythonFrom(rest: readonly Token[]): Found[] {
  const module = dottedName(rest);
  if (module.length === 0 || codeAt(rest, module.length * 2 - 1) !== 'import') return [];
  const clause = rest.slice(module.length * 2 - 1);
  const isBracketed = codeAt(clause, 1) === '(';
  const end = clause.findIndex(({ text, line }) =>
    isBracketed ? text === ')' : line !== clause[0]?.line || text === ';',
  );
  const names = clause.slice(0, end === -1 ? undefined : end).flatMap((token, at): Found[] => {
    if (token.type !== 'name' || !/^(import|[(,]|\.\.\.)$/.test(codeAt(clause, at - 1))) return [];
    const local = codeAt(clause, at + 1) === 'as' ? codeAt(clause, at + 2) : token.text;
    return [{ language: 'python', path: [...module, token], local }];
  });
  return names.length > 0 ? names : [{ language: 'python', path: module }];
}

/** `use a::{b, c::{self, d as e}};` */
function useTree(rest: readonly Token[], language: LanguageName): Found[] {
  const found: Found[] = [];
  const prefixes: Token[][] = [];
  let path: Token[] = [];
  let alias: string | undefined;
  const finish = (): void => {
    if (path.length > 0) found.push({ language, path, local: alias ?? path.at(-1)?.text });
    [path, alias] = [prefixes.at(-1) ?? [], undefined];
  };
  for (const [at, token] of rest.entries()) {
    const { type, text } = token;
    if (codeAt(rest, at - 1) === 'as') alias = text;
    else if (type === 'name' && !/^(as|self|Self)$/.test(text)) {
      if (at > 0 && !/^(::|[{,#])$/.test(codeAt(rest, at - 1))) break;
      path = [...path, token];
    } else if (text === '{') prefixes.push(path);
    else if (text === ',') finish();
    else if (text === '}') {
      finish();
      prefixes.pop();
    } else if (type !== 'name' && !/^(::|[*#])$/.test(text)) break;
  }
  finish();
  return found;
}

function goImports(rest: readonly Token[]): Found[] {
  const end = codeAt(rest, 0) === '(' ? rest.findIndex(({ text }) => text === ')') : 1;
  return rest.slice(0, end + 1).flatMap((token, at): Found[] => {
    if (token.type !== 'string') return [];
    const alias = rest[at - 1]?.type === 'name' ? codeAt(rest, at - 1) : undefined;
    const local =
      alias ??
      token.text
        .replace(/[./]v\d+$/, '')
        .split('/')
        .at(-1);
    return [{ language: 'go', path: [token], local }];
  });
}
