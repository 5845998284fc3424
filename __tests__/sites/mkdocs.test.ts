import { lines } from '../support/repo.js';
import { expectMarked, messageOn, unchecked } from './support.js';

test('Markdown links name files, and all others are URLs', () => {
  const report = expectMarked({
    'mkdocs.yml': lines(
      'site_name: Kiln',
      'site_url: https://kiln.example/manual/',
      'exclude_docs: wip/',
      'plugins:',
      '  - redirects:',
      '      redirect_maps: { old.md: index.md }',
    ),
    'docs/index.md': '# Kiln\n',
    'docs/guides/README.md': '# Guides\n',
    'docs/guides/fire.md': lines(
      '[a](../index.md) [b](README.md) [c](../../) [d](../dry/#slowly) [e](/manual/guides/dry/) ![f](cone.png)',
      '<a href="../dry">a</a> <img src="../cone.png"> [c](../../old/) [d](/elsewhere/) [e](../../sitemap.xml)',
      '<img src="cone.png" alt="DEAD">',
      '',
      '[DEAD](../wip/plans.md)',
      '[DEAD](../../LICENSE.md)',
      '[DEAD](../old.md)',
      '[DEAD](../dry/#quickly)',
      '[DEAD](../wet/)',
      '[DOUBT](/guides/dry/)',
    ),
    'docs/guides/dry.md': '## Slowly\n',
    'docs/guides/cone.png': '',
    'docs/wip/plans.md': '[a](nowhere.md)\n',
    'LICENSE.md': '',
  });
  expect(messageOn(report, 'cone.png')).toContain('does not rewrite links in HTML');
  expect(messageOn(report, 'cone.png')).toContain('Did you mean `../cone.png`?');
  expect(unchecked(report)).toEqual({ 'links that leave the site': 1, 'links on pages that are not published': 1 });
});

test('anchors follow Python-Markdown and the extensions that are on', () => {
  expectMarked({
    'base.yml': 'markdown_extensions:\n  attr_list:\n  pymdownx.emoji:\nplugins:\n  mkdocstrings:\n',
    'mkdocs.yml': 'INHERIT: base.yml\nsite_name: Kiln\nmarkdown_extensions:\n  footnotes:\n',
    'docs/api.md': '::: kiln.oven\n',
    'docs/index.md': lines(
      '## Load & unload',
      '## Café',
      '## Notes',
      '## Notes',
      '## Limits { #max .wide }',
      '## :material-fire: Firing',
      '##Tight',
      '',
      'Text.[^a] [](){#spot}',
      '',
      '[^a]: A note.',
      '',
      '=== "Gas"',
      '',
      '    ## Venting',
      '',
      '    [DEAD](#gas)',
      '',
      '[a](#load-unload) [b](#cafe) [c](#notes_1) [d](#max) [e](#firing) [f](#tight) [g](#spot) [h](#fn:a)',
      '[a](#venting) [b](#__tabbed_1_1) [c](api.md#kiln.oven.Oven.heat)',
      '[DEAD](#notes-1)',
      '[DEAD](#limits)',
      '[DEAD](#Notes)',
      '[DEAD](#__tabbed_1_2)',
      '[DEAD](api.md#usage)',
    ),
    'other/mkdocs.yml': lines(
      'site_name: !ENV [NAME, Other]',
      'markdown_extensions:',
      '  - toc:',
      '      slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}',
    ),
    'other/docs/index.md': '## Café & 温度 {#x}\n\n[a](#café--温度-x)\n[DEAD](#x)\n',
    'third/mkdocs.yml': 'site_name: T\nmarkdown_extensions:\n  - toc:\n      slugify: !!python/name:own.slug\n',
    'third/docs/index.md': '## One\n\n[a](#one)\n[DOUBT](#two)\n',
  });
});

test('included text adds its headings, and its links lead from the host', () => {
  expectMarked({
    'mkdocs.yml': 'site_name: Kiln\nmarkdown_extensions: [pymdownx.snippets]\nnav: [index.md, guides/fire.md]\n',
    'docs/index.md': lines(
      '[a](guides/fire.md#needs) [b](guides/fire.md#loop) [c](guides/fire.md#second)',
      '[DEAD](guides/fire.md#history)',
      '[DEAD](guides/fire.md#first)',
      '[DEAD](guides/fire.md#sample)',
    ),
    'docs/guides/fire.md': lines(
      '--8<-- "parts/needs.md:short"',
      '',
      '--8<--',
      'parts/loop.md',
      'parts/numbered.md:2:2',
      'docs/footer.md',
      '--8<--',
      '',
      '```md',
      '--8<-- "parts/sample.txt"',
      '```',
    ),
    'docs/footer.md': '[home](../index.md)\n',
    'parts/needs.md': lines(
      '<!-- --8<-- [start:short] -->',
      '## Needs',
      '[home](../index.md)',
      '[DEAD](index.md)',
      '<!-- --8<-- [end:short] -->',
      '## History',
    ),
    'parts/loop.md': '## Loop\n\n--8<-- "parts/loop.md"\n--8<-- "parts/loop.md"\n',
    'parts/numbered.md': '## First\n## Second\n',
    'parts/sample.txt': '## Sample\n',
  });
});

test('what hooks and plugins may make is never an error', () => {
  const report = expectMarked(
    {
      'mkdocs.yml': lines(
        'site_name: Kiln',
        'hooks: [hook.py]',
        'extra: { repo: https://example.com/kiln }',
        'plugins:',
        '  - blog',
        '  - gen-files: { scripts: [gen.py] }',
        'nav: [index.md, people.md, reference/kiln.md]',
      ),
      'hook.py': "if page.file.src_uri == 'people.md': pass\n",
      'gen.py': '',
      'docs/people.md': '',
      'docs/blog/posts/first.md':
        '---\ndate: 2024-05-06\n---\n# First post\n\n<a href="../../../../../people/">a</a>\n',
      'docs/index.md': lines(
        '[a](reference/kiln.md) [b](people.md#ada) [c](blog/2024/05/06/first-post/) [d](blog/archive/) [e]({{repo}}/x)',
        '[DEAD](gone.md)',
        '<!-- md:setting size -->',
        '[a](#size) [b](#option.size) ![c](img/favicon.ico)',
        '[DEAD](#weight)',
      ),
      'odd/mkdocs.yml': 'site_name: Odd\nplugins: [unheard-of]\n',
      'odd/docs/index.md': '[DOUBT](gone.md)\n',
      'broken/mkdocs.yml': 'site_name: [\n',
      'broken/docs/index.md': '[DOUBT](gone.md)\n',
    },
    ['warning broken/mkdocs.yml:2'],
  );
  expect(unchecked(report)).toEqual({
    'pages that a hook or a plugin may make': 1,
    'anchors that a hook or a plugin may make': 3,
    'URLs that the blog plugin makes': 1,
  });
});

test('translations fall back to the default language', () => {
  const config = (structure: string) =>
    lines(
      'site_name: Kiln',
      'nav: [index.md, fire.md, dry.md]',
      'plugins:',
      '  - i18n:',
      `      docs_structure: ${structure}`,
      '      languages: [{ locale: en, default: true }, { locale: fr }]',
    );
  const french = '[a](fire.md#cuire) [b](dry.md#slowly)\n[DEAD](fire.md#bake)\n';
  expectMarked({
    'a/mkdocs.yml': config('suffix'),
    'a/docs/index.md': '[a](fire.md#bake)\n',
    'a/docs/index.fr.md': french,
    'a/docs/fire.en.md': '# Bake\n',
    'a/docs/fire.fr.md': '# Cuire\n',
    'a/docs/dry.md': '# Slowly\n',
    'b/mkdocs.yml': config('folder'),
    'b/docs/en/index.md': '[a](fire.md#bake)\n',
    'b/docs/fr/index.md': french,
    'b/docs/en/fire.md': '# Bake\n',
    'b/docs/fr/fire.md': '# Cuire\n',
    'b/docs/en/dry.md': '# Slowly\n',
  });
});

test('the nav may be literate, or stand in a file of its own', () => {
  expectMarked(
    {
      'mkdocs.yml': lines(
        'site_name: Kiln',
        'plugins: [literate-nav]',
        'not_in_nav: /legal.md',
        'nav:',
        '  - Guides: guides/',
        '  - ref/*.md',
        '  - Clay: clay/',
        '  - Shop: https://example.com',
        '  - DEAD: prices.md',
      ),
      'docs/index.md': '',
      'docs/legal.md': '',
      'docs/guides/fire.md': '',
      'docs/ref/cones.md': '',
      'docs/clay/SUMMARY.md': '- [Red](red.md)\n- [DEAD](blue.md)\n',
      'docs/clay/red.md': '',
      'docs/clay/white.md': '',
      'split/mkdocs-common.yml': 'site_name: Split\n',
      'split/mkdocs-nav.yml': 'nav:\n  - index.md\n  - DEAD: gone.md\n',
      'split/docs/index.md': '',
    },
    ['warning docs/clay/white.md:1'],
  );
});
