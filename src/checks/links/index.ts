import { oneOrMany, paths, regularExpression } from '../../config/schema.js';
import type { Project } from '../../project/project.js';
import type { PlacedLink } from '../../sites/site.js';
import { hasScheme, splitUrl } from '../../sites/urls.js';
import { pathMatcher } from '../../text/paths.js';
import { withinTimeLimit } from '../../text/time-limit.js';
import type { CheckInput, Kind, Observation, OptionsOf, Outcome } from '../kind.js';
import { inspectExternal, isWebUrl } from './external.js';
import { Judge } from './judge.js';
import type { Fault, Verdict } from './judge.js';
import { reachOfLinks } from './reach.js';
import { isPartial, readingsIn } from './readings.js';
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
      .filter(({ url }) => !hasScheme(url))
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
    const isUsed = link.form !== 'definition' || this.isUsed(link, page);
    // `[note]: text` and `[//]: # (text)` are how people write comments.
    if (!isUsed && !/^#.|[./]\w/.test(link.url)) return;
    this.outcome.checked += 1;
    if (verdict.type === 'sound' || this.worksThroughSymlink(link, page)) return;
    this.outcome.report(this.observe({ ...verdict, isCertain: verdict.isCertain && isUsed }, link, page));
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

  /** No reader meets a definition that no text refers to. */
  private isUsed({ file, span }: PlacedLink, page: string): boolean {
    const before = this.project.text(file).slice(Math.max(0, span.start - 1000), span.start);
    const written = before.slice(before.lastIndexOf('[') + 1, before.lastIndexOf(']:'));
    const plain = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase();
    if (file !== page)
      return plain(
        this.project.text(page) +
          this.project.text(file).slice(0, span.start - before.length + before.lastIndexOf('[')),
      ).includes(`[${plain(written)}]`);
    return this.project.page(page)?.references.some(({ label }) => plain(label) === plain(written)) ?? true;
  }

  /** A file that is shown under two names is written for one of them. */
  private worksThroughSymlink(link: PlacedLink, page: string): boolean {
    return readingsIn(this.project)
      .aliasesOf(page)
      .some((alias) => this.project.siteOf(page).engine === 'github' && this.judge.link(link, alias).type === 'sound');
  }
}
