import { topOf } from '../languages/language.js';
import type { Unit } from '../languages/language.js';
import { WHOLE_MODULE } from '../languages/outline.js';
import type { Binding, Scope } from '../languages/outline.js';
import { groupBy, remember } from '../text/collections.js';
import type { Modules } from './modules.js';

/** One way for users to import something. */
export interface Route {
  module: string;
  name: string;
  /** The note on a re-export along the way. */
  deprecated?: string;
}

interface Reach {
  /** The modules that give all of the unit's exports. */
  modules: Set<string>;
  /** By the name under which the unit exports it. */
  names: Map<string, Route[]>;
}

/** Modules that export each other would otherwise have names without end. */
const DEEPEST_NAMESPACE = 8;

const bindingsByName = new WeakMap<Scope, Map<string, Binding[]>>();

/** Follows exports from the entry points. It parses only the files that pass names on. */
export class Routes {
  /** By file, then by scope. */
  private readonly reached = new Map<string, Map<string, Reach>>();
  /** The files behind each name that is exported under another. */
  readonly filesByAlias = new Map<string, string[]>();

  constructor(private readonly modules: Modules) {
    for (const { module, file } of modules.layout.entries?.() ?? []) this.exposeAll(topOf(file), module, []);
  }

  get files(): string[] {
    return [...this.reached.keys()];
  }

  modulesOf({ file, scope }: Unit): string[] {
    return [...(this.reached.get(file)?.get(scope)?.modules ?? [])];
  }

  to({ file, scope }: Unit, name: string): readonly Route[] {
    return this.reached.get(file)?.get(scope)?.names.get(name) ?? [];
  }

  /** Equal in two snapshots when users reach the file in the same ways. */
  fingerprint(file: string): string {
    const scopes = [...(this.reached.get(file) ?? [])];
    return JSON.stringify(scopes.map(([scope, { modules, names }]) => [scope, [...modules], [...names]]));
  }

  private reachOf({ file, scope }: Unit): Reach {
    const scopes = remember(this.reached, file, () => new Map());
    return remember(scopes, scope, () => ({ modules: new Set(), names: new Map() }));
  }

  private forwarding(unit: Unit): Scope | undefined {
    return this.modules.mayForward(unit.file)
      ? this.modules.scopeOf(unit, this.modules.skeleton(unit.file))
      : undefined;
  }

  private exposeAll(unit: Unit, module: string, trail: readonly Reach[]): void {
    const reach = this.reachOf(unit);
    if (reach.modules.has(module) || trail.includes(reach) || trail.length > DEEPEST_NAMESPACE) return;
    reach.modules.add(module);
    const scope = this.forwarding(unit);
    for (const binding of scope?.bindings ?? []) {
      if (binding.isExported && !binding.isHidden)
        this.follow(unit, binding, { module, name: binding.name }, [...trail, reach]);
    }
    for (const star of scope?.stars ?? []) {
      const target = this.modules.resolve(star, unit);
      if (target) this.exposeAll(target, module, trail);
    }
  }

  private exposeName(unit: Unit, name: string, route: Route, trail: readonly Reach[]): void {
    const routes = remember(this.reachOf(unit).names, name, () => []);
    if (routes.some((known) => known.module === route.module && known.name === route.name)) return;
    routes.push(route);
    if (route.name !== name) remember(this.filesByAlias, route.name, () => []).push(unit.file);
    const scope = this.forwarding(unit);
    const bindings =
      (scope && remember(bindingsByName, scope, () => groupBy(scope.bindings, (each) => each.name)).get(name)) ?? [];
    for (const binding of bindings) this.follow(unit, binding, route, trail);
    if (!scope || bindings.length > 0 || scope.declarations.some((each) => each.name === name && !each.owner)) return;
    for (const star of scope.stars) {
      const target = this.modules.resolve(star, unit);
      if (target && this.mayGive(target, name)) this.exposeName(target, name, route, trail);
    }
  }

  private mayGive(unit: Unit, name: string): boolean {
    return !!this.forwarding(unit)?.stars.length || !!this.modules.files.text(unit.file)?.includes(name);
  }

  private follow(unit: Unit, binding: Binding, route: Route, trail: readonly Reach[]): void {
    const target = binding.from === undefined ? undefined : this.modules.resolve(binding.from, unit);
    if (!target) return;
    if (binding.original === WHOLE_MODULE) {
      if (route.name === 'default') return;
      return this.exposeAll(target, route.module + this.modules.language.separator + route.name, trail);
    }
    this.exposeName(target, binding.original, { ...route, deprecated: route.deprecated ?? binding.deprecated }, trail);
  }
}
