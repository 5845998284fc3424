import type { Config } from '../config/load.js';
import type { SiteSettings } from '../config/settings.js';
import type { Snapshot } from '../repo/snapshot.js';
import { isWithin } from '../text/paths.js';
import { withCentralNavs } from './engines/central-json.js';
import { docusaurus } from './engines/docusaurus/index.js';
import { fumadocs } from './engines/fumadocs/index.js';
import { GithubSite } from './engines/github.js';
import { mdbook } from './engines/mdbook.js';
import { mkdocs } from './engines/mkdocs.js';
import { nextra } from './engines/nextra/index.js';
import { bareSites, signedSites } from './engines/other/detect.js';
import { OtherSite } from './engines/other/site.js';
import { starlight } from './engines/starlight/index.js';
import { vitepress } from './engines/vitepress/index.js';
import type { Engine, Site } from './site.js';

const ENGINES: readonly Engine[] = [mkdocs, docusaurus, vitepress, starlight, fumadocs, nextra, mdbook];

/** In the order in which they may claim a file. The last one claims every file. */
export async function detectSites(files: Snapshot, config: Config): Promise<Site[]> {
  const settingsOf = ({ name }: Engine): Config => ({
    ...config,
    site: config.site.filter(({ engine = name }) => engine === name),
  });
  const detected = (await Promise.all(ENGINES.map((engine) => engine.detect(files, settingsOf(engine))))).flat();
  const kept = detected.filter((site) => !config.site.some((settings) => overrules(settings, site)));
  const known = withCentralNavs(files, config, kept);
  const sites = deepestFirst([...known, ...statedSites(files, config.site, known)]);
  const isPlain = config.site.some(({ engine, root }) => engine === 'github' && !root);
  return [...sites, ...(isPlain ? [] : guessedSites(files, sites)), new GithubSite(files, '')];
}

function deepestFirst(sites: readonly Site[]): Site[] {
  return sites.toSorted((a, b) => b.root.length - a.root.length);
}

/** The config names another engine for the site's folder. `github` and `other` with no root speak for every folder. */
function overrules({ engine, root }: SiteSettings, site: Site): boolean {
  if (engine === undefined || engine === site.engine || engine === 'central-json') return false;
  return engine === 'github' || engine === 'other' ? isWithin(site.root, root ?? '') : site.root === root;
}

/** What the config says of folders that no engine has taken. */
function statedSites(files: Snapshot, entries: readonly SiteSettings[], known: readonly Site[]): Site[] {
  return entries.flatMap(({ engine, root, base, slugs }): Site[] => {
    if (engine === 'github') return root ? [new GithubSite(files, root)] : [];
    const isTaken = known.some((site) => root === undefined || site.root === root);
    if (engine !== 'other' && (isTaken || (engine ?? root ?? slugs ?? base) === undefined)) return [];
    const signed = signedSites(files).find((guess) => root === undefined || isWithin(root, guess.root));
    const folder = root ?? signed?.root ?? (files.isDirectory('docs') ? 'docs' : '');
    const routesAreFiles = root !== undefined || signed?.routesAreFiles;
    return [
      new OtherSite(files, { configFiles: signed?.configFiles ?? [], root: folder, routesAreFiles, base, slugs }),
    ];
  });
}

/** They come after the others, so they have only the pages that no known engine has. */
function guessedSites(files: Snapshot, known: readonly Site[]): Site[] {
  const guesses = signedSites(files).filter(({ root }) => !known.some((site) => site.root === root));
  const signed = deepestFirst(guesses.map((guess) => new OtherSite(files, guess)));
  const taken = [...known, ...signed];
  const bare = bareSites(files, (page) => taken.some((site) => isWithin(page, site.root) || site.owns(page)));
  return [...signed, ...bare.map((guess) => new OtherSite(files, guess))];
}
