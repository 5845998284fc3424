import { loadGrammars } from '../languages/grammars.js';
import type { Grammars } from '../languages/grammars.js';
import { isApiSource, languageOf, LANGUAGES } from '../languages/languages.js';
import type { Snapshot } from '../repo/snapshot.js';
import { once, remember } from '../text/collections.js';
import { LanguageSurface } from './language-surface.js';
import { Modules } from './modules.js';
import type { ApiItem, LanguageName, Package, Surface } from './types.js';

const surfaces = new WeakMap<Snapshot, RepositorySurface>();

export async function surfaceOf(files: Snapshot): Promise<RepositorySurface> {
  const grammars = await loadGrammars();
  return remember(surfaces, files, () => new RepositorySurface(files, grammars));
}

export class RepositorySurface implements Surface {
  private readonly languages = new Map<LanguageName, LanguageSurface>();
  private readonly byName = new Map<string, ApiItem[]>();
  private readonly exports = new Map<string, ReturnType<Surface['exportsOf']>>();

  constructor(
    private readonly files: Snapshot,
    private readonly grammars: Grammars,
  ) {}

  in(name: LanguageName): LanguageSurface {
    return remember(this.languages, name, () => {
      const language = LANGUAGES.find((each) => each.name === name);
      if (!language) throw new Error(`${name} is not a registered language`);
      return new LanguageSurface(new Modules(language, this.files, this.grammars));
    });
  }

  private readonly present = once(() => {
    const names = new Set(this.files.paths.map((path) => languageOf(path)?.name));
    return LANGUAGES.filter(({ name }) => names.has(name)).map(({ name }) => this.in(name));
  });

  packages(): Package[] {
    return this.present()
      .flatMap(({ modules }) => modules.layout.packages)
      .map(({ name, language, root, version }) => ({ name, language, root, version }))
      .filter(({ name }) => name !== '');
  }

  readonly items = once(() => this.present().flatMap(publicItemsOf));

  /** The source files that `items` could not read. */
  unparsed(): string[] {
    return this.present().flatMap((surface) =>
      publicFilesOf(surface).filter((file) => surface.modules.outline(file).isBroken),
    );
  }

  itemsIn(file: string): ApiItem[] {
    const language = languageOf(file);
    return language && isApiSource(file) ? this.in(language.name).itemsIn(file) : [];
  }

  named(name: string): ApiItem[] {
    return remember(this.byName, name, () => this.present().flatMap((surface) => surface.named(name)));
  }

  membersOf(type: ApiItem): ReturnType<Surface['membersOf']> {
    return this.in(type.language).membersOf(type);
  }

  exportsOf(language: LanguageName, specifier: string): ReturnType<Surface['exportsOf']> {
    return remember(this.exports, `${language} ${specifier}`, () => {
      const modules = this.present().find((each) => each.modules.language.name === language)?.modules;
      if (!modules) return 'foreign';
      const units = modules.layout.locate(specifier);
      return typeof units === 'string' ? units : modules.exportsOf(units);
    });
  }
}

function publicFilesOf({ modules, routes }: LanguageSurface): string[] {
  const reached = new Set(routes().files);
  const mayExtend = modules.language.extending && !modules.language.mergesTypes;
  modules.preload();
  return modules.paths.filter(
    (file) => mayExtend || reached.has(file) || modules.layout.placeOf({ file, scope: '' }).isImportable,
  );
}

/** Where a stub file and the code declare the same item, the stub has the types and the docs. */
function publicItemsOf(surface: LanguageSurface): ApiItem[] {
  const items = publicFilesOf(surface).flatMap((file) =>
    surface.itemsIn(file).filter((item) => item.visibility === 'public'),
  );
  const isInStub = (item: ApiItem): boolean => surface.modules.isStub(item.file);
  const stubbed = new Set(items.filter(isInStub).map(({ qualifiedName }) => qualifiedName));
  return items.filter((item) => isInStub(item) || !stubbed.has(item.qualifiedName));
}
