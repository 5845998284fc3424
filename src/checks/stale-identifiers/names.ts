// Mentions of names that left the source.
import { bounded, causeAt, wordFinder } from './context.js';
import type { Context, Found, Verdict } from './context.js';
import { weigh } from './evidence/weigh.js';
import { mentionAt } from './page/mentions.js';
import type { Mention } from './page/mentions.js';
import type { Page } from './page/page.js';
import { Code } from './source/code.js';
import { calledName, ownerName } from './source/departures.js';
import type { Departure } from './source/departures.js';

/** Bounds the work on a name that left very many types. */
const MAX_NAMESAKES = 40;

export class Names {
  private readonly find;

  constructor(
    private readonly context: Context,
    private readonly departures: ReadonlyMap<string, readonly Departure[]>,
  ) {
    this.find = wordFinder(departures.keys());
  }

  async in(page: Page): Promise<Found[]> {
    const { outcome } = this.context;
    const found: Found[] = [];
    for (const { name, start } of bounded(this.find(page.text), this.context)) {
      const mention = mentionAt(page, start, name);
      if (!mention) continue;
      outcome.checked += 1;
      const finding = await this.judge(page, mention);
      const isRepeat =
        /^(deprecated|aliased)$/.test(finding?.rule ?? '') && found.some(({ subject }) => subject === name);
      if (finding && !isRepeat) found.push(finding);
    }
    return found;
  }

  private async judge(page: Page, mention: Mention): Promise<Found | undefined> {
    const { project, vocabulary } = this.context;
    const after = await Code.of(project.source);
    const verdicts: { departure: Departure; verdict: Verdict }[] = [];
    for (const departure of this.departures.get(mention.name)?.slice(0, MAX_NAMESAKES) ?? []) {
      const verdict = weigh(mention, departure, { page, before: await Code.of(departure.from), after, vocabulary });
      if (verdict) verdicts.push({ departure, verdict });
    }
    const best = verdicts.find(({ verdict }) => verdict === 'certain') ?? verdicts[0];
    if (!best) return undefined;
    const rivals = verdicts.filter(
      ({ verdict, departure }) => verdict === best.verdict && departure.type === best.departure.type,
    );
    const isAgreed = rivals.every(({ departure }) => departure.successor === best.departure.successor);
    const finding = describe(this.context, best.departure, isAgreed ? best.departure.successor : undefined);
    const isCertain = best.verdict === 'certain';
    return {
      ...finding,
      span: { start: mention.start, end: mention.end },
      isEntry: mention.isEntry,
      isUncertain: !isCertain,
      replacement: isCertain && isAgreed ? best.departure.successor : undefined,
    };
  }
}

export function describe(
  { project }: Context,
  departure: Departure,
  successor: string | undefined,
): Omit<Found, 'span'> {
  const { name: subject, from, file, line, isOld } = departure;
  const common = { subject, predatesChange: isOld, cause: isOld ? undefined : causeAt(project, from, file, line) };
  if (departure.type === 'item' && departure.deprecated) {
    const now = departure.deprecated;
    const cause = causeAt(project, project.source, now.file, now.line);
    if (now.aliasOf !== undefined) return { rule: 'aliased', subject, values: { successor: now.aliasOf }, cause };
    const note = now.deprecated?.replace(/\s+/g, ' ').slice(0, 200);
    return {
      rule: 'deprecated',
      subject,
      values: { note },
      cause,
    };
  }
  if (departure.type === 'variable') return { ...common, rule: 'removed-variable' };
  if (departure.type === 'keyword') {
    const values = { successor, owner: calledName(departure.item) };
    return { ...common, rule: successor ? 'renamed' : 'removed-parameter', values };
  }
  // The name of an inner object would mean nothing to the reader.
  const item = departure.type === 'item' ? departure.item : undefined;
  const holder = ownerName(item?.owner?.replace(/\.constructor$/, '') ?? '');
  const owner = item?.visibility === 'public' || /^[A-Z]/.test(holder) ? holder : undefined;
  return {
    ...common,
    rule: successor ? 'renamed' : 'removed',
    values: { successor, owner, file: isOld ? file : undefined },
  };
}
