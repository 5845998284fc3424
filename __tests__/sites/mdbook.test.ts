import { lines } from '../support/repo.js';
import { expectMarked, messageOn, unchecked } from './support.js';

test('only chapters and the files beside them are published', () => {
  const report = expectMarked(
    {
      'guide/book.toml': '[book]\nsrc = "text"\n[output.html.redirect]\n"/old.html" = "intro.html"\n',
      'guide/text/SUMMARY.md': lines(
        '[Intro](intro.md)',
        '',
        '- [Clay](clay/README.md)',
        '  - [Draft]()',
        '- [DEAD](gone.md)',
      ),
      'guide/text/intro.md': lines(
        '[a](clay/) [b](clay/index.md#types) [c](clay/index.html) [d](cones.txt) [e](old.md) [f](print.html)',
        '[a](index.html) [b](../std/index.html)',
        '[DEAD](clay/README.md)',
        '[DEAD](leftover.md)',
        '[DEAD](../../LICENSE.md)',
        '[DOUBT](api/kiln.html)',
      ),
      'guide/text/clay/README.md': '## Types\n',
      'guide/text/cones.txt': '',
      'guide/text/leftover.md': '',
      'LICENSE.md': '',
    },
    ['warning guide/text/leftover.md:1'],
  );
  expect(messageOn(report, 'clay/README.md')).toContain('Did you mean `clay/index.md`?');
  expect(unchecked(report)).toEqual({ 'links that leave the site': 1 });
});

test('anchors come from headings, terms, includes and preprocessors', () => {
  const report = expectMarked({
    'book.toml': '[preprocessor.own]\ncommand = "python3 own.py"\n',
    'own.py': 'DOCS = "https://example.com"\n',
    'src/SUMMARY.md': '- [Intro](intro.md)\n- [Made](made.md)\n',
    'src/made.md': '{{#table}}\n',
    'src/part.md': '<!-- ANCHOR: a -->\n## Needs\n[a](intro.md)\n<!-- ANCHOR_END: a -->\n## History\n',
    'src/intro.md': lines(
      '## `heat` + `soak`',
      '## Limits { #max .wide }',
      '## Notes',
      '## Notes',
      '{{#include part.md:a}}',
      '\\{{#include part.md}}',
      '',
      'Cone',
      ': A gauge.',
      '',
      '[a](#heat--soak) [b](#max) [c](#notes-1) [d](#needs) [e](#cone) [f](made.md#row) [g]({{#DOCS}}/x.html)',
      '[a](expr.tuple) [b](#grammar-Tuple) [c](../core/f32.md)',
      '[DEAD](#heat-soak)',
      '[DEAD](#limits)',
      '[DEAD](#history)',
    ),
  });
  expect(unchecked(report)).toEqual({
    'anchors that a preprocessor may make': 2,
    'links that a preprocessor may resolve': 1,
    'links that leave the site': 1,
  });
});
