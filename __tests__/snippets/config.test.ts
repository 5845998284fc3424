import fs from 'node:fs';
import { brief, lines, repo, SINCE_PARENT } from '../support/repo.js';

const ONLY = ['--only', 'snippets'];
const fence = (info: string, ...code: string[]) => lines(`\`\`\`${info}`, ...code, '```');
const BROKEN_JS = fence('js', 'const a = (1 * );');

describe('findings', () => {
  test('stand at the mistake inside lists and quotes, and say what is wrong', () => {
    const page = lines('> 1. Save this:', '>', '>    ```json', '>    { "a": 1 "b": 2 }', '>    ```');
    expect(repo({ 'a.md': page }).check(...ONLY).findings).toMatchObject([
      { rule: 'missing', line: 4, column: 15, endColumn: 18, message: expect.stringContaining('`,`') },
    ]);
  });

  test('are not new when the page or the fence around them is edited', () => {
    const edited = `# Title\n\n${fence('js', 'setUp();', '  const a = (1 * );')}\n${fence('js', 'f(1,, 2);')}`;
    expect(repo({ 'a.md': BROKEN_JS }, { 'a.md': edited }).findings(...ONLY, ...SINCE_PARENT)).toEqual([
      'error snippets/unexpected a.md:9',
    ]);
  });

  test('are excused by the paragraph before the fence, and by no earlier one', () => {
    const page = `This does not compile:\n\n${BROKEN_JS}\nBut this works:\n\n${BROKEN_JS}`;
    expect(repo({ 'a.md': page }).findings(...ONLY)).toEqual(['error snippets/missing-operand a.md:10']);
  });
});

describe('languages', () => {
  const UNCLEAR = fence('rust', 'let a = f(b c);');

  test('take new aliases, and overrides by path', () => {
    const config = lines(
      'checks:',
      '  snippets:',
      '    languages: { python: [py, starlark] }',
      '    overrides: [{ path: other, fence: rs, language: noir }]',
    );
    const files = {
      '.docs-sync.yml': config,
      'a.md': fence('starlark', 'f(1,, 2)'),
      'b.md': UNCLEAR,
      'other/c.md': UNCLEAR,
    };
    const report = repo(files).check(...ONLY);
    expect(brief(report)).toEqual(['error snippets/unexpected a.md:2', 'error snippets/missing b.md:2']);
    expect(report.checks[0]!.notCheckedReasons).toEqual([{ reason: 'fences in a language with no parser', count: 1 }]);
  });

  test('on a page about Cairo, only what is wrong in both languages is an error', () => {
    const page = `A Starknet contract.\n\n${UNCLEAR}\n${fence('rust', 'let a = ;')}`;
    expect(repo({ 'a.md': page }).findings(...ONLY)).toEqual(['error snippets/missing-operand a.md:8']);
  });

  test("follow a slice's language and level", () => {
    const slice = (language: string, level: string) =>
      lines(
        `library: { id: a, language: ${language} }`,
        'docs: { content_root: docs, version_root: docs }',
        `examples: { snippet_validation: ${level} }`,
      );
    const site = repo({
      'docs/a.md': UNCLEAR,
      'cairo.yml': slice('CAIRO', 'syntax'),
      'none.yml': slice('STYLUS', 'none'),
    });
    expect(site.check(...ONLY, '--config', 'cairo.yml').checks).toMatchObject([{ status: 'pass', notChecked: 1 }]);
    expect(site.check(...ONLY, '--config', 'none.yml').checks).toMatchObject([{ status: 'skipped' }]);
  });
});

describe('commands', () => {
  const ALLOWED = [...ONLY, '--allow-commands'];
  const configured = (...keys: string[]) => ({
    '.docs-sync.yml': lines('checks:', '  snippets:', ...keys.map((key) => `    ${key}`)),
    'a.md': '# A\n',
  });

  test('do not run without permission, and the report says so once', () => {
    const site = repo(configured('level: test', 'test_command: touch ran', 'compile_command: touch ran'));
    expect(site.check(...ONLY).notes).toEqual([
      'Snippets were checked at level syntax, not test: commands run only with allow-commands.',
    ]);
    expect(fs.existsSync(site.path('ran'))).toBe(false);
  });

  test('fail at their line in the config, and run once: not for the base, nor for a fix on trial', () => {
    const files = configured(
      'level: compile',
      'directory: examples',
      `compile_command: "echo x >> ../runs; echo 'error: too hot'; exit 1"`,
    );
    const site = repo(
      { ...files, 'examples/a.txt': '', 'a.md': '[b](b.md)\n', 'b.md': '# B\n' },
      { 'b.md': null, 'c.md': '# B\n' },
    );
    const { findings } = site.check('--allow-commands', ...SINCE_PARENT);
    expect(findings).toMatchObject([
      { rule: 'command-failed', file: '.docs-sync.yml', line: 5, message: expect.stringMatching(/: error: too hot$/) },
      { check: 'links', fix: expect.any(Array) },
    ]);
    expect(site.read('runs')).toBe('x\n');
  });

  test('drop a level when the tool is missing', () => {
    const site = repo(configured('level: test', 'test_command: no-such-tool test', 'compile_command: touch compiled'));
    const { findings, notes } = site.check(...ALLOWED);
    expect(findings).toEqual([]);
    expect(notes).toEqual([expect.stringMatching(/level compile, not test: .* not installed/)]);
    expect(fs.existsSync(site.path('compiled'))).toBe(true);
  });

  test('are stopped at the time limit, with all that they started', () => {
    const site = repo(configured('level: compile', 'timeout: 0.5', 'compile_command: sleep 600 & sleep 600'));
    expect(site.findings(...ALLOWED)).toEqual(['error snippets/command-timed-out .docs-sync.yml:5']);
  });

  test('get no tokens or keys', async () => {
    const site = repo(configured('level: compile', 'compile_command: env > seen'));
    const names = [
      'GITHUB_TOKEN',
      'DOCS_SYNC_LLM_API_KEY',
      'ANTHROPIC_API_KEY',
      'OPENAI_API_KEY',
      'INPUT_CONFIG',
      'GITHUB_ENV',
    ];
    await site.runAsync(ALLOWED, {
      ...Object.fromEntries(names.map((name) => [name, 'withheld'])),
      CARGO_HOME: 'kept',
    });
    expect(site.read('seen')).toContain('CARGO_HOME=kept');
    expect(site.read('seen')).not.toContain('withheld');
  });
});
