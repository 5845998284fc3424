import type { Edit, Finding } from '../findings/types.js';
import { Project } from '../project/project.js';
import { assign, atBase } from './assignments.js';
import { unreadPages } from './housekeeping.js';
import { Inspection } from './inspection.js';
import type { Assignment } from './inspection.js';
import { difference } from './matching.js';
import type { Sighting } from './matching.js';
import { changeBetween } from './session.js';
import type { Session } from './session.js';

export interface Trial {
  /** The head with the edits applied. */
  project: Project;
  /** Errors and warnings that the edits would cause. */
  appeared: Finding[];
  /** Whether the edits end a finding of the session's report. */
  resolves(finding: Finding): boolean;
}

/** Applies edits in memory, and runs every enabled check on what they can affect. */
export async function tryEdits(session: Session, edits: readonly Edit[]): Promise<Trial> {
  const { head, options, catalog } = session;
  const files = head.files.withEdits(edits);
  const project = await Project.open(files, head.hasSeparateSource ? head.source : files, head.config);
  const edited = changeBetween(head, project);
  const assignments = await assign(
    await catalog.select([...catalog.enabledIds, ...(options.only ?? [])]),
    project,
    edited,
  );

  const sight = async (subject: Project, work: readonly Assignment[]): Promise<Sighting[]> => {
    const change = session.change && (subject === head ? session.change : changeBetween(session.change.base, subject));
    const wantsOldFindings = !session.baseCommit || options.all === true;
    const inspection = new Inspection({
      project: subject,
      change,
      purpose: 'trial',
      wantsOldFindings,
      caller: options,
    });
    const found = [...(await inspection.run(work)).values()].flatMap(({ sightings }) => sightings);
    return found.concat(
      unreadPages(
        inspection,
        subject,
        subject.pages.filter((page) => edited.files.touched.has(page)),
      ),
    );
  };
  const before = await sight(
    head,
    assignments.map((assignment) => atBase(assignment, edited)),
  );
  const after = await sight(project, assignments);

  // Of two equal findings, the one whose text was edited is the one that went.
  const editedPlaces = new Set(edits.map(({ file, range }) => `${file}:${range.start.line}`));
  const wasEdited = ({ finding }: Sighting): number => +editedPlaces.has(`${finding.file}:${finding.line}`);
  const { appeared, gone } = difference(
    before.toSorted((a, b) => wasEdited(a) - wasEdited(b)),
    after,
  );
  const ended = new Set(gone.map(({ finding }) => placeOf(finding)));
  return {
    project,
    appeared: appeared.map(({ finding }) => finding).filter(({ severity }) => severity !== 'notice'),
    resolves: (finding) => ended.has(placeOf(finding)),
  };
}

function placeOf({ check, rule, file, line, column, subject }: Finding): string {
  return [check, rule, file, line, column, subject].join('\0');
}
