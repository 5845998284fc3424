import { groupBy } from '../../text/collections.js';
import { isWithin, nameOf, parentOf, withoutExtension } from '../../text/paths.js';
import { topOf } from '../language.js';
import type { Layout, Sources } from '../language.js';
import { below, digText, holderOf, inFolder, isOtherProject, packageRoots, readManifest } from '../manifests.js';
import type { Package } from '../outline.js';

const IS_INIT = /(^|\/)__init__\.pyi?$/;

export function layOut({ files, paths, scopesOf }: Sources): Layout {
  const projects = packageRoots(files, paths, 'pyproject.toml', 'setup.py', 'setup.cfg').map((root) => ({ root }));
  const packageFolders = new Set(paths.filter((path) => IS_INIT.test(path)).map(parentOf));

  /** The folder that is on Python's path when the file is imported. */
  const importRootOf = (file: string): string => {
    const project = holderOf(projects, file)?.root ?? '';
    if (below(project, file).startsWith('src/') && !packageFolders.has(inFolder(project, 'src'))) {
      return inFolder(project, 'src');
    }
    let root = project;
    for (let folder = parentOf(file); folder.length > project.length; folder = parentOf(folder)) {
      if (packageFolders.has(folder)) root = parentOf(folder);
    }
    return root;
  };
  const moduleOf = (file: string): string =>
    withoutExtension(below(importRootOf(file), file))
      .replace(/\/__init__$/, '')
      .replaceAll('/', '.');
  const modules = groupBy(paths, moduleOf);
  const topName = (module: string): string => module.replace(/\..*/, '');
  const manifestOf = (root: string): unknown => readManifest(files, inFolder(root, 'pyproject.toml'));
  const metadataOf = (root: string, key: string): string | undefined =>
    digText(manifestOf(root), 'project', key) ?? digText(manifestOf(root), 'tool', 'poetry', key);

  /** Tells what is installed from the loose scripts beside it. */
  const isShipped = (name: string, file: string): boolean => {
    const [project, root] = [holderOf(projects, file), importRootOf(file)];
    if (packageFolders.has(inFolder(root, name)) || nameOf(root) === 'src') return true;
    if (project && metadataOf(project.root, 'name')?.toLowerCase().replace(/[-.]/g, '_') === name) return true;
    const hasPackages = [...packageFolders].some((folder) => isWithin(folder, project?.root ?? ''));
    return !hasPackages && (project !== undefined || !isOtherProject(files, 'pyproject.toml'));
  };

  const packages = [...groupBy(paths, (file) => topName(moduleOf(file)))].flatMap(([name, [file = '']]): Package[] => {
    const root = holderOf(projects, file)?.root ?? '';
    return isShipped(name, file) ? [{ name, language: 'python', root, version: metadataOf(root, 'version') }] : [];
  });
  const shipped = new Set(packages.map(({ name }) => name));
  const isImportable = (module: string): boolean => shipped.has(topName(module)) && !/(^|\.)_/.test(module);

  /** A compiled extension, a folder without `__init__.py`, or a module that a parent makes up. */
  const mayExist = (module: string): boolean => {
    const parentName = module.slice(0, module.lastIndexOf('.'));
    const parent = modules.get(parentName)?.[0];
    if (parent === undefined) return !module.includes('.') || mayExist(parentName);
    const name = module.slice(parentName.length + 1);
    const isBeside = files.children(parentOf(parent)).some((child) => child.replace(/\..*/, '') === name);
    const isBound = scopesOf(parent).some(({ bindings }) => bindings.some((binding) => binding.name === name));
    const isMadeUp = /sys\.modules|__path__/.test(files.text(parent) ?? '');
    return (IS_INIT.test(parent) && isBeside) || isBound || isMadeUp || name.startsWith('_');
  };

  return {
    packages,
    placeOf({ file }) {
      const module = moduleOf(file);
      return { package: topName(module), module, isImportable: isImportable(module) };
    },
    entries: () =>
      [...modules]
        .filter(([module]) => isImportable(module))
        .flatMap(([module, ofModule]) => ofModule.map((file) => ({ module, file })))
        .filter(({ file }) => IS_INIT.test(file) || /^__all__|^from \S+ import \*/m.test(files.text(file) ?? '')),
    resolve(specifier, from) {
      const dots = /^\.*/.exec(specifier)?.[0].length ?? 0;
      const own = [...moduleOf(from.file).split('.'), ...(IS_INIT.test(from.file) ? [nameOf(from.file)] : [])];
      const absolute = [...(dots > 0 ? own.slice(0, -dots) : []), specifier.slice(dots)].filter(Boolean).join('.');
      const file = modules.get(absolute)?.[0];
      return file === undefined ? undefined : topOf(file);
    },
    moduleAt: ({ file }) => moduleOf(file),
    unlistedNames: ({ file }) =>
      IS_INIT.test(file) ? files.children(parentOf(file)).map((name) => name.replace(/\..*/, '')) : [],
    locate(specifier) {
      if (!shipped.has(topName(specifier))) return 'foreign';
      return modules.get(specifier)?.map(topOf) ?? (mayExist(specifier) ? 'foreign' : 'missing');
    },
  };
}
