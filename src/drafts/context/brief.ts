// Gathers one task's request, the most needed first, until the budget is used.
import { createHash } from 'node:crypto';
import type { Finding } from '../../findings/types.js';
import { profileOf } from '../../project/roles.js';
import type { Session } from '../../run/session.js';
import { markdownFence } from '../../text/markdown.js';
import { printable, truncate } from '../../text/words.js';
import { estimateTokens } from '../model/model.js';
import type { Prompt } from '../model/model.js';
import { textOf } from '../passages.js';
import { REPLY_SCHEMA } from '../reply.js';
import type { DraftSettings } from '../settings.js';
import { describeRanges, holds, Rejection } from '../task.js';
import type { Task } from '../task.js';
import { evidenceFor, filesOf } from './evidence.js';
import type { Quote } from './declarations.js';
import { excerptOf, numbered, rangesOf } from './excerpt.js';
import { SYSTEM, taskSentence } from './instructions.js';
import { redact, sendableText, whyWithheld } from './secrets.js';

export interface Brief {
  /** With only those lines editable that the model sees. */
  task: Task;
  prompt: Prompt;
  /** Equal in two runs when the draft of one should serve the other. */
  key: string;
  /** Words that the change took out of the source. */
  lostWords: ReadonlySet<string>;
}

/** Of the budget that the instructions leave. */
const SHARES = { page: 0.4, sample: 0.2, conventions: 0.15, quote: 0.25 };
const SMALLEST_QUOTE = 60;
const SETTING_LENGTH = 600;

/** `nearby` are the findings whose mechanical fixes edit the same page. Throws a Rejection when nothing can be asked. */
export async function briefFor(
  session: Session,
  wanted: Task,
  nearby: readonly Finding[],
  settings: DraftSettings,
): Promise<Brief> {
  const { head } = session;
  refuseWithheld(session, wanted);
  const { quotes, hunks } = await evidenceFor(session, wanted);
  if (quotes.length === 0 && wanted.kind !== 'correct')
    throw new Rejection('none of the code to describe may be sent to a model: it is untracked or looks like secrets');

  const room = settings.contextTokens - estimateTokens(SYSTEM);
  const lines = head.files.lines(wanted.page);
  const changedWords = new Set(hunks.flatMap((hunk) => hunk.changedWords));
  const shown = excerptOf(head, wanted, room * SHARES.page, changedWords);
  const seen = shown.filter((line) => wanted.editable.some((range) => holds(range, line)));
  const task = wanted.kind === 'update' ? { ...wanted, editable: rangesOf(seen) } : wanted;
  const about = describePage(session, task.page);
  const required = [
    `# Task\n${taskSentence(task, describeRanges(task.editable))}`,
    quoted(
      'Findings',
      [...task.findings.map((finding) => describeFinding(finding, task)), ...alsoToFix(task, nearby)].join('\n'),
    ),
    quoted('About the page', about),
    ...(shown.length > 0 ? [quoted(`The page ${task.page}`, numbered(lines, shown))] : []),
  ].join('\n\n');
  const left = room - estimateTokens(required);
  const optional = fit(quotes, styleQuotes(session, task), room, left);
  if (left < 0 || (task.kind === 'update' && seen.length === 0) || (quotes.length > 0 && optional.length === 0))
    throw new Rejection(
      `the passage and its source do not fit in ${settings.contextTokens} tokens (llm-context-tokens)`,
    );

  const content = redact([required, ...optional].join('\n\n'), settings.apiKey);
  const basis = [
    [settings.provider, settings.baseUrl, settings.model, settings.contextTokens, settings.replyTokens],
    [task.kind, task.page, about, task.findings.map(({ check, rule, subject }) => [check, rule, subject])],
    task.kind === 'correct' || task.kind === 'update' ? task.editable.map((range) => textOf(lines, range)) : [],
    quotes.flatMap(({ gist }) => gist ?? []),
  ];
  return {
    task,
    prompt: { system: SYSTEM, messages: [{ role: 'user', content }], schema: REPLY_SCHEMA },
    key: createHash('sha256').update(JSON.stringify(basis)).digest('base64url').slice(0, 16),
    lostWords: new Set(hunks.flatMap((hunk) => hunk.lostWords)),
  };
}

/** The message of a correction's finding may quote its cause. */
function refuseWithheld(session: Session, { kind, page, findings }: Task): void {
  const causes = kind === 'correct' ? findings.flatMap(({ cause }) => cause ?? []) : [];
  const quotedFiles = causes.map((cause) => ({ files: filesOf(session, cause), file: cause.file }));
  for (const { files, file } of [{ files: session.head.files, file: page }, ...quotedFiles]) {
    const reason = files.isFile(file) && whyWithheld(files, file);
    if (reason) throw new Rejection(`${file} ${reason}, so it is not sent to a model`);
  }
}

function quoted(title: string, text: string): string {
  return `# ${printable(title)}\n${markdownFence(text)}`;
}

function describeFinding({ file, line, message, advice }: Finding, { page, kind }: Task): string {
  const place = file === page && kind === 'correct' ? `Line ${line}: ` : '';
  return printable(`${place}${message}${advice && kind === 'correct' ? ` ${advice}` : ''}`);
}

/** A draft that rewrites a line takes over the mechanical fixes on it. */
function alsoToFix({ page, kind, editable }: Task, nearby: readonly Finding[]): string[] {
  if (kind === 'add') return [];
  return nearby.flatMap(({ message, fix = [] }) =>
    fix
      .filter(({ file, range }) => file === page && editable.some((each) => holds(each, range.start.line)))
      .map(({ range, text }) =>
        printable(`Line ${range.start.line}, only if you rewrite it: ${message} Write: ${text}`),
      ),
  );
}

function describePage({ head }: Session, page: string): string {
  const { role, goal } = profileOf(head, page);
  const { drafts, slice } = head.config;
  const site = head.siteOf(page);
  const facts = {
    Format: `${site.dialect(page).mdx ? 'MDX' : 'Markdown'}, rendered by ${site.engine}`,
    Role: role,
    Goal: goal,
    Tone: drafts.tone,
    Audience: drafts.audience,
    'Order of the parts of an entry': role === 'api' ? slice?.api_reference_layout.entry_order.join(', ') : undefined,
    'Style of warnings': slice?.security.warning_style,
  };
  return Object.entries(facts)
    .flatMap(([name, value]) => (value ? `${name}: ${truncate(printable(value), SETTING_LENGTH)}` : []))
    .join('\n');
}

type SizedQuote = Pick<Quote, 'title' | 'text'> & { share: number };

function styleQuotes({ head: { files, config } }: Session, { sample }: Task): SizedQuote[] {
  const file = [config.drafts.conventions, 'AGENTS.md'].find((path) => path !== undefined && files.isFile(path));
  const conventions = file && sendableText(files, file);
  const example = sample && sendableText(files, sample.page)?.slice(sample.span.start, sample.span.end);
  return [
    ...(example ? [{ title: `A sample of the style, from ${sample.page}`, text: example, share: SHARES.sample }] : []),
    ...(conventions
      ? [{ title: `Writing conventions, from ${file}`, text: conventions, share: SHARES.conventions }]
      : []),
  ];
}

/** A declaration's two sides come before style, and style before the rest of the evidence. */
function fit(evidence: readonly Quote[], style: readonly SizedQuote[], room: number, left: number): string[] {
  const sized = evidence.map((quote) => ({ ...quote, share: SHARES.quote }));

  const blocks: string[] = [];
  for (const { title, text, share } of [...sized.slice(0, 2), ...style, ...sized.slice(2)]) {
    const tokens = Math.min(room * share, left - estimateTokens(quoted(title, '')) - 10);
    if (tokens < Math.min(SMALLEST_QUOTE, estimateTokens(text))) continue;
    const block = quoted(title, shorten(text, tokens));
    if (estimateTokens(block) >= left) continue;
    left -= estimateTokens(block) + 1;
    blocks.push(block);
  }
  return blocks;
}

/** Cuts between words, so that no token is cut short of being redacted. */
function shorten(text: string, tokens: number): string {
  if (estimateTokens(text) <= tokens) return text;
  const start = text.slice(0, Math.floor((text.length * tokens) / estimateTokens(text)));
  return `${start.slice(0, Math.max(0, start.lastIndexOf('\n'), start.lastIndexOf(' ')))}\n[cut short]`;
}
