// What an author leaves out on purpose: `...`, `<your key>`, `{{ version }}`, or a comment in place of a value.
import { ANGLE_PLACEHOLDER, TEMPLATE_TAG } from '../masks.js';
import type { Mask } from '../masks.js';
import { matchBrackets } from './brackets.js';
import type { Syntax } from './syntax.js';
import { endsOperand, isOperator, withoutComments } from './tokens.js';
import type { Token } from './tokens.js';

export interface Omission extends Mask {
  isPlaceholder?: boolean;
}

/** A token and its neighbours. */
interface Place {
  code: string;
  previous: Token | undefined;
  token: Token;
  next: Token | undefined;
}

const DOTS = /^(?:\.{3,}|\?{3,}|[…⋯⋮])$/;
const ANGLES = new RegExp(ANGLE_PLACEHOLDER.source, 'uy');
const TEMPLATE = new RegExp(`${TEMPLATE_TAG.source}|\\$\\{[\\w.:-]{1,80}\\}`, 'y');
const WORDS_IN_ELISION = /(?:\.{3}|…) ?[a-z]+(?: [a-z]+){0,12}(?: ?(?:\.{3}|…)|(?<= [a-z]+)(?=[ ,]*(?:$|[)\]}])))/imy;

/** Each becomes an operand where one is needed, and otherwise nothing. */
export function findOmissions(code: string, all: readonly Token[], syntax: Syntax): Omission[] {
  const tokens = withoutComments(all);
  const { around } = matchBrackets(tokens);
  const closedTags = new Set(code.match(/(?<=<\/)[\w.]+/g));
  const omissions: Omission[] = maskComments(all, syntax);
  for (let index = 0; index < tokens.length; index++) {
    const [previous, token] = [tokens[index - 1], tokens[index] as Token];
    const { start } = token;
    if (token.kind === 'literal' && /^\d.*(?:\.{3}|…)|^0x\w*[g-mo-z]/i.test(token.text)) {
      omissions.push({ start, end: token.end, filler: '0' });
    }
    if (token.text === '...' && syntax.dots === 'value' && !around[index]) continue;
    const place = { code, previous, token, next: tokens[index + 1] };
    const elided = elisionEnd(place, syntax);
    const end = elided ?? placeholderEnd(place, closedTags);
    if (end === undefined) continue;
    const isCondition = previous?.text === '(' && /^(?:if|while|switch)$/.test(tokens[index - 2]?.text ?? '');
    while ((tokens[index + 1]?.start ?? end) < end) index++;
    const next = tokens[index + 1];
    const isPlaceholder = elided === undefined && !(token.startsLine && (next?.startsLine ?? true));
    if (isPlaceholder || isCondition || isOperator(previous) || isOperator(next) || previous?.text === 'return') {
      omissions.push({ start, end, filler: syntax.filler, isPlaceholder });
    } else if (next?.text === ',' || (next?.text === ';' && token.startsLine)) {
      omissions.push({ start, end: next.end });
    } else {
      omissions.push({ start: previous?.text === ',' && next?.kind === 'close' ? previous.start : start, end });
    }
  }
  return omissions;
}

function maskComments(tokens: readonly Token[], { filler, dots }: Syntax): Mask[] {
  let quoteIsOpen = false;
  return tokens.flatMap(({ kind, start, end, startsLine }, index) => {
    quoteIsOpen = kind === 'quote' || (quoteIsOpen && !startsLine);
    // After a quote that is not closed, `//` is more likely part of a URL.
    if (kind !== 'comment' || quoteIsOpen) return [];
    const previous = tokens[index - 1];
    const next = tokens.slice(index + 1, index + 20).find((token) => token.kind !== 'comment');
    const opensValue = previous?.text === '(' && /^(?:return|=>?)$/.test(tokens[index - 2]?.text ?? '');
    const needsValue = opensValue || (isOperator(previous) && !(previous?.text === ':' && dots === 'value'));
    const hasNone = !next || next.kind === 'close' || /^(?:[,;]|const|let|var)$/.test(next.text);
    return [{ start, end, filler: needsValue && hasNone ? filler : '' }];
  });
}

function matchEnd(pattern: RegExp, { code, token }: Place): number | undefined {
  pattern.lastIndex = token.start;
  return pattern.test(code) ? pattern.lastIndex : undefined;
}

function elisionEnd(place: Place, { dots }: Syntax): number | undefined {
  const { previous, token, next } = place;
  if (token.text === '..') return token.startsLine && (next?.startsLine ?? true) ? token.end : undefined;
  if (!DOTS.test(token.text)) return undefined;
  const described = matchEnd(WORDS_IN_ELISION, place);
  if (described !== undefined) return described;
  const touchesNext = next?.start === token.end && /word|open/.test(next.kind);
  const touchesPrevious = previous?.end === token.start && endsOperand(previous);
  if ((touchesNext && dots === 'spread') || ((touchesNext || touchesPrevious) && dots === 'variadic')) return undefined;
  return touchesNext && next.kind === 'word' ? next.end : token.end;
}

function placeholderEnd(place: Place, closedTags: ReadonlySet<string>): number | undefined {
  const { code, previous, token } = place;
  if (token.text !== '<' && token.text !== '{' && token.text !== '$') return undefined;
  const template = matchEnd(TEMPLATE, place);
  // `style={{ a }}` is JSX.
  if (template !== undefined) return code[token.start - 1] === '=' ? undefined : template;
  const end = matchEnd(ANGLES, place);
  if (end === undefined) return undefined;
  const followsName =
    previous?.end === token.start && (endsOperand(previous) || /^(?:::|\.|impl|for)$/.test(previous.text));
  const [name = ''] = code.slice(token.end, end).split(/[ >]/, 1);
  const isGeneric = followsName || (/^[A-Z]/.test(name) && /^(?:\(|::| +\w)/.test(code.slice(end, end + 8)));
  const isTag = closedTags.has(name) || (closedTags.size > 0 && /^[A-Z][a-z]+/.test(name)) || code[end - 2] === '/';
  return isTag || isGeneric ? undefined : end;
}
