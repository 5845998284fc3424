// A draft is prose and examples. It may not link out, hide text, or add anything that a site build or a browser runs.
import { textRuns } from '../../pages/facts.js';
import type { Element } from '../../pages/facts.js';
import { SUPPRESSION_MARK } from '../../run/suppressions.js';
import type { Span } from '../../text/lines.js';
import { printable, truncate } from '../../text/words.js';
import { REDACTED } from '../context/secrets.js';
import { Rejection } from '../task.js';
import { surplus, textOn } from './subject.js';
import type { PageVersion, Subject } from './subject.js';

const WRITTEN_URL = /(?:(?<![a-z\d+.-])[a-z][a-z\d+.-]{1,20}:\/\/|\bwww\.)[^\s<>"'`)\]]+/gi;
const LEAVES_THE_SITE = /^([a-z][a-z\d+.-]*:|[/\\]{2})/i;
const PLAIN_TAGS = new Set(
  'a b br code dd details div dl dt em h2 h3 h4 h5 h6 hr i kbd li ol p pre span strong sub summary sup table tbody td th thead tr ul'.split(
    ' ',
  ),
);
const ACTIVE_TAGS = /^(script|style|iframe|object|embed|form|link|meta|base)$/i;
const PLAIN_ATTRIBUTES = new Set(['id', 'name', 'href', 'title', 'align', 'open']);
/** Templates and includes work inside fences too. */
const DIRECTIVE = /(?<!\$)\{\{[^\n]{0,80}|\{[%!][^\n]{0,80}|-8<-[^\n]{0,80}|^<<<[^\n]{0,80}|<!--\s{0,9}@include/gm;
/** After an even number of backslashes, and not a heading's `{#id}`. */
const OPENING_BRACE = /\{(?<=(?<!\\)(?:\\\\)*\{)(?!#[\w-]+\})/g;
const EXPRESSION_LENGTH = 500;
const LITERAL = /^\{([\s\d,.[\]]|true|false|"[^"\\]*"|'[^'\\]*')*\}$/;

export function guardMarkup(subject: Subject): void {
  const { hunks, before, after, task } = subject;
  const [added, removed] = [textOn('added', hunks), textOn('removed', hunks)];
  const refuse = (what: string, [first]: readonly string[]): void => {
    if (first !== undefined) throw new Rejection(`it adds ${what}: ${truncate(first.trim(), 100)}`);
  };
  const written = (pattern: RegExp): string[] => surplus(added.match(pattern) ?? [], removed.match(pattern) ?? []);
  const fresh = (list: (page: PageVersion) => string[]): string[] => surplus(list(after), list(before));

  refuse('a suppression comment', written(new RegExp(`${SUPPRESSION_MARK}[\\w-]*`, 'gi')));
  refuse(
    'a comment, which readers do not see',
    fresh((page) => textsAt(page, page.facts?.comments)),
  );
  const urls = (text: string): string[] =>
    (text.match(WRITTEN_URL) ?? []).map((url) => url.replace(/[.,;:!?*]{1,5}$/, ''));
  const outside = [...surplus(urls(added), urls(removed)), ...fresh(outsideLinks)];
  refuse(
    'an outside URL',
    outside.filter((url) => !isInOwnSource(subject, url)),
  );
  refuse(
    'an import or export',
    unlikeSample(subject, (page) => textsAt(page, page.facts?.scripts).flatMap((text) => text.split('\n'))),
  );
  refuse(
    'an include',
    fresh(({ project }) => (project.files.isFile(task.page) ? project.siteOf(task.page).includesOf(task.page) : [])),
  );
  refuse(
    'a template directive',
    written(DIRECTIVE).filter((found) => !isJsxObject(subject, found)),
  );
  if (after.project.siteOf(task.page).dialect(task.page).mdx) refuse('an MDX expression', fresh(expressionsIn));
  refuse('markup that the page does not use', unknownMarkup(subject));
  if (surplus(hiddenCharacters(added), hiddenCharacters(removed)).length > 0)
    throw new Rejection('it adds a control or invisible character');
  if (added.includes(REDACTED)) throw new Rejection('it rewrites a line that holds a secret');
  guardFences(subject);
  guardFrontMatter(subject);
}

function textsAt({ lines }: PageVersion, spans: readonly Span[] = []): string[] {
  return spans.map(({ start, end }) => lines.text.slice(start, end));
}

function outsideLinks({ facts }: PageVersion): string[] {
  // A browser skips white space and control characters in a scheme.
  return (facts?.links ?? [])
    .map(({ url }) => url.replace(/[\s\p{Cc}]/gu, ''))
    .filter((url) => LEAVES_THE_SITE.test(url));
}

/** The entries of a slice link to their source, and `stale-identifiers` checks those links. */
function isInOwnSource({ before }: Subject, url: string): boolean {
  const repository = before.project.config.slice?.release.source_repo_url?.replace(/(\.git)?\/?$/, '/');
  return repository !== undefined && URL.canParse(url) && new URL(url).href.startsWith(repository);
}

/** A new page may repeat what its sample needs, such as the import of a component. */
function unlikeSample({ before, after, sample }: Subject, list: (page: PageVersion) => string[]): string[] {
  const known = new Set(['', ...list(before), ...(sample ? list(sample) : [])]);
  return list(after).filter((item) => !known.has(item));
}

/** `style={{ … }}` in an example is no template. */
function isJsxObject({ after }: Subject, directive: string): boolean {
  return (
    directive.startsWith('{{') &&
    (after.facts?.fences ?? []).some(({ code, language }) => /^[jt]sx/.test(language) && code.includes(`=${directive}`))
  );
}

function expressionsIn({ lines: { text }, facts }: PageVersion): string[] {
  if (!facts) return [];
  const inert = [
    ...facts.fences.map(({ span }) => span),
    ...[...textRuns(facts)].filter(({ isCode }) => isCode),
    ...facts.comments.map(({ start, end }) => ({ start: start - '{/*'.length, end })),
    ...facts.scripts,
    ...(facts.frontMatter ? [facts.frontMatter] : []),
  ];
  const isInert = new Uint8Array(text.length);
  for (const { start, end } of inert) isInert.fill(1, start, end);
  return [...text.matchAll(OPENING_BRACE)].flatMap(({ index }) => {
    const code = isInert[index] ? undefined : /^[^}]*\}?/.exec(text.slice(index, index + EXPRESSION_LENGTH))?.[0];
    return code === undefined || LITERAL.test(code) ? [] : code;
  });
}

function unknownMarkup(subject: Subject): string[] {
  const isActive = ({ name, attributes }: Element): boolean =>
    ACTIVE_TAGS.test(name) || attributes.some((attribute) => /^(on|v-|[@:])/i.test(attribute.name));
  const active = (page: PageVersion): string[] =>
    textsAt(
      page,
      page.facts?.elements.filter(isActive).map(({ span }) => span),
    );
  const unusual = ({ facts }: PageVersion): string[] =>
    (facts?.elements ?? []).flatMap(({ name, attributes }) => [
      PLAIN_TAGS.has(name) ? '' : `<${name}>`,
      ...attributes.map((attribute) => (PLAIN_ATTRIBUTES.has(attribute.name) ? '' : `<${name} ${attribute.name}>`)),
    ]);
  return [...surplus(active(subject.after), active(subject.before)), ...unlikeSample(subject, unusual)];
}

function hiddenCharacters(text: string): string[] {
  const characters = text.match(/[\p{Cc}\p{Cf}\u2028\u2029]/gu) ?? [];
  // Joiners belong to emoji and to several scripts.
  return characters.filter((character) => printable(character) !== ' ' && !/\u200c|\u200d/.test(character));
}

/** Another language or a flag such as `ignore` would take a snippet out of the checks' sight; `exec` would run it. */
function guardFences(subject: Subject): void {
  const labels = ({ facts }: PageVersion): string[] =>
    (facts?.fences ?? []).map(({ language, meta }) => `${language} ${meta}`.trim());
  const { task, before, after } = subject;
  const [relabelled] = task.kind === 'correct' ? surplus(labels(after), labels(before)) : [];
  if (relabelled !== undefined && labels(after).length <= labels(before).length)
    throw new Rejection('it changes the language or the flags of a fence');
  const flags = (page: PageVersion): string[] =>
    labels(page).flatMap((label) => wordsAfterFirst(label.replace(/"[^"]*"|'[^']*'/g, '')));
  const [flag] = unlikeSample(subject, flags).filter((word) => word !== 'title');
  if (flag !== undefined) throw new Rejection(`it gives a fence the flag "${flag}", which the page does not use`);
}

function wordsAfterFirst(label: string): string[] {
  return (label.match(/[a-z][\w+#-]*/gi) ?? []).slice(1);
}

/** Front matter can switch checks off, move a page or add scripts to it. */
function guardFrontMatter(subject: Subject): void {
  const { task, before, after } = subject;
  const rows = (page: PageVersion): string[] =>
    textsAt(page, page.facts?.frontMatter && [page.facts.frontMatter]).flatMap((text) => text.split('\n'));
  const keys = (page: PageVersion): string[] => rows(page).flatMap((row) => /^[^\s#][^:]*(?=:)/.exec(row)?.[0] ?? []);
  if (task.kind === 'create') {
    const [unknown] = unlikeSample(subject, keys).filter((key) => key !== 'title' && key !== 'description');
    if (unknown !== undefined) throw new Rejection(`its front matter has the key "${unknown}", which the sample lacks`);
    if (subject.sample && keys(subject.sample).includes('title') && !keys(after).includes('title'))
      throw new Rejection('its front matter lacks the "title" that the sample has');
    return;
  }
  const settings = (page: PageVersion): string =>
    rows(page)
      .map((row) => row.replace(/^(title|description):.*/, '$1'))
      .join('\n');
  if (settings(before) !== settings(after)) throw new Rejection('it changes the front matter');
}
