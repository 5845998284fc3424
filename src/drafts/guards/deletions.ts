// Deleting a passage ends any finding in it. A draft may delete only what was stale.
import type { Span } from '../../text/lines.js';
import { truncate } from '../../text/words.js';
import { wordsIn } from '../context/excerpt.js';
import type { Hunk } from '../hunks.js';
import { entryOf, passageOf } from '../passages.js';
import { Rejection } from '../task.js';
import { surplus, textOn } from './subject.js';
import type { Subject } from './subject.js';

/** A sentence, a table row or a line of code. */
type Statement = Span & { text: string };

/** The share of a true statement's words that must still be there. */
const SURVIVING_SHARE = 0.6;
/** An update may reword statements that name nothing which changed: this many words, or this share of the page. */
const REWORDING = { words: 40, share: 0.25 };

const STATEMENT_END = /(?<=[.!?])\s+(?=[^a-z])|(?<=[。！？])|\n(?=[ \t>]{0,40}(?:[-*+|#<\n]|\d+[.)]|```|~~~))/g;
/** It says nothing, and `links` objects if anything still leads to it. */
const ANCHOR = /<a (id|name)=[^<>]{1,200}>(<\/a>)?/g;
const CONTINUES = /^(It|Its|This|That|They|These|Their)\b/;
/** `- name: …`, `| name | …`: what follows is about the name. */
const LEADS_A_ROW = /^[\s>]*([-*+|]|\d+[.)])[\s*_`[]*[\w.:$-]*$/;

export function guardDeletions(subject: Subject): void {
  const { task, hunks } = subject;
  const stale = staleSpans(subject);
  const fresh = textOn('added', hunks);
  const kept = new Set(wordsIn(fresh.toLowerCase()));
  let reworded = 0;
  for (const hunk of hunks) {
    const lost = soundStatements(subject, hunk, stale).filter(({ text }) => {
      const words = wordsIn(text.toLowerCase().replace(ANCHOR, ''));
      return words.filter((word) => kept.has(word)).length < words.length * SURVIVING_SHARE;
    });
    const [first] = lost;
    if (!first) continue;
    const size = lost.flatMap(({ text }) => wordsIn(text)).length;
    const written = surplus(wordsIn(hunk.added.join('\n')), wordsIn(hunk.removed.join('\n'))).length;
    reworded += size;
    const allowed = Math.max(REWORDING.words, wordsIn(subject.before.lines.text).length * REWORDING.share);
    if (task.kind !== 'update' || written * 2 < size || reworded > allowed)
      throw new Rejection(`it deletes text that was not stale: "${truncate(first.text.trim(), 80)}"`);
  }
  const removed = wordsIn(textOn('removed', hunks));
  const isCosmetic =
    removed.join(' ') === wordsIn(fresh).join(' ') &&
    fresh.split('`').length < textOn('removed', hunks).split('`').length;
  if (isCosmetic) throw new Rejection('it only takes the code formatting off the flagged text');
}

/** The findings themselves, and each entry or row that is about a name which is gone. */
function staleSpans({ task, before: { lines, facts }, lostWords }: Subject): Span[] {
  if (task.kind !== 'correct' || !facts) return [];
  return task.findings.map((finding) => {
    const start = lines.offsetOf(finding);
    const end = Math.max(start + 1, lines.offsetOf({ line: finding.endLine, column: finding.endColumn }));
    const name = wordsIn(finding.subject).at(-1) ?? '';
    const isGone = finding.rule.startsWith('removed') || (lostWords.has(name) && finding.rule !== 'renamed');
    if (!isGone) return { start, end };
    const isInCode = facts.fences.some(({ span }) => span.start <= start && start < span.end);
    const leadsRow =
      !isInCode && LEADS_A_ROW.test(lines.line(finding.line).slice(0, Math.min(200, finding.column - 1)));
    const row = { start, end: lines.spanOf(passageOf(facts, lines, finding).last).end };
    return entryOf(facts, lines, finding) ?? (leadsRow ? row : { start, end });
  });
}

/** The statements, as far as the hunk removes them, that nothing shows to be stale. */
function soundStatements(subject: Subject, { line, removed }: Hunk, stale: readonly Span[]): Statement[] {
  if (removed.length === 0) return [];
  const { task, before, lostWords } = subject;
  const span = { start: before.lines.spanOf(line).start, end: before.lines.spanOf(line + removed.length - 1).end };
  const staleWords =
    task.kind === 'update' ? lostWords : new Set(task.findings.flatMap(({ subject: name }) => wordsIn(name).slice(-1)));
  let isStale = false;
  return statementsAround(subject, span).flatMap(({ start, end, text }) => {
    isStale =
      (isStale && CONTINUES.test(text.trimStart())) ||
      stale.some((each) => each.start < end && start < each.end) ||
      namesIn(text, isInFence(subject, start)).some((word) => staleWords.has(word));
    const part = { start: Math.max(start, span.start), end: Math.min(end, span.end) };
    return isStale || part.start >= part.end ? [] : [{ ...part, text: before.lines.text.slice(part.start, part.end) }];
  });
}

/** A plain word of prose proves nothing: `the` also leaves the source, when a comment does. */
function namesIn(text: string, isCode: boolean): string[] {
  const words = wordsIn(text);
  if (isCode) return words;
  const inCode = text.split('`').flatMap((part, index) => (index % 2 === 1 ? wordsIn(part) : []));
  return [...inCode, ...words.filter((word) => /\d|_|.[A-Z]/.test(word))];
}

function isInFence({ before }: Subject, offset: number): boolean {
  return before.facts?.fences.some(({ span }) => span.start <= offset && offset < span.end) ?? false;
}

/** Of the whole paragraphs that the span touches, since a sentence may begin on an earlier line. */
function statementsAround(subject: Subject, span: Span): Statement[] {
  const { text } = subject.before.lines;
  const from = Math.max(0, text.lastIndexOf('\n\n', span.start));
  const to = text.includes('\n\n', span.end) ? text.indexOf('\n\n', span.end) : text.length;
  const offsetsOf = (pattern: RegExp): number[] =>
    [...text.slice(from, to).matchAll(pattern)].map(({ index, 0: gap }) => from + index + gap.length);
  const isInRow = (at: number): boolean =>
    text[at - 1] !== '\n' && /^\s*\|/.test(subject.before.lines.line(subject.before.lines.positionOf(at).line));
  const cuts = [
    ...offsetsOf(STATEMENT_END).filter((at) => !isInFence(subject, at) && !isInRow(at)),
    ...offsetsOf(/\n/g).filter((at) => isInFence(subject, at - 1) || isInFence(subject, at)),
  ];
  const starts = [...new Set([from, ...cuts])].sort((a, b) => a - b);
  return starts.map((start, index) => {
    const end = starts[index + 1] ?? to;
    return { start, end, text: text.slice(start, end) };
  });
}
