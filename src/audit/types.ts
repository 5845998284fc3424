// The JSON of `docs-sync audit`. It is public: add to it, never change or remove.
import type { Role } from '../config/settings.js';
import type { Finding } from '../findings/types.js';

/** Something that a page covers, and that changed after the page last did. */
export interface Drift {
  /**
   * `covered`: a file or section of its `covers` changed. The others are about an item that it explains, which was
   * `deprecated`, `lost` parameters that the page uses, `gained` what the page's list lacks, or `changed` otherwise.
   */
  kind: 'covered' | 'deprecated' | 'lost' | 'gained' | 'changed';
  subject: string;
  file: string;
  /** What was lost or gained. */
  names?: string[];
}

export interface AuditedPage {
  path: string;
  role: Role;
  /** `wrong` has an error, `suspect` a warning or a telling drift, and `quiet` neither. */
  status: 'wrong' | 'suspect' | 'quiet';
  /** Its last change of substance. Absent without history, and when that change is not committed. */
  lastChange?: {
    commit: string;
    /** As `2024-01-31`. */
    date: string;
    /** Set when a shallow clone ends here, so that the change may be older. */
    orEarlier?: true;
  };
  /** Whether `covers` names its code, or it follows from what the page mentions. */
  coversExplicitly: boolean;
  coveredFiles: string[];
  /** Those of them that commits have touched since its last change. */
  touchedFiles: string[];
  /** The most telling first. */
  drift: Drift[];
  findings: Pick<Finding, 'check' | 'rule' | 'severity' | 'line' | 'message'>[];
}

/** Counts of top-level public items. */
export interface PackageAudit {
  package: string;
  items: number;
  withEntry: number;
  /** With no entry, but named in some page. */
  onlyMentioned: number;
  /** Qualified names of the rest. */
  undocumented: string[];
}

export interface Gap {
  kind: 'no-readme' | 'no-changelog' | 'undocumented-package' | 'dead-covers' | 'finding';
  message: string;
  file?: string;
}

export interface Audit {
  version: 1;
  /** The likeliest to mislead first. */
  pages: AuditedPage[];
  api: PackageAudit[];
  gaps: Gap[];
  notes: string[];
}
