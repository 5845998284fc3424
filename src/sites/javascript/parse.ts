// Imported on demand: most repositories have no site that needs it.
import { parse } from '@babel/parser';
import type { Program } from '@babel/types';
import { extensionOf } from '../../text/paths.js';

/** Undefined for code that does not parse. */
export function parseScript(text: string, path: string): Program | undefined {
  try {
    return parse(text, {
      sourceType: 'module',
      errorRecovery: true,
      attachComment: false,
      plugins: /^[cm]?ts$/.test(extensionOf(path)) ? ['typescript'] : ['typescript', 'jsx'],
    }).program;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}
