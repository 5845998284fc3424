import fs from 'node:fs';
import path from 'node:path';
import { installDirectory } from './install-directory.js';

/** A parser, a built-in spec or another file that is shipped beside the bundle. */
export function installedFile(...names: string[]): string {
  return path.join(installDirectory, ...names);
}

export function installedVersion(): string {
  return (JSON.parse(fs.readFileSync(installedFile('package.json'), 'utf8')) as { version: string }).version;
}
