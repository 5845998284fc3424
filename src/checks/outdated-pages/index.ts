import { paths } from '../../config/schema.js';
import type { Cause } from '../../findings/types.js';
import { isPage } from '../../pages/read.js';
import type { Change, Project } from '../../project/project.js';
import type { FileChanges } from '../../repo/file-changes.js';
import { unique } from '../../text/collections.js';
import { plural } from '../../text/words.js';
import { WHOLE_FILE } from '../kind.js';
import type { Kind, OptionsOf } from '../kind.js';
import { Covers } from './covers.js';

const options = {
  ignore: paths.default([]).describe('Files that `covers` takes in only when it names them.'),
};
export type Options = OptionsOf<typeof options>;

export interface CoveredChange {
  /** The file, or `page.md#section`. */
  subject: string;
  cause: Cause;
}

export const kind: Kind<typeof options> = {
  options,
  dependsOnChange: true,
  reach({ project, change, options: { ignore } }): string[] {
    // Against the work tree, the change is a fix on trial. It must not be refused because another page covers this one.
    if (change.files.touched.size > 0 && change.base.files.origin?.commit === undefined) return [];
    const touched = [...change.files.touched, ...change.source.touched];
    // A change to the config may have given any page its `covers`.
    const isConfigured = change.files.touched.has(project.config.written.data?.file ?? '');
    return project.pages.filter((page) => {
      const covers = Covers.of(project, page, ignore);
      return covers && (isConfigured || touched.some((path) => covers.includes(path)));
    });
  },
  inspect({ project, pages, change, options: { ignore } }, outcome): void {
    outcome.isSkipped = !change;
    if (!change) return;
    for (const page of pages) {
      const covers = Covers.of(project, page, ignore);
      if (!covers) continue;
      if (covers.filesIn(project).length + covers.filesIn(change.base).length > 0) outcome.checked += 1;
      else outcome.leaveUnchecked('pages whose covers match no file');
      const missing = covers.missingSections(project).length;
      if (missing > 0) outcome.leaveUnchecked('covered sections that do not exist', missing);
      const [first, ...others] = wasEdited(project, change, page) ? [] : coveredChanges(covers, change);
      if (!first) continue;
      const values = { others: others.length > 0 ? plural(others.length, 'other file') : '' };
      outcome.report({ rule: 'outdated', file: page, span: WHOLE_FILE, ...first, values, identity: '' });
    }
  },
};

/** A page that was only moved or rewrapped has not been looked at. */
function wasEdited(project: Project, { base, files }: Change, page: string): boolean {
  const unspaced = (text: string): string => text.replace(/\s+/g, '');
  return files.touched.has(page) && unspaced(base.text(files.movedFrom(page) ?? page)) !== unspaced(project.text(page));
}

/** Pages are covered in the docs repository, and code wherever the code is. */
export function coveredChanges(covers: Covers, { files, source }: Change): CoveredChange[] {
  return unique([source, files]).flatMap((changes) =>
    [...changes.touched].sort().flatMap((path) => {
      if (!covers.includes(path) || (changes !== files && isPage(path) && files.head.isFile(path))) return [];
      return changeIn(covers, changes, path, changes !== files) ?? [];
    }),
  );
}

function changeIn(covers: Covers, changes: FileChanges, path: string, isInSource: boolean): CoveredChange | undefined {
  const [from, to] = [changes.movedFrom(path) ?? path, changes.movedTo(path) ?? path];
  // A move within what is covered is judged once, at its new path.
  if (to !== path && covers.includes(to)) return undefined;
  const [before, after] = [changes.base.text(from), changes.head.text(to)];
  const repository = isInSource ? ({ repository: 'source' } as const) : {};
  if (before === undefined && after === undefined) {
    const isSame = changes.base.contentId(from) === changes.head.contentId(to);
    return isSame ? undefined : { subject: path, cause: { file: path, line: 1, ...repository } };
  }
  const found = covers.difference(path, before ?? '', after ?? '');
  if (!found) return undefined;
  const { subject, line, side } = found;
  const file = side === 'base' ? from : to;
  return { subject, cause: { file, line, side, ...repository, text: changes[side].lines(file).line(line) } };
}
