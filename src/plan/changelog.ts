// An entry in the format of keepachangelog.com, from the API's changes and the commits.
import { groupBy, unique } from '../text/collections.js';
import { markdownFence, markdownMessage } from '../text/markdown.js';
import { printable, truncate } from '../text/words.js';
import type { Classified } from './changes.js';
import type { Commit } from './commits.js';

const SECTIONS = ['Added', 'Changed', 'Deprecated', 'Removed', 'Fixed', 'Security'] as const;
type Section = (typeof SECTIONS)[number];

interface Line {
  section: Section;
  text: string;
}

const SECTION_OF_TYPE = {
  added: 'Added',
  removed: 'Removed',
  deprecated: 'Deprecated',
  renamed: 'Changed',
  changed: 'Changed',
} as const;
/** By the type of a conventional commit, or else by the first word of its subject. */
const SECTION_OF_WORD: readonly (readonly [Section, RegExp])[] = [
  ['Security', /^(security|sec)$/],
  ['Added', /^(feat|feature|add(s|ed)?|support|introduce|implement)$/],
  ['Fixed', /^(fix(es|ed)?|bugfix|hotfix|prevent|correct)$/],
  ['Deprecated', /^deprecate[sd]?$/],
  ['Removed', /^(remove[sd]?|drop(s|ped)?)$/],
  ['Changed', /^(perf|change[sd]?|improve[sd]?|rename[sd]?|revert)$/],
];
const CONVENTIONAL = /^(\w+)(?:\(([^)]*)\))?(!)?: *(.+)/;
const HOUSEKEEPING = /\b(docs?|readme|changelog|tests?|ci|lint|typos?|deps|workflows?)\b/i;
const DOC_LENGTH = 200;
const BREAKING = '**Breaking:** ';

export function changelogOf(
  changes: readonly Classified[],
  commits: readonly Commit[],
  release: string | undefined,
): string {
  const told = changes.filter(isNews);
  const names = new Set(told.flatMap(({ items, subject }) => items[0]?.name ?? subject).map(plain));
  const lines = [...told.map(lineOfChange), ...commits.flatMap((commit) => lineOfCommit(commit, names) ?? [])];
  if (lines.length === 0) return '';
  const date = commits.at(-1)?.date;
  const title = release ? `[${release.replace(/^v(?=\d)|[^\w.+/-]/g, '')}]${date ? ` - ${date}` : ''}` : '[Unreleased]';
  const bySection = groupBy(lines, ({ section }) => section);
  const sections = SECTIONS.flatMap((section) => {
    const texts = unique(bySection.get(section)?.map(({ text }) => `- ${text}`) ?? []);
    return texts.length > 0 ? `### ${section}\n\n${texts.join('\n').trimEnd()}` : [];
  });
  return `${[`## ${title}`, ...sections].join('\n\n')}\n`;
}

/** That a body changed tells a reader nothing; the commit that changed it does. */
function isNews({ type, classes, touchpoint }: Classified): boolean {
  const quiet = ['changed-behaviour', 'doc-comment-only', 'security-sensitive'];
  return type !== undefined && touchpoint?.kind !== 'script' && classes.some((name) => !quiet.includes(name));
}

function lineOfChange({ type = 'changed', summary, classes, before, after, items: [item] }: Classified): Line {
  const isBreaking = classes.includes('breaking');
  const about =
    type === 'added' && item?.doc ? ` ${truncate(item.doc.replace(/(?<=[^.]{3}\.) [A-Z].*/, ''), DOC_LENGTH)}` : '';
  const text = (isBreaking ? BREAKING : '') + markdownMessage(summary + about);
  if (!isBreaking || before === undefined) return { section: SECTION_OF_TYPE[type], text };
  const rows = [`- ${before}`, ...(after === undefined ? [] : [`+ ${after}`])].map(printable);
  return {
    section: SECTION_OF_TYPE[type],
    text: `${text}\n\n${markdownFence(rows.join('\n'), 'diff').replace(/^/gm, '  ')}\n`,
  };
}

function lineOfCommit({ subject, breakingNote }: Commit, toldNames: ReadonlySet<string>): Line | undefined {
  const [, type, scope = '', mark, description = subject] = CONVENTIONAL.exec(subject) ?? [];
  const word = (type ?? subject.replace(/\W.*/, '')).toLowerCase();
  const isBreaking = mark !== undefined || breakingNote !== undefined;
  const named = /\b(CVE|GHSA)-/.test(subject) ? 'Security' : SECTION_OF_WORD.find(([, words]) => words.test(word))?.[0];
  const section = named ?? (isBreaking ? 'Changed' : undefined);
  if (!section || (!isBreaking && HOUSEKEEPING.test(type ? scope : subject))) return undefined;
  const words = description.match(/[\w-]+/g) ?? [];
  const isTold = words.some(
    (each, at) => toldNames.has(plain(each)) || toldNames.has(plain(each + (words[at + 1] ?? ''))),
  );
  if (isTold && !breakingNote && section !== 'Fixed' && section !== 'Security') return undefined;
  const sentence = description.replace(/ \(#\d+\)$/, '').replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase());
  return {
    section,
    text: (isBreaking ? BREAKING : '') + markdownMessage(breakingNote ? `${sentence}: ${breakingNote}` : sentence),
  };
}

function plain(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}
