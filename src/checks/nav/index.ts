import { oneOrMany, paths, text } from '../../config/schema.js';
import { readFrontMatter } from '../../pages/read.js';
import type { Change, Project } from '../../project/project.js';
import type { Nav, Site } from '../../sites/site.js';
import { stringAt } from '../../text/located.js';
import { isWithin, nameOf, pathMatcher, withoutExtension } from '../../text/paths.js';
import { WHOLE_FILE } from '../kind.js';
import type { CheckInput, Kind, OptionsOf, Outcome } from '../kind.js';
import { Judge } from '../links/judge.js';
import { reconfiguredPages } from '../links/reach.js';
import { inspectEntries } from './entries.js';

const options = {
  required_folders: oneOrMany(text).default([]).describe('Titles of groups that the nav must have.'),
  forbidden_files: paths.default([]).describe('Files that must not exist, such as those of another nav format.'),
};

type Input = CheckInput<OptionsOf<typeof options>>;

export const kind: Kind<typeof options> = {
  options,
  reach: ({ project, change }) => anchoredPages(project, change),
  async inspect(input, outcome): Promise<void> {
    const navs = navsOf(input.project);
    const judge = await Judge.of(input.project);
    for (const { site, nav } of navs) {
      for (const reason of nav.notChecked) outcome.leaveUnchecked(reason);
      const meant = inspectEntries(input, judge, site, nav, outcome);
      inspectOrphans(input, site, nav, meant, outcome);
    }
    inspectFolders(
      input,
      navs.map(({ nav }) => nav),
      outcome,
    );
    inspectFiles(input, navs[0]?.nav, outcome);
    outcome.isSkipped = navs.length === 0 && outcome.observations.length === 0;
  },
};

/** A slice answers for its own nav alone. */
function navsOf({ sites, config: { slice } }: Project): { site: Site; nav: Nav }[] {
  return sites
    .filter((site) => !slice || (slice.docs.nav_config_path !== undefined && site.root === slice.docs.content_root))
    .flatMap((site) => {
      const nav = site.nav();
      return nav ? [{ site, nav }] : [];
    });
}

/** The pages whose anchors the nav names, where the entry, an include or the engine's config changed. */
function anchoredPages(project: Project, change: Change): string[] {
  const { touched } = change.files;
  const reconfigured = new Set(reconfiguredPages(project, change));
  return navsOf(project).flatMap(({ site, nav }) =>
    nav.entries.flatMap(({ file, written, target }) => {
      if (target.type !== 'page' || !written.includes('#')) return [];
      const isReached =
        reconfigured.has(target.path) || [file, ...site.includesOf(target.path)].some((path) => touched.has(path));
      return isReached ? [target.path] : [];
    }),
  );
}

function inspectOrphans({ project, purpose }: Input, site: Site, nav: Nav, meant: Set<string>, outcome: Outcome): void {
  const addsEntries = project.config.site.some(
    ({ auto_nav: isOn, root, engine }) =>
      isOn && (root === undefined || root === site.root) && [undefined, 'central-json', site.engine].includes(engine),
  );
  const pages = new Set(project.pages);
  for (const page of nav.orphans.filter((orphan) => pages.has(orphan) && project.siteOf(orphan) === site)) {
    outcome.report({
      rule: 'orphan-page',
      file: page,
      span: WHOLE_FILE,
      subject: page,
      identity: '',
      values: { nav: nav.name ?? nav.file },
      fix:
        addsEntries && purpose === 'report' && !meant.has(page) ? nav.add?.(page, titleOf(project, page)) : undefined,
    });
  }
}

function titleOf(project: Project, page: string): string {
  const meta = readFrontMatter(project.files, page);
  const heading = project.page(page)?.headings.find(({ depth }) => depth === 1)?.text;
  const name = withoutExtension(nameOf(page)).replace(/[-_]/g, ' ');
  const title = stringAt(meta, 'title') ?? heading?.replace(/\{[^{}]*\}$|\[#[^[\]]*\]$/, '');
  return title?.replace(/\s+/g, ' ').trim() || name.charAt(0).toUpperCase() + name.slice(1);
}

/** With several sites, one nav that has the folder is enough. */
function inspectFolders({ project, options }: Input, navs: readonly Nav[], outcome: Outcome): void {
  const required = new Set([...options.required_folders, ...(project.config.slice?.navigation.required_folders ?? [])]);
  const readable = navs.filter(({ folders, notChecked }) => folders && notChecked.length === 0);
  const present = new Set(navs.flatMap(({ folders = [] }) => folders).map((name) => name.trim().toLowerCase()));
  for (const name of required) {
    const isPresent = present.has(name.trim().toLowerCase());
    if (!isPresent && !readable[0]) outcome.leaveUnchecked('required folders of a nav that could not be read');
    else outcome.checked += 1;
    if (!isPresent && readable[0])
      outcome.report({ rule: 'missing-folder', file: readable[0].file, span: WHOLE_FILE, subject: name });
  }
}

function inspectFiles({ project, options }: Input, nav: Nav | undefined, outcome: Outcome): void {
  const { slice } = project.config;
  const library = slice?.navigation.forbid_meta_json ? (slice.docs.library_root ?? slice.docs.version_root) : undefined;
  if (library === undefined && options.forbidden_files.length === 0) return;
  const isForbidden = pathMatcher(options.forbidden_files);
  for (const file of project.files.paths) {
    if (!isForbidden(file) && !(library !== undefined && nameOf(file) === 'meta.json' && isWithin(file, library)))
      continue;
    outcome.report({
      rule: 'forbidden-file',
      file,
      span: WHOLE_FILE,
      subject: file,
      identity: '',
      values: { nav: nav?.file },
      needsPerson: 'A file is never deleted for you: it may hold an order that the nav lacks.',
    });
  }
}
