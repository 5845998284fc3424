import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { dump, load } from 'js-yaml';
import { offsetInFence, textRuns } from '../../src/pages/facts.js';
import type { PageFacts } from '../../src/pages/facts.js';
import { parsePage } from '../../src/pages/parse.js';
import { remarkParser } from '../../src/pages/remark.js';
import { compileSatteri, satteriParser } from '../../src/pages/satteri.js';
import { scanHtml } from '../../src/pages/tags.js';
import { applyEdits } from '../../src/text/edits.js';
import { decode, encode } from '../../src/text/encoding.js';
import { parseJson } from '../../src/text/json.js';
import { Lines, unifyLineEnds } from '../../src/text/lines.js';
import { DataError, toPlain } from '../../src/text/located.js';
import { toEdit } from '../../src/text/replacement.js';
import { parseYaml } from '../../src/text/yaml.js';
import { projectRoot } from '../support/bundle.js';

const SEEDED = { seed: 20261221, numRuns: 300 };
const [satteri, remark] = [satteriParser(await compileSatteri()), remarkParser()];
const soupOf = (pieces: string[], glue = '') =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 25 }).map((parts) => parts.join(glue));

const BLOCKS = [
  '# Tea *time* `now`',
  'Setext 温度\n---',
  '[a](b.md#c "title") and ![i](<x y.png>)',
  '[![badge](b.svg)](https://example.com/a_(b))',
  '[text][label]\n\n[label]: ./a%20b.md',
  '- item with `code`\n\n  ```js title="a"\n  one();\n\n  two();\n  ```',
  '> quote [q](q.md)\n>\n> ~~~\n> fenced\n> ~~~',
  '| A | B |\n| - | - |\n| `a` | [b](b.md) |',
  '<Card href="/a" id=\'b\' />',
  '<div>\n\n## Inside 🔥\n\n</div>',
  'www.example.com and a footnote[^1]\n\n[^1]: [n](n.md)',
  '$$\na[b](c)\n$$',
];

function factsOf(parse: typeof satteri, text: string, mdx: boolean) {
  const { runs, ...facts } = parsePage(parse, text, { mdx }) as PageFacts;
  const code = [...textRuns({ ...facts, runs })]
    .filter((run) => run.isCode)
    .map(({ start, end }) => text.slice(start, end));
  return { ...facts, code };
}

test('satteri and remark give the same facts', () => {
  fc.assert(
    fc.property(soupOf(BLOCKS, '\n\n'), fc.boolean(), (text, mdx) => {
      expect(factsOf(satteri, text, mdx)).toEqual(factsOf(remark, text, mdx));
    }),
    { ...SEEDED, numRuns: 60 },
  );
  const readme = fs.readFileSync(path.join(projectRoot, 'README.md'), 'utf8');
  expect(factsOf(satteri, readme, false)).toEqual(factsOf(remark, readme, false));
});

test('a link is placed at its URL, and a character of code at itself', () => {
  const text = `${BLOCKS.join('\n\n')}\n\n!!! note "Title"\n\n    [in](note.md)\n\n    \`\`\`md\n    !!! tip\n    \`\`\`\n`;
  const facts = parsePage(satteri, text, { mdx: false, indentedBlocks: true }) as PageFacts;
  expect(facts.links.map(({ span }) => text.slice(span.start, span.end))).toEqual([
    ...['b.md#c', 'x y.png', 'https://example.com/a_(b)', 'b.svg', './a%20b.md', 'q.md', 'b.md', '/a'],
    ...['www.example.com', 'n.md', 'note.md'],
  ]);
  expect(facts.fences.map(({ code }) => code)).toEqual(['one();\n\ntwo();', 'fenced', '!!! tip']);
  for (const fence of facts.fences) {
    expect([...fence.code].map((_, index) => text[offsetInFence(text, fence, index)]).join('')).toBe(fence.code);
  }
});

test('MDX with heading ids and HTML comments parses', () => {
  const text = '## Limits {#max}\n\n<!-- note -->\n\n<A href={"/a"} to={path} {...rest} />\n';
  const facts = parsePage(satteri, text, { mdx: true }) as PageFacts;
  expect([facts.syntaxError, facts.headings[0]!.text, facts.links.map(({ url }) => url)]).toEqual([
    undefined,
    'Limits {#max}',
    ['/a'],
  ]);
  expect(facts.comments.map(({ start, end }) => text.slice(start, end))).toEqual([' note ']);
});

const MARKUP = [
  '<a',
  '<B.c ',
  ' href',
  '=',
  '"',
  "'",
  '{',
  '}',
  '>',
  '/>',
  '</a>',
  '<!--',
  '-->',
  '<code>',
  '\n',
  '\n\n',
  ' ',
  '\t',
  'x',
  '🔥',
  '&amp;',
  '[',
  '](',
  ')',
  ']:',
  '`',
  '```',
  '# ',
  '{#',
  '!!! ',
  '=== "',
  '> ',
  '- ',
  '---\n',
  '\\',
];

test('no text crashes the page reader, and every span lies inside the page', () => {
  fc.assert(
    fc.property(soupOf(MARKUP), fc.boolean(), fc.boolean(), (text, mdx, indentedBlocks) => {
      const facts = parsePage(satteri, text, { mdx, indentedBlocks }) as PageFacts;
      expect(facts).not.toHaveProperty('refusal');
      const { elements, comments } = scanHtml(text, { start: 0, end: text.length });
      const placed = [
        ...facts.links,
        ...facts.headings,
        ...facts.fences,
        ...[...facts.elements, ...elements].flatMap((each) => each.attributes),
      ];
      const spans = [...placed.map(({ span }) => span), ...facts.comments, ...comments, ...textRuns(facts)];
      expect(spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length))).toEqual([]);
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});

test('located YAML and JSON hold the same values as the plain parsers give', () => {
  fc.assert(
    fc.property(
      fc.dictionary(fc.stringMatching(/^[a-z]{1,5}$/), fc.jsonValue({ maxDepth: 3 }), { minKeys: 1 }),
      (value) => {
        const json = JSON.stringify(value);
        expect(toPlain(parseJson(json, 'a.json'))).toEqual(JSON.parse(json));
        expect(toPlain(parseYaml(dump(JSON.parse(json)), 'a.yml'))).toEqual(load(dump(JSON.parse(json))));
      },
    ),
    SEEDED,
  );
});

test('broken data gives a DataError and nothing else', () => {
  const pieces = [
    'a',
    ': ',
    '- ',
    '\n',
    '  ',
    '[',
    ']',
    '{',
    '}',
    ',',
    '"',
    '&x ',
    '*x',
    '<<: ',
    '!t ',
    '? ',
    '|',
    '---\n',
    '1',
  ];
  fc.assert(
    fc.property(soupOf(pieces), fc.constantFrom(parseYaml, parseJson), (text, parse) => {
      try {
        toPlain(parse(text, 'a'));
      } catch (error) {
        expect(error).toBeInstanceOf(DataError);
      }
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});

test('whatever decodes encodes to the same bytes', () => {
  fc.assert(
    fc.property(
      fc.uint8Array({ maxLength: 40 }),
      fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]),
      (body, mark) => {
        const bytes = Buffer.from([...mark, ...body]);
        const decoded = decode(bytes);
        fc.pre(decoded !== undefined && !decoded.text.includes('\uFFFD'));
        expect(encode(decoded!)).toEqual(bytes);
      },
    ),
    SEEDED,
  );
});

test('an edit gives the same text whatever the line ends', () => {
  const text = soupOf(['a', 'b', '\n', 'é']);
  fc.assert(
    fc.property(
      text,
      text,
      fc.nat(),
      fc.nat(),
      fc.constantFrom('\n', '\r\n', '\r'),
      (original, inserted, a, b, end) => {
        const [start, stop] = [a, b].map((n) => n % (original.length + 1)).sort((x, y) => x - y) as [number, number];
        const edit = toEdit({ file: 'a', span: { start, end: stop }, text: inserted }, new Lines(original));
        const result = applyEdits(original.replaceAll('\n', end), [edit]);
        expect(unifyLineEnds(result)).toBe(original.slice(0, start) + inserted + original.slice(stop));
      },
    ),
    SEEDED,
  );
});
