// A file's modules, and the names that they bring in and pass on.
import type { Node } from 'web-tree-sitter';
import { emptyScope, WHOLE_MODULE } from '../outline.js';
import type { Scope } from '../outline.js';
import { childrenOf, field, lineOf } from '../source.js';
import type { Attributed, Source } from '../source.js';
import { expandUseTree } from '../use-tree.js';
import { accessOf, declarationsOf, itemsOf, notesOf } from './declarations.js';

export function readModules(source: Source): Scope[] {
  const top: Scope = { ...emptyScope(), about: { fullDoc: source.docAtTop(/^\/[/*]!/), line: 1 } };
  const attributes = childrenOf(source.root, 'inner_attribute_item').map(({ text }) => text);
  if (attributes.includes('#![cfg(test)]')) return [top];
  const scopes = [top];
  const read = (block: Node | undefined, scope: Scope): void => {
    for (const item of itemsOf(block)) {
      const { node } = item;
      if (node.type === 'foreign_mod_item') read(field(node, 'body'), scope);
      else if (node.type === 'use_declaration' || node.type === 'extern_crate_declaration')
        readUse(source, item, scope);
      else if (node.type === 'macro_invocation' || node.type === 'expression_statement')
        readMacroCall(source, node, scope);
      else if (node.type !== 'mod_item') scope.declarations.push(...declarationsOf(source, item));
      else {
        const inner = readMod(source, item, scope);
        if (inner) scopes.push(inner);
        if (inner) read(field(node, 'body'), inner);
      }
    }
  };
  read(source.root, top);
  if (attributes.includes('#![doc(hidden)]')) for (const each of top.declarations) each.isHidden = true;
  return scopes;
}

/** Returns the scope of a module that is written in place. */
function readMod(source: Source, item: Attributed, scope: Scope): Scope | undefined {
  const { node, attributes } = item;
  const name = field(node, 'name')?.text.replace('r#', '') ?? '';
  const { fullDoc, ...notes } = notesOf(source, item);
  const from = /#\[path ?= ?"([^"]+\.rs)"/.exec(attributes)?.[1] ?? `self::${name}`;
  const line = lineOf(node);
  scope.bindings.push({ name, original: WHOLE_MODULE, from, isExported: accessOf(node) === 'public', ...notes, line });
  if (!field(node, 'body')) return undefined;
  return { ...emptyScope(scope.path ? `${scope.path}::${name}` : name), about: { fullDoc, line } };
}

function readUse(source: Source, item: Attributed, scope: Scope): void {
  const { node } = item;
  const isExported = accessOf(node) === 'public';
  const { deprecated, isHidden } = notesOf(source, item);
  const tree = source.code.slice((field(node, 'argument') ?? field(node, 'name'))?.startIndex, node.endIndex);
  for (const { path: written, alias } of expandUseTree(tree)) {
    const path = written.at(-1) === 'self' ? written.slice(0, -1) : written;
    const [last = '', from] = [path.at(-1), path.slice(0, -1).join('::')];
    const origin = from === '' ? { from: last, original: WHOLE_MODULE } : { from, original: last };
    if (last === '*') scope.stars.push(...(isExported ? [from] : []));
    else if (alias !== '_')
      scope.bindings.push({ name: alias ?? last, ...origin, isExported, deprecated, isHidden, line: lineOf(node) });
  }
}

/** A macro may declare any name that it is given. */
function readMacroCall(source: Source, node: Node, scope: Scope): void {
  scope.isOpen = true;
  (scope.macroWords ??= []).push(...(source.code.slice(node.startIndex, node.endIndex).match(/\w+/g) ?? []));
}
