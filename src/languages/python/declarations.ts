import type { Node } from 'web-tree-sitter';
import { pathOf } from '../outline.js';
import type { Declaration, Parameter, Visibility } from '../outline.js';
import { childOf, childrenOf, field, unquote } from '../source.js';
import type { Source } from '../source.js';

const TRANSPARENT = /^(block|expression_statement|(if|try|with)_statement|(elif|else|except|finally)_clause)$/;
const PROPERTY = /^@[\w.]*(property|\.setter|\.getter|\.deleter)\b/;

/** The statements of a module or class, with those under `if` and `try`, but not those of a script's main block. */
export function statementsOf(block: Node | undefined): Node[] {
  return childrenOf(block).flatMap((node) => {
    if (node.type === 'if_statement' && field(node, 'condition')?.text.startsWith('__name__')) return [];
    return TRANSPARENT.test(node.type) ? statementsOf(node) : node;
  });
}

export function readDeclarations(source: Source, statements: readonly Node[]): Declaration[] {
  const strings = source.root.descendantsOfType('string');
  source.blank(strings.filter(({ parent }) => parent?.type === 'expression_statement'));
  const reader = new Reader(source);
  reader.block(statements);
  return [...reader.found.values()];
}

class Reader {
  readonly found = new Map<string, Declaration>();

  constructor(private readonly source: Source) {}

  block(statements: readonly Node[], holder?: Declaration): void {
    for (const [index, statement] of statements.entries()) {
      const node = field(statement, 'definition') ?? statement;
      if (node.type === 'function_definition') this.function(node, statement, holder);
      else if (node.type === 'class_definition') this.class(node, statement, holder);
      else if (node.type === 'assignment' || node.type === 'type_alias_statement') {
        this.assignment(node, docOf(statements[index + 1]), holder);
      }
    }
  }

  /** What functions and classes have in common. */
  private definition(node: Node, decorated: Node, holder: Declaration | undefined): Omit<Declaration, 'kind'> {
    const name = field(node, 'name')?.text ?? '';
    const body = field(node, 'body');
    const fullDoc = docOf(childOf(childOf(body)));
    // Indentation is syntax here, so the size of each block is part of the hash.
    const structure = node
      .descendantsOfType('block')
      .slice(1)
      .map((block) => childrenOf(block).length);
    const decorators = childrenOf(decorated, 'decorator').map((decorator) => decorator.text);
    return {
      ...this.source.extent(decorated, name, node.type === 'class_definition' ? '' : structure.join()),
      line: node.startPosition.row + 1,
      owner: holder && pathOf(holder),
      signature: this.source.header(node).replace(/ ?:$/, ''),
      typeParameters: childrenOf(field(node, 'type_parameters')).map((each) => this.source.oneLine(each)),
      access: accessOf(name),
      fullDoc,
      deprecated: deprecationOf(decorators, fullDoc, body),
      isHidden: fullDoc?.includes(':meta private:'),
    };
  }

  private function(node: Node, decorated: Node, holder: Declaration | undefined): void {
    const common = this.definition(node, decorated, holder);
    const decorators = childrenOf(decorated, 'decorator').map((decorator) => decorator.text);
    const type = this.source.oneLine(field(node, 'return_type'));
    const parameters = childrenOf(field(node, 'parameters')).flatMap((each) => this.parameter(each));
    const self =
      holder && !decorators.includes('@staticmethod') && !parameters[0]?.isRest ? parameters.shift() : undefined;
    if (decorators.some((decorator) => PROPERTY.test(decorator))) {
      const signature = type ? `${common.name}: ${type}` : common.name;
      if (!this.found.has(pathOf(common)))
        this.found.set(pathOf(common), { ...common, kind: 'field', signature, type });
    } else {
      // The last definition counts, which is the implementation after any `@overload`.
      this.found.set(pathOf(common), { ...common, kind: holder ? 'method' : 'function', parameters, type });
    }
    if (holder && self) this.attributes(node, self.name, holder);
  }

  private parameter(node: Node): Parameter[] {
    if (node.type.endsWith('_separator')) return [];
    const written = (field(node, 'name') ?? (node.type === 'typed_parameter' ? childOf(node) : undefined) ?? node).text;
    const isRest = written.startsWith('*');
    const type = this.source.oneLine(field(node, 'type'));
    return [{ name: written.replace(/^\*+/, ''), type, isOptional: isRest || !!field(node, 'value'), isRest }];
  }

  private attributes(method: Node, self: string, holder: Declaration): void {
    holder.isOpen ||= /def __getattr(ibute)?__|setattr\((self|cls)\b|self\.__dict__/.test(method.text);
    for (const assignment of method.descendantsOfType('assignment')) {
      for (const target of targetsOf(assignment)) {
        if (target.type !== 'attribute' || field(target, 'object')?.text !== self) continue;
        const doc = docOf(childOf(assignment.parent?.nextNamedSibling));
        this.variable(assignment, field(target, 'attribute')?.text ?? '', doc, holder);
      }
    }
  }

  private class(node: Node, decorated: Node, holder: Declaration | undefined): void {
    const written = childrenOf(field(node, 'superclasses'));
    const bases = written
      .filter(({ type }) => type !== 'keyword_argument')
      .map(({ text }) => text.replace(/\[[^]*/, ''));
    const declaration: Declaration = {
      ...this.definition(node, decorated, holder),
      kind: 'type',
      keyword: bases.some((base) => /(Enum|Flag)$/.test(base)) ? 'enum' : 'class',
      bases,
      isOpen: written.some(({ text }) => /^metaclass ?= ?(?!(abc\.)?ABCMeta)/.test(text)),
    };
    this.found.set(pathOf(declaration), declaration);
    this.block(statementsOf(field(node, 'body')), declaration);
  }

  private assignment(node: Node, doc: string | undefined, holder: Declaration | undefined): void {
    for (const target of targetsOf(node)) {
      const name = /^(identifier|type)$/.test(target.type) ? target.text.replace(/\[[^]*/, '') : undefined;
      if (name === '__slots__' && holder) {
        for (const slot of node.descendantsOfType('string_content')) this.variable(slot, slot.text, undefined, holder);
      } else if (name !== undefined && name !== '__all__') this.variable(node, name, doc, holder);
    }
    const chained = field(node, 'right');
    if (chained?.type === 'assignment') this.assignment(chained, doc, holder);
  }

  private variable(node: Node, name: string, fullDoc: string | undefined, holder: Declaration | undefined): void {
    const owner = holder && pathOf(holder);
    if (this.found.has(pathOf({ owner, name }))) return;
    const type = this.source.oneLine(field(node, 'type'));
    const isAlias = node.type === 'type_alias_statement' || type?.endsWith('TypeAlias');
    const isMachinery = /^(\w+\.)?(TypeVar|ParamSpec|getLogger)$/.test(
      field(field(node, 'right'), 'function')?.text ?? '',
    );
    this.found.set(pathOf({ owner, name }), {
      ...this.source.extent(node, name),
      owner,
      kind: holder ? (holder.keyword === 'enum' ? 'variant' : 'field') : isAlias ? 'type' : 'constant',
      signature: type ? `${name}: ${type}` : name,
      type,
      access: isMachinery || name.startsWith('_') ? 'private' : 'public',
      isOpen: true,
      fullDoc,
    });
  }
}

function targetsOf(assignment: Node): Node[] {
  const left = field(assignment, 'left');
  return left && !/pattern/.test(left.type) ? [left] : childrenOf(left);
}

function accessOf(name: string): Visibility {
  return !name.startsWith('_') || name === '__init__' || name === '__call__' ? 'public' : 'private';
}

export function docOf(node: Node | undefined): string | undefined {
  if (node?.type !== 'string') return undefined;
  const [first = '', ...rest] = unquote(node.text).split('\n');
  const indent = Math.min(...rest.filter((line) => line.trim()).map((line) => line.length - line.trimStart().length));
  return [first, ...rest.map((line) => line.slice(indent))].join('\n').trim() || undefined;
}

/** From a decorator, the docstring, or a warning that every call gives. */
function deprecationOf(decorators: string[], doc: string | undefined, body: Node | undefined): string | undefined {
  const warning = childrenOf(body, 'expression_statement')
    .map(({ text }) => text)
    .find((text) => /^(warnings\.)?warn\(/.test(text) && /Deprecat\w*Warning|Deprecated/.test(text));
  const call = decorators.find((decorator) => /^@(\w+\.)*deprecated\b/.test(decorator)) ?? warning;
  if (call !== undefined) return /(["'])(.+?)\1/.exec(call)?.[2] ?? '';
  return /^(?:\.\. deprecated::|Deprecated[:.])(.*)/m.exec(doc ?? '')?.[1]?.trim();
}
