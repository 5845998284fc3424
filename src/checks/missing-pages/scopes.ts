// The words around an entry that say whose it is: `sqrt` of which module, `close` of which class.
import { attributeOf } from '../../pages/facts.js';
import type { Heading } from '../../pages/facts.js';
import type { Project } from '../../project/project.js';
import { remember } from '../../text/collections.js';
import { parentOf } from '../../text/paths.js';
import { stemOf } from './entries.js';
import type { Entry } from './entries.js';
import { plainName, wordsOf } from './labels.js';

/** Plain names. */
export type Scope = ReadonlySet<string>;

const LONGEST_INTRODUCTION = 3000;

const ofHeadings = new WeakMap<Heading, Scope[]>();
const ofEntries = new WeakMap<Entry, Scope[]>();

/** From the inside out. The first is what the entry itself says. */
export function scopesOf(project: Project, entry: Entry): Scope[] {
  return remember(ofEntries, entry, () => {
    const { page, qualifier, element, name, above } = entry;
    const text = project.text(page);
    const id = (element && attributeOf(element, 'id')?.value) ?? '';
    const own = [...qualifier.slice(-1), ...(id.endsWith(name) ? [id.slice(0, -name.length)] : [])];
    const headings = project.page(page)?.headings ?? [];
    const sections = above.toReversed().flatMap((heading) =>
      remember(ofHeadings, heading, () => {
        const next = headings[headings.indexOf(heading) + 1];
        return [titleScope(heading.text), codeScope(text.slice(heading.span.end, next?.span.start))];
      }),
    );
    const opening = text.slice(0, Math.min(headings[0]?.span.start ?? 0, LONGEST_INTRODUCTION));
    return [
      scopeOf(own),
      scopeOf(qualifier.slice(0, -1)),
      ...sections,
      titleScope(/^title:(.*)/m.exec(opening)?.[1] ?? ''),
      scopeOf([stemOf(page)]),
      codeScope(opening),
      scopeOf(parentOf(page).split('/').slice(-2)),
    ];
  });
}

export function titleScope(title: string): Scope {
  const words = title.replace(/[[{][#!]?[\w:-]+[\]}]/g, '');
  return scopeOf([words, ...wordsOf(words)]);
}

/** What an introduction links to, imports or quotes, up to its first entry. */
function codeScope(text: string): Scope {
  const [introduction = ''] = text.slice(0, LONGEST_INTRODUCTION).split(/^(?:[-*+] (?!\[.*\]\(http)|\|)/m, 1);
  const code = /\/\w+\.\w{1,4}(?=["')#])|^(?:use|import|from) .*|`[^`\n]+`/gm;
  return scopeOf(wordsOf((introduction.match(code) ?? []).join(' ')));
}

function scopeOf(names: readonly string[]): Scope {
  return new Set(names.map(plainName).filter(Boolean));
}
