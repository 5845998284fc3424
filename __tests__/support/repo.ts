import { execFileSync, spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Report } from '../../src/index.js';
import { bundleRoot } from './bundle.js';

/** Contents by path. `null` deletes the file. */
export type Files = Record<string, string | Buffer | null>;

export interface Run {
  status: number | null;
  stdout: string;
  stderr: string;
}

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'docs-sync-test-')));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

export const cliPath = path.join(bundleRoot, 'cli.js');

/** No credentials, runner variables or git settings of whoever runs the tests. */
export const cleanEnv: Record<string, string> = {
  PATH: process.env.PATH ?? '',
  HOME: scratch,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
  DOCS_SYNC_DEBUG: '1',
};

export function emptyFolder() {
  return fs.mkdtempSync(path.join(scratch, 'r'));
}

/** Does not block, so that a server in the test's own process can answer. */
export function runProcess(command: string, args: string[], cwd: string, env: Record<string, string> = {}) {
  return new Promise<Run>((resolve, reject) => {
    const child = spawn(command, args, { cwd, env: { ...cleanEnv, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
    const run: Run = { status: null, stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => (run.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (run.stderr += text));
    child.on('error', reject).on('close', (status) => resolve({ ...run, status }));
  });
}

export class Repo {
  constructor(readonly root = emptyFolder()) {}

  path(file: string) {
    return path.join(this.root, file);
  }

  read(file: string) {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  write(files: Files) {
    for (const [file, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
      if (content === null) fs.rmSync(this.path(file), { force: true });
      else fs.writeFileSync(this.path(file), content);
    }
    return this;
  }

  git(...args: string[]) {
    return execFileSync('git', args, { cwd: this.root, env: cleanEnv, encoding: 'utf8', stdio: 'pipe' }).trim();
  }

  commit(files: Files = {}, message = 'Change') {
    if (!fs.existsSync(this.path('.git'))) this.git('init', '-q', '-b', 'main');
    this.write(files).git('add', '-A');
    this.git('commit', '-q', '--allow-empty', '-m', message);
    return this;
  }

  /** Runs the bundled command. */
  run(...args: string[]): Run {
    const options = { cwd: this.root, env: cleanEnv, encoding: 'utf8', maxBuffer: 1 << 28 } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [cliPath, ...args], options);
    return { status, stdout, stderr };
  }

  runForBytes(...args: string[]) {
    return spawnSync(process.execPath, [cliPath, ...args], { cwd: this.root, env: cleanEnv }).stdout;
  }

  runAsync(args: string[], env: Record<string, string> = {}) {
    return runProcess(process.execPath, [cliPath, ...args], this.root, env);
  }

  check(...args: string[]): Report {
    const run = this.run('check', '--format', 'json', ...args);
    if (run.status !== 0 && run.status !== 1) throw new Error(`exit ${run.status}: ${run.stderr}`);
    return JSON.parse(run.stdout);
  }

  /** Each finding as `severity check/rule file:line`. */
  findings(...args: string[]) {
    return brief(this.check(...args));
  }
}

export function brief({ findings }: Pick<Report, 'findings'>) {
  return findings.map(({ severity, check, rule, file, line }) => `${severity} ${check}/${rule} ${file}:${line}`);
}

/** A git repository with one commit for each argument. Later ones list only what they change. */
export function repo(...commits: Files[]) {
  return commits.reduce((built, files) => built.commit(files), new Repo());
}

export const SINCE_PARENT = ['--base', 'HEAD~1'];

export function lines(...rows: string[]) {
  return `${rows.join('\n')}\n`;
}
