// Times whole processes of docs-sync and of rumdl, in turns, on the same pages. docs/measurements.md has the results.
import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { git, KEPT_EXPORT, LIBRARY_FILE, pagesIn, prepareCorpus, REMOVED_NAME } from './corpus.mjs';

const USAGE = `Usage: node bench/speed.mjs [flags]
  --corpus DIR    A repository to copy and check (default: generate one)
  --content DIR   Its folder of pages (default: content)
  --pages N       How many pages to generate (default: 1000)
  --scale N       Multiply the pages (default: 1)
  --runs N        Timed runs of each command, after one to warm up (default: 7)
  --rumdl FILE    The rumdl binary, or "none" (default: install it from npm into a scratch folder)
  --cli FILE      The docs-sync bundle (default: dist/cli.js)`;

const RUMDL_VERSION = '0.2.75';
const REPORT_MEMORY = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error('peak-kb', process.resourceUsage().maxRSS));`;

const text = (fallback) => ({ type: 'string', ...(fallback && { default: fallback }) });
const { values: flags } = parseArgs({
  options: {
    ...{
      corpus: text(),
      content: text('content'),
      pages: text('1000'),
      scale: text('1'),
      runs: text('7'),
      rumdl: text(),
    },
    ...{ cli: text(path.join(import.meta.dirname, '..', 'dist', 'cli.js')), help: { type: 'boolean' } },
  },
});

/** The native binary, without the Node script that npm starts it through. */
function installRumdl(folder) {
  fs.mkdirSync(folder);
  execSync(`npm install --silent --prefix . rumdl@${RUMDL_VERSION}`, { cwd: folder });
  const scope = path.join(folder, 'node_modules', '@rumdl');
  const binary = fs.readdirSync(scope, { recursive: true }).find((file) => /[\\/]rumdl(\.exe)?$/.test(file));
  return path.join(scope, binary);
}

function scenarios(root, page, rumdl) {
  const docsSync = (...args) => [process.execPath, '--import', REPORT_MEMORY, path.resolve(flags.cli), ...args];
  const peer = ['check', '--no-config', '--no-cache', '--enable', 'MD051,MD057', flags.content];
  return [
    ...(rumdl === 'none' ? [] : [{ name: 'rumdl, links only', command: [path.resolve(rumdl), ...peer] }]),
    { name: '`--only links,nav`', target: 0.75, command: docsSync('--only', 'links,nav') },
    { name: 'Every default check', target: 2, command: docsSync() },
    {
      name: '`--base`, one page changed',
      target: 0.3,
      command: docsSync('--base', 'HEAD'),
      change: () => fs.appendFileSync(page, '\n## A new section\n\nWith [a dead link](#planted-by-the-benchmark).\n'),
      mustReport: 'planted-by-the-benchmark',
    },
    {
      name: '`--base`, one export removed',
      target: 0.3,
      command: docsSync('--base', 'HEAD'),
      change: () => fs.writeFileSync(path.join(root, LIBRARY_FILE), KEPT_EXPORT),
      mustReport: REMOVED_NAME,
    },
  ];
}

function timeOnce(root, { name, command: [program, ...args], change, mustReport = '' }) {
  change?.();
  const start = performance.now();
  const run = spawnSync(program, args, { cwd: root, encoding: 'utf8', maxBuffer: 1 << 30 });
  const seconds = (performance.now() - start) / 1000;
  if (change) git(root, 'checkout', '-q', '.');
  if (![0, 1].includes(run.status) || !run.stdout.includes(mustReport)) {
    throw new Error(`${name} did not do its work: ${run.error ?? (run.stderr + run.stdout).slice(0, 500)}`);
  }
  return { seconds, megabytes: Number(/peak-kb (\d+)/.exec(run.stderr)?.[1]) / 1000 };
}

function measure(scratch) {
  const root = path.join(scratch, 'corpus');
  const page = prepareCorpus(root, { ...flags, pages: Number(flags.pages), scale: Number(flags.scale) });
  const all = scenarios(root, page, flags.rumdl ?? installRumdl(path.join(scratch, 'peer')));
  const rounds = Array.from({ length: Number(flags.runs) + 1 }, () => all.map((each) => timeOnce(root, each))).slice(1);
  const timesOf = (index) => rounds.map((round) => round[index].seconds).sort((a, b) => a - b);
  const median = (index) => timesOf(index)[rounds.length >> 1];

  const machine = `${os.availableParallelism()} cores (${os.cpus()[0]?.model}), Node ${process.version}`;
  console.log(`${pagesIn(path.join(root, flags.content)).length} pages, median of ${rounds.length} runs, ${machine}\n`);
  console.log('| Run | Wall s | Range | Ratio | Target | Peak MB |\n| --- | --- | --- | --- | --- | --- |');
  all.forEach(({ name, target = '' }, index) => {
    const range = `${timesOf(index)[0].toFixed(2)} to ${timesOf(index).at(-1).toFixed(2)}`;
    const ratio = flags.rumdl === 'none' ? '' : (median(index) / median(0)).toFixed(2);
    const peak = Math.round(Math.max(...rounds.map((round) => round[index].megabytes))) || '';
    console.log(`| ${[name, median(index).toFixed(2), range, ratio, target, peak].join(' | ')} |`);
  });
}

if (flags.help) console.log(USAGE);
else {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'docs-sync-bench-'));
  try {
    measure(scratch);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
