// What we keep of a source file, in one shape for all languages. It is plain data, and does not depend on the file's path.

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

export interface Package {
  name: string;
  language: LanguageName;
  /** The folder of its manifest. */
  root: string;
  version?: string;
}

export type Visibility = 'public' | 'internal' | 'private';

/** Most fields are those of `ApiItem`, which explains them. */
export interface Declaration {
  name: string;
  owner?: string;
  kind: ItemKind;
  keyword?: string;
  signature: string;
  parameters?: Parameter[];
  type?: string;
  typeParameters?: string[];
  bases?: string[];
  /** What the declaration itself says. Whether users can reach it also depends on its owner and its module. */
  access: Visibility;
  modifiers?: string;
  /** Marked `@internal` or `doc(hidden)`, which no export overrides. */
  isHidden?: boolean;
  /** Exported from the root of its package, wherever it is declared. */
  isAtRoot?: boolean;
  /** A type that may have more members than are listed. */
  isOpen?: boolean;
  fullDoc?: string;
  deprecated?: string;
  abilities?: string[];
  errors?: string[];
  events?: string[];
  /** The functions whose errors and events are also its own. */
  calls?: { from?: string; name: string }[];
  bodyHash?: string;
  line: number;
  endLine: number;
}

/** Stands for a whole module in `Binding.original`. */
export const WHOLE_MODULE = '*';

/** A name for something that is declared under another name or in another module. */
export interface Binding {
  name: string;
  original: string;
  /** The module as it is written. Undefined for a declaration of the same scope. */
  from?: string;
  isExported: boolean;
  isHidden?: boolean;
  deprecated?: string;
  line: number;
}

/** A file's top level, or a module that is written inside it. */
export interface Scope {
  /** '' for the top level. */
  path: string;
  declarations: Declaration[];
  bindings: Binding[];
  /** Modules whose exports are all passed on. */
  stars: string[];
  /** It may export more names than are listed. */
  isOpen: boolean;
  /** The words that its macro calls are given, any of which they may declare. */
  macroWords?: string[];
  /** What is said of the module itself. */
  about?: Pick<Declaration, 'line' | 'fullDoc' | 'deprecated' | 'isHidden'>;
}

export interface Outline {
  scopes: Scope[];
  isBroken: boolean;
  /** For a file with a small syntax error or a gap of the grammar: every word of its code. Any may be declared. */
  doubtfulWords?: ReadonlySet<string>;
}

export function emptyScope(path = ''): Scope {
  return { path, declarations: [], bindings: [], stars: [], isOpen: false };
}

/** The dotted name of a declaration within its scope. */
export function pathOf({ owner, name }: { owner?: string; name: string }): string {
  return owner === undefined ? name : `${owner}.${name}`;
}
