import type { Audit } from '../../src/audit/index.js';
import { lines, Repo, repo } from '../support/repo.js';

const auditOf = (site: Repo): Audit => JSON.parse(site.run('audit', '--format', 'json').stdout);
const code = (options: string, poured: string) =>
  lines(`def boil(litres, lid, whistle${options}): pass`, `def pour_cup(${poured}): pass`, 'def descale_all(): pass');

const site = repo(
  {
    'pyproject.toml': '[project]\nname = "kettle"\n',
    'kettle/__init__.py': code('', 'size, slowly'),
    'limits.toml': 'max = 2\n',
    'style.toml': 'a = 1\n',
    'README.md': lines('# Kettle', '```python', 'kettle.boil(litres=1, lid=2, whistle=3)', '```'),
    'boil.md': lines('# `boil`', '`kettle.boil()` takes `litres`, `lid` and `whistle`.'),
    'docs/pour.md': lines('# `pour_cup`', 'Pass it `slowly` for tea.'),
    'docs/limits.md': lines('---', 'covers: [limits.toml, style.toml]', '---', 'It holds two litres of watre.'),
    'docs/dead.md': lines('---', 'covers: [gone]', '---', 'Text.'),
    'docs/a|b.md': lines('```js', 'f(1,, 2);', '```'),
  },
  { 'kettle/__init__.py': code(', timer', 'size'), 'limits.toml': 'max = 3\n', 'style.toml': '# Why.\na=1\n' },
  {
    'docs/limits.md': lines('---', 'covers: [limits.toml, style.toml]', '---', 'It holds two litres of water.'),
    'boil.md': null,
    'docs/boil.md': lines('# `boil`', '`kettle.boil()` takes `litres`, `lid` and `whistle`.'),
  },
);

describe('with the whole history', () => {
  const audit = auditOf(site);
  const page = (path: string) => audit.pages.find((each) => each.path === path)!;

  test('wrong pages come first, and quiet ones last', () => {
    expect(audit).toMatchObject({ version: 1, notes: [] });
    expect(audit.pages.map(({ status }) => status)).toEqual([
      'wrong',
      'suspect',
      'suspect',
      'suspect',
      'quiet',
      'quiet',
    ]);
  });

  test('a typo fix or a move does not make a page fresh', () => {
    const first = site.git('rev-parse', 'HEAD~2');
    expect([page('docs/limits.md'), page('docs/boil.md')].map(({ lastChange }) => lastChange!.commit)).toEqual([
      first,
      first,
    ]);
  });

  test('drift is what a page covers or explains, not what its examples use', () => {
    expect(page('docs/limits.md').drift).toEqual([{ kind: 'covered', subject: 'limits.toml', file: 'limits.toml' }]);
    expect(page('docs/boil.md').drift).toMatchObject([{ kind: 'gained', subject: 'boil', names: ['timer'] }]);
    expect(page('docs/pour.md').drift).toMatchObject([{ kind: 'lost', subject: 'pour_cup', names: ['slowly'] }]);
    expect(page('README.md')).toMatchObject({ role: 'readme', drift: [], touchedFiles: ['kettle/__init__.py'] });
  });

  test('API coverage and gaps', () => {
    expect(audit.api).toMatchObject([{ package: 'kettle', items: 3, undocumented: ['kettle.descale_all'] }]);
    expect(audit.gaps.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['no-changelog', 'dead-covers']));
  });

  test('the other formats show quiet pages only with --all, and never fail the run', () => {
    const pretty = site.run('audit');
    expect(pretty).toMatchObject({ status: 0, stdout: expect.stringMatching(/^1\. docs\/a\|b\.md \(wrong/) });
    expect(pretty.stdout).not.toContain('README.md');
    expect(site.run('audit', '--format', 'markdown', '--all').stdout).toMatch(
      /\| `docs\/a\\\|b\.md` \| wrong [^]*`README\.md`/,
    );
  });
});

test('a shallow clone, and a folder without git, say what they cannot see', () => {
  const shallow = new Repo();
  shallow.git('clone', '-q', '--depth=1', `file://${site.root}`, '.');
  const audit = auditOf(shallow);
  expect(audit.notes).toEqual([expect.stringContaining('shallow')]);
  expect(audit.pages.every(({ lastChange, drift }) => lastChange?.orEarlier && drift.length === 0)).toBe(true);
  expect(auditOf(new Repo().write({ 'a.md': '# A\n' })).notes).toEqual([expect.stringContaining('no git history')]);
});
