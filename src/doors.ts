// The bundle's one entry. The small files at the top of dist/ each open one door, and load only what lies behind it.
import v8 from 'node:v8';

export { check, fix } from './index.js';

/**
 * V8 optimises wasm that has run for a moment, which costs the parsers more than a run wins back, and delays the
 * exit. The library leaves its host's flags alone.
 */
function keepWasmUnoptimised(): void {
  v8.setFlagsFromString('--no-wasm-dynamic-tiering');
  v8.setFlagsFromString('--no-wasm-tier-up');
}

export async function runCommand(): Promise<void> {
  keepWasmUnoptimised();
  await (await import('./cli/main.js')).main(process.argv.slice(2));
}

export async function runAction(): Promise<void> {
  keepWasmUnoptimised();
  await (await import('./action.js')).main();
}

export async function runWorker(): Promise<void> {
  (await import('./pages/worker.js')).serve();
}

/** For the bundling script, which writes them to dist/schemas. */
export async function editorSchemas(): Promise<Record<string, unknown>> {
  return (await import('./run/editor-schemas.js')).editorSchemas();
}
