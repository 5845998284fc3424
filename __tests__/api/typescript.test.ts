import { lines } from '../support/repo.js';
import { changes, surface, words } from './support.js';

const manifest = (fields: object) => JSON.stringify({ name: 'kettle', ...fields });
const KETTLE = { 'package.json': manifest({ main: 'src/index.ts' }) };

test('follows exports from entry points that name built files', () => {
  const { names, item } = surface({
    'package.json': manifest({
      exports: {
        '.': { types: './dist/index.d.ts', import: './dist/esm/index.js' },
        './node': './dist/node.js',
        './tools/*': './dist/tools/*.js',
      },
    }),
    'rollup.config.js': "export default [{ input: { node: 'src/public/server.ts' } }, { input: 'src/ui/index.ts' }];",
    'src/index.ts': lines(
      "import { Pot } from './pot.js';",
      "export * from './heat.js';",
      "export type * from './options.js';",
      "export * as units from './units.js';",
      "export { default as Lid, /** @deprecated Use Lid. */ default as Cover } from './lid.js';",
      "export { parse } from 'elsewhere';",
      'export { Pot };',
    ),
    'src/heat.ts': lines(
      '/**\n * Heats water.\n *\n * Slowly.\n */',
      'export async function heat<T>(\n  litres: number,\n  { fast }: { fast?: boolean } = {},\n): Promise<T> {}',
      '/** @internal */ export const secret = 1;',
      'function helper() {}',
    ),
    'src/options.ts': lines(
      'export interface Options { retry?: { count: number }; onDone(): void }',
      "export type Pick1<type> =\n  | (type extends 'a' ? 1 : never)\n  | (type extends 'b' ? 2 : never)",
      'export enum Mode { Eco, Turbo = 2 }',
    ),
    'src/pot.ts': lines(
      'export class Pot { #lid; private seal = 1; size = 1; constructor(readonly name: string) {} get level(): number {} pour() {} }',
      'export class Unreached {}',
    ),
    'src/lid.tsx': 'export default function Lid({ open }) { return <p />; }',
    'src/ui/index.ts': 'export const panel = 1;',
    'src/units.ts': 'export const LITRE = 1;',
    'src/public/server.ts': 'export function serve() {}',
    'src/tools/whisk.ts': 'export const whisk = () => 1;',
    'src/heat.test.ts': 'export function inTest() {}',
    'examples/package.json': manifest({ name: 'demo' }),
    'examples/index.js': 'export function inExample() {}',
  });
  expect(names).toEqual(
    words(`kettle kettle.heat kettle.heat.fast kettle.Options kettle.Options.retry kettle.Options.retry.count
      kettle.Options.onDone kettle.Pick1 kettle.Mode kettle.Mode.Eco kettle.Mode.Turbo kettle.units.LITRE kettle.Lid
      kettle.Lid.open kettle.Cover kettle.parse kettle.Pot kettle.Pot.size kettle.Pot.constructor kettle.Pot.name
      kettle.Pot.level kettle.Pot.pour kettle/node kettle/node.serve kettle/tools/whisk kettle/tools/whisk.whisk`),
  );
  expect(item('kettle.heat')).toMatchObject({
    signature: 'async function heat<T>(litres: number, { fast }: { fast?: boolean } = {}): Promise<T>',
    parameters: [{ name: 'litres', type: 'number', isOptional: false }, { isOptional: true }],
    typeParameters: ['T'],
    doc: 'Heats water.',
    file: 'src/heat.ts',
    line: 6,
  });
  expect(item('kettle.Cover')).toMatchObject({ aliasOf: 'Lid', deprecated: 'Use Lid.' });
  expect(item('kettle.Lid')?.deprecated).toBeUndefined();
});

test('reads CommonJS, in a workspace whose private packages are no API', () => {
  const { names } = surface({
    'package.json': JSON.stringify({ name: 'root', private: true }),
    'packages/site/package.json': JSON.stringify({ name: 'site', private: true }),
    'packages/site/index.js': 'export const page = 1;',
    'packages/kettle/package.json': manifest({}),
    'packages/kettle/index.js': lines(
      "const { boil, spare } = require('./lib/boil');",
      "module.exports = { Pot: require('./lib/pot'), boil, create };",
      'module.exports.VERSION = 1;',
      'function create(opts) { const app = { start() {} }; app.limit = opts.maxSize; return app; }',
    ),
    'packages/kettle/lib/boil.js': 'exports.boil = function (litres) {};\nexports.spare = 1;',
    'packages/kettle/lib/pot.js': lines(
      'function Pot() { this.size = 1; this._seal = 2; }',
      'Pot.prototype.pour = function () {};',
      'Object.defineProperties(Pot.prototype, { level: { get() {} } });',
      "Object.defineProperty(Pot.prototype, 'colour', { value: 1 });",
      'module.exports = Pot;',
    ),
  });
  expect(names).toEqual(
    words(`kettle kettle.boil kettle.create kettle.create.maxSize kettle.create.start kettle.create.limit kettle.VERSION
      kettle.Pot kettle.Pot.size kettle.Pot.pour kettle.Pot.level kettle.Pot.colour`),
  );
});

test('what moves, stays as an alias, is inherited or is only reformatted has not changed', () => {
  const before = {
    ...KETTLE,
    'src/index.ts': "export * from './a.js';",
    'src/a.ts': lines(
      'export function moved(a: string) { return 1; }',
      'export function old(a: number) {}',
      'export class Base {}',
      'export class Pot extends Base { pour() {} }',
      "export function tidy(a: 'x', b: number) { return f(a, b); }",
    ),
  };
  const after = {
    'src/index.ts': "export * from './a.js';\nexport * from './b.js';",
    'src/b.ts': 'export function moved(a: string) { return 1; }',
    'src/a.ts': lines(
      'export function fresh(a: number) {}',
      '/** @deprecated */\nexport const old = fresh;',
      'export class Base { pour() {} }',
      'export class Pot extends Base {}',
      'export function tidy(\n  a: "x",\n  b: number,\n) {\n  // Why.\n  return f(a, b)\n}',
    ),
  };
  expect(changes(before, after)).toEqual(['added kettle.Base.pour', 'added kettle.fresh', 'deprecated kettle.old']);
});

test('an export that is dropped in an index is removed, though its file is as it was', () => {
  const before = {
    'package.json': manifest({
      exports: { '.': './src/index.ts', './extra': './src/extra.ts', './old': './src/old.ts' },
    }),
    'src/index.ts': "export { a, b } from './all.js';",
    'src/extra.ts': "export { b } from './all.js';",
    'src/old.ts': 'export const c = 1;',
    'src/all.ts': 'export function a() {}\nexport function b() {}',
  };
  const after = {
    'package.json': manifest({ exports: { '.': './src/index.ts', './extra': './src/extra.ts' } }),
    'src/index.ts': 'export {};',
  };
  expect(changes(before, after)).toEqual([
    'changed kettle.b module',
    'removed kettle.a',
    'removed kettle/old',
    'removed kettle/old.c',
  ]);
});

test('a hand-written .d.ts does not keep alive what the code has lost', () => {
  const before = {
    'package.json': manifest({ main: 'index.js', types: 'index.d.ts' }),
    'index.js': 'exports.boil = function () {};\nexports.pour = function () {};',
    'index.d.ts': 'export function boil(): void;\nexport function pour(): void;',
  };
  expect(changes(before, { 'index.js': 'exports.pour = function () {};' })).toEqual(['removed kettle.boil']);
});

test('keys that may have gone into a named or foreign type are not removed', () => {
  const before = {
    ...KETTLE,
    'src/index.ts': lines(
      'export interface Server { port: number; tls: { key: string }; retry: { count: number; gone: 1 } }',
      'export function boil(options: { litres: number }) {}',
    ),
  };
  const after = {
    'src/index.ts': lines(
      "import type { Listen, Tls } from 'elsewhere';",
      'interface Retry { count: number }',
      'export interface Server extends Listen { tls: Tls; retry: Retry }',
      'export function boil(options: Listen) {}',
    ),
  };
  expect(changes(before, after).filter((change) => change.startsWith('removed'))).toEqual([
    'removed kettle.Server.retry.gone',
  ]);
});

test('code in a template is no export, and call signatures without semicolons are read', () => {
  const template = (name: string) => `function ${name}() {\n${'  step();\n'.repeat(30)}  return \`\nconst a = 1\n\`\n}`;
  const { names } = surface({
    ...KETTLE,
    'src/index.ts': lines(template('one'), "export * from './each.js';", template('two')),
    'src/each.ts': lines(
      'export interface Each {',
      '  <T extends A>(a: T): B<T>',
      '  <T extends C>(a: T): B<T>',
      '  skip: 1',
      '}',
    ),
  });
  expect(names).toEqual(['kettle', 'kettle.Each', 'kettle.Each.skip']);
});

test('modules that export each other end', () => {
  const { names } = surface({
    ...KETTLE,
    'src/index.ts': "export * from './a.js';\nexport * as self from './index.js';",
    'src/a.ts': "export * from './index.js';\nexport { loop } from './a.js';\nexport const a = 1;",
  });
  expect(names).toEqual(['kettle', 'kettle.a']);
});
