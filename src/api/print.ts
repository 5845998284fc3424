import { pathOf } from '../languages/outline.js';
import { groupBy } from '../text/collections.js';
import { plural, printable, truncate } from '../text/words.js';
import { itemOf } from './compare.js';
import type { Touchpoint, TouchpointDiff } from './touchpoints/index.js';
import type { ApiChange, ApiItem } from './types.js';

const WIDTH = 200;
const LABEL_WIDTH = 11;
const ORDER: readonly ApiChange['type'][] = ['removed', 'renamed', 'changed', 'deprecated', 'added'];

/** Leaves out the members that came or went with their owner. */
export function withoutImplied(changes: readonly ApiChange[]): ApiChange[] {
  const whole = changes.filter(({ type }) => type === 'added' || type === 'removed');
  const owners = new Set(whole.map((change) => `${change.type} ${itemOf(change).module} ${pathOf(itemOf(change))}`));
  return changes.filter((change) => !owners.has(`${change.type} ${itemOf(change).module} ${itemOf(change).owner}`));
}

export function renderSurface(items: readonly ApiItem[], touchpoints: readonly Touchpoint[]): string {
  const modules = [...groupBy(items, ({ module }) => module)].flatMap(([module, ofModule]) => [
    module,
    ...ofModule.filter(({ kind, keyword }) => kind !== 'module' || keyword === 'alias').map(lineOf),
    '',
  ]);
  const others = [...groupBy(touchpoints, nounOf)].flatMap(([noun, ofKind]) => [
    `${noun}s`,
    ...ofKind.map(({ name, file, line }) => `  ${name}  ${file}:${line}`),
    '',
  ]);
  return asText([...modules, ...others, `${plural(items.length, 'public item')}.`]);
}

function lineOf({ owner, name, aliasOf, signature, deprecated }: ApiItem): string {
  const lead = owner === undefined ? (aliasOf ? `${name} = ` : '') : `  ${owner}: `;
  return `  ${lead}${truncate(signature, WIDTH)}${deprecated === undefined ? '' : '  (deprecated)'}`;
}

export function renderChanges(changes: readonly ApiChange[], touchpoints: TouchpointDiff): string {
  const all = [
    ...withoutImplied(changes).map((change) => ({ type: change.type, lines: linesOf(change) })),
    ...(['removed', 'added'] as const).flatMap((type) =>
      touchpoints[type].map((each) => ({ type, lines: [rowOf(type, `${nounOf(each)} ${each.name}`, each)] })),
    ),
  ];
  const byType = groupBy(all, ({ type }) => type);
  const types = ORDER.filter((type) => byType.has(type));
  const counts = types.map((type) => `${byType.get(type)?.length} ${type}`).join(', ');
  const rows = types.flatMap((type) => byType.get(type) ?? []).flatMap(({ lines }) => lines);
  return asText(rows.length === 0 ? ['The public API did not change.'] : [...rows, '', `${counts}.`]);
}

function linesOf(change: ApiChange): string[] {
  const item = itemOf(change);
  const row = (text: string): string => rowOf(change.type, text, item);
  if (change.type === 'renamed') return [row(`${change.before.qualifiedName} -> ${item.name}`)];
  if (change.type === 'deprecated') return [row(item.qualifiedName + (item.deprecated ? ` (${item.deprecated})` : ''))];
  if (change.type !== 'changed') return [row(item.qualifiedName)];
  const { before, aspects } = change;
  const signatures = before.signature === item.signature ? [] : [`- ${before.signature}`, `+ ${item.signature}`];
  return [
    row(`${item.qualifiedName} (${aspects.join(', ')})`),
    ...signatures.map((line) => ' '.repeat(LABEL_WIDTH) + line),
  ];
}

function asText(lines: readonly string[]): string {
  return `${lines.map(printable).join('\n')}\n`;
}

function rowOf(label: string, text: string, { file, line }: { file: string; line: number }): string {
  return `${label.padEnd(LABEL_WIDTH)}${text}  ${file}:${line}`;
}

export function nounOf({ kind }: Touchpoint): string {
  return kind.replace('-', ' ');
}
