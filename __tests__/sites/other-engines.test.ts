import { lines } from '../support/repo.js';
import { expectMarked, unchecked } from './support.js';

test('a site of an engine that we do not know yields warnings at most', () => {
  const report = expectMarked({
    'README.md': '[DEAD](gone.md)\n',
    'a/index.html': '<script>window.$docsify = { alias: { "/news": "https://example.com" } }</script>',
    'a/guide/fire.md': '[a](guide/dry.md) [b](#/guide/dry?id=x) [c](/guide/dry) [d](news.md)\n[DOUBT](guide/wet.md)\n',
    'a/guide/dry.md': '',
    'b/vocs.config.ts':
      "export default { redirects: [{ source: '/old/:rest*', destination: '/' }, { source: '/:path*.html', destination: '/:path' }] }",
    'b/pages/index.mdx':
      '[a](/docs/fire#heat--soak) [b](/old/x) ![c](/logo.svg)\n[DOUBT](/docs/wet)\n[DOUBT](/docs/fire#x)\n',
    'b/pages/docs/fire.md': '## Heat & soak\n',
    'b/public/logo.svg': '',
    'b/pages/host.mdx': "import Part from '../part.mdx'\n\n<Part />\n\n[a](#needs)\n[DOUBT](#wants)\n",
    'b/part.mdx': '## Needs\n\n[a](/docs/fire)\n',
    'c/hugo.toml': '',
    'c/content/en/_index.md': '[a](/docs/fire/) [b](/tags/clay/) [c](/kept/#own)\n[DOUBT](gone.md)\n',
    'c/content/en/docs/01-fire.md': '---\naliases: [/kept/]\n---\n## Title {#own}\n',
    'd/_config.yml': '',
    'd/index.md': '[a](fire.html) [b]({{ site.baseurl }}/x)\n',
    'd/fire.md': '',
    'e/conf.py': 'extensions = ["myst_parser"]\n',
    'e/index.md': '(start)=\n# Start\n\n[a](#start) [b](api) [c](some-label)\n',
    'e/api.rst': '',
    'e/use.md': '[a](start) [b](#start)\n',
    'f/docs/fire.md': '[a](/dry) [b](./wet)\n[DOUBT](gone.md)\n',
    'f/docs/dry.md': '',
    'f/docs/wet.md': '',
  });
  expect(unchecked(report)['URLs of an engine that we do not know']).toBe(3);
});

test('the config names the root and the slugs of such a site, or overrules what is detected', () => {
  expectMarked({
    '.docs-sync.yml': lines(
      'site:',
      '  - { engine: other, root: manual, base: /kiln, slugs: mkdocs }',
      '  - { engine: github, root: notes/docs }',
      '  - { engine: mkdocs, config: build/site.yml }',
    ),
    'manual/index.md': '## Heat & soak\n\n[a](/kiln/#heat-soak)\n[DOUBT](#heat--soak)\n[DOUBT](/kiln/gone)\n',
    'notes/mkdocs.yml': 'site_name: Unused\nnav: [gone.md]\n',
    'notes/docs/index.md': '## Heat & soak\n\n[a](#heat--soak)\n[DEAD](#heat-soak)\n',
    'build/site.yml': 'docs_dir: ../pages\n',
    'pages/index.md': '## Heat & soak\n\n[a](#heat-soak)\n[DEAD](#heat--soak)\n',
  });
});

test("the host's redirects are followed to their end", () => {
  expectMarked({
    'mkdocs.yml': 'site_name: Kiln\nsite_url: https://kiln.example/\n',
    'netlify.toml': lines(
      '[[redirects]]',
      'from = "/v1/*"',
      'to = "/guides/:splat"',
      '[[redirects]]',
      'from = "/*"',
      'to = "/404.html"',
      'status = 404',
    ),
    'vercel.json': JSON.stringify({ redirects: [{ source: '/go/:name', destination: '/guides/:name' }] }),
    'docs/_redirects': '# Shop\n/shop https://example.com 302\n/loop /loop\n',
    'docs/guides/fire.md': '[a](/v1/fire) [b](/go/fire/) [c](/shop)\n[DEAD](/v1/wet)\n[DEAD](/loop)\n[DEAD](/go/a/b)\n',
  });
});
