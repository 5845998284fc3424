import { surfaceOf } from '../../../api/surface.js';
import type { RepositorySurface } from '../../../api/surface.js';
import { codeMatching } from '../../../api/touchpoints/code-files.js';
import { programsOf } from '../../../api/touchpoints/programs.js';
import type { ApiItem, LanguageName } from '../../../api/types.js';
import { isSideCode, languageOf } from '../../../languages/languages.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import { once, remember } from '../../../text/collections.js';
import { escapeRegExp } from '../../../text/words.js';
import { filesUsing, isStub } from './words.js';

/** `at` is the first part of the path that does not exist. */
export type Lookup = { type: 'found' | 'foreign' | 'unknown' } | { type: 'missing'; at: number; isModule: boolean };

const SEPARATORS: Partial<Record<LanguageName, string>> = { python: '.', java: '.', rust: '::', move: '::' };

/** A name that more files than this declare is a local variable's. */
const MAX_DECLARING_FILES = 20;

const known = new WeakMap<Snapshot, Code>();

export function specifierOf(language: LanguageName, path: readonly string[]): string {
  return path.join(SEPARATORS[language] ?? '.');
}

/** The questions that the check asks of the source at one moment. */
export class Code {
  private readonly uses = new Map<string, boolean>();
  private readonly functions = new Map<string, ApiItem[]>();
  private readonly ownNames = once(() => {
    const names = [...programsOf(this.files), ...this.surface.packages().map(({ name }) => name)];
    return new Set(names.map((name) => name.toLowerCase().replaceAll('-', '_')));
  });

  private constructor(
    readonly files: Snapshot,
    readonly surface: RepositorySurface,
  ) {}

  static async of(files: Snapshot): Promise<Code> {
    const surface = await surfaceOf(files);
    return remember(known, files, () => new Code(files, surface));
  }

  /** Whether a name or a specifier starts with one of our packages or programs. */
  isOurs(specifier: string): boolean {
    const names = specifier.toLowerCase().replaceAll('-', '_').split('/');
    return names.some((_, last) => this.ownNames().has(names.slice(0, last + 1).join('/')));
  }

  /**
   * Whether the code still has a name that left the file `from`. Typings and tooling that were left behind do not keep
   * the product's names alive.
   */
  isUsed(name: string, from = ''): boolean {
    const [inStubs, inTooling] = [isStub(from), isSideCode(from) || !languageOf(from)];
    return remember(this.uses, `${name} ${inStubs} ${inTooling}`, () => {
      for (const path of filesUsing(this.files, name)) {
        if ((inStubs || !isStub(path)) && (inTooling || !isSideCode(path) || !languageOf(path))) return true;
      }
      return false;
    });
  }

  /** Whether hand-written typings have the name. */
  isTyped(name: string): boolean {
    return [...filesUsing(this.files, name)].some(isStub);
  }

  /** Whether the source imports the name, which with no declaration of ours makes it a dependency's. */
  isImported(name: string): boolean {
    const statement = new RegExp(`\\b(?:import|use|const)\\s[\\w\\s{},(:.]{0,400}?\\b${escapeRegExp(name)}\\b`);
    return [...filesUsing(this.files, name)].some((path) => statement.test(this.files.text(path) ?? ''));
  }

  /** Types, and functions that build an object or take options. */
  ownersNamed(language: LanguageName, name: string): ApiItem[] {
    return this.surface.in(language).typesNamed(name);
  }

  /** Top-level ones. It parses only the files that declare one, where `Surface.named` parses all that use the word. */
  functionsNamed(language: LanguageName, name: string): ApiItem[] {
    return remember(this.functions, `${language} ${name}`, () => {
      const declaration = new RegExp(`\\b(?:def|function|fn|func?|const) +${escapeRegExp(name)}\\b`);
      const paths = codeMatching(this.files, 'product', declaration).slice(0, MAX_DECLARING_FILES);
      const items = paths.flatMap((path) => this.surface.itemsIn(path));
      return items.filter((item) => item.name === name && !item.owner && item.language === language);
    });
  }

  /** Undefined when there is no such type. */
  membersOf(language: LanguageName, type: string): ReturnType<RepositorySurface['membersOf']> | undefined {
    const all = this.ownersNamed(language, type).map((owner) => this.surface.membersOf(owner));
    if (all.length === 0) return undefined;
    return { members: all.flatMap(({ members }) => members), isComplete: all.every(({ isComplete }) => isComplete) };
  }

  /** Follows an import's path through our modules, as far as the first name that is no module. */
  lookUp(language: LanguageName, path: readonly string[]): Lookup {
    const nests = language in SEPARATORS;
    let parent: { names: ReadonlySet<string>; isComplete: boolean } | undefined;
    for (const [at, name] of path.entries()) {
      const module =
        at === 0 || nests ? this.surface.exportsOf(language, specifierOf(language, path.slice(0, at + 1))) : 'missing';
      if (typeof module === 'object') parent = module;
      else if (parent?.names.has(name)) return { type: 'found' };
      else if (parent) {
        const isModule = nests && at < path.length - 1;
        return parent.isComplete && module === 'missing' ? { type: 'missing', at, isModule } : { type: 'unknown' };
      } else if (!nests) return module === 'missing' ? { type: 'missing', at, isModule: true } : { type: 'foreign' };
    }
    return { type: parent ? 'found' : 'foreign' };
  }
}
