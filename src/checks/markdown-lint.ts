import remarkLint from 'remark-lint';
import noDuplicateDefinitions from 'remark-lint-no-duplicate-definitions';
import noEmptyUrl from 'remark-lint-no-empty-url';
import noHeadingLikeParagraph from 'remark-lint-no-heading-like-paragraph';
import noReferenceLikeUrl from 'remark-lint-no-reference-like-url';
import noUndefinedReferences from 'remark-lint-no-undefined-references';
import { VFile } from 'vfile';
import { oneOrMany, regularExpression } from '../config/schema.js';
import { maskDialect } from '../pages/dialects.js';
import { parseTree } from '../pages/read.js';
import { remarkProcessor } from '../pages/remark.js';
import { withinTimeLimit } from '../text/time-limit.js';
import type { Kind } from './kind.js';

const options = {
  allow: oneOrMany(regularExpression).default([]).describe('Labels in brackets that need no definition.'),
};

export const kind: Kind<typeof options> = {
  options,
  readsEveryPage: true,
  inspect({ project, pages, options: { allow } }, outcome): void {
    const allowed = allow.map((source) => new RegExp(source, 'i'));
    const linter = remarkProcessor(false)
      .use(remarkLint)
      .use([noDuplicateDefinitions, noEmptyUrl, noHeadingLikeParagraph, noReferenceLikeUrl, noUndefinedReferences])
      .freeze();
    for (const page of pages) {
      const dialect = project.siteOf(page).dialect(page);
      const text = maskDialect(project.text(page), dialect);
      const tree = project.page(page) && parseTree(text, dialect.mdx);
      if (!tree) {
        outcome.leaveUnchecked('pages that do not parse');
        continue;
      }
      outcome.checked += 1;
      const file = new VFile(text);
      linter.runSync(tree, file);
      const lines = project.files.lines(page);
      for (const { ruleId = '', reason, place } of file.messages) {
        const { start, end } = place && 'start' in place ? place : { start: place, end: place };
        const span = { start: start ? lines.offsetOf(start) : 0, end: end ? lines.offsetOf(end) : 0 };
        const subject = text.slice(span.start, span.end).split('\n', 1)[0] ?? '';
        const isAllowed = (): boolean => allowed.some((pattern) => pattern.test(subject.replace(/^.*\[|\]$/g, '')));
        if (ruleId === 'no-undefined-references' && withinTimeLimit(page, isAllowed)) continue;
        outcome.report({ rule: ruleId, file: page, span, subject, values: { reason } });
      }
    }
  },
};
