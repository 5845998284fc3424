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
  private readonly pageCues = new Map<string, boolean>();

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

  /** The language that the fence seems to hold instead of the one that it names. */
  lookalikeOf(page: string, fence: Fence, language: string): string | undefined {
    const isInPage = (name: string, cues: string[]): boolean =>
      remember(this.pageCues, `${name} ${page}`, () => this.hasCue(page, cues, `${page}\n${this.project.text(page)}`));
    return Object.entries(this.options.lookalikes).find(
      ([name, cues]) =>
        cues.tagged.includes(language) && (isInPage(name, cues.page) || this.hasCue(page, cues.code, fence.code)),
    )?.[0];
  }

  isMeantToFail(page: string, fence: Fence): boolean {
    const { info, code, lead_in: leadIn } = this.options.meant_to_fail;
    const before = this.project.text(page).slice(Math.max(0, fence.span.start - LEAD_IN_LENGTH), fence.span.start);
    const paragraph =
      before
        .trimEnd()
        .split(/\n[ \t>]*\n|```|~~~/)
        .at(-1) ?? '';
    return (
      this.hasCue(page, info, `${fence.language} ${fence.meta}`) ||
      this.hasCue(page, code, fence.code) ||
      this.hasCue(page, leadIn, paragraph.replace(/\s+/g, ' ').trim())
    );
  }

  private hasCue(page: string, sources: readonly string[], text: string): boolean {
    const patterns = sources.map((source) => remember(this.patterns, source, () => new RegExp(source, 'im')));
    return patterns.length > 0 && withinTimeLimit(page, () => patterns.some((pattern) => pattern.test(text)));
  }
}
