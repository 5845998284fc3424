import { lines, repo } from '../support/repo.js';
import { blocks, fence, found, PACKAGE, SINCE } from './support.js';

test('a rename is found in every kind of place, with its cause and a fix', () => {
  const page = (name: string) =>
    blocks(
      `## ${name}`,
      `Call \`${name}()\` first.`,
      `- [${name}()](https://example.com/kettle/api)`,
      `| Name |\n| --- |\n| ${name} |`,
      fence('ts', `import { ${name} } from 'kettle';`, `${name}(2); // boilWater in a comment`),
      `> ${fence('js', `const { ${name}: heat } = require('kettle');`).replaceAll('\n', '\n> ')}`,
      '`boilWaterTwice` and `my-boilWater` are other names.',
    );
  const project = repo(
    {
      'package.json': PACKAGE,
      'src/index.ts': '\nexport function boilWater(litres: number) {}\n',
      'README.md': page('boilWater'),
    },
    { 'src/index.ts': 'export function heatWater(litres: number) {}\n' },
  );
  const { findings } = project.check(...SINCE);
  expect(findings.map(({ rule, severity, line }) => `${severity} ${rule} ${line}`)).toEqual(
    [1, 3, 5, 9, 12, 13, 17].map((line) => `error renamed ${line}`),
  );
  expect(findings[0]).toMatchObject({
    message: '`boilWater` was renamed to `heatWater`.',
    cause: { file: 'src/index.ts', line: 2, side: 'base' },
  });
  project.run('fix', ...SINCE);
  expect(project.read('README.md')).toBe(page('heatWater'));
});

test('an everyday name is stale only where the page means our member', () => {
  const source = (member: string) =>
    lines(
      `export class Kettle { fill(): void {} ${member} }`,
      'export class TravelKettle extends Kettle {}',
      'export class Tray { clear(): void {} }',
      'export function createKettle(): Promise<Kettle> {}',
    );
  const page = blocks(
    'Keep the spout clear. Then `clear` the table, or call `Tray.clear()`.',
    '`TravelKettle.clear()` empties it.',
    fence(
      'ts',
      "import { createKettle } from 'kettle';",
      "import { Kettle as Other } from 'other';",
      'const pot = await createKettle();',
      'pot.clear();',
      'const theirs = new Other();',
      'theirs.clear();',
      'unknown.clear();',
    ),
    '## `Kettle`',
    '- `.clear()` empties the kettle',
    '## `Tray`',
    '- `.clear()` empties the tray',
  );
  const project = repo(
    { 'package.json': PACKAGE, 'src/index.ts': source('clear(): void {}'), 'docs/use.md': page },
    { 'src/index.ts': source('') },
  );
  expect(found(project)).toEqual([
    'error removed: `TravelKettle.clear()` empties it.',
    'error removed: pot.clear();',
    'error removed: - `.clear()` empties the kettle',
  ]);
});

test('a name is not ours where a snippet declares it, imports it from elsewhere, or only a dependency had it', () => {
  const project = repo(
    {
      'package.json': PACKAGE,
      'src/index.ts': lines(
        'export function pourCup() { lib.steepLeaves(); }',
        'export function warmPot() {}',
        'export function rinseFilter() {}',
        'export interface BrewPlan { leafGrams: number; minutes: number }',
      ),
      'examples/own.ts': 'function rinseFilter() {}\n',
      'a.md': blocks(fence('ts', 'function warmPot() {}', 'warmPot();'), 'Here `warmPot` is yours.'),
      'b.md': blocks(fence('ts', "import { warmPot } from 'teapot';", 'warmPot();'), fence('py', 'warmPot()')),
      'c.md': blocks(
        'Call `steepLeaves()`.',
        "The example's `rinseFilter()`.",
        '[`warmPot`](https://teapot.example/api)',
      ),
      'd.md': blocks(fence('ts', 'interface BrewPlan {', '  minutes: number', '}')),
    },
    { 'src/index.ts': 'export function pourCup() {}\n' },
  );
  expect(found(project)).toEqual(['error removed: interface BrewPlan {']);
});

test('leftovers in messages, typings and tooling keep nothing alive, and typings alone prove little', () => {
  const project = repo(
    {
      'package.json': '{ "name": "kettle", "main": "index.js", "types": "index.d.ts" }',
      'index.js': 'function Kettle() {}\nKettle.prototype.descaleNow = function () {}\nmodule.exports = { Kettle }\n',
      'index.d.ts': 'export class Kettle { descaleNow(): void }\nexport interface Options { ipv6Only: boolean }\n',
      'scripts/try.js': 'new Kettle().descaleNow()\n',
      'scripts/list.js': "generate(['TeaFactory'])\n",
      'README.md': blocks('Run `descaleNow()`.', 'Set `ipv6Only`.', 'Deploy a `TeaFactory`.'),
    },
    {
      'scripts/list.js': null,
      'index.js': "function Kettle() { warn('descaleNow is gone') }\nmodule.exports = { Kettle }\n",
      'index.d.ts': 'export class Kettle { descaleNow(): void }\nexport interface Options {}\n',
    },
  );
  expect(found(project)).toEqual(['error removed: Run `descaleNow()`.', 'warning removed: Set `ipv6Only`.']);
});

test('option keys and props are resolved through the function that takes them', () => {
  const source = (key: string) =>
    lines(
      `export interface Options { litres?: number; ${key} }`,
      'export interface Other { delay: number }',
      'export function Timer(options: Options) {}',
    );
  const page = blocks(
    fence(
      'tsx',
      'Timer({ delay: 1 });',
      'other({ delay: 2 });',
      'Timer({ nested: { delay: 3 } });',
      '<Timer delay={4} />;',
    ),
  );
  const project = repo(
    { 'package.json': PACKAGE, 'src/index.ts': source('delay?: number'), 'README.md': page },
    { 'src/index.ts': source('') },
  );
  expect(found(project)).toEqual(['error removed: Timer({ delay: 1 });', 'error removed: <Timer delay={4} />;']);
});

test('Python keywords, directives and transcripts', () => {
  const source = (keyword: string, rest: string) =>
    lines(
      `def brew(leaves, ${keyword}=30): pass`,
      `def steep(${rest}): pass`,
      'class Pot:',
      '    def rinse(self): pass',
    );
  const page = (keyword: string) =>
    blocks(
      '::: kettle.Timer',
      fence(
        'pycon',
        '>>> import kettle, requests',
        `>>> kettle.brew("a", ${keyword}=6)`,
        '>>> requests.get(timeout=5)',
      ),
      fence('python', 'kettle.steep(minutes=3)', 'pot = kettle.Pot()', 'pot.origin'),
    );
  const project = repo(
    {
      'pyproject.toml': '[project]\nname = "kettle"\n',
      'kettle/__init__.py': `${source('timeout', 'minutes')}    def origin(self): pass\nclass Timer: pass\n`,
      'README.md': page('timeout'),
    },
    { 'kettle/__init__.py': source('seconds', '**options') },
  );
  expect(found(project)).toEqual([
    'error removed: ::: kettle.Timer',
    'error renamed: >>> kettle.brew("a", timeout=6)',
    'error removed: pot.origin',
  ]);
  project.run('fix', ...SINCE);
  expect(project.read('README.md')).toBe(page('seconds'));
});

test('Rust, Go, Java and Solidity give errors; a language without a parser gives warnings', () => {
  const project = repo(
    {
      'Cargo.toml': '[package]\nname = "kettle"\n',
      'src/lib.rs':
        'pub enum Heat { Low, Turbo }\npub enum Fan { Turbo }\npub struct Pot;\nimpl Pot { pub fn is_hot(&self) {} }\n',
      'go.mod': 'module example.com/kettle\n',
      'kettle.go': 'package kettle\n\nfunc NewBoiler() {}\n',
      'src/main/java/tea/Cup.java': 'package tea;\npublic class Cup { public void stirWell() {} }\n',
      'contracts/Vault.sol': 'contract Vault { event FundsLocked(); }\n',
      'src/vault.cairo': 'fn lock_funds() {}\n',
      'src/theme.css': ':root { --tea-hue: 1; }\n',
      'README.md': blocks(
        '`Fan::Turbo` and `Pot::is_hot` stay.',
        '`Heat::Turbo`',
        fence('go', 'kettle.NewBoiler()'),
        fence('java', 'Cup mug = new Cup();', 'mug.stirWell();'),
        '`FundsLocked`',
        '`lock_funds`',
        fence('css', '--tea-hue: 2;'),
      ),
    },
    {
      'src/lib.rs':
        'pub enum Heat { Low }\npub enum Fan { Turbo }\npub struct Pot;\npub trait Hot { fn is_hot(&self); }\n',
      'kettle.go': 'package kettle\n\nfunc newBoiler() {}\n',
      'src/main/java/tea/Cup.java': 'package tea;\npublic class Cup {}\n',
      'contracts/Vault.sol': 'contract Vault {}\n',
      'src/vault.cairo': '// lock_funds\n',
      'src/theme.css': ':root {}\n',
    },
  );
  expect(found(project)).toEqual([
    'error removed: `Heat::Turbo`',
    'error removed: kettle.NewBoiler()',
    'error removed: mug.stirWell();',
    'error removed: `FundsLocked`',
    'warning removed: `lock_funds`',
    'warning removed: --tea-hue: 2;',
  ]);
});

test('newly deprecated API is one warning a page, and a deprecated alias only a notice', () => {
  const project = repo(
    {
      'package.json': PACKAGE,
      'src/index.ts': 'export function boilWater() {}\nexport function pourCup() {}\n',
      'a.md': blocks('Call `boilWater()`.', 'Call `boilWater()` again.', 'Call `pourCup()`.'),
      'b.md': '`boilWater()` is deprecated.\n',
    },
    {
      'src/index.ts': lines(
        '/** @deprecated Use a tap. */',
        'export function boilWater() {}',
        'export function fillCup() {}',
        'export {',
        '  /** @deprecated */',
        '  fillCup as pourCup,',
        '};',
      ),
    },
  );
  expect(found(project)).toEqual(['warning deprecated: Call `boilWater()`.', 'notice aliased: Call `pourCup()`.']);
});

test('pages and passages about the past are left alone', () => {
  const mention = 'Call `boilWater()`.\n';
  const project = repo(
    {
      'package.json': PACKAGE,
      'src/index.ts': 'export function boilWater() {}\n',
      ...Object.fromEntries(
        ['CHANGES.md', '.changeset/a.md', 'docs/upgrading.md', 'blog/a.md', 'docs/v1/a.md'].map((path) => [
          path,
          mention,
        ]),
      ),
      'docs/v2/a.md': 'The current version has `boilWater()`.\n',
      'docs/new.md': '# Notes\n',
      'docs/past.md': blocks(
        '# Care',
        '## A',
        'This setting was renamed in 2.0 from\n`boilWater`.',
        '## B',
        'These were removed:',
        '- `pourCup`\n- `boilWater`',
        '## C',
        fence('diff', '-boilWater()'),
        fence('js', '// Before', 'boilWater()'),
        fence('js', 'boilWater() // [!code --]'),
        '## D',
        '| Old | New |\n| --- | --- |\n| `boilWater` | none |',
        '## Migrating from 1.x',
        mention,
        '## E',
        'Scale is removed before `boilWater()` runs.',
        '## F',
        '- `boilWater()`: deprecated.',
      ),
    },
    {
      'src/index.ts': 'export {};\n',
      'docs/new.md': '# Notes\n\nUse a tap instead of `boilWater()`.\n\nStart with `boilWater()`.\n',
    },
  );
  expect(found(project)).toEqual([
    'warning removed: Start with `boilWater()`.',
    'error removed: Scale is removed before `boilWater()` runs.',
    'warning removed: - `boilWater()`: deprecated.',
    'error removed: The current version has `boilWater()`.',
  ]);
});

test("sample output, another library's objects and a remaining overload are not stale", () => {
  const project = repo(
    {
      'pyproject.toml': '[project]\nname = "kettle"\n',
      'kettle/__init__.py': lines(
        'class LogLine: pass',
        'class BaseClient:',
        '    def send(self, allow_redirects=True): pass',
        '    def open_valve(self): pass',
        '    def wait(self): pass',
        'class Client(BaseClient): pass',
      ),
      'package.json': PACKAGE,
      'src/index.ts': 'export interface Pot {\n  listen(port: number): void\n  listen(): void\n}\n',
      'README.md': blocks(
        fence('console', '12:00:01 LogLine(1)', 'step open_valve done'),
        fence('python', 'session = requests.Session()', 'session.send(allow_redirects=False)', 'client.wait()'),
        fence('python', 'Valve.open_valve()', 'client.open_valve()'),
        '`Pot.listen()`',
      ),
    },
    {
      'kettle/__init__.py': lines(
        'class BaseClient:',
        '    def send(self): pass',
        'class Client:',
        '    def wait(self): pass',
      ),
      'src/index.ts':
        'export interface Pot {\n  /** @deprecated */\n  listen(port: number): void\n  listen(): void\n}\n',
    },
  );
  expect(found(project)).toEqual(['error removed: client.open_valve()']);
});

test('a lost name is an error as a TOML key or a whole link, and a warning in a sentence or a string', () => {
  const project = repo(
    {
      'package.json': PACKAGE,
      'src/index.ts': 'export interface Options { keepWarm: boolean }\nexport class TeaCosy {}\n',
      'docs/upgradeable.md': blocks(
        '# Kettle.upgrade(options)',
        fence('toml', 'keepWarm = true'),
        'See [TeaCosy](#top) too.',
        'Put the TeaCosy on.',
        fence('js', "settings['keepWarm']"),
      ),
    },
    { 'src/index.ts': 'export interface Options {}\n' },
  );
  expect(found(project)).toEqual([
    'error removed: keepWarm = true',
    'error removed: See [TeaCosy](#top) too.',
    'warning removed: Put the TeaCosy on.',
    "warning removed: settings['keepWarm']",
  ]);
});

test('a prop with no value, and a Rust import that is no longer public', () => {
  const dial = (props: string) =>
    `export interface DialProps { ${props} }\nexport function Dial(props: DialProps) {}\n`;
  const project = repo(
    {
      'package.json': '{ "name": "kettle", "main": "index.ts" }',
      'index.ts': dial('size?: number; compact?: boolean'),
      'Cargo.toml': '[package]\nname = "tea-pot"\n',
      'src/lib.rs': 'pub fn steep() {}\npub fn pour() {}\n',
      'README.md': blocks(
        fence('tsx', '<Dial size={2} compact />', '<Menu compact />'),
        fence('rust', 'use tea_pot::steep;'),
      ),
    },
    { 'index.ts': dial('size?: number'), 'src/lib.rs': 'pub(crate) fn steep() {}\npub fn pour() {}\n' },
  );
  expect(found(project)).toEqual(['error removed: <Dial size={2} compact />', 'error removed: use tea_pot::steep;']);
});
