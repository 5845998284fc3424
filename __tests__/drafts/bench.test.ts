import fs from 'node:fs';
import path from 'node:path';
import { load } from 'js-yaml';
import { bundleRoot, projectRoot } from '../support/bundle.js';
import { declines, edits, startProvider } from '../support/provider.js';
import type { Answer } from '../support/provider.js';
import { runProcess } from '../support/repo.js';
import type { Endpoint } from './support.js';

interface Fixture {
  name: string;
  kind: string;
  expect: { page: string };
  answer?: { action: string; lines: number[]; text: string }[];
}

const fixtures = load(fs.readFileSync(path.join(projectRoot, 'bench', 'drafts.yml'), 'utf8')) as Fixture[];

function answerOf({ answer, expect: { page: file } }: Fixture): Answer {
  if (!answer) return declines('no_change', 'The page is right.');
  return edits(
    ...answer.map(({ lines: [first_line, last_line], ...edit }) => ({ ...edit, file, first_line, last_line })),
  );
}

const bench = ({ flags, env }: Endpoint, ...more: string[]) =>
  runProcess(process.execPath, ['bench/drafts.mjs', ...flags, ...more], projectRoot, {
    ...env,
    DOCS_SYNC_BUNDLE: bundleRoot,
  });

test('good drafts of each kind are verified, and a plausible wrong one scores no point', async () => {
  const answers = fixtures.map((fixture) =>
    fixture.name === 'changed-default'
      ? answerOf({ ...fixture, answer: [{ action: 'replace', lines: [6, 6], text: '| Minutes kept warm | 54 |' }] })
      : answerOf(fixture),
  );
  let turn = -1;
  const provider = await startProvider('anthropic', ({ messages }) => answers[messages.length === 1 ? ++turn : turn]!);
  const run = await bench(provider, '--json');
  expect(run.stderr).toBe('');
  const { scores, total } = JSON.parse(run.stdout);
  expect(scores).toMatchObject(
    fixtures.map(({ name, answer }) => ({
      name,
      verified: answer ? 1 : 0,
      right: name === 'changed-default' ? 0 : 1,
      requests: 1,
    })),
  );
  expect(total).toMatchObject({ verified: 8, linesChanged: 23, inputTokens: 1000, outputTokens: 200 });
  expect(new Set(fixtures.map(({ kind }) => kind))).toEqual(new Set(['correct', 'update', 'add', 'create']));
}, 300_000);

test('a wrong key is an error, not a score', async () => {
  const provider = await startProvider('anthropic', () => edits());
  const run = await bench({ ...provider, env: { DOCS_SYNC_LLM_API_KEY: 'another-made-up-key' } });
  expect(run).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('401') });
});
