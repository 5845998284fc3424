// The step's outputs. Its files lie outside the work tree.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as core from '@actions/core';
import { countBySeverity } from '../findings/severity.js';
import type { Report } from '../findings/types.js';
import { FORMATS } from '../reports/formats.js';
import type { Format } from '../reports/formats.js';
import type { Surroundings } from '../reports/surroundings.js';
import { once } from '../text/collections.js';

const EXTENSIONS: Record<Format, string> = {
  pretty: 'txt',
  json: 'json',
  markdown: 'md',
  sarif: 'sarif',
  rdjson: 'rdjson',
};

export function scratchFolder(): string {
  return fs.mkdtempSync(path.join(process.env.RUNNER_TEMP || os.tmpdir(), 'docs-sync-'));
}

const outputFolder = once(scratchFolder);

export function outputFile(output: string, name: string, content: string | Buffer): void {
  const file = path.join(outputFolder(), name);
  fs.writeFileSync(file, content);
  core.setOutput(output, file);
}

export function writeOutputs(report: Report, surroundings: Surroundings, format?: Format): void {
  for (const [severity, count] of Object.entries(countBySeverity(report.findings)))
    core.setOutput(`${severity}s`, count);
  core.setOutput('fixes', report.findings.filter(({ fix }) => fix).length);
  outputFile('report', 'report.json', FORMATS.json(report));
  outputFile('patch', 'fixes.patch', surroundings.patchFor(report.findings));
  if (format) outputFile('formatted-report', `report.${EXTENSIONS[format]}`, FORMATS[format](report, surroundings));
}
