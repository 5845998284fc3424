import { readData } from '../../repo/data-files.js';
import type { Snapshot } from '../../repo/snapshot.js';
import { remember } from '../../text/collections.js';
import { stringAt, valueAt } from '../../text/located.js';
import { nameOf } from '../../text/paths.js';
import { codeFiles } from './code-files.js';

const known = new WeakMap<Snapshot, Set<string>>();

/** The names under which the repository's commands may be run: its packages and their executables. */
export function programsOf(files: Snapshot): ReadonlySet<string> {
  return remember(known, files, () => {
    const paths = [...codeFiles(files, 'product'), ...files.paths.filter((path) => path === 'go.mod')];
    return new Set(paths.flatMap((path) => programsIn(files, path)).filter(Boolean));
  });
}

function programsIn(files: Snapshot, path: string): string[] {
  const captures = (pattern: RegExp, text = files.text(path) ?? ''): string[] =>
    [...text.matchAll(pattern)].map(([, name = '']) => name);
  const tables = (title: RegExp): string =>
    (files.text(path) ?? '')
      .split(/^(?=\[)/m)
      .filter((table) => title.test(table))
      .join('');
  switch (nameOf(path)) {
    case 'package.json': {
      const { data } = readData(files, path);
      const [name, bin] = [stringAt(data, 'name') ?? '', valueAt(data, 'bin')];
      return [name, ...(bin?.type === 'map' ? bin.entries.map(({ key }) => key) : bin ? [nameOf(name)] : [])];
    }
    case 'Cargo.toml':
    case 'pyproject.toml':
      return [
        ...captures(/^name *= *["']([\w.-]+)/gm, tables(/^\[+(package|bin|project|tool\.poetry)\]/)),
        ...captures(/^["']?([\w.-]+)["']? *=/gm, tables(/^\[(project|tool\.poetry)\.scripts\]/)),
      ];
    case 'setup.py':
    case 'setup.cfg':
      return [...captures(/\bname *= *["']?([\w.-]+)/g), ...captures(/["'\s]([\w-]+) ?= ?[\w.]+:\w/g)];
    case 'go.mod':
      return captures(/^module +(\S+)/gm).map((module) => nameOf(module.replace(/\/v\d+$/, '')));
    default:
      return captures(/([^/]+)(?:\/main\.go|\/__main__\.py)$/g, path);
  }
}
