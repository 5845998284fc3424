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
    for (const page of pages) await inspectPage(project, page, reader, outcome);
    await runExamples(input, outcome);
  },
};

async function inspectPage(project: Project, page: string, reader: FenceReader, outcome: Outcome): Promise<void> {
  const fences = (/```|~~~/.test(project.text(page)) && project.page(page)?.fences) || [];
  const lookalikes = reader.lookalikesIn(page, fences);
  for (const fence of fences) {
    const language = reader.languageOf(page, fence);
    if (language === undefined || fence.code.trim() === '') continue;
    const lookalike = lookalikes.get(fence);
    const result = lookalike ? seemsToHold(language, lookalike) : await judgeFence(project, fence, language);
    const excuse = typeof result === 'object' ? excuseFor(result, reader, page, fence, language) : result;
    if (excuse === undefined) outcome.checked += 1;
    else outcome.leaveUnchecked(excuse);
    if (typeof result === 'object' && !excuse) outcome.report(observe(page, project.text(page), fence, result));
  }
}

function seemsToHold(language: string, lookalike: string): string {
  return `${language} fences that seem to hold ${lookalike}`;
}

/** Its fault, or why it cannot be checked. Undefined when it parses. */
async function judgeFence(project: Project, fence: Fence, language: string): Promise<Fault | string | undefined> {
  const load = JUDGES.get(language);
  if (!load) return 'fences in a language with no parser';
  if (fence.code.length > MAX_FENCE_LENGTH) return 'very long fences';
  const code = withoutIncludes(fence.code);
  if (code === '') return 'fences included from a file';

  const judge = await remember(judges, language, load);
  const verdicts = project.files.factsNamed<Verdict>(`snippet ${language}`);
  let verdict: Verdict = 'undecided';
  // A fence is at fault only when no version of it parses. The last is the one that the reader ends up with.
  for (const version of versionsOf(code, fence.meta, language === 'yaml')) {
    verdict = remember(verdicts, version, (): Verdict => judge(version));
    if (verdict === 'valid') return undefined;
  }
  return isFault(verdict) ? verdict : 'fences with output, pseudo-code or syntax that we do not know';
}

function excuseFor(
  fault: Fault,
  reader: FenceReader,
  page: string,
  fence: Fence,
  language: string,
): string | undefined {
  if (reader.isMeantToFail(page, fence)) return 'fences that are meant to fail';
  // `a = ;` is wrong in the lookalike too.
  const isUniversal = fault.rule === 'missing-operand' && /^ *[;,)]/.test(fence.code.slice(fault.span.end));
  const lookalike = isUniversal ? undefined : reader.lookalikeOfPage(page, language);
  return lookalike && seemsToHold(language, lookalike);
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
