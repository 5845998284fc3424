import type { Grammars } from '../languages/grammars.js';
import type { Language, Layout, Unit } from '../languages/language.js';
import { isApiSource, languageOf } from '../languages/languages.js';
import type { Outline, Scope } from '../languages/outline.js';
import { outlineOf, skeletonOf } from '../languages/read.js';
import type { Snapshot } from '../repo/snapshot.js';
import { once, remember } from '../text/collections.js';

export interface Exports {
  names: Set<string>;
  isComplete: boolean;
}

/** The source files of one language in one snapshot, and how they import each other. */
export class Modules {
  readonly paths: readonly string[];
  readonly layout: Layout;
  private readonly resolved = new Map<string, Unit | undefined>();

  constructor(
    readonly language: Language,
    readonly files: Snapshot,
    private readonly grammars: Grammars,
  ) {
    this.paths = files.paths.filter(
      (path) => languageOf(path)?.language === language && isApiSource(path) && !files.isSymlink(path),
    );
    this.layout = language.layout({ files, paths: this.paths, scopesOf: (file) => this.skeleton(file).scopes });
  }

  /** Call before reading many of the files. */
  readonly preload = once(() => {
    const known = this.files.factsNamed('content');
    this.files.preload(this.paths.filter((path) => !known.has(this.files.entries.get(path)?.id ?? '')));
  });

  outline(file: string): Outline {
    return outlineOf(this.grammars, this.files, file);
  }

  /** Right about names and exports only. */
  skeleton(file: string): Outline {
    return skeletonOf(this.grammars, this.files, file);
  }

  scopeOf({ file, scope }: Unit, outline = this.outline(file)): Scope | undefined {
    return outline.scopes.find(({ path }) => path === scope);
  }

  resolve(specifier: string, from: Unit): Unit | undefined {
    const key = `${from.file}\0${from.scope}\0${specifier}`;
    return remember(this.resolved, key, () => this.layout.resolve?.(specifier, from));
  }

  mayForward(file: string): boolean {
    const { forwards, name } = this.language;
    return !!forwards && !!this.files.derive(`forwards ${name}`, file, (text) => forwards.test(text));
  }

  isStub(file: string): boolean {
    return this.language.stubs?.test(file) ?? false;
  }

  /** The files whose text has the word and, if given, matches `pattern`. It parses nothing. */
  mentioning(word: string, pattern: RegExp): string[] {
    this.preload();
    return this.paths.filter((path) => {
      const text = this.files.text(path) ?? '';
      return text.includes(word) && pattern.test(text);
    });
  }

  /** The names that can be imported from these units. */
  exportsOf(units: readonly Unit[]): Exports {
    const exports: Exports = { names: new Set(), isComplete: true };
    const seen = new Set<Scope>();
    const visit = (unit: Unit | undefined): void => {
      const scope = unit && this.scopeOf(unit);
      if (!scope || scope.isOpen || this.outline(unit.file).isBroken) exports.isComplete = false;
      if (!scope || seen.has(scope)) return;
      seen.add(scope);
      for (const name of this.namesIn(unit, scope)) exports.names.add(name);
      for (const star of scope.stars) visit(this.resolve(star, unit));
    };
    units.forEach(visit);
    return exports;
  }

  private namesIn(unit: Unit, { declarations, bindings, macroWords = [] }: Scope): string[] {
    // A stub file's top level, like all of a Python module, can be imported without being exported.
    const isAllImportable = this.language.importsAnyName ?? false;
    const isAllDeclared = isAllImportable || this.isStub(unit.file);
    return [
      ...declarations.filter(({ owner, access }) => !owner && (isAllDeclared || access === 'public')),
      ...bindings.filter(({ isExported }) => isAllImportable || isExported),
    ]
      .map(({ name }) => name)
      .concat(this.layout.unlistedNames?.(unit) ?? [], macroWords, [...(this.outline(unit.file).doubtfulWords ?? [])]);
  }
}
