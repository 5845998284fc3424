import type { Language } from '../language.js';
import { layOut } from './layout.js';
import { readModule } from './module.js';

const DEFINITION =
  /^((?:export )?)(?:(?:declare|abstract|async) )*(?:function\*?|class|interface|type|const(?= .*(?:=>|[(=]$|= [{[]$))) ([\w$]+)/;

/** What the grammar lacks: `export type *`, a type called `type`, and generic call signatures without semicolons. */
const GAPS: readonly (readonly [RegExp, string])[] = [
  [/^export type \*/gm, 'export      *'],
  [/\(type(?= extends )/g, '(Type'],
  [/(?<=[\w>)\]]\n[ \t]{0,40})[ \t](?=<\w+(?: extends |, | = |>\()|<\n)/g, ';'],
];

export const typescript: Language = {
  name: 'typescript',
  grammars: {
    ts: 'typescript',
    mts: 'typescript',
    cts: 'typescript',
    tsx: 'tsx',
    js: 'javascript',
    mjs: 'javascript',
    cjs: 'javascript',
    jsx: 'javascript',
  },
  separator: '.',
  manifests: /(^|\/)(package\.json|(rollup|rolldown|tsup|tsdown|vite|build)\.config\.\w+)$/,
  notApi:
    /\.(test|test-d|tst|spec|bench|bench-d|stories|e2e|min)\.\w+$|(^|\/)(\.[^/]+|gulpfile\.\w+|Gruntfile\.\w+|test\.\w+)$|^(?!(.*\/)?(src|lib)\/).*\.config\.\w+$/,
  forwards:
    /\bexport\s+(type\s*)?[{*]|\bexport\s*[{*=]|\bexports\b[^\n]{0,80}=|\bexport (default|const [\w$]+ =) [\w$]+;?$/m,
  hollow(line) {
    const [, lead, name] = DEFINITION.exec(line) ?? [];
    return name === undefined ? undefined : `${lead}let ${name};`;
  },
  stubs: /\.d\.[cm]?ts$/,
  extending: (type) => new RegExp(`\\binterface ${type}\\b`),
  mergesTypes: true,
  importsEveryName: true,
  prepare: (text) => GAPS.reduce((mended, [gap, bridge]) => mended.replace(gap, bridge), text),
  read: (source) => [readModule(source)],
  layout: layOut,
};
