import { offsetInFence } from '../../pages/facts.js';
import type { Fence } from '../../pages/facts.js';
import type { Project } from '../../project/project.js';
import { remember } from '../../text/collections.js';
import { truncate } from '../../text/words.js';
import type { Kind, Observation, Outcome } from '../kind.js';
import { FenceReader, tagOf } from './fences.js';
import { JUDGES } from './judges.js';
import { levelOf, runExamples } from './levels.js';
import { versionsOf, withoutIncludes } from './markup.js';
import { lineAt } from './masks.js';
import { options } from './options.js';
import { isFault } from './verdict.js';
import type { Fault, Judge, Verdict } from './verdict.js';

/** Beyond this, a fence is data that nobody typed. */
const MAX_FENCE_LENGTH = 200_000;

const judges = new Map<string, Promise<Judge>>();

export const kind: Kind<typeof options> = {
  options,
  readsEveryPage: true,
  async inspect(input, outcome): Promise<void> {
    const { project, pages } = input;
    outcome.isSkipped = levelOf(input) === 'none';
    if (outcome.isSkipped) return;
    const reader = new FenceReader(project, input.options);
    for (const page of pages) {
      const fences = /```|~~~/.test(project.text(page)) ? project.page(page)?.fences : undefined;
      for (const fence of fences ?? []) await inspectFence(project, page, fence, reader, outcome);
    }
    await runExamples(input, outcome);
  },
};

async function inspectFence(
  project: Project,
  page: string,
  fence: Fence,
  reader: FenceReader,
  outcome: Outcome,
): Promise<void> {
  const language = reader.languageOf(page, fence);
  if (language === undefined || fence.code.trim() === '') return;
  const load = JUDGES.get(language);
  if (!load) return outcome.leaveUnchecked('fences in a language with no parser');
  if (fence.code.length > MAX_FENCE_LENGTH) return outcome.leaveUnchecked('very long fences');
  const code = withoutIncludes(fence.code);
  if (code === '') return outcome.leaveUnchecked('fences included from a file');

  const judge = await remember(judges, language, load);
  const verdicts = project.files.factsNamed<Verdict>(`snippet ${language}`);
  let verdict: Verdict = 'undecided';
  // A fence is at fault only when no version of it parses. The last is the one that the reader ends up with.
  for (const version of versionsOf(code, fence.meta, language === 'yaml')) {
    const next = remember(verdicts, version, () => judge(version));
    if (next === 'valid') return void (outcome.checked += 1);
    verdict = next;
  }
  if (!isFault(verdict)) return outcome.leaveUnchecked('fences with output, pseudo-code or syntax that we do not know');
  if (reader.isMeantToFail(page, fence)) return outcome.leaveUnchecked('fences that are meant to fail');
  const lookalike = reader.lookalikeOf(page, fence, language);
  if (lookalike) return outcome.leaveUnchecked(`${language} fences that seem to hold ${lookalike}`);
  outcome.checked += 1;
  outcome.report(observe(page, project.text(page), fence, verdict));
}

function observe(file: string, pageText: string, fence: Fence, { rule, span, values }: Fault): Observation {
  const line = lineAt(fence.code, span.start);
  return {
    rule,
    file,
    span: {
      start: offsetInFence(pageText, fence, span.start),
      end: offsetInFence(pageText, fence, Math.min(span.end, line.end)),
    },
    subject: truncate(line.text.trim(), 80),
    identity: line.text.replace(/\s+/g, ''),
    values: { ...values, language: tagOf(fence) },
  };
}
