// Everything in dist/ that is not compiled: launchers, parsers and the built-in specs.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '..');
export const MODULES = path.join(ROOT, 'node_modules');

/** By their name in parsers/. They are copied here because ncc can corrupt a wasm file that it relocates. */
export const PARSERS = {
  'web-tree-sitter.js': 'web-tree-sitter/web-tree-sitter.js',
  'web-tree-sitter.wasm': 'web-tree-sitter/web-tree-sitter.wasm',
  'tsx.wasm': 'tree-sitter-typescript/tree-sitter-tsx.wasm',
  'move.wasm': '@mysten/prettier-plugin-move/tree-sitter-move.wasm',
  ...Object.fromEntries(
    ['typescript', 'javascript', 'python', 'go', 'rust', 'java', 'bash', 'solidity'].map((name) => [
      `${name}.wasm`,
      `tree-sitter-${name}/tree-sitter-${name}.wasm`,
    ]),
  ),
};

// npm refuses to install this package on any real platform, so it is packed and checked here instead.
const SATTERI_WASM = {
  name: '@bruits/satteri-wasm32-wasi@0.11.7',
  integrity: 'L46f6rtlaBR4fsTWGCTFcXtbtka2GyM3l9TsmE0FgTxjXGq+sndYg5X3hzlhWDkNvJpRtCHCmgTRJ5+cIi4o3A==',
};

const LAUNCHERS = {
  'cli.js': "#!/usr/bin/env node\nimport { runCommand } from './bundle/index.js';\n\nawait runCommand();\n",
  'action.js': "import { runAction } from './bundle/index.js';\n\nawait runAction();\n",
  'bundle/worker.js': "import { runWorker } from './index.js';\n\nawait runWorker();\n",
  'index.js': "export { check, fix } from './bundle/index.js';\n",
};

function satteriWasm() {
  const cache = path.join(MODULES, '.cache', SATTERI_WASM.name.replace(/\W/g, '-'));
  const wasm = path.join(cache, 'package', 'satteri_napi.wasm32-wasi.wasm');
  if (fs.existsSync(wasm)) return wasm;
  fs.mkdirSync(cache, { recursive: true });
  const archive =
    execSync(`npm pack --silent ${SATTERI_WASM.name}`, { cwd: cache, encoding: 'utf8' }).trim() ||
    fs.readdirSync(cache)[0];
  const integrity = createHash('sha512')
    .update(fs.readFileSync(path.join(cache, archive)))
    .digest('base64');
  if (integrity !== SATTERI_WASM.integrity) throw new Error(`${SATTERI_WASM.name} does not have the expected checksum`);
  execSync(`tar -xzf ${archive}`, { cwd: cache });
  return wasm;
}

export function write(file, content, mode = 0o644) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content, { mode });
}

export function writeRuntimeFiles(out) {
  const bundle = path.join(out, 'bundle');
  for (const [name, code] of Object.entries(LAUNCHERS))
    write(path.join(out, name), code, name === 'cli.js' ? 0o755 : 0o644);
  const { version } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  for (const folder of [out, bundle])
    write(path.join(folder, 'package.json'), `${JSON.stringify({ type: 'module', version })}\n`);
  for (const [name, source] of Object.entries(PARSERS)) {
    write(path.join(bundle, 'parsers', name), fs.readFileSync(path.join(MODULES, source)));
  }
  write(path.join(bundle, 'parsers', 'satteri.wasm'), fs.readFileSync(satteriWasm()));
  for (const name of fs.readdirSync(path.join(ROOT, 'checks')).filter((file) => file.endsWith('.yml'))) {
    write(path.join(bundle, 'checks', name), fs.readFileSync(path.join(ROOT, 'checks', name)));
  }
}
