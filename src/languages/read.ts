import type { Node } from 'web-tree-sitter';
import type { Snapshot } from '../repo/snapshot.js';
import type { Grammars } from './grammars.js';
import type { Language } from './language.js';
import { languageOf } from './languages.js';
import type { FileLanguage } from './languages.js';
import type { Outline } from './outline.js';
import { Source, WORD } from './source.js';

const UNREADABLE: Outline = { scopes: [], isBroken: true };
const NOTHING: Outline = { scopes: [], isBroken: false };
/** Beyond this share of a file, what the grammar rejects is no gap of its own. */
const LARGEST_GAP = 0.3;
const WORTH_HOLLOWING = 0.7;
const MINIFIED_LINE_LENGTH = 2000;

export function outlineOf(grammars: Grammars, files: Snapshot, path: string): Outline {
  const found = languageOf(path);
  if (!found || !files.isFile(path)) return NOTHING;
  return files.derive(`outline ${found.grammar}`, path, (text) => parse(grammars, found, text)) ?? UNREADABLE;
}

/**
 * A file's imports, exports and top-level names, for a fraction of the work. The definitions are cut out by their
 * indentation before parsing; where that leaves something that does not parse, the whole file is read.
 */
export function skeletonOf(grammars: Grammars, files: Snapshot, path: string): Outline {
  const found = languageOf(path);
  const skeleton =
    found &&
    files.derive(`skeleton ${found.grammar}`, path, (text) => {
      const hollowed = hollowOut(text, found.language);
      return hollowed.length < text.length * WORTH_HOLLOWING ? parse(grammars, found, hollowed) : undefined;
    });
  return skeleton && !skeleton.isBroken && !skeleton.doubtfulWords ? skeleton : outlineOf(grammars, files, path);
}

function hollowOut(text: string, { hollow }: Language): string {
  const kept: string[] = [];
  let definition: string | undefined;
  for (const line of text.split('\n')) {
    if (definition !== undefined && /^([\s)\]{}>]|where\b|$)/.test(line)) {
      definition += line;
      continue;
    }
    // A string that is still open here goes on at the margin, where its lines would pass for code.
    if (['`', '"', "'''"].some((quote) => definition !== undefined && definition.split(quote).length % 2 === 0))
      return text;
    const stub = line.length > MINIFIED_LINE_LENGTH || line.includes('exports') ? undefined : hollow?.(line);
    definition = stub === undefined ? undefined : line;
    if (!/^\/\/[/!]/.test(line)) kept.push(stub ?? line);
  }
  return kept.join('\n');
}

function parse(grammars: Grammars, found: FileLanguage, text: string): Outline {
  const read = (root: Node): Outline => {
    const source = new Source(root, text);
    const scopes = found.language.read(source);
    if (!root.hasError) return { scopes, isBroken: false };
    return { scopes, isBroken: isBroken(source), doubtfulWords: new Set(source.code.match(WORD)) };
  };
  if (text.length / text.split('\n').length > MINIFIED_LINE_LENGTH) return UNREADABLE;
  try {
    return grammars.parse(found.grammar, found.language.prepare?.(text) ?? text, read);
  } catch (error) {
    // Code nested deeply enough to exhaust the stack.
    if (error instanceof RangeError) return UNREADABLE;
    throw error;
  }
}

/** Syntax that is newer than the grammar still has its brackets in pairs; a half-made edit seldom has. */
function isBroken({ root, text }: Source): boolean {
  const count = (...tokens: string[]): number => root.descendantsOfType(tokens).filter((t) => !t.isMissing).length;
  if (count('{', '${') !== count('}') || count('(') !== count(')') || /^<{7} /m.test(text)) return true;
  const errors = root.type === 'ERROR' ? [root] : root.descendantsOfType('ERROR');
  return errors.some((error) => error.endIndex - error.startIndex > text.length * LARGEST_GAP);
}
