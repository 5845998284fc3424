// What a fence's tag and its surroundings say about it.
import type { Fence } from '../../pages/facts.js';
import type { Project } from '../../project/project.js';
import { remember } from '../../text/collections.js';
import { pathMatcher } from '../../text/paths.js';
import { withinTimeLimit } from '../../text/time-limit.js';
import type { Options } from './options.js';

const LEAD_IN_LENGTH = 300;

/** Also the tag of `ts{1,2}`, `rust,no_run`, `js:line-numbers` and `{ .yaml }`. */
export function tagOf({ language, meta }: Fence): string {
  const tag = /^\{? ?\.?([\w+#-]+)/.exec(language === '{' ? `{${meta}` : language)?.[1] ?? '';
  return tag.toLowerCase().replace(/^language-/, '');
}

export class FenceReader {
  private readonly languages: Map<string, string>;
  private readonly overrides: { matches: (page: string) => boolean; fence: string[]; language: string }[];
  private readonly patterns = new Map<string, RegExp>();

  constructor(
    private readonly project: Project,
    private readonly options: Options,
  ) {
    const aliases = Object.entries(options.languages).flatMap(([name, tags]) =>
      tags.map((tag) => [tag, name] as const),
    );
    this.languages = new Map(aliases);
    this.overrides = options.overrides.map(({ path, ...rest }) => ({ ...rest, matches: pathMatcher(path) }));
  }

  /** Undefined for a fence that holds no code. */
  languageOf(page: string, fence: Fence): string | undefined {
    const nameOf = (tag: string): string => this.languages.get(tag) ?? tag;
    const tagged = nameOf(tagOf(fence));
    const override = this.overrides.findLast((each) => each.fence.map(nameOf).includes(tagged) && each.matches(page));
    const ofSlice = tagged === 'rust' && this.project.config.slice?.library.language === 'cairo' ? 'cairo' : tagged;
    const language = override ? nameOf(override.language) : ofSlice;
    return language === '' || this.options.plain.includes(language) ? undefined : language;
  }

  /** By fence, the language that its code gives away, where that is not the one that it names. */
  lookalikesIn(page: string, fences: readonly Fence[]): Map<Fence, string> {
    const candidates = fences.flatMap((fence) =>
      this.lookalikesOf(this.languageOf(page, fence)).map(([name, { code }]) => ({ fence, name, code })),
    );
    const find = (): typeof candidates => candidates.filter(({ fence, code }) => this.matches(code, fence.code));
    return new Map((candidates.length > 0 ? withinTimeLimit(page, find) : []).map(({ fence, name }) => [fence, name]));
  }

  /** The lookalike of this language that the page is about. */
  lookalikeOfPage(page: string, language: string): string | undefined {
    const text = `${page}\n${this.project.text(page)}`;
    return withinTimeLimit(
      page,
      () => this.lookalikesOf(language).find(([, cues]) => this.matches(cues.page, text))?.[0],
    );
  }

  isMeantToFail(page: string, fence: Fence): boolean {
    const { info, code, lead_in: leadIn } = this.options.meant_to_fail;
    const before = this.project.text(page).slice(Math.max(0, fence.span.start - LEAD_IN_LENGTH), fence.span.start);
    const paragraph =
      before
        .trimEnd()
        .split(/\n[ \t>]*\n|```|~~~/)
        .at(-1) ?? '';
    return withinTimeLimit(
      page,
      () =>
        this.matches(info, `${fence.language} ${fence.meta}`) ||
        this.matches(code, fence.code) ||
        this.matches(leadIn, paragraph.replace(/\s+/g, ' ').trim()),
    );
  }

  private lookalikesOf(language = ''): [string, Options['lookalikes'][string]][] {
    return Object.entries(this.options.lookalikes).filter(([, { tagged }]) => tagged.includes(language));
  }

  private matches(sources: readonly string[], text: string): boolean {
    return sources.some((source) => remember(this.patterns, source, () => new RegExp(source, 'im')).test(text));
  }
}
