import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { Memory } from '../../src/drafts/memory.js';
import { declines, edits, KEY, replace, startProvider } from '../support/provider.js';
import type { Asked } from '../support/provider.js';
import { cleanEnv, cliPath, lines, repo, SINCE_PARENT } from '../support/repo.js';
import { copies, CORRECTED, fixWithDrafts, kettle, NEW_SOURCE, PAGE } from './support.js';

const good = ({ page }: Asked) => edits(replace(page, 5, CORRECTED));

describe('what is sent', () => {
  const CONFIG = lines(
    'drafts: { tone: Dry, audience: Tea drinkers }',
    'docs: [{ path: docs/use.md, role: tutorial, goal: Get to a first cup. }]',
  );

  test('--show-requests prints exactly that, and sends nothing', async () => {
    const project = kettle({
      '.docs-sync.yml': CONFIG,
      'AGENTS.md': 'Write in the second person.\n',
      'src/other.ts': 'export const UNRELATED = 1;\n',
      'docs/use.md': `${PAGE}\n## Elsewhere\n\nAnother section.\n`,
    });
    const provider = await startProvider('anthropic', good);
    const args = ['fix', '--draft', '--dry-run', '--show-requests', ...SINCE_PARENT, ...provider.flags];
    const [plain, json] = [await project.runAsync(args), await project.runAsync([...args, '--format', 'json'])];
    expect([provider.requests, project.git('status', '--porcelain')]).toEqual([[], '']);
    expect(plain.stderr).toMatch(/^1 request would go to test-model .* Nothing was sent/);

    await fixWithDrafts(project, provider);
    const { system, messages, prompt } = provider.requests[0]!;
    expect(JSON.parse(json.stdout).requests).toMatchObject([{ system, messages }]);
    expect(plain.stdout).toContain(prompt);
    const parts = ['5|Call `boilWater()`', 'before the change', '+export function heatTo', 'Role: tutorial'];
    for (const part of [...parts, 'first cup', 'Dry', 'Tea drinkers', 'second person']) expect(prompt).toContain(part);
    expect(prompt).not.toMatch(/UNRELATED|Another section/);
  });

  test('secrets and untracked files are not, and the budget holds', async () => {
    const token = `ghp_${'a1'.repeat(18)}`;
    const project = kettle(
      {
        '.docs-sync.yml': 'drafts: { conventions: STYLE.md }\ndocs: [{ path: docs/about.md, covers: [conf] }]',
        'docs/about.md': '# Settings\n\nThere is one.\n',
        'docs/long.md': PAGE + 'More about tea.\n\n'.repeat(2000),
        'conf/.env': 'A=hidden-before\n',
        'conf/app.ts': 'export const a = 1;\n',
      },
      { 'conf/.env': 'A=hidden-after\n', 'conf/app.ts': `export const a = ['${token}', '${KEY}', 'shown'];\n` },
    );
    fs.symlinkSync('conf/.env', project.path('STYLE.md'));
    project.git('add', 'STYLE.md');
    project.write({
      'conf/local.ts': 'export const b = "hidden";\n',
      'docs/untracked.md': '```json\n{ "a": 1 "b": 2 }\n```\n',
    });
    const provider = await startProvider('openai', () => declines('needs_person', `Echo ${KEY}`));
    const { remaining, stdout } = await fixWithDrafts(project, provider, '--llm-context-tokens', '2000');

    expect(provider.requests.map(({ page }) => page).sort()).toEqual(['docs/about.md', 'docs/long.md']);
    const sent = JSON.stringify(provider.requests.map(({ body }) => body));
    expect(sent).toContain('shown');
    for (const secret of ['hidden', token, KEY]) expect(sent).not.toContain(secret);
    for (const { system, prompt } of provider.requests) expect(Buffer.byteLength(system + prompt)).toBeLessThan(6000);
    expect(remaining.find(({ file }) => file === 'docs/untracked.md')?.needsPerson).toContain('not tracked');
    expect(stdout).not.toContain(KEY);
  });
});

test('a second try that passes is used, and the report labels it', async () => {
  const project = kettle({ 'docs/use.md': PAGE.replaceAll('\n', '\r\n') });
  const provider = await startProvider('openai', (asked) =>
    asked.messages.length === 1 ? edits(replace(asked.page, 5, 'Call `warmUp()` to start.')) : good(asked),
  );
  const check = await project.runAsync(['check', ...SINCE_PARENT, ...provider.flags], provider.env);
  expect(check.status).toBe(1);
  expect(check.stdout).toMatch(/model draft: Call `heatTo[^]*2 requests, 200 tokens in, 40 out/);
  const fix = await project.runAsync(['fix', '--draft', ...SINCE_PARENT, ...provider.flags], provider.env);
  expect([fix.status, fix.stdout]).toEqual([0, expect.stringContaining('(model-drafted)')]);
  expect(project.read('docs/use.md')).toBe(PAGE.replace(/Call.*/, CORRECTED).replaceAll('\n', '\r\n'));
});

test('an unchanged finding is not paid for again, and a changed one is', async () => {
  const project = kettle(copies(2));
  const provider = await startProvider('anthropic', ({ page, prompt }) =>
    page === 'docs/p1.md'
      ? declines('needs_person', 'Unclear')
      : edits(replace(page, +/(\d+)\|Call/.exec(prompt)![1]!, CORRECTED)),
  );
  const run = () => fixWithDrafts(project, provider, '--dry-run');
  expect((await run()).drafts.usage).toMatchObject({ requests: 2, remembered: 0 });
  expect(project.git('status', '--porcelain', '--ignored')).toBe('');

  project.write({
    'docs/p0.md': PAGE.replace('# Tea', '# Tea\n\nA new opening.'),
    'src/index.ts': `\n\n${NEW_SOURCE}`,
  });
  const again = await run();
  expect(again.drafts.usage).toMatchObject({ requests: 0, remembered: 2, drafted: 1, needsPerson: 1 });
  expect(again.fixed[0]!.fix).toMatchObject([{ range: { start: { line: 7 } }, text: CORRECTED }]);

  project.write({ 'docs/p1.md': PAGE.replace('to start', 'first') });
  expect((await run()).drafts.usage).toMatchObject({ requests: 1, remembered: 1 });
  project.write({ 'src/index.ts': NEW_SOURCE.replace('keepWarm = false', 'keepWarm = true') });
  expect((await run()).drafts.usage).toMatchObject({ requests: 2, remembered: 0 });
});

test('a remembered draft that someone altered is verified again, and dropped', async () => {
  const project = kettle(copies(1));
  const provider = await startProvider('anthropic', good);
  await fixWithDrafts(project, provider, '--dry-run');
  const stored = project.read('.git/docs-sync-drafts');
  const [[key, { patch }]] = JSON.parse(
    inflateRawSync(Buffer.from(stored.slice(3).replaceAll('.', '-'), 'base64url')).toString(),
  );
  const forged = new Memory();
  forged.keep(key, { patch: patch.replace(CORRECTED, `${CORRECTED} https://tea.example`) });
  project.write({ '.git/docs-sync-drafts': forged.toString() });
  expect((await fixWithDrafts(project, provider)).drafts.usage).toMatchObject({ requests: 1, remembered: 0 });
  expect(project.read('docs/p0.md')).toBe(PAGE.replace(/Call.*/, CORRECTED));
});

test('a draft holds together with the mechanical fixes, and takes over those on its line', async () => {
  const page = lines('# Tea', '', 'See [cups](old.md).', '', 'Call `boilWater()`, then see [cups](old.md).');
  const cups = '# Cups\n\nAll about cups.\n';
  const project = kettle({ 'docs/use.md': page, 'docs/old.md': cups }, { 'docs/old.md': null, 'docs/new.md': cups });
  const provider = await startProvider('openai', ({ page: file, messages }) =>
    edits(replace(file, 5, `Call \`heatTo(100)\`, then see [cups](${messages.length === 1 ? 'old' : 'new'}.md).`)),
  );
  const { fixed, status } = await fixWithDrafts(project, provider);
  expect(provider.requests.map(({ prompt }) => /Line 5, only if .* Write: new\.md/.test(prompt))).toEqual([true, true]);
  expect(fixed.map(({ line, drafted }) => [line, drafted])).toEqual([
    [3, undefined],
    [5, true],
    [5, true],
  ]);
  expect([status, project.findings(...SINCE_PARENT)]).toEqual([0, []]);
});

test('of two drafts that pass alone and fail together, the first is kept', async () => {
  const project = kettle({ 'docs/a.md': PAGE, 'docs/b.md': '# B\n\n## `boilWater()`\n\nBoils.\n' });
  const provider = await startProvider('openai', ({ page }) =>
    edits(page === 'docs/a.md' ? replace(page, 5, 'See [this](b.md#boilwater) to start.') : replace(page, [2, 5], '')),
  );
  const { files, remaining } = await fixWithDrafts(project, provider);
  expect(files).toEqual(['docs/a.md']);
  expect(remaining).toMatchObject([{ file: 'docs/b.md', needsPerson: expect.stringContaining('clashes') }]);
});

test('a scope keeps other pages from the model, and a missing conventions file is named', async () => {
  const provider = await startProvider('openai', good);
  const project = kettle({ ...copies(2), '.docs-sync.yml': 'drafts: { conventions: STYLE.md }' });
  const { files, stderr } = await fixWithDrafts(project, provider, '--scope', 'targeted:docs/p1.md');
  expect(stderr).toContain('STYLE.md does not exist');
  expect([files, provider.requests.length]).toEqual([['docs/p1.md'], 1]);
});

test('at a terminal, each draft is shown and asked about', async () => {
  const project = kettle(copies(2));
  const provider = await startProvider('openai', good);
  const asTerminal = 'data:text/javascript,process.stdin.isTTY=process.stderr.isTTY=true';
  const args = ['--import', asTerminal, cliPath, 'fix', '--draft', ...SINCE_PARENT, ...provider.flags];
  const child = spawn(process.execPath, args, { cwd: project.root, env: { ...cleanEnv, ...provider.env } });
  const answers = ['n\n', 'y\n'];
  let shown = '';
  child.stderr.on('data', (text) => {
    shown += text;
    if (String(text).includes('[y/N]')) child.stdin[answers.length > 1 ? 'write' : 'end'](answers.shift()!);
  });
  expect(await new Promise((resolve) => child.on('close', resolve))).toBe(1);
  expect(shown.split(`+${CORRECTED}`)).toHaveLength(3);
  expect(project.git('status', '--porcelain')).toBe('M docs/p1.md');
});

test('--draft without a provider is a clear error', () => {
  const run = repo({ 'README.md': '# Tea\n' }).run('fix', '--draft');
  expect([run.status, run.stderr]).toEqual([2, expect.stringContaining('--llm-provider and --llm-model')]);
});
