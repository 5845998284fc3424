import fs from 'node:fs';
import { lines, Repo, repo, SINCE_PARENT } from '../support/repo.js';
import type { Files } from '../support/repo.js';
import { messageOn, ONLY, places, prose } from './support.js';

const section = (title: string, topic = title) => `## ${title}\n\n${prose(topic)}\n\n`;

test('links follow moved files, folders and sections, and only their bytes change', () => {
  const readme = (care: string, logo: string, folder: string, moved: string) =>
    lines(`[a](${care} "Care") <img src='${logo}?raw=true'>`, `[b](${folder})  [c](${moved})`, '[old](nowhere.md)');
  const care = (up: string, title: string) => `${section(title, 'descaling')}[home](${up}README.md) [old](lost.md)\n`;
  const built = repo(
    {
      'README.md': readme('./docs/care.md#monthly-care', 'logo.svg', 'samples/', 'docs/use.md#storage'),
      'docs/care.md': care('../', 'Monthly care'),
      'docs/use.md': section('Boiling') + section('Pouring') + section('Storage'),
      'logo.svg': '<svg/>',
      'samples/a.js': 'const a = 1;\n',
    },
    {
      'docs/care.md': null,
      'docs/my guides/care.md': care('../', 'Every month'),
      'docs/use.md': section('Boiling') + section('Pouring'),
      'docs/keeping.md': section('Storage'),
      'logo.svg': null,
      'art/logo.svg': '<svg/>',
      'samples/a.js': null,
      'examples/a.js': 'const a = 1;\n',
    },
  );
  const report = built.check(...ONLY, ...SINCE_PARENT);
  expect(report.findings).toHaveLength(5);
  expect(messageOn(report, '../README.md')).toContain('This page moved here from `docs/care.md`.');
  built.run('fix', ...ONLY, ...SINCE_PARENT);
  expect(built.read('README.md')).toBe(
    readme('./docs/my%20guides/care.md#every-month', 'art/logo.svg', 'examples/', 'docs/keeping.md#storage'),
  );
  expect(built.read('docs/my guides/care.md')).toBe(care('../../', 'Every month'));
});

test('a renamed heading is followed, and a replaced or removed one only named as the cause', () => {
  const built = repo(
    {
      'README.md': lines('[a](use.md#install)', '[b](use.md#windows)', '[c](use.md#notes-1)', '[d](gone.md)'),
      'use.md':
        section('Install') +
        section('Notes', 'first') +
        section('Windows') +
        section('Boil') +
        section('Notes', 'last'),
      'gone.md': prose('gone'),
    },
    {
      'use.md': `${section('Set up', 'Install')}## Licence\n\nMIT.\n\n${section('Boil')}${section('Notes', 'last')}`,
      'gone.md': null,
    },
  );
  const { findings } = built.check(...ONLY, ...SINCE_PARENT);
  expect(findings.map(({ cause, fix }) => [cause, fix?.[0]!.text])).toEqual([
    [{ file: 'use.md', line: 1, text: '## Set up' }, 'set-up'],
    [{ file: 'use.md', line: 13, text: '## Windows', side: 'base' }, undefined],
    [{ file: 'use.md', line: 17, text: '## Notes' }, 'notes'],
    [{ file: 'gone.md', line: 1, side: 'base' }, undefined],
  ]);
});

describe('a run with a base reads what the change can affect, and nothing else', () => {
  const config = 'site_name: Kiln\nsite_url: https://kiln.example/\nmarkdown_extensions: [pymdownx.snippets]\n';
  const site: Files = {
    'mkdocs.yml': config,
    '.gitignore': 'built/\n',
    _redirects: '/hot /guides/fire/\n',
    'README.md': '[a](built/x.pdf) [b](art) [c](linked/notes.md#caf%C3%A9)\n',
    'art/logo.svg': '',
    'real/notes.md': '## Café\n',
    'parts/needs.txt': '## Needs\n',
    'parts/more.txt': '[a](guides/dry.md)\n',
    'docs/index.md': '[a](guides/fire.md#needs) [b](guides/fire.md#heat-soak)\n\n--8<-- "parts/more.txt"\n',
    'docs/shortcut.md': '[a](/hot)\n',
    'docs/guides/index.md': '# Guides\n',
    'docs/guides/fire.md': '## Heat & soak\n\n--8<-- "parts/needs.txt"\n',
    'docs/guides/dry.md': '<a href="../">up</a>\n',
    'docs/bystander.md': '# Bystander\n\nWords such as fire, dry, needs and guides.\n\n[a](#bystander)\n',
  };
  const built = new Repo();
  beforeAll(() => {
    fs.symlinkSync('real', built.write(site).path('linked'));
    built.commit();
  });

  const cases: [string, Files, string[], boolean][] = [
    ['an include loses a heading', { 'parts/needs.txt': '## Wants\n' }, ['docs/index.md:1'], true],
    ['a page that an include links to goes', { 'docs/guides/dry.md': null }, ['parts/more.txt:1'], true],
    ['an index goes', { 'docs/guides/index.md': null }, ['docs/guides/dry.md:1'], true],
    [
      'a page behind a redirect goes',
      { 'docs/guides/fire.md': null },
      ['docs/index.md:1', 'docs/index.md:1', 'docs/shortcut.md:1'],
      true,
    ],
    ['the last file of a folder goes', { 'art/logo.svg': null }, ['README.md:1'], true],
    ['a page behind a symlink loses an anchor', { 'real/notes.md': '## Tea\n' }, ['README.md:1'], true],
    ['the slugs change', { 'mkdocs.yml': config.replace(']', ', toc: { separator: _ }]') }, ['docs/index.md:1'], false],
    ['a redirect goes', { _redirects: '' }, ['docs/shortcut.md:1'], false],
    ['a folder is no longer ignored', { '.gitignore': '' }, ['README.md:1'], false],
  ];
  test.each(cases)('%s', (_, change, expected, sparesBystander) => {
    built.git('checkout', '-q', '--', '.');
    const report = built.write(change).check('--only', 'links', '--base', 'HEAD');
    expect(places(report)).toEqual(expected.map((place) => `error ${place}`));
    // The bystander's link is counted only when its page is parsed, so a second one must change nothing.
    built.git('checkout', '-q', '--', '.');
    built.commit({ 'docs/bystander.md': `${built.read('docs/bystander.md')}[a](#bystander)\n` });
    const again = built.write(change).check('--only', 'links', '--base', 'HEAD');
    expect(again.checks[0]!.checked === report.checks[0]!.checked).toBe(sparesBystander);
  });
});
