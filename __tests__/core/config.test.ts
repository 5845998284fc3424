import { lines, repo } from '../support/repo.js';

const DEAD = { 'a.md': lines('[x](gone.md)', '[y](#nowhere)') };
const project = repo(DEAD);
const OWN = '.docs-sync/checks/own.yml';

afterEach(() => project.git('clean', '-fdq'));

test.each([
  ['.docs-sync.yml', 'docs: []\nchekcs: {}\n', '2: unknown key "chekcs". Did you mean "checks"?'],
  [
    '.docs-sync.yml',
    'docs:\n  - path: a.md\n    role: tutorail\n',
    '3: docs.0.role: unknown value "tutorail". Did you mean "tutorial"?',
  ],
  ['.docs-sync.yml', 'docs:\n  - role: api\n', '2: docs.0.path: is required'],
  ['.docs-sync.yml', 'exclude: [../up]\n', '1: exclude.0: must be a path inside the repository'],
  ['.docs-sync.yml', 'checks:\n  link: off\n', '2: checks: there is no check "link". Did you mean "links"?'],
  [
    '.docs-sync.yml',
    'checks:\n  links: warnign\n',
    '2: checks.links: unknown value "warnign". Did you mean "warning"?',
  ],
  [
    '.docs-sync.yml',
    'checks:\n  nav:\n    enabled: false\n    exlcude: [a]\n',
    '4: unknown key "exlcude". Did you mean "exclude"?',
  ],
  [
    '.docs-sync.yml',
    'checks:\n  links:\n    rules:\n      missing-ancor: off\n',
    '4: rules: there is no rule "missing-ancor". Did you mean "missing-anchor"?',
  ],
  ['.docs-sync.yml', 'checks:\n  links: off\n  links: error\n', '3: "links" is given twice'],
  [
    '.docs-sync.yml',
    '```yaml\ndocs: []\n```\n',
    '1: end of the stream or a document separator is expected (the file starts with a Markdown fence)',
  ],
  ['.docs-sync.yml', 'plan:\n  matrx: {}\n', '2: plan: unknown key "matrx". Did you mean "matrix"?'],
  ['.docs-sync.yml', 'site:\n  engine: mkdocs\n  config: nope.yml\n', '3: there is no file nope.yml'],
  ['.docs-sync.yml', 'version: 2\n', '1: version: this release reads version 1 only'],
  ['.docs-sync.yml', 'docs: [a.md\nchecks: {}\n', '2: '],
  ['.docs-sync.yml', 'just words\n', '1: must be a map of keys'],
  [
    '.docs-sync.yml',
    'library: { id: x }\ndocs:\n  content_root: c\n  version_root: c/1\n',
    '4: there is no folder c/1',
  ],
  [OWN, 'id: own\nextends: patern\n', '2: extends: there is no kind "patern". Did you mean "pattern"?'],
  [OWN, 'id: own\nextends: pattern\npatern: a\n', '3: unknown key "patern". Did you mean "pattern"?'],
  [OWN, "id: own\nextends: pattern\npattern: '(a'\n", '3: pattern.0: Invalid regular expression'],
  [OWN, '', '1: a spec must be a map of keys'],
])('%s holding %j stops the run with its line and cause', (file, text, complaint) => {
  const run = project.write({ [file]: text }).run();
  expect(run).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(`docs-sync: ${file}:${complaint}`) });
  expect(run.stderr.trim()).not.toContain('\n');
});

test.each([
  ['checks: { links: off }', []],
  ['checks: { links: notice }', ['notice', 'notice']],
  ['checks: { links: { rules: { missing-anchor: off } } }', ['error']],
  ['checks: { links: { severity: warning, rules: { missing-anchor: error } } }', ['warning', 'error']],
  ['checks: { links: { exclude: a.md } }', []],
  ['exclude: "*.md"', []],
])('%s', (config, severities) => {
  expect(
    project
      .write({ '.docs-sync.yml': config })
      .check()
      .findings.map(({ severity }) => severity),
  ).toEqual(severities);
});

test('a spec with a built-in id overrides it, and one that extends it is a second check', () => {
  project.write({
    '.docs-sync/checks/links.yml': lines(
      'id: links',
      'rules:',
      '  missing-anchor: off',
      '  missing-target:',
      '    message: No {subject}!',
    ),
    [OWN]: lines('id: own', 'extends: links', 'severity: notice', 'rules: { missing-target: off }'),
  });
  expect(project.findings()).toEqual(['error links/missing-target a.md:1', 'notice own/missing-anchor a.md:2']);
  expect(project.check().findings[0]!.message).toBe('No gone.md!');
});

test('--config names another file, and --only runs a check that is off', () => {
  project.write({ 'ci/docs.json': '{ "checks": { "links": "off" } }' });
  expect(project.findings('--config', 'ci/docs.json')).toEqual([]);
  expect(project.findings('--config', 'ci/docs.json', '--only', 'links')).toHaveLength(2);
  expect(project.run('--config', 'gone.yml').stderr).toBe('docs-sync: gone.yml: there is no such file\n');
});
