import type { ItemKind, LanguageName, Package, Parameter, Visibility } from '../languages/outline.js';

export type { ItemKind, LanguageName, Package, Parameter };

/** One declaration. `typescript` stands for JavaScript too. */
export interface ApiItem {
  language: LanguageName;
  package: string;
  /** As the language names it: `kettle.core`, `vault`, `src/heat`. */
  module: string;
  /** Every module that users can import it from, `module` first. */
  modules: string[];
  /** The type that a member belongs to, or the function that an option key does. Dotted when nested. */
  owner?: string;
  name: string;
  /** The name that it is declared under, when it is exported under another. */
  aliasOf?: string;
  /** Module, owner and name as a user of the language would write them. */
  qualifiedName: string;
  kind: ItemKind;
  keyword?: string;
  /** Canonical, on one line. */
  signature: string;
  parameters?: Parameter[];
  /** What a function returns, or a field's or constant's type. */
  type?: string;
  typeParameters: string[];
  /** What a type extends or implements. */
  bases?: string[];
  /** `public` when users can reach it; `internal` when it is exported only within its package, or marked so. */
  visibility: Visibility;
  /** Words that say who may call it and how, such as `entry`, `external view` or `protected static`. */
  modifiers?: string;
  /** The first paragraph of its doc comment. */
  doc?: string;
  /** The whole doc comment, without comment markers. */
  fullDoc?: string;
  /** The deprecation note; '' when there is none but the item is deprecated. */
  deprecated?: string;
  abilities?: string[];
  errors?: string[];
  events?: string[];
  /** A hash of its tokens, which comments, formatting and its own name do not change. */
  bodyHash?: string;
  file: string;
  line: number;
  endLine: number;
}

export type Aspect =
  | 'module'
  | 'parameters'
  | 'type'
  | 'type-parameters'
  | 'visibility'
  | 'abilities'
  | 'errors'
  | 'events'
  | 'body'
  | 'doc';

export type ApiChange =
  | { type: 'added'; after: ApiItem }
  | { type: 'removed'; before: ApiItem }
  /** Claimed only when the signatures match and the candidate is unique. */
  | { type: 'renamed'; before: ApiItem; after: ApiItem }
  | { type: 'changed'; before: ApiItem; after: ApiItem; aspects: Aspect[] }
  | { type: 'deprecated'; before: ApiItem; after: ApiItem };

export interface ApiDiff {
  /** Of public items. One that stops being public is removed. The members of an added or removed type are listed too. */
  changes: ApiChange[];
  /** Of all other items in the changed files. Users may still meet these, as members of an object that they are handed. */
  internal: ApiChange[];
  /** Files that do not parse. Their items are never taken as removed. */
  unparsed: string[];
}

/** The API of one snapshot. It is lazy: each question parses only the files that can answer it. */
export interface Surface {
  packages(): readonly Package[];
  /** Every public item. This parses all the source. */
  items(): readonly ApiItem[];
  /** The declarations of one file, whatever their visibility. */
  itemsIn(file: string): readonly ApiItem[];
  /** Declarations and export aliases with this name, whatever their visibility. */
  named(name: string): readonly ApiItem[];
  /** Own and inherited. `isComplete` is false when a base is outside the repository, or members are dynamic. */
  membersOf(type: ApiItem): { members: readonly ApiItem[]; isComplete: boolean };
  /**
   * What importing a module of ours gives, such as `kettle/testing`, `kettle.core` or `kettle::heat`.
   * `foreign` when it is not ours or we cannot tell; `missing` when the package is ours and has no such module.
   */
  exportsOf(
    language: LanguageName,
    specifier: string,
  ): { names: ReadonlySet<string>; isComplete: boolean } | 'foreign' | 'missing';
}
