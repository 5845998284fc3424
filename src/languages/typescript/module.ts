// A file's statements: what it imports, declares and exports, as an ES module or through CommonJS.
import type { Node } from 'web-tree-sitter';
import { emptyScope, pathOf, WHOLE_MODULE } from '../outline.js';
import type { Binding, Scope } from '../outline.js';
import { childOf, childrenOf, field, hasToken, lineOf, taggedDoc, unquote } from '../source.js';
import type { Source } from '../source.js';
import { Declarations } from './declarations.js';
import type { Site } from './declarations.js';
import { additionOf, calleeOf, isFunction, objectMembers, patternKeys, unwrap } from './objects.js';
import type { Member } from './objects.js';

type Origin = Pick<Binding, 'from' | 'original'>;

/** What `require` gives: the module's names, or the one value that it assigns to `module.exports`. */
const REQUIRED = 'module.exports';

export function readModule(source: Source): Scope {
  return new ModuleReader(source).read();
}

class ModuleReader {
  private readonly scope = emptyScope();
  private readonly declarations: Declarations;
  private readonly additions: Node[] = [];
  /** The name in `export = name`. A namespace called so holds the module's exports. */
  private readonly assigned: string | undefined;

  constructor(private readonly source: Source) {
    this.declarations = new Declarations(source);
    this.assigned = /\bexport ?= ?([\w$]+)/.exec(source.code)?.[1];
  }

  read(): Scope {
    this.block(this.source.root, 'private');
    for (const node of this.additions) this.addition(node);
    const { scope } = this;
    scope.declarations = this.declarations.all;
    const imports = new Map(scope.bindings.filter((each) => !each.isExported).map((each) => [each.name, each]));
    scope.bindings = scope.bindings.flatMap((binding) => {
      const { from, original } = (binding.from === undefined && imports.get(binding.original)) || binding;
      if (original !== REQUIRED) return { ...binding, from, original };
      if (binding.name === 'default' && from !== undefined) scope.stars.push(from);
      return ['default', WHOLE_MODULE].map((each) => ({ ...binding, from, original: each }));
    });
    return scope;
  }

  private block(block: Node | undefined, access: Site['access'], owner?: string): void {
    for (const anchor of childrenOf(block)) this.statement(anchor, { anchor, access, owner });
  }

  private statement(node: Node, site: Site): void {
    const inner = /^(ambient_declaration|expression_statement)$/.test(node.type) ? childOf(node) : undefined;
    if (inner) this.statement(inner, site);
    else if (node.type === 'import_statement') this.import(node);
    else if (node.type === 'export_statement') this.export(node, { ...site, access: 'public' });
    else if (/^(lexical|variable)_declaration$/.test(node.type)) {
      for (const declarator of childrenOf(node)) this.variable(declarator, site);
    } else if (node.type === 'internal_module' || node.type === 'module') this.namespace(node, site);
    else if (/^(assignment|call)_expression$/.test(node.type)) this.additions.push(node);
    else if (/^(if_statement|else_clause|try_statement|statement_block)$/.test(node.type))
      this.block(node, site.access);
    else if (/_(declaration|signature)$/.test(node.type)) this.declarations.named(node, site);
  }

  private namespace(node: Node, site: Site): void {
    const [name, body] = [field(node, 'name'), field(node, 'body')];
    if (!name) return;
    if (name.type === 'string' || name.text === this.assigned) return this.block(body, 'public');
    const own = { kind: 'type', keyword: 'namespace', signature: `namespace ${name.text}` } as const;
    const owner = pathOf(this.declarations.add(node, name.text, site, own));
    this.block(body, /\bdeclare\b/.test(this.source.header(site.anchor, body)) ? 'public' : 'private', owner);
  }

  private bind(name: string, origin: Origin, anchor: Node, isExported: boolean): void {
    const docOf = (node: Node): string | undefined => taggedDoc(this.source.docAbove(node, /^\/\*\*/)).deprecated;
    const statement = anchor.type === 'export_specifier' ? anchor.parent?.parent : undefined;
    const deprecated = isExported ? (docOf(anchor) ?? (statement ? docOf(statement) : undefined)) : undefined;
    this.scope.bindings.push({ name, ...origin, isExported, deprecated, line: lineOf(anchor) });
  }

  private import(node: Node): void {
    const clause = childOf(node, 'import_clause', 'import_require_clause');
    const from = unquote((field(node, 'source') ?? field(clause, 'source'))?.text ?? '');
    for (const part of childrenOf(clause)) {
      if (part.type === 'identifier') this.bind(part.text, { from, original: 'default' }, node, false);
      else if (part.type === 'named_imports') this.specifiers(part, from, false);
      else if (part.type === 'namespace_import') {
        this.bind(childOf(part)?.text ?? '', { from, original: WHOLE_MODULE }, node, false);
      }
    }
  }

  private specifiers(list: Node, from: string | undefined, isExported: boolean): void {
    for (const specifier of childrenOf(list)) {
      const original = unquote(field(specifier, 'name')?.text ?? '');
      this.bind(unquote(field(specifier, 'alias')?.text ?? original), { from, original }, specifier, isExported);
    }
  }

  private export(node: Node, site: Site): void {
    const written = field(node, 'source')?.text;
    const from = written === undefined ? undefined : unquote(written);
    const [declaration, first] = [field(node, 'declaration'), childrenOf(node).find(({ type }) => type !== 'ERROR')];
    if (declaration) {
      const name = hasToken(node, 'default') ? field(declaration, 'name')?.text : undefined;
      if (name !== undefined) this.bind('default', { original: name }, node, true);
      this.statement(declaration, name === undefined ? site : { ...site, access: 'private' });
    } else if (first?.type === 'export_clause') this.specifiers(first, from, true);
    else if (first?.type === 'namespace_export') {
      this.bind(childOf(first)?.text ?? 'default', { from, original: WHOLE_MODULE }, node, true);
    } else if (from !== undefined) this.scope.stars.push(from);
    else if (hasToken(node, 'default') || hasToken(node, '=')) {
      this.scope.isOpen ||= hasToken(node, '=');
      this.exportValue({ name: 'default', node, value: field(node, 'value') ?? first });
    }
  }

  private variable(declarator: Node, site: Site): void {
    const [pattern, value] = [field(declarator, 'name'), unwrap(field(declarator, 'value'))];
    const isExported = site.access === 'public' && site.owner === undefined;
    const origin = site.owner === undefined ? originOf(value) : undefined;
    if (pattern?.type === 'identifier') {
      const isAlias = origin && (origin.from !== undefined || (isExported && !field(declarator, 'type')));
      if (isAlias) this.bind(pattern.text, origin, site.anchor, isExported);
      else this.declarations.valued(declarator, pattern.text, value, site);
      if (field(declarator, 'value')?.type === 'assignment_expression') this.chain(field(declarator, 'value'));
      return;
    }
    for (const { name, node, value: local = node } of patternKeys(pattern)) {
      if (origin?.original === REQUIRED) this.bind(local.text, { ...origin, original: name }, node, isExported);
      else this.declarations.valued(node, local.text, undefined, site);
    }
    this.scope.isOpen ||= isExported && pattern?.type === 'array_pattern';
  }

  private chain(node: Node | undefined): void {
    if (node?.type === 'assignment_expression') this.additions.push(node);
  }

  private addition(node: Node): void {
    this.chain(field(node, 'right'));
    if (field(node, 'left')?.text === REQUIRED) return this.assignExports(node);
    const { target, members = [] } = additionOf(node) ?? {};
    if (target === undefined) return;
    if (target === REQUIRED || target === 'exports') return this.exportAll(members);
    const name = target.replace(/\.prototype$/, '');
    const holder = this.declarations.all.find((each) => pathOf(each) === name);
    if (!holder) return;
    if (name !== target && holder.kind === 'function') Object.assign(holder, { kind: 'type', keyword: 'class' });
    this.declarations.members(members, holder);
  }

  private assignExports(node: Node): void {
    const value = unwrap(field(node, 'right'));
    if (value?.type === 'object') return this.exportAll(objectMembers(value));
    this.scope.isOpen = true;
    this.exportValue({ name: 'default', node, value });
  }

  private exportAll(members: readonly (Member | 'unknown')[]): void {
    for (const member of members) {
      if (member === 'unknown') this.scope.isOpen = true;
      else if (member.name !== '__esModule') this.exportValue(member);
    }
  }

  private exportValue({ name, node, value: written }: Member): void {
    const value = unwrap(written);
    const origin = originOf(value);
    if (origin) return this.bind(name, origin, node, true);
    const isNamed = name === 'default' && value && (isFunction(value) || value.type === 'class');
    const ownName = isNamed ? field(value, 'name')?.text : undefined;
    if (ownName !== undefined) this.bind(name, { original: ownName }, node, true);
    this.declarations.valued(node, ownName ?? name, value, { anchor: node, access: ownName ? 'private' : 'public' });
  }
}

/** What a value is just another name for: `name`, `require('x')` or `require('x').name`. */
function originOf(value: Node | undefined): Origin | undefined {
  if (!value) return undefined;
  if (/^(shorthand_property_)?identifier$/.test(value.type)) return { original: value.text };
  const call = value.type === 'member_expression' ? field(value, 'object') : value;
  const specifier = call && calleeOf(call) === 'require' ? childOf(field(call, 'arguments'), 'string') : undefined;
  return specifier && { from: unquote(specifier.text), original: field(value, 'property')?.text ?? REQUIRED };
}
