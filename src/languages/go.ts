import type { Node } from 'web-tree-sitter';
import { groupBy, remember } from '../text/collections.js';
import { nameOf, parentOf } from '../text/paths.js';
import { topOf } from './language.js';
import type { Language, Layout, Sources } from './language.js';
import { below, holderOf, inFolder, packageRoots } from './manifests.js';
import { emptyScope } from './outline.js';
import type { Declaration, Package, Parameter, Scope } from './outline.js';
import { childOf, childrenOf, field, lineOf } from './source.js';
import type { Source } from './source.js';

const DOC = /^\/(?!\/go:)/;
const SPECS = ['type_spec', 'type_alias', 'const_spec', 'var_spec'];

export const go: Language = {
  name: 'go',
  grammars: { go: 'go' },
  separator: '.',
  manifests: /(^|\/)go\.mod$/,
  notApi: /_test\.go$|(^|\/)_/,
  plainBases: /^(any|comparable|bool|byte|rune|string|u?int\d*|float\d+)$/,
  extending: (type) => new RegExp(`^func \\([^)]{0,80}\\b${type}\\b`, 'm'),
  isModuleInName: true,
  prefixOf: (module) => nameOf(module.replace(/[/.]v\d+$/, '')),
  read: (source) => [readFile(source)],
  layout: layOut,
};

function layOut({ files, paths }: Sources): Layout {
  const packages = packageRoots(files, paths, 'go.mod').map((root): Package => {
    const name = /^module\s+"?([^\s"]+)/m.exec(files.text(inFolder(root, 'go.mod')) ?? '')?.[1] ?? '';
    return { name, language: 'go', root };
  });
  const clauseOf = (file: string): string => /^package (\w+)/m.exec(files.text(file) ?? '')?.[1] ?? '';
  const moduleOf = (file: string): string => {
    const holder = holderOf(packages, file);
    const path = [holder?.name, parentOf(below(holder?.root ?? '', file))].filter(Boolean).join('/');
    return path || clauseOf(file);
  };
  const modules = groupBy(paths, moduleOf);
  /** The file of each package that has its doc comment. */
  const headings = new Map<string, string | undefined>();
  return {
    packages,
    placeOf: ({ file }) => ({
      package: holderOf(packages, file)?.name ?? '',
      module: moduleOf(file),
      isImportable: !/(^|\/)internal\//.test(file) && clauseOf(file) !== 'main',
    }),
    moduleAt({ file }) {
      const module = moduleOf(file);
      const heading = remember(headings, module, () => {
        const siblings = modules.get(module) ?? [];
        files.preload(siblings);
        return siblings.find((path) => /^(\/[/*] ?)?Package \w/m.test(files.text(path) ?? '')) ?? siblings[0];
      });
      return file === heading ? module : undefined;
    },
    locate(specifier) {
      const found = modules.get(specifier);
      if (found) return found.map(topOf);
      const holder = packages.find(({ name }) => name !== '' && specifier.startsWith(`${name}/`));
      const folder = holder && specifier.slice(holder.name.length + 1);
      // Another major version is another module.
      if (!holder || folder === undefined || /^v\d+(\/|$)/.test(folder)) return 'foreign';
      return files.isDirectory(inFolder(holder.root, folder)) ? 'foreign' : 'missing';
    },
  };
}

function readFile(source: Source): Scope {
  const scope = emptyScope();
  for (const node of childrenOf(source.root)) {
    if (node.type === 'package_clause') scope.about = { fullDoc: source.docAbove(node, DOC), line: lineOf(node) };
    else if (node.type === 'function_declaration' || node.type === 'method_declaration') {
      scope.declarations.push(
        functionOf(source, node, field(node, 'receiver')?.descendantsOfType('type_identifier')[0]?.text),
      );
    } else {
      const specs = childrenOf(childOf(node, 'var_spec_list') ?? node, ...SPECS);
      for (const spec of specs) {
        const anchor = specs.length === 1 && lineOf(spec) === lineOf(node) ? node : spec;
        const keyword = node.type.replace('_declaration', '');
        scope.declarations.push(
          ...(keyword === 'type' ? typeOf(source, spec, anchor) : valuesOf(source, spec, anchor, keyword)),
        );
      }
    }
  }
  return scope;
}

function commonOf(source: Source, node: Node, name: string, anchor = node): Omit<Declaration, 'kind' | 'signature'> {
  const fullDoc = source.docAbove(anchor, DOC);
  return {
    ...source.extent(node, name),
    access: /^\p{Lu}/u.test(name) ? 'public' : 'private',
    typeParameters: childrenOf(field(node, 'type_parameters')).map((each) => source.oneLine(each)),
    fullDoc,
    deprecated: /^Deprecated:(.*(?:\n.+)*)/m
      .exec(fullDoc ?? '')?.[1]
      ?.replace(/\s+/g, ' ')
      .trim(),
  };
}

function namesOf(node: Node): string[] {
  return node
    .childrenForFieldName('name')
    .filter(({ isNamed }) => isNamed)
    .map(({ text }) => text);
}

function functionOf(source: Source, node: Node, owner: string | undefined): Declaration {
  const parameters = childrenOf(field(node, 'parameters')).flatMap((parameter): Parameter[] => {
    const isRest = parameter.type.startsWith('variadic');
    const [names, type] = [namesOf(parameter), source.oneLine(field(parameter, 'type'))];
    return (names.length > 0 ? names : ['_']).map((name) => ({ name, type, isOptional: isRest, isRest }));
  });
  return {
    ...commonOf(source, node, field(node, 'name')?.text ?? ''),
    owner,
    kind: owner === undefined ? 'function' : 'method',
    signature: source.header(node),
    parameters,
    type: source.oneLine(field(node, 'result')),
  };
}

function valuesOf(source: Source, spec: Node, anchor: Node, keyword?: string, owner?: string): Declaration[] {
  const type = source.oneLine(field(spec, 'type'));
  return namesOf(spec).map((name) => ({
    ...commonOf(source, spec, name, anchor),
    owner,
    kind: owner !== undefined ? 'field' : keyword === 'var' && /^Err[A-Z]/.test(name) ? 'error' : 'constant',
    keyword,
    signature: [keyword, name, type].filter(Boolean).join(' '),
    type,
    isOpen: true,
  }));
}

function typeOf(source: Source, spec: Node, anchor: Node): Declaration[] {
  const [name, type] = [field(spec, 'name')?.text ?? '', field(spec, 'type')];
  const keyword = /^(struct|interface)_type$/.exec(type?.type ?? '')?.[1];
  const parts = keyword ? childrenOf(childOf(type, 'field_declaration_list') ?? type) : [];
  const embedded = keyword
    ? parts.filter((part) => !field(part, 'name')).map((part) => field(part, 'type') ?? part)
    : [type];
  const declaration: Declaration = {
    ...commonOf(source, spec, name, anchor),
    kind: 'type',
    keyword: keyword ?? 'type',
    signature: `type ${keyword ? `${source.header(spec, type)} ${keyword}` : source.oneLine(spec)}`,
    type: keyword ? undefined : source.oneLine(type),
    bases: embedded.flatMap((base) => /^\*?([\w.]+)(?:\[.*)?$/.exec(base?.text ?? '')?.[1] ?? []),
  };
  const members = parts.flatMap((part) =>
    part.type === 'method_elem' ? functionOf(source, part, name) : valuesOf(source, part, part, undefined, name),
  );
  return [declaration, ...members];
}
