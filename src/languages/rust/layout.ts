import { once, remember } from '../../text/collections.js';
import { isWithin, joinPath, parentOf } from '../../text/paths.js';
import type { Layout, Sources, Unit } from '../language.js';
import { below, dig, digText, holderOf, inFolder, packageRoots, readManifest } from '../manifests.js';
import type { Package } from '../outline.js';

interface Crate extends Package {
  /** The file at the root of its library. */
  library: string;
  isPublished: boolean;
}

const EXPORTED_MACRO = /#\[macro_export[^]{0,300}?macro_rules!\s*(\w+)/g;

function cratesOf({ files, paths }: Sources): Crate[] {
  const roots = packageRoots(files, paths, 'Cargo.toml');
  return (roots.length > 0 || paths.length === 0 ? roots : ['']).flatMap((root) => {
    const manifest = readManifest(files, inFolder(root, 'Cargo.toml'));
    if (dig(manifest, 'workspace') && !dig(manifest, 'package')) return [];
    const name = digText(manifest, 'lib', 'name') ?? digText(manifest, 'package', 'name') ?? 'crate';
    return {
      name: name.replaceAll('-', '_'),
      language: 'rust',
      root,
      version: digText(manifest, 'package', 'version'),
      library: joinPath(root, digText(manifest, 'lib', 'path') ?? 'src/lib.rs') ?? '',
      isPublished: dig(manifest, 'package', 'publish') !== false,
    };
  });
}

export function layOut(sources: Sources): Layout {
  const { files, paths, scopesOf } = sources;
  const crates = cratesOf(sources);
  const libraries = crates.filter(({ library }) => paths.includes(library));
  const modules = new Map<string, string>();

  const moduleOfFile = (file: string): string =>
    remember(modules, file, () => {
      const crate = holderOf(crates, file);
      if (file === crate?.library) return crate.name;
      const folder = crate && isWithin(file, parentOf(crate.library)) ? parentOf(crate.library) : (crate?.root ?? '');
      return [
        crate?.name ?? 'crate',
        ...below(folder, file)
          .replace(/(\/mod)?\.rs$/, '')
          .split('/'),
      ].join('::');
    });
  const moduleOf = ({ file, scope }: Unit): string => (scope ? `${moduleOfFile(file)}::${scope}` : moduleOfFile(file));
  const filesByModule = once(() => new Map(paths.map((file) => [moduleOfFile(file), file])));

  /** A module's own file, a block in a parent's file, or what a parent binds the name to. */
  const unitAt = (path: readonly string[], hops: number): Unit | undefined => {
    const file = filesByModule().get(path.join('::'));
    if (file !== undefined) return { file, scope: '' };
    const [name = '', parent] = [path.at(-1), path.length > 1 ? unitAt(path.slice(0, -1), hops) : undefined];
    if (!parent || /^[A-Z]/.test(name)) return undefined;
    const [scopes, scope] = [scopesOf(parent.file), parent.scope ? `${parent.scope}::${name}` : name];
    if (scopes.some((each) => each.path === scope)) return { file: parent.file, scope };
    const binding = scopes.find((each) => each.path === parent.scope)?.bindings.find((each) => each.name === name);
    if (binding?.from === undefined || binding.from === `self::${name}` || hops > 3) return undefined;
    return resolve(binding.original === '*' ? binding.from : `${binding.from}::${binding.original}`, parent, hops + 1);
  };

  const resolve = (specifier: string, from: Unit, hops = 0): Unit | undefined => {
    if (specifier.endsWith('.rs')) {
      const file = joinPath(parentOf(from.file), specifier);
      return file !== undefined && paths.includes(file) ? { file, scope: '' } : undefined;
    }
    const [here, written] = [moduleOf(from).split('::'), specifier.split('::')];
    const ups = written.filter((name) => name === 'super').length;
    const rest = written.filter((name) => !/^(self|super|crate)$/.test(name));
    if (written[0] === 'crate') return unitAt([...here.slice(0, 1), ...rest], hops);
    if (rest.length < written.length) return unitAt([...here.slice(0, here.length - ups), ...rest], hops);
    // A child module, a crate of the workspace, or a path from the root as in the 2015 edition.
    const starts = [here, [], here.slice(0, 1)];
    return starts.reduce<Unit | undefined>((found, start) => found ?? unitAt([...start, ...rest], hops + 1), undefined);
  };

  return {
    packages: crates,
    placeOf: (unit) => ({
      package: holderOf(crates, unit.file)?.name ?? '',
      module: moduleOf(unit),
      isImportable: false,
    }),
    moduleAt: moduleOf,
    entries() {
      const published = libraries.filter(({ isPublished }) => isPublished);
      return (published.length > 0 ? published : libraries).map(({ name, library }) => ({
        module: name,
        file: library,
      }));
    },
    resolve: (specifier, from) => resolve(specifier, from),
    unlistedNames({ file, scope }) {
      const crate = libraries.find(({ library }) => library === file && scope === '');
      const texts = crate
        ? paths.filter((path) => holderOf(crates, path) === crate).map((path) => files.text(path) ?? '')
        : [];
      return texts.flatMap((text) => [...text.matchAll(EXPORTED_MACRO)].map(([, name = '']) => name));
    },
    locate(specifier) {
      const path = specifier.split('::');
      if (!libraries.some(({ name }) => name === path[0])) return 'foreign';
      const unit = unitAt(path, 0);
      if (unit) return [unit];
      const parent = unitAt(path.slice(0, -1), 0);
      const scope = parent && scopesOf(parent.file).find((each) => each.path === parent.scope);
      const declared = scope?.declarations.filter(({ access }) => access === 'public') ?? [];
      const isNamed = scope && [...scope.bindings, ...declared].some(({ name }) => name === path.at(-1));
      return !scope || scope.isOpen || scope.stars.length > 0 || isNamed ? 'foreign' : 'missing';
    },
  };
}
