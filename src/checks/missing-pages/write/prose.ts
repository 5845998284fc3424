// Turns a doc comment into the text of an entry. Inline code, emphasis and lists are kept; nothing else is markup.
import type { ApiItem } from '../../../api/types.js';
import { printable } from '../../../text/words.js';

const DEFAULT_ORDER = ['description', 'aborts', 'emits', 'callouts'];
/** `#### Aborts`, `Raises:`, `@throws`, `:param x:` and their like end the description. */
const SECTION =
  /^(?:#{1,6} +(.*)|(Args|Arguments|Parameters|Returns?|Raises|Yields|Examples?|Attributes|Requirements|Aborts|Emits|Notes?|Warnings?):\s*$|@(?!dev\b|notice\b)(\w+)(.*)|:(\w+)[^:]{0,80}:(?!`)(.*)|(>>>).*)/;
const BULLET = /^\s*(?:[-*+]|\d+[.)]) +/;
const CODE_OR_SIGN = /(?<!`)(`{1,3})([^`]{1,500}?)\1(?!`)|\{(?=\{)|[`<{}[\]\\$~]|&(?=#?\w+;)/g;
const ESCAPES: Record<string, string> = { '<': '&lt;', '&': '&amp;', $: '&#36;', '~': '&#126;' };

export function inlineText(text: string): string {
  const plain = printable(text)
    .replace(/\{@(?:link|linkcode|code) ([^{}|\s]{1,200})[^{}]{0,200}\}/g, '`$1`')
    .replace(/(?::\w{1,20}){1,2}:`~?/g, '`')
    .replace(/\[([^[\]]{1,200})\](?:\((?!https?:)[^()]{0,200}\)|\[[\w.:]{0,200}\])/g, '$1')
    .replace(/\[([^[\]]{1,200})\]\((https?:[^()\s]{1,400})\)/g, '$1 ($2)')
    .replace(/\[(`[^`]{1,200}`)\]/g, '$1')
    .replace(/ +/g, ' ')
    .trim();
  const escaped = plain.replace(CODE_OR_SIGN, (sign, ticks: string | undefined, _code, at: number) => {
    if (ticks) return sign;
    // Vue and Jinja read two braces as code, escaped or not.
    if (sign === '{' && /[{%#]/.test(plain.charAt(at + 1))) return '\\{&#8203;';
    return ESCAPES[sign] ?? `\\${sign}`;
  });
  // What would open a block: a heading, a quote, a rule, a callout, a table, or an MDX import.
  return escaped.replace(
    /^(?:[#>=|:+-]|!(?=!)|\?(?=\?)|\*(?=\*\*| )|_(?=__)|[ie](?=mport |xport ))/,
    (sign) => `&#${sign.charCodeAt(0)};`,
  );
}

/** A label outside code. Its square brackets mark optional parameters, and come in pairs. */
export function labelText(label: string): string {
  return inlineText(label).replace(/\\\[(\w*)\\\](?![(:])/g, '[$1]');
}

export function summaryOf({ doc = '' }: ApiItem): string {
  return inlineText(doc);
}

/** `order` names the parts to write; a slice may give its own. */
export function paragraphsOf(item: ApiItem, order: readonly string[]): string[] {
  const sections = sectionsOf(item.fullDoc ?? item.doc ?? '');
  const linesOf = (title: RegExp): string[] =>
    [...sections].flatMap(([name, lines]) => (title.test(name) ? [...lines, ''] : []));
  const description = blocksOf(sections.get('') ?? []);
  const told = description.join(' ');
  const verb = { move: 'Aborts with', solidity: 'Reverts with', python: 'Raises' }[item.language as string] ?? 'Throws';
  const parts: Record<string, string[]> = {
    description: description.length > 0 ? description : [summaryOf(item)],
    aborts: effectsOf(verb, linesOf(/^(aborts?|reverts?|raises?|throws)$/), item.errors, told),
    emits: effectsOf('Emits', linesOf(/^(emits?|events?)$/), item.events, told),
    callouts: [
      ...blocksOf(linesOf(/^(warnings?|safety|security.*)$/)).map((block) => labelled('WARNING', block)),
      ...blocksOf(linesOf(/^notes?$/)).map((block) => labelled('NOTE', block)),
    ],
  };
  const known = order.map((name) =>
    name
      .toLowerCase()
      .replace(/^(errors|reverts)$/, 'aborts')
      .replace(/^events$/, 'emits'),
  );
  const names = known.includes('description') ? known : DEFAULT_ORDER;
  return names.flatMap((name) => (Object.hasOwn(parts, name) ? (parts[name] ?? []) : [])).filter(Boolean);
}

function labelled(label: string, block: string): string {
  return `${label}:${block.startsWith('- ') ? '\n\n' : ' '}${block}`;
}

/** By title in lower case; the description is under ''. Examples in fences are left out, since nobody has checked them. */
function sectionsOf(doc: string): Map<string, string[]> {
  const sections = new Map<string, string[]>([['', []]]);
  let title = '';
  let isInFence = false;
  const lines = doc.split('\n');
  for (const [index, line] of lines.entries()) {
    const isFence = /^\s*(```|~~~)/.test(line);
    if (isFence) isInFence = !isInFence;
    const opening = isInFence ? null : SECTION.exec(line.trimStart());
    const isUnderlined = /^\s*-{3,}\s*$/.test(lines[index + 1] ?? '');
    if (opening || isUnderlined) title = (opening?.slice(1).find(Boolean) ?? line).trim().toLowerCase();
    const rest = opening?.[4] ?? opening?.[6];
    const text = opening ? (rest ? `- ${rest.trim()}` : '') : line.replace(/^\s*(@dev|@notice|>) ?/, '');
    const isMarkup = isFence || isInFence || isUnderlined || /^\s*(-{3,}\s*$|\||!!! )/.test(line);
    sections
      .set(title, sections.get(title) ?? [])
      .get(title)
      ?.push(isMarkup ? '' : text);
  }
  return sections;
}

/** Each paragraph or list item, on one line. */
function unwrap(lines: readonly string[]): string[] {
  const joined: string[] = [];
  for (const [index, line] of lines.entries()) {
    if (line.trim() === '') continue;
    const continues = joined.length > 0 && lines[index - 1]?.trim() !== '' && !BULLET.test(line);
    joined.push(continues ? `${joined.pop()} ${line.trim()}` : line.trim());
  }
  return joined;
}

function blocksOf(lines: readonly string[]): string[] {
  const blocks: string[] = [];
  for (const line of unwrap(lines)) {
    const marker = BULLET.exec(line)?.[0].replace(/^[*+]/, '-').replace(/ +$/, ' ') ?? '';
    const text = marker + inlineText(line.replace(BULLET, ''));
    const last = blocks.at(-1);
    // A line that announced an example has nothing to announce here.
    if (!marker && last?.endsWith(':')) blocks.pop();
    blocks.push(marker && last && BULLET.test(last) ? `${blocks.pop()}\n${text}` : text);
  }
  return blocks.length > 1 && blocks.at(-1)?.endsWith(':') ? blocks.slice(0, -1) : blocks;
}

/** What the comment says of them, then the names that only the code shows. */
function effectsOf(
  verb: string,
  lines: readonly string[],
  names: readonly string[] | undefined,
  told: string,
): string[] {
  const stated = unwrap(lines).map((line) => {
    const text = line.replace(BULLET, '').replace(/^\{?([A-Z]\w*(?:Error|Exception))\}?:?/, '`$1`');
    if (text.startsWith('`')) return `${verb} ${inlineText(text)}`;
    return inlineText(
      /^(if|when|on) /i.test(text) ? `${verb.split(' ')[0]} ${text.charAt(0).toLowerCase()}${text.slice(1)}` : text,
    );
  });
  const said = `${told} ${stated.join(' ')}`;
  const untold = (names ?? []).filter((name) => /^\w+$/.test(name) && !said.includes(name));
  return [...stated, ...untold.map((name) => `${verb} \`${name}\`.`)];
}
