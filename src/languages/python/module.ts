// A module's imports and `__all__`, which decide what it exports.
import type { Node } from 'web-tree-sitter';
import { emptyScope, WHOLE_MODULE } from '../outline.js';
import type { Scope } from '../outline.js';
import { childOf, childrenOf, field, lineOf, unquote } from '../source.js';
import type { Source } from '../source.js';
import { docOf, readDeclarations, statementsOf } from './declarations.js';

export function readModule(source: Source): Scope {
  const scope = emptyScope();
  const statements = statementsOf(source.root);
  scope.about = { fullDoc: docOf(statements[0]), line: 1 };
  scope.declarations = readDeclarations(source, statements);
  for (const statement of statements) readImport(statement, scope);
  turnAliasesIntoBindings(scope, statements);

  const listed = listedNames(statements);
  for (const declaration of scope.declarations) {
    if (declaration.owner !== undefined || !listed) continue;
    if (listed.has(declaration.name)) declaration.access = 'public';
    else if (declaration.access === 'public') declaration.access = 'internal';
  }
  for (const binding of scope.bindings) binding.isExported = listed?.has(binding.name) ?? binding.isExported;
  // A name that is listed but not bound comes from a star import or from `__getattr__`.
  const bound = new Set(
    [...scope.bindings, ...scope.declarations.filter(({ owner }) => !owner)].map(({ name }) => name),
  );
  for (const name of listed ?? []) {
    if (!bound.has(name) && scope.stars.length === 0) {
      scope.bindings.push({ name, original: name, from: '.', isExported: true, line: 1 });
    }
  }
  scope.isOpen = bound.has('__getattr__') || /\b(globals|locals|vars)\(\)|sys\.modules\[/.test(source.code);
  return scope;
}

function readImport(node: Node, scope: Scope): void {
  if (node.type !== 'import_statement' && node.type !== 'import_from_statement') return;
  const from = field(node, 'module_name')?.text;
  if (from !== undefined && childOf(node, 'wildcard_import')) scope.stars.push(from);
  for (const imported of node.childrenForFieldName('name')) {
    const original = (field(imported, 'name') ?? imported).text;
    const name = field(imported, 'alias')?.text ?? original.replace(/\..*/, '');
    const origin = from === undefined ? { from: original, original: WHOLE_MODULE } : { from, original };
    scope.bindings.push({
      name,
      ...origin,
      isExported: from !== undefined && !name.startsWith('_'),
      line: lineOf(imported),
    });
  }
}

/** `Old = New` keeps a name working. */
function turnAliasesIntoBindings(scope: Scope, statements: readonly Node[]): void {
  for (const statement of statements) {
    const [left, right] = [field(statement, 'left'), field(statement, 'right')];
    if (statement.type !== 'assignment' || left?.type !== 'identifier' || right?.type !== 'identifier') continue;
    const [name, original] = [left.text, right.text];
    const isDeclared = scope.declarations.some(
      (each) => each.name === original && !each.owner && each.kind !== 'constant',
    );
    if (!isDeclared || name === original) continue;
    scope.declarations = scope.declarations.filter((each) => each.name !== name || each.line !== lineOf(statement));
    scope.bindings.push({ name, original, isExported: !name.startsWith('_'), line: lineOf(statement) });
  }
}

/** Undefined without an `__all__`, or with one that is computed. */
function listedNames(statements: readonly Node[]): Set<string> | undefined {
  const values = statements.flatMap((node) => {
    if (field(node, 'left')?.text === '__all__') return field(node, 'right') ?? [];
    const isAddition = node.type === 'call' && /^__all__\.(append|extend)$/.test(field(node, 'function')?.text ?? '');
    return isAddition ? childrenOf(field(node, 'arguments')) : [];
  });
  const names = values.flatMap((value) =>
    /^(list|tuple|expression_list)$/.test(value.type) ? childrenOf(value) : value,
  );
  if (values.length === 0 || names.some((name) => name.type !== 'string')) return undefined;
  return new Set(names.map((name) => unquote(name.text)));
}
