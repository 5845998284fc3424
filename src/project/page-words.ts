// Whether a page speaks of an API item. It is a guide to what to read, so it need not be certain.
import type { ApiItem } from '../api/types.js';
import { LANGUAGES } from '../languages/languages.js';
import { textRuns } from '../pages/facts.js';
import type { PageFacts, TextRun } from '../pages/facts.js';
import { remember } from '../text/collections.js';
import type { Span } from '../text/lines.js';
import type { Project } from './project.js';

export interface Mention {
  line: number;
  /** Whether a code block uses it. */
  isInExample: boolean;
}

const WORD = /[\w$]+/g;
const QUALIFIED = /(?<![\w$])([\w$]+)(?=(?:\.|::|#)([\w$]+))/g;
/** `name`, `a.b.name`, `name()`, `<Name>` or `name: type`. */
const LONE_NAME = /^[<@.`]?(?:[\w$]+(?:\.|::))*([\w$]+)(?:$|[(<>!?`=]|: | [[{/])/;
const DIRECTIVE = /^:::[ \t]+[\w.]+$/gm;
const CONSTRUCTOR = /^(constructor|__init__)$/;

const pageWords = new WeakMap<PageFacts, PageWords>();

/** Undefined for a page that cannot be read. */
export function wordsOfPage(project: Project, page: string): PageWords | undefined {
  const facts = project.page(page);
  return facts && remember(pageWords, facts, () => new PageWords(project.text(page), facts));
}

/** No word of everyday language looks like this. */
function isDistinctive(name: string): boolean {
  return /[a-z\d][A-Z]|[A-Z]{2}[a-z]|[^_]_[^_]/.test(name);
}

/** The word by which pages name the item. */
export function spokenName({ name, owner }: ApiItem): string {
  return lastWord(owner !== undefined && CONSTRUCTOR.test(name) ? owner : name);
}

function lastWord(path: string): string {
  return (
    path
      .replace(/\.sol$/, '')
      .match(WORD)
      ?.at(-1) ?? path
  );
}

export class PageWords {
  /** Every word of the page, in lower case. */
  private readonly anywhere: ReadonlySet<string>;
  /** The first offset of each word that is written as code, and of each `a.b`. */
  readonly inCode = new Map<string, number>();
  /** The same for names that are all of a heading or of a piece of inline code. */
  private readonly alone = new Map<string, number>();
  /** Those of them with nothing in front, and whether each is plainly an item's name: a heading or a call. */
  private readonly bare = new Map<string, boolean>();
  private readonly inExamples = new Set<string>();

  constructor(
    private readonly text: string,
    facts: PageFacts,
  ) {
    this.anywhere = new Set(text.toLowerCase().match(WORD));
    for (const run of textRuns(facts)) {
      if (run.isCode || run.place === 'heading') this.noteAlone(run);
      this.note(run, run.isCode ? undefined : isDistinctive);
    }
    for (const { index, 0: directive } of text.matchAll(DIRECTIVE))
      this.note({ start: index, end: index + directive.length });
    for (const { attributes } of facts.elements) for (const { span } of attributes) this.note(span, isDistinctive);
    for (const { span, code } of facts.fences) {
      this.note(span);
      for (const word of code.match(WORD) ?? []) this.inExamples.add(word);
    }
  }

  mentionOf(item: ApiItem): Mention | undefined {
    const offset = this.offsetOf(item);
    if (offset === undefined) return undefined;
    return { line: this.text.slice(0, offset).split('\n').length, isInExample: this.inExamples.has(spokenName(item)) };
  }

  private offsetOf(item: ApiItem): number | undefined {
    const name = spokenName(item);
    const isMember = item.owner !== undefined && !CONSTRUCTOR.test(item.name);
    const isConstructor = item.owner !== undefined && !isMember;
    if (isConstructor && !this.bare.get(name) && !this.text.includes(`${name}(`)) return undefined;
    const modules = item.kind === 'module' ? [item.package, item.module.split(/\.|::/).at(-2) ?? ''] : item.modules;
    const holders = (isMember ? [item.owner ?? ''] : modules).map(lastWord);
    const qualified = holders.map((holder) => this.inCode.get(`${holder}.${name}`)).find((at) => at !== undefined);
    if (qualified !== undefined) return this.alone.get(name) ?? qualified;
    const isHolderNamed = holders.some((holder) => this.anywhere.has(holder.toLowerCase()));
    const isPerModule = LANGUAGES.some((each) => each.name === item.language && each.isModuleInName);
    if (isDistinctive(name)) {
      return isHolderNamed || !isPerModule || item.kind === 'module'
        ? (this.alone.get(name) ?? this.inCode.get(name))
        : undefined;
    }
    if (!isHolderNamed && (isMember || isPerModule || item.kind === 'module')) return undefined;
    // In `client.get()`, and in a `get` beside it, the name is that of a method.
    const isItself =
      isMember || /^[A-Z]/.test(name) || (this.bare.has(name) && (this.bare.get(name) || !this.inCode.has(`.${name}`)));
    if (!isItself) return undefined;
    // In a code block, a member counts only after a dot.
    return this.alone.get(name) ?? this.inCode.get(isMember ? `.${name}` : name);
  }

  private note({ start, end }: Span, accepts?: (word: string) => boolean): void {
    const text = this.text.slice(start, end);
    const add = (key: string, index: number): unknown => remember(this.inCode, key, () => start + index);
    for (const { 0: word, index } of text.matchAll(WORD)) if (accepts?.(word) ?? true) add(word, index);
    if (accepts) return;
    for (const { 1: holder, 2: name, index } of text.matchAll(QUALIFIED)) {
      add(`${holder}.${name}`, index);
      add(`.${name}`, index);
    }
  }

  private noteAlone({ start, end, place }: TextRun): void {
    const text = this.text.slice(start, Math.min(end, start + 200)).trim();
    const name = LONE_NAME.exec(text)?.[1];
    if (name === undefined) return;
    if (text.startsWith(name))
      this.bare.set(name, this.bare.get(name) || place === 'heading' || text.startsWith(`${name}(`));
    remember(this.alone, name, () => start);
    remember(this.inCode, name, () => start);
  }
}
