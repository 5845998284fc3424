import type { Snapshot } from './snapshot.js';

const VENDORED = /(^|\/)(node_modules|bower_components|_?vendor(ed)?|third[_-]?party|site-packages|\.venv|\.yarn)\//i;
const FIXTURES = /(^|\/)(_{0,2}(test[_-]?)?fixtures?_{0,2}|test[_-]?data|__(tests|snapshots|mocks)__)\//i;
const TEST_FOLDER = /(^|\/)(tests?|e2e|__e2e__|testsuite)\//i;
const DOCS_FOLDER = /(^|\/)(docs?|documentation|content|guides?|pages|book|website)\//i;

/** Someone else's code, or input for a test: neither this project's docs nor its API. */
export function isForeign(path: string): boolean {
  if (VENDORED.test(path)) return true;
  const test = FIXTURES.exec(path) ?? TEST_FOLDER.exec(path);
  if (!test) return false;
  // `docs/fixtures/` is a chapter about fixtures, and `tests/README.md` tells contributors how to run them.
  const isChapter = !test[0].includes('__') && DOCS_FOLDER.test(path.slice(0, test.index + 1));
  return !isChapter && !/^tests?\/readme\.md$/i.test(path);
}

/** The project's own files whose path matches. */
export function ownFiles(files: Snapshot, pattern: RegExp): string[] {
  return files.paths.filter((path) => pattern.test(path) && !isForeign(path));
}
