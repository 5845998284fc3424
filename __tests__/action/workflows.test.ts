import fs from 'node:fs';
import path from 'node:path';
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { convertActionTemplate, parseAction } from '@actions/workflow-parser/actions/index';
import { load } from 'js-yaml';
import { CHECK_FLAGS } from '../../src/cli/run-flags.js';
import { DRAFT_INPUTS } from '../../src/drafts/index.js';
import { projectRoot } from '../support/bundle.js';
import { Repo, repo } from '../support/repo.js';
import type { Item } from './support/github.js';

const project = new Repo(projectRoot);
const filesIn = (folder: string) => fs.readdirSync(project.path(folder)).map((name) => path.posix.join(folder, name));
const action = load(project.read('action.yml')) as Item;
const reusable = load(project.read('.github/workflows/reusable.yml')) as Item;
const WORKFLOW = '.github/workflows/docs-sync.yml';

/** A fence with steps alone is put into a job. */
function workflowsIn(page: string) {
  return [...project.read(page).matchAll(/^```ya?ml\n([^]*?)^```/gm)].flatMap(([, text = '']) => {
    if (/^jobs:/m.test(text)) return text;
    const job = 'on: push\njobs:\n  one:\n    runs-on: ubuntu-latest\n    steps:\n';
    return /^- uses:/m.test(text) ? job + text.replace(/^/gm, '      ') : [];
  });
}

const workflows = [
  ...filesIn('.github/workflows').map((file) => [file, project.read(file)] as const),
  ...['README.md', ...filesIn('docs').filter((file) => file.endsWith('.md'))].flatMap((page) =>
    workflowsIn(page).map((text, index) => [`${page} ${index + 1}`, text] as const),
  ),
  ['init', new Repo().run('init', '--dry-run').stdout] as const,
];

async function faultsOf(content: string) {
  const { context, value } = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter());
  if (value) await convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ message }) => message);
}

test('the parser can fail, and the recipes are among what it reads', async () => {
  expect(await faultsOf('on: push\njobs:\n  one:\n    runs-on: x\n    stepz: []\n')).not.toEqual([]);
  expect(workflows.filter(([name]) => name.startsWith('docs/recipes.md')).length).toBeGreaterThan(6);
});

test.each(workflows)('%s is a valid workflow that passes real inputs', async (_, content) => {
  expect(await faultsOf(content)).toEqual([]);
  const jobs: Item[] = Object.values((load(content) as Item).jobs);
  for (const { uses = '', with: inputs = {} } of jobs.flatMap((job) => job.steps ?? job)) {
    if (!/docs-sync|^\.\/$/.test(uses)) continue;
    expect(['./', 'docs-sync/docs-sync@v0', 'docs-sync/docs-sync/.github/workflows/reusable.yml@v0']).toContain(uses);
    const known = uses.includes('reusable') ? reusable.on.workflow_call.inputs : action.inputs;
    expect(Object.keys(inputs).filter((name) => !(name in known))).toEqual([]);
  }
});

test('action.yml is valid, has every flag, overrides no config, and is documented', () => {
  const { context, value } = parseAction(
    { name: 'action.yml', content: project.read('action.yml') },
    new NoOperationTraceWriter(),
  );
  expect(convertActionTemplate(context, value!).runs).toMatchObject({ using: 'node24', main: 'dist/action.js' });
  expect(context.errors.getErrors()).toEqual([]);
  expect(Object.keys(action.inputs)).toEqual(expect.arrayContaining(Object.keys({ ...CHECK_FLAGS, ...DRAFT_INPUTS })));
  expect(Object.keys(action.inputs).filter((name) => 'default' in action.inputs[name])).toEqual(['github-token']);
  const manual = project.read('docs/action.md');
  expect(
    Object.keys({ ...action.inputs, ...action.outputs }).filter((name) => !manual.includes(`\`${name}\``)),
  ).toEqual([]);
});

test('init writes its workflow at the root, and never over another', () => {
  const clone = repo({ 'docs/a.md': '# A\n' });
  expect(clone.run('init', 'docs', '--uses', 'acme/tools@v1')).toMatchObject({ status: 0, stderr: '' });
  expect(clone.read(WORKFLOW)).toContain('- uses: acme/tools@v1\n');
  expect(clone.run('init', '--uses', 'acme/tools@v1')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('already'),
  });
  expect(clone.run('init')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`${WORKFLOW}: was not written`),
  });
  expect(clone.read(WORKFLOW)).toContain('acme/tools@v1');
  expect(clone.run('init', '--uses', 'a/b@c\n      - run: x').status).toBe(2);
});
