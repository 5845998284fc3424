import { spawn, spawnSync } from 'node:child_process';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';

export interface CommandResult {
  ending: 'passed' | 'failed' | 'timed-out' | 'no-tool';
  /** The start and the end of what it printed. */
  output: string;
}

export interface CommandPlace {
  root: string;
  /** Inside the root. */
  directory: string;
  seconds: number;
}

/** Ours, the runner's, and whatever else is named like a credential. The runner's files would steer later steps. */
const WITHHELD =
  /^(INPUT_|ACTIONS_|DOCS_SYNC_|GIT_CONFIG_|GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)$)|TOKEN|SECRET|PASSWORD|CREDENTIAL|(^|_)(API)?KEY(_|$)/i;
const KEPT_OUTPUT = 32_768;
const IS_WINDOWS = process.platform === 'win32';
const INTERRUPTS = ['SIGINT', 'SIGTERM'] as const;

/** Runs a shell command. Nothing that it started outlives it. */
export function runCommand(command: string, { root, directory, seconds }: CommandPlace): Promise<CommandResult> {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !WITHHELD.test(name)));
  const cwd = path.resolve(root, directory);
  const child = spawn(command, { cwd, env, shell: true, detached: !IS_WINDOWS, stdio: ['ignore', 'pipe', 'pipe'] });
  let [output, hasTimedOut] = ['', false];
  const collect = (text: string): void => {
    output += text;
    if (output.length > 2 * KEPT_OUTPUT) output = `${output.slice(0, KEPT_OUTPUT)}\n${output.slice(-KEPT_OUTPUT)}`;
  };
  const streams = [child.stdout, child.stderr].map((stream) => stream.setEncoding('utf8').on('data', collect));
  const timer = setTimeout(() => {
    hasTimedOut = child.exitCode === null;
    endGroup(child.pid);
    // A process that left the group may still hold the pipes.
    for (const stream of streams) stream.destroy();
  }, seconds * 1000);
  // In a group of its own, it does not get the terminal's signals.
  const interrupt = (signal: NodeJS.Signals): void => {
    endGroup(child.pid);
    process.kill(process.pid, signal);
  };
  for (const signal of INTERRUPTS) process.once(signal, interrupt);

  return new Promise<CommandResult>((resolve) => {
    child.on('error', (error) => resolve({ ending: 'no-tool', output: error.message }));
    child.on('exit', () => IS_WINDOWS || endGroup(child.pid));
    child.on('close', (status) => {
      const lacksTool = IS_WINDOWS ? output.includes('is not recognized as an internal') : status === 127;
      const ending = hasTimedOut ? 'timed-out' : status === 0 ? 'passed' : lacksTool ? 'no-tool' : 'failed';
      resolve({ ending, output: stripVTControlCharacters(output) });
    });
  }).finally(() => {
    clearTimeout(timer);
    for (const signal of INTERRUPTS) process.off(signal, interrupt);
  });
}

function endGroup(pid: number | undefined): void {
  if (pid === undefined) return;
  try {
    if (IS_WINDOWS) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // The group has ended already.
  }
}
