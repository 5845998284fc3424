import { lines, repo, SINCE_PARENT } from '../support/repo.js';

const body = (title: string) => `# ${title}\n\nAll about ${title}, at some length.\n`;

test('fixes keep the comments, quotes and layout of each nav', () => {
  const sidebars = (...items: string[]) =>
    lines('module.exports = {', '  main: [', '    // First things', ...items, '  ],', '};');
  const menu = (...items: string[][]) =>
    lines(
      'export default { themeConfig: { sidebar: [',
      ...items.flatMap(([text, link]) => ['  {', `    text: ${text},`, `    link: '${link}',`, '  },']),
      '] } }',
    );
  const astro = (items: string) =>
    `import starlight from '@astrojs/starlight';\nexport default { integrations: [starlight({ sidebar: [${items}] })] };\n`;
  const folders = ['d/docs', 'v', 's/src/content/docs', 'f/content/docs'];
  const inEach = (files: Record<string, boolean>) =>
    Object.fromEntries(
      folders.flatMap((folder) =>
        Object.entries(files).map(([name, exists]) => [
          `${folder}/${name}.md`,
          exists ? body(name === 'new' ? "Kiln's" : `${folder} ${name.replace('moved', 'old')}`) : null,
        ]),
      ),
    );
  const changed = repo(
    {
      '.docs-sync.yml': 'site: { auto_nav: true }\n',
      'd/docusaurus.config.js': `module.exports = { presets: [['classic', { docs: { sidebarPath: './sidebars.js' } }]] };`,
      'd/sidebars.js': sidebars('    "old",', '    "gone",', '    "kept", // stays'),
      'v/.vitepress/config.ts': menu(["'Old'", '/old.md'], ["'Gone'", '/gone'], ["'Kept'", '/kept']),
      's/astro.config.mjs': astro("{ label: 'Old', link: '/old/' }, 'gone', { slug: 'kept' }"),
      'f/source.config.ts': `import { defineDocs } from 'fumadocs-mdx/config'; export const docs = defineDocs();`,
      'f/content/docs/meta.json': '{ "pages": ["old", "gone", "kept"] }\n',
      'n/next.config.js': `module.exports = require('nextra')({})({});`,
      'n/pages/_meta.js': lines('export default {', "  old: 'Old',", "  gone: 'Gone'", '}'),
      'n/pages/old.md': body('n old'),
      'n/pages/gone.md': body('n gone'),
      ...inEach({ old: true, gone: true, kept: true }),
    },
    {
      ...inEach({ old: false, moved: true, gone: false }),
      'n/pages/old.md': null,
      'n/pages/new-name.md': body('n old'),
      'n/pages/gone.md': null,
    },
  );
  changed.run('fix', '--only', 'nav', ...SINCE_PARENT);
  changed
    .commit()
    .commit(inEach({ new: true }))
    .run('fix', '--only', 'nav', ...SINCE_PARENT);

  expect(changed.read('d/sidebars.js')).toBe(sidebars('    "moved",', '    "kept", // stays', '    "new",'));
  expect(changed.read('v/.vitepress/config.ts')).toBe(
    menu(["'Old'", '/moved.md'], ["'Kept'", '/kept'], ["'Kiln\\'s'", '/new']),
  );
  expect(changed.read('s/astro.config.mjs')).toBe(
    astro("{ label: 'Old', link: '/moved/' }, { slug: 'kept' }, { slug: 'new' }"),
  );
  expect(changed.read('f/content/docs/meta.json')).toBe('{ "pages": ["moved", "kept", "new"] }\n');
  expect(changed.read('n/pages/_meta.js')).toBe(lines('export default {', "  'new-name': 'Old'", '}'));
});

test('an entry that code makes is reported, and left alone', () => {
  const config = 'export default { themeConfig: { sidebar: ["a", "b"].map((name) => ({ link: `/${name}` })) } }\n';
  const changed = repo({ '.vitepress/config.ts': config, 'a.md': body('a'), 'b.md': body('b') }, { 'b.md': null });
  changed.run('fix', '--only', 'nav', ...SINCE_PARENT);
  expect(changed.read('.vitepress/config.ts')).toBe(config);
  expect(changed.findings('--only', 'nav')).toEqual(['error nav/dead-entry .vitepress/config.ts:1']);
});
