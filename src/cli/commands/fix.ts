import { fails } from '../../findings/severity.js';
import type { Edit, Finding } from '../../findings/types.js';
import { applyFixes } from '../../fixes/apply.js';
import { patchOf } from '../../fixes/patch.js';
import { rewritesOf } from '../../fixes/rewrite.js';
import { selectFixes } from '../../fixes/select.js';
import type { Selection } from '../../fixes/select.js';
import { checkAndVerify } from '../../fixes/verify.js';
import { parseScope } from '../../project/scope.js';
import { openSession } from '../../run/session.js';
import type { Session } from '../../run/session.js';
import { plural, printable } from '../../text/words.js';
import { EXIT } from '../command.js';
import type { Command } from '../command.js';
import { DRAFT_FLAGS, draftLocally, requireDraftSettings, showRequests } from '../drafting.js';
import { CHECK_FLAGS, checkOptionsOf } from '../run-flags.js';
import { canAsk, confirm, print, tell, withProgress } from '../terminal.js';

/** A slice in interactive mode asks before it edits more files than this. */
const BROAD_EDIT_FILES = 3;

export const command: Command = {
  operand: '[DIR]',
  flags: {
    ...CHECK_FLAGS,
    'dry-run': { help: 'Print a patch and change nothing' },
    scope: { value: 'SCOPE', help: 'full (default), api-only, guides-only or targeted:PATH,PATH' },
    format: { value: 'NAME', help: 'pretty (default) or json' },
    ...DRAFT_FLAGS,
    'show-requests': { help: 'Print what --draft would send to the model; send and change nothing' },
    yes: { help: 'Apply without asking, even at a terminal' },
  },
  async run(args) {
    const options = checkOptionsOf(args);
    const scope = parseScope(args.text('scope'));
    const isJson = args.choice('format', ['pretty', 'json']) === 'json';
    const isDryRun = args.has('dry-run');
    const mayAsk = !isDryRun && !args.has('yes') && canAsk();
    const settings = args.has('draft') || args.has('show-requests') ? requireDraftSettings(args) : undefined;
    if (!settings && args.has('llm-provider')) tell('docs-sync: no model is asked without --draft.');
    const session = await withProgress('Reading the repository', () => openSession(options));
    const report = await withProgress('Checking the docs', () => checkAndVerify(session));
    const statusOf = (left: readonly Finding[]): number => (fails(left, options.failOn) ? EXIT.findings : EXIT.passed);
    if (settings && args.has('show-requests')) {
      await showRequests(session, report, settings, args, { scope, isJson });
      return statusOf(report.findings);
    }

    const approve = mayAsk ? review.bind(undefined, session) : undefined;
    const drafts = settings && (await draftLocally(session, report, settings, args, { scope, approve }));
    const selection = selectFixes(session.head, (drafts?.report ?? report).findings, scope);
    if (mayAsk && !(await mayProceed(session, selection.fixed))) {
      tell('Nothing was changed.');
      return statusOf(report.findings);
    }

    const { files, patch } = applyFixes(session, selection.fixed, isDryRun);
    const usageNotes = drafts?.report.notes.slice(report.notes.length).map(printable) ?? [];
    const summary = [describe(selection, files, isDryRun), ...usageNotes].join('\n');
    const extra = drafts && { drafts: { usage: drafts.usage, warnings: drafts.warnings } };
    if (isJson)
      print(
        `${JSON.stringify({ version: 1, ...selection, files, patch: patch.toString(), ...extra }, undefined, 2)}\n`,
      );
    else if (isDryRun) print(process.stdout.isTTY ? forTerminal(patch) : patch);
    else print(`${summary}\n`);
    if (isDryRun && !isJson) tell(summary);
    return statusOf([...selection.remaining, ...selection.skipped]);
  },
};

function forTerminal(patch: Buffer): string {
  return patch.toString().split(/\r?\n/).map(printable).join('\n');
}

async function review({ head }: Session, findings: readonly Finding[], edits: readonly Edit[]): Promise<boolean> {
  tell('');
  for (const { file, line, message } of findings) tell(printable(`${file}:${line} ${message}`));
  tell(forTerminal(patchOf(rewritesOf(head.files, edits))));
  return confirm('A model drafted this, and the checks pass on it. Apply it?');
}

async function mayProceed(session: Session, fixed: readonly Finding[]): Promise<boolean> {
  if (session.head.config.slice?.automation.default_mode !== 'interactive') return true;
  const { files } = applyFixes(session, fixed, true);
  if (files.length <= BROAD_EDIT_FILES) return true;
  for (const file of files) tell(`  ${printable(file)}`);
  return confirm(`Edit these ${files.length} files?`);
}

function describe({ fixed, skipped, remaining }: Selection, files: readonly string[], isDryRun: boolean): string {
  const row = (label: string, { file, line, message, needsPerson, drafted }: Finding): string =>
    printable(
      `${label} ${file}:${line} ${message}${drafted ? ' (model-drafted)' : ''}${needsPerson ? ` Needs a person: ${needsPerson}` : ''}`,
    );
  const left = remaining.filter(({ severity }) => severity !== 'notice');
  const counts = [
    `${isDryRun ? 'Would fix' : 'Fixed'} ${plural(fixed.length, 'finding')} in ${plural(files.length, 'file')}.`,
    skipped.length > 0 && `${skipped.length} outside the scope.`,
    left.length > 0 && `${left.length} left to do by hand.`,
  ];
  return [
    ...fixed.map((finding) => row(isDryRun ? 'fixable' : 'fixed  ', finding)),
    ...skipped.map((finding) => row('skipped', finding)),
    ...left.map((finding) => row('left   ', finding)),
    counts.filter(Boolean).join(' '),
  ].join('\n');
}
