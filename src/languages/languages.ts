import { isForeign } from '../repo/foreign-files.js';
import { extensionOf } from '../text/paths.js';
import { go } from './go.js';
import type { GrammarName } from './grammars.js';
import { java } from './java.js';
import type { Language } from './language.js';
import { move } from './move/index.js';
import type { LanguageName } from './outline.js';
import { python } from './python/index.js';
import { rust } from './rust/index.js';
import { solidity } from './solidity.js';
import { typescript } from './typescript/index.js';

export const LANGUAGES: readonly Language[] = [typescript, python, go, rust, java, solidity, move];

export interface FileLanguage {
  name: LanguageName;
  grammar: GrammarName;
  language: Language;
}

const BY_EXTENSION = new Map(
  LANGUAGES.flatMap((language) =>
    Object.entries(language.grammars).map(([extension, grammar]): [string, FileLanguage] => [
      extension,
      { name: language.name, grammar, language },
    ]),
  ),
);

const SIDE_FOLDER =
  /(?:^|\/)(?:\.[^/]+|_?examples?|samples?|demos?|playgrounds?|bench(?:es|marks?)?|scripts?|docs?|docs_src|website|dist|build|target|fuzz)\//i;
/** Below these, a folder called `build` or `scripts` is a module like any other. */
const SOURCE_FOLDER = /(?:^|\/)(?:src|lib|sources|pkg|internal)\//;

const PACKAGE_NAME = /^\/?(doc|build|dist|target)\/$/;

/** Undefined for a file that we have no grammar for. */
export function languageOf(path: string): FileLanguage | undefined {
  return BY_EXTENSION.get(extensionOf(path));
}

/** Tests, examples, benchmarks, build scripts, build output and other people's code. */
export function isSideCode(path: string): boolean {
  const side = SIDE_FOLDER.exec(path);
  // Go and Python make a package of any folder.
  const isPackage =
    side && (path.endsWith('.go') || (path.endsWith('.py') && side.index > 0)) && PACKAGE_NAME.test(side[0]);
  const isModule = side && !/example/i.test(side[0]) && SOURCE_FOLDER.test(path.slice(0, side.index + 1));
  const isJavaPackage = /(?:^|\/)src\/main\/java\//.test(path.slice(0, (side?.index ?? 0) + 1));
  return (side !== null && !isModule && !isPackage && !isJavaPackage) || isForeign(path);
}

/** Whether the file is source code that can hold API. */
export function isApiSource(path: string): boolean {
  const found = languageOf(path);
  return found !== undefined && !found.language.notApi.test(path) && !isSideCode(path);
}
