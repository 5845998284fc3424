import { AREAS } from '../config/plan.js';
import type { Area, PlanSettings } from '../config/plan.js';
import { isPage } from '../pages/read.js';
import type { Change, Project } from '../project/project.js';
import type { Scope } from '../project/scope.js';
import { escapeRegExp } from '../text/words.js';
import type { Classified } from './changes.js';
import type { Place, Places } from './places.js';
import type { Task } from './types.js';

export interface Rules {
  project: Project;
  change: Change;
  matrix: PlanSettings['matrix'];
  scope: Scope;
  places: Places;
}

/** What is missing when an area must be updated and has no page. Guides that never named an item need nothing. */
function lackOf(area: Area, { type, classes }: Classified): string | undefined {
  if (area === 'release-notes') return 'there is no changelog';
  if (area === 'security-warning' && type !== 'removed') return 'no page about it has a warning';
  if (area === 'reference' && type === 'added') return 'no reference page is about it';
  return area === 'examples' && classes.includes('new-module') ? 'no example uses it' : undefined;
}

/** A change with several classes takes the strongest duty in each area. */
export function tasksFor(change: Classified, rules: Rules): Task[] {
  const duties = AREAS.flatMap((area) => {
    const all = change.classes.map((name) => rules.matrix[name][area]);
    const duty = (['update', 'reread'] as const).find((each) => all.includes(each));
    return duty ? { area, duty } : [];
  });
  const places = duties.length > 0 ? rules.places.of(change) : [];
  const isUnaffected = ({ area, file, repository }: Place): boolean => {
    const text = (repository ? rules.project.source : rules.project.files).text(file) ?? '';
    const isNamed = (keyword: string): boolean => new RegExp(`\\b${escapeRegExp(keyword)}[=\`]`).test(text);
    return !['reference', 'release-notes'].includes(area) && change.keywords?.some(isNamed) === false;
  };
  const isPageInScope = ({ file }: Place): boolean => rules.scope.includes(rules.project, file);
  return duties.flatMap(({ area, duty }): Task[] => {
    const ofArea = places.filter((place) => place.area === area);
    const lack = ofArea.length === 0 && duty === 'update' ? lackOf(area, change) : undefined;
    if (lack !== undefined) {
      const isInScope = rules.scope.name === 'full' || (rules.scope.name === 'api-only' && area === 'reference');
      return [{ area, duty, reason: lack, status: isInScope ? 'open' : 'skipped' }];
    }
    return ofArea.map((place) => {
      // As in `fix`, a nav entry follows its page.
      const isInScope =
        isPageInScope(place) ||
        (area === 'nav' &&
          places.some((each) => isPage(each.file) && each.area === 'reference' && isPageInScope(each)));
      const { touched } = place.repository ? rules.change.source : rules.change.files;
      return {
        duty: isUnaffected(place) ? 'reread' : duty,
        ...place,
        status: !isInScope ? 'skipped' : touched.has(place.file) ? 'edited' : 'open',
      };
    });
  });
}
