import { expectMarked, list } from './marks.js';

describe('Fumadocs', () => {
  const app = (options: string, rest = '') => ({
    'package.json': '{}',
    'source.config.ts': `import { defineDocs } from 'fumadocs-mdx/config'; ${rest}\nexport const manual = defineDocs({ dir: 'text' });`,
    'lib/source.ts': `import { loader } from 'fumadocs-core/source'; import { manual } from '@/.source';
      export const source = loader({ baseUrl: '/m', source: manual.toFumadocsSource(), ${options} });`,
    'app/[lang]/m/[[...slug]]/page.tsx':
      'const page = source.getPage(slug); createRelativeLink(source, page); page.data.body;',
  });

  test('routes, includes, redirects and meta files', () => {
    const { unchecked } = expectMarked({
      ...app('', `import fill from './fill'; export default { mdxOptions: { remarkPlugins: [fill] } };`),
      'fill.ts': "export default () => (node) => { node.url = node.url.replace('{{version}}', '1'); };",
      'next.config.mjs': `export default withMdx({ async redirects() { return [{ source: '/old/:rest*', destination: '/m/:rest*' }] } });`,
      'app/(home)/shop/page.tsx': '',
      'app/users/[id]/page.tsx': '',
      'public/a.png': '',
      'shared.mdx': '## Out\n\n<section id="in">\n\n## In\n\n</section>\n',
      'text/meta.json':
        '{ "pages": ["index", "---Learn---", "...(start)", "clay", "!quiet", "[Shop](/shop)",\n"DEAD"] }',
      'text/index.mdx': `## Heat [#Max]\n\n<include cwd>shared.mdx#in</include>\n\n${list(
        '[a](#Max) [b](#in) [c](/m/install) [d](./clay/01-Wedge.mdx) [e](m/clay) [f](/old/clay) [g](/shop) [h](/users/1) ![i](/a.png)',
        '[DEAD](#heat)',
        '[DEAD](#out)',
        '[DEAD](/m/start/install)',
        '[DEAD](./clay)',
        '[DEAD](clay/01-Wedge.mdx)',
        '[DEAD](/old/gone)',
      )}`,
      'text/(start)/install.mdx': '',
      'text/clay/meta.json': '{ "pages": ["01-Wedge"] }',
      'text/clay/index.mdx': '',
      'text/clay/01-Wedge.mdx': '',
      'text/clay/left.mdx': 'ORPHAN',
      'text/quiet.mdx': '',
    });
    expect(unchecked).toBe(1);
  });

  test('languages', () => {
    expectMarked({
      ...app(`i18n: { defaultLanguage: 'en', languages: ['en', 'fr'] }`),
      'text/a.mdx': '## Care',
      'text/b.mdx': '## Power',
      'text/a.fr.mdx': `## Soin\n\n${list('[a](/fr/m/b#power) [b](./a.mdx#soin) [c](/m/a#soin) [d](/en/m/a#care)', '[DEAD](/fr/m/a#care)', '[DEAD](/de/m/a)')}`,
    });
  });

  test('URLs that code makes are not checked', () => {
    expect(expectMarked({ ...app('url: (slugs) => slugs.join("-")'), 'text/a.mdx': '[a](/any)' }).unchecked).toBe(1);
  });
});

describe('Nextra', () => {
  test('the content folder, app pages, anchors and meta files', () => {
    const { unchecked } = expectMarked({
      'next.config.mjs': `import nextra from 'nextra'; export default nextra({ contentDirBasePath: '/m' })({ basePath: '/k' });`,
      'app/m/[[...path]]/page.jsx': 'await importPage(path)',
      'app/api/[name]/page.jsx': "const names = ['importPage']",
      'app/(site)/about/page.mdx': '## History',
      'shared/needs.mdx': '## Needs\n\n[a](/about)\n',
      'content/_meta.tsx': `export default { index: <b>Home</b>, g: '', '*': {}, _: { type: 'separator' }, shop: { href: '/about' },\nDEAD: '' }`,
      'content/index.mdx': `import Needs from '../shared/needs.mdx'\n\n# Fire\n\n## Fire\n\n## Heat [#Max]\n\n<Needs />\n\n<Tabs items={['Gas kiln']}></Tabs>\n\n<details><summary>Why so</summary></details>\n\n${list(
        '[a](#fire) [b](#max) [c](#needs) [d](#gas-kiln) [e](#why-so) [f](/m/g/cool.md) [g](/about#history) [h](/api/any)',
        '[DEAD](#fire-1)',
        '[DEAD](#Max)',
        '[DEAD](/g/cool)',
        '<Cards.Card href="/DEAD" />',
      )}`,
      'content/g/index.mdx': list('[a](./g/cool.mdx)', '[DEAD](./cool.mdx)'),
      'content/g/cool.mdx': '',
    });
    expect(unchecked).toBe(1);
  });

  test('a meta entry that locales share needs its page in only one', () => {
    expectMarked({
      'next.config.js': `module.exports = require('nextra')({})({ i18n: { locales: ['en', 'fr'], defaultLocale: 'en' } });`,
      'pages/en/_meta.js': `export default { about: { type: 'menu', items: { team: '',\nDEAD: '' } } }`,
      'pages/fr/_meta.js': `export { default } from '../en/_meta'`,
      'pages/en/about/team.mdx': '',
    });
  });

  test('version 2, with the locale in file names', () => {
    expectMarked({
      'next.config.js': `const withNextra = require('nextra')({}); module.exports = withNextra({ i18n: { locales: ['en', 'fr'], defaultLocale: 'en' } });`,
      'pages/_meta.fr.json': '{ "b": "Untranslated", "a": "A",\n"DEAD": "B" }',
      'pages/a.en.mdx': '## Care\n\n[a](/a#care)',
      'pages/a.fr.mdx': `## Soin\n\n${list('[a](/a#soin) [b](/shop) [c](./shop)', '[DEAD](/a#care)')}`,
      'pages/b.en.mdx': '',
      'pages/shop.tsx': '',
    });
  });
});
