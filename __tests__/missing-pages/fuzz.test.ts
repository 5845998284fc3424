import fc from 'fast-check';
import { directivesIn } from '../../src/checks/missing-pages/directives.js';
import { parseLabel } from '../../src/checks/missing-pages/labels.js';
import { inlineText } from '../../src/checks/missing-pages/write/prose.js';
import { compareReleases, sourceLinksIn } from '../../src/checks/stale-identifiers/source-links-urls.js';
import { loadMarkdownParser, parseText } from '../../src/pages/read.js';

const SEEDED = { seed: 7, numRuns: 500 };
const textOf = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((all) => all.join(''));

test("a label's name stands where it is said to", () => {
  const label = textOf('def ', 'func (k *Kettle) ', 'pour', 'a\\_b', '.', '::', '(', ')', '<', ' ', ':', '$', 'é');
  fc.assert(
    fc.property(label, fc.boolean(), (text, isCode) => {
      const found = parseLabel(text, isCode);
      return !found || text.slice(found.nameSpan.start, found.nameSpan.end).replaceAll('\\', '') === found.name;
    }),
    SEEDED,
  );
});

test("a directive's members are words inside its block", () => {
  const page = textOf('\n::: a.b\n', '\n', '  members:', '\n    - ', '  :members: ', 'c', ' ', '[', ']', ', ', '# d');
  fc.assert(
    fc.property(page, (text) =>
      directivesIn(text).every(({ block, listed = [] }) =>
        listed.every(
          ({ start, end }) => block.start < start && end <= block.end && /^\w+$/.test(text.slice(start, end)),
        ),
      ),
    ),
    SEEDED,
  );
});

test('the parts of a source link lie inside it, in order', () => {
  const page = textOf('https://example.com/a/b/blob/', 'v1.0', 'pkg', '/', '#L1', '?', '(', ')', '%', '.', ' ');
  fc.assert(
    fc.property(page, (text) =>
      sourceLinksIn(text, 'example.com/a/b', 'pkg/v2.0').every(({ span, refSpan, pathSpan }) => {
        const offsets = [span.start, refSpan.start, refSpan.end, pathSpan.start, pathSpan.end, span.end];
        return offsets.every((offset, index) => offset >= (offsets[index - 1] ?? 0));
      }),
    ),
    SEEDED,
  );
});

test.each([
  ['v1.9.0', 'v1.10.0', -1],
  ['v1.2.0-rc.1', 'v1.2.0', -1],
  ['pkg@1.0.0', 'pkg@2.0.0', -1],
  ['v1', 'v1.2.0', 0],
  ['v2.0.0', 'v1.2.0', 1],
  ['other@1.0.0', 'pkg@2.0.0', NaN],
  ['1.x', '2.0.0', NaN],
])('%s against %s', (ref, release, order) => {
  expect(Math.sign(compareReleases(ref, release) ?? NaN)).toBe(order);
});

test('no doc comment becomes markup', async () => {
  await loadMarkdownParser();
  const comment = textOf(
    '<A>',
    '<',
    '{',
    '}',
    '`',
    '``',
    '\\',
    '[',
    ']',
    '(x)',
    ': ',
    '# ',
    'import ',
    '~~~',
    '!',
    '$',
    ' ',
    'a',
  );
  fc.assert(
    fc.property(comment, (text) => {
      const facts = parseText(inlineText(text), { mdx: true });
      expect(facts).toMatchObject({ headings: [], links: [], elements: [], fences: [], scripts: [], comments: [] });
      expect(facts).not.toHaveProperty('syntaxError.reason');
    }),
    SEEDED,
  );
});
