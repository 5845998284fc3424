import type { Node } from 'web-tree-sitter';
import type { Snapshot } from '../repo/snapshot.js';
import type { Grammars } from './grammars.js';
import { languageOf } from './languages.js';
import type { Outline } from './outline.js';
import { Source, WORD } from './source.js';

const UNREADABLE: Outline = { scopes: [], isBroken: true };
const NOTHING: Outline = { scopes: [], isBroken: false };
/** Beyond this share of a file, what the grammar rejects is no gap of its own. */
const LARGEST_GAP = 0.3;
const MINIFIED_LINE_LENGTH = 2000;

export function outlineOf(grammars: Grammars, files: Snapshot, path: string): Outline {
  const found = languageOf(path);
  if (!found || !files.isFile(path)) return NOTHING;
  const read = (root: Node, text: string): Outline => {
    const source = new Source(root, text);
    const scopes = found.language.read(source);
    if (!root.hasError) return { scopes, isBroken: false };
    return { scopes, isBroken: isBroken(source), doubtfulWords: new Set(source.code.match(WORD)) };
  };
  const outline = files.derive(`outline ${found.grammar}`, path, (text) => {
    if (text.length / text.split('\n').length > MINIFIED_LINE_LENGTH) return UNREADABLE;
    try {
      const prepared = found.language.prepare?.(text) ?? text;
      return grammars.parse(found.grammar, prepared, (root) => read(root, prepared));
    } catch (error) {
      // Code nested deeply enough to exhaust the stack.
      if (error instanceof RangeError) return UNREADABLE;
      throw error;
    }
  });
  return outline ?? UNREADABLE;
}

/** Syntax that is newer than the grammar still has its brackets in pairs; a half-made edit seldom has. */
function isBroken({ root, text }: Source): boolean {
  const count = (...tokens: string[]): number => root.descendantsOfType(tokens).filter((t) => !t.isMissing).length;
  if (count('{', '${') !== count('}') || count('(') !== count(')') || /^<{7} /m.test(text)) return true;
  const errors = root.type === 'ERROR' ? [root] : root.descendantsOfType('ERROR');
  return errors.some((error) => error.endIndex - error.startIndex > text.length * LARGEST_GAP);
}
