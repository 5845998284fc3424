// What the tokens say of a name, for what the declarations cannot show.
import { codeAt, tokensOf } from '../../../api/tokens.js';
import type { Token } from '../../../api/tokens.js';
import { codeMatching } from '../../../api/touchpoints/code-files.js';
import { languageOf } from '../../../languages/languages.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import { wordsOfName } from '../../../text/words.js';
import { wordPattern } from '../context.js';
import { ACCESS, DECLARING } from '../page/expressions.js';

/**
 * How a file shows a word to be its own. `option`: it reads it from its options. `code`: it is an error code or the
 * like, both a key and a string. `value`: a key or a string, which may be a dependency's. `token`: in a language
 * without a parser.
 */
export type WordRole = 'option' | 'code' | 'value' | 'token';

const OPTIONS = /(opts|options|config|cfg|settings|props)$/i;
const DATA = /(?<!schema)\.json\w?$|\.(ya?ml|toml|ini|cfg|html|xml)$/i;
const STYLES = /\.(s?css|sass|less)$/;
const SHELL = /\.(sh|bash|zsh|ps1|mk)$|(make|just|docker)file$/i;

export function isStub(path: string): boolean {
  return /\.d\.[cm]?ts$|\.pyi$/.test(path);
}

/** Made of several words, so that it is not English and is unlikely to mean something else. */
export function isCompound(name: string): boolean {
  return name.length > 4 && !name.startsWith('__') && wordsOfName(name).length > 1;
}

/** How often each word stands in a file's code. A sentence in a string, such as an error message, does not count. */
export function wordCounts(files: Snapshot, path: string): ReadonlyMap<string, number> {
  const count = (): Map<string, number> => {
    const counts = new Map<string, number>();
    for (const { type, text } of tokensOf(files, path)) {
      if (type !== 'name' && (type !== 'string' || /\s/.test(text))) continue;
      const parts = /[^\w$]/.test(text) ? text.match(/[\w$]+|(?<![\w-])--[\w-]+/g) : undefined;
      for (const word of parts ?? [text]) counts.set(word, (counts.get(word) ?? 0) + 1);
    }
    return counts;
  };
  return files.derive(`words ${path}`, path, count) ?? new Map();
}

/** The product's files whose code still has the word, one by one, since the first often settles it. */
export function* filesUsing(files: Snapshot, name: string): Generator<string> {
  for (const path of codeMatching(files, 'product', wordPattern([name]))) {
    const isInTemplate = name.startsWith('--') && !STYLES.test(path);
    if (isInTemplate || wordCounts(files, path).has(name)) yield path;
  }
}

/** Whether one of the repository's examples has a thing of its own by that name. */
export function isDeclaredInSample(files: Snapshot, name: string): boolean {
  return codeMatching(files, 'sample', wordPattern([name])).some((path) =>
    tokensOf(files, path).some(
      ({ text }, at, tokens) =>
        text === name && (DECLARING.test(codeAt(tokens, at - 1)) || codeAt(tokens, at - 1) === 'const'),
    ),
  );
}

/** Of the `wanted` words, those that the file shows to be its own. */
export function ownWords(
  files: Snapshot,
  path: string,
  wanted: (name: string) => boolean,
): Map<string, { role: WordRole; line: number }> {
  const found = new Map<string, { role: WordRole; line: number; type: Token['type'] }>();
  // Rust keeps its tests at the end of the file.
  const testsStart = files.text(path)?.search(/^#\[cfg\(test\)\]\nmod \w+ \{/m) ?? -1;
  const tokens = DATA.test(path)
    ? []
    : tokensOf(files, path).filter(({ start }) => testsStart === -1 || start < testsStart);
  for (const [at, { type, text, line }] of tokens.entries()) {
    if ((type !== 'name' && type !== 'string') || !wanted(text) || !/^(--[\w-]+|[\w$]+)$/.test(text)) continue;
    const role = isCompound(text) ? roleAt(path, tokens, at) : undefined;
    const known = found.get(text);
    if (!role || (known && known.role !== 'value')) continue;
    if (known && known.type !== type && text === text.toUpperCase()) known.role = 'code';
    else if (!known || role === 'option') found.set(text, { role, line, type });
  }
  return found;
}

function roleAt(path: string, tokens: readonly Token[], at: number): WordRole | undefined {
  const [before, after, token] = [codeAt(tokens, at - 1), codeAt(tokens, at + 1), tokens[at]];
  if (token?.text.startsWith('--')) return STYLES.test(path) && after === ':' ? 'token' : undefined;
  if (STYLES.test(path) || SHELL.test(path)) return undefined;
  if (ACCESS.test(before)) return OPTIONS.test(codeAt(tokens, at - 2)) && !/^[(=]$/.test(after) ? 'option' : undefined;
  if (token?.type === 'string')
    return /^(from|import)$/.test(before) || codeAt(tokens, at - 2) === 'require' ? undefined : 'value';
  if (languageOf(path)) {
    const isKey = after === ':' && /^[{,]$/.test(before) && languageOf(path)?.name === 'typescript';
    // What a macro declares is not among the declarations.
    const isMacroMade =
      before === '(' && codeAt(tokens, at - 2) === '!' && /^[A-Z]/.test(token?.text ?? '') && after === ',';
    return isKey || (isMacroMade && path.endsWith('.rs')) ? 'value' : undefined;
  }
  const isDefined = DECLARING.test(before) || /^(const|define|impl|mod|module)$/.test(before) || after === ':';
  // In C and its kin, a type stands before the name that it declares.
  const isTyped = after === '(' && /^[\w*]+$/.test(before) && !/^(return|new|await|else|if|in|match)$/.test(before);
  return isDefined || (isTyped && tokens[at - 1]?.line === token?.line) ? 'token' : undefined;
}
