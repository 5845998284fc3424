import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CheckOptions, Report } from '../../src/index.js';
import { bundleRoot } from './bundle.js';
import { cleanEnv } from './repo.js';

const program = `
  import { check } from '${pathToFileURL(path.join(bundleRoot, 'index.js')).href}';
  process.on('message', (options) =>
    check(options).then((report) => process.send({ report }), (error) => process.send({ failure: error.stack })));`;
const child = spawn(process.execPath, ['--input-type=module', '--eval', program], {
  env: cleanEnv,
  stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
});
afterAll(() => child.disconnect());

/** The bundled library's `check` in one lasting process, for tests that make hundreds of runs. */
export async function check(options: CheckOptions): Promise<Report> {
  child.send(options);
  const [{ report, failure }] = await once(child, 'message');
  if (failure) throw new Error(failure);
  return report;
}
