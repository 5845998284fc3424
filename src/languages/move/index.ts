import { groupBy, once } from '../../text/collections.js';
import type { Language, Layout, Sources, Unit } from '../language.js';
import { digText, holderOf, inFolder, packageRoots, readManifest } from '../manifests.js';
import type { Package } from '../outline.js';
import { readModules } from './module.js';

export const move: Language = {
  name: 'move',
  grammars: { move: 'move' },
  separator: '::',
  manifests: /(^|\/)Move\.toml$/,
  notApi: /_tests?\.move$/,
  isModuleInName: true,
  read: readModules,
  layout: layOut,
};

/** A scope's path is `address::module`. */
function layOut({ files, paths }: Sources): Layout {
  const packages = packageRoots(files, paths, 'Move.toml').map((root): Package => {
    const manifest = readManifest(files, inFolder(root, 'Move.toml'));
    const name = digText(manifest, 'package', 'name') ?? '';
    return { name, language: 'move', root, version: digText(manifest, 'package', 'version') };
  });
  const units = once(() => {
    files.preload(paths);
    return paths.flatMap((file) =>
      [...(files.text(file) ?? '').matchAll(/^[ \t]*module +(\w+::\w+)/gm)].map(([, scope = '']): Unit => ({
        file,
        scope,
      })),
    );
  });
  const byPath = once(() => groupBy(units(), ({ scope }) => scope));
  const moduleOf = ({ scope }: Unit): string => scope.replace(/.*::/, '');
  return {
    packages,
    placeOf: (unit) => ({
      package: holderOf(packages, unit.file)?.name ?? unit.scope.replace(/::.*/, ''),
      module: moduleOf(unit),
      isImportable: true,
    }),
    moduleAt: moduleOf,
    resolve: (specifier) => byPath().get(specifier)?.[0],
    dependantsOf: (file) => paths.filter((other) => holderOf(packages, other) === holderOf(packages, file)),
    locate(specifier) {
      const found = byPath().get(specifier) ?? units().filter((unit) => moduleOf(unit) === specifier);
      if (found.length > 0) return found;
      const [address, module, ...rest] = specifier.split('::');
      const isOurs =
        module !== undefined && rest.length === 0 && units().some(({ scope }) => scope.startsWith(`${address}::`));
      const isTestCode = files.paths.some((path) => path.endsWith(`/${module}.move`) && !paths.includes(path));
      return isOurs && !isTestCode ? 'missing' : 'foreign';
    },
  };
}
