import fs from 'node:fs';
import path from 'node:path';
import { projectRoot } from './support/bundle.js';

/** A module may import from its own folder and from those after it. */
const LAYERS =
  'doors action cli index github reports drafts audit plan fixes run checks outside project sites api pages languages config repo text findings'.split(
    ' ',
  );

const source = path.join(projectRoot, 'src');
const imports = new Map(
  fs
    .readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => {
      const specifiers = fs.readFileSync(path.join(source, file), 'utf8').matchAll(/(?:from |import\()'([^']+)'/g);
      return [file.replaceAll(path.sep, '/'), [...specifiers].map((match) => match[1]!)];
    }),
);

function localImportsOf(file: string) {
  const relative = imports.get(file)!.filter((specifier) => specifier.startsWith('.'));
  const targets = relative.map((specifier) => path.posix.join(file, '..', specifier).replace(/\.js$/, '.ts'));
  return targets.filter((target) => imports.has(target));
}

const layerOf = (file: string) => LAYERS.indexOf(file.split(/[/.]/)[0]!);

test('imports point down the layers', () => {
  const files = [...imports.keys()];
  expect(files.filter((file) => layerOf(file) === -1)).toEqual([]);
  const upward = files.flatMap((file) =>
    localImportsOf(file).flatMap((target) => (layerOf(target) < layerOf(file) ? [`${file} -> ${target}`] : [])),
  );
  expect(upward).toEqual([]);
});

test('imports form no cycle', () => {
  const finished = new Set<string>();
  const cycles: string[] = [];
  const visit = (file: string, trail: string[]) => {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(' -> '));
    else if (!finished.has(file)) for (const target of localImportsOf(file)) visit(target, [...trail, file]);
    finished.add(file);
  };
  for (const file of imports.keys()) visit(file, []);
  expect(cycles).toEqual([]);
});

test('only the Action knows GitHub, and checks do no I/O of their own', () => {
  const importing = (pattern: RegExp) =>
    [...imports].filter(([, all]) => all.some((each) => pattern.test(each))).map(([file]) => file);
  expect(importing(/^@(actions|octokit)\//).filter((file) => !/^(action|github)/.test(file))).toEqual([]);
  expect(
    importing(/^node:(fs|child_process|https?|net|dns)/).filter((file) => /^(checks|sites|api)\//.test(file)),
  ).toEqual([]);
});
