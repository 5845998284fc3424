// What `check` and `fix` share when a model is asked for drafts.
import fs from 'node:fs';
import path from 'node:path';
import { DRAFT_INPUTS, draftFixes, draftSettingsOf, previewRequests } from '../drafts/index.js';
import type { Drafted, DraftOptions, DraftSettings } from '../drafts/index.js';
import { InputError } from '../findings/errors.js';
import type { Report } from '../findings/types.js';
import { tryGit } from '../repo/git.js';
import type { Session } from '../run/session.js';
import { plural, printable } from '../text/words.js';
import type { Arguments, Flags } from './command.js';
import { print, tell, withProgress } from './terminal.js';

export const DRAFT_FLAGS = {
  draft: { help: 'Ask a model for the fixes that are not mechanical; the key is DOCS_SYNC_LLM_API_KEY' },
  redraft: { help: 'Ask again, rather than reuse the drafts of earlier runs' },
  ...DRAFT_INPUTS,
} satisfies Flags;

/** Variables alone never start drafting: a hook that runs the command must not spend money unasked. */
export function requireDraftSettings(args: Arguments): DraftSettings {
  const settings = draftSettingsOf((name) => args.text(name));
  if (settings) return settings;
  throw new InputError(
    'Drafts need --llm-provider and --llm-model, or DOCS_SYNC_LLM_PROVIDER and DOCS_SYNC_LLM_MODEL.',
  );
}

export async function draftLocally(
  session: Session,
  report: Report,
  settings: DraftSettings,
  args: Arguments,
  options: DraftOptions = {},
): Promise<Drafted> {
  const file = memoryFileOf(session);
  const drafted = await withProgress('Drafting', () =>
    draftFixes(session, report, settings, { ...options, memory: recall(file, args) }),
  );
  for (const warning of drafted.warnings) tell(`docs-sync: warning: ${printable(warning)}`);
  try {
    if (file && drafted.memory) fs.writeFileSync(file, drafted.memory);
  } catch {
    // In a read-only clone, the next run asks again.
  }
  return drafted;
}

export async function showRequests(
  session: Session,
  report: Report,
  settings: DraftSettings,
  args: Arguments,
  { isJson, ...options }: DraftOptions & { isJson: boolean },
): Promise<void> {
  const memory = recall(memoryFileOf(session), args);
  const requests = await previewRequests(session, report, settings, { ...options, memory });
  const { provider, model, baseUrl } = settings;
  if (isJson) print(`${JSON.stringify({ version: 1, provider, model, baseUrl, requests }, undefined, 2)}\n`);
  for (const [index, { page, system, messages, schema }] of isJson ? [] : requests.entries()) {
    const parts = [
      { role: 'system', content: system },
      ...messages,
      { role: 'schema', content: JSON.stringify(schema) },
    ];
    const text = [
      `=== Request ${index + 1}, for ${printable(page)}`,
      ...parts.map(({ role, content }) => `--- ${role}\n${content}`),
    ].join('\n');
    print(`${process.stdout.isTTY ? text.split('\n').map(printable).join('\n') : text}\n\n`);
  }
  tell(
    printable(`${plural(requests.length, 'request')} would go to ${model} at ${baseUrl}. Nothing was sent or changed.`),
  );
}

/** In git's own folder, which no commit can write to. It makes `fix` apply the drafts that `--dry-run` showed. */
function memoryFileOf({ repository: { root, hasGit } }: Session): string | undefined {
  const file = hasGit ? tryGit(root, ['rev-parse', '--git-path', 'docs-sync-drafts']) : undefined;
  return file && path.resolve(root, file);
}

function recall(file: string | undefined, args: Arguments): string | undefined {
  try {
    return file && !args.has('redraft') ? fs.readFileSync(file, 'utf8') : undefined;
  } catch {
    return undefined;
  }
}
