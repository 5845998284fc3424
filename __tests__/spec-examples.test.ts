import fs from 'node:fs';
import path from 'node:path';
import { load } from 'js-yaml';
import type { Example, Spec } from '../src/config/spec.js';
import { projectRoot } from './support/bundle.js';
import { repo, SINCE_PARENT } from './support/repo.js';

const folder = path.join(projectRoot, 'checks');
const specs = fs
  .readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.yml'))
  .map((name) => ({ name, text: fs.readFileSync(path.join(folder, name), 'utf8') }));

describe.each(specs)('$name', ({ name, text }) => {
  const { id, examples } = load(text) as Spec;
  // Specs in a subfolder are samples for users to copy.
  const installed = path.dirname(name) === '.' ? {} : { [`.docs-sync/checks/${id}.yml`]: text };

  function build({ files, before }: Example) {
    const head = { ...installed, ...files };
    if (!before) return repo(head);
    const base = Object.entries({ ...head, ...before }).filter(([, content]) => content !== '');
    const removed = Object.keys(before).map((file) => [file, null]);
    return repo(Object.fromEntries(base), { ...Object.fromEntries(removed), ...head });
  }
  const findingsOf = (example: Example) =>
    build(example).check('--only', id, ...(example.before ? SINCE_PARENT : [])).findings;

  test('reports its failing example, with every slot of the message filled', () => {
    const findings = findingsOf(examples.fail!);
    expect(new Set(findings.map(({ check }) => check))).toEqual(new Set([id]));
    for (const { message, advice } of findings) expect(`${message} ${advice}`).not.toMatch(/\{[?\w]/);
  });

  test('is silent on its passing example', () => {
    expect(findingsOf(examples.pass!)).toEqual([]);
  });

  test('is silent when the failing example is compared with itself', () => {
    expect(build(examples.fail!).findings('--only', id, '--base', 'HEAD')).toEqual([]);
  });
});
