import type { ApiChange, ApiItem } from '../../src/api/types.js';
import { repo, SINCE_PARENT } from '../support/repo.js';
import type { Files, Repo } from '../support/repo.js';

export function api(built: Repo, ...args: string[]) {
  const run = built.run('api', '--format', 'json', ...args);
  if (run.status !== 0) throw new Error(`exit ${run.status}: ${run.stderr}`);
  return JSON.parse(run.stdout);
}

/** The public items of a repository: their sorted qualified names, and each by its name. */
export function surface(files: Files) {
  const items: ApiItem[] = api(repo(files)).items;
  const names = items.map(({ qualifiedName }) => qualifiedName).sort();
  return { names, item: (name: string) => items.find(({ qualifiedName }) => qualifiedName === name) };
}

export function brief(change: ApiChange) {
  const { qualifiedName } = change.type === 'added' ? change.after : change.before;
  if (change.type === 'renamed') return `renamed ${qualifiedName} to ${change.after.name}`;
  return `${change.type} ${qualifiedName}${change.type === 'changed' ? ` ${change.aspects.join(' ')}` : ''}`;
}

/** The sorted changes between two commits. */
export function changes(before: Files, after: Files): string[] {
  return api(repo(before, after), ...SINCE_PARENT)
    .changes.map(brief)
    .sort();
}

/** Sorted, from names with white space between them. */
export function words(text: string) {
  return text.trim().split(/\s+/).sort();
}
