// The verdict on a mention whose context does not say what it means.
import { wordsOfName } from '../../../text/words.js';
import { atMostLikely, wordPattern } from '../context.js';
import type { Verdict } from '../context.js';
import { languageOfPassage } from '../page/passages.js';
import { ownerName } from '../source/departures.js';
import type { ItemDeparture } from '../source/departures.js';
import { isStub } from '../source/words.js';
import type { Suspect } from './suspect.js';

type Named = Suspect<ItemDeparture>;

const LOG_LINE = /\d\d:\d\d:\d\d/;

export function byName(suspect: Named): Verdict {
  const { name, start, role, passage, isCall } = suspect.mention;
  const { item, deprecated } = suspect.departure;
  const { page, before, after, vocabulary } = suspect.setting;
  const isSnippet = passage.form === 'fence' && languageOfPassage(passage) !== undefined;
  if (page.scope().declares(name) && role !== 'member' && !isCopyOfOurs(suspect)) return undefined;
  const isVariable = item.owner !== undefined && role === 'plain' && !isCall && item.kind !== 'variant';
  if (isSnippet && (role === 'string' || isVariable)) return item.visibility === 'public' ? ifLost(suspect) : undefined;
  // Sample output shows the names of whatever printed it.
  const isOutput = passage.form === 'fence' && !isSnippet;
  if (isOutput && (isVariable || LOG_LINE.test(page.near(start, page.lineAt(start))))) return undefined;
  // JavaScript hands users objects whose types are not exported.
  const isForUsers = item.visibility === 'public' || (item.language === 'typescript' && item.owner !== undefined);
  if (!isForUsers && (passage.form === 'fence' || !suspect.isDistinct)) return isCall ? ifLost(suspect) : undefined;
  if (!suspect.isDistinct) return deprecated ? undefined : byEverydayName(suspect);
  if (suspect.isInSentence()) return ifLost(suspect);
  if (suspect.hasNamesake(item, deprecated !== undefined)) return undefined;
  if (deprecated) return 'likely';
  if (suspect.isUsed())
    return isForUsers && !item.owner && !isStub(item.file) && !after.isImported(name) ? 'likely' : undefined;
  // An option that only the typings knew is handed on to something else, which may still take it.
  const isHandedOn = isStub(item.file) && item.kind === 'field' && !before.isUsed(name);
  const mayBeAnother = isForUsers ? isSnippet && !isOwnerNear(suspect) : !vocabulary.isContributorPath(page.path);
  return isHandedOn || mayBeAnother ? atMostLikely(suspect.unlessDoubtful()) : suspect.unlessDoubtful();
}

/** For a place where the word may well mean something else. */
function ifLost(suspect: Named): Verdict {
  const isLost = suspect.isDistinct && !suspect.departure.deprecated && !suspect.isUsed();
  return isLost ? atMostLikely(suspect.unlessDoubtful()) : undefined;
}

function byEverydayName(suspect: Named): Verdict {
  const { name, role, chain, passage, isEntry, isCall } = suspect.mention;
  const { item } = suspect.departure;
  const isPointed = passage.form !== 'fence' && (isEntry || isCall || role === 'member' || item.kind === 'type');
  if (!isPointed || suspect.setting.vocabulary.standardNames.has(name) || suspect.isUsed()) return undefined;
  if (chain.length > 0 && !isOwnerNear(suspect)) return undefined;
  return item.owner || role === 'member' || name.length < 5 ? 'likely' : suspect.unlessDoubtful();
}

/** A reference may quote a whole type. An example's own type of that name would have other members. */
function isCopyOfOurs({ setting: { page, before }, departure: { item }, mention, isDistinct }: Named): boolean {
  if (item.kind !== 'type' || item.visibility !== 'public' || !isDistinct) return false;
  if (page.headingsAbove(mention.start).some(({ text }) => wordPattern([item.name]).test(text))) return true;
  const members = before.membersOf(item.language, item.name)?.members.filter(({ kind }) => kind !== 'method') ?? [];
  const quoted = members.filter(({ name }) =>
    new RegExp(`^\\s*(pub |readonly )?${name.replace(/\W/g, '.')}\\??:`, 'm').test(page.text),
  );
  return quoted.length > 0 && quoted.length * 2 >= members.length;
}

/** A short name on an unknown object may be the reader's own, unless the page is about its owner. */
function isOwnerNear({ setting: { page }, departure: { item } }: Named): boolean {
  const { owner, name } = item;
  if (owner === undefined || wordsOfName(name).length > 2) return true;
  const subject = wordsOfName(ownerName(owner)).findLast(
    (word) => !/^(options|opts|config|props|constructor)$/i.test(word),
  );
  return wordPattern([ownerName(owner), owner.replace(/\..*/, ''), subject ?? owner], 'i').test(page.text);
}
