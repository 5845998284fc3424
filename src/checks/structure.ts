import * as z from 'zod';
import { closed, oneOrMany, regularExpression, text, yesOrNo } from '../config/schema.js';
import type { Heading } from '../pages/facts.js';
import { readFrontMatter } from '../pages/read.js';
import type { Project } from '../project/project.js';
import { stringAt, valueAt } from '../text/located.js';
import { nameOf, parentOf } from '../text/paths.js';
import { withinTimeLimit } from '../text/time-limit.js';
import { WHOLE_FILE } from './kind.js';
import type { Kind, Observation, OptionsOf } from './kind.js';

const WARNING_SIGNS = [
  String.raw`^#{1,6} .{0,200}\b(security|safety|warnings?|caution|risks?|threats?)\b`,
  String.raw`(?:::|!!!|\?\?\?\+?|\[!|\*\*|^[> ]{0,20}(?=[a-z]+:)) ?(warning|caution|danger|security)`,
  String.raw`<(Warning|Danger)\b|\btype=["'{]{1,2}(warn|error|danger|caution)`,
];

const options = {
  sections: oneOrMany(text).default([]).describe('Headings that the page must have, at any level.'),
  ordered: yesOrNo.default(true).describe('Whether they must come in that order.'),
  max_lines: z.int().positive().optional().describe('The most lines that the page may have.'),
  front_matter: oneOrMany(text).default([]).describe('Keys that must have a value. `a.b` names a nested key.'),
  security: closed({
    topics: oneOrMany(text).default([]).describe('Words in the name or title of a page that call for a warning.'),
    signs: oneOrMany(regularExpression).default(WARNING_SIGNS).describe('What counts as a warning or its section.'),
  }).prefault({}),
};
type Options = OptionsOf<typeof options>;

export const kind: Kind<typeof options> = {
  options,
  inspect({ project, pages, options: settings }, outcome): void {
    for (const page of pages) {
      const headings = project.page(page)?.headings;
      if (!headings) continue;
      outcome.checked += 1;
      const faults = [
        ...sectionFaults(headings, settings),
        ...lengthFaults(project, page, settings),
        ...frontMatterFaults(project, page, settings),
        ...securityFaults(project, page, headings, settings),
      ];
      for (const fault of faults) outcome.report({ span: WHOLE_FILE, ...fault, file: page });
    }
  },
};

type Fault = Omit<Observation, 'file' | 'span'> & Partial<Pick<Observation, 'span'>>;

/** Letters and digits in lower case, with a space around each word, and without a custom id. */
function wordsOf(title: string): string {
  const words = title.replace(/[{[]\s?#[^\s{}[\]]+\s?[}\]]|\[!?toc\]/g, '').match(/[\p{L}\p{N}]+/gu);
  return ` ${(words ?? []).join(' ').toLowerCase()} `;
}

function* sectionFaults(headings: readonly Heading[], { sections, ordered }: Options): Generator<Fault> {
  let previous: { title: string; heading: Heading } | undefined;
  for (const title of sections) {
    const matching = headings.filter((heading) => wordsOf(heading.text) === wordsOf(title));
    const inPlace = matching.find(({ span }) => span.start > (previous?.heading.span.start ?? -1));
    if (inPlace) previous = { title, heading: inPlace };
    else if (!matching[0])
      yield { rule: 'missing-section', subject: title, message: 'The page has no `{subject}` section.' };
    else if (ordered) {
      const message = 'The `{subject}` section belongs after `{previous}`.';
      yield {
        rule: 'section-order',
        subject: title,
        span: matching[0].span,
        message,
        values: { previous: previous?.title },
      };
    }
  }
}

function* lengthFaults(project: Project, page: string, { max_lines: budget }: Options): Generator<Fault> {
  if (budget === undefined) return;
  const lines = project.files.lines(page);
  const count = lines.count - (lines.line(lines.count) === '' ? 1 : 0);
  if (count <= budget) return;
  const message = 'The page has {count} lines, and may have {subject}.';
  yield { rule: 'too-long', subject: String(budget), span: lines.spanOf(budget + 1), message, values: { count } };
}

function* frontMatterFaults(project: Project, page: string, { front_matter: keys }: Options): Generator<Fault> {
  for (const key of keys) {
    const data = readFrontMatter(project.files, page);
    const value = valueAt(data, key) ?? valueAt(data, ...key.split('.'));
    if (value && (value.type !== 'scalar' || stringAt(value))) continue;
    yield { rule: 'missing-front-matter', subject: key, message: 'The front matter has no `{subject}`.' };
  }
}

function* securityFaults(
  project: Project,
  page: string,
  headings: readonly Heading[],
  { security }: Options,
): Generator<Fault> {
  if (security.topics.length === 0) return;
  const name = /^(index|readme)\./i.test(nameOf(page)) ? nameOf(parentOf(page)) : nameOf(page);
  const title =
    stringAt(readFrontMatter(project.files, page), 'title') ?? headings.find(({ depth }) => depth === 1)?.text;
  const about = wordsOf(name) + wordsOf(title ?? '');
  const topic = security.topics.find((candidate) => about.includes(wordsOf(candidate).trimEnd()));
  if (topic === undefined) return;
  const hasSign = (): boolean => security.signs.some((sign) => new RegExp(sign, 'im').test(project.text(page)));
  if (withinTimeLimit(page, hasSign)) return;
  const message = 'The page is about {topic}, and has no warning or security section.';
  const values = { topic: wordsOf(topic).trim(), style: project.config.slice?.security.warning_style };
  yield { rule: 'missing-security-section', subject: topic, message, values };
}
