import type { ApiItem } from '../api/types.js';
import { textRuns } from '../pages/facts.js';
import type { Project } from '../project/project.js';
import { nameOf, withoutExtension } from '../text/paths.js';

/** What a page is about, as against what its examples happen to use. */
export interface Topics {
  isAbout(item: ApiItem): boolean;
  /** Whether its prose or tables have the name as code. */
  explains(name: string): boolean;
}

function plain(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^a-z\d]/g, '')
    .replace(/s$/, '');
}

export function topicsOf(project: Project, page: string): Topics {
  const [facts, text] = [project.page(page), project.text(page)];
  const titles = [nameOf(withoutExtension(page)), ...(facts?.headings.map((heading) => heading.text) ?? [])];
  const subjects = new Set(titles.flatMap((title) => [title, ...title.split(/[^\w$]+/)]).map(plain));
  const runs = facts ? [...textRuns(facts)].filter(({ isCode }) => isCode) : [];
  const names = new Set(runs.flatMap(({ start, end }) => text.slice(start, end).match(/[\w$]+/g) ?? []));
  return { isAbout: ({ name }) => subjects.has(plain(name)), explains: (name) => names.has(name) };
}
