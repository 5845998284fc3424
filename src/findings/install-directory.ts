import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder of the running bundle. It is a module of its own so that tests of the source can point it at one. */
export const installDirectory: string = path.dirname(fileURLToPath(import.meta.url));
