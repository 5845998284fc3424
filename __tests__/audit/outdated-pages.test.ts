import { lines, repo, SINCE_PARENT } from '../support/repo.js';

const ONLY = ['--only', 'outdated-pages'];
const covering = (covers: string, text = 'Text.') => lines('---', `covers: [${covers}]`, '---', text);

/** The files whose change made their page outdated. */
function outdated(changes: Record<string, [before: string, after: string]>) {
  const entries = Object.entries(changes);
  const before = entries.flatMap(([file, [text]]) => [
    [`src/${file}`, text],
    [`docs/${file}.md`, covering(`src/${file}`)],
  ]);
  const after = entries.map(([file, [, text]]) => [`src/${file}`, text]);
  const { findings } = repo(Object.fromEntries(before), Object.fromEntries(after)).check(...ONLY, ...SINCE_PARENT);
  return findings.map(({ subject }) => subject.replace('src/', ''));
}

test('comments, formatting and typo fixes are not substance', () => {
  expect(
    outdated({
      'quotes.ts': ['const f = x => g("a", [1])', "// Why.\nconst f = (x) =>\n  g('a', [\n    1,\n  ]);"],
      'imports.py': [
        'import b\nimport a\ndef f():\n  return a + b',
        'import a\nimport b\n\n\ndef f():\n    """Adds."""\n    return (\n        a + b\n    )',
      ],
      'message.go': ['panic("did not recieve a reply")', 'panic("did not receive a reply")'],
      'prose.md': [
        'Teh kettle *recieves* the the water.\n\n1. Fill\n1. Boil',
        '<!-- a -->\nThe kettle **receives**\nthe water!\n\n1. Fill\n2. Boil',
      ],
    }),
  ).toEqual([]);
});

test('values, structure, numbers, negations and code in prose are substance', () => {
  const changes: Parameters<typeof outdated>[0] = {
    'block.py': ['if a:\n  b()\n  c()', 'if a:\n  b()\nc()'],
    'code.md': ['Call `heat`.', 'Call `heap`.'],
    'grouping.ts': ['x = (a + b) * c', 'x = a + b * c'],
    'negation.md': ['It is supported.', 'It is unsupported.'],
    'not.md': ['It is now safe.', 'It is not safe.'],
    'number.md': ['It holds 1000 ml.', 'It holds 1001 ml.'],
    'string.ts': ['x = "colour"', 'x = "color"'],
    'unknown.conf': ['max 2', 'max 3'],
  };
  expect(outdated(changes)).toEqual(Object.keys(changes));
});

test('a section narrows what is covered, and the cause is the changed line', () => {
  const spec = (litres: number, cup: number) =>
    lines('# Spec', '## Hard limits', `${litres} litres`, '## Pouring', `${cup} ml`);
  const site = repo(
    {
      'docs/spec.md': spec(2, 250),
      'docs/a.md': covering('docs/spec.md#hard-limits'),
      'docs/b.md': covering('spec.md#pouring'),
    },
    { 'docs/spec.md': spec(2, 300) },
  );
  expect(site.check(...ONLY, ...SINCE_PARENT).findings).toMatchObject([
    {
      file: 'docs/b.md',
      line: 1,
      severity: 'warning',
      subject: 'docs/spec.md#pouring',
      cause: { line: 5, text: '300 ml' },
    },
  ]);
  expect(site.check(...ONLY).checks).toMatchObject([{ status: 'skipped' }]);
});

test('an edit of the page answers it; tests and moves do not raise it, and a removed file does', () => {
  const site = repo(
    {
      'edited.md': covering('a'),
      'rewrapped.md': covering('a', 'One two.'),
      'tested.md': covering('b'),
      'removed.md': covering('c'),
      'a/a.ts': 'a = 1',
      'b/b.ts': 'b = 1',
      'c/c.ts': 'c = 1',
    },
    {
      'edited.md': covering('a', 'New text.'),
      'rewrapped.md': covering('a', 'One\ntwo.'),
      'a/a.ts': 'a = 2',
      'b/b.ts': null,
      'b/moved.ts': 'b = 1',
      'b/b.test.ts': 'test()',
      'c/c.ts': null,
    },
  );
  expect(site.check(...ONLY, ...SINCE_PARENT).findings).toMatchObject([
    { file: 'removed.md', cause: { file: 'c/c.ts', side: 'base' } },
    { file: 'rewrapped.md' },
  ]);
});

test('a fix is still offered for a page that another page covers', () => {
  const site = repo(
    { 'a.md': '[b](old.md)\n', 'old.md': '# B\n', 'c.md': covering('a.md') },
    { 'old.md': null, 'renamed.md': '# B\n' },
  );
  expect(site.check(...SINCE_PARENT).findings).toMatchObject([{ check: 'links', fix: expect.any(Array) }]);
});

test('covers that match nothing are counted as not checked', () => {
  const site = repo({ 'a.md': '# A\n' }, { '.docs-sync.yml': 'docs: [{ path: a.md, covers: nowhere }]\n' });
  expect(site.check(...ONLY, ...SINCE_PARENT).checks).toMatchObject([{ checked: 0, notChecked: 1 }]);
});

test('the code may be in another repository', () => {
  const source = repo({ 'src/a.ts': 'a = 1' }, { 'src/a.ts': 'a = 2' });
  const { findings } = repo({ 'a.md': covering('src') }).check(
    ...ONLY,
    '--source',
    source.root,
    '--source-base',
    'HEAD~1',
  );
  expect(findings).toMatchObject([{ file: 'a.md', cause: { file: 'src/a.ts', repository: 'source' } }]);
});
