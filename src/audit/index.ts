// Which pages have rotted: the checks' findings, joined with what changed in the code after each page last did.

import { Covers } from '../checks/outdated-pages/covers.js';
import type { Options } from '../checks/outdated-pages/index.js';
import type { Finding, Report } from '../findings/types.js';
import { coverageOf } from '../project/coverage.js';

import type { Project } from '../project/project.js';
import { profileOf } from '../project/roles.js';
import { History } from '../repo/log.js';
import type { Commit } from '../repo/log.js';
import type { Session } from '../run/session.js';
import { groupBy, unique } from '../text/collections.js';
import { isWithin, pathMatcher } from '../text/paths.js';
import { Past } from './drift.js';
import { auditApi, findGaps } from './gaps.js';
import { lastChanges } from './last-changes.js';
import { byHarm, harmOfFinding, rank, statusOf } from './rank.js';
import { topicsOf } from './topics.js';
import type { Audit, AuditedPage, Drift } from './types.js';

export { renderAudit } from './render.js';
export type { Audit } from './types.js';

interface Evidence {
  project: Project;
  history: History | undefined;
  docs: Past | undefined;
  /** The same as `docs`, unless the code is in another repository. */
  code: Past | undefined;
  lastChanges: ReadonlyMap<string, Commit> | undefined;
  findings: ReadonlyMap<string, Finding[]>;
  ignore: readonly string[];
  isRecord(page: string): boolean;
  /** Collects the qualified names that pages mention. */
  mentioned: Set<string>;
}

/** `report` should hold every finding, so it must come from a run with no base. */
export async function buildAudit(session: Session, report: Report): Promise<Audit> {
  const { head: project, options, repository } = session;
  const paths = project.pages.filter((page) => options.directory === undefined || isWithin(page, repository.subfolder));
  const history = History.of(project.files);
  const sourceHistory = project.hasSeparateSource ? History.of(project.source) : history;
  const docs = history && new Past(project.files, history, false);
  const findings = report.findings.filter(({ severity }) => severity !== 'notice');
  const evidence: Evidence = {
    project,
    history,
    docs,
    code: project.hasSeparateSource ? sourceHistory && new Past(project.source, sourceHistory, true) : docs,
    lastChanges: history && lastChanges(project, history, paths),
    findings: groupBy(findings, ({ file }) => file),
    ignore: ((await session.catalog.check('outdated-pages')).options as Options).ignore,
    isRecord: await recordMatcher(session),
    mentioned: new Set(),
  };
  const pages: AuditedPage[] = [];
  for (const path of paths) pages.push(await auditPage(path, evidence));
  const api = await auditApi(session, evidence.mentioned);
  const sourceLimits = project.hasSeparateSource ? limitsOf(sourceHistory, 'The source') : [];
  return {
    version: 1,
    pages: rank(pages, evidence.isRecord),
    api,
    gaps: await findGaps(project, pages, api, findings),
    notes: [...limitsOf(history, 'This clone'), ...sourceLimits, ...report.notes],
  };
}

async function auditPage(path: string, evidence: Evidence): Promise<AuditedPage> {
  const { project, code, docs } = evidence;
  const coverage = await coverageOf(project, path);
  const items = evidence.isRecord(path) ? [] : coverage.items;
  for (const { qualifiedName } of items) evidence.mentioned.add(qualifiedName);
  const covers = Covers.of(project, path, evidence.ignore);
  const coveredFiles = covers?.filesIn(project) ?? coverage.files;
  const since = evidence.lastChanges?.get(path);
  const drift: Drift[] = [];
  if (since && covers) drift.push(...unique([code, docs]).flatMap((past) => past?.ofCovers(covers, since) ?? []));
  else if (since && code) drift.push(...(await code.ofItems(items, since, topicsOf(project, path))));
  const findings = (evidence.findings.get(path) ?? [])
    .map(({ check, rule, severity, line, message }) => ({ check, rule, severity, line, message }))
    .sort((a, b) => harmOfFinding(b) - harmOfFinding(a));
  return {
    path,
    role: profileOf(project, path).role,
    status: statusOf({ findings, drift }),
    ...(since && { lastChange: describe(since, evidence.history) }),
    coversExplicitly: coverage.isExplicit,
    coveredFiles,
    touchedFiles: since ? unique([code, docs].flatMap((past) => past?.touched(coveredFiles, since) ?? [])) : [],
    drift: drift.sort(byHarm),
    findings,
  };
}

/** Changelogs, migration guides and posts tell of the past, and a template of nothing yet. */
async function recordMatcher({ head, catalog }: Session): Promise<(page: string) => boolean> {
  const { history_paths: patterns = [] } = (await catalog.check('stale-identifiers')).options as {
    history_paths?: string[];
  };
  const matches = pathMatcher([...patterns, '**/*template.*'], { ignoreCase: true });
  return (page) => matches(page) || profileOf(head, page).role === 'changelog';
}

function dayOf({ time }: Commit): string {
  return new Date(time * 1000).toISOString().slice(0, 10);
}

function describe(commit: Commit, history: History | undefined): AuditedPage['lastChange'] {
  return { commit: commit.id, date: dayOf(commit), ...(commit === history?.horizon && { orEarlier: true }) };
}

function limitsOf(history: History | undefined, name: string): string[] {
  if (!history) return [`${name} has no git history, so what changed since each page is not known.`];
  const { horizon, hasContents } = history;
  return [
    ...(horizon
      ? [
          `${name} is shallow, so changes up to ${dayOf(horizon)} are not seen. Run \`git fetch --unshallow\`, or check out with \`fetch-depth: 0\`.`,
        ]
      : []),
    ...(hasContents
      ? []
      : [`${name} is partial, so old versions of files are not compared. Clone it without a filter.`]),
  ];
}
