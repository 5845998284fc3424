import { lines, repo, SINCE_PARENT } from '../support/repo.js';
import { api, brief, changes } from './support.js';

const KETTLE = { 'package.json': '{ "name": "kettle", "main": "src/index.ts" }' };
const index = (...rows: string[]) => ({ 'src/index.ts': lines(...rows.map((row) => `export ${row}`)) });

test('says in which way an item changed', () => {
  const before = index(
    'function a(x: number) {}',
    'function b(): number {}',
    'function c() { return 1; }',
    'function d<T>() {}',
    'interface E { size: number }',
  );
  const after = index(
    'function a(x: number, y = 1) {}',
    'function b(): string {}',
    'function c() { return 2; }',
    'function d<T, U>() {}',
    'interface E { /** In litres. */ size?: number }',
  );
  expect(changes({ ...KETTLE, ...before }, after)).toEqual([
    'changed kettle.E.size type doc',
    'changed kettle.a parameters',
    'changed kettle.b type',
    'changed kettle.c body',
    'changed kettle.d type-parameters',
  ]);
});

test('claims a rename only for one matching candidate with something to show for it', () => {
  const before = index(
    'function boil(litres: number): number { return 1; }',
    'function one(text: string) { return 1; }',
    'class Pot { pour() {} }',
    'class Empty {}',
    'const LIMIT = 1;',
    'const MAX_SIZE = 9;',
    'interface Options { timeout?: number; maxEntries?: string }',
  );
  const after = index(
    'function heat(litres: number): number { return 2; }',
    'function two(text: string) { return 2; }',
    'function three(text: string) { return 3; }',
    'class Pan { pour() {} }',
    'class Blank {}',
    'const RETRIES = 1;',
    'const MAX_LENGTH = 9;',
    'interface Options { attempts?: number; maxCount?: string }',
  );
  expect(changes({ ...KETTLE, ...before }, after).filter((change) => !change.startsWith('added'))).toEqual([
    'removed kettle.Empty',
    'removed kettle.LIMIT',
    'removed kettle.Options.timeout',
    'removed kettle.one',
    'renamed kettle.MAX_SIZE to MAX_LENGTH',
    'renamed kettle.Options.maxEntries to maxCount',
    'renamed kettle.Pot to Pan',
    'renamed kettle.boil to heat',
  ]);
});

test('nothing is removed by a file that does not parse, but a small gap hides nothing else', () => {
  const filler = Array.from({ length: 9 }, (_, n) => `export function keep${n}() {}`);
  const built = repo(
    {
      ...KETTLE,
      'src/index.ts': "export * from './broken.js';\nexport * from './gap.js';",
      'src/broken.ts': "export function a() {}\nexport { b } from './b.js';",
      'src/b.ts': 'export function b() {}',
      'src/gap.ts': lines(...filler, 'export function gone() {}'),
    },
    { 'src/broken.ts': 'export function a( {', 'src/gap.ts': lines(...filler, 'const odd = 1 |> 2;') },
  );
  const diff = api(built, ...SINCE_PARENT);
  expect([diff.changes.map(brief), diff.unparsed]).toEqual([['removed kettle.gone'], ['src/broken.ts']]);
  expect(built.run('api', ...SINCE_PARENT).stderr).toContain('src/broken.ts does not parse');
});

test('code that is nested too deeply, minified or binary is named and does not stop the run', () => {
  const built = repo({
    'src/fine.ts': 'export const fine = 1;',
    'src/deep.ts': `export const deep = ${'(\n'.repeat(30_000)}1${')\n'.repeat(30_000)};`,
    'src/bundle.js': `export const a = [${'1,'.repeat(5000)}];`,
    'src/video.ts': Buffer.from([0, 1, 2, 0, 255, 0]),
  });
  expect(api(built)).toMatchObject({
    items: [{ name: 'fine' }],
    unparsed: ['src/bundle.js', 'src/deep.ts', 'src/video.ts'],
  });
});

test('prints the surface and its changes, with flags, variables and scripts', () => {
  const built = repo(
    { ...KETTLE, ...index('function boil(litres: number) {}', 'class Pot { pour() {} }') },
    {
      'package.json': '{ "name": "kettle", "main": "src/index.ts", "scripts": { "descale": "x" } }',
      ...index('function boil(litres: string) { return process.env.KETTLE_HOME; }'),
    },
  );
  expect(built.run('api', ...SINCE_PARENT).stdout).toBe(
    lines(
      'removed    kettle.Pot  src/index.ts:2',
      'changed    kettle.boil (parameters)  src/index.ts:1',
      '           - function boil(litres: number)',
      '           + function boil(litres: string)',
      'added      script descale  package.json:1',
      'added      environment variable KETTLE_HOME  src/index.ts:1',
      '',
      '1 removed, 1 changed, 2 added.',
    ),
  );
  expect(built.run('api').stdout).toMatch(/^kettle\n {2}function boil\(litres: string\)\n[^]*KETTLE_HOME/);
  expect(built.run('api', '--base', 'HEAD').stdout).toBe('The public API did not change.\n');

  const fromDocs = api(repo({ 'README.md': '# Docs\n' }), '--source', built.root, '--source-base', 'HEAD~1');
  expect(fromDocs).toMatchObject({
    version: 1,
    touchpoints: { added: [{ name: 'descale' }, { name: 'KETTLE_HOME' }] },
  });
  expect(fromDocs.changes.map(brief)).toContain('removed kettle.Pot.pour');
});
