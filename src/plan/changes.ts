// What a range changed, each change once and with its classes.
import { diffApi, itemOf } from '../api/compare.js';
import { nounOf, withoutImplied } from '../api/print.js';
import { diffTouchpoints } from '../api/touchpoints/index.js';
import type { Touchpoint } from '../api/touchpoints/index.js';
import type { ApiChange, ApiItem, Aspect } from '../api/types.js';
import { isApiSource, languageOf } from '../languages/languages.js';
import type { FileChanges } from '../repo/file-changes.js';
import { isForeign } from '../repo/foreign-files.js';
import { groupBy, unique } from '../text/collections.js';
import { plural } from '../text/words.js';
import { classesOf, isSecuritySensitive, keywordsAtStake, parameterChanges } from './classify.js';
import type { PlannedChange } from './types.js';

export interface Classified extends Omit<PlannedChange, 'tasks'> {
  /** What pages would mention: the item first, under its old name if it had one, then what it holds. */
  items: ApiItem[];
  touchpoint?: Touchpoint;
  /** When given, only code that names one of these is affected. */
  keywords?: string[];
  type?: ApiChange['type'];
}

const ASPECT_NAMES: Readonly<Record<Aspect, string>> = {
  module: 'module',
  parameters: 'parameters',
  type: 'type',
  'type-parameters': 'type parameters',
  visibility: 'modifiers',
  abilities: 'abilities',
  errors: 'errors',
  events: 'events',
  body: 'implementation',
  doc: 'doc comment',
};

export function isExample(path: string): boolean {
  return (
    /(^|\/)(_?examples?|samples?|demos?|docs_src)\//i.test(path) && !isForeign(path) && languageOf(path) !== undefined
  );
}

export async function classifiedChanges(source: FileChanges, topics: readonly string[]): Promise<Classified[]> {
  const { changes, unparsed } = await diffApi(source);
  const { added, removed } = diffTouchpoints(source);
  const all = [
    ...foldIntoModules(withoutImplied(changes).filter((change) => !isVersionBump(change))).map((group) =>
      ofApi(group, topics),
    ),
    ...added.map((each) => ofTouchpoint(each, 'added')),
    ...removed.map((each) => ofTouchpoint(each, 'removed')),
  ];
  const explained = new Set([
    ...unparsed,
    ...changes.flatMap((change) => ('before' in change ? change.before.file : [])),
  ]);
  for (const { items, evidence } of all) for (const { file } of [...items, ...evidence]) explained.add(file);
  const rest = [...source.touched].filter((file) => !explained.has(file));
  return [
    ...all,
    ...ofFiles(source, rest.filter(isExample), 'example-only', 'examples', 'changed.'),
    ...ofFiles(
      source,
      rest.filter(isApiSource),
      'internal-only',
      'internals',
      'changed with no change to a public item.',
    ),
  ];
}

function isVersionBump(change: ApiChange): boolean {
  return change.type === 'changed' && change.after.kind === 'constant' && /^_*version_*$/i.test(change.after.name);
}

/** Each group is one change, followed by those that a new or removed module brought with it. */
function foldIntoModules(changes: readonly ApiChange[]): ApiChange[][] {
  const keyOf = (change: ApiChange): string => `${change.type} ${itemOf(change).package} ${itemOf(change).module}`;
  const isWhole = (change: ApiChange): boolean => {
    const { kind, keyword } = itemOf(change);
    return kind === 'module' && keyword !== 'alias' && (change.type === 'added' || change.type === 'removed');
  };
  const modules = new Set(changes.filter(isWhole).map(keyOf));
  const groups = groupBy(changes, (change) => (modules.has(keyOf(change)) ? keyOf(change) : change));
  return [...groups.values()].map((group) => group.sort((a, b) => +isWhole(b) - +isWhole(a)));
}

function ofApi([change, ...held]: ApiChange[], topics: readonly string[]): Classified {
  if (!change) throw new Error('a group of changes is empty');
  const item = itemOf(change);
  const before = change.type === 'added' ? undefined : change.before;
  const after = change.type === 'removed' ? undefined : change.after;
  const classes = classesOf(change);
  if (!classes.includes('doc-comment-only') && isSecuritySensitive(item, topics)) classes.push('security-sensitive');
  const isShown = before?.signature !== after?.signature && item.kind !== 'module';
  return {
    subject: (before ?? item).qualifiedName,
    summary: summaryOf(change),
    classes,
    evidence: [{ file: item.file, line: item.line, ...(!after && { side: 'base' }) }],
    ...(isShown && { before: before?.signature, after: after?.signature }),
    ...(held.length > 0 && { includes: unique(held.map((each) => itemOf(each).qualifiedName)) }),
    items: [before ?? item, ...held.map(itemOf)],
    type: change.type,
    keywords: keywordsAtStake(change),
  };
}

function summaryOf(change: ApiChange): string {
  const item = itemOf(change);
  const name = `\`${item.qualifiedName}\``;
  const noun = item.kind === 'type' && item.keyword ? item.keyword : item.keyword === 'option' ? 'option' : item.kind;
  if (change.type === 'added') return `New ${noun} ${name}.`;
  if (change.type === 'removed') return `Removed ${noun} ${name}.`;
  if (change.type === 'renamed') return `Renamed \`${change.before.qualifiedName}\` to \`${item.name}\`.`;
  if (change.type === 'deprecated') return `Deprecated ${name}.${item.deprecated ? ` ${item.deprecated}` : ''}`;
  if (change.aspects.join() === 'module') return `Moved \`${change.before.qualifiedName}\` to \`${item.module}\`.`;
  const aspects = new Intl.ListFormat('en-GB').format(
    change.aspects.map((aspect) =>
      aspect === 'body' && !item.parameters && item.kind !== 'macro' ? 'value' : ASPECT_NAMES[aspect],
    ),
  );
  const { added, removed } = parameterChanges(change.before, item);
  const details = Object.entries({ removed, added }).flatMap(([verb, parameters]) => {
    const names = parameters.flatMap((each) => (/^[\w$]+$/.test(each.name) ? `\`${each.name}\`` : []));
    return names.length > 0 && change.aspects.includes('parameters') ? `${verb} ${names.join(', ')}` : [];
  });
  return `Changed the ${aspects} of ${name}${details.length > 0 ? `: ${details.join('; ')}` : ''}.`;
}

function ofTouchpoint(touchpoint: Touchpoint, type: 'added' | 'removed'): Classified {
  const { kind, name, file, line } = touchpoint;
  const isAdded = type === 'added';
  return {
    subject: name,
    summary: `${isAdded ? 'New' : 'Removed'} ${nounOf(touchpoint)} \`${name}\`.`,
    // Package scripts are for contributors, so only one that the docs may still name matters.
    classes:
      kind === 'script'
        ? [isAdded ? 'internal-only' : 'removed']
        : isAdded
          ? ['new-function']
          : ['removed', 'breaking'],
    evidence: [{ file, line, ...(!isAdded && { side: 'base' }) }],
    items: [],
    touchpoint,
    type,
  };
}

function ofFiles(
  { head }: FileChanges,
  files: readonly string[],
  name: 'example-only' | 'internal-only',
  subject: string,
  ending: string,
): Classified[] {
  if (files.length === 0) return [];
  const summary = `${plural(files.length, name === 'example-only' ? 'example file' : 'source file')} ${ending}`;
  const evidence = files.map((file) => ({ file, line: 1, ...(!head.isFile(file) && { side: 'base' as const }) }));
  return [{ subject, summary, classes: [name], evidence, items: [] }];
}
