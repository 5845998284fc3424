import type { Report } from '../findings/types.js';
import { renderMarkdown } from './markdown.js';
import { renderPretty } from './pretty.js';
import { rdjsonOf } from './rdjson.js';
import { sarifOf } from './sarif.js';
import type { Surroundings } from './surroundings.js';

type Render = (report: Report, surroundings: Surroundings) => string;

const asJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

export const FORMATS = {
  pretty: renderPretty,
  json: asJson,
  markdown: (report, { fixCommand, patchFor }) =>
    renderMarkdown(report, { fixCommand, patch: patchFor(report.findings).toString() }),
  sarif: (report) => asJson(sarifOf(report)),
  rdjson: (report, surroundings) => asJson(rdjsonOf(report, surroundings)),
} satisfies Record<string, Render>;

export type Format = keyof typeof FORMATS;
