import type { ApiItem } from '../../../api/types.js';
import type { Verdict } from '../context.js';
import type { Vocabulary } from '../options.js';
import type { Mention } from '../page/mentions.js';
import type { Page } from '../page/page.js';
import type { Code } from '../source/code.js';
import type { Departure } from '../source/departures.js';
import { isCompound, isDeclaredInSample, isStub } from '../source/words.js';
import { Receivers } from './receivers.js';

/** The context did not settle it, so the name must. */
export const OPEN = 'open';
export type Resolution = Verdict | typeof OPEN;

export interface Setting {
  page: Page;
  /** The source before and after the departure. */
  before: Code;
  after: Code;
  vocabulary: Vocabulary;
}

/** A mention that may mean something which left the source, and the questions that every kind of evidence asks. */
export class Suspect<Kind extends Departure = Departure> {
  readonly receivers: Receivers;
  /** Its name is neither English nor one that the language has too. */
  readonly isDistinct: boolean;

  constructor(
    readonly mention: Mention,
    readonly departure: Kind,
    readonly setting: Setting,
  ) {
    const { page, before, vocabulary } = setting;
    this.receivers = new Receivers(page, before, 'item' in departure ? departure.item.language : undefined, vocabulary);
    this.isDistinct = isCompound(mention.name) && !vocabulary.standardNames.has(mention.name);
  }

  isUsed(): boolean {
    return this.setting.after.isUsed(this.departure.name, this.departure.file);
  }

  isInSentence(): boolean {
    const { passage, isEntry, isCall } = this.mention;
    return passage.form === 'text' && !isEntry && !isCall;
  }

  /** Whether another declaration of the name may be what the page means. */
  hasNamesake(item: ApiItem, isOnlyDeprecated: boolean): boolean {
    const isRival = (other: ApiItem): boolean =>
      isOnlyDeprecated ? other.deprecated === undefined && other.visibility === 'public' : standsInFor(other, item);
    return (isOnlyDeprecated || this.isUsed()) && this.setting.after.surface.named(item.name).some(isRival);
  }

  /** The last doubts about a name that the code has lost. */
  unlessDoubtful(): Verdict {
    const { name, passage, end } = this.mention;
    const { page, before, after } = this.setting;
    const url = passage.isLinkText
      ? /^[^\]]*\]\(https?:\/\/([^)\s]*)/.exec(page.text.slice(end, end + 300))?.[1]
      : undefined;
    const leadsAway = url !== undefined && !url.split(/[/.]/).some((part) => before.isOurs(part));
    if (leadsAway || isDeclaredInSample(after.files, name)) return undefined;
    return this.isInSentence() ? 'likely' : 'certain';
  }
}

/** Neither leftover typings nor a private declaration give users what they had. */
export function standsInFor(now: ApiItem, was: ApiItem): boolean {
  return (isStub(was.file) || !isStub(now.file)) && !(was.visibility === 'public' && now.visibility === 'private');
}
