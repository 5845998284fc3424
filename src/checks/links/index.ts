import { oneOrMany, paths, regularExpression } from '../../config/schema.js';
import type { Project } from '../../project/project.js';
import type { PlacedLink } from '../../sites/site.js';
import { hasScheme, splitUrl } from '../../sites/urls.js';
import { pathMatcher } from '../../text/paths.js';
import { withinTimeLimit } from '../../text/time-limit.js';
import type { CheckInput, Kind, Observation, OptionsOf, Outcome } from '../kind.js';
import { Excuses } from './excuses.js';
import { inspectExternal, isWebUrl } from './external.js';
import { Judge } from './judge.js';
import type { Fault, Verdict } from './judge.js';
import { reachOfLinks } from './reach.js';
import { isPartial } from './readings.js';
import { Remedies } from './remedies.js';

const options = {
  ignore: oneOrMany(regularExpression).default([]).describe('URLs that are never reported or requested.'),
  templated: oneOrMany(regularExpression).default([]).describe('URLs with a part that a build or a reader fills in.'),
  templates: paths.default([]).describe('Pages outside any site that are copied elsewhere before they are read.'),
};

type Input = CheckInput<OptionsOf<typeof options>>;

export const kind: Kind<typeof options> = {
  options,
  readsEveryPage: true,
  reach: ({ project, change }) => reachOfLinks(project, change),
  async inspect(input, outcome): Promise<void> {
    const inspector = new Inspector(input, await Judge.of(input.project), outcome);
    const external = input.pages.flatMap((page) => inspector.inspect(page));
    if (input.caller.externalLinks) await inspectExternal(external, input, outcome);
  },
};

class Inspector {
  private readonly project: Project;
  private readonly remedies: Remedies;
  private readonly excuses: Excuses;
  private readonly isTemplate: (page: string) => boolean;
  /** A URL that matches is left unchecked for the reason beside it. */
  private readonly exemptions: [RegExp, string][];

  constructor(
    private readonly input: Input,
    private readonly judge: Judge,
    private readonly outcome: Outcome,
  ) {
    const { ignore, templated, templates } = input.options;
    this.project = input.project;
    this.remedies = new Remedies(input.project, input.change);
    this.excuses = new Excuses(input.project, judge);
    this.isTemplate = pathMatcher(templates, { ignoreCase: true });
    this.exemptions = [
      ...ignore.map((source): [RegExp, string] => [new RegExp(source), 'links that the config ignores']),
      ...templated.map((source): [RegExp, string] => [new RegExp(source), 'links with a part to fill in']),
    ];
  }

  /** Returns the links to other sites that may be requested. */
  inspect(page: string): PlacedLink[] {
    if (isPartial(this.project, page)) return [];
    const links = this.project.siteOf(page).linksOf(page);
    const judged = links
      .filter((link) => !hasScheme(link.url) && !this.excuses.isExternal(link, page))
      .map((link) => ({ link, verdict: this.judge.link(link, page) }));
    const doubtful = judged.filter(({ verdict }) => verdict.type !== 'sound');
    const external = this.input.caller.externalLinks ? links.filter(({ url }) => isWebUrl(url)) : [];
    const reasons = this.exempt(page, [...doubtful.map(({ link }) => link), ...external]);
    this.outcome.checked += judged.length - doubtful.length;
    for (const reason of reasons.values()) this.outcome.leaveUnchecked(reason);
    for (const { link, verdict } of doubtful) if (!reasons.has(link)) this.record(verdict, link, page);
    return external.filter((link) => !reasons.has(link));
  }

  private exempt(page: string, links: readonly PlacedLink[]): Map<PlacedLink, string> {
    if (links.length === 0) return new Map();
    if (this.project.siteOf(page).engine === 'github' && this.isTemplate(page)) {
      return new Map(links.map((link) => [link, 'links in templates']));
    }
    const reasonFor = ({ url }: PlacedLink): string | undefined =>
      this.exemptions.find(([pattern]) => pattern.test(url))?.[1];
    const reasons = withinTimeLimit(page, () => links.map(reasonFor));
    return new Map(links.flatMap((link, index) => (reasons[index] === undefined ? [] : [[link, reasons[index]]])));
  }

  private record(verdict: Verdict, link: PlacedLink, page: string): void {
    if (verdict.type === 'unchecked') return this.outcome.leaveUnchecked(verdict.reason);
    this.outcome.checked += 1;
    const fault = verdict.type === 'sound' ? undefined : this.excuses.weigh(verdict, link, page);
    if (fault) this.outcome.report(this.observe(fault, link, page));
  }

  private observe(fault: Fault, link: PlacedLink, page: string): Observation {
    const { path, fragment } = splitUrl(link.url);
    const remedy = this.input.purpose === 'report' ? this.remedies.of(fault, link, page) : undefined;
    const isAnchor = fault.type === 'missing-anchor';
    return {
      rule: fault.type,
      file: link.file,
      span: link.span,
      subject: link.url,
      // An old fault stays old when a move changes the way to it.
      identity: isAnchor ? `#${fragment}` : path.replace(/^(\.\.?\/)+(?=.)/, ''),
      isUncertain: !fault.isCertain,
      cause: remedy?.cause,
      fix: remedy?.fix,
      values: {
        ...remedy?.values,
        why: fault.why,
        host: link.file === page ? undefined : page,
        ...(isAnchor && { page: fault.page, anchor: fragment }),
      },
    };
  }
}
