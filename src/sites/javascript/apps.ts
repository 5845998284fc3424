// Finds the projects that build a site. Only paths are looked at until one turns up.
import type { Config } from '../../config/load.js';
import type { EngineName, SiteSettings } from '../../config/settings.js';
import { readData } from '../../repo/data-files.js';
import { ownFiles } from '../../repo/foreign-files.js';
import type { Snapshot } from '../../repo/snapshot.js';
import { stringAt } from '../../text/located.js';
import { isWithin, parentOf } from '../../text/paths.js';
import type { Engine, Site } from '../site.js';
import { firstFile, foldersUpFrom } from './imports.js';
import { ConfigReader } from './reader.js';

export interface App {
  /** The folder that the engine's own paths start from. */
  folder: string;
  /** Undefined for a site that only `.docs-sync.yml` tells of. */
  configFile?: string;
  /** What `.docs-sync.yml` says of it. */
  stated: SiteSettings;
  reader: ConfigReader;
}

interface Detection {
  name: EngineName;
  /** Matches the paths of config files. */
  configs: RegExp;
  /** What such a file must say, where other tools use the same name. */
  mentions?: RegExp;
  folderOf?(configFile: string, files: Snapshot): string;
  open(app: App): Site | undefined;
}

export function scriptEngine({ name, configs, mentions, folderOf = parentOf, open }: Detection): Engine {
  const findApps = (files: Snapshot, config: Config): Omit<App, 'reader'>[] => {
    const found = ownFiles(files, configs).filter((file) => mentions?.test(files.text(file) ?? '') ?? true);
    const detected = found.map((configFile) => ({ configFile, folder: folderOf(configFile, files), stated: {} }));
    const stated = config.site.flatMap((entry) => {
      const { config: file, root } = entry;
      const holding = detected.filter(({ folder }) => root === undefined || isWithin(root, folder));
      const match =
        file === undefined
          ? (holding.toSorted((a, b) => b.folder.length - a.folder.length)[0] ?? (entry.engine && detected[0]))
          : detected.find(({ configFile }) => configFile === file);
      if (match && (entry.engine === name || root === undefined)) return [{ ...match, stated: entry }];
      if (entry.engine !== name) return [];
      return [{ configFile: file, folder: file === undefined ? '' : folderOf(file, files), stated: entry }];
    });
    const apps = [...stated, ...detected];
    return apps.filter(
      (app, index) => index < stated.length || apps.find(({ folder }) => folder === app.folder) === app,
    );
  };
  return {
    name,
    async detect(files, config) {
      const sites: Site[] = [];
      for (const app of findApps(files, config)) {
        const site = open({ ...app, reader: await ConfigReader.open(files) });
        if (site) sites.push(site);
      }
      return sites;
    },
  };
}

/** The nearest folder with a `package.json`. */
export function packageFolder(files: Snapshot, folder: string): string | undefined {
  return foldersUpFrom(folder).find((each) => firstFile(files, each, ['package.json']) !== undefined);
}

/** The version that the nearest manifest asks for, without `^` or `~`. It may be no number, as with `catalog:`. */
export function versionOf({ folder, reader }: App, dependency: string): string {
  for (const manifest of foldersUpFrom(folder).flatMap(
    (each) => firstFile(reader.files, each, ['package.json']) ?? [],
  )) {
    const { data } = readData(reader.files, manifest);
    const range = stringAt(data, 'dependencies', dependency) ?? stringAt(data, 'devDependencies', dependency);
    if (range === undefined) continue;
    reader.filesRead.add(manifest);
    return range.replace(/^[~^=v]+/, '');
  }
  return '';
}

export function majorVersion(app: App, dependency: string): number | undefined {
  const [major] = /^\d+/.exec(versionOf(app, dependency)) ?? [];
  return major === undefined ? undefined : Number(major);
}
