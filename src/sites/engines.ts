import type { Config } from '../config/load.js';
import type { Snapshot } from '../repo/snapshot.js';
import { docusaurus } from './engines/docusaurus.js';
import { fumadocs } from './engines/fumadocs.js';
import { githubSite } from './engines/github.js';
import { mdbook } from './engines/mdbook.js';
import { mkdocs } from './engines/mkdocs.js';
import { nextra } from './engines/nextra.js';
import { starlight } from './engines/starlight.js';
import { vitepress } from './engines/vitepress.js';
import type { Engine, Site } from './site.js';

const ENGINES: readonly Engine[] = [mkdocs, docusaurus, vitepress, starlight, fumadocs, nextra, mdbook];

/** In the order in which they may claim a file. The last one claims every file. */
export async function detectSites(files: Snapshot, config: Config): Promise<Site[]> {
  const settingsOf = ({ name }: Engine): Config => ({
    ...config,
    site: config.site.filter(({ engine = name }) => engine === name),
  });
  const sites = (await Promise.all(ENGINES.map((engine) => engine.detect(files, settingsOf(engine))))).flat();
  return [...sites.sort((a, b) => b.root.length - a.root.length), githubSite(files)];
}
