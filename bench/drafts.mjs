// Scores a model on the fixtures in drafts.yml:
//   node bench/drafts.mjs --llm-provider NAME --llm-model NAME [--llm-base-url URL] [--json]
// Other flags go to `docs-sync fix --draft`. DOCS_SYNC_BUNDLE names a bundle other than dist/.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parsePatch } from 'diff';
import { load } from 'js-yaml';

const here = path.dirname(fileURLToPath(import.meta.url));
const cli = path.resolve(process.env.DOCS_SYNC_BUNDLE ?? path.join(here, '..', 'dist'), 'cli.js');
const flags = process.argv.slice(2).filter((flag) => flag !== '--json');
const COUNTS = ['verified', 'right', 'linesChanged', 'requests', 'inputTokens', 'outputTokens'];

function commit(root, files) {
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text);
  }
  const settings = ['user.name=bench', 'user.email=bench@example.com', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '-A'], ['commit', '--no-verify', '-m', 'Fixture']])
    execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], { cwd: root, stdio: 'pipe' });
}

function score({ name, kind, files, change, expect }, root) {
  commit(root, files);
  commit(root, change);
  const args = [cli, 'fix', '--draft', '--base', 'HEAD~1', '--format', 'json', ...flags];
  const run = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  if (!run.stdout) throw new Error(run.stderr.trim());
  const { fixed, remaining, patch, drafts } = JSON.parse(run.stdout);
  const { requests, inputTokens, outputTokens, unanswered } = drafts.usage;
  // A provider's fault says nothing about the model, so it must not become a score.
  if (unanswered > 0 || requests === 0) throw new Error(`${name}: no answer. ${drafts.warnings.join(' ')}`);

  const isDrafted = fixed.some(({ drafted }) => drafted);
  const reason = remaining.find(({ needsPerson }) => needsPerson)?.needsPerson;
  const page = isDrafted ? fs.readFileSync(path.join(root, expect.page), 'utf8') : '';
  const readsRight =
    expect.has?.every((text) => page.includes(text)) && !expect.lacks?.some((text) => page.includes(text));
  const hasDeclined = /^The model (could not tell|found nothing)/.test(reason ?? '');
  const rows = parsePatch(patch).flatMap(({ hunks }) => hunks.flatMap(({ lines }) => lines));
  return {
    name,
    kind,
    verified: Number(isDrafted),
    right: Number(expect.none ? hasDeclined : readsRight),
    linesChanged: rows.filter((row) => /^[+-]/.test(row)).length,
    requests,
    inputTokens,
    outputTokens,
    reason,
  };
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'docs-sync-bench-'));
try {
  const fixtures = load(fs.readFileSync(path.join(here, 'drafts.yml'), 'utf8'));
  const scores = fixtures.map((fixture) => score(fixture, path.join(scratch, fixture.name)));
  const total = Object.fromEntries(COUNTS.map((count) => [count, scores.reduce((sum, row) => sum + row[count], 0)]));
  if (process.argv.includes('--json')) console.log(JSON.stringify({ scores, total }, undefined, 2));
  else {
    console.table({ ...Object.fromEntries(scores.map((row) => [row.name, row])), total }, ['kind', ...COUNTS]);
    for (const { name, reason } of scores) if (reason) console.log(`${name}: ${reason}`);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
