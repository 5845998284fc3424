// Declarations, as they were and as they are.
import { diffApi, itemOf } from '../../api/compare.js';
import { surfaceOf } from '../../api/surface.js';
import type { ApiChange, ApiItem } from '../../api/types.js';
import type { Cause } from '../../findings/types.js';
import type { Snapshot } from '../../repo/snapshot.js';
import type { Session } from '../../run/session.js';
import { textOf } from '../passages.js';
import { sendableText } from './secrets.js';

export interface Quote {
  title: string;
  text: string;
  /** What a draft rests on: once this changes, a remembered one is out of date. Absent from mere background. */
  gist?: string;
}

/** What a passage is about. */
export interface Topic {
  /** The names that the findings are about. */
  subjects: ReadonlySet<string>;
  /** The other names in its code. */
  names: ReadonlySet<string>;
  causes: readonly Cause[];
}

const MAX_DECLARATIONS = 4;
const MAX_LOOKUPS = 12;

export async function declarationsOn({ head, change }: Session, topic: Topic): Promise<Quote[]> {
  const changes = change ? (await diffApi(change.source)).changes : [];
  const related = changes
    .map((each) => ({ each, score: bearing(each, topic) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, MAX_DECLARATIONS);
  const changed = related.flatMap(({ each, score }) => [
    ...('before' in each && change ? declaration(change.base.source, each.before, 'before the change', score > 1) : []),
    ...('after' in each ? declaration(head.source, each.after, 'now', score > 1) : []),
  ]);
  if (changed.length > 0) return changed;

  const surface = await surfaceOf(head.source);
  return [...new Set([...topic.subjects, ...topic.names])]
    .slice(0, MAX_LOOKUPS)
    .map((name) => surface.named(name).filter(({ visibility, kind }) => visibility === 'public' && kind !== 'module'))
    .flatMap((items) => (items.length <= 2 ? items : []))
    .slice(0, MAX_DECLARATIONS)
    .flatMap((item) => declaration(head.source, item, 'now'));
}

/** None from a file that may not be sent. */
export function declaration(files: Snapshot, item: ApiItem, when: string, isDecisive = true): Quote[] {
  if (sendableText(files, item.file) === undefined) return [];
  const code = textOf(files.lines(item.file), { first: item.line, last: item.endLine });
  const doc =
    item.fullDoc && !code.includes(item.fullDoc.split('\n')[0] ?? '') ? `Doc comment: ${item.fullDoc}\n\n` : '';
  return [
    {
      title: `${item.qualifiedName} in ${item.file}, ${when}`,
      text: doc + code,
      gist: isDecisive ? doc + code : undefined,
    },
  ];
}

/** What a file offers now. A successor to something removed is usually among it. */
export async function outline(files: Snapshot, file: string, isDecisive = false): Promise<Quote[]> {
  if (sendableText(files, file) === undefined) return [];
  const text = (await surfaceOf(files))
    .itemsIn(file)
    .filter(({ visibility, kind }) => visibility === 'public' && kind !== 'module')
    .map(({ owner, signature, doc }) => `${owner ? `${owner}: ` : ''}${signature}${doc ? `\n    ${doc}` : ''}`)
    .join('\n');
  return text ? [{ title: `The public API of ${file}, now`, text, gist: isDecisive ? text : undefined }] : [];
}

/** Above 1 for a change that a finding points at, and 1 for one that the passage merely names. */
function bearing(change: ApiChange, { subjects, names, causes }: Topic): number {
  const [old, current] = ['before' in change ? change.before : undefined, 'after' in change ? change.after : undefined];
  const isCause = causes.some(({ file, line, side }) => {
    const item = side === 'base' ? old : current;
    return item?.file === file && item.kind !== 'module' && item.line <= line && line <= item.endLine;
  });
  const { name } = old ?? itemOf(change);
  return (isCause ? 2 : 0) + (subjects.has(name) ? 2 : names.has(name) ? 1 : 0);
}
