// The bundle's one entry. The small files at the top of dist/ each open one door, and load only what lies behind it.
export { check, fix } from './index.js';

export async function runCommand(): Promise<void> {
  await (await import('./cli/main.js')).main(process.argv.slice(2));
}

export async function runAction(): Promise<void> {
  await (await import('./action.js')).main();
}

export async function runWorker(): Promise<void> {
  (await import('./pages/worker.js')).serve();
}

/** For the bundling script, which writes them to dist/schemas. */
export async function editorSchemas(): Promise<Record<string, unknown>> {
  return (await import('./run/editor-schemas.js')).editorSchemas();
}
