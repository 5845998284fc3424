// The package as its users get it: installed outside the checkout, with nothing from a registry.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundleRoot, projectRoot } from '../support/bundle.js';
import { Repo, repo, runProcess } from '../support/repo.js';

const checkout = new Repo();
for (const name of ['package.json', 'checks'])
  fs.cpSync(path.join(projectRoot, name), checkout.path(name), { recursive: true });
fs.cpSync(bundleRoot, checkout.path('dist'), { recursive: true });
checkout.commit();

const stale = () =>
  repo(
    {
      'package.json': '{ "name": "kettle", "main": "index.js" }',
      'index.js': 'export function boilWater(litres) { return litres * 90; }\n',
      'README.md': 'Call `boilWater()`.\n',
    },
    { 'index.js': 'export function heatWater(litres) { return litres * 90; }\n' },
  );

async function install(specifier: string) {
  const user = new Repo().write({ 'package.json': '{ "type": "module" }' });
  const run = await runProcess('npm', ['install', '--offline', '--no-audit', '--no-fund', specifier], user.root);
  expect(run).toMatchObject({ status: 0 });
  return user;
}

async function pack() {
  const { stdout } = await runProcess('npm', ['pack', '--offline'], checkout.root);
  return checkout.path(stdout.trim());
}

test.each([
  ['npm pack', pack],
  ['a git URL', async () => `git+${pathToFileURL(checkout.root).href}`],
])('installed from %s, the command finds a stale name', async (_, specifier) => {
  const user = await install(await specifier());
  const run = await runProcess(user.path('node_modules/.bin/docs-sync'), ['--base', 'HEAD~1'], stale().root);
  expect([run.status, run.stdout]).toEqual([1, expect.stringContaining('README.md:1:7')]);
});

test('the library exports check and fix, and nothing else', async () => {
  const project = stale();
  const user = (await install(await pack())).write({
    'use.js': `
      import * as docsSync from 'docs-sync';
      const options = { directory: process.argv[2], base: 'HEAD~1' };
      const { findings } = await docsSync.check(options);
      const { files } = await docsSync.fix(options);
      const refusal = await docsSync.check({ ...options, base: 'nowhere' }).catch((error) => error.name);
      console.log(JSON.stringify([Object.keys(docsSync), findings.map(({ subject }) => subject), files, refusal]));`,
  });
  const run = await runProcess(process.execPath, ['use.js', project.root], user.root);
  expect(JSON.parse(run.stdout)).toEqual([['check', 'fix'], ['boilWater'], ['README.md'], 'InputError']);
  expect(project.read('README.md')).toBe('Call `heatWater()`.\n');
});
