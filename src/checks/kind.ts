// A kind is the code behind a check. It takes facts and returns observations; its spec turns those into findings.
import type * as z from 'zod';
import type { Cause, CheckOptions } from '../findings/types.js';
import type { Change, Project } from '../project/project.js';
import type { Span } from '../text/lines.js';
import type { Replacement } from '../text/replacement.js';

export interface Observation {
  /** A key of the spec's `rules`. */
  rule: string;
  file: string;
  span: Span;
  subject: string;
  /** The template to use when the spec has none. Only kinds with no built-in spec need it. */
  message?: string;
  /** Fills the `{name}` slots of the rule's message and advice, beside `{subject}`. */
  values?: Record<string, string | number | undefined>;
  /** Likely rather than certain: never more than a warning. */
  isUncertain?: boolean;
  cause?: Cause;
  /** The run tries it before it is offered. It may edit and create other files. */
  fix?: Replacement[];
  /** Why there is no fix, where one might be expected. */
  needsPerson?: string;
  /** What matches it with its twin at the base, when the subject would not: a path that moved, say. */
  identity?: string;
  /** Known to be older than the base, so it need not be looked for there. */
  predatesChange?: boolean;
}

/** Collects what one check found and what it could not decide. */
export class Outcome {
  readonly observations: Observation[] = [];
  readonly notChecked = new Map<string, number>();
  /** Said once for the whole run. */
  readonly notes = new Set<string>();
  checked = 0;
  /** Set when the check could not apply at all. */
  isSkipped = false;

  report(observation: Observation): void {
    this.observations.push(observation);
  }

  /** `reason` is a short plural noun phrase, such as "routes made by a plugin". */
  leaveUnchecked(reason: string, count = 1): void {
    this.notChecked.set(reason, (this.notChecked.get(reason) ?? 0) + count);
  }
}

export interface CheckInput<Options> {
  project: Project;
  /** The pages to look at: all that the spec covers or, with a base, those that the change can affect. */
  pages: readonly string[];
  options: Options;
  /** Whether the spec's `include` and `exclude` take a file. The run drops observations in other files. */
  applies(path: string): boolean;
  /** Absent without a base, and when the base itself is inspected. */
  change?: Change;
  /**
   * `report`: the head. `baseline`: the base, to learn which findings are old. `trial`: the head with a fix applied.
   * Only `report` needs causes and fixes.
   */
  purpose: 'report' | 'baseline' | 'trial';
  /** True when findings older than the base are wanted too: there is no base, or `--all` was given. */
  wantsOldFindings: boolean;
  /** What the caller, not the repository, has given and allowed. `release` has its default applied. */
  caller: Readonly<CheckOptions>;
}

export interface ReachInput<Options> {
  project: Project;
  change: Change;
  options: Options;
}

export interface Kind<Shape extends z.ZodRawShape = z.ZodRawShape> {
  /** The keys that a spec of this kind may have beside the common ones. */
  options: Shape;
  inspect(input: CheckInput<OptionsOf<Shape>>, outcome: Outcome): void | Promise<void>;
  /**
   * The pages, beside the changed ones, in which the change can have made a finding. Naming too many only costs
   * time; naming too few hides findings. Absent when a page's findings depend on that page alone.
   */
  reach?(input: ReachInput<OptionsOf<Shape>>): Iterable<string> | Promise<Iterable<string>>;
  /** True when some findings exist only against a base, so that a suppression which looks unused may not be. */
  dependsOnChange?: boolean;
  /** True when it parses nearly every page that it is given, so that parsing them ahead, in parallel, pays. */
  readsEveryPage?: boolean;
}

export type OptionsOf<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>;

/** The span for a finding about a whole file. */
export const WHOLE_FILE: Span = { start: 0, end: 0 };
