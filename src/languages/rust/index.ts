import type { Language } from '../language.js';
import { layOut } from './layout.js';
import { readModules } from './module.js';

const DEFINITION =
  /^((?:pub(?:\(\w+\))? )?)(?:(?:const|async|unsafe|extern(?: "\w+")?) )*(?:fn|struct|enum|trait) (\w+)/;

export const rust: Language = {
  name: 'rust',
  grammars: { rs: 'rust' },
  separator: '::',
  manifests: /(^|\/)Cargo\.toml$/,
  notApi: /(^|\/)(tests|[^/]*_tests?)\.rs$|^(?!(.*\/)?src\/)(.*\/)?build\.rs$|^xtask\//,
  forwards: /\bpub\s+(use|mod|extern crate)\b/,
  hollow(line) {
    const [, lead, name] = DEFINITION.exec(line) ?? [];
    if (name !== undefined) return `${lead}struct ${name};`;
    return /^(unsafe )?impl\b/.test(line) ? 'impl X {}' : /^mod tests? \{/.test(line) ? 'mod tests {}' : undefined;
  },
  extending: (type) => new RegExp(`\\bimpl\\b[^{;]{0,300}\\b${type}\\b`),
  // Macros such as `cfg_net! { … }` only switch the items inside them on, and an `extern` block parses them as items.
  prepare: (text) =>
    text.replace(/\bcfg_(?!(?:if|select|match|aliases)!)\w+! (?=\{)/g, (call) => 'extern'.padEnd(call.length)),
  read: readModules,
  layout: layOut,
};
