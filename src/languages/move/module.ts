import type { Node } from 'web-tree-sitter';
import { emptyScope, WHOLE_MODULE } from '../outline.js';
import type { Binding, Declaration, Scope } from '../outline.js';
import { attributed, childOf, childrenOf, field, lineOf } from '../source.js';
import type { Attributed, Source } from '../source.js';
import { expandUseTree } from '../use-tree.js';
import { traceEffects } from './effects.js';

const TEST_ONLY = /\b(test|test_only|random_test|verify_only)\b|mode\(test/;
const DOC = /^\/(\/\/|\*\*)/;

export function readModules(source: Source): Scope[] {
  return live(source.root)
    .filter(({ node }) => node.type === 'module_definition')
    .map((module) => readModule(source, module));
}

function live(block: Node | undefined): Attributed[] {
  const nodes = childrenOf(block).filter(({ type }) => type !== 'newline');
  return attributed(nodes, 'annotation').filter(({ attributes }) => !TEST_ONLY.test(attributes.replace(/".*"/g, '')));
}

function readModule(source: Source, module: Attributed): Scope {
  const scope = emptyScope(field(module.node, 'module_identity')?.text.replace(/\s/g, ''));
  const body = field(module.node, 'module_body');
  const bodies = new Map<Declaration, string>();
  for (const member of live(body)) {
    const { node } = member;
    if (node.type === 'use_declaration') readUse(source, node, scope);
    else if (node.type === 'constant') scope.declarations.push(constantOf(source, member));
    else if (/^(struct|enum)_definition$/.test(node.type)) scope.declarations.push(...datatypeOf(source, member));
    else if (node.type.endsWith('function_definition')) {
      const declaration = functionOf(source, member);
      scope.declarations.push(declaration);
      bodies.set(declaration, source.code.slice(field(node, 'body')?.startIndex ?? node.endIndex, node.endIndex));
    }
  }
  traceEffects(scope, bodies);
  const isInternal = !scope.declarations.some(({ access, kind }) => access === 'public' && kind !== 'error');
  for (const each of scope.declarations) if (isInternal && each.access === 'public') each.access = 'internal';
  return { ...scope, about: { ...notesOf(source, module), line: lineOf(module.node), isHidden: isInternal } };
}

function notesOf(source: Source, { node, first, attributes }: Attributed): Pick<Declaration, 'fullDoc' | 'deprecated'> {
  const note = /\bdeprecated\b(?:\(\s*note\s*=\s*b"([^"]*))?/.exec(attributes);
  return {
    fullDoc: source.docAbove(first, DOC) ?? source.docAbove(node, DOC),
    deprecated: note ? (note[1] ?? '') : undefined,
  };
}

function commonOf(source: Source, member: Attributed): Omit<Declaration, 'kind' | 'access'> {
  const { node } = member;
  return {
    ...source.extent(node, field(node, 'name')?.text ?? ''),
    ...notesOf(source, member),
    signature: source.header(node),
    typeParameters: childrenOf(field(node, 'type_parameters'), 'type_parameter').map((each) => source.oneLine(each)),
  };
}

function functionOf(source: Source, member: Attributed): Declaration {
  const { node } = member;
  const modifiers = childrenOf(node, 'modifier').map(({ text }) => text.replace(/\s/g, ''));
  const isPublic = modifiers.includes('public') || modifiers.includes('entry');
  return {
    ...commonOf(source, member),
    kind: node.type.startsWith('macro') ? 'macro' : 'function',
    access: isPublic ? 'public' : modifiers.some((word) => word.startsWith('public')) ? 'internal' : 'private',
    modifiers: modifiers.join(' '),
    type: source.oneLine(field(node, 'return_type'))?.replace(/^: ?/, ''),
    parameters: childrenOf(field(node, 'parameters'), 'function_parameter', 'mut_function_parameter').map((written) => {
      const parameter = childOf(written, 'function_parameter') ?? written;
      const name = /^\$?\w*/.exec(parameter.text)?.[0] ?? '';
      return { name, type: source.oneLine(field(parameter, 'type')), isOptional: false, isRest: false };
    }),
  };
}

/** No other module can name a constant, but callers do see the one that a function aborts with. */
function constantOf(source: Source, member: Attributed): Declaration {
  const { node, attributes } = member;
  const common = commonOf(source, member);
  const isError = /\berror\b/.test(attributes) || /^E(_|[A-Z]+[a-z])/.test(common.name);
  const type = source.oneLine(field(node, 'type'));
  const signature = `const ${common.name}: ${type}`;
  return { ...common, signature, type, kind: isError ? 'error' : 'constant', access: isError ? 'public' : 'private' };
}

function datatypeOf(source: Source, member: Attributed): Declaration[] {
  const { node } = member;
  const common = commonOf(source, member);
  const body = field(node, 'struct_fields') ?? field(node, 'enum_variants');
  const abilities = childrenOf(childOf(node, 'ability_decls', 'postfix_ability_decls'), 'ability').map(
    ({ text }) => text,
  );
  const keyword = node.type === 'enum_definition' ? 'enum' : 'struct';
  const lead = source.header(node, field(node, 'ability_declarations') ?? body);
  const isPositional = childOf(body, 'positional_fields') !== undefined;
  const signature =
    lead + (isPositional ? source.oneLine(body) : '') + (abilities.length > 0 ? ` has ${abilities.join(', ')}` : '');
  const members = (body?.descendantsOfType(keyword === 'enum' ? 'variant' : 'field_annotation') ?? []).map(
    (each): Declaration => ({
      ...source.extent(each, (field(each, 'variant_name') ?? field(each, 'field'))?.text ?? ''),
      owner: common.name,
      kind: keyword === 'enum' ? 'variant' : 'field',
      signature: source.oneLine(each),
      type: source.oneLine(field(each, 'type') ?? field(each, 'fields')),
      access: keyword === 'enum' ? 'public' : 'private',
      fullDoc: source.docAbove(each, DOC),
    }),
  );
  // A struct's fields are private, yet they are its layout on chain.
  const type = keyword === 'struct' ? source.oneLine(body) : undefined;
  return [{ ...common, kind: 'type', keyword, signature, abilities, type, access: 'public', isOpen: true }, ...members];
}

function readUse(source: Source, node: Node, scope: Scope): void {
  const text = source.oneLine(node);
  const [, owner, name] = /^public use fun .* as (\w+)\.(\w+)$/.exec(text) ?? [];
  if (name !== undefined) {
    const fullDoc = source.docAbove(node, DOC);
    scope.declarations.push({
      ...source.extent(node, name),
      owner,
      kind: 'method',
      keyword: 'alias',
      signature: text,
      access: 'public',
      fullDoc,
    });
  } else if (!text.includes('use fun ')) scope.bindings.push(...importsOf(text.replace(/^use /, ''), lineOf(node)));
}

function importsOf(tree: string, line: number): Binding[] {
  return expandUseTree(tree).map(({ path, alias }) => {
    const [address, module = '', member = 'Self'] = path;
    const original = member === 'Self' ? WHOLE_MODULE : member;
    return {
      name: alias ?? (member === 'Self' ? module : member),
      original,
      from: `${address}::${module}`,
      isExported: false,
      line,
    };
  });
}
