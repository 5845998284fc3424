// Files as people and their editors save them give the same result as clean ones.
import fs from 'node:fs';
import { encode } from '../../src/text/encoding.js';
import { lines, repo } from '../support/repo.js';

const marked = (text: string) => `\uFEFF${text}`;
const FORMS: Record<string, (text: string) => Buffer> = {
  'a byte-order mark': (text) => Buffer.from(marked(text)),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'mixed line ends': (text) => Buffer.from(text.replace('\n', '\r\n')),
  'UTF-16LE': (text) => Buffer.from(marked(text.replaceAll('\n', '\r\n')), 'utf16le'),
  'UTF-16LE without a mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(marked(text), 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
};

const page = (drink: string) => lines('# Café', '', `A 2 € ${drink}, [here](#café) or [there](#thé).`);
const spec = lines('id: no-tea', 'extends: pattern', 'pattern: thé vert', 'replace: café');
const CLEAN = {
  'docs/index.md': page('thé vert').replace('(#café)', '(#cafe)'),
  'mkdocs.yml': lines('site_name: Café', 'nav:', '  - Entrée: index.md', '  - Thé: gone.md'),
  '.docs-sync.yml': lines('# Réglages', 'checks:', '  no-tea: warning'),
  '.docs-sync/checks/no-tea.yml': spec,
};

test.each(Object.entries(FORMS))('pages, configs, specs and nav files saved with %s', (_, save) => {
  const saved = repo(Object.fromEntries(Object.entries(CLEAN).map(([file, text]) => [file, save(text)])));
  const places = saved
    .check()
    .findings.map((f) => `${f.severity} ${f.check} ${f.file}:${f.line}:${f.column} ${f.subject}`);
  expect(places).toEqual([
    'warning no-tea docs/index.md:3:7 thé vert',
    'error links docs/index.md:3:42 #thé',
    'error nav mkdocs.yml:4:10 gone.md',
  ]);

  fs.chmodSync(saved.path('docs/index.md'), 0o755);
  saved.run('fix', '--only', 'no-tea');
  expect(fs.readFileSync(saved.path('docs/index.md'))).toEqual(
    save(CLEAN['docs/index.md'].replace('thé vert', 'café')),
  );
  expect(fs.statSync(saved.path('docs/index.md')).mode & 0o777).toBe(0o755);
  expect(fs.readdirSync(saved.path('docs'))).toEqual(['index.md']);
});

test('a patch applies to files of any encoding and name', () => {
  const files = { 'a b.md': FORMS.CRLF!(page('thé vert')), 'é"q.md': FORMS['Windows-1252']!(page('thé vert')) };
  const saved = repo({ ...files, 'marked.md': marked('thé vert'), '.docs-sync/checks/no-tea.yml': spec });
  fs.writeFileSync(saved.path('.git/fix.patch'), saved.runForBytes('fix', '--dry-run', '--only', 'no-tea'));
  expect(saved.git('status', '--short')).toBe('');
  saved.git('apply', '.git/fix.patch');
  expect(fs.readFileSync(saved.path('a b.md'))).toEqual(FORMS.CRLF!(page('café')));
  expect(fs.readFileSync(saved.path('é"q.md'))).toEqual(FORMS['Windows-1252']!(page('café')));
  expect(saved.read('marked.md')).toBe(marked('café'));
});

test('a fix that the encoding cannot hold changes no file', () => {
  const old = FORMS['Windows-1252']!(page('thé vert'));
  const saved = repo({
    'a.md': page('thé vert'),
    'b.md': old,
    '.docs-sync/checks/no-tea.yml': spec.replace('café', '茶'),
  });
  const run = saved.run('fix');
  expect([run.status, run.stderr]).toEqual([2, expect.stringMatching(/b\.md: .*encoding/)]);
  expect(saved.git('status', '--short')).toBe('');
  expect(encode({ text: '€', encoding: 'windows-1252', hasMark: false })).toEqual(Buffer.of(0x80));
});

test('names with spaces, accents, a leading dash and either Unicode form', () => {
  const [composed, decomposed] = ['café.md'.normalize('NFC'), 'thé.md'.normalize('NFD')];
  const saved = repo({
    [composed]: '# A\n',
    [decomposed]: '[x](gone.md)\n',
    '-rf.md': '[x](gone.md)\n',
    'two words/a.md': `[a](../${composed.normalize('NFD')}#a) [b](../${decomposed.normalize('NFC')}) [c](../-rf.md)\n`,
  });
  expect(saved.findings()).toEqual([
    'error links/missing-target -rf.md:1',
    `error links/missing-target ${decomposed}:1`,
  ]);
});

test('tabs in a page read as Markdown does, and tabs that indent a config are named', () => {
  const saved = repo({ 'a.md': lines('-\tItem', '', '\t[x](gone.md)', '', 'Text', '', '\t[code](gone.md)') });
  expect(saved.findings()).toEqual(['error links/missing-target a.md:3']);
  const run = saved.write({ '.docs-sync.yml': 'checks:\n\tlinks: off\n' }).run();
  expect([run.status, run.stderr]).toEqual([2, expect.stringMatching(/\.docs-sync\.yml:2: .*tab/)]);
});

test.each([
  ['', 'error'],
  ['# Nothing yet\n', 'error'],
  ['---\ndocs:\nchecks:\n', 'error'],
  [
    'checks:\n  links: WARNING\nsite: { engine: GitHub, auto_nav: Yes }\ndocs:\n  - { path: .\\a.md, role: API }\n',
    'warning',
  ],
])('the config %j works', (config, severity) => {
  expect(repo({ 'a.md': '[x](gone.md)\n', '.docs-sync.yml': config }).findings()).toEqual([
    `${severity} links/missing-target a.md:1`,
  ]);
});

test('a stray byte does not spoil UTF-8, and the code page of another script is refused by name', () => {
  const stray = Buffer.concat([Buffer.from('# Café\n\n[here](#café) thé vert '), Buffer.of(0x92)]);
  const chinese = Buffer.of(0x23, 0x20, 0xce, 0xc2, 0xb6, 0xc8, 0xc9, 0xe8, 0xd6, 0xc3);
  const saved = repo({ 'stray.md': stray, 'gbk.md': chinese, '.docs-sync/checks/no-tea.yml': spec });
  expect(saved.findings()).toEqual(['error files/refused gbk.md:1', 'error no-tea/match stray.md:3']);
  expect(saved.run('fix')).toMatchObject({ status: 2, stderr: expect.stringMatching(/stray\.md: .*not UTF-8/) });
  expect(fs.readFileSync(saved.path('stray.md'))).toEqual(stray);
});

test('a removed name is found in an untouched page of every form', () => {
  const pages = Object.values(FORMS).map((save, index) => [`${index}.md`, save('# Café\n\nCall `boilWater()`.\n')]);
  const code = { 'package.json': '{ "name": "kettle", "main": "a.js" }', 'a.js': 'export function boilWater() {}\n' };
  const saved = repo({ ...code, ...Object.fromEntries(pages) }, { 'a.js': 'export const LITRES = 2;\n' });
  expect(saved.findings('--base', 'HEAD~1')).toEqual(
    pages.map(([page]) => `error stale-identifiers/removed ${page}:3`),
  );
});
