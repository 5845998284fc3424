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

type Unsound = Exclude<Verdict, { type: 'sound' }>;

interface OpenLink {
  link: PlacedLink;
  page: string;
  /** Absent for a link to another site. */
  verdict?: Unsound;
}

export const kind: Kind<typeof options> = {
  options,
  readsEveryPage: true,
  reach: ({ project, change }) => reachOfLinks(project, change),
  async inspect(input, outcome): Promise<void> {
    const inspector = new Inspector(input, await Judge.of(input.project), outcome);
    const external = inspector.inspect(input.pages.filter((page) => !isPartial(input.project, page)));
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
  inspect(pages: readonly string[]): PlacedLink[] {
    const open = pages.flatMap((page) => this.openLinks(page));
    const reasonFor = ({ link }: OpenLink): string | undefined =>
      this.exemptions.find(([pattern]) => pattern.test(link.url))?.[1];
    const reasons = open.length === 0 ? [] : withinTimeLimit('the links', () => open.map(reasonFor));
    return open.flatMap(({ link, page, verdict }, index) => {
      const isInTemplate = this.project.siteOf(page).engine === 'github' && this.isTemplate(page);
      const reason = isInTemplate ? 'links in templates' : reasons[index];
      if (reason !== undefined) this.outcome.leaveUnchecked(reason);
      else if (verdict) this.record(verdict, link, page);
      return reason === undefined && !verdict ? [link] : [];
    });
  }

  /** Counts the page's sound links, and returns the others. */
  private openLinks(page: string): OpenLink[] {
    const open: OpenLink[] = [];
    for (const link of this.project.siteOf(page).linksOf(page)) {
      if (this.input.caller.externalLinks && isWebUrl(link.url)) open.push({ link, page });
      if (hasScheme(link.url) || this.excuses.isExternal(link, page)) continue;
      const verdict = this.judge.link(link, page);
      if (verdict.type === 'sound') this.outcome.checked += 1;
      else open.push({ link, page, verdict });
    }
    return open;
  }

  private record(verdict: Unsound, link: PlacedLink, page: string): void {
    if (verdict.type === 'unchecked') return this.outcome.leaveUnchecked(verdict.reason);
    this.outcome.checked += 1;
    const fault = this.excuses.weigh(verdict, link, page);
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
      identity: isAnchor
        ? `${this.input.change?.files.movedFrom(fault.page) ?? fault.page}#${fragment}`
        : path.replace(/^(\.\.?\/)+(?=.)/, ''),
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
