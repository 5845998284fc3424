import type { Node } from 'web-tree-sitter';
import { unique } from '../text/collections.js';
import { joinPath, nameOf, parentOf } from '../text/paths.js';
import { topOf } from './language.js';
import type { Language, Layout, Sources } from './language.js';
import { digText, holderOf, inFolder, packageRoots, readManifest } from './manifests.js';
import { emptyScope, pathOf, WHOLE_MODULE } from './outline.js';
import type { Declaration, ItemKind, Package, Scope } from './outline.js';
import { childOf, childrenOf, field, hasToken, lineOf, taggedDoc, unquote } from './source.js';
import type { Source } from './source.js';

const KINDS: Readonly<Record<string, { kind: ItemKind; keyword?: string }>> = {
  contract_declaration: { kind: 'type', keyword: 'contract' },
  interface_declaration: { kind: 'type', keyword: 'interface' },
  library_declaration: { kind: 'type', keyword: 'library' },
  struct_declaration: { kind: 'type', keyword: 'struct' },
  enum_declaration: { kind: 'type', keyword: 'enum' },
  user_defined_type_definition: { kind: 'type', keyword: 'type' },
  function_definition: { kind: 'function' },
  modifier_definition: { kind: 'function', keyword: 'modifier' },
  constructor_definition: { kind: 'function', keyword: 'constructor' },
  fallback_receive_definition: { kind: 'function' },
  event_definition: { kind: 'event' },
  error_declaration: { kind: 'error' },
  state_variable_declaration: { kind: 'field' },
  constant_variable_declaration: { kind: 'constant' },
  struct_member: { kind: 'field' },
  enum_value: { kind: 'variant' },
};

export const solidity: Language = {
  name: 'solidity',
  grammars: { sol: 'solidity' },
  separator: '.',
  manifests: /(^|\/)foundry\.toml$/,
  notApi: /(\.[ts]|Mock)\.sol$|(^|\/)(mocks?|harness(es)?|certora)\/|^lib\//,
  importsAnyName: true,
  prefixOf: () => '',
  read: (source) => [readFile(source)],
  layout: layOut,
};

function layOut({ files, paths }: Sources): Layout {
  const known = new Set(paths);
  const packages = packageRoots(files, paths, 'package.json', 'foundry.toml').map((root): Package => {
    const manifest = readManifest(files, inFolder(root, 'package.json'));
    return {
      name: digText(manifest, 'name') ?? nameOf(root),
      language: 'solidity',
      root,
      version: digText(manifest, 'version'),
    };
  });
  const locate: Layout['locate'] = (specifier) => {
    if (known.has(specifier)) return [topOf(specifier)];
    const holder = packages.find(({ name }) => name !== '' && specifier.startsWith(`${name}/`));
    if (!holder) return 'foreign';
    // A remapping may add or drop leading folders, such as `src/`.
    const end = specifier.slice(holder.name.length);
    const found = files.paths.filter((path) => `/${path}`.endsWith(end) || end.endsWith(`/${path}`));
    const ours = found.filter((path) => known.has(path));
    return ours.length > 0 ? ours.map(topOf) : found.length > 0 ? 'foreign' : 'missing';
  };
  return {
    packages,
    placeOf: ({ file }) => ({ package: holderOf(packages, file)?.name ?? '', module: file, isImportable: true }),
    resolve(specifier, from) {
      const found = locate((specifier.startsWith('.') && joinPath(parentOf(from.file), specifier)) || specifier);
      return typeof found === 'string' ? undefined : found[0];
    },
    locate,
  };
}

function readFile(source: Source): Scope {
  const scope = emptyScope();
  for (const node of childrenOf(source.root)) {
    if (node.type === 'import_directive') readImport(source, node, scope);
    else scope.declarations.push(...declarationsOf(source, node));
  }
  return scope;
}

function readImport(source: Source, node: Node, scope: Scope): void {
  const from = unquote(field(node, 'source')?.text ?? '');
  const listed = /\{(.*)\}/.exec(source.code.slice(node.startIndex, node.endIndex).replace(/\s+/g, ' '))?.[1];
  const alias = field(node, 'alias')?.text;
  const names = listed?.split(',').map((each) => each.trim().split(' as ')) ?? (alias ? [[WHOLE_MODULE, alias]] : []);
  if (names.length === 0) scope.stars.push(from);
  for (const [original = '', name = original] of names) {
    scope.bindings.push({ name, original, from, isExported: false, line: lineOf(node) });
  }
}

function declarationsOf(source: Source, node: Node, owner?: string): Declaration[] {
  const shape = KINDS[node.type];
  if (!shape) return [];
  const name = field(node, 'name')?.text ?? /^\w*/.exec(node.text)?.[0] ?? '';
  const body = field(node, 'body');
  const modifiers = childrenOf(node, 'visibility', 'state_mutability', 'modifier_invocation').map((each) =>
    source.oneLine(each),
  );
  const isCallable = /^(function|event|error)$/.test(shape.kind);
  const declaration: Declaration = {
    ...source.extent(node, name),
    ...taggedDoc(source.docAbove(node, /^\/(\/\/|\*\*)/)),
    owner,
    kind: shape.kind === 'function' && owner ? 'method' : hasToken(node, 'constant') ? 'constant' : shape.kind,
    keyword: shape.keyword,
    signature: source.header(node, body ?? field(node, 'value')).replace(/ ?=$/, ''),
    type: source.oneLine(field(node, 'return_type') ?? field(node, 'type'))?.replace(/^returns ?/, ''),
    bases: childrenOf(node, 'inheritance_specifier').map((base) => field(base, 'ancestor')?.text ?? ''),
    // Internal functions are what a library or a base contract offers.
    access: childOf(node, 'visibility')?.text === 'private' ? 'private' : 'public',
    modifiers: modifiers.join(' ') || undefined,
    parameters: !isCallable
      ? undefined
      : childrenOf(node, 'parameter', 'event_parameter', 'error_parameter').map((each) => ({
          name: field(each, 'name')?.text ?? '',
          type: source.oneLine(field(each, 'type')),
          isOptional: false,
          isRest: false,
        })),
    ...(shape.kind === 'function' && effectsIn(source, node)),
  };
  if (shape.kind !== 'type') return [declaration];
  return [declaration, ...childrenOf(body).flatMap((member) => declarationsOf(source, member, pathOf(declaration)))];
}

function effectsIn(source: Source, node: Node): Pick<Declaration, 'errors' | 'events' | 'calls'> {
  const code = source.code.slice(field(node, 'body')?.startIndex ?? node.endIndex, node.endIndex);
  const namesAfter = (pattern: RegExp): string[] => unique([...code.matchAll(pattern)].map(([, name = '']) => name));
  const modifiers = childrenOf(node, 'modifier_invocation').map((each) => childOf(each)?.text ?? '');
  return {
    errors: namesAfter(
      /(?:\brevert\s+|\brequire\([^;]{0,500},\s*(?=[\w.]+\([^;]{0,300}\)\s*\);))(?:\w+\.)?([A-Z]\w*)\s*\(/g,
    ),
    events: namesAfter(/\bemit\s+(?:\w+\.)?(\w+)/g),
    calls: [...modifiers, ...namesAfter(/(?<![\w.])([a-z_]\w*)\(/g)].map((name) => ({ name })),
  };
}
