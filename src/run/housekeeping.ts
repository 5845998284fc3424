// Findings about the run's own input: files that it could not read, and suppressions that silence nothing.
import { WHOLE_FILE } from '../checks/kind.js';
import type { Observation } from '../checks/kind.js';
import { refusalOf } from '../pages/read.js';
import type { Project } from '../project/project.js';
import { readData } from '../repo/data-files.js';
import { unique } from '../text/collections.js';
import { suggest } from '../text/words.js';
import type { Inspection } from './inspection.js';
import type { Sighting } from './matching.js';
import { RUN_CHECKS } from './specs.js';
import type { Catalog, Check } from './specs.js';

const FILES = {
  id: RUN_CHECKS.files,
  severity: 'error',
  rules: {
    refused: {
      message: 'This page was not checked: {reason}.',
      advice: 'Mend the file, or list it under `exclude` in the config.',
    },
    'unparsable-config': {
      severity: 'warning',
      message: 'This config of a site does not parse: {reason}.',
      advice: 'Until it does, its nav is not checked and dead links are only warnings.',
    },
    unparsable: {
      severity: 'warning',
      message: 'This page is not valid MDX: {reason}',
      advice: 'It was checked as plain Markdown, which may miss links and code inside components.',
    },
  },
} as const;

const SUPPRESSIONS = {
  id: RUN_CHECKS.suppressions,
  severity: 'notice',
  rules: {
    unused: { message: 'This comment silences nothing.', advice: 'Remove it.' },
    'unknown-check': { message: 'There is no check "{subject}". {suggestion}' },
  },
} as const;

export function unreadPages(inspection: Inspection, project: Project, pages: readonly string[]): Sighting[] {
  const observations = pages.flatMap((file): Observation[] => {
    const place = { file, subject: file, identity: '' };
    const reason = refusalOf(project.files, file, project.siteOf(file).dialect(file));
    if (reason) return [{ ...place, rule: 'refused', span: WHOLE_FILE, values: { reason } }];
    // Some engines read `.md` as MDX only when told to, which we cannot always see.
    const error = /\.mdx$/i.test(file) ? project.page(file)?.syntaxError : undefined;
    if (!error) return [];
    return [
      {
        ...place,
        rule: 'unparsable',
        span: { start: error.offset, end: error.offset },
        values: { reason: error.reason },
      },
    ];
  });
  return inspection.sight(FILES, observations);
}

export function unreadConfigs(inspection: Inspection, { sites, files }: Project): Sighting[] {
  const configs = unique(sites.flatMap(({ configFiles }) => configFiles)).filter((file) =>
    /\.(ya?ml|json)$/.test(file),
  );
  const observations = configs.flatMap((file): Observation[] => {
    const { problem } = readData(files, file);
    if (!problem) return [];
    const span = { start: problem.offset, end: problem.offset };
    return [{ rule: 'unparsable-config', file, span, subject: file, identity: '', values: { reason: problem.reason } }];
  });
  return inspection.sight(FILES, observations);
}

/** `judged` are the checks that have looked at these pages. */
export function idleSuppressions(
  inspection: Inspection,
  pages: readonly string[],
  judged: readonly Check[],
  { ids: known, enabledIds: enabled }: Catalog,
): Sighting[] {
  const observations = pages.flatMap((file) =>
    inspection.suppressionsOf(file).flatMap((suppression): Observation[] => {
      const { span, targets } = suppression;
      const ids = targets.map((target) => target.split('/')[0] ?? target);
      const unknown = ids.find((id) => !known.includes(id));
      if (unknown !== undefined) {
        return [
          { rule: 'unknown-check', file, span, subject: unknown, values: { suggestion: suggest(unknown, known) } },
        ];
      }
      const wasJudged = (ids.length > 0 ? ids : enabled).every((id) => judged.some(({ spec }) => spec.id === id));
      if (!wasJudged || inspection.used.has(suppression)) return [];
      return [{ rule: 'unused', file, span, subject: targets.join(' ') }];
    }),
  );
  return inspection.sight(SUPPRESSIONS, observations);
}
