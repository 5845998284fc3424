export type Severity = 'error' | 'warning' | 'notice';
export type FailOn = 'error' | 'warning' | 'never';
/** Both start at 1. Columns count UTF-16 code units. */
export interface Position {
    line: number;
    column: number;
}
/** Replaces the range, whose end is exclusive. An edit to a file that does not exist creates it. */
export interface Edit {
    file: string;
    range: {
        start: Position;
        end: Position;
    };
    text: string;
}
/** The place in the source, or in another page, that made a finding true. */
export interface Cause {
    file: string;
    line: number;
    /** `base` when the line is gone and its number is that of the old file. */
    side?: 'base' | 'head';
    /** `source` when the file is in the repository given as `--source`. */
    repository?: 'source';
    /** The line as it reads there. */
    text?: string;
}
export interface Finding extends Position {
    check: string;
    rule: string;
    severity: Severity;
    /** False for a finding that already held at the base. Such a finding never fails a run. */
    new: boolean;
    file: string;
    endLine: number;
    endColumn: number;
    subject: string;
    message: string;
    /** What to do about it. */
    advice?: string;
    /** Stays the same when the finding's line moves. */
    fingerprint: string;
    cause?: Cause;
    /** Present only when the checks pass with these edits applied. */
    fix?: Edit[];
    /** True when a model wrote the fix. */
    drafted?: boolean;
    /** Why no fix could be written. */
    needsPerson?: string;
}
export interface CheckSummary {
    id: string;
    /** `skipped` when the check could not apply, as one that needs a base does without one. */
    status: 'pass' | 'fail' | 'skipped';
    checked: number;
    notChecked: number;
    /** What `notChecked` is made of. */
    notCheckedReasons: {
        reason: string;
        count: number;
    }[];
    suppressed: number;
}
export interface Report {
    version: 1;
    /** The commit that findings were compared with. */
    base?: string;
    checks: CheckSummary[];
    findings: Finding[];
    /** Limits of this run that belong to no single finding. */
    notes: string[];
}
export interface CheckOptions {
    /** A folder of the repository. A subfolder narrows the report to its files. Default: the whole repository here. */
    directory?: string;
    /** Report only what changed since the merge base with this ref. */
    base?: string;
    /** With `base`, also list older findings. */
    all?: boolean;
    /** Ids of the checks to run. */
    only?: readonly string[];
    /** Path of a config file or a slice config. */
    config?: string;
    /** Folder of the repository that holds the code, when that is another one. */
    source?: string;
    sourceBase?: string;
    sourceHead?: string;
    /** The version that links to the source must be pinned to. */
    release?: string;
    failOn?: FailOn;
    /** Let the `snippets` check run the command in the config. */
    allowCommands?: boolean;
    /** Request links to other sites. */
    externalLinks?: boolean;
    /** Let those requests reach private, loopback and link-local addresses. */
    allowPrivateLinks?: boolean;
}
