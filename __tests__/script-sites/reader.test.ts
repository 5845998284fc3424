import vm from 'node:vm';
import fc from 'fast-check';
import { Snapshot } from '../../src/repo/snapshot.js';
import { ConfigReader } from '../../src/sites/javascript/reader.js';
import { unwrap } from '../../src/sites/javascript/values.js';
import { valueAt } from '../../src/text/located.js';
import type { Located } from '../../src/text/located.js';

async function read(files: Record<string, string>) {
  const entries = Object.entries(files).map(
    ([path, text]) => [path, { type: 'file', read: () => Buffer.from(text) }] as const,
  );
  const reader = await ConfigReader.open(new Snapshot(new Map(entries), { facts: new Map() }));
  return { value: unwrap(reader.read(Object.keys(files)[0]!)), reader };
}

function plain(value: Located): unknown {
  if (value.type === 'list') return value.items.map(plain);
  if (value.type !== 'map') return value.type === 'scalar' ? value.value : '?';
  return {
    ...Object.fromEntries(value.entries.map((entry) => [entry.key, plain(entry.value)])),
    ...(value.isPartial && { '?': '?' }),
  };
}

test.each([
  ['export default { a: 1 } satisfies X as Y', { a: 1 }],
  ['const p = "/g"; export default [`${p}/a`, p + "/b"]', ['/g/a', '/g/b']],
  ['export default [...side("x")]; function side(n, end = "/") { const s = [n + end]; return s }', ['x/']],
  [
    'export default ["a", "b"].map((id, i) => ({ id, i }))',
    [
      { id: 'a', i: 0 },
      { id: 'b', i: 1 },
    ],
  ],
  ['const { a, b: [c] } = { a: 1, b: [2] }; export default [a, c]', [1, 2]],
  ['export default Object.entries({ a: 1 }).flatMap(([k, v]) => [k, v]).concat(["z"])', ['a', 1, 'z']],
  ['import w from "w"; export default async () => w(await w({ a: 1 }))', { a: 1 }],
  ['module.exports = { a: 1 }; module.exports.b = 2', { a: 1, b: 2 }],
  ['let c = { a: [1] }; c.a.push(2); c = { ...c, b: 3 }; export default c', { a: [1, 2], b: 3 }],
  ['export default [1, process.env.X ? 2 : 3, ...more()]', [1, '?', '?']],
  ['export default { a: 1, ...rest }', { a: 1, '?': '?' }],
  ['export default { a: 1, ...(process.env.X && { b: 2 }) }', { a: 1, b: '?' }],
  ['const l = [1]; for (const x of xs) l.push(x); export default l', [1, '?']],
  ['const c = { a: 1, b: 2 }; if (x) c.a = 3; export default c', { a: '?', b: 2 }],
  ['const l = [{ a: 1 }]; l.forEach((i) => { i.a = 2 }); export default l', '?'],
  ['const l = [{ a: 1 }]; for (const i of l) i.a = 2; export default l', '?'],
  ['const l = [{ a: 1 }]; prefix(l); export default l', '?'],
  ['const l = [{ a: 1 }]; for (const i of l) prefix(i); export default l', '?'],
  ['const a = [b], b = [a]; export default a', [['?']]],
  ['const f = (n) => [f(n), f(n)].length; export default f(1) + x', '?'],
  ['export default {', '?'],
  [`const a = {}; a${'.b'.repeat(30_000)} = 1; export default a`, '?'],
])('reads %#', async (code, expected) => {
  expect(plain((await read({ 'config.ts': code })).value)).toEqual(expected);
});

test('follows local imports and aliases, and keeps the place of each value', async () => {
  const { value, reader } = await read({
    'config.mts':
      'import { a } from "./lib/index.js"; import * as n from "@/n"; export default { a, n: n.n, j: require("./j.json").j }',
    'lib/index.ts': 'export * from "./a"; export * from "./index"',
    'lib/a.ts': 'const x = "here"; export { x as a }',
    'src/n.cjs': 'exports.n = 2',
    'j.json': '{ "j": [3] }',
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  });
  expect(plain(value)).toEqual({ a: 'here', n: 2, j: [3] });
  expect(valueAt(value, 'a')).toMatchObject({ file: 'lib/a.ts', span: { start: 11, end: 15 } });
  expect(reader.filesRead.size).toBe(6);
});

test('gives up on values that double without end', async () => {
  const doubled = (first: string, twice: (name: string) => string) =>
    `const v0 = ${first};${Array.from({ length: 60 }, (_, n) => `const v${n + 1} = ${twice(`v${n}`)};`).join('')}export default v60`;
  expect(plain((await read({ 'a.js': doubled('"ab"', (v) => `${v} + ${v}`) })).value)).toBe('?');
  expect(plain((await read({ 'a.js': doubled('[1]', (v) => `[...${v}, ...${v}]`) })).value)).toContain('?');
});

test('what it claims to know is what running the code gives', async () => {
  const { expression } = fc.letrec<{ expression: string }>((tie) => {
    const inner = tie('expression');
    const forms: ((a: string, b: string) => string)[] = [
      (a, b) => `[${a}, ${b}]`,
      (a, b) => `[...[${a}], ${b}].filter(Boolean)`,
      (a, b) => `({ k: ${a}, ...${b} })`,
      (a, b) => `(${a} + ${b})`,
      (a, b) => `(${a} || ${b})`,
      (a, b) => `(${a} && ${b})`,
      (a, b) => `(${a} ?? ${b})`,
      (a, b) => `(${a} === ${b})`,
      (a, b) => `(!${a} ? ${a} : ${b})`,
      (a, b) => `\`\${${a}}/\${${b}}\``,
      (a, b) => `[${a}].flatMap((x) => [x, ${b}])`,
      (a, b) => `((x, y = ${b}) => { if (x) return x; return y })(${a})`,
      (a, b) => `((x = ${b}) => x)(${a})`,
      (a) => `({ k: ${a} }).k`,
    ];
    const atom = fc.constantFrom('0', '1', '""', '"a"', 'true', 'false', 'null', 'undefined');
    return {
      expression: fc.oneof(
        { maxDepth: 4 },
        atom,
        fc.tuple(fc.constantFrom(...forms), inner, inner).map(([form, a, b]) => form(a, b)),
      ),
    };
  });
  const property = fc.asyncProperty(expression, async (code) => {
    const known = plain((await read({ 'a.js': `export default [${code}]` })).value);
    if (JSON.stringify(known).includes('?')) return;
    expect(known).toEqual(JSON.parse(JSON.stringify(vm.runInNewContext(`[${code}]`), (_, each) => each ?? null)));
  });
  await fc.assert(property, { seed: 4, numRuns: 1500 });
});
