import { lines } from '../support/repo.js';
import { changes, surface, words } from './support.js';

const MOVE = {
  'Move.toml': '[package]\nname = "kettle"\n',
  'sources/guard.move': lines(
    'module kettle::guard;',
    'const EZero: u64 = 0;',
    'public(package) macro fun positive($n: u64) { assert!($n > 0, EZero) }',
  ),
  'sources/vault.move': lines(
    '/// Holds funds.',
    'module kettle::vault;',
    'use kettle::guard;',
    'use sui::event;',
    '/// It is locked.\n#[error(code = 0)]\nconst ELocked: vector<u8> = b"locked";',
    'const EXP_LIMIT: u64 = 1;',
    'public struct Vault<phantom T> has key, store { id: UID }',
    'public struct Opened has copy, drop { by: address }',
    'public enum State has drop { Open, Shut(u8) }',
    'public use fun open as Vault.unlock;',
    'public fun open<T: drop>(\n    self: &mut Vault<T>,\n    mut n: u64,\n): u64 { self.check(); guard::positive!(n); n }',
    'fun check<T>(self: &Vault<T>) { if (true) abort ELocked; event::emit(Opened { by: @0x1 }) }',
    'entry fun poke() {}',
    '#[deprecated(note = b"Use open.")]\npublic macro fun force($f: |u8|) {}',
    '#[test_only]\npublic fun for_testing() {}',
  ),
  'sources/mock.move': '#[test_only]\nmodule kettle::mock;\npublic fun fake() {}\n',
};

test('Move: abilities, macros, and the errors and events of helpers', () => {
  const { names, item } = surface(MOVE);
  expect(names).toEqual(
    words(`vault vault::ELocked vault::Vault vault::Vault::unlock vault::Opened vault::Opened::by vault::State
      vault::State::Open vault::State::Shut vault::open vault::poke vault::force`),
  );
  expect(item('vault::open')).toMatchObject({
    package: 'kettle',
    signature: 'public fun open<T: drop>(self: &mut Vault<T>, mut n: u64): u64',
    parameters: [{ name: 'self' }, { name: 'n', type: 'u64' }],
    errors: ['ELocked', 'guard::EZero'],
    events: ['Opened'],
  });
  expect(item('vault')?.doc).toBe('Holds funds.');
  expect(item('vault::ELocked')).toMatchObject({ kind: 'error', doc: 'It is locked.' });
  expect(item('vault::Vault')?.abilities).toEqual(['key', 'store']);
  expect(item('vault::Opened')?.kind).toBe('event');
  expect(item('vault::force')).toMatchObject({ kind: 'macro', deprecated: 'Use open.', parameters: [{ name: '$f' }] });
});

test('Move: a helper in another file changes the errors of its callers', () => {
  const after = { 'sources/guard.move': MOVE['sources/guard.move'].replaceAll('EZero', 'ENothing') };
  expect(changes(MOVE, after)).toEqual(['changed vault::open errors']);
});

test('Move: lost abilities, narrowed visibility, and a namesake in another module', () => {
  const after = {
    'sources/vault.move': MOVE['sources/vault.move'].replace('key, store', 'key').replace('entry fun poke', 'fun poke'),
    'sources/safe.move': 'module kettle::safe { entry fun poke() {} }',
  };
  expect(changes(MOVE, after)).toEqual([
    'added safe',
    'added safe::poke',
    'changed vault::Vault abilities',
    'removed vault::poke',
  ]);
});

const SOLIDITY = {
  'foundry.toml': '',
  'src/Base.sol': 'abstract contract Base {}',
  'src/Vault.sol': lines(
    'import {Base} from "./Base.sol";',
    'error Denied(address who);',
    'contract Vault is Base {',
    '  event Opened(address indexed by);',
    '  error Empty();',
    '  uint256 public constant LIMIT = 1;',
    '  uint256 private seal;',
    '  enum State { Open }',
    '  modifier guarded() { if (seal > 0) revert Denied(msg.sender); _; }',
    '  /// @notice Opens it.\n  /// @param n How far.',
    '  function open(uint256 n) external guarded returns (bool) { require(n > 0, Empty()); _tell(); }',
    '  function _tell() private { emit Opened(msg.sender); }',
    '  function shut() public {}',
    '  function shut(uint8 n) public {}',
    '  function peek() internal view {}',
    '}',
  ),
  'lib/forge-std/src/Test.sol': 'contract Test {}',
  'src/Vault.t.sol': 'contract VaultTest {}',
};

test('Solidity: members, and errors and events through modifiers and helpers', () => {
  const { names, item } = surface(SOLIDITY);
  expect(names).toEqual(
    words(`Base Denied Vault Vault.Opened Vault.Empty Vault.LIMIT Vault.State Vault.State.Open Vault.guarded Vault.open
      Vault.shut Vault.shut Vault.peek`),
  );
  expect(item('Vault.open')).toMatchObject({
    signature: 'function open(uint256 n) external guarded returns (bool)',
    doc: 'Opens it.',
    errors: ['Empty', 'Denied'],
    events: ['Opened'],
  });
});

test('Solidity: a lost overload changes the function, a private one is gone, and a member that moves to a base stays', () => {
  const after = {
    'src/Base.sol': 'abstract contract Base { function peek() internal view {} }',
    'src/Vault.sol': SOLIDITY['src/Vault.sol']
      .replace(/.*(uint8 n|peek).*\n/g, '')
      .replace('external guarded', 'private guarded'),
  };
  expect(changes(SOLIDITY, after)).toEqual(['added Base.peek', 'changed Vault.shut parameters', 'removed Vault.open']);
});
