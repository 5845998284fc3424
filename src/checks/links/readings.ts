// Under which other names a file is read: as part of a page that includes it, or through a symlink.
import type { Project } from '../../project/project.js';
import { mayMakeComponents } from '../../sites/javascript/components.js';
import type { Site } from '../../sites/site.js';
import { once, remember } from '../../text/collections.js';
import { isWithin } from '../../text/paths.js';

export interface Readings {
  /** The pages that include the file, or use a component that it makes. */
  hostsOf(file: string): readonly string[];
  /** The paths that symlinks give it. */
  aliasesOf(file: string): string[];
}

const known = new WeakMap<Project, Readings>();

export function readingsIn(project: Project): Readings {
  return remember(known, project, () => {
    const { files } = project;
    const pagesBy = (filesOf: (site: Site, page: string) => string[]): Map<string, string[]> => {
      const byFile = new Map<string, string[]>();
      const pages = project.pages.filter((page) => project.siteOf(page).engine !== 'github');
      files.preload(pages);
      for (const page of pages) {
        for (const file of filesOf(project.siteOf(page), page)) remember(byFile, file, () => []).push(page);
      }
      return byFile;
    };
    const hosts = once(() => pagesBy((site, page) => site.includesOf(page)));
    const users = once(() => pagesBy((site, page) => site.componentsOf?.(page) ?? []));
    const symlinks = once(() =>
      files.paths.flatMap((path) => {
        const found = files.isSymlink(path) ? files.lookup(path) : undefined;
        return found && 'path' in found && found.path !== '' ? [{ path, real: found.path }] : [];
      }),
    );
    return {
      hostsOf: (file) => [
        ...(hosts().get(file) ?? []),
        ...((mayMakeComponents(files, file) && users().get(file)) || []),
      ],
      aliasesOf: (file) =>
        symlinks().flatMap(({ path, real }) => (isWithin(file, real) ? [path + file.slice(real.length)] : [])),
    };
  });
}

/** Files that people read on GitHub, even when a site shows them too. */
export function isReadOnGithub(page: string): boolean {
  return /^[^/]*$|(^|\/)readme\.\w+$/i.test(page);
}

const homes = new WeakMap<Site, string | undefined>();

/** A published page of the site, from which to resolve URLs that start with a slash. */
export function somePageOf({ pages }: Project, site: Site): string | undefined {
  return remember(homes, site, () => pages.find((page) => site.owns(page) && site.routeOf(page) !== undefined));
}

/** A partial's links lead from the pages that include it, so it is not judged where it lies. */
export function isPartial(project: Project, page: string): boolean {
  const site = project.siteOf(page);
  const standsAlone = site.engine === 'github' ? isReadOnGithub(page) : site.routeOf(page) !== undefined;
  return !standsAlone && readingsIn(project).hostsOf(page).length > 0;
}
