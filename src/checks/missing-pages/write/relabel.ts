// Says of one item what a piece of a sibling's entry says of the sibling.
import type { ApiItem } from '../../../api/types.js';
import { escapeRegExp, printable } from '../../../text/words.js';
import { parseLabel, wordsOf } from '../labels.js';
import { lastPart, shortName } from '../relatives.js';

export const ARROW = /\)( ?(?:->|→|⇒) ?)/;

const SPELLINGS: readonly ((name: string) => string)[] = [
  (name) => name,
  (name) => name.toLowerCase(),
  (name) => hyphenated(name),
  (name) => hyphenated(name).replaceAll('-', '_'),
  (name) => name.charAt(0).toLowerCase() + name.slice(1),
];

export function hyphenated(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|[_ ]/g, '-').toLowerCase();
}

/** Swaps the names of the item, its type, its module and its package, in whichever spelling the text has them. */
export function rename(text: string, from: ApiItem, to: ApiItem): string {
  const namesOf = (item: ApiItem): string[] => [
    shortName(item),
    item.owner ?? '',
    item.file,
    item.module,
    lastPart(item.module),
    item.package,
  ];
  const swaps = new Map<string, string>();
  for (const spell of SPELLINGS) {
    for (const [index, name] of namesOf(from).entries()) {
      if (name !== '' && !swaps.has(spell(name))) swaps.set(spell(name), spell(namesOf(to)[index] ?? ''));
    }
  }
  const names = [...swaps.keys()].sort((a, b) => b.length - a.length).map(escapeRegExp);
  return text.replace(
    new RegExp(`(?<![A-Za-z\\d])(?:${names.join('|')})(?![A-Za-z\\d])`, 'g'),
    (name) => swaps.get(name) ?? name,
  );
}

/** A label for `to` with as much of the signature as the sibling's shows. `arrow` is how the page sets off a result. */
export function relabel(label: string, from: ApiItem, to: ApiItem, arrow?: string): string {
  const { nameSpan } = parseLabel(label, true) ?? {};
  if (!nameSpan) return shortName(to);
  const [lead, rest] = [label.slice(0, nameSpan.start), label.slice(nameSpan.end)];
  const [, keywords = '', path = ''] = /^(.* )?(.*)$/.exec(lead) ?? [];
  const [old, now] = [partsOf(from), partsOf(to)];
  const shown = wordsOf(keywords);
  const isQuoted = shown.length > 0 && shown.every((word) => wordsOf(old.lead).includes(word));
  const hidden = wordsOf(old.lead).filter((word) => !shown.includes(word));
  const quoted =
    from.kind === to.kind ? now.lead.split(' ').filter((word) => word !== '' && !hidden.includes(word)) : [];
  const opening = isQuoted ? quoted.map((word) => `${word} `).join('') : keywords;
  const tail =
    to.kind === 'module' ? '' : tailOf(rest, from, to, withArrow(now.rest, to, ARROW.exec(rest)?.[1] ?? arrow));
  return printable(
    opening +
      rename(path, from, to) +
      shortName(to) +
      tail +
      (/^(<|&lt;)/.test(path) ? (/ ?\/?(>|&gt;)$/.exec(rest)?.[0] ?? '') : ''),
  );
}

/** A signature, before and after the name. */
function partsOf({ signature, name }: ApiItem): { lead: string; rest: string } {
  const at = signature.search(new RegExp(`(?<![\\w$])${escapeRegExp(name)}(?![\\w$])`));
  return at === -1 ? { lead: '', rest: '' } : { lead: signature.slice(0, at), rest: signature.slice(at + name.length) };
}

function tailOf(written: string, from: ApiItem, to: ApiItem, declared: string): string {
  const bang = written.startsWith('!') && to.kind === 'macro' ? '!' : '';
  const isCall = /^[!?]?(<.*>)?\(/.test(written) && from.kind !== 'type';
  if (!isCall) {
    const isWhole =
      /^\S*\s*[:={(]|^\S* (has|extends) /.test(written) || (written.startsWith('<') && partsOf(from).rest === written);
    const generics = to.typeParameters.map((each) => wordsOf(each).find((word) => word !== 'phantom'));
    return isWhole ? declared : written.startsWith('<') && generics.length > 0 ? `<${generics.join(', ')}>` : bang;
  }
  if (!to.parameters) return bang;
  const list = written.slice(written.indexOf('(') + 1, written.lastIndexOf(')'));
  const words = wordsOf(list);
  const parameters = from.parameters ?? [];
  const hasNames = parameters.some(({ name }) => words.includes(name) || words.includes(name.replace('$', '')));
  const hasTypes = parameters.some(({ type }) => type !== undefined && list.includes(type));
  const result = written.slice(written.lastIndexOf(')') + 1);
  if ((hasNames && hasTypes) || /\w\??: /.test(list)) return bang + declared;
  const isBlank = list.trim() === '' && parameters.some(({ name }) => !/^(self|cls)$/.test(name));
  const shown = isBlank || list === '...' ? list : hasTypes ? typeList(to, list) : nameList(from, to, list);
  const arrow = /^\s*(->|:|→|⇒|=>)\s*/.exec(result)?.[0];
  return `${bang}(${shown})${arrow && to.type ? arrow + to.type : ''}`;
}

function withArrow(declared: string, { type }: ApiItem, arrow: string | undefined): string {
  const at = type ? declared.lastIndexOf(type) : -1;
  const colon = /\): $/.exec(declared.slice(0, Math.max(0, at)));
  return colon && arrow ? `${declared.slice(0, colon.index)})${arrow}${declared.slice(at)}` : declared;
}

function typeList({ parameters = [] }: ApiItem, list: string): string {
  const types = parameters.map(({ type, name }) => (type ?? name).replace(/ (memory|calldata|storage|indexed)$/, ''));
  return types.join(list.includes(', ') ? ', ' : ',');
}

function nameList(from: ApiItem, { parameters = [], language }: ApiItem, list: string): string {
  const hidesSelf = language !== 'move' && !/\b(self|cls)\b/.test(list);
  const usesMark = list.includes('?') || (!list.includes('[') && from.language === 'typescript');
  const names = parameters
    .filter(({ name }) => !hidesSelf || !/^(&?(mut )?self|cls|this)$/.test(name))
    .map(({ name, isOptional, isRest }) => {
      const shown = list.includes('$') || language !== 'move' ? name : name.replace('$', '');
      if (isRest) return /^[.*]/.test(shown) ? shown : `${language === 'python' ? '*' : '...'}${shown}`;
      return !isOptional ? shown : list.includes('[') ? `[${shown}]` : usesMark ? `${shown}?` : shown;
    });
  return names.join(', ');
}
