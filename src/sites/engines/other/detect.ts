// Sites of engines that we have no model of. Knowing that a folder is one keeps GitHub's rules from being applied to it.
import { isPage } from '../../../pages/read.js';
import { readData } from '../../../repo/data-files.js';
import { isForeign, ownFiles } from '../../../repo/foreign-files.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import { groupBy } from '../../../text/collections.js';
import { stringAt } from '../../../text/located.js';
import { joinPath, parentOf, withoutExtension } from '../../../text/paths.js';
import { decodeUrl } from '../../urls.js';
import type { Guess } from './site.js';

interface Sign {
  file: RegExp;
  /** What the file must hold, where its name is not enough. */
  holds?: RegExp;
  /** Where the pages may be, from the folder of the file. The first that exists has them. */
  roots: string[];
  routesAreFiles?: boolean;
}

const SIGNS: Record<string, Sign> = {
  docsify: { file: /index\.html/, holds: /\$docsify\b/, roots: ['.'], routesAreFiles: true },
  vocs: {
    file: /vocs\.config\.\w+/,
    roots: ['docs/pages', 'src/pages', 'pages', 'site/pages', 'docs'],
    routesAreFiles: true,
  },
  rspress: { file: /rspress\.config\.\w+/, roots: ['docs', 'src'], routesAreFiles: true },
  mintlify: { file: /(?:mint|docs)\.json/, holds: /"navigation"/, roots: ['.'], routesAreFiles: true },
  gitbook: { file: /\.gitbook\.ya?ml|book\.json/, roots: ['.'], routesAreFiles: true },
  vuepress: { file: /\.vuepress\/config\.\w+/, roots: ['..'], routesAreFiles: true },
  hugo: { file: /hugo\.(?:toml|ya?ml|json)/, roots: ['content', '../../content', 'docs'] },
  hugoOrZola: { file: /config\.(?:toml|ya?ml)/, holds: /^base_?url\b/im, roots: ['content', '../../content'] },
  jekyllOrHexo: { file: /_config\.ya?ml/, roots: ['source', '.'] },
  sphinx: { file: /conf\.py/, holds: /sphinx|myst|html_theme/, roots: ['.'] },
  myst: { file: /myst\.yml|_toc\.yml|_quarto\.yml|docfx\.json|retype\.yml|_Sidebar\.md/, roots: ['.'] },
  zensical: { file: /zensical\.toml/, roots: ['docs'], routesAreFiles: true },
  fern: { file: /fern\.config\.json/, roots: ['.'] },
  eleventy: { file: /\.?eleventy(?:\.config)?\.[cm]?js/, roots: ['src', 'content', 'docs', '.'] },
  app: {
    file: /(?:astro|next|nuxt|svelte|contentlayer)\.config\.\w+|gatsby-config\.\w+/,
    roots: ['src/content', 'content', 'src/pages', 'pages', 'src/routes', 'src/app', 'app'],
  },
};

const signs = Object.values(SIGNS).map((sign) => ({ ...sign, file: new RegExp(`(?:^|/)(?:${sign.file.source})$`) }));
const ANY_SIGN = new RegExp(
  `(?:^|/)(?:${Object.values(SIGNS)
    .map(({ file }) => file.source)
    .join('|')})$`,
);
const DOCS_FOLDER = /^(?:.*?\/)??(?:docs?|documentation|content|pages|site|website|wiki)(?=\/)/i;
const SITE_KEYS = /^---\n(?:.*\n){0,30}?(?:sidebar\w*|slug|permalink|weight|layout|nav_order|linkTitle):/;
const LOCAL_LINK = /\]\((?![a-z]+:|\/\/)([^\s()#?]{1,300})/gi;

export function signedSites(files: Snapshot): Guess[] {
  return ownFiles(files, ANY_SIGN).flatMap((file) => {
    const sign = signs.find((each) => each.file.test(file) && (each.holds?.test(files.text(file) ?? '') ?? true));
    if (!sign) return [];
    const stated = /\.gitbook\.|book\.json/.test(file) ? stringAt(readData(files, file).data, 'root') : undefined;
    const roots = (stated ? [stated] : sign.roots).flatMap((root) => joinPath(parentOf(file), root) ?? []);
    const root = roots.find((folder) => files.isDirectory(folder));
    return root === undefined ? [] : [{ root, configFiles: [file], routesAreFiles: sign.routesAreFiles }];
  });
}

/** Docs folders with no config that are plainly written for a site, which is then built from another repository. */
export function bareSites(files: Snapshot, isTaken: (page: string) => boolean): Guess[] {
  const pages = files.paths.filter((path) => isPage(path) && !isTaken(path) && !isForeign(path));
  return [...groupBy(pages, (page) => DOCS_FOLDER.exec(page)?.[0])].flatMap(([root, inside]) => {
    if (root === undefined) return [];
    files.preload(inside);
    const marked = inside.filter((page) => /\.mdx$|\/_index\.md$/.test(page) || SITE_KEYS.test(files.text(page) ?? ''));
    return marked.length * 2 > inside.length || hasSiteLinks(files, root, inside) ? [{ root, configFiles: [] }] : [];
  });
}

/** One link that works only on a site is a slip. Two, and a tenth of all, are a style. */
function hasSiteLinks(files: Snapshot, root: string, pages: readonly string[]): boolean {
  const stems = new Set(pages.map((page) => withoutExtension(page).replace(/\/(index|README)$/, '')));
  const forSite = new Set<string>();
  let forGithub = 0;
  for (const page of pages) {
    const links = files.derive('local links', page, (text) =>
      [...text.matchAll(LOCAL_LINK)].map(([, url = '']) => decodeUrl(url)),
    );
    for (const url of links ?? []) {
      const isAbsolute = url.startsWith('/');
      if (files.lookup(joinPath(isAbsolute ? '' : parentOf(page), url) ?? '').type !== 'missing') forGithub += 1;
      else {
        const stem = url.replace(/\.(html|mdx?)$/, '');
        const folders = isAbsolute
          ? [root, parentOf(root), '']
          : /\.mdx?$/.test(url)
            ? []
            : [parentOf(page), withoutExtension(page)];
        if (folders.some((folder) => stems.has(joinPath(folder, stem) ?? ''))) forSite.add(url);
      }
    }
  }
  return forSite.size >= 2 && forSite.size * 10 >= forGithub;
}
