import fc from 'fast-check';
import { expandUseTree } from '../../src/languages/use-tree.js';
import { repo, SINCE_PARENT } from '../support/repo.js';
import { api } from './support.js';

const SAMPLES = {
  ts: "import a, * as b from './f1'; export * from './f2';\nexport class A<T> extends b.B { x = 1; m({ c }: { c: T }) {} }\nexport type U = Omit<A, 'x'> & { y: 1 };\nexport { a as default };\n",
  js: "const { a } = require('./f1');\nfunction P(opts) { this.x = opts.y; }\nP.prototype.m = () => ({ a });\nmodule.exports = { P, ...a };\n",
  py: 'from .f1 import *\n__all__ = ["A"]\n@dec\nclass A(B):\n    """Doc."""\n    x: int = 1\n    def m(self, *a, b=1):\n        self.y = b\nC = A\n',
  go: 'package a\ntype A struct { *B; C int }\nconst ( D = iota; E )\nfunc (a *A) M(b, c int) error { return nil }\n',
  rs: 'pub use self::m::{a, b::*};\npub mod m { pub use super::*; }\n#[derive(A)]\npub struct S { pub a: u8 }\nimpl T for S { fn f(&self) {} }\n',
  java: 'package a;\npublic class A<T> extends B { public int x, y; protected A(int... z) throws E {} enum N { P } }\n',
  sol: 'import {A as B} from "./f1.sol";\ncontract C is B { event E(uint a); function f() public m { emit E(1); g(); } }\n',
  move: 'module a::b;\nuse a::{c::{Self, d}};\nconst EBad: u8 = 1;\npublic struct S has copy, drop { a: u8 }\npublic fun f(s: &S) { s.f(); abort EBad }\n',
};

test('mangled code never stops a run, and a blank line more changes nothing', () => {
  const splice = fc.tuple(fc.nat(200), fc.nat(12), fc.nat(200), fc.nat(12));
  const mangle = (text: string, [at, cut, from, length]: number[]) =>
    text.slice(0, at) + text.slice(from, from! + length!) + text.slice(at! + cut!);
  const files = Object.entries(SAMPLES).flatMap(([extension, text]) =>
    fc
      .sample(fc.array(splice, { maxLength: 3 }), { seed: 7, numRuns: 40 })
      .map((splices, n) => [`src/${extension}/f${n}.${extension}`, splices.reduce(mangle, text)] as const),
  );
  const library = files.flatMap(([path], n) =>
    path.endsWith('.rs') ? `#[path = "${path.slice(4)}"] pub mod m${n};\n` : [],
  );
  const built = repo(
    { ...Object.fromEntries(files), 'src/lib.rs': library.join('') },
    Object.fromEntries(files.map(([path, text]) => [path, `\n${text}`])),
  );
  expect(new Set(api(built).items.map(({ language }: { language: string }) => language)).size).toBe(7);
  expect(api(built, ...SINCE_PARENT).changes).toEqual([]);
});

test('a use tree gives back the paths that it was made of', () => {
  const name = fc.constantFrom('a', 'b', 'self', 'Pot');
  const leaf = fc.record({
    path: fc.array(name, { minLength: 1, maxLength: 3 }),
    alias: fc.option(name, { nil: undefined }),
  });
  fc.assert(
    fc.property(name, name, fc.array(leaf), fc.array(leaf), (root, branch, inner, outer) => {
      const list = (leaves: typeof inner) =>
        leaves.map(({ path, alias }) => `${path.join('::')}${alias ? ` as ${alias}` : ''},`).join(' ');
      expect(expandUseTree(`${root}::{${branch}::{${list(inner)}}, ${list(outer)}};`)).toEqual([
        ...inner.map((each) => ({ ...each, path: [root, branch, ...each.path] })),
        ...outer.map((each) => ({ ...each, path: [root, ...each.path] })),
      ]);
    }),
    { seed: 7, numRuns: 200 },
  );
});
