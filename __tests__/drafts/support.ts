import type { Finding } from '../../src/index.js';
import type { Usage } from '../../src/drafts/index.js';
import { lines, repo, SINCE_PARENT } from '../support/repo.js';
import type { Files, Repo } from '../support/repo.js';

const MANIFEST = JSON.stringify({ name: 'kettle', main: 'src/index.ts' });
const POUR = lines('export function pour(cups: number): void {', '  console.log(cups);', '}');

export const OLD_SOURCE =
  lines('export function boilWater(): number {', '  return 100;', '}', 'export const OLD_LIMIT = 9;', '') + POUR;
export const NEW_SOURCE =
  lines(
    '// Some day: simmerWater.',
    '/** Heats to the target, in Celsius. */',
    'export function heatTo(target: number, keepWarm = false): boolean {',
    '  return keepWarm && target > 0;',
    '}',
    '',
  ) + POUR;

/** Line 5 names the function that goes. */
export const PAGE = lines(
  '# Tea',
  '',
  'Fill the kettle with fresh water.',
  '',
  'Call `boilWater()` to start.',
  '',
  'Enjoy.',
);
export const CORRECTED = 'Call `heatTo(100)` to start.';

/** A change that replaces `boilWater` with `heatTo`, whose signature differs, and leaves the pages alone. */
export function kettle(pages: Files, change: Files = {}) {
  return repo(
    { 'package.json': MANIFEST, 'src/index.ts': OLD_SOURCE, ...pages },
    { 'src/index.ts': NEW_SOURCE, ...change },
  );
}

export function copies(count: number): Files {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`docs/p${index}.md`, PAGE]));
}

export interface Endpoint {
  flags: string[];
  env: Record<string, string>;
}

export interface FixResult {
  fixed: Finding[];
  remaining: Finding[];
  files: string[];
  patch: string;
  drafts: { usage: Usage; warnings: string[] };
}

export async function fixWithDrafts(project: Repo, { flags, env }: Endpoint, ...more: string[]) {
  const run = await project.runAsync(['fix', '--draft', '--format', 'json', ...SINCE_PARENT, ...flags, ...more], env);
  if (run.status !== 0 && run.status !== 1) throw new Error(`exit ${run.status}: ${run.stderr}`);
  return { ...run, ...(JSON.parse(run.stdout) as FixResult) };
}
