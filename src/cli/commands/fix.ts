import { fails } from '../../findings/severity.js';
import type { Finding } from '../../findings/types.js';
import { applyFixes } from '../../fixes/apply.js';
import { selectFixes } from '../../fixes/select.js';
import type { Selection } from '../../fixes/select.js';
import { checkAndVerify } from '../../fixes/verify.js';
import { parseScope } from '../../project/scope.js';
import { openSession } from '../../run/session.js';
import type { Session } from '../../run/session.js';
import { plural, printable } from '../../text/words.js';
import { EXIT } from '../command.js';
import type { Command } from '../command.js';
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
  },
  async run(args) {
    const options = checkOptionsOf(args);
    const scope = parseScope(args.text('scope'));
    const isJson = args.choice('format', ['pretty', 'json']) === 'json';
    const isDryRun = args.has('dry-run');
    const session = await withProgress('Reading the repository', () => openSession(options));
    const report = await withProgress('Checking the docs', () => checkAndVerify(session));
    const selection = selectFixes(session.head, report.findings, scope);
    if (!isDryRun && !(await mayProceed(session, selection.fixed))) {
      tell('Nothing was changed.');
      return fails(report.findings, options.failOn) ? EXIT.findings : EXIT.passed;
    }

    const { files, patch } = applyFixes(session, selection.fixed, isDryRun);
    const summary = describe(selection, files, isDryRun);
    if (isJson)
      print(`${JSON.stringify({ version: 1, ...selection, files, patch: patch.toString() }, undefined, 2)}\n`);
    else if (isDryRun) print(process.stdout.isTTY ? patch.toString().split(/\r?\n/).map(printable).join('\n') : patch);
    else print(`${summary}\n`);
    if (isDryRun && !isJson) tell(summary);
    return fails([...selection.remaining, ...selection.skipped], options.failOn) ? EXIT.findings : EXIT.passed;
  },
};

async function mayProceed(session: Session, fixed: readonly Finding[]): Promise<boolean> {
  if (session.head.config.slice?.automation.default_mode !== 'interactive' || !canAsk()) return true;
  const { files } = applyFixes(session, fixed, true);
  if (files.length <= BROAD_EDIT_FILES) return true;
  for (const file of files) tell(`  ${printable(file)}`);
  return confirm(`Edit these ${files.length} files?`);
}

function describe({ fixed, skipped, remaining }: Selection, files: readonly string[], isDryRun: boolean): string {
  const row = (label: string, { file, line, message, needsPerson }: Finding): string =>
    printable(`${label} ${file}:${line} ${message}${needsPerson ? ` Needs a person: ${needsPerson}` : ''}`);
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
