// What a plan says in words: what it assumed, what only a person can do, and a pull request for the work.
import { isSideCode, languageOf } from '../languages/languages.js';
import type { Finding } from '../findings/types.js';
import type { FileChanges } from '../repo/file-changes.js';
import { groupBy, unique } from '../text/collections.js';
import { markdownCode, markdownMessage } from '../text/markdown.js';
import { plural } from '../text/words.js';
import type { Classified } from './changes.js';
import type { Plan, PlannedChange } from './types.js';

const OTHER_CODE = /\.(cairo|c|cc|cpp|h|hpp|cs|rb|php|kt|swift|scala|dart|ex|lua|zig|vy|vue|svelte|astro)$/;
const NAMES_SHOWN = 5;
const LINES_IN_BODY = 30;

function someOf(names: readonly string[]): string {
  const shown = names.slice(0, NAMES_SHOWN).map((name) => `\`${name}\``);
  return shown.join(', ') + (names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '');
}

export function assumptionsOf(changes: readonly Classified[], hasAllCommits: boolean): string[] {
  const has = (name: Classified['classes'][number]): boolean => changes.some(({ classes }) => classes.includes(name));
  return [
    changes.length > 0 && 'A page concerns a change when it mentions the item, or its `covers` names the file.',
    has('changed-behaviour') && 'A changed body counts as changed behaviour, though it may be a refactoring.',
    has('internal-only') && 'A change to private code counts as internal, though it may alter what public code does.',
    has('security-sensitive') && 'A change counts as security-sensitive by its name, its path or its doc comment.',
    changes.some(({ type }) => type === 'renamed') &&
      'An item counts as renamed when just one new item has its signature.',
    !hasAllCommits && 'This clone is shallow, so the changelog entry may lack commits.',
  ].filter((text) => text !== false);
}

export function needsOf(
  changes: readonly (Classified & PlannedChange)[],
  unfixed: readonly Finding[],
  source: FileChanges,
  unparsed: readonly string[],
): string[] {
  const subjects = (test: (change: Classified & PlannedChange) => boolean): string[] =>
    unique(changes.filter(test).map(({ subject }) => subject));
  const lacks = changes.flatMap(({ subject, tasks }) =>
    tasks.filter(({ file, status }) => file === undefined && status === 'open').map((task) => ({ ...task, subject })),
  );
  const undocumented = changes.flatMap(({ type, items }) =>
    type === 'added' ? items.filter(({ doc, keyword }) => !doc && keyword !== 'alias') : [],
  );
  const lists: [string, readonly string[]][] = [
    ['Say how to migrate from', subjects(({ classes, touchpoint }) => classes.includes('breaking') && !touchpoint)],
    ['Review the security advice for', subjects(({ classes }) => classes.includes('security-sensitive'))],
    ['Write a doc comment for', unique(undocumented.map(({ qualifiedName }) => qualifiedName))],
    ['These files do not parse, so read their changes:', unparsed],
    [
      'These files are in a language without a parser here, so read their changes:',
      [...source.touched].filter((file) => OTHER_CODE.test(file) && !languageOf(file) && !isSideCode(file)),
    ],
  ];
  return [
    ...lists.filter(([, names]) => names.length > 0).map(([lead, names]) => `${lead} ${someOf(names)}.`),
    ...[...groupBy(lacks, ({ reason }) => reason)].map(
      ([reason, same]) => `Find a place for ${someOf(unique(same.map(({ subject }) => subject)))}: ${reason}.`,
    ),
    ...unfixed.map(
      ({ file, line, message, needsPerson }) => `\`${file}:${line}\` ${message}${needsPerson ? ` ${needsPerson}` : ''}`,
    ),
  ];
}

export function pullRequestOf(
  changes: readonly PlannedChange[],
  range: Plan['range'],
  release: string | undefined,
): Plan['pullRequest'] {
  const relevant = changes.filter(({ tasks }) =>
    tasks.some(({ duty, status }) => duty === 'update' && status !== 'skipped'),
  );
  const subjects = unique(relevant.map(({ subject }) => subject));
  const topic = release ?? (subjects.length > 2 ? plural(subjects.length, 'API change') : subjects.join(' and '));
  const files = groupBy(
    relevant.flatMap(({ tasks }) => tasks).filter(({ duty, status }) => duty === 'update' && status !== 'skipped'),
    ({ file }) => file,
  );
  const capped = (lines: string[]): string =>
    [
      ...lines.slice(0, LINES_IN_BODY),
      ...(lines.length > LINES_IN_BODY ? [`- and ${lines.length - LINES_IN_BODY} more`] : []),
    ].join('\n');
  const checklist = [...files].flatMap(([file, [task]]) =>
    file === undefined ? [] : `- [${task?.status === 'edited' ? 'x' : ' '}] ${markdownCode(file)}`,
  );
  const body = [
    `Brings the docs in line with the changes from ${markdownCode(range.base)} to ${markdownCode(range.head)}.`,
    capped(relevant.map(({ summary }) => `- ${markdownMessage(summary)}`)),
    checklist.length > 0 ? `Files to update:\n\n${capped(checklist)}` : '',
  ];
  return { title: `Update the docs${topic ? ` for ${topic}` : ''}`, body: `${body.filter(Boolean).join('\n\n')}\n` };
}
