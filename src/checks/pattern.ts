import { choice, oneOrMany, regularExpression, text, yesOrNo } from '../config/schema.js';
import { offsetInFence, textRuns } from '../pages/facts.js';
import type { PageFacts } from '../pages/facts.js';
import type { Span } from '../text/lines.js';
import { withinTimeLimit } from '../text/time-limit.js';
import type { Kind, Observation, OptionsOf } from './kind.js';

const SCOPES = ['text', 'link', 'code', 'heading', 'comment', 'tag', 'front-matter'] as const;
type Scope = (typeof SCOPES)[number];

const options = {
  pattern: oneOrMany(regularExpression).describe('JavaScript regular expressions.'),
  scope: oneOrMany(choice(SCOPES)).default(['text', 'heading']).describe('The parts of a page to search.'),
  ignore_case: yesOrNo.default(false),
  replace: text.optional().describe('The fix. `$1` and `$<name>` stand for groups.'),
};
type Options = OptionsOf<typeof options>;

/** Text to search, and where each of its characters stands in the page. */
interface Passage {
  text: string;
  offsetOf(index: number): number;
}

export const kind: Kind<typeof options> = {
  options,
  inspect({ project, pages, options: settings }, outcome): void {
    const patterns = settings.pattern.map((source) => new RegExp(source, settings.ignore_case ? 'gim' : 'gm'));
    // A match in a passage is also one in the raw page, unless the pattern looks at what surrounds it.
    const needsContext = settings.pattern.some((source) => /(?<![[\\])\^|(?<!\\)\$|\(\?<?!|\\[bBn]/.test(source));
    for (const page of pages) {
      const pageText = project.text(page);
      outcome.checked += 1;
      const mayMatch = (): boolean => patterns.some((pattern) => pageText.search(pattern) !== -1);
      const facts = needsContext || withinTimeLimit(page, mayMatch) ? project.page(page) : undefined;
      if (!facts) continue;
      const passages = passagesOf(facts, pageText, new Set(settings.scope));
      const found = withinTimeLimit(page, () =>
        passages.flatMap((passage) => search(page, passage, patterns, settings)),
      );
      // A bare URL is both text and a link.
      for (const observation of new Map(found.map((each) => [each.span.start, each])).values())
        outcome.report(observation);
    }
  },
};

function search(file: string, passage: Passage, patterns: RegExp[], { replace }: Options): Observation[] {
  const matches = patterns.flatMap((pattern) => [...passage.text.matchAll(pattern)].filter(([match]) => match !== ''));
  return matches.map((match) => {
    const span = { start: passage.offsetOf(match.index), end: passage.offsetOf(match.index + match[0].length) };
    const fix = typeof replace === 'string' ? [{ file, span, text: expand(replace, match) }] : undefined;
    return { rule: 'match', file, span, subject: match[0], fix };
  });
}

function expand(template: string, match: RegExpExecArray): string {
  return template.replace(/\$(?:(\d)|<(\w+)>|([$&]))/g, (_, index?: string, name?: string, sign?: string) => {
    if (sign) return sign === '$' ? '$' : match[0];
    return (name === undefined ? match[Number(index)] : match.groups?.[name]) ?? '';
  });
}

function passagesOf(facts: PageFacts, pageText: string, scopes: ReadonlySet<Scope>): Passage[] {
  const spans: Span[] = [...textRuns(facts)].filter((run) =>
    scopes.has(run.isCode ? 'code' : run.place === 'heading' ? 'heading' : 'text'),
  );
  const others: Partial<Record<Scope, Span[]>> = {
    link: facts.links.map(({ span }) => span),
    // With its opening sign, so that a pattern can ask for the start of a comment.
    comment: facts.comments.map(({ start, end }) => ({ start: start - (pageText[start - 1] === '-' ? 4 : 2), end })),
    tag: facts.elements.map(({ span, attributes }) => ({
      start: span.start,
      end: pageText.indexOf('>', attributes.at(-1)?.span.end ?? span.start) + 1,
    })),
    'front-matter': facts.frontMatter && [facts.frontMatter],
  };
  const passages: Passage[] = spans
    .concat([...scopes].flatMap((scope) => others[scope] ?? []))
    .map(({ start, end }) => ({ text: pageText.slice(start, end), offsetOf: (index) => start + index }));
  for (const fence of scopes.has('code') ? facts.fences : []) {
    passages.push({ text: fence.code, offsetOf: (index) => offsetInFence(pageText, fence, index) });
  }
  return passages;
}
