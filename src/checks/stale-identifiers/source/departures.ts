// The names that a change took out of the source, or marked as deprecated.
import { diffApi } from '../../../api/compare.js';
import { codeRoleOf } from '../../../api/touchpoints/code-files.js';
import { diffTouchpoints } from '../../../api/touchpoints/index.js';
import type { Touchpoint } from '../../../api/touchpoints/index.js';
import type { ApiChange, ApiItem } from '../../../api/types.js';
import type { Change } from '../../../project/project.js';
import type { FileChanges } from '../../../repo/file-changes.js';
import type { Snapshot } from '../../../repo/snapshot.js';
import { groupBy } from '../../../text/collections.js';
import { perSourceChange } from '../context.js';
import { ownWords, wordCounts } from './words.js';
import type { WordRole } from './words.js';

interface Place {
  name: string;
  /** The source as it was, and the name's place there. */
  from: Snapshot;
  file: string;
  line: number;
  successor?: string;
  /** It left before the base, or there is no base. */
  isOld?: boolean;
}

export type ItemDeparture = Place & {
  type: 'item';
  item: ApiItem;
  /** The item at the head, when it is only deprecated. */
  deprecated?: ApiItem;
};
export type KeywordDeparture = Place & { type: 'keyword'; item: ApiItem; now: ApiItem };
export type WordDeparture = Place & { type: 'word'; role: WordRole };
export type Departure = ItemDeparture | KeywordDeparture | WordDeparture | (Place & { type: 'variable' });

export interface Resigned {
  before: ApiItem;
  after: ApiItem;
}

export interface SourceChange {
  departures: ReadonlyMap<string, Departure[]>;
  /** Functions whose parameters or result changed, by the name that they are called by. */
  signatures: ReadonlyMap<string, Resigned[]>;
  /** Flags, scripts and inputs. */
  touchpoints: Touchpoint[];
  /** Names that are imported from another module now. */
  moved: string[];
  unparsed: string[];
}

const CONSTRUCTOR = /^(__init__|__new__|constructor)$/;

export function sourceChangeOf(change: Change): Promise<SourceChange> {
  return perSourceChange('source change', change, () => compare(change.source));
}

/** A constructor is called by the name of its type. */
export function calledName({ name, owner }: ApiItem): string {
  return CONSTRUCTOR.test(name) && owner ? ownerName(owner) : name;
}

export function ownerName(owner: string): string {
  return owner.slice(owner.lastIndexOf('.') + 1);
}

async function compare(files: FileChanges): Promise<SourceChange> {
  const { changes, internal, unparsed } = await diffApi(files);
  const { removed } = diffTouchpoints(files);
  const variables = removed.filter(({ kind }) => kind === 'environment-variable');
  const known: Departure[] = [
    ...[...changes, ...internal.filter(({ type }) => type === 'removed' || type === 'renamed')].flatMap((each) =>
      departuresOf(each, files.base),
    ),
    ...variables.map(({ name, file, line }) => ({ type: 'variable' as const, name, file, line, from: files.base })),
  ];
  const named = new Set(known.map(({ name }) => name));
  const words = lostWords(files, unparsed).filter(({ name, role }) => role !== 'value' || !named.has(name));
  const changed = changes.flatMap((each) => (each.type === 'changed' ? each : []));
  const resigned = changed.filter(
    ({ before, aspects }) => before.parameters && (aspects.includes('parameters') || aspects.includes('type')),
  );
  return {
    departures: groupBy([...known, ...words], ({ name }) => name),
    signatures: groupBy(
      resigned.flatMap((each) =>
        [...new Set([each.before.name, calledName(each.before)])].map((name) => ({ ...each, name })),
      ),
      ({ name }) => name,
    ),
    touchpoints: removed.filter((each) => !variables.includes(each)),
    moved: changed.filter(({ aspects }) => aspects.includes('module')).map(({ before }) => before.name),
    unparsed,
  };
}

function departuresOf(change: ApiChange, from: Snapshot): Departure[] {
  if (change.type === 'added') return [];
  const { before: item } = change;
  const place = { name: item.name, from, file: item.file, line: item.line, item };
  if (change.type === 'changed')
    return keywordsLost(change).map((lost) => ({ ...place, type: 'keyword', now: change.after, ...lost }));
  if (CONSTRUCTOR.test(item.name)) return [];
  if (change.type === 'deprecated') return [{ ...place, type: 'item', deprecated: change.after }];
  return [{ ...place, type: 'item', successor: change.type === 'renamed' ? change.after.name : undefined }];
}

/** Only in Python is a parameter's name part of a call. */
function keywordsLost({ before, after }: Resigned): Pick<Place, 'name' | 'successor'>[] {
  if (before.language !== 'python') return [];
  const [old, current] = [before.parameters ?? [], after.parameters ?? []];
  const lost = old.filter(({ name, isRest }) => !isRest && !current.some((each) => each.name === name));
  const gained = current.filter(({ name }) => !old.some((each) => each.name === name));
  return lost.map((parameter) => {
    const twin = lost.length === 1 && gained.length === 1 ? current[old.indexOf(parameter)] : undefined;
    const isSame =
      twin && twin === gained[0] && twin.type === parameter.type && twin.isOptional === parameter.isOptional;
    return { name: parameter.name, successor: isSame && !twin.isRest ? twin.name : undefined };
  });
}

/** Words that a changed file had as its own, and has no longer. Whether they live on elsewhere is asked later. */
function lostWords({ base, head, removed, modified }: FileChanges, unparsed: string[]): WordDeparture[] {
  const paths = [...removed, ...modified].filter((path) => codeRoleOf(path) === 'product' && !unparsed.includes(path));
  return paths.flatMap((file) => {
    const kept = wordCounts(head, file);
    const lost = ownWords(base, file, (name) => !kept.has(name));
    return [...lost].map(([name, { role, line }]) => ({ type: 'word' as const, name, role, from: base, file, line }));
  });
}
