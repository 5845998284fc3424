// The imports of an MDX page or of a component, found in raw text so that nothing has to be parsed.
import type { Snapshot } from '../../repo/snapshot.js';
import { remember } from '../../text/collections.js';

export interface PageImport {
  names: string[];
  specifier: string;
}

const IMPORT = /^[ \t]*(?:import|export)\s([\w$\s{},*]{1,2000}?)\bfrom\s*["']([^"'\n]+)["']/gm;
const COMPONENT = /<([A-Z]\w*)/g;

export function importsIn(files: Snapshot, file: string): PageImport[] {
  const read = (text: string): PageImport[] =>
    [...(/from\s*["']/.test(text) ? text.matchAll(IMPORT) : [])].map(([, names = '', specifier = '']) => ({
      names: names.match(/[\w$]+/g) ?? [],
      specifier,
    }));
  return files.derive('page imports', file, read) ?? [];
}

/** Where each capitalised tag stands, in code blocks too. */
export function componentsIn(files: Snapshot, file: string): Map<string, number[]> {
  const read = (text: string): Map<string, number[]> => {
    const found = new Map<string, number[]>();
    for (const { 1: name = '', index } of text.matchAll(COMPONENT)) remember(found, name, () => []).push(index);
    return found;
  };
  return files.derive('page components', file, read) ?? new Map();
}
