// An item may have no entry and still be accounted for, as when a paragraph calls it internal.
import type { ApiItem } from '../../api/types.js';
import { sectionOf, textRuns } from '../../pages/facts.js';
import type { Heading } from '../../pages/facts.js';
import type { Project } from '../../project/project.js';
import { unique } from '../../text/collections.js';
import type { Span } from '../../text/lines.js';
import type { Home } from './homes.js';
import { isDistinctive, plainName, wordsOf } from './labels.js';
import { lastPart, shortName } from './relatives.js';
import { titleScope } from './scopes.js';

/** The heading of the section about the item's module or type. */
export function holderHeading(project: Project, page: string, { owner, module, kind }: ApiItem): Heading | undefined {
  const holder = plainName(lastPart(owner ?? module));
  const named =
    kind === 'module' ? [] : project.page(page)?.headings.filter(({ text }) => titleScope(text).has(holder));
  return named?.find(({ text }) => [...titleScope(text)][0] === holder) ?? named?.[0];
}

/** How the part of the reference where the item belongs names it, if it does. */
export function mentionOf(project: Project, item: ApiItem, home: Home): 'prose' | 'example' | undefined {
  const name = shortName(item);
  const isSpread = home.circle !== 'holder' || home.siblings[0]?.entry.form === 'page';
  const found = unique([home.page, ...home.siblings.map(({ entry }) => entry.page)]).flatMap((page) => {
    const text = project.text(page);
    const facts = text.includes(name) ? project.page(page) : undefined;
    if (!facts) return [];
    const heading = holderHeading(project, page, item);
    // Outside its own section, an everyday name may be that of anything.
    if (!heading && isSpread && !isDistinctive(name)) return [];
    const zone = heading ? sectionOf(facts, heading, text.length) : { start: 0, end: text.length };
    const names = ({ start, end }: Span): boolean =>
      zone.start <= start && end <= zone.end && wordsOf(text.slice(start, end)).includes(name);
    const inProse = [...textRuns(facts)].some(
      (run) => !run.isLinkText && (run.isCode || isDistinctive(name)) && names(run),
    );
    return inProse ? 'prose' : facts.fences.some(({ span }) => names(span)) ? 'example' : [];
  });
  return found.includes('prose') ? 'prose' : found.length > 0 ? 'example' : undefined;
}
