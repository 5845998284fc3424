import { brief, lines, repo, SINCE_PARENT } from '../support/repo.js';
import { ONLY, places, prose } from './support.js';

const AUTO_NAV = { '.docs-sync.yml': 'site: { auto_nav: true }\n' };
const page = (title: string) => `# ${title}\n\n${prose(title)}\n`;

test('MkDocs entries are moved, removed and added in the style of their neighbours', () => {
  const built = repo(
    {
      ...AUTO_NAV,
      'mkdocs.yml': lines(
        'site_name: Kiln',
        'nav:',
        "  - Care: 'care.md' # keep first",
        '  - Old:',
        '      - Retired: retired.md',
        '  - Reference:',
        '      - ref/ash.md',
        '      # The main one',
        '      - ref/clay.md',
        '      - ref/frit.md',
        '  - Guides:',
        '      - "Fire": guides/fire.md # hot',
        'theme: material',
      ),
      ...Object.fromEntries(
        ['care', 'retired', 'ref/ash', 'ref/clay', 'ref/frit', 'guides/fire'].map((name) => [
          `docs/${name}.md`,
          page(name),
        ]),
      ),
    },
    {
      'docs/care.md': null,
      "docs/user's/care.md": page('care'),
      'docs/retired.md': null,
      'docs/ref/bone.md': page('Bone'),
      'docs/guides/dry.md': page('Step 2: dry'),
    },
  );
  const { findings } = built.check(...ONLY, ...SINCE_PARENT);
  expect(findings.find(({ subject }) => subject === 'care.md')).toMatchObject({
    message: "The nav entry `care.md` leads nowhere. Its page moved to `docs/user's/care.md`.",
    cause: { file: "docs/user's/care.md", line: 1 },
  });
  built.run('fix', ...ONLY, ...SINCE_PARENT);
  expect(built.read('mkdocs.yml')).toBe(
    lines(
      'site_name: Kiln',
      'nav:',
      "  - Care: 'user''s/care.md' # keep first",
      '  - Reference:',
      '      - ref/ash.md',
      '      - ref/bone.md',
      '      # The main one',
      '      - ref/clay.md',
      '      - ref/frit.md',
      '  - Guides:',
      '      - "Fire": guides/fire.md # hot',
      '      - "Step 2: dry": guides/dry.md',
      'theme: material',
    ),
  );
});

test('an old orphan that moves is not new, and no entry is added without auto_nav', () => {
  const built = repo(
    { 'mkdocs.yml': 'site_name: Kiln\nnav:\n  - index.md\n', 'docs/index.md': '', 'docs/old.md': page('old') },
    { 'docs/old.md': null, 'docs/attic/old.md': page('old'), 'docs/new.md': page('new') },
  );
  const report = built.check(...ONLY, ...SINCE_PARENT);
  expect(brief(report)).toEqual(['warning nav/orphan-page docs/new.md:1']);
  expect(report.findings[0]!.fix).toBeUndefined();
});

test("a moved chapter is mended in mdBook's summary and in the links to it together", () => {
  const built = repo(
    {
      ...AUTO_NAV,
      'book.toml': '',
      'src/SUMMARY.md': '# Summary\n\n* [Intro](./intro.md)\n    * [Fire](./fire.md)\n* [Gone](./gone.md)\n',
      'src/intro.md': '[fire](fire.html#fire)\n',
      'src/fire.md': `${page('Fire')}\n[back](intro.md)\n`,
      'src/gone.md': page('Gone'),
    },
    {
      'src/fire.md': null,
      'src/hot/fire.md': `${page('Fire')}\n[back](intro.md)\n`,
      'src/gone.md': null,
      'src/glaze.md': page('Glaze [new]'),
    },
  );
  built.run('fix', ...ONLY, ...SINCE_PARENT);
  expect(built.read('src/SUMMARY.md')).toBe(
    '# Summary\n\n* [Intro](./intro.md)\n    * [Fire](./hot/fire.md)\n* [Glaze \\[new\\]](./glaze.md)\n',
  );
  expect(built.read('src/intro.md')).toBe('[fire](hot/fire.html#fire)\n');
  expect(built.read('src/hot/fire.md')).toContain('[back](../intro.md)');
});

const entry = (name: string, url: string) => ({ type: 'page', name, url });
const json = (value: unknown) => `${JSON.stringify(value, null, '\t')}\n`;

test('a central JSON nav is found with no config, and edited in its own layout', () => {
  const nav = (...children: unknown[]) =>
    json([{ type: 'folder', name: 'Learn', index: entry('Overview', '/kiln/2.x'), children }]);
  const built = repo(
    {
      ...AUTO_NAV,
      'src/navigation/index.ts': 'import kiln from "./kiln.json";\n',
      'src/navigation/kiln.json': nav(entry('Fire', '/kiln/2.x/fire#hot'), entry('Gone', '/kiln/2.x/gone')),
      'src/navigation/unused.json': json([entry('Nothing', '/kiln/nothing')]),
      'content/kiln/1.x/index.mdx': '',
      'content/kiln/2.x/index.mdx': '',
      'content/kiln/2.x/fire.mdx': `${page('Fire')}\n## Heat [#hot]\n`,
      'content/kiln/2.x/gone.mdx': page('Gone'),
    },
    { 'content/kiln/2.x/gone.mdx': null },
  );
  expect(places(built.check(...ONLY))).toEqual(['error src/navigation/kiln.json:19']);
  built.run('fix', ...ONLY, ...SINCE_PARENT);
  built.commit().commit({ 'content/kiln/2.x/dry.mdx': '---\ntitle: Dry "slowly"\n---\n' });
  built.run('fix', ...ONLY, ...SINCE_PARENT);
  expect(built.read('src/navigation/kiln.json')).toBe(
    nav(entry('Fire', '/kiln/2.x/fire#hot'), entry('Dry "slowly"', '/kiln/2.x/dry')),
  );

  built.commit().commit({ 'content/kiln/2.x/fire.mdx': page('Fire') });
  expect(places(built.check(...ONLY, ...SINCE_PARENT))).toEqual(['error src/navigation/kiln.json:14']);
});

test('a slice answers for its own pages and nav, with its required folders and forbidden files', () => {
  const built = repo({
    'slice.yml': lines(
      'library: { id: kiln }',
      'docs: { content_root: content, library_root: content/kiln, version_root: content/kiln/1.x, nav_config_path: kiln.json }',
      'navigation: { system: central-json, forbid_meta_json: true, required_folders: [Learn, API Reference] }',
    ),
    'kiln.json': json([
      { type: 'folder', name: 'Learn', children: [entry('A', '/kiln/1.x'), entry('B', '/kiln/1.x/b')] },
    ]),
    'content/kiln/1.x/index.mdx': '[a](/other#setup) [b](/other/gone)\n',
    'content/kiln/1.x/unlisted.mdx': '',
    'content/kiln/1.x/meta.json': '{}',
    'content/other/index.mdx': '## Setup\n\n[a](/other/gone)\n',
    'content/other/meta.json': '{}',
    'mkdocs.yml': 'site_name: Other\nnav: [gone.md]\n',
    'docs/index.md': '',
  });
  expect(built.findings(...ONLY, '--config', 'slice.yml')).toEqual([
    'error links/missing-target content/kiln/1.x/index.mdx:1',
    'error nav/forbidden-file content/kiln/1.x/meta.json:1',
    'warning nav/orphan-page content/kiln/1.x/unlisted.mdx:1',
    'error nav/missing-folder kiln.json:1',
    'error nav/dead-entry kiln.json:14',
  ]);
});

test('required folders and forbidden files are also keys of the spec', () => {
  const built = repo({
    '.docs-sync.yml': 'checks:\n  nav: { required_folders: [Guides, Reference], forbidden_files: "**/.pages" }\n',
    'mkdocs.yml': 'site_name: Kiln\nnav:\n  - Guides: [index.md]\n',
    'docs/index.md': '',
    'docs/.pages': '',
  });
  const { findings } = built.check(...ONLY);
  expect(findings.map(({ rule, subject }) => `${rule} ${subject}`)).toEqual([
    'forbidden-file docs/.pages',
    'missing-folder Reference',
  ]);
});
