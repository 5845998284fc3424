// From the files that a package.json names, which are often built ones, to the source files behind them.
import type { Snapshot } from '../../repo/snapshot.js';
import { isRecord, unique } from '../../text/collections.js';
import { joinPath, nameOf } from '../../text/paths.js';
import { dig, inFolder } from '../manifests.js';

const EXTENSIONS = ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs', 'd.ts', 'd.mts', 'd.cts'];
const OUTPUT_FOLDER = /^_?(dist|lib|build|out|esm?|cjs|commonjs|types|typings|umd)(-\w+)?\//;
const BUILD_CONFIG = /^(rollup|rolldown|tsup|tsdown|vite|build)\.config\./;
const BUNDLER_INPUT = /(?:(?<![\w/-])([\w/-]{1,80})['"]?: ?)?['"]((?:\.\/)?src\/[\w./-]+)['"]/g;

export function stemOf(path: string): string {
  return path.replace(/(\.d)?\.[cm]?[jt]sx?$/, '');
}

/** The source file that an import of this path gives. */
export function sourceAt(sources: ReadonlySet<string>, path: string | undefined): string | undefined {
  if (path === undefined || sources.has(path)) return path;
  for (const stem of [stemOf(path), inFolder(path, 'index')]) {
    const extension = EXTENSIONS.find((each) => sources.has(`${stem}.${each}`));
    if (extension !== undefined) return `${stem}.${extension}`;
  }
  return undefined;
}

/** The files that each subpath of a package names, such as `.` or `./utils/*`. */
export function targetsOf(manifest: unknown): Map<string, string[]> {
  const exports = dig(manifest, 'exports');
  if (isRecord(exports) && Object.keys(exports).some((key) => key.startsWith('.'))) {
    return new Map(Object.entries(exports).map(([subpath, value]) => [subpath, stringsIn(value)]));
  }
  const named = stringsIn(exports ?? ['source', 'main', 'module', 'types', 'typings'].map((key) => dig(manifest, key)));
  return new Map([['.', named.length > 0 ? named : ['index.js', 'index.d.ts']]]);
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

/** Where the source of a built file may be, the likeliest first. Paths are relative to the package. */
export function sourcePathsOf(target: string): string[] {
  const paths = [joinPath(target) ?? ''];
  for (let rest = paths[0] ?? ''; OUTPUT_FOLDER.test(rest);) {
    rest = rest.replace(OUTPUT_FOLDER, '');
    paths.push(`src/${rest}`, `source/${rest}`, `lib/${rest}`, rest);
  }
  return unique([...paths, `src/${paths[0]}`]);
}

/** The inputs that a bundler's config gives for an output, as `name: 'src/x.ts'` or as a file of the same name. */
export function bundlerInputsOf(
  files: Snapshot,
  root: string,
  target: string,
): { keyed: string[]; namesakes: string[] } {
  const output = stemOf(joinPath(target) ?? '').replace(OUTPUT_FOLDER, '');
  const configs = files.children(root).filter((name) => BUILD_CONFIG.test(name));
  const inputs = configs.flatMap(
    (name) => files.derive('bundler inputs', inFolder(root, name), (text) => [...text.matchAll(BUNDLER_INPUT)]) ?? [],
  );
  const pathsOf = (found: readonly RegExpExecArray[]): string[] => found.map(([, , path = '']) => path);
  return {
    keyed: pathsOf(inputs.filter(([, key]) => key === output)),
    namesakes: pathsOf(inputs).filter((path) => nameOf(stemOf(path)) === output),
  };
}
