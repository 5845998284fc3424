import type { Kind } from './kind.js';

/** By the name that a spec's `extends` gives. Each is loaded only when a check needs it. */
export const KINDS: Readonly<Record<string, () => Promise<{ kind: Kind }>>> = {
  'stale-identifiers': () => import('./stale-identifiers/index.js'),
  links: () => import('./links/index.js'),
  nav: () => import('./nav/index.js'),
  snippets: () => import('./snippets/index.js'),
  'missing-pages': () => import('./missing-pages/index.js'),
  'outdated-pages': () => import('./outdated-pages/index.js'),
  'markdown-lint': () => import('./markdown-lint.js'),
  pattern: () => import('./pattern.js'),
  structure: () => import('./structure.js'),
  mirror: () => import('./mirror.js'),
};
