import type { DraftSettings } from '../drafts/index.js';
import { InputError } from '../findings/errors.js';
import type { CheckOptions } from '../findings/types.js';
import type { Scope } from '../project/scope.js';
import type { Format } from '../reports/formats.js';
import { suggest } from '../text/words.js';

const DELIVERABLES = ['comments', 'pull-request', 'issue'] as const;
export type Deliverable = (typeof DELIVERABLES)[number];

/** The Action's inputs, validated. */
export interface Settings {
  options: CheckOptions;
  scope: Scope;
  format?: Format;
  token?: string;
  deliver: ReadonlySet<Deliverable>;
  name?: string;
  drafts?: DraftSettings;
}

/** Comments are posted beside anything else that is named. */
export function parseDeliver(typed = ''): Set<Deliverable> {
  const words = typed
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  if (words.join() === 'none') return new Set();
  const named = words.map((word) => {
    const known = DELIVERABLES.find((candidate) => candidate === word);
    if (known) return known;
    const hint = word === 'none' ? 'It stands alone.' : suggest(word, [...DELIVERABLES, 'none']);
    throw new InputError(`deliver cannot hold "${word}". ${hint}`);
  });
  return new Set(['comments', ...named]);
}
