// Whether a mention means the thing that left the source. An error needs one of two proofs: the mention resolves to
// the thing, or its name is one that nothing else has and that the code has lost altogether.
import { codeMatching } from '../../api/touchpoints/code-files.js';
import type { ApiItem } from '../../api/types.js';
import { wordPattern } from './context.js';
import type { Verdict } from './context.js';
import type { Vocabulary } from './options.js';
import { UNKNOWN } from './page/expressions.js';
import type { Mention } from './page/mentions.js';
import type { Page } from './page/page.js';
import { languageOfPassage } from './page/passages.js';
import { isNamedAfter, Receivers } from './receivers.js';
import type { Receiver } from './receivers.js';
import type { Code } from './source/code.js';
import { calledName, ownerName } from './source/departures.js';
import type { Departure, ItemDeparture, KeywordDeparture } from './source/departures.js';
import { isCompound, isDeclaredInSample, isStub, wordsOf } from './source/words.js';

export interface Setting {
  page: Page;
  /** The source before and after the departure. */
  before: Code;
  after: Code;
  vocabulary: Vocabulary;
}

/** The context did not settle it, so the name must. */
const OPEN = 'open';
type Resolution = Verdict | typeof OPEN;

export function weigh(mention: Mention, departure: Departure, setting: Setting): Verdict {
  return new Evidence(mention, departure, setting).verdict();
}

export function atMostLikely(verdict: Verdict): Verdict {
  return verdict && 'likely';
}

class Evidence {
  private readonly receivers: Receivers;
  private readonly item: ApiItem | undefined;
  private readonly isDistinct: boolean;

  constructor(
    private readonly mention: Mention,
    private readonly departure: Departure,
    private readonly setting: Setting,
  ) {
    const { page, before, vocabulary } = setting;
    this.item = 'item' in departure ? departure.item : undefined;
    this.receivers = new Receivers(page, before, this.item?.language, vocabulary);
    this.isDistinct = isCompound(mention.name) && !vocabulary.standardNames.has(mention.name);
  }

  verdict(): Verdict {
    const { mention, departure, item } = this;
    if (departure.type === 'variable') return this.ofVariable();
    if (mention.passage.form === 'text' && !this.isDistinct && mention.role !== 'member' && !mention.isCall)
      return undefined;
    const receiver = this.receivers.of(mention.chain, mention.start);
    if (receiver.type === 'foreign' || this.isImportedFromElsewhere()) return undefined;
    if (departure.type === 'word') return this.ofWord(departure.role);
    const language = languageOfPassage(mention.passage);
    if (language && language !== item?.language) {
      // Bindings keep the names of what they bind.
      return this.isDistinct && mention.role === 'member' && !this.isUsed() ? 'likely' : undefined;
    }
    if (departure.type === 'keyword') return this.ofKeyword(departure, receiver);
    const resolution = departure.item.owner ? this.ofMember(departure, receiver) : this.ofTopLevel(departure, receiver);
    return resolution === OPEN ? this.byName(departure) : resolution;
  }

  private isImportedFromElsewhere(): boolean {
    const { name, start, role } = this.mention;
    const binding = role === 'plain' ? this.setting.page.scope().bindingOf(name, start) : undefined;
    return binding !== undefined && 'imported' in binding && this.receivers.isForeign(binding.imported);
  }

  private isUsed(): boolean {
    const { name, file } = this.departure;
    return this.setting.after.isUsed(name, { inStubs: isStub(file) });
  }

  /** A variable without our prefix may be one that the runtime or a dependency reads. */
  private ofVariable(): Verdict {
    const { name, passage } = this.mention;
    const { after, before } = this.setting;
    const parts = name.split('_');
    if (this.isUsed() || (passage.form === 'text' && parts.length === 1)) return undefined;
    const prefixes = parts.slice(1).map((_, last) => parts.slice(0, last + 1).join('_'));
    const own = prefixes.find((prefix) => before.isOurs(prefix));
    if (own === undefined) return this.setting.vocabulary.standardNames.has(name) ? undefined : 'likely';
    // The name may be put together at run time now.
    const isComputed =
      prefixes.some((prefix) => after.isUsed(`${prefix}_`)) ||
      codeMatching(after.files, 'product', /env_?prefix|AutomaticEnv/i).length > 0;
    return isComputed ? 'likely' : 'certain';
  }

  private ofWord(role: Extract<Departure, { type: 'word' }>['role']): Verdict {
    const { name, passage, role: use } = this.mention;
    const { page, after } = this.setting;
    const isVariable = passage.form === 'fence' && use === 'plain' && languageOfPassage(passage) !== undefined;
    if (!this.isDistinct || isVariable || this.isInSentence() || page.scope().declares(name) || this.isUsed())
      return undefined;
    const isSure = (role === 'option' || role === 'code') && !after.isUsed(name, { inStubs: true });
    return isSure ? this.unlessDoubtful() : 'likely';
  }

  private ofKeyword({ item, now, name }: KeywordDeparture, receiver: Receiver): Verdict {
    const { role, chain, start, passage } = this.mention;
    const isOpenEnded = /\*\*\w/.test(now.signature);
    const callee = chain.at(-1);
    if (role === 'keyword' && (callee === calledName(item) || callee === item.name)) {
      const target = this.receivers.aim(chain, start, item);
      if (target === 'other') return undefined;
      if (target === 'sure' && !isOpenEnded) return 'certain';
      if (!this.isDistinct || this.isUsed()) return isOpenEnded || target !== 'likely' ? undefined : 'likely';
    }
    const fits = role === 'keyword' || (role === 'plain' && passage.form !== 'fence' && !this.isInSentence());
    if (!fits || !this.isDistinct || this.isUsed() || this.setting.page.scope().declares(name)) return undefined;
    const isOtherCall =
      role === 'keyword' && receiver.type === 'unknown' && callee !== calledName(item) && callee !== item.name;
    return isOpenEnded || isOtherCall ? 'likely' : this.unlessDoubtful();
  }

  private ofTopLevel({ item, deprecated }: ItemDeparture, receiver: Receiver): Resolution {
    const { role, name, chain, start } = this.mention;
    const { page, before, after } = this.setting;
    const binding = role === 'plain' ? page.scope().bindingOf(name, start) : undefined;
    const imported = binding && 'imported' in binding ? binding.imported.path.map(({ text }) => text) : undefined;
    const path = role === 'member' && receiver.type === 'module' ? [...receiver.path, name] : imported;
    if (path?.at(-1) === name && before.lookUp(item.language, path).type === 'found') {
      const now = after.lookUp(item.language, path);
      if (deprecated) return this.hasNamesake(item, deprecated) ? undefined : 'likely';
      if (now.type === 'missing' || now.type === 'found') return now.type === 'found' ? undefined : 'certain';
    }
    if (item.kind === 'module' || role === 'key' || role === 'keyword') return undefined;
    if (role !== 'member') return OPEN;
    const isOfModule = receiver.type === 'module' || item.module.split(/\W+/).at(-1) === chain.at(-1);
    if (!isOfModule) return this.isDistinct ? OPEN : undefined;
    if (item.visibility !== 'public' || this.hasNamesake(item, deprecated)) return OPEN;
    return !deprecated && !this.isUsed() ? 'certain' : this.isDistinct ? OPEN : 'likely';
  }

  private ofMember(departure: ItemDeparture, receiver: Receiver): Resolution {
    const { role, chain, isNested, isEntry, isCall } = this.mention;
    const { item } = departure;
    if (role === 'key' || role === 'keyword') {
      if (item.kind !== 'field' || isNested) return item.kind === 'field' || item.kind === 'method' ? OPEN : undefined;
      const takers = this.typesTakenBy(chain.at(-1) ?? UNKNOWN, item);
      const resolution = this.onTypes(departure, takers);
      return resolution === OPEN || role === 'key'
        ? resolution
        : this.isParameter(item, takers)
          ? undefined
          : resolution;
    }
    if (role === 'member' && receiver.type === 'value') return this.onTypes(departure, receiver.types);
    const owner = ownerName(item.owner ?? '');
    const variable = chain.at(-1);
    if (variable !== undefined) {
      if (role !== 'member') return OPEN;
      // A type that is not one of ours has members of its own.
      if (!isNamedAfter(variable, owner))
        return receiver.type === 'unknown' && /^[A-Z][a-z]/.test(variable) && item.language !== 'go' ? undefined : OPEN;
      const resolution = this.onTypes(departure, [owner]);
      const isSure = this.isDistinct && (variable.toLowerCase() === owner.toLowerCase() || !this.isUsed());
      return resolution === OPEN || isSure || variable === owner ? resolution : atMostLikely(resolution);
    }
    if (!isEntry) return OPEN;
    const types = this.typesInHeadings(item);
    const resolution = this.onTypes(departure, types);
    if (resolution === OPEN || role === 'member' || isCall) return resolution;
    if (this.isParameter(item, types)) return undefined;
    return this.isDistinct && !this.isUsed() ? resolution : atMostLikely(resolution);
  }

  /** The verdict on a member of one of these types. */
  private onTypes({ item, deprecated }: ItemDeparture, types: readonly string[]): Resolution {
    const { before, after } = this.setting;
    const { name, language, file, line } = item;
    const isIt = (member: ApiItem): boolean => member.name === name && member.file === file && member.line === line;
    const holders = types.filter((type) => type === item.owner || before.membersOf(language, type)?.members.some(isIt));
    if (deprecated) return holders.length > 0 ? 'likely' : OPEN;
    const now = types.flatMap((type) => after.membersOf(language, type) ?? []);
    const isAlive = (member: ApiItem): boolean =>
      member.name === name && (isStub(file) || !isStub(member.file)) && !isHidden(member, item);
    if (now.some(({ members }) => members.some(isAlive))) return undefined;
    if (holders.length === 0 || now.length === 0) return OPEN;
    const isListed = item.kind === 'variant' || now.every(({ isComplete }) => isComplete);
    if (!this.isUsed()) return isListed || !this.setting.vocabulary.standardNames.has(name) ? 'certain' : 'likely';
    // Typings may lose what the code still has.
    if (isStub(file)) return undefined;
    return isListed && item.keyword !== 'option' ? 'certain' : 'likely';
  }

  private typesTakenBy(callee: string, { language, owner }: ApiItem): string[] {
    if (callee === UNKNOWN) return [];
    const { before } = this.setting;
    const constructors =
      before.membersOf(language, callee)?.members.filter((member) => calledName(member) === callee) ?? [];
    const callables = [...constructors, ...before.functionsNamed(language, callee)];
    const taken = callables.flatMap(({ parameters = [] }) =>
      parameters.flatMap(({ type }) => this.receivers.typesIn(type)),
    );
    return [callee, ...taken, ...(owner === `${callee}.constructor` ? [owner] : [])];
  }

  private isParameter({ language, name }: ApiItem, types: readonly string[]): boolean {
    const members = types.flatMap((type) => this.setting.after.membersOf(language, type)?.members ?? []);
    return members.some(({ parameters }) => parameters?.some((parameter) => parameter.name === name));
  }

  /** The types that the nearest heading with any names. */
  private typesInHeadings({ language, owner = '' }: ApiItem): string[] {
    const { page, before } = this.setting;
    const { start } = this.mention;
    for (const { text, span } of page.headingsAbove(start).toReversed()) {
      const words = span.end > start ? [] : (text.match(/[A-Za-z_]\w*/g) ?? []);
      if (words.length > 3) continue;
      const types = words.filter(
        (word) => word === owner || (/^[A-Z]/.test(word) && before.ownersNamed(language, word).length > 0),
      );
      if (types.length > 0) return types;
    }
    return [];
  }

  private hasNamesake(item: ApiItem, deprecated: ApiItem | undefined): boolean {
    const isRival = (other: ApiItem): boolean =>
      deprecated
        ? other.deprecated === undefined && other.visibility === 'public'
        : (isStub(item.file) || !isStub(other.file)) && !isHidden(other, item);
    return (deprecated !== undefined || this.isUsed()) && this.setting.after.surface.named(item.name).some(isRival);
  }

  private byName({ item, deprecated }: ItemDeparture): Verdict {
    const { name, role, chain, passage, isEntry, isCall } = this.mention;
    const { page, before, after, vocabulary } = this.setting;
    const isSnippet = passage.form === 'fence' && languageOfPassage(passage) !== undefined;
    if (page.scope().declares(name) && role !== 'member') return undefined;
    if (isSnippet && (role === 'string' || (item.owner && role === 'plain' && !isCall && item.kind !== 'variant')))
      return undefined;
    const isForUsers = item.visibility === 'public' || (item.language === 'typescript' && item.owner !== undefined);
    if (!isForUsers && (passage.form === 'fence' || !this.isDistinct)) return undefined;
    if (!this.isDistinct) {
      const isPointed = passage.form !== 'fence' && (isEntry || isCall || role === 'member' || item.kind === 'type');
      if (deprecated || !isPointed || vocabulary.standardNames.has(name) || this.isUsed()) return undefined;
      if (chain.length > 0 && !this.isOwnerNear(item.owner ?? item.package)) return undefined;
      return item.owner || role === 'member' || name.length < 5 ? 'likely' : this.unlessDoubtful();
    }
    if (this.isInSentence() && /^[A-Z][a-z]/.test(name)) return undefined;
    if (this.hasNamesake(item, deprecated)) return undefined;
    if (deprecated) return 'likely';
    if (this.isUsed())
      return isForUsers && !item.owner && !isStub(item.file) && !after.isImported(name) ? 'likely' : undefined;
    // An option that only the typings knew is handed on to something else, which may still take it.
    if (isStub(item.file) && item.kind === 'field' && !before.isUsed(name)) return 'likely';
    if (!isForUsers && !vocabulary.isContributorPath(page.path)) return atMostLikely(this.unlessDoubtful());
    return item.owner && isSnippet && !this.isOwnerNear(item.owner) ? 'likely' : this.unlessDoubtful();
  }

  private isInSentence(): boolean {
    const { passage, isEntry, isCall } = this.mention;
    return passage.form === 'text' && !isEntry && !isCall;
  }

  /** A short name on an unknown object may be the reader's own, unless the page is about its owner. */
  private isOwnerNear(owner: string): boolean {
    const subject = wordsOf(ownerName(owner)).filter(
      (word) => !/^(options|opts|config|props|constructor)$/i.test(word),
    );
    const pattern = wordPattern([ownerName(owner), owner.replace(/\..*/, ''), ...subject.slice(-1)], 'i');
    return wordsOf(this.mention.name).length > 2 || pattern.test(this.setting.page.text);
  }

  /** The last doubts about a name that the code has lost. */
  private unlessDoubtful(): Verdict {
    const { name, passage, end } = this.mention;
    const { page, before, after } = this.setting;
    const [, url] = passage.isLinkText
      ? (/^[^\]]*\]\(https?:\/\/([^)\s]*)/.exec(page.text.slice(end, end + 300)) ?? [])
      : [];
    if (url !== undefined && !url.split(/[/.]/).some((part) => before.isOurs(part))) return undefined;
    if (isDeclaredInSample(after.files, name)) return undefined;
    return this.isInSentence() ? 'likely' : 'certain';
  }
}

/** Whether `now` is out of the reach that users had of `was`. */
function isHidden(now: ApiItem, was: ApiItem): boolean {
  return was.visibility === 'public' && now.visibility === 'private';
}
