import * as core from '@actions/core';
import { Arguments, EXIT } from './cli/command.js';
import type { Flags } from './cli/command.js';
import { CHECK_FLAGS, checkOptionsOf } from './cli/run-flags.js';
import { yesOrNo } from './config/schema.js';
import { draftSettingsOf } from './drafts/index.js';
import { InputError, messageOf } from './findings/errors.js';
import { maskGitCredential } from './github/checkout.js';
import { readEvent } from './github/event.js';
import { writeFailure } from './github/job-summary.js';
import { Log } from './github/log.js';
import { runChecks } from './github/run.js';
import { parseDeliver } from './github/settings.js';
import type { Settings } from './github/settings.js';
import { parseScope } from './project/scope.js';
import { FORMATS } from './reports/formats.js';
import type { Format } from './reports/formats.js';

export async function main(): Promise<void> {
  const log = new Log();
  try {
    process.chdir(process.env.GITHUB_WORKSPACE || '.');
    const [settings, event, handover] = [readSettings(), readEvent(), input('handover')];
    if (handover) await (await import('./github/relay.js')).relay(handover, settings.token, event, log);
    else if (await runChecks(settings, event, log)) process.exitCode = EXIT.findings;
  } catch (error) {
    const isOurs = !(error instanceof InputError);
    const message = `${isOurs ? 'Internal error: ' : ''}${messageOf(error)}`;
    log.error(message);
    if (isOurs && error instanceof Error) core.debug(`${error.stack}`);
    process.exitCode = EXIT.couldNotRun;
    await writeFailure(message).catch(() => undefined);
  }
}

function input(name: string): string | undefined {
  return core.getInput(name) || undefined;
}

/** Masks it in the log, and keeps it from the programs that this one starts. */
function takeSecret(name: string): string | undefined {
  const secret = input(name);
  if (secret) core.setSecret(secret);
  Reflect.deleteProperty(process.env, `INPUT_${name.toUpperCase()}`);
  return secret;
}

function readSettings(): Settings {
  const [token, key] = [takeSecret('github-token'), takeSecret('llm-api-key')];
  if (token) maskGitCredential(token);
  const drafts = draftSettingsOf((name) => (name === 'llm-api-key' ? key : input(name)));
  if (drafts?.apiKey && drafts.apiKey !== key) core.setSecret(drafts.apiKey);
  const args = readFlags({ ...CHECK_FLAGS, format: { value: 'NAME', help: '' } });
  return {
    options: checkOptionsOf(args),
    scope: parseScope(input('scope')),
    format: args.choice('format', Object.keys(FORMATS) as Format[]),
    token,
    drafts,
    deliver: parseDeliver(input('deliver')),
    name: input('name'),
  };
}

/** The inputs have the names of the command's flags, and the same meaning. */
function readFlags(flags: Flags): Arguments {
  const values = new Map<string, string | true>();
  for (const [name, { value }] of Object.entries(flags)) {
    const typed = input(name);
    const isOn = yesOrNo.safeParse(typed).data;
    if (typed && !value && isOn === undefined) throw new InputError(`${name} must be true or false, not "${typed}".`);
    if (typed && (value || isOn)) values.set(name, value ? typed : true);
  }
  return new Arguments(input('working-directory'), values);
}
