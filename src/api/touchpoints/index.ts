// What users touch that is no declaration: flags, environment variables, package scripts and Action inputs.
import { readData } from '../../repo/data-files.js';
import type { FileChanges } from '../../repo/file-changes.js';
import type { Snapshot } from '../../repo/snapshot.js';
import { valueAt } from '../../text/located.js';
import { nameOf } from '../../text/paths.js';
import { tokensOf } from '../tokens.js';
import { codeFiles, codeMatching, codeRoleOf } from './code-files.js';
import { variablesIn } from './environment.js';
import { flagKey, flagsIn, isAboutCommandLine } from './flags.js';

export interface Touchpoint {
  kind: 'flag' | 'environment-variable' | 'script' | 'action-input';
  /** A flag has its dashes. */
  name: string;
  file: string;
  line: number;
}

export interface TouchpointDiff {
  added: Touchpoint[];
  /** With their places at the base. */
  removed: Touchpoint[];
}

const MAY_DECLARE = /env|flag|option|arg|long|cli|["']--/i;
const NOT_A_PROGRAM = /\.(json\w?|ya?ml|toml|s?css|html|xml|sol|move|d\.ts)$/;

/** Each once, at its first place. This reads all the source. */
export function touchpointsOf(files: Snapshot): Touchpoint[] {
  const paths = codeFiles(files, 'product');
  files.preload(paths);
  return [...byKey(files, paths).values()];
}

/** One that only moved to another file is neither added nor removed. */
export function diffTouchpoints({ base, head, touched }: FileChanges): TouchpointDiff {
  const paths = [...touched].filter((path) => codeRoleOf(path) === 'product');
  const [before, after] = [byKey(base, paths), byKey(head, paths)];
  const onlyIn = (own: Map<string, Touchpoint>, other: Map<string, Touchpoint>, files: Snapshot): Touchpoint[] =>
    [...own].flatMap(([key, touchpoint]) => (other.has(key) || isDeclaredIn(files, touchpoint) ? [] : [touchpoint]));
  return { added: onlyIn(after, before, base), removed: onlyIn(before, after, head) };
}

export function touchpointsIn(files: Snapshot, file: string): readonly Touchpoint[] {
  const read = (text: string): Touchpoint[] => {
    if (nameOf(file) === 'package.json') return keysOf(files, file, 'scripts', 'script');
    if (/^action\.ya?ml$/.test(nameOf(file))) return keysOf(files, file, 'inputs', 'action-input');
    if (NOT_A_PROGRAM.test(file) || !(MAY_DECLARE.test(text) || isAboutCommandLine(file, ''))) return [];
    const tokens = tokensOf(files, file);
    return [
      ...flagsIn(file, text, tokens).map((flag) => ({ kind: 'flag' as const, ...flag, file })),
      ...variablesIn(tokens).map((variable) => ({ kind: 'environment-variable' as const, ...variable, file })),
    ];
  };
  return files.derive(`touchpoints ${file}`, file, read) ?? [];
}

export function isDeclaredIn(files: Snapshot, touchpoint: Touchpoint): boolean {
  const { kind, name, file } = touchpoint;
  const spelling = kind === 'flag' ? [...flagKey(name).replace(/\W/g, '')].join('[-_.]?') : name.replace(/\W/g, '.');
  const holders = isOfOneFile(touchpoint) ? [file] : codeMatching(files, 'product', new RegExp(spelling, 'i'));
  return holders.some((path) => touchpointsIn(files, path).some((other) => keyOf(other) === keyOf(touchpoint)));
}

function isOfOneFile({ kind }: Touchpoint): boolean {
  return kind === 'script' || kind === 'action-input';
}

function keyOf(touchpoint: Touchpoint): string {
  const { kind, name, file } = touchpoint;
  return `${kind} ${kind === 'flag' ? flagKey(name) : name} ${isOfOneFile(touchpoint) ? file : ''}`;
}

function byKey(files: Snapshot, paths: readonly string[]): Map<string, Touchpoint> {
  const found = new Map<string, Touchpoint>();
  for (const touchpoint of paths.flatMap((path) => touchpointsIn(files, path))) {
    if (!found.has(keyOf(touchpoint))) found.set(keyOf(touchpoint), touchpoint);
  }
  return found;
}

function keysOf(files: Snapshot, file: string, section: string, kind: Touchpoint['kind']): Touchpoint[] {
  const map = valueAt(readData(files, file).data, section);
  const lineOf = (offset: number): number => files.lines(file).positionOf(offset).line;
  return map?.type === 'map'
    ? map.entries.map(({ key, keySpan }) => ({ kind, name: key, file, line: lineOf(keySpan.start) }))
    : [];
}
