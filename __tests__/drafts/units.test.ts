import { createHash } from 'node:crypto';
import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { looksSecret, redact } from '../../src/drafts/context/secrets.js';
import { editOf, hunksBetween } from '../../src/drafts/hunks.js';
import { Memory } from '../../src/drafts/memory.js';
import { Meter } from '../../src/drafts/model/meter.js';
import { applyReply, parseReply } from '../../src/drafts/reply.js';
import { draftSettingsOf } from '../../src/drafts/settings.js';
import { Rejection } from '../../src/drafts/task.js';
import { applyEdits } from '../../src/text/edits.js';
import { Lines } from '../../src/text/lines.js';

const SEEDED = { seed: 6, numRuns: 1000 };

test("a reply's edits are rejected, or give the same page through the report's edits", () => {
  const rows = fc.array(fc.constantFrom('a', 'b', 'c', ''), { maxLength: 6 }).map((all) => all.join('\n'));
  const line = fc.integer({ min: -1, max: 7 });
  const action = fc.constantFrom('replace' as const, 'insert_after' as const);
  const edit = fc.record({ file: fc.constant('p.md'), action, first_line: line, last_line: line, text: rows });
  let applied = 0;
  fc.assert(
    fc.property(rows, fc.array(edit, { minLength: 1, maxLength: 2 }), (page, edits) => {
      let after: string;
      try {
        after = applyReply({ reason: '', outcome: 'edit', edits }, 'p.md', page);
      } catch (error) {
        return error instanceof Rejection;
      }
      applied++;
      const made = hunksBetween(page, after).map((hunk) => editOf(hunk, 'p.md', new Lines(page)));
      return applyEdits(page, made).trimEnd() === after.trimEnd();
    }),
    { ...SEEDED, numRuns: 5000 },
  );
  expect(applied).toBeGreaterThan(500);
});

test('finds the JSON behind reasoning and inside a fence, and takes nothing else', () => {
  const reply = { reason: 'r', outcome: 'no_change', edits: [] };
  expect(parseReply(`<think>{a}</think>Here:\n\`\`\`json\n${JSON.stringify(reply)}\n\`\`\``)).toEqual(reply);
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.json()), (text) => parseReply(text) === undefined),
    SEEDED,
  );
});

describe('memory', () => {
  const noise = (seed: number) =>
    Array.from({ length: 20 }, (_, index) => createHash('sha256').update(`${seed} ${index}`).digest('hex')).join('');

  test('stays small and safe in an HTML comment, and keeps the newest', () => {
    const first = new Memory();
    for (let index = 0; index < 100; index++) first.keep(`old${index}`, { patch: noise(index) });
    const second = new Memory(first.toString());
    second.keep('new', { needsPerson: 'why' });
    expect(second.toString()).toMatch(/^v1\.[\w.]{10000,15997}$/);
    const third = new Memory(second.toString());
    expect([third.recall('new'), third.recall('old0'), third.recall('old99')]).toEqual([
      { needsPerson: 'why' },
      { patch: noise(0) },
      undefined,
    ]);
  });

  test('takes a damaged, foreign or explosive one for empty', () => {
    const pack = (value: unknown) => deflateRawSync(JSON.stringify(value)).toString('base64url');
    expect(new Memory(`v1.${pack([['k', { patch: 'p' }]])}`).recall('k')).toEqual({ patch: 'p' });
    for (const stored of [
      'v1.AAAA',
      `v2.${pack([['k', { patch: 'p' }]])}`,
      `v1.${pack([['k', { patch: 1 }]])}`,
      `v1.${pack([['k', { patch: 'p'.repeat(5_000_000) }]])}`,
    ])
      expect(new Memory(stored).toString()).toBe('');
  });
});

test('tells files of secrets from code and pages about secrets', () => {
  const secret = '.env app/.env.local prod.env .npmrc certs/a.pem id_rsa .aws/config secrets.yml gcp-credentials.json';
  const plain = 'src/env.ts src/secrets.py docs/credentials.md environment.yml src/keys.rs package.json';
  expect(secret.split(' ').filter((path) => !looksSecret(path))).toEqual([]);
  expect(plain.split(' ').filter(looksSecret)).toEqual([]);
});

test('redacts the shapes of tokens, and leaves words alone', () => {
  const text = `ghp_${'a1'.repeat(18)} db://me:hunter22@host my-own-key npm_config_user_agent_name task-runner`;
  expect(redact(text, 'my-own-key')).toBe(
    '[redacted] db://me:[redacted]@host [redacted] npm_config_user_agent_name task-runner',
  );
});

test("without a key, nothing is sent to a provider's own address", async () => {
  const inputs: Record<string, string> = { 'llm-provider': 'openai', 'llm-model': 'm' };
  // The address is loopback and no request is allowed, so that a broken guard still reaches nobody.
  const settings = { ...draftSettingsOf((name) => inputs[name], {})!, baseUrl: 'http://127.0.0.1:1', maxRequests: 0 };
  const meter = new Meter(settings);
  expect(await meter.ask({ system: '', messages: [], schema: {} })).toBeUndefined();
  expect(meter.warnings).toEqual([expect.stringMatching(/no API key.*OPENAI_API_KEY/)]);
});
