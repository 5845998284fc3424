import { edits, insertAfter, replace, startProvider } from '../support/provider.js';
import type { Answer } from '../support/provider.js';
import { lines, repo, SINCE_PARENT } from '../support/repo.js';
import type { Repo } from '../support/repo.js';
import { fixWithDrafts } from './support.js';

/** The first answer must be rejected for `reason`, and the second accepted. */
async function secondTry(project: Repo, bad: Answer, reason: RegExp, good: Answer, ...flags: string[]) {
  const provider = await startProvider('openai', ({ messages }) => (messages.length === 1 ? bad : good));
  const result = await fixWithDrafts(project, provider, '--redraft', ...flags);
  expect(provider.requests.map(({ messages }) => messages[2]?.content)).toEqual([
    undefined,
    expect.stringMatching(reason),
  ]);
  expect(result.remaining).toEqual([]);
  expect(result.fixed).toEqual([expect.not.objectContaining({ needsPerson: expect.anything() })]);
  return { ...result, prompt: provider.requests[0]!.prompt };
}

test('a new entry may not touch existing lines, and the model sees a sibling', async () => {
  const source = lines('export function fill(): void {}', 'export function pour(): void {}');
  const page = lines('# API', '', '## `fill()`', '', 'Fills it.', '', '## `pour()`', '', 'Pours it.');
  const project = repo(
    {
      'package.json': '{"name":"kettle","main":"index.ts"}',
      '.docs-sync.yml': 'docs: [{ path: api.md, role: api }]',
      'index.ts': source,
      'api.md': page,
    },
    { 'index.ts': `${source}export function rinse(): void { fill(); pour(); }\n` },
  );
  const entry = '\n## `rinse()`\n\nFills it, then pours it.\n';
  const bad = edits(replace('api.md', 9, `Pours it out.\n${entry}`));
  const { prompt } = await secondTry(project, bad, /existing lines must stay/, edits(insertAfter('api.md', 9, entry)));
  expect(prompt).toMatch(/rinse\(\): void \{ fill[^]*sample of the style[^]*Pours it/);
  expect(project.read('api.md')).toBe(page + entry);
});

test("a new page has its sample's front matter, and gets a nav entry", async () => {
  const pageOf = (module: string, name: string, more = '') =>
    lines(
      '---',
      `title: ${module}${more}`,
      '---',
      '',
      `# \`kettle.${module}\``,
      '',
      `## \`${name}()\``,
      '',
      'Does it.',
    );
  const nav = lines('site_name: Kettle', 'nav:', '  # Keep this comment.', '  - api/heating.md', '  - api/pouring.md');
  const project = repo(
    {
      'pyproject.toml': '[project]\nname = "kettle"\n',
      '.docs-sync.yml': 'docs: [{ path: docs/api, role: api }]',
      'mkdocs.yml': nav,
      'kettle/__init__.py': '',
      'kettle/heating.py': 'def heat(): ...\n',
      'kettle/pouring.py': 'def pour(): ...\n',
      'docs/api/heating.md': pageOf('heating', 'heat'),
      'docs/api/pouring.md': pageOf('pouring', 'pour'),
    },
    { 'kettle/rinsing.py': 'def rinse(): ...\n' },
  );
  const writes = (more?: string) => edits(insertAfter('docs/api/rinsing.md', 0, pageOf('rinsing', 'rinse', more)));
  await secondTry(project, writes('\ntemplate: other.html'), /front matter has the key "template"/, writes());
  expect(project.read('mkdocs.yml')).toBe(`${nav}  - api/rinsing.md\n`);
  expect(project.findings(...SINCE_PARENT)).toEqual([]);
});

describe('an update', () => {
  const project = repo(
    {
      '.docs-sync.yml': 'docs: [{ path: limits.md, covers: limits.ts }]',
      'limits.ts': 'export const LIMITS = { cups: 6, spouts: 2 };\n',
      'limits.md': lines(
        '---',
        'slug: limits',
        '---',
        '',
        'It holds 6 cups.',
        '',
        'Never touch the lid.',
        '',
        'See `spouts` too.',
      ),
    },
    { 'limits.ts': 'export const LIMITS = { cups: 8 };\n' },
  );
  const good = [replace('limits.md', 5, 'It holds 8 cups.'), replace('limits.md', [8, 9], '')];

  test.each([
    ['deletes only what the change made stale', replace('limits.md', [6, 7], ''), /deletes text.*Never touch/],
    ['leaves the front matter alone', replace('limits.md', 2, 'slug: moved'), /front matter/],
  ])('%s', async (_, bad, reason) => {
    const flags = ['--dry-run', '--only', 'outdated-pages'];
    const { patch } = await secondTry(project, edits(...good, bad), reason, edits(...good), ...flags);
    expect(patch).toMatch(/\+It holds 8 cups[^]*-See `spouts`/);
  });
});

test("a slice's entry may use its siblings' components, and link only to its source", async () => {
  const SOURCE = 'https://github.com/acme/kettle';
  const functions = (...names: string[]) =>
    lines('module kettle::tap;', ...names.map((name) => `public fun ${name}() {}`));
  const source = repo({ 'Move.toml': '[package]\nname = "kettle"\n', 'sources/tap.move': functions('fill', 'pour') });
  source.commit({ 'sources/tap.move': functions('fill', 'pour', 'rinse') });
  const entry = (name: string, site = SOURCE) =>
    lines(
      '',
      `<APIItem functionSignature="${name}()" id="tap-${name}">`,
      `Does it. [Source](${site}/blob/main/sources/tap.move)`,
      '</APIItem>',
    );
  const file = 'content/kettle/api/tap.mdx';
  const project = repo(
    {
      '.docs-sync.yml': lines(
        'library: { id: kettle, language: MOVE_SUI }',
        'docs: { content_root: content, version_root: content/kettle, api_reference_path: content/kettle/api, tone: Terse }',
        `release: { source_repo_url: "${SOURCE}" }`,
        'api_reference_layout: { module_section_component: APIItem }',
      ),
      [file]: `### \`tap\` [toc] [#tap]\n${entry('fill')}${entry('pour')}`,
    },
    {},
  );
  const [bad, good] = [`${SOURCE}/../../other/kettle`, SOURCE].map((site) =>
    edits(insertAfter(file, 9, entry('rinse', site))),
  );
  const { prompt } = await secondTry(
    project,
    bad!,
    /outside URL/,
    good!,
    '--source',
    source.root,
    '--source-base',
    'HEAD~1',
  );
  expect(prompt).toMatch(/Tone: Terse[^]*public fun rinse/);
  expect([project.read(file).endsWith(entry('rinse')), source.git('status', '--porcelain')]).toEqual([true, '']);
});
