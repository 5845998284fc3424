// The bundle's one entry. The small files at the top of dist/ each open one door, and load only what lies behind it.
import v8 from 'node:v8';

export { check, fix } from './index.js';

/** Only for a process of our own: the library leaves its host's flags alone. */
function tuneEngine(): void {
  // Nearly all that a run allocates stays alive, so V8 would let a large heap grow to twice its size.
  v8.setFlagsFromString('--heap-growing-percent=40');
  // Optimising the parsers' wasm costs more than a run wins back, and delays the exit.
  v8.setFlagsFromString('--no-wasm-dynamic-tiering');
  v8.setFlagsFromString('--no-wasm-tier-up');
}

export async function runCommand(): Promise<void> {
  tuneEngine();
  await (await import('./cli/main.js')).main(process.argv.slice(2));
}

export async function runAction(): Promise<void> {
  tuneEngine();
  await (await import('./action.js')).main();
}

export async function runWorker(): Promise<void> {
  (await import('./pages/worker.js')).serve();
}

/** For the bundling script, which writes them to dist/schemas. */
export async function editorSchemas(): Promise<Record<string, unknown>> {
  return (await import('./run/editor-schemas.js')).editorSchemas();
}
