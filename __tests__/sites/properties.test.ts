import fc from 'fast-check';
import { load } from 'js-yaml';
import { Snapshot } from '../../src/repo/snapshot.js';
import { addToYaml, readYamlNav } from '../../src/sites/engines/mkdocs/nav-yaml.js';
import { fileLink, routeLink } from '../../src/sites/link-styles.js';
import { insertAfter, outerSpan, removeItem } from '../../src/sites/list-edits.js';
import { routeKey } from '../../src/sites/routes.js';
import { SLUGGERS } from '../../src/sites/slugs.js';
import { resolveUrlPath, splitUrl } from '../../src/sites/urls.js';
import { parseJson } from '../../src/text/json.js';
import { itemsAt, valueAt } from '../../src/text/located.js';
import type { Replacement } from '../../src/text/replacement.js';
import { parseYaml } from '../../src/text/yaml.js';
import { repo } from '../support/repo.js';
import { ONLY } from './support.js';

const SEEDED = { seed: 4, numRuns: 300 };

function apply(text: string, edits: Replacement[]) {
  const backwards = edits.toSorted((a, b) => b.span.start - a.span.start);
  return backwards.reduce(
    (result, edit) => result.slice(0, edit.span.start) + edit.text + result.slice(edit.span.end),
    text,
  );
}

const name = fc.constantFrom('a', 'b', 'a b', '(c)', 'd)', '50%', 'é#');
const path = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join('/'));

test('a written link leads to its target', () => {
  const like = fc.constantFrom('x', './x', '/x', '../x/');
  fc.assert(
    fc.property(path, path, like, fc.constantFrom('', '/'), (to, from, style, slash) => {
      const reached = (url: string, page: string) => routeKey(resolveUrlPath(page, splitUrl(url).path));
      expect(reached(fileLink(`${to}.md`, `${from}.md`, style), `/${from}.md`)).toBe(`/${to}.md`);
      expect(reached(routeLink(`/${to}${slash}`, `/${from}${slash}`, style), `/${from}${slash}`)).toBe(`/${to}`);
    }),
    SEEDED,
  );
});

test('every slug style gives each heading an id of its own', () => {
  const headings = fc.array(fc.constantFrom('a', 'a-1', 'a_1', 'A 1', '', '温', '1'));
  fc.assert(
    fc.property(fc.constantFrom(...Object.values(SLUGGERS)), headings, (slugger, texts) => {
      const slug = slugger();
      expect(new Set(texts.map((text) => slug(text))).size).toBe(texts.length);
    }),
    SEEDED,
  );
});

test('edits to a JSON list change that item and no other', () => {
  const list = fc.array(fc.oneof(fc.string(), fc.record({ url: fc.string() })), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(list, fc.nat(), fc.constantFrom('', '\t', '  '), (items, number, indent) => {
      const text = JSON.stringify(items, null, indent);
      const spans = itemsAt(parseJson(text, 'a.json')).map((item) => outerSpan(text, item));
      const at = number % items.length;
      const expected = JSON.parse(text);
      expect(JSON.parse(apply(text, removeItem('a.json', text, spans[at]!, spans[at - 1])))).toEqual(
        expected.toSpliced(at, 1),
      );
      expect(JSON.parse(apply(text, insertAfter('a.json', text, spans[at]!, '7')))).toEqual(
        expected.toSpliced(at + 1, 0, 7),
      );
    }),
    SEEDED,
  );
});

test('any title stays text in a YAML nav', () => {
  const title = fc.oneof(
    fc.string({ minLength: 1 }),
    fc.constantFrom('true', '1.5', '1e3', '0x1F', '2024-05-06', 'a: b', '- a'),
  );
  fc.assert(
    fc.property(title, fc.constantFrom('', '"', "'"), (text, quote) => {
      const yaml = `nav:\n  - ${quote}Home${quote}: index.md\n`;
      const files = new Snapshot(new Map([['m.yml', { type: 'file', read: () => Buffer.from(yaml) }]]), {
        facts: new Map(),
      });
      const { leaves } = readYamlNav(valueAt(parseYaml(yaml, 'm.yml'), 'nav')!);
      expect(load(apply(yaml, addToYaml(files, leaves, 'a.md', text)!))).toEqual({
        nav: [{ Home: 'index.md' }, { [text]: 'a.md' }],
      });
    }),
    SEEDED,
  );
});

test('no soup of directives stops a run, and an include that doubles at each level ends', () => {
  const pieces = [
    ...[
      '\n',
      '\n\n',
      ' ',
      '    ',
      '## ',
      '```',
      '[a](',
      ')',
      '#',
      '%',
      '../',
      '/',
      ':',
      '{',
      '}',
      '{#',
      '"',
      '<h2>',
      '<!--',
    ],
    ...[
      '--8<--',
      ' "docs/p1.md',
      ':-2:9',
      '{{#include ',
      'p1.md',
      '}}',
      '{% include "',
      '" %}',
      '::: ',
      '=== "',
      '[^a]: ',
      '[b]: ',
    ],
  ];
  const soups = fc.sample(fc.array(fc.constantFrom(...pieces), { minLength: 30, maxLength: 90 }), {
    seed: 4,
    numRuns: 60,
  });
  const pages = soups.map((soup, index) => [`p${index}.md`, `[z](#z) ${soup.join('')}`] as const);
  const doubling = Array.from({ length: 30 }, (_, level) => [
    `src/d${level}.md`,
    `{{#include d${level + 1}.md}}\n`.repeat(2),
  ]);
  const built = repo({
    'mkdocs.yml':
      'site_name: A\nplugins: [macros, mkdocstrings]\nmarkdown_extensions: [attr_list, pymdownx.snippets]\n',
    'book.toml': '[preprocessor.own]\n',
    'src/SUMMARY.md': ['d0.md', ...pages.map(([file]) => file)].map((file) => `- [a](${file})\n`).join(''),
    'hugo.toml': '',
    'README.md': '[a](gone.md)\n',
    ...Object.fromEntries(doubling),
    ...Object.fromEntries(
      ['docs', 'src', 'content', 'notes'].flatMap((folder) => pages.map(([file, text]) => [`${folder}/${file}`, text])),
    ),
  });
  expect(built.findings(...ONLY)).toContain('error links/missing-target README.md:1');
});
