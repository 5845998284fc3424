import { codeAt } from '../../../api/tokens.js';
import type { Token } from '../../../api/tokens.js';
import type { Span } from '../../../text/lines.js';
import { ACCESS, chainEndingAt, DECLARING, openingBefore, UNKNOWN } from './expressions.js';
import { indexAt } from './page.js';
import type { Page } from './page.js';
import type { Passage } from './passages.js';

/** A name where it stands. */
export interface Mention extends Span {
  name: string;
  passage: Passage;
  tokens: readonly Token[];
  index: number;
  /** `key`: of an object, or an element's attribute. `keyword`: of a call. */
  role: 'plain' | 'member' | 'key' | 'keyword' | 'string';
  /** For a member, what it hangs on: `a`, `b` for `a.b().name`; none for `.name`. For a key or keyword, what takes it. */
  chain: string[];
  /** For a key: it lies deeper than the object that `chain` takes. */
  isNested?: boolean;
  isCall: boolean;
  /** It is the subject of a heading, a list item or a table row. */
  isEntry: boolean;
}

/** Undefined where the name is part of something else: a comment, a sentence in a string, a path or a URL. */
export function mentionAt(page: Page, start: number, name: string): Mention | undefined {
  const passage = page.passageAt(start);
  if (!passage || passage.form === 'title') return undefined;
  const end = start + name.length;
  const around = [page.text.slice(Math.max(0, start - 2), start), page.text.slice(end, end + 6)] as const;
  if (/(\w-|[/\\@])$/.test(around[0]) || /^(-\w|\/[\w\n]|\.(md|[cm]?[jt]sx?|py|rs|html|css)\b)/.test(around[1]))
    return undefined;
  const tokens = page.tokensOf(passage);
  const index = indexAt(tokens, start);
  const token = tokens[index];
  if (token?.text !== name && !(token?.type === 'name' && name.startsWith('--'))) return undefined;
  const use = useAt(tokens, index, passage);
  const isCall = codeAt(tokens, index + 1) === '(' && tokens[index + 1]?.start === end;
  return { name, start, end, passage, tokens, index, ...use, isCall, isEntry: isSubject(tokens, index, passage) };
}

type Use = Pick<Mention, 'role' | 'chain' | 'isNested'>;

function useAt(tokens: readonly Token[], index: number, { form, language = '' }: Passage): Use {
  const [before, after] = [codeAt(tokens, index - 1), codeAt(tokens, index + 1)];
  const touches = (at: number): boolean => tokens[at]?.end === tokens[at + 1]?.start;
  if ((ACCESS.test(before) || (before === '#' && touches(index - 2))) && touches(index - 1)) {
    const hasReceiver = form === 'fence' ? index > 1 : touches(index - 2) && /^[\w)\]]/.test(codeAt(tokens, index - 2));
    const chain = hasReceiver ? chainEndingAt(tokens, index - 2).filter((name) => name !== 'prototype') : [];
    return { role: 'member', chain };
  }
  if (form === 'text') return { role: 'plain', chain: [] };
  const opening = openingBefore(tokens, index);
  const startsItem = /^([{(,]|\.\.\.|readonly|pub)$/.test(before) || tokens[index - 1]?.line !== tokens[index]?.line;
  if (after === '=' && startsItem && codeAt(tokens, opening) === '(') {
    return { role: 'keyword', chain: chainEndingAt(tokens, opening - 1) };
  }
  const mayBeFlag = /^(\/>?|>)$/.test(after) || tokens[index + 1]?.type === 'name';
  const tag = after === '=' || mayBeFlag ? tagAround(tokens, index) : undefined;
  // A prop needs no value, but `<T extends name>` is no element.
  if (tag && (after === '=' || (/^[A-Z]\w/.test(tag) && !/^(extends|as|in|:|=)$/.test(before))))
    return { role: 'key', chain: [tag] };
  const isKey =
    after === ':' ||
    (after === '=' && /^(toml|ini|cfg)$/.test(language)) ||
    (after === '?' && codeAt(tokens, index + 2) === ':');
  if (isKey && startsItem && codeAt(tokens, opening) !== '(') return { role: 'key', ...takerOf(tokens, opening) };
  return { role: tokens[index]?.type === 'string' ? 'string' : 'plain', chain: [] };
}

/** The call that takes the object, or the type that it declares or builds. */
function takerOf(tokens: readonly Token[], brace: number): Omit<Use, 'role'> {
  let isNested = false;
  for (let at = brace, depth = 0; at !== -1 && depth < 8; at = openingBefore(tokens, at), depth++) {
    const code = codeAt(tokens, at);
    if (code === '(') return { chain: chainEndingAt(tokens, at - 1), isNested: depth > 1 };
    if (code === '{' && /^[A-Z]/.test(codeAt(tokens, at - 1)))
      return { chain: chainEndingAt(tokens, at - 1), isNested };
    // A function's body, so whatever lies outside does not take this object.
    if (code === '{' && /^(\)|=>)$/.test(codeAt(tokens, at - 1))) break;
    isNested = true;
  }
  return { chain: [UNKNOWN] };
}

/** The component of `<Name a="1" b={2}>`. */
function tagAround(tokens: readonly Token[], index: number): string | undefined {
  for (let at = index - 1, steps = 0; at > 0 && steps < 60; at--, steps++) {
    const code = codeAt(tokens, at);
    if (code === '}') at = openingBefore(tokens, at);
    else if (codeAt(tokens, at - 1) === '<') return tokens[at]?.type === 'name' ? code : undefined;
    else if (tokens[at]?.type === 'sign' && !/^[=:-]$/.test(code)) break;
  }
  return undefined;
}

function isSubject(tokens: readonly Token[], index: number, { isEntry, form }: Passage): boolean {
  if (!isEntry || index > 12) return false;
  const leadsTo = (at: number): boolean =>
    tokens[at]?.type === 'sign'
      ? codeAt(tokens, at) !== '('
      : ACCESS.test(codeAt(tokens, at + 1)) ||
        /^(async|await|static|new|pub|public|get|Class|Function|Method)$/.test(codeAt(tokens, at)) ||
        DECLARING.test(codeAt(tokens, at));
  const next = tokens[index + 1];
  // In plain text, a following word makes it the start of a sentence.
  const ends = form === 'text' ? next?.type !== 'name' : !ACCESS.test(next?.text ?? '');
  return ends && tokens.slice(0, index).every((_, at) => leadsTo(at));
}
