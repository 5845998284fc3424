import { expectMarked, list, page } from './marks.js';

const config = (own: string, rest = '') => `import starlight from '@astrojs/starlight';
  import headingIds from 'remark-heading-id'; import blog from 'starlight-blog'; import fileLinks from 'astro-rehype-relative-markdown-links';
  export default { ${rest} integrations: [starlight({ ${own} })] };`;

test('routes, locales, anchors and the sidebar', () => {
  const { unchecked } = expectMarked({
    'astro.config.mjs': config(
      `locales: { root: {}, fr: {} }, sidebar: ['guides/first-firing', { link: '/r/2.0/' }, { autogenerate: { directory: 'ref' } },
      { slug: 'DEAD' }]`,
      `base: '/k', redirects: { '/old': '/' },`,
    ),
    'src/content/docs/index.mdx': page(
      'hero:\n  actions:\n    - link: /k/DEAD/',
      `## A -- b {#c}\n\n${list(
        '[a](#_top) [b](#a--b-c) [c](guides/first-firing/) [d](/k/fr/r/2.0/#new) [e](/k/old) [f](/k/shop) [g](/k/rss.xml) ![h](./a.png) [i](/k/a.txt)',
        '[DEAD](#c)',
        '[DEAD](/guides/first-firing/)',
        '[DEAD](./next.md)',
        '[DEAD](/k/next/)',
        '[DEAD](/k/plans/)',
        '[DEAD](/k/de/r/2.0/)',
        '[DOUBT](/elsewhere/)',
      )}`,
    ),
    'src/content/docs/a.png': '',
    'src/content/docs/Guides/First Firing.md': list('[a](../../ref/v12/)', '[DEAD](../ref/v12/)'),
    'src/content/docs/next.md': page('slug: r/2.0', '## New'),
    'src/content/docs/plans.md': page('draft: true'),
    'src/content/docs/left.md': 'ORPHAN',
    'src/content/docs/hidden.md': page('sidebar:\n  hidden: true'),
    'src/content/docs/ref/v1.2.md': '',
    'src/content/docs/fr/seul.md': '',
    'src/pages/shop.astro': '',
    'src/pages/rss.xml.ts': '',
    'public/a.txt': '',
  });
  expect(unchecked).toBe(0);
});

test('plugins', () => {
  const { unchecked } = expectMarked({
    'astro.config.mjs': config(
      'plugins: [blog()]',
      'markdown: { remarkPlugins: [headingIds], rehypePlugins: [fileLinks] },',
    ),
    'src/content/docs/a.md': `## Heat {#max}\n\n${list('[a](./a.md#max) [b](/blog/tags/x/)', '[DEAD](#heat-max)', '[DOUBT](./b.md)')}`,
  });
  expect(unchecked).toBe(1);
});

test('a component leaves in doubt only the ids that it may render', () => {
  const imports = ['Option', 'Plain', 'Rules'].map((name) => `import ${name} from '../../${name}.astro';\n`).join('');
  const { unchecked } = expectMarked({
    'astro.config.mjs': config(''),
    'src/Option.astro': '<h3 id={`option-${name}`} />',
    'src/Plain.astro': '<p id="fixed" set:html={icon} />',
    'src/Rules.astro': '{rules.map((rule) => <h3 id={rule.id} />)}',
    'src/content/docs/a.mdx': `${imports}\n<Option label="speed" />\n<Plain />\n\n${list('[a](#option-speed) [b](#fixed) [c](../b/#any)', '[DEAD](#option-heat)')}`,
    'src/content/docs/b.mdx': `${imports}\n<Rules />\n`,
  });
  expect(unchecked).toBe(3);
});
