import { cliPath, lines, repo, runProcess, SINCE_PARENT } from '../support/repo.js';

const source = (name: string) => `export function ${name}(litres: number): number {\n  return litres * 90;\n}\n`;
const renamed = () =>
  repo(
    {
      'package.json': '{ "name": "kettle", "main": "index.ts" }',
      'index.ts': source('boilWater'),
      'README.md': lines('# Kettle', '', 'Call `boilWater()` first.'),
    },
    { 'index.ts': source('heatWater') },
  );

test('the JSON report has the shape that is promised', () => {
  const run = renamed().run(...SINCE_PARENT, '--format', 'json');
  expect([run.status, run.stderr]).toEqual([1, '']);
  expect(JSON.parse(run.stdout)).toMatchObject({
    version: 1,
    checks: expect.arrayContaining([
      expect.objectContaining({ id: 'stale-identifiers', status: 'fail', checked: expect.any(Number), notChecked: 0 }),
    ]),
    findings: [
      {
        ...{ check: 'stale-identifiers', rule: 'renamed', severity: 'error', new: true },
        ...{ file: 'README.md', line: 3, column: 7, subject: 'boilWater', cause: { file: 'index.ts', line: 1 } },
        fix: [
          {
            file: 'README.md',
            range: { start: { line: 3, column: 7 }, end: { line: 3, column: 16 } },
            text: 'heatWater',
          },
        ],
      },
    ],
  });
});

test('pretty output has a frame, the cause, and a count with the command that fixes it', () => {
  const project = renamed();
  const { stdout, stderr } = project.run(...SINCE_PARENT);
  expect(stdout).toContain(
    lines('  --> README.md:3:7', ' 3 | Call `boilWater()` first.', '   |       ^^^^^^^^^').trimEnd(),
  );
  expect(stdout).toMatch(/cause: index\.ts:1 \(before the change\).*boilWater/);
  expect([stdout.includes('\x1b'), stderr]).toEqual([false, '']);

  const [, command] = /^1 error since \w+\. 1 can be fixed with: docs-sync (.*)$/m.exec(stdout)!;
  expect(project.run(...command!.split(' ')).status).toBe(0);
  expect(project.read('README.md')).toContain('`heatWater()`');
  expect(project.run(...SINCE_PARENT).status).toBe(0);
});

test('--fail-on sets the exit status', () => {
  const project = repo({ 'a.md': '<TODO>\n' });
  const statuses = () => ['error', 'WARNING', 'never'].map((level) => project.run('--fail-on', level).status);
  expect(statuses()).toEqual([0, 1, 0]);
  project.write({ 'a.md': '[x](gone.md)\n' });
  expect(statuses()).toEqual([1, 1, 0]);
});

describe('in any repository', () => {
  const project = repo({ 'a.md': '# A\n' });

  test.each([
    [['--bsae', 'main'], 'check has no flag --bsae. Did you mean --base?'],
    [['--base'], '--base needs a value'],
    [['--base', '--all'], '--base needs a value'],
    [['--base', 'nowhere'], '--base nowhere: this repository has no such commit'],
    [['--format', 'jsno'], 'Did you mean "json"?'],
    [['--only', 'links,navv'], 'There is no check "navv". Did you mean "nav"?'],
    [['--source-base', 'v1'], 'need --source'],
    [['chek'], 'Did you mean "check"?'],
    [['check', 'no/such'], 'no/such: there is no such folder'],
    [['fix', '--scope', 'api'], '--scope api'],
  ])('%j cannot run, and says why in one line', (args, complaint) => {
    expect(project.run(...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(complaint) });
  });

  test('--help names every command, and each has help of its own', () => {
    const commands = [...project.run('--help').stdout.matchAll(/^ {2}([a-z]+) /gm)].map((match) => match[1]!);
    expect(commands).toEqual(['check', 'fix', 'api', 'plan', 'audit', 'explain', 'init']);
    for (const name of commands) expect(project.run(name, '--help').stdout).toContain(`Usage: docs-sync ${name} `);
    expect(project.run('--version').stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  });

  test('explain lists the checks, and prints the rules and examples of one', () => {
    expect(project.run('explain').stdout).toMatch(/^markdown-lint +off /m);
    expect(project.run('explain', 'links').stdout).toMatch(/missing-anchor \(error\)[^]*\nFails\n[^]*\nPasses\n/);
  });
});

test('worker threads give the same findings as one thread', () => {
  const pages = Array.from({ length: 600 }, (_, n) => [
    `p${n}.md`,
    `# Page ${n}\n\n${'Some words here. '.repeat(400)}\n\n[a](p${n + 1}.md#page-${n % 100 === 0 ? 0 : n + 1})\n`,
  ]);
  const files = repo(Object.fromEntries(pages))
    .check('--only', 'links')
    .findings.map(({ file }) => file);
  expect(files).toEqual(['p0.md', 'p100.md', 'p200.md', 'p300.md', 'p400.md', 'p500.md', 'p599.md']);
});

test('remark stands in where the wasm parser cannot get its memory', async () => {
  const refuse =
    'data:text/javascript,WebAssembly.Memory = class { constructor() { throw new RangeError("no memory"); } };';
  const run = await runProcess(
    process.execPath,
    ['--import', refuse, cliPath, '--only', 'links'],
    repo({ 'a.mdx': '<A href="gone.md" />\n' }).root,
  );
  expect([run.status, run.stdout]).toEqual([1, expect.stringContaining('a.mdx:1:10')]);
});
