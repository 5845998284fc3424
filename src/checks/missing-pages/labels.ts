// A label is the text by which an entry names its item: `pour(cup)`, `Kettle.pour`, `def .pour()`, `Class: Kettle`.
import type { Span } from '../../text/lines.js';

export interface Label {
  name: string;
  /** The names written before it, outermost first. */
  qualifier: string[];
  /** Where the name stands in the label. */
  nameSpan: Span;
  /** False for a plain word, which may as well be the title of a chapter. */
  looksLikeCode: boolean;
}

const LONGEST_LABEL = 2000;
const KEYWORDS =
  'abstract async await class const constant contract def entry enum error event export final fn fun func function ' +
  'interface let library macro method mod modifier module new parameter property pub public readonly static struct ' +
  'trait type var';
const LEAD = new RegExp(`^(?:(?:${KEYWORDS.replaceAll(' ', '|')}):? (?:\\([^()]{1,80}\\) )?(?=[\\w$.])){0,4}`, 'i');
const NAME = String.raw`(?:[A-Za-z_$]|\\_)(?:[\w$]|\\_)*`;
const PATH = new RegExp(String.raw`^(?:[<@.#]|&lt;|\\<)?((?:${NAME}(?:\(\))?(?:\.|::|#|/)){0,8})(${NAME})`);
const AFTER_NAME = /^(?:$|[(<!?[>,]|\\[<[]|&[lg]t;|\s*[:=({[<|/–—→⇒]|\s+(?:-|has\b|extends\b|is [A-Z]))/;
/** As Java has it, with the type first. */
const TYPE_FIRST = /^(?:[\w<>[\],.?]{1,60} ){1,4}(?=\w+\()/;

export function parseLabel(text: string, isCode: boolean): Label | undefined {
  if (text.length > LONGEST_LABEL) return undefined;
  const leads = [LEAD.exec(text)?.[0] ?? '', '', ...(isCode ? (TYPE_FIRST.exec(text) ?? []) : [])];
  for (const lead of leads) {
    const [whole, path = '', written] = PATH.exec(text.slice(lead.length)) ?? [];
    if (whole === undefined || written === undefined) continue;
    const end = lead.length + whole.length;
    if (!AFTER_NAME.test(text.slice(end))) continue;
    const name = written.replaceAll('\\', '');
    const receiver = /(\w+)(?:\[[^[\]]*\])?\) $/.exec(lead)?.[1];
    return {
      name,
      qualifier: [...(receiver ? [receiver] : []), ...wordsOf(path.replaceAll('\\', ''))],
      nameSpan: { start: end - written.length, end },
      looksLikeCode: isCode || whole !== written || text[end] === '(' || isDistinctive(name),
    };
  }
  return undefined;
}

/** No word of English is written like this. */
export function isDistinctive(name: string): boolean {
  return /[a-z\d][A-Z]|[A-Z]{2}[a-z]|\w_\w/.test(name);
}

export function wordsOf(text: string): string[] {
  return text.match(/[A-Za-z_$][\w$]*/g) ?? [];
}

/** One form for `TestCase`, `test-case` and "Test Case". */
export function plainName(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}
