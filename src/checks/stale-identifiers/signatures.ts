// Quoted signatures, and calls, that fit a function as it was and not as it is.
import { codeAt } from '../../api/tokens.js';
import type { Token } from '../../api/tokens.js';
import type { ApiItem, LanguageName, Parameter } from '../../api/types.js';
import type { Span } from '../../text/lines.js';
import { bounded, causeAt, wordFinder, wordPattern } from './context.js';
import type { Context, Found } from './context.js';
import { closingAfter, DECLARING, splitArguments } from './page/expressions.js';
import { mentionAt } from './page/mentions.js';
import type { Mention } from './page/mentions.js';
import type { Page } from './page/page.js';
import { languageOfPassage } from './page/passages.js';
import { Receivers } from './evidence/receivers.js';
import { Code } from './source/code.js';
import { ownerName } from './source/departures.js';
import type { Resigned, SourceChange } from './source/departures.js';
import { isCompound } from './source/words.js';

/** The list between the brackets, and the result after them. */
interface Quote {
  parts: Token[][];
  list: Span;
  result?: Span;
  /** The source text of some of its tokens. */
  text(tokens: readonly Token[]): string;
}

const RECEIVER = /^(self|cls|this)$/;
/** Here a type is often quoted by a simpler name than the source gives it. */
const LOOSELY_TYPED = /^(typescript|python)$/;

const squeeze = (text = ''): string => text.replace(/[\s"']/g, '');
const ownParameters = ({ parameters = [] }: ApiItem): Parameter[] =>
  parameters.filter(({ name }) => !RECEIVER.test(name));

export class Signatures {
  private readonly find;

  constructor(
    private readonly context: Context,
    private readonly signatures: SourceChange['signatures'],
  ) {
    this.find = wordFinder(signatures.keys());
  }

  async in(page: Page): Promise<Found[]> {
    const { project, change, outcome } = this.context;
    const hits = this.find(page.text).filter(({ name, start }) => /[(<]/.test(page.text.charAt(start + name.length)));
    if (!change || hits.length === 0) return [];
    const [before, after] = [await Code.of(change.base.source), await Code.of(project.source)];
    return bounded(hits, this.context).flatMap(({ name, start }) => {
      const mention = mentionAt(page, start, name);
      const quote = mention && quoteAt(page, mention);
      if (!mention || !quote) return [];
      outcome.checked += 1;
      const found = (this.signatures.get(name) ?? []).flatMap(
        (each) => this.judge({ page, mention, quote, before, after }, each) ?? [],
      );
      return found.length > 1 ? found.slice(0, 1).map(({ replacement: _, ...rest }) => rest) : found;
    });
  }

  private judge(site: Site, resigned: Resigned): Found | undefined {
    const { page, mention, quote, before } = site;
    const { project, vocabulary } = this.context;
    const { before: old, after: now } = resigned;
    if (!now.parameters || (languageOfPassage(mention.passage) ?? old.language) !== old.language) return undefined;
    const receivers = new Receivers(page, before, old.language, vocabulary);
    const aim = receivers.aim([...mention.chain, mention.name], mention.start, old);
    const common = {
      span: { start: mention.start, end: mention.end },
      subject: mention.name,
      values: { signature: now.signature },
      cause: causeAt(project, project.source, now.file, now.line),
    };
    const isDeclaration = DECLARING.test(codeAt(mention.tokens, mention.index - 1));
    const isQuoted = mention.passage.form !== 'fence' || (isDeclaration && !page.scope().declares(mention.name));
    if (aim === 'other') return undefined;
    if (isQuoted && (isDeclaration || mention.isEntry || isTyped(quote, old)) && lists(quote, old)) {
      const gravity = mismatch(quote, resigned);
      if (!gravity || !isMeant(site, resigned)) return undefined;
      const isSure = gravity === 'breaking' && (isTyped(quote, old) || aim === 'sure' || isCompound(mention.name));
      return {
        ...common,
        rule: 'signature',
        isEntry: mention.isEntry,
        isUncertain: !isSure,
        ...rewrite(page, quote, resigned),
      };
    }
    const isBroken = mention.passage.form === 'fence' && !isDeclaration && accepts(old, quote) && !accepts(now, quote);
    const overloads = site.after.surface
      .itemsIn(now.file)
      .filter(({ qualifiedName }) => qualifiedName === now.qualifiedName);
    return aim === 'sure' && isBroken && overloads.length === 1
      ? { ...common, rule: 'arguments', isUncertain: true }
      : undefined;
  }
}

interface Site {
  page: Page;
  mention: Mention;
  quote: Quote;
  before: Code;
  after: Code;
}

function quoteAt(page: Page, { tokens, index, passage }: Mention): Quote | undefined {
  const opening =
    codeAt(tokens, index + 1) === '<'
      ? index + tokens.slice(index, index + 60).findIndex(({ text }) => text === '(')
      : index + 1;
  const closing = codeAt(tokens, opening) === '(' ? closingAfter(tokens, opening) : -1;
  const [open, close] = [tokens[opening], tokens[closing]];
  if (!open || !close) return undefined;
  const after = page.text.slice(close.end, Math.min(passage.end, close.end + 300));
  const [lead = '', result = ''] = /^( ?(?:->|→|:|=>) *)([^\n{;]*[^\s{;:])/.exec(after)?.slice(1) ?? [];
  const start = close.end + lead.length;
  return {
    parts: splitArguments(tokens, opening, closing).filter(
      (part) =>
        !part.slice(0, 3).some(({ text }) => RECEIVER.test(text)) &&
        !(part.length === 1 && /^[*/]$/.test(codeAt(part, 0))),
    ),
    list: { start: open.end, end: close.start },
    result: result === '' || passage.form === 'text' ? undefined : { start, end: start + result.length },
    text: (some) => page.text.slice(some[0]?.start, (some.at(-1)?.end ?? 0) + Number(some.at(-1)?.type === 'string')),
  };
}

const names = (part: readonly Token[] | undefined, { name }: Parameter): boolean =>
  part?.some(({ text }) => text === name) ?? false;
const hasType = (quote: Quote, at: number, { type }: Parameter): boolean =>
  type !== undefined && squeeze(quote.text(quote.parts[at] ?? [])).includes(squeeze(type));

/** Whether the quote has exactly the function's parameters, in order. */
function lists({ parts }: Quote, item: ApiItem): boolean {
  const parameters = ownParameters(item);
  return parts.length === parameters.length && parameters.every((parameter, at) => names(parts[at], parameter));
}

function isTyped(quote: Quote, item: ApiItem): boolean {
  return quote.result !== undefined || ownParameters(item).some((parameter, at) => hasType(quote, at, parameter));
}

function mismatch(quote: Quote, { before, after }: Resigned): 'breaking' | 'minor' | undefined {
  const [old, current] = [ownParameters(before), ownParameters(after)];
  const isListed = lists(quote, after);
  // `name()` is also how prose names a function, whatever it takes.
  if (!isListed && quote.parts.length === 0 && !quote.result) return undefined;
  const isExtended = current.every((each, at) =>
    at < old.length ? each.name === old[at]?.name : each.isOptional || each.isRest,
  );
  if (!isListed && old.length !== current.length)
    return isExtended && current.length > old.length ? (isTyped(quote, before) ? 'minor' : undefined) : 'breaking';
  if (!isListed) return isTyped(quote, before) || before.language === 'python' ? 'minor' : undefined;
  const isRetyped =
    old.some(
      (each, at) =>
        hasType(quote, at, each) &&
        squeeze(each.type) !== squeeze(current[at]?.type) &&
        !endsWithType(quote, at, current[at]),
    ) || hasOldResult(quote, { before, after });
  return isRetyped ? (LOOSELY_TYPED.test(before.language) ? 'minor' : 'breaking') : undefined;
}

function endsWithType(quote: Quote, at: number, parameter: Parameter | undefined): boolean {
  return (
    parameter?.type === undefined || squeeze(quote.text(quote.parts[at] ?? [])).endsWith(`:${squeeze(parameter.type)}`)
  );
}

function hasOldResult({ result, text }: Quote, { before, after }: Resigned): boolean {
  const written = result && squeeze(text([{ ...result, type: 'name', text: '', line: 0 }]));
  return written === squeeze(before.type) && written !== squeeze(after.type);
}

/** Where another function has the same name and list, the page must say which one it quotes. */
function isMeant({ page, mention, quote, after: code }: Site, { after }: Resigned): boolean {
  const isOther = (item: ApiItem): boolean => item.file !== after.file || item.line !== after.line;
  const rivals = code.surface
    .named(after.name)
    .filter((item) => isOther(item) && item.visibility === 'public' && item.parameters && lists(quote, item));
  const homeOf = ({ owner, module }: ApiItem): string =>
    owner ? ownerName(owner) : (module.split(/\W+/).at(-1) ?? '');
  if (rivals.length === 0) return true;
  const places = [
    [
      ...mention.chain,
      mention.passage.form === 'attribute'
        ? page.near(mention.start, { start: mention.start, end: page.text.indexOf('\n>', mention.end) })
        : '',
    ].join(' '),
    ...page
      .headingsAbove(mention.start)
      .map(({ content }) => page.slice(content))
      .toReversed(),
    page.path,
  ];
  const homes = wordPattern([after, ...rivals].map(homeOf), 'g');
  const said = places.map((place) => place.match(homes)).find(Boolean) ?? [];
  return said.length > 0 && !rivals.some((rival) => said.some((home) => home === homeOf(rival)));
}

/** Keeps the page's own spelling of each parameter that has not changed. */
function rewrite(
  page: Page,
  quote: Quote,
  resigned: Resigned,
): Pick<Found, 'replaced' | 'replacement' | 'needsPerson'> {
  const { before, after } = resigned;
  const [old, current] = [ownParameters(before), ownParameters(after)];
  const withTypes = old.length === 0 || old.some((parameter, at) => hasType(quote, at, parameter));
  const written = current.map((parameter) => {
    const at = old.findIndex(
      ({ name, type }) => name === parameter.name && (!withTypes || squeeze(type) === squeeze(parameter.type)),
    );
    return at === -1 ? spell(parameter, after.language, withTypes) : quote.text(quote.parts[at] ?? []);
  });
  const [first, last] = [quote.parts[0]?.[0], quote.parts.at(-1)];
  const list = page.slice(quote.list);
  const isPlain = !/[[*/]/.test(list.replace(/\w\[|\*\w/g, '')) && (first !== undefined || list.trim() === '');
  const result = quote.result && squeeze(before.type) !== squeeze(after.type) ? quote.result : undefined;
  if (!isPlain || written.includes(undefined) || (result && (!after.type || !hasOldResult(quote, resigned)))) {
    return { needsPerson: 'The signature cannot be written in the style of the page.' };
  }
  const start = first?.start ?? quote.list.start;
  const end = last?.[0] ? last[0].start + quote.text(last).length : start;
  const separator = /\n[ \t>]*/.exec(list)?.[0] ?? ' ';
  const rest = result ? page.text.slice(end, result.start) + after.type : '';
  return { replaced: { start, end: result?.end ?? end }, replacement: written.join(`,${separator}`) + rest };
}

/** Undefined where the source has more to say than we know, such as a default value. */
function spell(
  { name, type, isOptional, isRest }: Parameter,
  language: LanguageName,
  withType: boolean,
): string | undefined {
  if (isRest || !/^\w+$/.test(name) || /["`|]/.test(type ?? '') || (isOptional && language !== 'typescript'))
    return undefined;
  const marked = isOptional ? `${name}?` : name;
  if (!withType || !type) return marked;
  return language === 'go'
    ? `${name} ${type}`
    : /^(java|solidity)$/.test(language)
      ? `${type} ${name}`
      : `${marked}: ${type}`;
}

/** Whether a call gives as many arguments as the function takes. One with an elision may give any number. */
function accepts(item: ApiItem, { parts }: Quote): boolean {
  if (parts.some((part) => /^(\.\.\.|[*…])$/.test(codeAt(part, 0)))) return true;
  const parameters = ownParameters(item);
  const required = parameters.filter(({ isOptional, isRest }) => !isOptional && !isRest).length;
  const isUntyped = item.language === 'typescript' && parameters.every(({ type }) => type === undefined);
  const positional = parts.filter((part) => codeAt(part, 1) !== '=').length;
  return (
    (isUntyped || parts.length >= required) &&
    (positional <= parameters.length || parameters.some(({ isRest }) => isRest))
  );
}
