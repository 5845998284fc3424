import type { Language } from '../language.js';
import { layOut } from './layout.js';
import { readModules } from './module.js';

export const rust: Language = {
  name: 'rust',
  grammars: { rs: 'rust' },
  separator: '::',
  manifests: /(^|\/)Cargo\.toml$/,
  notApi: /(^|\/)(tests|[^/]*_tests?)\.rs$|^(?!(.*\/)?src\/)(.*\/)?build\.rs$|^xtask\//,
  forwards: /\bpub\s+(use|mod|extern crate)\b/,
  extending: (type) => new RegExp(`\\bimpl\\b[^{;]{0,300}\\b${type}\\b`),
  // Macros such as `cfg_net! { … }` only switch the items inside them on, and an `extern` block parses them as items.
  prepare: (text) => text.replace(/\bcfg_(?!if\b)\w+! (?=\{)/g, (call) => 'extern'.padEnd(call.length)),
  read: readModules,
  layout: layOut,
};
