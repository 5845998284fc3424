import { isForeign } from '../../repo/foreign-files.js';
import type { Snapshot } from '../../repo/snapshot.js';
import { remember } from '../../text/collections.js';
import { syntaxOf } from '../syntaxes.js';

const GENERATED = /(^|\/)(dist|target)\/|[.-]lock\.(json|ya?ml)$|\.min\.\w+$|(^|\/)npm-shrinkwrap\.json$/;
const TEST = /[._-](test|spec|test-d|bench|tst|t)\.\w+$|(^|\/)(test_[^/]*|conftest\.py|tests?\.rs)$/;
const SAMPLE =
  /^(docs?|site|website|guide|book)\/|(^|\/)([^/]*[_-])?(examples?|samples?|demos?|playgrounds?|bench(es|marks?)?)\//i;

/** `product`: what the project ships or builds with. `sample`: its examples, benchmarks and docs site. */
export type CodeRole = 'product' | 'sample';

/** Undefined for tests, vendored and generated files, and all that is not code or configuration. */
export function codeRoleOf(path: string): CodeRole | undefined {
  if (!syntaxOf(path) || GENERATED.test(path) || TEST.test(path) || isForeign(path)) return undefined;
  // In Java, `example` is an everyday part of a package's name.
  return SAMPLE.test(path.replace(/src\/main\/.*/, '')) ? 'sample' : 'product';
}

const listed = new WeakMap<Snapshot, Record<CodeRole, string[]>>();

export function codeFiles(files: Snapshot, role: CodeRole): readonly string[] {
  return remember(listed, files, () => {
    const byRole: Record<CodeRole, string[]> = { product: [], sample: [] };
    for (const path of files.paths) {
      const found = codeRoleOf(path);
      if (found) byRole[found].push(path);
    }
    return byRole;
  })[role];
}

/** The files of a role whose raw text matches. */
export function codeMatching(files: Snapshot, role: CodeRole, pattern: RegExp): string[] {
  const paths = codeFiles(files, role);
  files.preload(paths);
  return paths.filter((path) => pattern.test(files.text(path) ?? ''));
}
