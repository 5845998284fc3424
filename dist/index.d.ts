import type { CheckOptions, Finding, Report } from './findings/types.js';
export type { Cause, CheckOptions, CheckSummary, Edit, Finding, Position, Report, Severity } from './findings/types.js';
export interface FixOptions extends CheckOptions {
    /** Write nothing. */
    dryRun?: boolean;
    /** `full` (the default), `api-only`, `guides-only` or `targeted:<paths>`. */
    scope?: string;
}
export interface FixResult {
    fixed: Finding[];
    /** Findings with no fix, or with one outside the scope. */
    remaining: Finding[];
    /** The changed files. */
    files: string[];
    /** For `git apply`. */
    patch: Uint8Array;
}
/** Runs the checks. It rejects with an error named `InputError` when the config, a spec or a ref is at fault. */
export declare function check(options?: CheckOptions): Promise<Report>;
/** Applies the fixes that the checks have verified. */
export declare function fix(options?: FixOptions): Promise<FixResult>;
