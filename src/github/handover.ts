// The file by which a run with a read-only token hands its report to a `workflow_run` workflow. A fork can write
// anything into it, so it holds data only: no Markdown, URL, command or pull request number is taken from it.
import fs from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import { InputError } from '../findings/errors.js';
import { SEVERITIES } from '../findings/severity.js';
import type { FixCommandOptions } from '../reports/surroundings.js';
import { joinPath } from '../text/paths.js';
import { printable } from '../text/words.js';
import { commitId, faultOf } from './event.js';
import { outputFile } from './outputs.js';
import type { PlacedReport } from './placement.js';

export interface Handover {
  version: 1;
  name: string;
  head: string;
  baseBranch: string;
  /** True when the first run could comment by itself. */
  isPosted: boolean;
  /** For the command that applies the fixes. */
  options: FixCommandOptions;
  report: PlacedReport;
}

export const HANDOVER_FILE = 'docs-sync-handover.json';
const MAX_BYTES = 32 * 2 ** 20;

const count = z.int().min(0);
const number = z
  .int()
  .min(1)
  .max(2 ** 31);
const word = z
  .string()
  .max(1000)
  .refine((text) => printable(text) === text, 'must be one line');
const file = z
  .string()
  .min(1)
  .max(4096)
  .refine((name) => joinPath(name) === name, 'must be a path inside the repository');
const position = z.object({ line: number, column: number });
// A link into another repository is not passed on.
const place = {
  file,
  line: number,
  commit: commitId.optional(),
  project: z
    .string()
    .transform(() => '')
    .optional(),
};

const finding = z.object({
  ...place,
  column: number,
  endLine: number,
  endColumn: number,
  check: z.string(),
  rule: z.string(),
  severity: z.enum(SEVERITIES),
  new: z.boolean(),
  subject: z.string(),
  message: z.string(),
  advice: z.string().optional(),
  fingerprint: z.string(),
  cause: z
    .object({
      ...place,
      side: z.enum(['base', 'head']).optional(),
      repository: z.literal('source').optional(),
      text: z.string().optional(),
    })
    .optional(),
  fix: z.array(z.object({ file, range: z.object({ start: position, end: position }), text: z.string() })).optional(),
  drafted: z.boolean().optional(),
  needsPerson: z.string().optional(),
});

const check = z.object({
  id: z.string(),
  status: z.enum(['pass', 'fail', 'skipped']),
  checked: count,
  notChecked: count,
  notCheckedReasons: z.array(z.object({ reason: z.string(), count })),
  suppressed: count,
});

const schema: z.ZodType<Handover> = z.object({
  version: z.literal(1, 'this release reads version 1 only; use the same release in both workflows'),
  name: z.string().max(1000),
  head: commitId,
  baseBranch: z.string(),
  isPosted: z.boolean(),
  options: z
    .object({
      directory: word,
      only: z.array(word),
      config: word,
      source: word,
      sourceBase: word,
      sourceHead: word,
      release: word,
      scope: word,
      all: z.boolean(),
    })
    .partial(),
  report: z.object({
    version: z.literal(1),
    base: commitId.optional(),
    checks: z.array(check),
    findings: z.array(finding),
    notes: z.array(z.string()),
    texts: z.array(z.object({ file, text: z.string() })),
  }),
});

export function writeHandover(handover: Handover): void {
  outputFile('handover', HANDOVER_FILE, JSON.stringify(handover));
}

/** `location` is a handover, or a folder that artifacts were downloaded into. Symlinks are not followed. */
export function findHandovers(location: string): string[] {
  const stats = fs.lstatSync(location, { throwIfNoEntry: false });
  if (stats?.isFile()) return [location];
  const entries = stats?.isDirectory() ? fs.readdirSync(location, { withFileTypes: true }) : [];
  return entries
    .filter((entry) => entry.isDirectory() || entry.name === HANDOVER_FILE)
    .flatMap((entry) => findHandovers(path.join(location, entry.name)));
}

export function readHandover(name: string): Handover {
  try {
    if (fs.statSync(name).size > MAX_BYTES) throw new Error(`it is larger than ${MAX_BYTES / 2 ** 20} MiB`);
    return schema.parse(JSON.parse(fs.readFileSync(name, 'utf8')));
  } catch (error) {
    throw new InputError(`is not a valid handover: ${faultOf(error)}`, { file: name });
  }
}
