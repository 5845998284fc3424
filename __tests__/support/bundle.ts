import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectRoot = path.resolve(path.dirname(fileURLToPath(import.meta.url)), '..', '..');
export const bundleRoot = path.resolve(process.env.DOCS_SYNC_BUNDLE!);
/** Stands in for the module of that name in tests that import the source. */
export const installDirectory = path.join(bundleRoot, 'bundle');
