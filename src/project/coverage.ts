import { surfaceOf } from '../api/surface.js';
import type { ApiItem, Surface } from '../api/types.js';
import { textRuns } from '../pages/facts.js';
import { isPage } from '../pages/read.js';
import { compareText, groupBy, remember, unique } from '../text/collections.js';
import { joinPath, parentOf, pathMatcher } from '../text/paths.js';
import { spokenName, wordsOfPage } from './page-words.js';
import type { Project } from './project.js';
import { profileOf } from './roles.js';

export interface Coverage {
  /** True when the page's `covers` says so; false when it follows from what the page mentions. */
  isExplicit: boolean;
  /** Files of the source: those that `covers` matches, or else those that the page names and those of `items`. */
  files: string[];
  /** The files that the page names by their path. */
  namedFiles: string[];
  /** The public items that the page mentions. Empty when `covers` is given. */
  items: ApiItem[];
}

/** A name that this many files declare does not tell which of them a page means. */
const TOO_MANY_NAMESAKES = 4;

const indexes = new WeakMap<Surface, Map<string, ApiItem[]>>();

/** The code that a page describes. For a page without `covers`, this parses all the source, once. */
export async function coverageOf(project: Project, page: string): Promise<Coverage> {
  const namedFiles = filesNamedBy(project, page);
  const covers = coversMatcher(project, page);
  if (covers) return { isExplicit: true, files: project.source.paths.filter(covers), namedFiles, items: [] };

  const surface = await surfaceOf(project.source);
  const byName = remember(indexes, surface, () => groupBy(surface.items(), spokenName));
  const words = wordsOfPage(project, page);
  const items = [...(words?.inCode.keys() ?? [])].flatMap((word) => {
    const mentioned = (byName.get(word) ?? []).filter((item) => words?.mentionOf(item));
    return unique(mentioned.map(({ file }) => file)).length < TOO_MANY_NAMESAKES ? mentioned : [];
  });
  const files = unique([...namedFiles, ...items.map(({ file }) => file)]).sort(compareText);
  return { isExplicit: false, files, namedFiles, items };
}

/** Undefined for a page without `covers`. */
export function coversMatcher(project: Project, page: string): ((path: string) => boolean) | undefined {
  const { covers } = profileOf(project, page);
  return covers.length > 0 ? pathMatcher(covers.map((glob) => glob.replace(/#.*/, ''))) : undefined;
}

/** In links, inline code and the titles of code blocks. Other pages are left out. */
export function filesNamedBy(project: Project, page: string): string[] {
  const facts = project.page(page);
  if (!facts) return [];
  const text = project.text(page);
  const written = [
    ...facts.links.map(({ url }) => url.replace(/^https?:\/\/[^/]+\/[^/]+\/[^/]+\/(-\/)?blob\/[^/]+\//, '/')),
    ...[...textRuns(facts)].filter(({ isCode }) => isCode).map(({ start, end }) => text.slice(start, end)),
    ...facts.fences.flatMap(({ meta }) => meta.split(/[\s"'=[\]]+/)),
  ].map((path) => path.replace(/[#?:].*/, ''));
  const folders = project.hasSeparateSource ? [''] : [parentOf(page), ''];
  // A bare `package.json` is usually the reader's own.
  const paths = unique(written.filter((path) => path.includes('/'))).flatMap((path) =>
    folders.flatMap((folder) => joinPath(folder, path) ?? []),
  );
  return unique(
    paths.filter(
      (path) => project.source.entries.has(path) && !isPage(path) && !/\.(png|jpe?g|gif|svg|webp|ico|mp4)$/i.test(path),
    ),
  );
}
