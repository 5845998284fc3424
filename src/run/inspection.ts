// Runs checks on one snapshot, and turns what they observe into findings.
import { createHash } from 'node:crypto';
import { Outcome } from '../checks/kind.js';
import type { CheckInput, Observation } from '../checks/kind.js';
import { fillTemplate } from '../config/spec.js';
import type { Spec } from '../config/spec.js';
import { InputError } from '../findings/errors.js';
import { milder } from '../findings/severity.js';
import type { Finding } from '../findings/types.js';
import { parseAhead } from '../pages/parse-ahead.js';
import { isPage } from '../pages/read.js';
import type { Project } from '../project/project.js';
import { remember, unique } from '../text/collections.js';
import { toEdit } from '../text/replacement.js';
import { SlowPatternError } from '../text/time-limit.js';
import type { Sighting } from './matching.js';
import type { Check } from './specs.js';
import { silences, suppressionsIn } from './suppressions.js';
import type { Suppression } from './suppressions.js';

/** A check, and the pages that it is to look at. */
export interface Assignment {
  check: Check;
  pages: readonly string[];
}

export interface Inspected {
  outcome: Outcome;
  sightings: Sighting[];
  suppressed: number;
}

export type Circumstances = Pick<CheckInput<unknown>, 'project' | 'change' | 'purpose' | 'wantsOldFindings' | 'caller'>;

export class Inspection {
  /** The suppressions that silenced something. */
  readonly used = new Set<Suppression>();
  private readonly suppressions = new Map<string, Suppression[]>();
  private readonly project: Project;

  constructor(private readonly circumstances: Circumstances) {
    this.project = circumstances.project;
  }

  async run(assignments: readonly Assignment[]): Promise<Map<Check, Inspected>> {
    const { project } = this;
    const needed = unique(assignments.flatMap(({ check, pages }) => (check.kind.readsEveryPage ? pages : [])));
    await parseAhead(
      project.files,
      needed.map((path) => ({ path, dialect: project.siteOf(path).dialect(path) })),
    );
    const results = new Map<Check, Inspected>();
    for (const assignment of assignments) results.set(assignment.check, await this.runOne(assignment));
    return results;
  }

  suppressionsOf(file: string): Suppression[] {
    return remember(this.suppressions, file, () => suppressionsIn(this.project, file, isPage(file)));
  }

  private async runOne({ check, pages }: Assignment): Promise<Inspected> {
    const { spec, kind, options, applies } = check;
    const outcome = new Outcome();
    try {
      await kind.inspect({ ...this.circumstances, pages, options, applies }, outcome);
    } catch (error) {
      throw error instanceof SlowPatternError ? new InputError(error.message, { file: check.file }) : error;
    }
    // A partial is inspected once for each page that includes it.
    const keyOf = ({ file, span, rule, subject }: Observation): string => `${file}\0${span.start}\0${rule}\0${subject}`;
    const distinct = [
      ...new Map(outcome.observations.map((observation) => [keyOf(observation), observation])).values(),
    ];
    const all = this.sight(
      spec,
      distinct.filter(({ file }) => applies(file)),
    );
    const sightings = all.filter(({ finding }) => !this.isSuppressed(finding));
    return { outcome, sightings, suppressed: all.length - sightings.length };
  }

  sight(spec: Pick<Spec, 'id' | 'severity' | 'rules' | 'message' | 'advice'>, observations: Observation[]): Sighting[] {
    const { files } = this.project;
    const repeats = new Map<string, number>();
    return observations
      .toSorted((a, b) => a.span.start - b.span.start)
      .flatMap((observation) => {
        const { rule: name, file, span, subject, identity = subject, cause, fix, needsPerson } = observation;
        const rule = spec.rules[name];
        const severity = rule?.severity ?? spec.severity;
        if (severity === 'off') return [];
        const values = { subject, ...observation.values };
        const advice = fillTemplate(rule?.advice ?? spec.advice ?? '', values);
        const lines = files.lines(file);
        const [start, end] = [lines.positionOf(span.start), lines.positionOf(span.end)];
        const key = [spec.id, name, file, identity].join('\0');
        const repeat = repeats.get(key) ?? 0;
        repeats.set(key, repeat + 1);
        const finding: Finding = {
          check: spec.id,
          rule: name,
          severity: observation.isUncertain ? milder(severity, 'warning') : severity,
          new: !observation.predatesChange,
          file,
          ...start,
          endLine: end.line,
          endColumn: end.column,
          subject,
          message: fillTemplate(
            rule?.message ?? spec.message ?? observation.message ?? '`{subject}` is not allowed here.',
            values,
          ),
          ...(advice && { advice }),
          fingerprint: createHash('sha256').update(`${key}\0${repeat}`).digest('hex').slice(0, 16),
          ...(cause && { cause }),
          ...(fix?.length && { fix: fix.map((replacement) => toEdit(replacement, files.lines(replacement.file))) }),
          ...(needsPerson && { needsPerson }),
        };
        return [{ finding, identity, lineText: lines.line(start.line).trim() }];
      });
  }

  private isSuppressed({ file, check, rule, line }: Finding): boolean {
    const silencers = this.suppressionsOf(file).filter((suppression) => silences(suppression, check, rule, line));
    for (const suppression of silencers) this.used.add(suppression);
    return silencers.length > 0;
  }
}
