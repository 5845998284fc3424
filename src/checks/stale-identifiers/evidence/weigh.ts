// Whether a mention means the thing that left the source. An error needs one of two proofs: the mention resolves to
// the thing, or its name is one that nothing else has and that the code has lost altogether.
import { codeMatching } from '../../../api/touchpoints/code-files.js';
import { isSideCode } from '../../../languages/languages.js';
import { atMostLikely } from '../context.js';
import type { Verdict } from '../context.js';
import type { Mention } from '../page/mentions.js';
import { languageOfPassage } from '../page/passages.js';
import { calledName } from '../source/departures.js';
import type { Departure, ItemDeparture, KeywordDeparture, WordDeparture } from '../source/departures.js';
import { byName } from './by-name.js';
import { resolveMember } from './members.js';
import type { Receiver } from './receivers.js';
import { OPEN, Suspect } from './suspect.js';
import type { Resolution, Setting } from './suspect.js';

/** Libraries that make a variable of every setting. */
const VARIABLES_BY_PREFIX = /env_?prefix|AutomaticEnv/i;

export function weigh(mention: Mention, departure: Departure, setting: Setting): Verdict {
  const suspect = new Suspect(mention, departure, setting);
  const { passage, role, isCall } = mention;
  if (passage.form === 'text' && !suspect.isDistinct && role !== 'member' && !isCall) return undefined;
  if (departure.type === 'variable') return ofVariable(suspect);
  const receiver = suspect.receivers.of(mention.chain, mention.start);
  if (receiver.type === 'foreign' || isImportedFromElsewhere(suspect)) return undefined;
  if (departure.type === 'word') return ofWord(new Suspect(mention, departure, setting));
  if ((languageOfPassage(passage) ?? departure.item.language) !== departure.item.language) {
    // Bindings keep the names of what they bind.
    const isBound =
      role === 'member' && departure.item.visibility === 'public' && departure.item.language !== 'typescript';
    return isBound && suspect.isDistinct && !suspect.isUsed() ? 'likely' : undefined;
  }
  if (departure.type === 'keyword') return ofKeyword(new Suspect(mention, departure, setting), receiver);
  const named = new Suspect(mention, departure, setting);
  const resolution = departure.item.owner ? resolveMember(named, receiver) : resolveTopLevel(named, receiver);
  return resolution === OPEN ? byName(named) : resolution;
}

function isImportedFromElsewhere({ mention: { name, start, role }, setting: { page }, receivers }: Suspect): boolean {
  const imported = role === 'plain' ? page.scope().importOf(name, start) : undefined;
  return imported !== undefined && receivers.isForeign(imported);
}

/** A variable without our prefix may be one that the runtime or a dependency reads. */
function ofVariable(suspect: Suspect): Verdict {
  const { name } = suspect.mention;
  const { after, before, vocabulary } = suspect.setting;
  if (suspect.isUsed() || vocabulary.standardNames.has(name)) return undefined;
  const prefixes = [...name.matchAll(/_/g)].map(({ index }) => name.slice(0, index));
  // The name may be put together at run time.
  const suffixes = prefixes.map((prefix) => name.slice(prefix.length + 1));
  if (suffixes.slice(0, 2).some((suffix) => suffix.includes('_') && after.isUsed(suffix))) return undefined;
  const isReadByExample = languageOfPassage(suspect.mention.passage) !== undefined;
  if (!prefixes.some((prefix) => before.isOurs(prefix))) return isReadByExample ? undefined : 'likely';
  const mayBeComputed =
    prefixes.some((prefix) => after.isUsed(`${prefix}_`)) ||
    codeMatching(after.files, 'product', VARIABLES_BY_PREFIX).length > 0;
  return mayBeComputed ? 'likely' : 'certain';
}

function ofWord(suspect: Suspect<WordDeparture>): Verdict {
  const { name, passage, role } = suspect.mention;
  const { page, after, vocabulary } = suspect.setting;
  // A snippet has variables and strings of its own, and calls other libraries.
  const isLoose = role === 'plain' || (suspect.departure.role === 'value' && name !== name.toUpperCase());
  const isTheSnippets = isLoose && languageOfPassage(passage) !== undefined;
  if (!suspect.isDistinct || isTheSnippets || page.scope().declares(name)) return undefined;
  // The words of a build script are nothing to users.
  if (isSideCode(suspect.departure.file) && !vocabulary.isContributorPath(page.path)) return undefined;
  if (suspect.isUsed()) return undefined;
  const isSure = /^(option|code)$/.test(suspect.departure.role) && !after.isTyped(name);
  return isSure ? suspect.unlessDoubtful() : atMostLikely(suspect.unlessDoubtful());
}

function ofKeyword(suspect: Suspect<KeywordDeparture>, receiver: Receiver): Verdict {
  const { name, role, chain, start, passage } = suspect.mention;
  const { item, now } = suspect.departure;
  const takesAnyKeyword = /\*\*\w/.test(now.signature);
  const isItsCall = role === 'keyword' && [calledName(item), item.name].includes(chain.at(-1) ?? '');
  const aim = isItsCall ? suspect.receivers.aim(chain, start, item) : undefined;
  if (aim === 'other') return undefined;
  if (aim === 'sure' && !takesAnyKeyword) return 'certain';
  if (!suspect.isDistinct || suspect.isUsed()) return aim === 'likely' && !takesAnyKeyword ? 'likely' : undefined;
  const fits = role === 'keyword' || (role === 'plain' && passage.form !== 'fence' && !suspect.isInSentence());
  if (!fits || suspect.setting.page.scope().declares(name)) return undefined;
  const isOtherCall = role === 'keyword' && (isItsCall ? aim === 'maybe' : receiver.type === 'unknown');
  return takesAnyKeyword || isOtherCall ? atMostLikely(suspect.unlessDoubtful()) : suspect.unlessDoubtful();
}

function resolveTopLevel(suspect: Suspect<ItemDeparture>, receiver: Receiver): Resolution {
  const { role, name, chain, start } = suspect.mention;
  const { item, deprecated } = suspect.departure;
  const { page, before, after } = suspect.setting;
  const imported =
    role === 'plain'
      ? page
          .scope()
          .importOf(name, start)
          ?.path.map(({ text }) => text)
      : undefined;
  const path = role === 'member' && receiver.type === 'module' ? [...receiver.path, name] : imported;
  if (path?.at(-1) === name && before.lookUp(item.language, path).type === 'found') {
    if (deprecated) return suspect.hasNamesake(item, true) ? undefined : 'likely';
    const now = after.lookUp(item.language, path).type;
    if (now === 'missing' || now === 'found') return now === 'found' ? undefined : 'certain';
  }
  if (item.kind === 'module' || role === 'key' || role === 'keyword') return undefined;
  if (role !== 'member') return OPEN;
  const isOfModule = receiver.type === 'module' || item.module.split(/\W+/).at(-1) === chain.at(-1);
  if (!isOfModule) return suspect.isDistinct ? OPEN : undefined;
  if (item.visibility !== 'public' || suspect.hasNamesake(item, deprecated !== undefined)) return OPEN;
  return !deprecated && !suspect.isUsed() ? 'certain' : suspect.isDistinct ? OPEN : 'likely';
}
