// A parse error alone proves nothing: a fence may be a fragment, pseudo-code, or newer than the grammar.
// It is a fault only when no reading parses, and one small edit at the error makes it parse.
import type { Span } from '../../../text/lines.js';
import { applyMasks, lineAt } from '../masks.js';
import { isFault, shifted, worstOf } from '../verdict.js';
import type { Fault, Verdict } from '../verdict.js';
import { closersLeftOut, closersOfEarlierBlocks, endOfEarlierBlocks, matchBrackets } from './brackets.js';
import type { Brackets } from './brackets.js';
import { findOmissions } from './omissions.js';
import { bracketRepairs, quoteRepairs } from './pair-repairs.js';
import { cutIntoPieces } from './pieces.js';
import { applyRepair } from './repair.js';
import type { Repair, Scene } from './repair.js';
import type { Reading, Syntax } from './syntax.js';
import { tokenRepairs } from './token-repairs.js';
import { isOperator, tokenize, withoutComments } from './tokens.js';
import type { Token } from './tokens.js';

/** Characters that may be read in search of one fence's fault. It bounds the time, and gives equal results anywhere. */
const EFFORT = 400_000;
const EFFORT_PER_PARSE = 100;
/** An author who forgets the comma after one line often forgets it after the next. */
const MAX_SLIPS = 3;

export function judgeCode(fence: string, syntax: Syntax): Verdict {
  const written = syntax.prepare?.(fence) ?? fence;
  const examination = new Examination(syntax);
  const parses = examination.parsesAsLikeliest(written);
  if (parses && !syntax.overlooked) return 'valid';

  const tokens = tokenize(written, syntax.lexicon);
  const omissions = parses ? [] : findOmissions(written, tokens, syntax);
  const parsed = parses ? 'valid' : examination.judge(applyMasks(written, omissions), written);
  const verdict = parsed === 'valid' ? (syntax.overlooked?.(withoutComments(tokens), written) ?? parsed) : parsed;
  if (!isFault(verdict)) return verdict;
  // A placeholder may stand for anything, so its line proves nothing.
  const line = lineAt(written, verdict.span.start);
  const isNotation = omissions.some(
    ({ isPlaceholder, start }) => isPlaceholder && start >= line.start && start < line.end,
  );
  return isNotation || standsInForCode(tokens, line) ? 'undecided' : verdict;
}

/** Whether a comment in the middle of the line is where an operand belongs. */
function standsInForCode(tokens: readonly Token[], line: Span): boolean {
  const onLine = tokens.filter(({ start }) => start >= line.start && start < line.end);
  return onLine.some(
    ({ kind }, at) =>
      kind === 'comment' &&
      /^(sign|keyword)$/.test(onLine[at - 1]?.kind ?? '') &&
      /^(sign|close)$/.test(onLine[at + 1]?.kind ?? ''),
  );
}

function* repairsOf(scene: Scene): Generator<Repair> {
  yield* quoteRepairs(scene);
  yield* scene.brackets.isBalanced ? tokenRepairs(scene) : bracketRepairs(scene);
}

class Examination {
  private effort = EFFORT;

  constructor(private readonly syntax: Syntax) {}

  parsesAsLikeliest(code: string): boolean {
    const [likeliest] = this.readingsOf(code);
    return likeliest !== undefined && this.syntax.parser.accepts(this.wrap(code, likeliest));
  }

  judge(excerpt: string, written: string): Verdict {
    const tokens = this.tokensOf(excerpt);
    const brackets = matchBrackets(tokens);
    const code = this.completed(excerpt, tokens, brackets);
    const pieces = cutIntoPieces(code, this.tokensOf(code), this.syntax);
    let undecided = 0;
    const verdicts = pieces.map(({ start, end }): Verdict => {
      const piece = code.slice(start, end);
      if (this.parses(piece)) return 'valid';
      const fault = this.findFault(piece, written.slice(start, end), MAX_SLIPS);
      if (!fault) undecided += piece.trim().length;
      return shifted(fault ?? 'undecided', start);
    });
    const verdict = worstOf(verdicts);
    if (verdict === 'valid' || (pieces.length > 1 && this.parses(code, true))) return 'valid';
    // What is mostly something else is not held to this language's rules.
    if (!isFault(verdict) || undecided * 2 > code.trim().length) return 'undecided';
    const earlier = endOfEarlierBlocks(tokens, brackets);
    const isInOwnText =
      verdict.span.start > (earlier ? lineAt(code, earlier.start).end : -1) && verdict.span.start < excerpt.length;
    return isInOwnText ? verdict : 'undecided';
  }

  /** An excerpt may start or stop in the middle of a block. */
  private completed(code: string, tokens: readonly Token[], brackets: Brackets): string {
    if (brackets.isBalanced || brackets.isMismatched) return code;
    const closers = closersLeftOut(tokens, brackets, !this.syntax.isData);
    const value = closers !== '' && tokens.at(-1)?.text === '(' && isOperator(tokens.at(-2)) ? this.syntax.filler : '';
    return `${applyMasks(code, closersOfEarlierBlocks(tokens, brackets))}\n${value}${closers}`;
  }

  private tokensOf(code: string): Token[] {
    this.effort -= code.length / 4;
    return withoutComments(tokenize(code, this.syntax.lexicon));
  }

  private readingsOf(code: string): Reading[] {
    return this.syntax.readings.filter(({ when }) => when?.test(code) ?? true);
  }

  private wrap(code: string, { before, after, endsInSemicolon }: Reading): string {
    this.effort -= code.length + EFFORT_PER_PARSE;
    const lacksSemicolon = endsInSemicolon && !/[;}]/.test(code.trimEnd().slice(-1));
    return `${before}${code}\n${lacksSemicolon ? ';' : ''}${after}`;
  }

  private parses(code: string, whateverTheEffort = false): boolean {
    if (this.effort < 0 && !whateverTheEffort) return false;
    return this.readingsOf(code).some((reading) => this.syntax.parser.accepts(this.wrap(code, reading)));
  }

  /** How far the best readings get. */
  private furthest(code: string): { offset: number; readings: Reading[] } {
    const readings = this.readingsOf(code);
    const offsets = readings.map((reading) =>
      Math.min(code.trimEnd().length, this.syntax.parser.errorOffset(this.wrap(code, reading)) - reading.before.length),
    );
    const offset = Math.max(0, ...offsets);
    return { offset, readings: readings.filter((_, index) => offsets[index] === offset) };
  }

  private findFault(code: string, written: string, slips: number, notBefore = 0): Fault | undefined {
    if (this.effort < 0) return undefined;
    const { offset, readings } = this.furthest(code);
    if (offset < notBefore) return undefined;
    const tokens = this.tokensOf(code);
    const found = tokens.findIndex(({ end }) => end > offset);
    const brackets = matchBrackets(tokens);
    const isWhole = brackets.isBalanced && !tokens.some(({ kind }) => kind === 'quote');
    const scene = { code, written, tokens, brackets, stop: found === -1 ? tokens.length : found, syntax: this.syntax };
    const atLineEnds: Repair[] = [];
    for (const repair of repairsOf(scene)) {
      if (this.effort < 0) return undefined;
      const mended = applyRepair(repair, code);
      const works = isWhole
        ? readings.some((reading) => this.syntax.parser.accepts(this.wrap(mended, reading)))
        : this.parsesInPieces(mended);
      if (works) return repair.fault;
      if (isWhole && slips > 1 && tokens[scene.stop]?.startsLine) atLineEnds.push(repair);
    }
    const leadsOn = (repair: Repair): boolean => {
      const nextLine = lineAt(code, offset).end + repair.text.length;
      return this.findFault(applyRepair(repair, code), applyRepair(repair, written), slips - 1, nextLine) !== undefined;
    };
    return atLineEnds.slice(0, 2).find(leadsOn)?.fault;
  }

  /** A bracket or a quote that is left open has swallowed the statements after it. */
  private parsesInPieces(code: string): boolean {
    const tokens = this.tokensOf(code);
    if (!matchBrackets(tokens).isBalanced || tokens.some(({ kind }) => kind === 'quote')) return false;
    return cutIntoPieces(code, tokens, this.syntax).every(({ start, end }) => this.parses(code.slice(start, end)));
  }
}
