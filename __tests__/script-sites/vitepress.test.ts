import { repo } from '../support/repo.js';
import { expectMarked, list, page } from './marks.js';

const version = (range: string) => JSON.stringify({ devDependencies: { vitepress: range } });

test('routes, includes, anchors and menus', () => {
  const { unchecked } = expectMarked({
    'package.json': version('^1.6.4'),
    'docs/.vitepress/config.mts': `import { defineConfig } from 'vitepress'
      export default defineConfig({ base: '/kiln/', srcDir: 'src', srcExclude: ['parts/**'], rewrites: { 'pkg/:name/docs/:rest*': ':name/:rest*' },
      themeConfig: { nav: [{ link: '/door/hinge' }], sidebar: { '/guide/': { base: '/guide/', items: ['index', 'fire.md',
        'DEAD'].map((link) => ({ link })) } } } })`,
    'docs/src/index.md': page(
      'layout: home\nhero:\n  image: /logo.svg\n  actions:\n    - link: /guide/\n    - link: /DEAD',
    ),
    'docs/src/guide/index.md': `## 2. What's \`a_b\`? :tada:\n\n## Old {#New}\n\nText {#spot}\n\n<!--@include: ../parts/a.md#kept-->\n<!--@include: @/parts/b.md{3,}-->\n\n${list(
      '[a](#_2-what-s-a-b) [b](#New) [c](#spot) [d](#kept) [e](#late) [f](fire) [g](./fire.html) [h](/door/hinge.md) [i](../index.md)',
      '![a](/logo.svg) ![b](./a.png) <a href="/kiln/guide/fire">c</a> [d](/kiln/logo.svg){target="_self"} [e](/tags/any)',
      '[DEAD](#old)',
      '[DEAD](#new)',
      '[DEAD](#dropped)',
      '[DEAD](#early)',
      '[DEAD](/kiln/guide/fire)',
      '[DEAD](/guide)',
      '[DEAD](/pkg/door/docs/hinge)',
      '[DEAD](/parts/a)',
      '[DEAD](/notes/)',
      '[DEAD](./a.png)',
      '<a href="/guide/fire">DEAD</a>',
    )}`,
    'docs/src/guide/fire.md': '',
    'docs/src/guide/left.md': 'ORPHAN',
    'docs/src/guide/a.png': '',
    'docs/src/notes/README.md': '',
    'docs/src/tags/[tag].md': '',
    'docs/src/parts/a.md': '## Dropped\n\n<!-- #region kept -->\n## Kept\n\n[a](./fire)\n<!-- #endregion kept -->\n',
    'docs/src/parts/b.md': '## Early\n\n## Late\n',
    'docs/src/pkg/door/docs/hinge.md': '[a](../guide/fire)',
    'docs/src/public/logo.svg': '',
  });
  expect(unchecked).toBe(1);
});

test('version 2, a rewrite function, and configs of folders', () => {
  expectMarked({
    'package.json': version('2.0.0-alpha.19'),
    '.vitepress/config.ts': `export default { extends: { rewrites: (id) => id.replace(/^en\\//, '') } }`,
    'en/config.ts': `export default { themeConfig: { sidebar: [{ link: '/a' },\n{ link: '/DEAD' }] } }`,
    'en/a.md': `## Max temp\n\n${list('[a](/a#Max_Temp)', '[DEAD](/en/a)')}`,
  });
});

test('a computed sidebar or slug leaves things unchecked', () => {
  const { unchecked } = expectMarked({
    '.vitepress/config.js': `import { slugify, scan } from 'x'\nexport default { markdown: { anchor: { slugify } }, themeConfig: { sidebar: [...scan()] } }`,
    'a.md': list('[a](#any)', '[DEAD](./b)'),
  });
  expect(unchecked).toBe(2);
});

test('the config of docs-sync can name a site that has no config file', () => {
  const stated = repo({
    '.docs-sync.yml': 'site: { engine: vitepress, root: manual }\n',
    'manual/a.md': '## 1. Go\n\n[a](/a#_1-go)\n[b](/b)\n',
  });
  expect(stated.findings('--only', 'links')).toEqual(['error links/missing-target manual/a.md:4']);
});
