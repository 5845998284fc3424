import type { Snapshot } from '../repo/snapshot.js';
import type { GrammarName } from './grammars.js';
import type { LanguageName, Package, Scope } from './outline.js';
import type { Source } from './source.js';

/** One scope of one file. */
export interface Unit {
  file: string;
  scope: string;
}

/** How the files of one language form packages and modules in one snapshot. */
export interface Layout {
  packages: readonly Package[];
  /** `isImportable` when users can import the unit itself, under the name `module`. */
  placeOf(unit: Unit): { package: string; module: string; isImportable: boolean };
  /** The files where users' imports start. What they pass on from other files is public too. */
  entries?(): { module: string; file: string }[];
  /** Where an import that stands in `from` leads. Undefined when that is outside the repository, or unknown. */
  resolve?(specifier: string, from: Unit): Unit | undefined;
  /** The module that the unit stands for in a list of modules. Of a module's files, only one does. */
  moduleAt?(unit: Unit): string | undefined;
  /** What can be imported from a unit although it does not name it, such as a submodule. */
  unlistedNames?(unit: Unit): string[];
  /** Other files whose items can change when this one does. */
  dependantsOf?(file: string): string[];
  /** Where a user's import leads. */
  locate(specifier: string): Unit[] | 'foreign' | 'missing';
}

/** What a layout is made from. */
export interface Sources {
  files: Snapshot;
  /** The language's files that can hold API. */
  paths: readonly string[];
  /** With their imports, exports and top-level names. */
  scopesOf(file: string): readonly Scope[];
}

export interface Language {
  name: LanguageName;
  /** By file extension. */
  grammars: Readonly<Record<string, GrammarName>>;
  /** Between a module, a type and a member. */
  separator: string;
  /** Files that shape the layout. */
  manifests: RegExp;
  /** The language's own names for tests, build scripts and generated files. */
  notApi: RegExp;
  /** Matches the text of every file that passes on names from another. Others need no parsing to follow an export. */
  forwards?: RegExp;
  /** For a line that starts a top-level definition, one line that declares the same name and holds nothing. */
  hollow?(line: string): string | undefined;
  /** Files that only describe what another file implements. */
  stubs?: RegExp;
  /** Bases that add no member that docs would name. */
  plainBases?: RegExp;
  /** Matches the text of a file that may add members to a type that another file declares. */
  extending?(typePattern: string): RegExp;
  /** Those files declare the type again, rather than naming it. */
  mergesTypes?: boolean;
  /** Users can import a name that is not exported, even one that the module only imports itself. */
  importsAnyName?: boolean;
  /** A file must import each name that it uses from another file. */
  importsEveryName?: boolean;
  /** What stands for a module in a qualified name, when that is not all of its name. */
  prefixOf?(module: string): string;
  /** Users write the module with each use, so the same name in another module is another item. */
  isModuleInName?: boolean;
  /** Rewrites what the grammar cannot read into something of the same length that it can. */
  prepare?(text: string): string;
  read(source: Source): Scope[];
  layout(sources: Sources): Layout;
}

export function topOf(file: string): Unit {
  return { file, scope: '' };
}
