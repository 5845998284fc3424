// From a file's declarations to API items: under which names, in which modules and how visible each one is.
import type { Unit } from '../languages/language.js';
import { WHOLE_MODULE } from '../languages/outline.js';
import type { Binding, Declaration, Scope, Visibility } from '../languages/outline.js';
import { compareText, groupBy, remember, unique } from '../text/collections.js';
import { effectsOf } from './effects.js';
import type { Modules } from './modules.js';
import type { Route, Routes } from './routes.js';
import type { ApiItem } from './types.js';

const VISIBILITIES: readonly Visibility[] = ['public', 'internal', 'private'];

/** What a member takes over from its owner. */
export type Standing = Pick<ApiItem, 'name' | 'modules' | 'visibility' | 'deprecated'>;

export interface Context {
  modules: Modules;
  routes: Routes;
  /** The type that members in this unit belong to, when another file declares it. */
  ownerElsewhere(name: string, unit: Unit): Standing | undefined;
  /** Told of each item that is made. */
  onItem(item: ApiItem, declaration: Declaration, unit: Unit): void;
}

export class ScopeItems {
  private readonly place: ReturnType<Modules['layout']['placeOf']>;
  private readonly wholeModules: string[];
  private readonly topLevel: Map<string, Declaration[]>;
  private readonly localBindings: Map<string, Binding[]>;
  private readonly standings = new Map<string, Standing[]>();

  constructor(
    private readonly context: Context,
    private readonly unit: Unit,
    private readonly scope: Scope,
  ) {
    this.place = context.modules.layout.placeOf(unit);
    this.wholeModules = unique([
      ...context.routes.modulesOf(unit),
      ...(this.place.isImportable ? [this.place.module] : []),
    ]);
    this.topLevel = groupBy(
      scope.declarations.filter(({ owner }) => owner === undefined),
      ({ name }) => name,
    );
    this.localBindings = groupBy(
      scope.bindings.filter(({ from }) => from === undefined),
      ({ original }) => original,
    );
  }

  all(): ApiItem[] {
    const byPath = new Map<string, Visibility>();
    const declared = this.scope.declarations.flatMap((declaration) => {
      if (declaration.owner === undefined) {
        return this.standingsOf(declaration.name).map((standing) => this.item(declaration, standing));
      }
      const item = this.member(declaration, declaration.owner, byPath.get(declaration.owner));
      byPath.set(`${declaration.owner}.${declaration.name}`, item.visibility);
      return [item];
    });
    return [...this.moduleItem(), ...declared, ...this.scope.bindings.flatMap((binding) => this.passedOn(binding))];
  }

  private moduleItem(): ApiItem[] {
    const { layout, language } = this.context.modules;
    const module = layout.moduleAt?.(this.unit);
    if (module === undefined) return [];
    const { isHidden, ...about } = this.scope.about ?? { line: 1 };
    // What is reached only through `export *` is no module to its users.
    const visibility = this.wholeModules.includes(module) && !isHidden ? 'public' : 'internal';
    const name = language.prefixOf?.(module) ?? module.split(language.separator).at(-1) ?? module;
    const own = { name, kind: 'module', signature: module, access: 'public', endLine: about.line } as const;
    return [this.item({ ...own, ...about }, { name, modules: [module], visibility })];
  }

  /** One for each name that users know a top-level declaration by, its own first. */
  standingsOf(name: string): Standing[] {
    return remember(this.standings, name, () => {
      const declarations = this.topLevel.get(name) ?? [];
      const aliases = this.localBindings.get(name) ?? [];
      const access = VISIBILITIES.find((level) => declarations.some((each) => each.access === level));
      const routes: Route[] = [
        ...(declarations.some(({ isAtRoot }) => isAtRoot)
          ? [{ module: this.place.package, name }]
          : this.routesTo(name, access === 'public')),
        ...aliases.flatMap((alias) => this.routesTo(alias.name, alias.isExported, alias.deprecated)),
      ].map((route) => (route.name === 'default' ? { ...route, name } : route));
      if (routes.length > 0) {
        const isHidden = declarations.length > 0 && declarations.every((each) => each.isHidden);
        return this.byName(routes, isHidden ? 'internal' : 'public').sort(
          (a, b) => +(b.name === name) - +(a.name === name),
        );
      }
      const exported = aliases.filter((alias) => alias.isExported).map((alias) => alias.name);
      const visibility = access === 'private' && exported.length === 0 ? 'private' : 'internal';
      const names = unique([name, ...exported.filter((alias) => alias !== 'default')]);
      return names.map((each) => ({ name: each, modules: [this.place.module], visibility }));
    });
  }

  private routesTo(name: string, isExported: boolean, deprecated?: string): Route[] {
    const whole = isExported ? this.wholeModules.map((module): Route => ({ module, name })) : [];
    return [...whole, ...this.context.routes.to(this.unit, name)].map((route) => ({
      ...route,
      deprecated: route.deprecated ?? deprecated,
    }));
  }

  private byName(routes: readonly Route[], visibility: Visibility): Standing[] {
    return [...groupBy(routes, ({ name }) => name)].map(([name, same]) => ({
      name,
      modules: unique(same.map(({ module }) => module)).sort((a, b) => a.length - b.length || compareText(a, b)),
      visibility,
      deprecated: same.every((route) => route.deprecated !== undefined) ? same[0]?.deprecated : undefined,
    }));
  }

  private member(declaration: Declaration, path: string, ofParent: Visibility = 'public'): ApiItem {
    const [root = '', ...rest] = path.split('.');
    const holder = this.topLevel.has(root) ? this.standingsOf(root)[0] : this.context.ownerElsewhere(root, this.unit);
    const levels = [holder?.visibility ?? 'internal', ofParent, declaration.access, declaration.isHidden && 'internal'];
    const visibility = VISIBILITIES.findLast((level) => levels.includes(level)) ?? 'private';
    const standing = { name: declaration.name, modules: holder?.modules ?? [this.place.module], visibility };
    return this.item(declaration, standing, [holder?.name ?? root, ...rest].join('.'));
  }

  /** A name that is exported here but declared where we cannot follow, such as in a dependency. */
  private passedOn(binding: Binding): ApiItem[] {
    const { name, from, original, isExported, line } = binding;
    const { modules } = this.context;
    const isFollowed = from === undefined ? this.topLevel.has(original) : !!modules.resolve(from, this.unit);
    if (!isExported || binding.isHidden || name === 'default' || isFollowed || modules.language.importsAnyName)
      return [];
    const kind = original === WHOLE_MODULE ? 'module' : 'constant';
    const declaration: Declaration = {
      name,
      kind,
      keyword: 'alias',
      signature: name,
      access: 'public',
      isOpen: true,
      line,
      endLine: line,
    };
    const routes = this.routesTo(name, true, binding.deprecated);
    return this.byName(routes, 'public').map((standing) => this.item(declaration, standing));
  }

  private item(declaration: Declaration, standing: Standing, owner?: string): ApiItem {
    const { access, isHidden, isOpen, isAtRoot, calls, ...own } = declaration;
    const { language } = this.context.modules;
    const module = standing.modules[0] ?? '';
    const isModule = declaration.kind === 'module' && declaration.keyword !== 'alias';
    const path = isModule
      ? [module]
      : [language.prefixOf?.(module) ?? module, ...(owner?.split('.') ?? []), standing.name];
    const item: ApiItem = {
      language: language.name,
      package: this.place.package,
      module,
      ...own,
      ...standing,
      ...(calls && effectsOf(this.context.modules, this.unit, declaration)),
      owner,
      aliasOf: standing.name === own.name || own.name === 'default' ? undefined : own.name,
      qualifiedName: path.filter(Boolean).join(language.separator),
      typeParameters: own.typeParameters ?? [],
      doc: firstParagraph(own.fullDoc),
      deprecated: standing.deprecated ?? own.deprecated,
      file: this.unit.file,
    };
    this.context.onItem(item, declaration, this.unit);
    return item;
  }
}

function firstParagraph(doc: string | undefined): string | undefined {
  const [paragraph = ''] =
    doc?.replace(/^(@(title|author) .*\n+)*@(notice|dev|description)\s+/, '').split(/\n[ \t]*\n|^@|^#+ /m) ?? [];
  return paragraph.replace(/\s+/g, ' ').trim() || undefined;
}
