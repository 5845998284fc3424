import { lines } from '../support/repo.js';
import { changes, surface, words } from './support.js';

test('reads modules, re-exports and the members of classes', () => {
  const { names, item } = surface({
    'pyproject.toml': '[project]\nname = "kettle"\n',
    'release.py': 'def publish(): pass\n',
    'src/kettle/__init__.py': lines(
      'from ._core import *',
      'from ._pot import Pot as Pot, Spare',
      '__all__ = ["Pot", "boil"]',
    ),
    'src/kettle/_core.py': lines(
      'import warnings',
      '__all__ = ["boil"]',
      'def boil(litres: float,\n         *rest, fast=False, **more) -> int:',
      '    """Boils water.\n\n    Slowly.\n    """',
      '    warnings.warn("Use heat.", DeprecationWarning)',
      'def unlisted(): pass',
    ),
    'src/kettle/_pot.py': lines(
      'class Spare: pass',
      'class Pot:',
      '    size: int = 1',
      '    def __init__(this, name):',
      '        this.name, this._seal = name, 1',
      '    @property',
      '    def level(self) -> int: return 1',
      '    @level.setter',
      '    def level(self, value): pass',
      '    def __repr__(self): pass',
    ),
    'src/kettle/build/modes.py': lines(
      'class Mode(enum.Enum):\n    ECO = 1',
      'try:\n    LIMIT = 1\nexcept ImportError:\n    LIMIT = 2',
      'T = TypeVar("T")',
      'if __name__ == "__main__":\n    result = 1',
    ),
    'tests/test_pot.py': 'def test_pot(): pass\n',
  });
  expect(names).toEqual(
    words(`kettle kettle.boil kettle.Pot kettle.Pot.size kettle.Pot.__init__ kettle.Pot.name kettle.Pot.level
      kettle.build.modes kettle.build.modes.Mode kettle.build.modes.Mode.ECO kettle.build.modes.LIMIT`),
  );
  expect(item('kettle.boil')).toMatchObject({
    signature: 'def boil(litres: float, *rest, fast=False, **more) -> int',
    parameters: [{ isOptional: false }, { name: 'rest', isRest: true }, { isOptional: true }, { isRest: true }],
    doc: 'Boils water.',
    deprecated: 'Use heat.',
  });
  expect(item('kettle.Pot.__init__')?.parameters).toMatchObject([{ name: 'name' }]);
  expect(item('kettle.Pot.level')).toMatchObject({ kind: 'field', type: 'int' });
});

test('a name that can still be imported is not removed, and indentation is behaviour', () => {
  const before = {
    'kettle/__init__.py': 'from .core import dropped\n',
    'kettle/core.py': lines(
      'def moved(a): pass',
      'def dropped(): pass',
      'class Old:\n    def pour(self): pass',
      'def loop(a):\n    for b in a:\n        f(b)\n        g()',
      'def told():\n    """Old."""\n    return 1',
    ),
  };
  const after = {
    'kettle/__init__.py': '',
    'kettle/_impl.py': 'def moved(a): pass\n',
    'kettle/core.py': lines(
      'from ._impl import moved',
      'def dropped(): pass',
      'class New:\n    def pour(self): pass',
      'Old = New',
      'def loop(a):\n    for b in a:\n        f(b)\n    g()',
      'def told():\n    """New."""\n    return 1',
    ),
  };
  expect(changes(before, after)).toEqual([
    'added kettle.core.New',
    'added kettle.core.New.pour',
    'changed kettle.core.loop body',
    'changed kettle.core.told doc',
    'changed kettle.dropped module',
  ]);
});
