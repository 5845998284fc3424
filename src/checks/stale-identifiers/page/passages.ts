// The stretches of a page in which something can be named.
import { PLAIN_SYNTAX, syntaxNamed } from '../../../api/syntaxes.js';
import { scanTokens } from '../../../api/tokens.js';
import type { Token } from '../../../api/tokens.js';
import type { LanguageName } from '../../../api/types.js';
import { textRuns } from '../../../pages/facts.js';
import type { Fence, PageFacts, TextRun } from '../../../pages/facts.js';
import type { Span } from '../../../text/lines.js';

export interface Passage extends Span {
  /** `title` is a fence's info string; `directive` is the `a.b` of mkdocstrings' `::: a.b`. */
  form: 'inline' | 'text' | 'fence' | 'title' | 'attribute' | 'directive';
  /** The paragraph, heading, table row or fence around it. */
  block: Span;
  place?: TextRun['place'];
  /** It is a heading, or leads a list item or table row: where a reference names its subject. */
  isEntry?: boolean;
  isLinkText?: boolean;
  /** A fence's, in lower case. */
  language?: string;
}

const LANGUAGES: readonly (readonly [LanguageName, RegExp])[] = [
  ['typescript', /^([cm]?[jt]sx?|javascript|typescript|node|vue|svelte|astro|mdx)$/],
  ['python', /^(py|python3?|pycon)$/],
  ['rust', /^(rs|rust)$/],
  ['go', /^go(lang)?$/],
  ['java', /^(java|kotlin|kt)$/],
  ['solidity', /^sol(idity)?$/],
  ['move', /^move$/],
];
const DIRECTIVE = /^::: +([a-z_]\w*(?:\.\w+)+) *$/gim;
const ONLY_MARKUP = /^(?:[\s*_`[|.]|<\w+>)*$/;
const NAMING_ATTRIBUTE = /^(name|title|label|file|filename|path|code|type|fn|method|\w*signature)$/i;

export function languageOfPassage({ language = '' }: Passage): LanguageName | undefined {
  return LANGUAGES.find(([, pattern]) => pattern.test(language))?.[0];
}

/** In the order of the page. */
export function passagesOf(facts: PageFacts, text: string): Passage[] {
  const attributes = facts.elements
    .flatMap(({ attributes: all }) => all)
    .filter(({ name }) => NAMING_ATTRIBUTE.test(name));
  return [
    ...[...textRuns(facts)].flatMap((run) => passagesOfRun(run, text)),
    ...facts.fences.flatMap((fence) => passagesOfFence(fence, text)),
    ...facts.scripts.map((span): Passage => ({ ...span, form: 'fence', block: span, language: 'js' })),
    ...attributes.map(({ span }): Passage => ({ ...span, form: 'attribute', block: span, isEntry: true })),
  ].sort((a, b) => a.start - b.start);
}

function passagesOfRun({ start, end, block, place, isCode, isLinkText }: TextRun, text: string): Passage[] {
  if (!isCode && start === block.start && text.startsWith('::: ', start)) {
    return [...text.slice(start, block.end).matchAll(DIRECTIVE)].map(({ index, 0: line, 1: path = '' }) => {
      const from = start + index + line.indexOf(path);
      return { start: from, end: from + path.length, form: 'directive', block, language: 'python' };
    });
  }
  const leads = start - block.start < 40 && ONLY_MARKUP.test(text.slice(block.start, start));
  const isAlone = block.end - end < 8;
  const isWholeLink = isLinkText && !isCode && /^\[[\w.()]+\]$/.test(text.slice(start - 1, end + 1));
  const isEntry = place === 'heading' || isWholeLink || (leads && (place === 'item' || place === 'cell' || isAlone));
  return [{ start, end, form: isCode ? 'inline' : 'text', block, place, isEntry, isLinkText }];
}

function passagesOfFence({ span, bodyStart, isIndented, language: written, meta }: Fence, text: string): Passage[] {
  const named = /\blang=["']?(\w+)/.exec(meta)?.[1] ?? /[a-z]\w*/i.exec(written.replace(/^diff[-:]/, ''))?.[0];
  const language = named?.toLowerCase() ?? '';
  const lastLine = text.lastIndexOf('\n', span.end - 1);
  const isClosed = !isIndented && /^[\s>]*(```|~~~)/.test(text.slice(lastLine, span.end));
  const end = Math.max(bodyStart, isClosed ? lastLine : span.end);
  const body: Passage = { start: bodyStart, end, form: 'fence', block: span, language };
  return isIndented ? [body] : [{ start: span.start, end: bodyStart, form: 'title', block: span, language }, body];
}

/** With spans in the page. */
export function tokensOfPassage({ start, end, form, language = '' }: Passage, text: string): Token[] {
  const written = text.slice(start, end);
  // The marks of a block quote are no part of the code.
  const isQuoted = form === 'fence' && /^ *>(?!>>)/.test(written);
  const code = isQuoted ? written.replace(/^ *>/gm, (mark) => ' '.repeat(mark.length)) : written;
  const syntax = syntaxNamed(language) ?? (form === 'inline' ? { ...PLAIN_SYNTAX, quotes: ['"', "'"] } : PLAIN_SYNTAX);
  const tokens = scanTokens(code, form === 'text' ? { ...syntax, quotes: [] } : syntax);
  return tokens
    .filter(({ type }) => type !== 'indent')
    .map((token) => ({ ...token, start: start + token.start, end: start + token.end }));
}
