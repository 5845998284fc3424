// How the items of an API stand to each other: what holds what, and which are of one sort.
import { surfaceOf } from '../../api/surface.js';
import type { RepositorySurface } from '../../api/surface.js';
import type { ApiItem } from '../../api/types.js';
import { isApiSource } from '../../languages/languages.js';
import { pathOf } from '../../languages/outline.js';
import type { Project } from '../../project/project.js';
import type { Snapshot } from '../../repo/snapshot.js';
import { groupBy, once, remember } from '../../text/collections.js';
import { extensionOf, isWithin, parentOf } from '../../text/paths.js';

/** Items that a reference would treat alike. A project may list its functions and leave out its type aliases. */
export type Sort = 'module' | 'type' | 'shape' | 'callable' | 'field' | 'variant' | 'constant' | 'event' | 'error';

/** From the nearest to the widest. */
export const CIRCLES = ['holder', 'folder', 'package', 'repository'] as const;
export type Circle = (typeof CIRCLES)[number];

/** A package with more source files than this is no one family, unless the config says so. */
const LARGEST_FAMILY = 120;

export function sortOf({ kind, keyword = '', name, language }: ApiItem): Sort {
  if (kind === 'function' || kind === 'macro' || kind === 'method') return 'callable';
  if (kind !== 'type') return kind;
  if (language === 'typescript' && /interface|type/.test(keyword)) return 'shape';
  return /.(Error|Exception)$/.test(name) ? 'error' : 'type';
}

/** What any reference would list. */
export function isPrincipal(item: ApiItem): boolean {
  return sortOf(item) === 'callable' || sortOf(item) === 'type';
}

/** The same for the overloads of a function, and for an item at the base and at the head. */
export function keyOf({ language, package: name, qualifiedName, kind }: ApiItem): string {
  return `${language} ${name} ${qualifiedName}${kind === 'module' ? ' module' : ''}`;
}

/** The name that an entry gives it: for a module, the last part of its path. */
export function shortName({ kind, name }: ApiItem): string {
  return kind === 'module' ? lastPart(name) : name;
}

export function lastPart(path: string): string {
  return path.split(/[./]|::/).findLast((part) => !/^(index|__init__|mod|lib|)$/.test(part)) ?? path;
}

/** Constructors and protocol methods are told with their type, and what is deprecated may go untold. */
export function deservesEntry({ visibility, deprecated, name, owner, keyword }: ApiItem): boolean {
  const isImplied = keyword === 'alias' || name === owner || /^(constructor|prototype|default)$|^[_[]/.test(name);
  return visibility === 'public' && deprecated === undefined && !isImplied;
}

export function distinct(items: readonly ApiItem[]): ApiItem[] {
  return [...groupBy(items, keyOf).values()].flatMap(([first]) => first ?? []);
}

export class Relatives {
  private readonly circles = new Map<string, ApiItem[]>();
  private readonly owners = new Map<string, ApiItem | undefined>();
  private readonly bases = new Map<ApiItem, ApiItem[]>();
  private readonly filesByFolder = once(() => groupBy(this.source.paths, parentOf));

  private constructor(
    private readonly source: Snapshot,
    readonly surface: RepositorySurface,
  ) {}

  /** A trial of fixes changes pages alone, so it goes on with what the run has learned. */
  static async of({ source }: Project): Promise<Relatives> {
    const kept = source.factsNamed<Relatives>('relatives');
    const last = kept.get('last');
    const isSame = (path: string): boolean =>
      !isApiSource(path) || last?.source.entries.get(path) === source.entries.get(path);
    if (last && [...last.source.paths, ...source.paths].every(isSame)) return last;
    const relatives = new Relatives(source, await surfaceOf(source));
    kept.set('last', relatives);
    return relatives;
  }

  /** The type that a member belongs to, or the function that takes it as an option. */
  ownerOf(member: ApiItem): ApiItem | undefined {
    const { owner, file } = member;
    return owner === undefined
      ? undefined
      : remember(this.owners, `${file}\0${owner}`, () => this.findOwner(member, owner));
  }

  private findOwner({ file, language, package: name }: ApiItem, owner: string): ApiItem | undefined {
    const here = this.surface.itemsIn(file).filter((item) => pathOf(item) === owner && item.kind !== 'module');
    return (
      here.find(({ kind }) => kind === 'type') ??
      here[0] ??
      this.surface
        .in(language)
        .typesNamed(owner)
        .find((item) => item.package === name)
    );
  }

  moduleOf({ file, modules }: ApiItem): ApiItem | undefined {
    return this.surface.itemsIn(file).find((item) => item.kind === 'module' && modules.includes(item.module));
  }

  /** What a module or a type declares itself. */
  childrenOf(holder: ApiItem): ApiItem[] {
    if (holder.kind === 'module') return this.beside(holder, 'holder').filter(({ kind }) => kind !== 'module');
    const members = holder.kind === 'type' ? this.surface.membersOf(holder).members : this.surface.itemsIn(holder.file);
    return distinct(members.filter((item) => item.owner === pathOf(holder) && deservesEntry(item)));
  }

  /** A type's bases at any depth, as far as this repository has them. */
  basesOf(type: ApiItem): ApiItem[] {
    return remember(this.bases, type, () => this.findBases(type));
  }

  private findBases(type: ApiItem): ApiItem[] {
    const found = new Map([[keyOf(type), type]]);
    for (const { bases = [], language } of found.values()) {
      const types = bases.flatMap((base) =>
        this.surface.in(language).typesNamed(lastPart(base.replace(/[<[(].*/s, ''))),
      );
      for (const each of types) if (!found.has(keyOf(each))) found.set(keyOf(each), each);
    }
    return [...found.values()].slice(1);
  }

  /** The items, of any sort, that share a circle with this one; it is among them. A member has only its type. */
  beside(item: ApiItem, circle: Circle): ApiItem[] {
    const { language, package: name, module, file, owner } = item;
    const place = { holder: `${module}\0${file}`, folder: parentOf(file), package: '', repository: '' }[circle];
    const key = [circle, language, circle === 'repository' ? '' : name, place, owner].join('\0');
    return remember(this.circles, key, () => {
      if (owner !== undefined) {
        const type = circle === 'holder' ? this.ownerOf(item) : undefined;
        return type ? this.childrenOf(type) : [];
      }
      const shares = (other: ApiItem): boolean =>
        other.owner === undefined &&
        other.language === language &&
        (circle === 'repository' || other.package === name) &&
        (circle !== 'holder' || other.modules.includes(module));
      return distinct(this.declaredIn(item, circle).filter((other) => shares(other) && deservesEntry(other)));
    });
  }

  isLargePackage({ package: name, language, file }: ApiItem): boolean {
    const root = this.surface.packages().find((each) => each.name === name && each.language === language)?.root ?? '';
    const isSource = (path: string): boolean =>
      isWithin(path, root) && extensionOf(path) === extensionOf(file) && !/test|spec|example|docs?\//i.test(path);
    return this.source.paths.filter(isSource).length > LARGEST_FAMILY;
  }

  private declaredIn({ file, language }: ApiItem, circle: Circle): readonly ApiItem[] {
    if (circle === 'package' || circle === 'repository') return this.surface.items();
    // A Go package is spread over the files of its folder.
    const files = circle === 'folder' || language === 'go' ? (this.filesByFolder().get(parentOf(file)) ?? []) : [file];
    return files.flatMap((each) => this.surface.itemsIn(each));
  }
}
