// Functions, classes, types and variables, with their members.
import type { Node } from 'web-tree-sitter';
import { pathOf } from '../outline.js';
import type { Declaration, Visibility } from '../outline.js';
import { childOf, childrenOf, field, hasToken, taggedDoc } from '../source.js';
import type { Source } from '../source.js';
import { assignedMembers, isFunction, keyOf, objectMembers, optionKeys, returnedMembers, unwrap } from './objects.js';
import type { Member } from './objects.js';
import { callableOf, parameterNodes, typeOf, typeParametersOf } from './signatures.js';

/** Types that have the members of their first argument, or some of them. */
const WRAPPERS = /^(Partial|Required|Readonly|Omit|Pick|NonNullable|Prettify|Simplify)$/;
const METHODS = ['method_definition', 'method_signature', 'abstract_method_signature'];
const FIELDS = ['public_field_definition', 'field_definition', 'property_signature'];
const DEEPEST_KEY = 4;

/** Where a declaration stands. `anchor` is the node that its doc comment is above. */
export interface Site {
  anchor: Node;
  access: Visibility;
  owner?: string;
}

export class Declarations {
  readonly all: Declaration[] = [];
  private readonly paths = new Set<string>();

  constructor(readonly source: Source) {}

  /** Adds a declaration of any kind that has a name of its own. */
  named(node: Node, site: Site, name = field(node, 'name')?.text ?? 'default'): void {
    const { source } = this;
    if (isFunction(node)) this.callable(node, name, site);
    else if (node.type.includes('class')) this.class(node, name, site);
    else if (node.type === 'interface_declaration') {
      const type = this.type(node, name, site, 'interface', source.header(node));
      for (const base of childrenOf(childOf(node, 'extends_type_clause'))) this.shape(base, type);
      this.shape(field(node, 'body'), type);
    } else if (node.type === 'type_alias_declaration') {
      const type = this.type(node, name, site, 'type', source.oneLine(node));
      this.shape(field(node, 'value'), type);
      if (this.all.at(-1) !== type) type.signature = source.header(node, field(node, 'value')).replace(/ ?=$/, '');
      else type.type = source.oneLine(field(node, 'value'));
    } else if (node.type === 'enum_declaration') {
      const owner = pathOf(this.type(node, name, site, 'enum', source.header(node)));
      for (const variant of childrenOf(field(node, 'body'))) {
        const key = keyOf(field(variant, 'name') ?? variant) ?? variant.text;
        this.add(variant, key, { anchor: variant, access: 'public', owner }, { kind: 'variant', signature: key });
      }
    }
  }

  /** Adds a variable, a property or an assignment, by what its value is. */
  valued(node: Node, name: string, written: Node | undefined, site: Site, keyword?: string): void {
    const value = unwrap(written);
    if (value && (isFunction(value) || value.type === 'class')) return this.named(value, site, name);
    const annotation = field(node, 'type');
    const type = typeOf(this.source, annotation);
    const isOptional = annotation !== undefined && hasToken(node, '?');
    const shown = type?.startsWith('{') ? 'object' : type;
    const signature = `${site.owner ? '' : 'const '}${name}${isOptional ? '?' : ''}${shown ? `: ${shown}` : ''}`;
    const kind = site.owner ? 'field' : 'constant';
    const declaration = this.add(node, name, site, { kind, keyword, signature, type: shown });
    if (pathOf(declaration).split('.').length > DEEPEST_KEY) return;
    if (value?.type === 'object') this.members(objectMembers(value), declaration);
    else if (annotation) this.shape(childOf(annotation), declaration);
    else if (value?.type === 'new_expression') declaration.bases = [field(value, 'constructor')?.text ?? ''];
    else declaration.isOpen = true;
  }

  /** Adds members that code gives to an object. Those that it has already are left as they are. */
  members(members: readonly (Member | 'unknown')[], holder: Declaration, keyword?: string): void {
    const owner = pathOf(holder);
    for (const member of members) {
      if (member === 'unknown') holder.isOpen = true;
      else if (!this.paths.has(`${owner}.${member.name}`)) {
        const site: Site = { anchor: member.node, access: accessOf(member.name), owner };
        this.valued(member.node, member.name, member.value, site, keyword);
      }
    }
  }

  add(
    node: Node,
    name: string,
    site: Site,
    own: Pick<Declaration, 'kind' | 'signature'> & Partial<Declaration>,
  ): Declaration {
    const doc = taggedDoc(this.source.docAbove(site.anchor, /^\/\*\*/));
    const declaration = { ...this.source.extent(node, name), ...doc, owner: site.owner, access: site.access, ...own };
    this.all.push(declaration);
    this.paths.add(pathOf(declaration));
    return declaration;
  }

  private type(node: Node, name: string, site: Site, keyword: string, signature: string): Declaration {
    const typeParameters = typeParametersOf(this.source, node);
    return this.add(node, name, site, { kind: 'type', keyword, signature, typeParameters, bases: [] });
  }

  private callable(node: Node, name: string, site: Site): void {
    const callable = callableOf(this.source, node, site.owner ? name : `function ${name}`);
    const declaration = this.add(node, name, site, { kind: site.owner ? 'method' : 'function', ...callable });
    // The options of a constructor are known by the name of its class.
    const holder = (name === 'constructor' && this.all.findLast((each) => pathOf(each) === site.owner)) || declaration;
    const parameters = parameterNodes(node);
    for (const { annotation } of parameters) {
      if (childOf(annotation)?.type === 'object_type') this.body(childOf(annotation), holder, 'option');
    }
    const untyped = parameters.filter(({ annotation }) => !annotation).map(({ pattern }) => pattern);
    this.members(optionKeys(untyped, field(node, 'body')), holder, 'option');
    if (site.owner !== undefined) return;
    if (/^[A-Z]/.test(name)) this.members(assignedMembers(field(node, 'body'), 'this'), declaration);
    if (!field(node, 'return_type')) this.members(returnedMembers(node), declaration, 'returned');
    declaration.isOpen = true;
  }

  private class(node: Node, name: string, site: Site): void {
    const heritage = childOf(node, 'class_heritage');
    const typeParameters = this.source.oneLine(field(node, 'type_parameters')) ?? '';
    const signature = `class ${name}${typeParameters} ${this.source.oneLine(heritage) ?? ''}`.trim();
    const type = this.type(node, name, site, 'class', signature);
    const bases = childrenOf(heritage).flatMap((clause) =>
      clause.type.endsWith('_clause') ? childrenOf(clause) : clause,
    );
    type.bases = bases.filter((base) => base.type !== 'type_arguments').map((base) => base.text.replace(/<[^]*/, ''));
    this.body(field(node, 'body'), type);
    this.members(assignedMembers(field(node, 'body'), 'this'), type);
  }

  /** Gives `holder` the members and bases of a type expression. */
  private shape(node: Node | undefined, holder: Declaration): void {
    if (!node || /^(literal|predefined)_type$/.test(node.type)) return;
    const name = (field(node, 'name') ?? node).text;
    if (node.type === 'object_type' || node.type === 'interface_body') this.body(node, holder);
    else if (/^(union|intersection|parenthesized)_type$/.test(node.type)) {
      for (const part of childrenOf(node)) this.shape(part, holder);
    } else if (node.type === 'generic_type' && WRAPPERS.test(name)) {
      this.shape(childOf(field(node, 'type_arguments')), holder);
    } else if (/type_identifier$|^generic_type$/.test(node.type)) {
      (holder.bases ??= []).push(node.type === 'generic_type' ? name : node.text);
      for (const argument of childrenOf(field(node, 'type_arguments'), 'object_type', 'intersection_type')) {
        this.shape(argument, holder);
      }
    } else holder.isOpen = true;
  }

  private body(body: Node | undefined, holder: Declaration, keyword?: string): void {
    const owner = pathOf(holder);
    for (const member of childrenOf(body)) {
      if (member.type === 'index_signature') holder.isOpen = true;
      const isMethod = METHODS.includes(member.type);
      const name =
        (isMethod || FIELDS.includes(member.type)) && keyOf(field(member, 'name') ?? field(member, 'property'));
      if (!name) continue;
      let anchor = member;
      while (isMethod && anchor.previousNamedSibling?.type === 'decorator') anchor = anchor.previousNamedSibling;
      const site: Site = { anchor, access: accessOf(name, member), owner };
      if (isMethod && !hasToken(member, 'get') && !hasToken(member, 'set')) {
        this.callable(member, name, site);
        if (name === 'constructor') this.parameterProperties(member, owner);
      } else if (this.paths.has(`${owner}.${name}`)) continue;
      else if (!isMethod) this.valued(member, name, field(member, 'value'), site, keyword);
      else {
        const type = typeOf(this.source, field(member, 'return_type'));
        this.add(member, name, site, { kind: 'field', signature: type ? `${name}: ${type}` : name, type });
      }
    }
  }

  private parameterProperties(constructor: Node, owner: string): void {
    for (const { node, pattern } of parameterNodes(constructor)) {
      if (!childOf(node, 'accessibility_modifier') && !hasToken(node, 'readonly')) continue;
      this.valued(node, pattern.text, undefined, { anchor: node, access: accessOf(pattern.text, node), owner });
    }
  }
}

function accessOf(name: string, member?: Node): Visibility {
  if (name.startsWith('#') || childOf(member, 'accessibility_modifier')?.text === 'private') return 'private';
  return name.startsWith('_') ? 'internal' : 'public';
}
