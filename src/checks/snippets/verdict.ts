import type { Span } from '../../text/lines.js';

/** A mistake that we can show. Its span points into the fence's code, and its rule is one of the spec's. */
export interface Fault {
  rule: 'missing' | 'missing-operand' | 'unexpected' | 'mistyped' | 'unclosed' | 'indentation' | 'invalid';
  span: Span;
  values?: { expected?: string; found?: string; reason?: string };
}

/** `undecided`: it does not parse, but may be output, pseudo-code or syntax that the grammar lacks. */
export type Verdict = 'valid' | 'undecided' | Fault;

export type Judge = (code: string) => Verdict;

export function isFault(verdict: Verdict): verdict is Fault {
  return typeof verdict === 'object';
}

/** One verdict for the parts of a fence. */
export function worstOf(verdicts: readonly Verdict[]): Verdict {
  return verdicts.find(isFault) ?? (verdicts.includes('undecided') ? 'undecided' : 'valid');
}

/** For a verdict on a part that starts at `offset`. */
export function shifted(verdict: Verdict, offset: number): Verdict {
  if (!isFault(verdict)) return verdict;
  return { ...verdict, span: { start: verdict.span.start + offset, end: verdict.span.end + offset } };
}

export function missing(expected: string, span: Span): Fault {
  return { rule: 'missing', span, values: { expected } };
}

export function missingOperand(operator: Span & { text: string }): Fault {
  return { rule: 'missing-operand', span: operator, values: { found: operator.text } };
}

export function unclosed(opener: Span & { text: string }): Fault {
  return { rule: 'unclosed', span: opener, values: { found: opener.text } };
}
