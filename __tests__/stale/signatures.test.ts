import { lines, repo } from '../support/repo.js';
import { blocks, fence, found, PACKAGE, SINCE } from './support.js';

test('a quoted signature is updated in the style of the page, in its own module only', () => {
  const module = (name: string, lock: string) => lines(`module kettle::${name};`, `public fun ${lock} { abort 0 }`);
  const entry = (id: string, signature: string) =>
    `<APIItem\n  functionSignature="${signature}"\n  id="${id}"\n>\nLocks.\n</APIItem>`;
  const page = (signature: string) =>
    blocks('Call `lock()`.', entry('vault-lock', signature), entry('safe-lock', 'lock(amount: u64) -> u64'));
  const project = repo(
    {
      'Move.toml': '[package]\nname = "kettle"\n',
      'sources/vault.move': module('vault', 'lock(amount: u64): u64'),
      'sources/safe.move': module('safe', 'lock(amount: u64): u64'),
      'api.mdx': page('lock(amount: u64) -> u64'),
    },
    { 'sources/vault.move': module('vault', 'lock(amount: u64, delay: u8): u128') },
  );
  expect(project.findings(...SINCE)).toEqual(['error stale-identifiers/signature api.mdx:4']);
  project.run('fix', ...SINCE);
  expect(project.read('api.mdx')).toBe(page('lock(amount: u64, delay: u8) -> u128'));
});

test('an added optional parameter breaks nothing, and a call that no longer fits is a warning', () => {
  const project = repo(
    {
      'package.json': PACKAGE,
      'src/index.ts': 'export function pourCup(size: number) {}\nexport function warmPot(heat: number) {}\n',
      'README.md': blocks(
        '## `pourCup(size)`',
        fence('ts', 'function pourCup(size: number): void'),
        '## `warmPot(heat)`',
        fence('ts', "import { pourCup, warmPot } from 'kettle';", 'pourCup(1);', 'warmPot(1);', 'warmPot(...all);'),
      ),
    },
    {
      'src/index.ts':
        'export function pourCup(size: number, milk?: boolean) {}\nexport function warmPot(heat: number, pot: Pot) {}\n',
    },
  );
  expect(found(project)).toEqual([
    'warning signature: function pourCup(size: number): void',
    'error signature: ## `warmPot(heat)`',
    'warning arguments: warmPot(1);',
  ]);
});
