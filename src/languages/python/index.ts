import type { Language } from '../language.js';
import { layOut } from './layout.js';
import { readModule } from './module.js';

export const python: Language = {
  name: 'python',
  grammars: { py: 'python', pyi: 'python' },
  separator: '.',
  manifests: /(^|\/)(pyproject\.toml|setup\.(py|cfg))$/,
  notApi: /(^|\/)(test_[^/]*|[^/]*_test|tests|conftest|noxfile)\.py$|^(setup|tasks|fabfile|manage)\.py$|^tools\//,
  forwards: /\bimport\b/,
  hollow: (line) => /^(?:async )?(?:def|class) \w+/.exec(line)?.[0].replace(/.* (\w+)/, 'def $1(): pass'),
  stubs: /\.pyi$/,
  plainBases: /^(\w+\.)?(object|ABC|Generic|Protocol|TypedDict)$/,
  importsAnyName: true,
  importsEveryName: true,
  read: (source) => [readModule(source)],
  layout: layOut,
};
