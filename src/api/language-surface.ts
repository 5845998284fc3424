import { topOf } from '../languages/language.js';
import type { Unit } from '../languages/language.js';
import { pathOf } from '../languages/outline.js';
import type { Declaration, Scope } from '../languages/outline.js';
import { once, remember, unique } from '../text/collections.js';
import { escapeRegExp } from '../text/words.js';
import { ScopeItems } from './items.js';
import type { Context, Standing } from './items.js';
import type { Modules } from './modules.js';
import { Routes } from './routes.js';
import type { ApiItem, Surface } from './types.js';

type Members = ReturnType<Surface['membersOf']>;

const TYPE_KEYWORD = 'class|interface|type|struct|enum|union|trait|contract|library|record|function|namespace';

/** The API in one language. */
export class LanguageSurface {
  readonly routes = once(() => {
    if (this.modules.language.forwards) this.modules.preload();
    return new Routes(this.modules);
  });
  private readonly itemsByFile = new Map<string, ApiItem[]>();
  private readonly scopes = new Map<string, Map<Scope, ScopeItems>>();
  private readonly origins = new WeakMap<ApiItem, { declaration: Declaration; unit: Unit }>();
  private readonly members = new WeakMap<ApiItem, Members>();
  private readonly typeFiles = new Map<string, string[]>();
  private readonly context = once((): Context => ({
    modules: this.modules,
    routes: this.routes(),
    ownerElsewhere: (name, unit) => this.ownerElsewhere(name, unit),
    onItem: (item, declaration, unit) => this.origins.set(item, { declaration, unit }),
  }));

  constructor(readonly modules: Modules) {}

  itemsIn(file: string): ApiItem[] {
    return remember(this.itemsByFile, file, () =>
      this.modules.outline(file).scopes.flatMap((scope) => this.scopeItems(file, scope).all()),
    );
  }

  named(name: string): ApiItem[] {
    const pattern = new RegExp(`(?<![\\w$])${escapeRegExp(name)}(?![\\w$])`);
    const mentioning = this.modules.mentioning(name, pattern);
    const namesakes = this.modules.paths.filter(
      (file) => file.includes(name) && this.modules.layout.moduleAt?.(topOf(file))?.endsWith(name),
    );
    if (mentioning.length + namesakes.length === 0) return [];
    const declaring = mentioning.filter((file) =>
      this.modules
        .outline(file)
        .scopes.some(
          ({ path, declarations, bindings }) =>
            path.endsWith(name) || [...declarations, ...bindings].some((each) => each.name === name),
        ),
    );
    const files = unique([...declaring, ...namesakes, ...(this.routes().filesByAlias.get(name) ?? [])]);
    return files.flatMap((file) => this.itemsIn(file).filter((item) => item.name === name));
  }

  /** The top-level types, and constructor functions, with this name. Much quicker than `named`. */
  typesNamed(name: string): ApiItem[] {
    const files = unique([...this.filesDeclaringType(name), ...(this.routes().filesByAlias.get(name) ?? [])]);
    return files.flatMap((file) =>
      this.itemsIn(file).filter((item) => !item.owner && [item.name, item.aliasOf].includes(name)),
    );
  }

  membersOf(type: ApiItem): Members {
    return remember(this.members, type, () => {
      const types = new Set([type]);
      const members: ApiItem[] = [];
      let isComplete = true;
      for (const each of types) {
        const { declaration, unit } = this.origins.get(each) ?? {};
        if (!declaration || !unit) return { members, isComplete: false };
        if (declaration.isOpen || this.modules.outline(each.file).doubtfulWords) isComplete = false;
        const inherited = new Set(members.map(({ name }) => name));
        members.push(...this.ownMembers(each, declaration).filter(({ name }) => !inherited.has(name)));
        const twins = this.itemsIn(each.file).filter((item) => item.kind === 'type' && pathOf(item) === pathOf(each));
        for (const base of unique([each, ...twins].flatMap(({ bases }) => bases ?? []))) {
          if (this.modules.language.plainBases?.test(base)) continue;
          const found = this.typesSeenAs(base, unit);
          if (found.length === 0) isComplete = false;
          for (const item of found) types.add(item);
        }
      }
      return { members, isComplete };
    });
  }

  private ownMembers(type: ApiItem, declaration: Declaration): ApiItem[] {
    const isMember = (item: ApiItem): boolean => this.origins.get(item)?.declaration.owner === pathOf(declaration);
    const own = this.itemsIn(type.file).filter(isMember);
    const extension = this.modules.language.extending?.(escapeRegExp(declaration.name));
    if (!extension || type.owner !== undefined) return own;
    const others = this.modules.mentioning(declaration.name, extension).filter((file) => file !== type.file);
    const isOfType = (item: ApiItem): boolean =>
      item.module === type.module || this.modules.language.mergesTypes === true;
    return [...own, ...others.flatMap((file) => this.itemsIn(file).filter((item) => isMember(item) && isOfType(item)))];
  }

  /** The types that a name, as written in a unit, may stand for. */
  private typesSeenAs(written: string, unit: Unit): ApiItem[] {
    const [first = '', ...rest] = written.split(/\.|::/);
    const last = rest.at(-1) ?? first;
    const binding = this.modules.scopeOf(unit)?.bindings.find(({ name, from }) => name === first && from !== undefined);
    const declaredIn = (file: string, name: string): ApiItem[] =>
      this.itemsIn(file).filter((item) => item.kind === 'type' && (item.aliasOf ?? item.name) === name);
    const target = binding?.from === undefined ? undefined : this.modules.resolve(binding.from, unit);
    if (binding && !target) return [];
    const name = binding && rest.length === 0 && binding.original !== 'default' ? binding.original : last;
    const near = declaredIn((target ?? unit).file, name);
    if (near.length > 0 || (!binding && (rest.length > 0 || this.modules.language.importsEveryName))) return near;
    const far = this.typesNamed(name).filter(({ kind }) => kind === 'type');
    const { module } = this.modules.layout.placeOf(unit);
    return far.some((item) => item.module === module) ? far.filter((item) => item.module === module) : far;
  }

  private filesDeclaringType(name: string): string[] {
    return remember(this.typeFiles, name, () => {
      const word = escapeRegExp(name);
      return this.modules.mentioning(
        name,
        new RegExp(`\\b(?:${TYPE_KEYWORD}) +${word}\\b|^\\t${word} +(?:struct|interface)\\b`, 'm'),
      );
    });
  }

  private ownerElsewhere(name: string, from: Unit): Standing | undefined {
    const { layout } = this.modules;
    const place = layout.placeOf(from);
    const holders = this.filesDeclaringType(name).flatMap((file) =>
      this.modules
        .skeleton(file)
        .scopes.filter(({ declarations }) => declarations.some((each) => each.name === name && !each.owner))
        .map((scope) => ({ file, scope, ...layout.placeOf({ file, scope: scope.path }) })),
    );
    const holder =
      holders.find(({ module }) => module === place.module) ?? holders.find((each) => each.package === place.package);
    return holder && this.scopeItems(holder.file, holder.scope).standingsOf(name)[0];
  }

  private scopeItems(file: string, scope: Scope): ScopeItems {
    const unit = { file, scope: scope.path };
    return remember(
      remember(this.scopes, file, () => new Map()),
      scope,
      () => new ScopeItems(this.context(), unit, scope),
    );
  }
}
