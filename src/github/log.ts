// The step's log and annotations. The runner takes commands from this stream, so all text passes through here.
import * as core from '@actions/core';
import { messageOf } from '../findings/errors.js';
import type { Finding, Severity } from '../findings/types.js';
import { ruleIdOf, sentencesOf } from '../reports/wording.js';
import { printable, truncate } from '../text/words.js';

/** GitHub drops any further annotation of a severity. */
const ANNOTATIONS_PER_SEVERITY = 10;
const ANNOTATION_LENGTH = 4000;

export class Log {
  /** What went wrong beside the checks, for the job summary. */
  readonly warnings: string[] = [];
  private readonly used: Record<Severity, number> = { error: 0, warning: 0, notice: 0 };

  info(text: string): void {
    // `::` starts a command at the beginning of a line, and the older `##[` anywhere in it.
    core.info(text.replace(/^([^\S\n]*:)(?=:)|##(?=\[)/gm, '$&\u2060'));
  }

  notice(text: string): void {
    this.emit('notice', [text]);
  }

  warn(text: string): void {
    if (this.warnings.includes(text)) return;
    this.warnings.push(text);
    this.emit('warning', [text]);
  }

  /** For work that must not change the verdict: a failure becomes a warning. */
  async attempt<Result>(what: string, work: () => Result | Promise<Result>): Promise<Result | undefined> {
    try {
      return await work();
    } catch (error) {
      this.warn(`Could not ${what}: ${messageOf(error)}`);
      return undefined;
    }
  }

  error(text: string): void {
    this.emit('error', [text]);
  }

  /** `project` is set on a finding in another repository than the workflow's. */
  annotate(findings: readonly (Finding & { project?: string })[]): void {
    for (const finding of findings) {
      if (!finding.new || this.used[finding.severity] >= ANNOTATIONS_PER_SEVERITY) continue;
      const title = `docs-sync: ${printable(ruleIdOf(finding))}`;
      const { severity, project, file, line } = finding;
      // GitHub would pin a path of another repository on this one.
      if (project !== undefined) this.emit(severity, [`${file}:${line}`, ...sentencesOf(finding)], { title });
      else this.emit(severity, sentencesOf(finding), { title, ...rangeOf(finding) });
    }
  }

  private emit(
    severity: Severity,
    lines: string[],
    properties: core.AnnotationProperties = { title: 'docs-sync' },
  ): void {
    const text = truncate(lines.map(printable).join('\n'), ANNOTATION_LENGTH);
    if (this.used[severity]++ < ANNOTATIONS_PER_SEVERITY) core[severity](text, properties);
    else this.info(`${severity}: ${text}`);
  }
}

/** GitHub takes columns on a single line only. */
function rangeOf({ file, line, column, endLine, endColumn }: Finding): core.AnnotationProperties {
  return { file, startLine: line, endLine, ...(line === endLine && { startColumn: column, endColumn }) };
}
