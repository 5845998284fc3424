import type { Token } from '../../../api/tokens.js';
import { headingsAbove } from '../../../pages/facts.js';
import type { Heading, PageFacts } from '../../../pages/facts.js';
import type { Project } from '../../../project/project.js';
import { once, remember } from '../../../text/collections.js';
import type { Span } from '../../../text/lines.js';
import { passagesOf, tokensOfPassage } from './passages.js';
import type { Passage } from './passages.js';
import { Scope } from './scope.js';

/** Text further than this from a mention is not read as its context. */
const CONTEXT = 400;

/** A page, which is parsed only once something in its raw text calls for it. */
export class Page {
  readonly text: string;
  readonly facts = once((): PageFacts | undefined => this.project.page(this.path));
  readonly passages = once((): Passage[] => {
    const facts = this.facts();
    return facts ? passagesOf(facts, this.text) : [];
  });
  readonly scope = once(() => new Scope(this.passages(), (passage) => this.tokensOf(passage)));
  private readonly tokens = new Map<Passage, Token[]>();

  constructor(
    private readonly project: Project,
    readonly path: string,
  ) {
    this.text = project.text(path);
  }

  tokensOf(passage: Passage): Token[] {
    return remember(this.tokens, passage, () => tokensOfPassage(passage, this.text));
  }

  /** Undefined in a comment, a link's destination or the front matter. */
  passageAt(offset: number): Passage | undefined {
    const passage = this.passages()[indexAt(this.passages(), offset)];
    return passage && offset < passage.end ? passage : undefined;
  }

  /** The block that ends last before this one starts. */
  blockBefore({ start }: Span): Span | undefined {
    return this.passages()[indexAt(this.passages(), start - 1)]?.block;
  }

  blockAfter({ end }: Span): Span | undefined {
    return this.passages()[indexAt(this.passages(), end) + 1]?.block;
  }

  headingsAbove(offset: number): Heading[] {
    const facts = this.facts();
    return facts ? headingsAbove(facts, offset) : [];
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The part of a block that is near an offset. */
  near(offset: number, { start, end }: Span, reach = CONTEXT): string {
    return this.text.slice(Math.max(start, offset - reach), Math.min(end, offset + reach));
  }

  lineAt(offset: number): Span {
    const lines = this.project.files.lines(this.path);
    return lines.spanOf(lines.positionOf(offset).line);
  }
}

/** The last of the sorted spans that starts at or before the offset, or -1. */
export function indexAt(spans: readonly Span[], offset: number): number {
  let [low, high] = [-1, spans.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((spans[middle]?.start ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
