// Dead entries, and what became of their pages.
import { isPage } from '../../pages/read.js';
import type { Change } from '../../project/project.js';
import { pathOf } from '../../sites/routes.js';
import type { Nav, NavEntry, Site } from '../../sites/site.js';
import { splitUrl } from '../../sites/urls.js';
import type { CheckInput, Observation, Outcome } from '../kind.js';
import { fateOf } from '../links/history.js';
import type { Fault, Judge, Verdict } from '../links/judge.js';
import { NearestFiles } from '../links/nearest.js';
import { somePageOf } from '../links/readings.js';

type Remedy = Pick<Observation, 'values' | 'cause' | 'fix'>;

/** Returns the pages that dead entries are taken to mean. They need no new entry. */
export function inspectEntries(
  input: CheckInput<unknown>,
  judge: Judge,
  site: Site,
  nav: Nav,
  outcome: Outcome,
): Set<string> {
  const { project, change, purpose } = input;
  const meant = new Set<string>();
  const [files, pages] = [new NearestFiles(project), new Set(input.pages)];
  const verdictOn = ({ file, span, written: url, target }: NavEntry): Verdict => {
    if (target.type !== 'page')
      return judge.target(site, target, { file, span, url, form: 'link' }, somePageOf(project, site) ?? '');
    // Anchors need the page parsed, so with a base they are checked only where the change reaches.
    return pages.has(target.path) ? judge.anchor(site, target.path, url) : { type: 'sound' };
  };
  const remedyFor = (entry: NavEntry): Remedy => {
    const old = change && pageAtBase(change, site, entry);
    const fate = change && old !== undefined ? fateOf(change, old) : undefined;
    const guess =
      fate?.path ?? files.find(site, splitUrl(entry.written).path, site.root === '' ? nav.file : `${site.root}/`);
    if (guess !== undefined) meant.add(guess);
    if (fate?.path !== undefined) {
      return {
        values: { movedTo: fate.path === old ? undefined : fate.path },
        cause: fate.cause,
        fix: entry.repoint?.(fate.path),
      };
    }
    const repointed = guess !== undefined && isPage(guess) ? entry.repoint?.(guess) : undefined;
    const nearest = repointed?.[0]?.text ?? guess;
    if (!fate)
      return {
        values: { nearest },
        fix: nearest?.toLowerCase() === entry.written.toLowerCase() ? repointed : undefined,
      };
    // A page that was rewritten as it moved looks removed. Its entry is then for a person to decide.
    const mayHaveMoved = guess !== undefined && change?.files.added.includes(guess);
    return { values: { removed: old, nearest }, cause: fate.cause, fix: mayHaveMoved ? undefined : entry.remove?.() };
  };

  for (const entry of nav.entries) {
    const verdict = verdictOn(entry);
    if (verdict.type === 'unchecked') outcome.leaveUnchecked(verdict.reason);
    else outcome.checked += 1;
    if (verdict.type === 'unchecked' || verdict.type === 'sound') continue;
    const remedy = purpose === 'report' && verdict.type === 'missing-target' ? remedyFor(entry) : {};
    outcome.report(observe(entry, verdict, remedy));
  }
  return meant;
}

function observe({ file, span, written }: NavEntry, fault: Fault, remedy: Remedy): Observation {
  const anchor = fault.type === 'missing-anchor' && { page: fault.page, anchor: splitUrl(written).fragment };
  const values = { why: fault.why, ...anchor, ...remedy.values };
  return { rule: 'dead-entry', file, span, subject: written, isUncertain: !fault.isCertain, ...remedy, values };
}

function pageAtBase({ base, files }: Change, site: Site, { file, written }: NavEntry): string | undefined {
  const entries = base.sites
    .filter(({ engine }) => engine === site.engine)
    .flatMap((each) => each.nav()?.entries ?? []);
  const twin = entries.find((entry) => entry.written === written && entry.file === (files.movedFrom(file) ?? file));
  return twin && pathOf(twin.target);
}
