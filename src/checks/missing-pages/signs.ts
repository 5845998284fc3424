// Whether a survey is worth its cost, judged without parsing a page or a source file.
import { isApiSource, isSideCode, languageOf } from '../../languages/languages.js';
import type { Project } from '../../project/project.js';
import { profileOf } from '../../project/roles.js';
import { readData } from '../../repo/data-files.js';
import { ownFiles } from '../../repo/foreign-files.js';
import { stringAt, valueAt } from '../../text/located.js';
import type { Options } from './options.js';

/** A heading, list item, row or attribute that opens with code, or a directive. */
const CODE_LABEL =
  /^(?:#{1,6} +(?:`|\[`|[\w.]+\(|\.?\w*(?:[a-z][A-Z]|[a-z][_.][a-z]))|[ \t]{0,8}(?:[-*+|] +(?:\*\*)?`(?:\w+ )?[\w.:]+(?:[(<]|`)|\w*[sS]ignature=)|::: +\w+\.|title: *\w*[a-z][A-Z])/gm;

export function mayKeepReference(project: Project, pages: readonly string[], { min_siblings }: Options): boolean {
  if (pages.some((page) => profileOf(project, page).role === 'api')) return true;
  let labels = 0;
  return pages.some((page) => (labels += project.text(page).match(CODE_LABEL)?.length ?? 0) >= min_siblings);
}

/** False where the only code is that of a website or an app, and no page is stated to be its reference. */
export function offersApi(project: Project): boolean {
  const { source, pages } = project;
  const isApp = (manifest: string): boolean => {
    const { data } = readData(source, manifest);
    return (
      stringAt(data, 'private') === 'true' && !['main', 'module', 'exports', 'types'].some((key) => valueAt(data, key))
    );
  };
  const manifests = ownFiles(source, /(^|\/)package\.json$/).filter((path) => !isSideCode(path));
  const hasOnlyApps = manifests.length > 0 && manifests.every(isApp);
  const isOffered = (path: string): boolean =>
    isApiSource(path) && !(hasOnlyApps && languageOf(path)?.name === 'typescript');
  return source.paths.some(isOffered) || pages.some((page) => profileOf(project, page).isRoleStated);
}
