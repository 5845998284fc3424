// Runs the bundled Action as a runner does: a depth-1 checkout with no credentials, INPUT_* variables and an event file.
import fs from 'node:fs';
import path from 'node:path';
import { jest } from '@jest/globals';
import { bundleRoot } from '../../support/bundle.js';
import { emptyFolder, lines, repo, Repo, runProcess } from '../../support/repo.js';
import type { Files } from '../../support/repo.js';
import { GitHub, PROJECT } from './github.js';
import type { Item } from './github.js';

// The Action paces its writes as GitHub asks, so the tests of a file wait side by side and share the processor.
jest.setTimeout(400_000);

export interface Trigger {
  name: string;
  ref: string;
  commit: string;
  payload: Item;
}

export interface JobOptions {
  inputs?: Record<string, string>;
  env?: Record<string, string>;
  workspace?: Repo;
  node?: string;
}

/** A check with a fix, and one without. */
export const SPECS: Files = {
  '.docs-sync/checks/host.yml': lines(
    'extends: pattern',
    'severity: error',
    "pattern: 'old\\.test'",
    'message: Use the new host.',
    'replace: new.test',
  ),
  '.docs-sync/checks/shout.yml': lines(
    'extends: pattern',
    'severity: warning',
    'scope: [text, code]',
    "pattern: 'SHOUT.*'",
    "message: 'No shouting: {subject}'",
  ),
};

export function paragraphs(count: number, word = 'Filler') {
  return Array.from({ length: count }, (_, index) => `${word} ${index}.\n\n`).join('');
}

export class World {
  private constructor(
    readonly github: GitHub,
    readonly origin: Repo,
  ) {}

  /** A repository whose `main` holds the files, in its second commit. */
  static async with(files: Files) {
    const world = new World(await new GitHub().start(), repo(SPECS, files));
    world.host(PROJECT, world.origin);
    return world;
  }

  host(project: string, origin: Repo) {
    origin.git('config', 'uploadpack.allowAnySHA1InWant', 'true');
    this.github.origins.set(project, origin);
    return origin;
  }

  /** Commits to a branch, which starts from `main` if it is new. */
  commit(branch: string, files: Files) {
    const { origin } = this;
    origin.git('checkout', '-q', ...(origin.git('branch', '--list', branch) ? [branch] : ['-b', branch, 'main']));
    origin.commit(files).git('checkout', '-q', '--detach');
    return origin.git('rev-parse', branch);
  }

  push(branch: string, files: Files): Trigger {
    const before = this.origin.git('branch', '--list', '--format=%(objectname)', branch) || '0'.repeat(40);
    const commit = this.commit(branch, files);
    return { name: 'push', ref: `refs/heads/${branch}`, commit, payload: { before, after: commit } };
  }

  schedule(): Trigger {
    return { name: 'schedule', ref: 'refs/heads/main', commit: this.origin.git('rev-parse', 'main'), payload: {} };
  }

  /** Pushes to `topic`, opens pull request 1 if need be, and makes its merge commit. */
  pullRequest(files?: Files, from = PROJECT): Trigger {
    const { origin, github } = this;
    if (files) this.commit('topic', files);
    const pull = github.describe(github.pulls[0] ?? github.openPull('author', 'topic', 'main', { from }));
    origin.git('checkout', '-q', '--detach', 'main');
    origin.git('merge', '-q', '--no-ff', '-m', 'Merge', 'topic');
    origin.git('update-ref', 'refs/pull/1/merge', 'HEAD');
    // The event's base lags behind the branch, as it can on GitHub.
    pull.base.sha = origin.git('merge-base', 'main', 'topic');
    return {
      name: 'pull_request',
      ref: 'refs/pull/1/merge',
      commit: origin.git('rev-parse', 'HEAD'),
      payload: { pull_request: pull },
    };
  }

  checkout(commit: string, { project = PROJECT, folder = emptyFolder(), branch = '' } = {}) {
    fs.mkdirSync(folder, { recursive: true });
    const clone = new Repo(folder);
    clone.git('init', '-q');
    clone.git('fetch', '-q', '--no-tags', '--depth=1', `file://${this.github.origins.get(project)!.root}`, commit);
    clone.git('checkout', '-q', ...(branch ? ['-B', branch] : ['--detach']), 'FETCH_HEAD');
    clone.git('remote', 'add', 'origin', `${this.github.url}/${project}`);
    return clone;
  }

  async run(trigger: Trigger, { inputs, env, node = process.execPath, ...options }: JobOptions = {}) {
    const workspace =
      options.workspace ?? this.checkout(trigger.commit, { branch: /^refs\/heads\/(.*)/.exec(trigger.ref)?.[1] });
    const payload = { repository: { full_name: PROJECT, default_branch: 'main' }, ...trigger.payload };
    const temp = new Repo().write({ event: JSON.stringify(payload), output: '', summary: '' });
    const given = Object.entries({ 'github-token': 'write-token', ...inputs });
    const run = await runProcess(node, [path.join(bundleRoot, 'action.js')], workspace.root, {
      ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
      GITHUB_API_URL: `${this.github.url}/api/v3`,
      GITHUB_GRAPHQL_URL: `${this.github.url}/api/graphql`,
      GITHUB_SERVER_URL: this.github.url,
      GITHUB_REPOSITORY: PROJECT,
      GITHUB_RUN_ID: '7',
      GITHUB_EVENT_NAME: trigger.name,
      GITHUB_EVENT_PATH: temp.path('event'),
      GITHUB_REF: trigger.ref,
      GITHUB_SHA: trigger.commit,
      GITHUB_WORKSPACE: workspace.root,
      GITHUB_OUTPUT: temp.path('output'),
      GITHUB_STEP_SUMMARY: temp.path('summary'),
      RUNNER_TEMP: temp.root,
      ...env,
    });
    const pairs = temp.read('output').matchAll(/^(.+)<<(.+)\n(.*)\n\2$/gm);
    const outputs: Record<string, string> = Object.fromEntries([...pairs].map(([, name, , value]) => [name, value]));
    const commands = [...run.stdout.matchAll(/^::(error|warning|notice) (.*?)::(.*)$/gm)];
    return {
      ...run,
      workspace,
      outputs,
      summary: temp.read('summary'),
      /** As `severity file:line`. */
      annotations: commands.flatMap(([, severity, properties]) => {
        const [, file, line] = /file=(.*),line=(\d+)/.exec(properties!) ?? [];
        return file ? `${severity} ${file}:${line}` : [];
      }),
      /** The errors, warnings and notices that are about the run itself. */
      remarks: commands.flatMap(([, severity, properties, text]) =>
        properties === 'title=docs-sync' ? `${severity}: ${text}` : [],
      ),
    };
  }

  /** The files that a click on a suggestion would commit. */
  applySuggestion({ path: file, body, line, start_line = line, commit_id }: Item): Files {
    const [, , text] = /^(`{3,})suggestion\n([^]*?)^\1$/m.exec(body)!;
    this.origin.git('checkout', '-q', '--detach', commit_id);
    const rows = this.origin.read(file).split(/(?<=\n)/);
    return { [file]: [...rows.slice(0, start_line - 1), text, ...rows.slice(line)].join('') };
  }
}

/** As `path:line SIDE`. */
export function placesOf(comments: Item[]) {
  return comments
    .map(({ path: file, start_line, line, side }) =>
      line ? `${file}:${start_line ? `${start_line}-` : ''}${line} ${side}` : file,
    )
    .sort();
}
