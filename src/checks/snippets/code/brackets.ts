import type { Mask } from '../masks.js';
import type { Token } from './tokens.js';

export const CLOSER_OF: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

export interface Brackets {
  /** For each token, the innermost bracket that is open before it. */
  around: (Token | undefined)[];
  /** Outermost first. */
  unclosed: Token[];
  unopened: Token[];
  isMismatched: boolean;
  isBalanced: boolean;
}

export function matchBrackets(tokens: readonly Token[]): Brackets {
  const [unclosed, unopened]: [Token[], Token[]] = [[], []];
  let isMismatched = false;
  const around = tokens.map((token) => {
    const opener = unclosed.at(-1);
    if (token.kind === 'open') unclosed.push(token);
    else if (token.kind === 'close' && !unclosed.pop()) unopened.push(token);
    else if (token.kind === 'close' && CLOSER_OF[opener?.text ?? ''] !== token.text) isMismatched = true;
    return opener;
  });
  const isBalanced = !isMismatched && unclosed.length + unopened.length === 0;
  return { around, unclosed, unopened, isMismatched, isBalanced };
}

/** The closers of an excerpt that stops inside a block. Its indentation must show that the block goes on. */
export function closersLeftOut(tokens: readonly Token[], { unclosed }: Brackets, blocksMayStayOpen: boolean): string {
  const [innermost, last] = [unclosed.at(-1), tokens.at(-1)];
  if (!innermost || !last) return '';
  const opensBlock = tokens[tokens.indexOf(innermost) + 1]?.startsLine === true;
  if (last !== innermost && last.text !== ',' && !(opensBlock && blocksMayStayOpen)) return '';
  let shallowest = Infinity;
  const open = new Set(unclosed);
  for (const token of tokens.toReversed()) {
    if (open.has(token) && shallowest <= token.indent) return '';
    if (token.startsLine) shallowest = Math.min(shallowest, token.indent);
  }
  return unclosed.reduceRight((closers, { text }) => closers + CLOSER_OF[text], '');
}

/** The closers of blocks that began above the excerpt: each stands to the left of all that comes before it. */
export function closersOfEarlierBlocks(tokens: readonly Token[], { unopened }: Brackets): Mask[] {
  const masks: Mask[] = [];
  const strays = new Set(unopened);
  let [shallowest, isClosing] = [Infinity, false];
  for (const token of tokens) {
    if (token.startsLine) isClosing = strays.has(token) && token.indent < shallowest;
    else isClosing &&= strays.has(token) || token.text === ';' || token.text === ',';
    if (isClosing) masks.push({ start: token.start, end: token.end });
    shallowest = Math.min(shallowest, token.indent);
  }
  return masks;
}

/** For an excerpt that starts inside a block, its last closer. What belongs to that block is anyone's guess. */
export function endOfEarlierBlocks(tokens: readonly Token[], { unopened, isMismatched }: Brackets): Token | undefined {
  const [first] = tokens;
  const startsInside = first?.kind === 'close' || tokens.some(({ indent }) => indent < (first?.indent ?? 0));
  return startsInside && !isMismatched && unopened.some(({ startsLine }) => startsLine) ? unopened.at(-1) : undefined;
}

/** By indentation alone: each opener whose block ends with no closer, and the token that comes instead. */
export function blocksLeftOpen(tokens: readonly Token[]): { opener: Token; next: Token | undefined }[] {
  const found: { opener: Token; next: Token | undefined }[] = [];
  const open: Token[] = [];
  for (const token of tokens) {
    const opener = open.at(-1);
    if (opener && token.startsLine) {
      const closesIt = token.text === CLOSER_OF[opener.text] && token.indent === opener.indent;
      if (token.indent <= opener.indent && !closesIt) found.push({ opener, next: token });
    }
    if (token.kind === 'open') open.push(token);
    else if (token.kind === 'close') open.pop();
  }
  return found.concat(open.slice(-1).map((opener) => ({ opener, next: undefined })));
}

/** By indentation alone: the last token of each line that is followed by a deeper one, yet opens no bracket. */
export function blocksNeverOpened(tokens: readonly Token[]): Token[] {
  return tokens.filter((token, index) => {
    const next = tokens[index + 1];
    return next?.startsLine && next.indent > token.indent && token.kind !== 'open' && next.text !== '.';
  });
}
