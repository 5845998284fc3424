import type { Node } from 'web-tree-sitter';
import { groupBy, once, remember } from '../text/collections.js';
import { nameOf, parentOf } from '../text/paths.js';
import { topOf } from './language.js';
import type { Language, Layout, Sources } from './language.js';
import { holderOf, inFolder, packageRoots } from './manifests.js';
import { emptyScope, pathOf } from './outline.js';
import type { Declaration, Package, Parameter, Scope } from './outline.js';
import { childOf, childrenOf, field, lineOf, taggedDoc } from './source.js';
import type { Source } from './source.js';

const TYPE = /^(class|interface|enum|record|annotation)(?:_type)?_declaration$/;
const METHOD = /^(method|constructor|annotation_type_element)_declaration$/;
const DOC = /^\/(\*\*|\/\/)/;

export const java: Language = {
  name: 'java',
  grammars: { java: 'java' },
  separator: '.',
  manifests: /(^|\/)(pom\.xml|build\.gradle(\.kts)?)$/,
  notApi: /(^|\/)(src\/(\w*[tT]est\w*|it|jmh)|buildSrc)\/|(^|\/)module-info\.java$/,
  isModuleInName: true,
  read: (source) => [readFile(source)],
  layout: layOut,
};

function layOut({ files, paths }: Sources): Layout {
  const packages = packageRoots(files, paths, 'pom.xml', 'build.gradle', 'build.gradle.kts').map((root): Package => {
    const pom = files.text(inFolder(root, 'pom.xml'))?.split('</parent>').at(-1) ?? '';
    return { name: /<artifactId>([^<]+)/.exec(pom)?.[1] ?? nameOf(root), language: 'java', root };
  });
  // The files of a folder share a package, so one is read for each.
  const byFolder = new Map<string, string>();
  const moduleOf = (file: string): string =>
    remember(byFolder, parentOf(file), () => /^[ \t]*package\s+([\w.]+)\s*;/m.exec(files.text(file) ?? '')?.[1] ?? '');
  const modules = once(() => groupBy(paths, moduleOf));
  return {
    packages,
    placeOf: ({ file }) => ({
      package: holderOf(packages, file)?.name ?? '',
      module: moduleOf(file),
      isImportable: !/\binternal\b/.test(moduleOf(file)),
    }),
    moduleAt: ({ file }) => (modules().get(moduleOf(file))?.[0] === file && moduleOf(file)) || undefined,
    resolve(specifier) {
      const file = modules().get(specifier)?.[0];
      return file === undefined ? undefined : topOf(file);
    },
    unlistedNames: ({ file }) =>
      files
        .children(parentOf(file))
        .filter((name) => !name.endsWith('.java'))
        .map((name) => name.replace(/\..*/, '')),
    // Any dependency may use a package name that starts like ours, so none is known to be missing.
    locate: (specifier) => modules().get(specifier)?.map(topOf) ?? 'foreign',
  };
}

function readFile(source: Source): Scope {
  const scope = emptyScope();
  for (const node of childrenOf(source.root)) {
    const [, from, name] = (node.type === 'import_declaration' && /^import ([a-z\d_.]+)\.(\w+);/.exec(node.text)) || [];
    if (name !== undefined) scope.bindings.push({ name, original: name, from, isExported: false, line: lineOf(node) });
    else scope.declarations.push(...declarationsOf(source, node));
  }
  return scope;
}

function declarationsOf(source: Source, node: Node, holder?: Declaration): Declaration[] {
  const keyword = TYPE.exec(node.type)?.[1];
  if (keyword !== undefined) return typeOf(source, node, keyword, holder);
  if (!holder) return [];
  if (node.type === 'enum_body_declarations')
    return childrenOf(node).flatMap((each) => declarationsOf(source, each, holder));
  const type = source.oneLine(field(node, 'type'));
  if (METHOD.test(node.type)) {
    const errors = childrenOf(childOf(node, 'throws')).map(({ text }) => text);
    const own = { kind: 'method', keyword: type ? undefined : 'constructor', type, errors } as const;
    return [{ ...commonOf(source, node, holder), ...own, parameters: parametersOf(source, node) }];
  }
  if (node.type === 'enum_constant') {
    const common = commonOf(source, node, holder);
    return [{ ...common, kind: 'variant', signature: common.name, access: 'public' }];
  }
  return node.childrenForFieldName('declarator').map((declarator) => {
    const common = commonOf(source, node, holder, field(declarator, 'name')?.text);
    const isConstant = node.type === 'constant_declaration' || /static.*final/.test(common.modifiers ?? '');
    const signature = `${common.modifiers} ${type} ${common.name}`.trim();
    return { ...common, kind: isConstant ? 'constant' : 'field', signature, type };
  });
}

function commonOf(
  source: Source,
  node: Node,
  holder: Declaration | undefined,
  name = field(node, 'name')?.text ?? '',
): Omit<Declaration, 'kind'> {
  const written = childOf(node, 'modifiers');
  const words = (written?.children ?? []).filter(({ isNamed }) => !isNamed).map(({ text }) => text);
  const annotations = childrenOf(written).map((each) => field(each, 'name')?.text.replace(/.*\./, ''));
  const doc = taggedDoc(source.docAbove(node, DOC));
  const isOffered = /public|protected/.test(words.join()) || /interface|annotation/.test(holder?.keyword ?? '');
  const header = source.between(written?.endIndex ?? node.startIndex, field(node, 'body')?.startIndex ?? node.endIndex);
  return {
    ...source.extent(node, name),
    ...doc,
    line: lineOf(field(node, 'name') ?? field(node, 'declarator') ?? node),
    owner: holder && pathOf(holder),
    signature: [...words, header].join(' '),
    modifiers: words.filter((word) => /^(public|protected|private|static|final|abstract)$/.test(word)).join(' '),
    typeParameters: childrenOf(field(node, 'type_parameters')).map((each) => source.oneLine(each)),
    access: words.includes('private') ? 'private' : isOffered ? 'public' : 'internal',
    deprecated: doc.deprecated ?? (annotations.includes('Deprecated') ? '' : undefined),
    isHidden: doc.isHidden || annotations.some((each) => /^(Internal\w*|VisibleForTesting)$/.test(each ?? '')),
  };
}

function typeOf(source: Source, node: Node, keyword: string, holder: Declaration | undefined): Declaration[] {
  const bases = childrenOf(node, 'superclass', 'super_interfaces', 'extends_interfaces')
    .flatMap((clause) => childrenOf(childOf(clause, 'type_list') ?? clause))
    .map(({ text }) => text.replace(/<[^]*/, ''));
  // Every class has the methods of `Object`, and annotation processors add more.
  const type: Declaration = { ...commonOf(source, node, holder), kind: 'type', keyword, bases, isOpen: true };
  const components = childrenOf(field(node, 'parameters')).map((each): Declaration => ({
    ...commonOf(source, each, type),
    kind: 'field',
    type: source.oneLine(field(each, 'type')),
    access: 'public',
  }));
  return [
    type,
    ...components,
    ...childrenOf(field(node, 'body')).flatMap((member) => declarationsOf(source, member, type)),
  ];
}

function parametersOf(source: Source, node: Node): Parameter[] {
  return childrenOf(field(node, 'parameters'), 'formal_parameter', 'spread_parameter').map((each) => {
    const isRest = each.type === 'spread_parameter';
    const name = field(childOf(each, 'variable_declarator') ?? each, 'name')?.text ?? '';
    const type = field(each, 'type') ?? childrenOf(each).find((child) => child.type !== 'modifiers');
    return { name, type: source.oneLine(type), isOptional: isRest, isRest };
  });
}
