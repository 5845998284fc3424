// What an author leaves out on purpose: `...`, `<your key>`, `{{ version }}`.
import { ANGLE_PLACEHOLDER, lineAt, TEMPLATE_TAG } from '../masks.js';
import type { Mask } from '../masks.js';
import type { Syntax } from './syntax.js';
import { endsOperand, isOperator } from './tokens.js';
import type { Token } from './tokens.js';

const DOTS = /^(?:\.{3,}|[…⋯⋮])$/;
const ANGLES = new RegExp(ANGLE_PLACEHOLDER.source, 'uy');
const TEMPLATE = new RegExp(`${TEMPLATE_TAG.source}|\\$\\{[\\w.:-]{1,80}\\}`, 'y');
const WORDS_IN_ELISION = /(?:\.{3}|…) ?[a-z]+(?: [a-z]+){0,12}(?: ?(?:\.{3}|…)|(?<= [a-z]+)(?=[ ,]*(?:$|[)\]}])))/imy;

/** `tokens` has no comments. An omission becomes an operand where one is needed, and otherwise nothing. */
export function maskOmissions(code: string, tokens: readonly Token[], syntax: Syntax): Mask[] {
  const masks: Mask[] = [];
  const closedTags = new Set(code.match(/(?<=<\/)[\w.]+/g));
  for (let index = 0; index < tokens.length; index++) {
    const [previous, token] = [tokens[index - 1], tokens[index] as Token];
    if (token.kind === 'literal' && /^\d.*(?:\.{3}|…)|^0x\w*[g-z]/i.test(token.text)) {
      masks.push({ start: token.start, end: token.end, filler: '0' });
    }
    const elided = elisionEnd(code, token, previous, tokens[index + 1], syntax);
    const end = elided ?? placeholderEnd(code, token, previous, closedTags);
    if (end === undefined) continue;
    const isInCondition = previous?.text === '(' && /^(if|while|switch)$/.test(tokens[index - 2]?.text ?? '');
    while ((tokens[index + 1]?.start ?? end) < end) index++;
    const next = tokens[index + 1];
    const standsAlone = token.startsLine && (next?.startsLine ?? true);
    const isOperand = isOperator(previous) || isOperator(next) || previous?.text === 'return' || isInCondition;
    if (isOperand || (elided === undefined && !standsAlone)) {
      masks.push({ start: token.start, end, filler: syntax.filler });
    } else if (next?.text === ',' || (next?.text === ';' && token.startsLine)) {
      masks.push({ start: token.start, end: next.end });
    } else {
      const endsList = previous?.text === ',' && next?.kind === 'close';
      masks.push({ start: endsList ? previous.start : token.start, end });
    }
  }
  return masks;
}

function matchEnd(pattern: RegExp, code: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(code) ? pattern.lastIndex : undefined;
}

function elisionEnd(
  code: string,
  token: Token,
  previous: Token | undefined,
  next: Token | undefined,
  { spread }: Syntax,
): number | undefined {
  if (token.text === '..') return token.startsLine && (next?.startsLine ?? true) ? token.end : undefined;
  if (!DOTS.test(token.text)) return undefined;
  const described = matchEnd(WORDS_IN_ELISION, code, token.start);
  if (described !== undefined) return described;
  const touchesNext =
    next?.start === token.end && (next.kind === 'word' || next.kind === 'open' || next.kind === 'keyword');
  if (touchesNext && (spread === 'before' || spread === 'both')) return undefined;
  if (previous?.end === token.start && endsOperand(previous) && (spread === 'after' || spread === 'both'))
    return undefined;
  return touchesNext && next.kind === 'word' ? next.end : token.end;
}

function placeholderEnd(
  code: string,
  token: Token,
  previous: Token | undefined,
  closedTags: ReadonlySet<string>,
): number | undefined {
  if (token.text !== '<' && token.text !== '{' && token.text !== '$') return undefined;
  const template = matchEnd(TEMPLATE, code, token.start);
  // `style={{ a }}` is JSX.
  if (template !== undefined) return code[token.start - 1] === '=' ? undefined : template;
  const end = matchEnd(ANGLES, code, token.start);
  if (
    end === undefined ||
    (!token.startsLine && (endsOperand(previous) || /^(::|\.|impl)$/.test(previous?.text ?? '')))
  ) {
    return undefined;
  }
  const [name = ''] = code.slice(token.end, end).split(/[ >]/, 1);
  const isGeneric = /^(?:\(|::| +\w)/.test(code.slice(end, Math.min(end + 8, lineAt(code, end).end)));
  return closedTags.has(name) || isGeneric || code[end - 2] === '/' ? undefined : end;
}
