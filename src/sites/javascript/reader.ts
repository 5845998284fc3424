import type * as t from '@babel/types';
import { readData } from '../../repo/data-files.js';
import type { Snapshot } from '../../repo/snapshot.js';
import { remember } from '../../text/collections.js';
import type { Located } from '../../text/located.js';
import { extensionOf } from '../../text/paths.js';
import { Evaluator } from './evaluate.js';
import { aliasFileOf, resolveImport, SCRIPT_EXTENSIONS } from './imports.js';
import { Scope } from './scope.js';
import { bind, declareAll, define } from './statements.js';
import type { Frame } from './statements.js';
import { descendants, isFunction, keyOf } from './syntax.js';
import type { parseScript } from './parse.js';
import { computed, unknown } from './values.js';
import type { Computed, Place } from './values.js';

interface Module extends Frame {
  block: t.Program;
}

/** Reads the JavaScript, TypeScript and data files of one site as values, without running them. */
export class ConfigReader {
  /** Every file that a value has come from so far. */
  readonly filesRead = new Set<string>();
  private readonly modules = new Map<string, Module | undefined>();
  private readonly exported = new Map<string, Located | undefined>();
  private readonly evaluator = new Evaluator((specifier, place) => this.required(specifier, place));

  constructor(
    readonly files: Snapshot,
    private readonly parse: typeof parseScript,
  ) {}

  static async open(files: Snapshot): Promise<ConfigReader> {
    return new ConfigReader(files, (await import('./parse.js')).parseScript);
  }

  text(file: string): string {
    this.filesRead.add(file);
    return this.files.text(file) ?? '';
  }

  /** A script's default export or `module.exports`, or the content of a JSON or YAML file. */
  read(file: string): Located {
    return this.exportOf(file, 'default') ?? unknown({ file, span: { start: 0, end: 0 } });
  }

  /** Undefined where the file has no such export, or cannot be read. */
  exportOf(file: string, name: string): Located | undefined {
    const key = `${name} ${file}`;
    if (!this.exported.has(key)) {
      // Set first, so that files which import each other come to an end.
      this.exported.set(key, undefined);
      try {
        this.exported.set(key, this.findExport(file, name));
      } catch (error) {
        // Code nested deeply enough to exhaust the stack is simply not read.
        if (!(error instanceof RangeError)) throw error;
      }
    }
    return this.exported.get(key);
  }

  /** The arguments of each call in a file to an imported function, wherever their result goes. */
  callsIn(file: string, isWanted: (callee: Computed) => boolean): Located[][] {
    const module = this.moduleAt(file);
    if (!module) return [];
    const calls: Located[][] = [];
    const visit = (root: t.Node, scope: Scope): void => {
      for (const node of descendants(root, (each) => each === root || !isFunction(each))) {
        if (node !== root && isFunction(node)) visit(node, this.scopeInside(node as t.Function, scope));
        if (node.type !== 'CallExpression' || node.callee.type === 'MemberExpression') continue;
        const callee = computed(this.evaluator.value(node.callee, scope));
        if (!callee || !isWanted(callee)) continue;
        calls.push(this.evaluator.values(node.arguments, scope).flat());
      }
    };
    visit(module.block, module.scope);
    return calls;
  }

  /** The first argument of each `.name()` call in a function, such as the plugins in `md.use(plugin)`. */
  argumentsOfMethod({ file, span }: Located, name: string): Located[] {
    const module = this.moduleAt(file);
    const overlaps = (node: t.Node): boolean => (node.start ?? 0) < span.end && span.start < (node.end ?? 0);
    return [...(module ? descendants(module.block, overlaps) : [])].flatMap((node) => {
      if (!module || node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return [];
      const [first] = node.arguments;
      return first && overlaps(node) && keyOf(node.callee.property) === name
        ? [this.evaluator.value(first, module.scope)]
        : [];
    });
  }

  /** The value of an expression that stands in a page, such as a JSX attribute's. */
  expression(code: string, file: string): Located | undefined {
    const [statement] = this.parse(`(${code})`, file)?.body ?? [];
    if (statement?.type !== 'ExpressionStatement') return undefined;
    return this.evaluator.value(statement.expression, new Scope(file));
  }

  private scopeInside(node: t.Function, outer: Scope): Scope {
    const frame = { expressions: this.evaluator, scope: outer.inner(), block: node.body };
    for (const parameter of node.params) bind(frame, parameter, () => unknown(outer.placeOf(parameter)));
    if (node.body.type === 'BlockStatement') declareAll(frame, node.body.body);
    return frame.scope;
  }

  private moduleAt(file: string): Module | undefined {
    return remember(this.modules, file, () => {
      this.filesRead.add(file);
      if (!SCRIPT_EXTENSIONS.includes(extensionOf(file))) return undefined;
      const block = this.files.derive(`script ${extensionOf(file)}`, file, (text) => this.parse(text, file));
      if (!block) return undefined;
      const module = { expressions: this.evaluator, scope: new Scope(file), block };
      for (const node of block.body) if (node.type === 'ImportDeclaration') this.declareImports(module, node);
      declareAll(module, block.body);
      this.declareCommonJs(module);
      return module;
    });
  }

  private declareImports(module: Module, { specifiers, source }: t.ImportDeclaration): void {
    for (const specifier of specifiers) {
      const place = module.scope.placeOf(specifier);
      const name = specifier.type === 'ImportSpecifier' ? keyOf(specifier.imported) : 'default';
      const isWhole = specifier.type === 'ImportNamespaceSpecifier';
      bind(module, specifier.local, () => this.imported(source.value, isWhole ? undefined : name, place));
    }
  }

  /** `module.exports = …` and `exports.name = …` are then changes to a variable like any other. */
  private declareCommonJs(module: Module): void {
    const place = module.scope.placeOf(module.block);
    const empty: Located = { type: 'map', entries: [], ...place };
    const entries = [{ key: 'exports', keySpan: place.span, value: empty }];
    define(module, 'module', () => ({ ...empty, entries }), place);
    define(module, 'exports', () => empty, place);
  }

  private resolve(specifier: string, from: string): string | undefined {
    const file = resolveImport(this.files, specifier, from);
    const aliases = file !== undefined && !specifier.startsWith('.') ? aliasFileOf(this.files, from) : undefined;
    if (aliases !== undefined) this.filesRead.add(aliases);
    return file;
  }

  /** With no name, the whole module. */
  private imported(specifier: string, name: string | undefined, place: Place): Located {
    const file = this.resolve(specifier, place.file);
    if (file === undefined) return unknown(place, { name, origin: name ? [specifier, name] : [specifier] });
    const member = (key: string): Located => this.exportOf(file, key) ?? unknown(place);
    return name === undefined ? unknown(place, { member }) : member(name);
  }

  private required(specifier: string, place: Place): Located {
    const file = this.resolve(specifier, place.file);
    const isWhole = file === undefined || this.moduleAt(file)?.block.body.some(({ type }) => type.startsWith('Export'));
    return this.imported(specifier, isWhole ? undefined : 'default', place);
  }

  private findExport(file: string, name: string): Located | undefined {
    const module = this.moduleAt(file);
    const exports = module?.block.body.filter((node) => node.type.startsWith('Export')) ?? [];
    if (module && exports.length > 0) {
      const named = exports.filter((node) => node.type !== 'ExportAllDeclaration');
      for (const node of [...named, ...exports]) {
        const value = this.exportedBy(node, name, module.scope);
        if (value) return value;
      }
      return undefined;
    }
    const isData = /^(json|ya?ml)/.test(extensionOf(file));
    const whole = module
      ? commonJsExports(module, this.evaluator)
      : isData
        ? readData(this.files, file).data
        : undefined;
    return whole && name !== 'default' ? this.evaluator.member(whole, name, whole) : whole;
  }

  private exportedBy(node: t.Node, name: string, scope: Scope): Located | undefined {
    if (node.type === 'ExportDefaultDeclaration') {
      return name === 'default' ? this.evaluator.value(node.declaration, scope) : undefined;
    }
    if (node.type === 'ExportAllDeclaration') {
      const file = name === 'default' ? undefined : this.resolve(node.source.value, scope.file);
      return file === undefined ? undefined : this.exportOf(file, name);
    }
    if (node.type !== 'ExportNamedDeclaration') return undefined;
    if (node.declaration) return declares(node.declaration, name) ? scope.lookup(name) : undefined;
    const specifier = node.specifiers.find(({ exported }) => keyOf(exported) === name);
    if (!specifier) return undefined;
    const local = specifier.type === 'ExportSpecifier' ? specifier.local.name : undefined;
    return node.source ? this.imported(node.source.value, local, scope.placeOf(specifier)) : scope.lookup(local ?? '');
  }
}

function declares(declaration: t.Declaration, name: string): boolean {
  if (declaration.type === 'FunctionDeclaration') return declaration.id?.name === name;
  if (declaration.type !== 'VariableDeclaration') return false;
  return declaration.declarations.some(({ id }) => [...descendants(id)].some((node) => keyOf(node) === name));
}

function commonJsExports({ scope, block }: Module, evaluator: Evaluator): Located | undefined {
  const place = scope.placeOf(block);
  const module = scope.lookup('module');
  const candidates = [module && evaluator.member(module, 'exports', place), scope.lookup('exports')];
  return candidates.find(
    (value) => value?.span.end !== place.span.end || value.type !== 'map' || value.entries.length > 0,
  );
}
