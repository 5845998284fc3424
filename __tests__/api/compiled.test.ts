import { lines } from '../support/repo.js';
import { changes, surface, words } from './support.js';

const RUST = {
  'Cargo.toml': '[package]\nname = "tea-kettle"\n',
  'build.rs': 'pub fn main() {}',
  'src/lib.rs': lines(
    '//! Boils water.',
    'mod pot;\nmod extra;',
    'pub use self::pot::{Mode, Pot as Kettle};',
    '#[doc(hidden)]\npub mod support;',
    'cfg_net! {\n    pub mod net;\n}',
    'pub mod prelude {\n    pub use crate::pot::Heat;\n}',
    '#[cfg(test)]\npub mod checks {\n    pub fn check() {}\n}',
  ),
  'src/pot.rs': lines(
    'pub struct Pot {\n    pub size: u8,\n    seal: u8,\n}',
    'pub enum Mode {\n    Eco,\n    Turbo { watts: u32 },\n}',
    'pub trait Heat {\n    fn heat(&self);\n}',
    'pub struct Unreached;',
    'impl Clone for Pot {\n    fn clone(&self) -> Self {}\n}',
    '#[macro_export]\nmacro_rules! brew { () => {} }',
  ),
  'src/extra.rs': lines(
    'impl crate::pot::Pot {',
    '    /// Pours.\n    #[deprecated(since = "1", note = "Use tip.")]',
    '    pub fn pour<T>(&mut self, into: T) -> u8 {}',
    '    pub(crate) fn drain(&self) {}',
    '}',
  ),
  'src/support.rs': 'pub fn plumbing() {}',
  'src/net/mod.rs': 'pub const PORT: u16 = 1;',
};

test('Rust: what the crate root reaches, with methods from any file', () => {
  const { names, item } = surface(RUST);
  expect(names.map((name) => name.replace('tea_kettle::', ''))).toEqual([
    'tea_kettle',
    ...words(`Kettle Kettle::size Kettle::pour Mode Mode::Eco Mode::Turbo Mode::Turbo::watts brew net net::PORT
      prelude prelude::Heat prelude::Heat::heat`),
  ]);
  expect(item('tea_kettle::Kettle::pour')).toMatchObject({
    signature: 'pub fn pour<T>(&mut self, into: T) -> u8',
    parameters: [{ name: 'into', type: 'T' }],
    doc: 'Pours.',
    deprecated: 'Use tip.',
  });
});

test('Rust: a variant goes, a module turns private, and a method moves between files', () => {
  const after = {
    'src/lib.rs': RUST['src/lib.rs'].replace('pub mod net', 'mod net'),
    'src/pot.rs': RUST['src/pot.rs'].replace('    Eco,\n', '') + RUST['src/extra.rs'],
    'src/extra.rs': '',
  };
  expect(changes(RUST, after)).toEqual([
    'removed tea_kettle::Mode::Eco',
    'removed tea_kettle::net',
    'removed tea_kettle::net::PORT',
  ]);
});

const GO = {
  'go.mod': 'module example.com/kettle/v2\n',
  'pot.go': lines(
    '// Package kettle boils water.\npackage kettle',
    'type Base struct{}',
    'type Pot struct {\n\t*Base\n\tSize, Depth int\n\tseal bool\n}',
    'type Heater interface {\n\tHeat(to int) error\n}',
    'const (\n\tEco = iota\n\tturbo\n)',
    'var ErrEmpty = errors.New("empty")',
  ),
  'pour.go': lines(
    'package kettle',
    '// Pour pours.\n//\n// Deprecated: Use Tip.',
    'func (p *Pot) Pour(a, b int, rest ...string) error { return nil }',
    'func (h hidden) Method() {}',
  ),
  'doc/man.go': 'package doc\nfunc Generate() {}\n',
  'internal/x/x.go': 'package x\nfunc Inner() {}\n',
  'cmd/kettle/main.go': 'package main\nfunc Run() {}\n',
  'pot_test.go': 'package kettle\nfunc TestPot() {}\n',
};

test('Go: exported names of importable packages', () => {
  const { names, item } = surface(GO);
  expect(names).toEqual(
    words(`example.com/kettle/v2 example.com/kettle/v2/doc doc.Generate kettle.Base kettle.Pot kettle.Pot.Size
      kettle.Pot.Depth kettle.Pot.Pour kettle.Heater kettle.Heater.Heat kettle.Eco kettle.ErrEmpty`),
  );
  expect(item('kettle.Pot.Pour')).toMatchObject({
    parameters: [{ name: 'a', type: 'int' }, { name: 'b' }, { name: 'rest', isRest: true }],
    deprecated: 'Use Tip.',
  });
});

test('Go: a promoted method stays, and a name that loses its capital goes', () => {
  const after = {
    'a.go': 'package kettle\nfunc (b *Base) Pour(a, b int, rest ...string) error { return nil }\n',
    'pour.go': null,
    'pot.go': GO['pot.go'].replace('Eco', 'eco'),
  };
  expect(changes(GO, after)).toEqual(['added kettle.Base.Pour', 'removed kettle.Eco']);
});

const POT = 'src/main/java/com/example/Pot.java';
const JAVA = {
  'pom.xml': '<project><parent><artifactId>parent</artifactId></parent><artifactId>kettle</artifactId></project>',
  [POT]: lines(
    'package com.example;',
    'public class Pot<T> {',
    '  public static final int LIMIT = 1;',
    '  int shared;',
    '  protected Pot(String... names) {}',
    '  /** Pours.\n   * @deprecated Use tip. */\n  @Deprecated\n  public int pour(int n) throws Spill { return n; }',
    '  private void seal() {}',
    '  public enum Mode { ECO }',
    '  public record Size(int litres) {}',
    '  public interface Lid { void close(); }',
    '}',
  ),
  'src/main/java/com/example/Helper.java': 'package com.example;\nclass Helper { public void help() {} }',
  'src/main/java/com/example/internal/Pipe.java': 'package com.example.internal;\npublic class Pipe {}',
  'src/test/java/com/example/PotTest.java': 'package com.example;\npublic class PotTest {}',
};

test('Java: public and protected members of public types', () => {
  const { names, item } = surface(JAVA);
  expect(names.map((name) => name.replace('com.example.', ''))).toEqual([
    'com.example',
    ...words('Pot Pot.LIMIT Pot.Pot Pot.pour Pot.Mode Pot.Mode.ECO Pot.Size Pot.Size.litres Pot.Lid Pot.Lid.close'),
  ]);
  expect(item('com.example.Pot.pour')).toMatchObject({
    package: 'kettle',
    signature: 'public int pour(int n) throws Spill',
    doc: 'Pours.',
    deprecated: 'Use tip.',
  });
});

test('Java: a new overload is added, and a new exception changes the errors', () => {
  const after = { [POT]: JAVA[POT].replace('Spill', 'Spill, Burn').replace('private void seal', 'public void pour') };
  expect(changes(JAVA, after)).toEqual(['added com.example.Pot.pour', 'changed com.example.Pot.pour errors body']);
});
