// References that a tool writes. They are never out of step for long, and no entry is added to them by hand.
import type { LanguageName } from '../../api/types.js';
import type { Project } from '../../project/project.js';
import { isForeign } from '../../repo/foreign-files.js';
import { remember } from '../../text/collections.js';
import { pathMatcher } from '../../text/paths.js';
import { withinTimeLimit } from '../../text/time-limit.js';
import type { Options } from './options.js';

const answers = new WeakMap<Project, Map<object, boolean>>();

export function hasGenerator(project: Project, { generators }: Options, language: LanguageName): boolean {
  const { files } = project;
  const isSetUp = (generator: Options['generators'][number]): boolean =>
    remember(
      remember(answers, project, () => new Map()),
      generator,
      () => {
        const pattern = new RegExp(generator.pattern ?? '', 'm');
        const holdsPattern = (path: string): boolean =>
          withinTimeLimit(path, () => pattern.test(files.text(path) ?? ''));
        return files.paths.filter(pathMatcher(generator.files)).some((path) => !isForeign(path) && holdsPattern(path));
      },
    );
  return generators.some((generator) => generator.language === language && isSetUp(generator));
}

export function isGeneratedPage(project: Project, { generated_pages: marks }: Options, page: string): boolean {
  const isMarked = (text: string): boolean =>
    withinTimeLimit(page, () => marks.some((mark) => new RegExp(mark, 'im').test(text)));
  return project.files.derive(`generated ${marks.join('\0')}`, page, isMarked) ?? false;
}
