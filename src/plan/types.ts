// The JSON of `docs-sync plan`. Everything here is public: add to it, never change or remove.
import type { Area, ChangeClass } from '../config/plan.js';
import type { CheckSummary } from '../findings/types.js';

export interface Task {
  area: Area;
  duty: 'update' | 'reread';
  /** Absent when the docs have no place for it yet. */
  file?: string;
  line?: number;
  /** `source` when the file is in the repository given as `--source`. */
  repository?: 'source';
  reason: string;
  /** `edited` when the range touches the file; `skipped` when the scope leaves it out. */
  status: 'open' | 'edited' | 'skipped';
}

export interface PlannedChange {
  subject: string;
  /** A sentence, with names in backticks. */
  summary: string;
  classes: ChangeClass[];
  /** `side` is `base` for a place that is gone. */
  evidence: { file: string; line: number; side?: 'base' }[];
  before?: string;
  after?: string;
  /** The items that came or went with a module. */
  includes?: string[];
  tasks: Task[];
}

export interface Plan {
  version: 1;
  range: { base: string; head: string; commits: number };
  scope: string;
  changes: PlannedChange[];
  /** The docs that the range edits already. */
  filesUpdated: string[];
  /** What `docs-sync fix` would write within the scope. */
  filesFixable: string[];
  checks: Pick<CheckSummary, 'id' | 'status'>[];
  assumptions: string[];
  needsPerson: string[];
  /** A Keep a Changelog entry, as Markdown. Empty when users will notice nothing. */
  changelog: string;
  pullRequest: { title: string; body: string };
}
