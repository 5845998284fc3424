import { once, remember, unique } from '../../text/collections.js';
import { joinPath, parentOf } from '../../text/paths.js';
import { topOf } from '../language.js';
import type { Layout, Sources, Unit } from '../language.js';
import { below, dig, digText, holderOf, inFolder, isOtherProject, packageRoots, readManifest } from '../manifests.js';
import type { Package } from '../outline.js';
import { bundlerInputsOf, sourceAt, sourcePathsOf, stemOf, targetsOf } from './entries.js';

interface NodePackage extends Package {
  isPrivate: boolean;
  /** With `exports`, no other subpath can be imported. */
  isSealed: boolean;
  targets: Map<string, string[]>;
}

type Entry = { module: string; file: string };

export function layOut(sources: Sources): Layout {
  return new NodeLayout(sources);
}

class NodeLayout implements Layout {
  readonly packages: NodePackage[];
  private readonly paths: ReadonlySet<string>;
  private readonly entriesByPackage = new Map<NodePackage, Entry[]>();
  private readonly located = new Map<string, ReturnType<Layout['locate']>>();

  constructor(private readonly sources: Sources) {
    this.paths = new Set(sources.paths);
    this.packages = packageRoots(sources.files, sources.paths, 'package.json').flatMap((root) => {
      const manifest = readManifest(sources.files, inFolder(root, 'package.json'));
      const name = digText(manifest, 'name');
      // A package.json without a name only sets the module type of its folder.
      if (name === undefined && root !== '') return [];
      return {
        name: name ?? '',
        language: 'typescript',
        root,
        version: digText(manifest, 'version'),
        isPrivate: dig(manifest, 'private') === true,
        isSealed: dig(manifest, 'exports') !== undefined,
        targets: targetsOf(manifest),
      };
    });
  }

  /** Beside a package that is published, private ones are its tooling. */
  private readonly offered = once(() => {
    const published = this.packages.filter(({ isPrivate, name }) => !isPrivate && name !== '');
    return published.length > 0 ? published : this.packages;
  });

  placeOf({ file }: Unit): ReturnType<Layout['placeOf']> {
    const holder = holderOf(this.packages, file);
    // Where no entry point is known, whatever a file exports may be meant for users.
    const isLoose = holder
      ? this.offered().includes(holder) && this.entriesOf(holder).length === 0
      : this.packages.length === 0;
    const isPublished = !!holder?.name && !holder.isPrivate;
    const isImportable = isLoose && (isPublished || !isOtherProject(this.sources.files, 'package.json'));
    return { package: holder?.name ?? '', module: stemOf(file), isImportable };
  }

  moduleAt({ file }: Unit): string | undefined {
    const holder = holderOf(this.packages, file);
    const entries = holder ? this.entriesOf(holder) : [];
    const module = entries.find((entry) => entry.file === file)?.module;
    return entries.find((entry) => entry.module === module)?.file === file ? module : undefined;
  }

  entries(): Entry[] {
    const loose = this.sources.paths.filter((file) => this.placeOf(topOf(file)).isImportable);
    return [
      ...this.offered()
        .flatMap((each) => this.entriesOf(each))
        .filter(({ module }) => !/\/(_|internals?\b)/.test(module)),
      ...loose.map((file) => ({ module: stemOf(file), file })),
    ];
  }

  resolve(specifier: string, from: Unit): Unit | undefined {
    const isStub = /\.d\.[cm]?ts$/.test(from.file);
    const root = holderOf(this.packages, from.file)?.root ?? '';
    if (/^(\.|[@~]\/)/.test(specifier)) {
      const path = specifier.startsWith('.')
        ? joinPath(parentOf(from.file), specifier)
        : joinPath(root, 'src', specifier.slice(2));
      const stub = `${stemOf(path ?? '')}.d.ts`;
      const file = isStub && this.paths.has(stub) ? stub : this.sourceOf(root, path && below(root, path), path);
      return file === undefined ? undefined : topOf(file);
    }
    const found = this.locate(specifier);
    return typeof found === 'string' ? undefined : found[0];
  }

  locate(specifier: string): ReturnType<Layout['locate']> {
    return remember(this.located, specifier, () => {
      const holder = this.offered()
        .concat(this.packages)
        .find(({ name }) => name !== '' && `${specifier}/`.startsWith(`${name}/`));
      if (!holder) return 'foreign';
      const subpath = `.${specifier.slice(holder.name.length)}`;
      const targets = targetsFor(holder, subpath);
      if (!targets) return holder.isSealed ? 'missing' : this.deepImport(holder, subpath);
      const found = targets.map((target) => this.sourceOf(holder.root, target));
      const files = unique(found.filter((file) => file !== undefined));
      return files.length > 0 ? files.map(topOf) : 'foreign';
    });
  }

  private deepImport({ root, targets }: NodePackage, subpath: string): ReturnType<Layout['locate']> {
    const file = this.sourceOf(root, subpath);
    if (file !== undefined) return [topOf(file)];
    // A build can make any file, so only a package that ships its source is known to lack one.
    const isBuilt = !targets.get('.')?.some((target) => this.paths.has(joinPath(root, target) ?? ''));
    const stem = stemOf(joinPath(root, subpath) ?? '');
    const exists = this.sources.files.paths.some((path) => path.startsWith(stem));
    return isBuilt || exists || /^\.\/(dist|build)\//.test(subpath) ? 'foreign' : 'missing';
  }

  private sourceOf(root: string, target: string | undefined, exact?: string): string | undefined {
    const direct = sourceAt(this.paths, exact);
    if (direct !== undefined || target === undefined) return direct;
    const path = joinPath(root, target) ?? '';
    if (this.paths.has(path)) return path;
    const { keyed, namesakes } = bundlerInputsOf(this.sources.files, root, target);
    return [...keyed, ...sourcePathsOf(target), ...namesakes]
      .map((each) => sourceAt(this.paths, joinPath(root, each)))
      .find((file) => file !== undefined);
  }

  private entriesOf(holder: NodePackage): Entry[] {
    return remember(this.entriesByPackage, holder, () =>
      [...holder.targets].flatMap(([subpath, targets]) => {
        const module = holder.name + subpath.slice(1);
        // A pattern that leads to itself, such as `./*`, only keeps deep imports working.
        if (subpath.includes('*'))
          return targets.flatMap((target) => (target === subpath ? [] : this.expand(holder.root, module, target)));
        const files = unique(targets.flatMap((target) => this.sourceOf(holder.root, target) ?? []));
        return files.map((file) => ({ module: module || stemOf(file), file }));
      }),
    );
  }

  private expand(root: string, module: string, target: string): Entry[] {
    for (const pattern of sourcePathsOf(target)) {
      const [start = '', end = ''] = inFolder(root, stemOf(pattern)).split('*');
      const files = this.sources.paths.filter((file) => file.startsWith(start) && stemOf(file).endsWith(end));
      const partOf = (file: string): string => stemOf(file).slice(start.length, -end.length || undefined);
      if (files.length > 0) return files.map((file) => ({ module: module.replace('*', () => partOf(file)), file }));
    }
    return [];
  }
}

function targetsFor({ targets }: NodePackage, subpath: string): string[] | undefined {
  if (targets.has(subpath)) return targets.get(subpath);
  for (const [pattern, files] of [...targets].sort(([a], [b]) => b.length - a.length)) {
    const [start = '', end] = pattern.replace(/\/$/, '/*').split('*');
    if (end === undefined || !subpath.startsWith(start) || !subpath.endsWith(end)) continue;
    const part = subpath.slice(start.length, -end.length || undefined);
    return files.map((file) => file.replace(/\*|(?<=\/)$/, () => part));
  }
  return undefined;
}
