export type LanguageName = 'typescript' | 'python' | 'go' | 'rust' | 'java' | 'solidity' | 'move';

export type ItemKind =
  | 'module'
  | 'function'
  | 'macro'
  /** A class, struct, interface, trait, enum, alias, contract or library; `keyword` says which. */
  | 'type'
  | 'method'
  /** Also a property, an option key and a component prop. */
  | 'field'
  | 'variant'
  | 'constant'
  | 'event'
  | 'error';

export interface Parameter {
  name: string;
  type?: string;
  isOptional: boolean;
  /** `...rest`, `*args` or `**kwargs`. */
  isRest: boolean;
}

/** One declaration. `typescript` stands for JavaScript too. */
export interface ApiItem {
  language: LanguageName;
  package: string;
  /** As the language names it: `kettle.core`, `vault`, `src/heat`. */
  module: string;
  /** The type that a member belongs to. */
  owner?: string;
  name: string;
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
  visibility: 'public' | 'internal' | 'private';
  /** The first paragraph of its doc comment. */
  doc?: string;
  /** The whole doc comment, without comment markers. */
  fullDoc?: string;
  /** The deprecation note; '' when there is none but the item is deprecated. */
  deprecated?: string;
  abilities?: string[];
  errors?: string[];
  events?: string[];
  /** A hash of its tokens, which comments and formatting do not change. */
  bodyHash?: string;
  file: string;
  line: number;
  endLine: number;
}

export type Aspect =
  'parameters' | 'type' | 'type-parameters' | 'visibility' | 'abilities' | 'errors' | 'events' | 'body' | 'doc';

export type ApiChange =
  | { type: 'added'; after: ApiItem }
  | { type: 'removed'; before: ApiItem }
  /** Claimed only when the signatures match and the candidate is unique. */
  | { type: 'renamed'; before: ApiItem; after: ApiItem }
  | { type: 'changed'; before: ApiItem; after: ApiItem; aspects: Aspect[] }
  | { type: 'deprecated'; before: ApiItem; after: ApiItem };

export interface ApiDiff {
  /** Of public items. */
  changes: ApiChange[];
  /** Files that do not parse. Their items are never taken as removed. */
  unparsed: string[];
}

export interface Package {
  name: string;
  language: LanguageName;
  /** The folder of its manifest. */
  root: string;
  version?: string;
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
