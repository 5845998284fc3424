import type { Node } from 'web-tree-sitter';
import { pathOf } from '../outline.js';
import type { Declaration, ItemKind, Parameter, Visibility } from '../outline.js';
import { attributed, childOf, childrenOf, field } from '../source.js';
import type { Attributed, Source } from '../source.js';

const DOC = /^\/(\/\/|\*\*)/;
const TEST_ONLY = /#\[(\w+::)?(test|bench)\b|#\[cfg\((all\()?(doc)?test\b/;

const KINDS: Readonly<Record<string, { kind: ItemKind; asMember?: ItemKind; keyword?: string }>> = {
  function_item: { kind: 'function', asMember: 'method' },
  function_signature_item: { kind: 'function', asMember: 'method' },
  struct_item: { kind: 'type', keyword: 'struct' },
  union_item: { kind: 'type', keyword: 'union' },
  enum_item: { kind: 'type', keyword: 'enum' },
  trait_item: { kind: 'type', keyword: 'trait' },
  type_item: { kind: 'type', keyword: 'type' },
  associated_type: { kind: 'type', keyword: 'type' },
  const_item: { kind: 'constant' },
  static_item: { kind: 'constant' },
  macro_definition: { kind: 'macro' },
  field_declaration: { kind: 'field' },
  enum_variant: { kind: 'variant' },
};

export function itemsOf(block: Node | undefined): Attributed[] {
  return attributed(childrenOf(block), 'attribute_item').filter(({ attributes }) => !TEST_ONLY.test(attributes));
}

export function accessOf(node: Node): Visibility {
  const written = childOf(node, 'visibility_modifier')?.text;
  return written === undefined ? 'private' : written === 'pub' ? 'public' : 'internal';
}

export function notesOf(
  source: Source,
  { node, first, attributes }: Attributed,
): Pick<Declaration, 'fullDoc' | 'deprecated' | 'isHidden'> {
  const deprecation = /#\[deprecated\b(?:(?: ?=|[^\]]*?\bnote ?=)\s*"([^"]*))?/.exec(attributes);
  return {
    fullDoc: source.docAbove(first, DOC) ?? source.docAbove(node, DOC),
    deprecated: deprecation ? (deprecation[1]?.replace(/\\?\s+/g, ' ') ?? '') : undefined,
    isHidden: attributes.includes('#[doc(hidden)]'),
  };
}

/** An item and its members. `inherited` is the access of members that cannot state their own. */
export function declarationsOf(
  source: Source,
  item: Attributed,
  owner?: string,
  inherited?: Visibility,
): Declaration[] {
  const { node, attributes } = item;
  if (node.type === 'impl_item') return implementationOf(source, item);
  const shape = KINDS[node.type];
  if (!shape) return [];
  const body = field(node, 'body');
  const hasBlock = body?.type !== 'ordered_field_declaration_list';
  const isProcedural = attributes.includes('#[proc_macro');
  const name = /proc_macro_derive\(\s*(\w+)/.exec(attributes)?.[1] ?? field(node, 'name')?.text.replace('r#', '') ?? '';
  const isAtRoot = attributes.includes('#[macro_export');
  const header = hasBlock
    ? source.header(node, body ?? field(node, 'value')).replace(/ ?=$/, '')
    : source.oneLine(node);
  const declaration: Declaration = {
    ...source.extent(node, name),
    ...notesOf(source, item),
    owner,
    kind: isProcedural ? 'macro' : ((owner === undefined ? undefined : shape.asMember) ?? shape.kind),
    keyword: shape.keyword,
    signature: shape.kind === 'macro' ? `macro_rules! ${name}` : header,
    parameters: shape.asMember && !isProcedural ? parametersOf(source, node) : undefined,
    type: source.oneLine(field(node, 'return_type') ?? field(node, 'type') ?? (hasBlock ? undefined : body)),
    typeParameters: childrenOf(field(node, 'type_parameters')).map((each) => source.oneLine(each)),
    bases: (node.type === 'type_item' ? [field(node, 'type')] : childrenOf(field(node, 'bounds'))).flatMap(
      (base) => typeNameOf(base) ?? [],
    ),
    access: isAtRoot ? 'public' : (inherited ?? accessOf(node)),
    modifiers: childOf(node, 'function_modifiers')?.text,
    isAtRoot,
    // Derives, blanket implementations and `Deref` give any type more methods.
    isOpen: true,
  };
  if (shape.asMember || !hasBlock) return [declaration];
  const ofMembers = /^(struct|union)_item$/.test(node.type) ? undefined : 'public';
  return [
    declaration,
    ...itemsOf(body).flatMap((member) => declarationsOf(source, member, pathOf(declaration), ofMembers)),
  ];
}

/** What a type has from a trait is documented with the trait, so it is listed as internal. */
function implementationOf(source: Source, item: Attributed): Declaration[] {
  const owner = typeNameOf(field(item.node, 'type'));
  if (owner === undefined) return [];
  const isOfTrait = field(item.node, 'trait') !== undefined;
  const { isHidden, deprecated } = notesOf(source, item);
  return itemsOf(field(item.node, 'body'))
    .flatMap((member) => declarationsOf(source, member, owner, isOfTrait ? 'internal' : undefined))
    .map((member) => ({
      ...member,
      keyword: isOfTrait ? 'impl' : member.keyword,
      isHidden: member.isHidden || isHidden,
      deprecated: member.deprecated ?? deprecated,
    }));
}

function typeNameOf(type: Node | undefined): string | undefined {
  if (!type || type.type === 'type_identifier') return type?.text;
  return typeNameOf(field(type, 'name') ?? field(type, 'type') ?? field(type, 'trait'));
}

function parametersOf(source: Source, node: Node): Parameter[] {
  return childrenOf(field(node, 'parameters'), 'parameter')
    .map((each) => ({
      name: source.oneLine(field(each, 'pattern')) ?? '',
      type: source.oneLine(field(each, 'type')),
      isOptional: false,
      isRest: false,
    }))
    .filter(({ name }) => name !== 'self');
}
