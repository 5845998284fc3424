import type { Report } from '../findings/types.js';
import { renderPretty } from './pretty.js';
import type { Surroundings } from './surroundings.js';

export const FORMATS = {
  pretty: renderPretty,
  json: (report: Report): string => `${JSON.stringify(report, undefined, 2)}\n`,
} satisfies Record<string, (report: Report, surroundings: Surroundings) => string>;

export type Format = keyof typeof FORMATS;
