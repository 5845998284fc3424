import { hasScheme, splitUrl } from '../../sites/urls.js';
import type { Kind } from '../kind.js';

export const kind: Kind = {
  options: {},
  readsEveryPage: true,
  reach: ({ project, change }) => (change.files.touched.size > 0 ? project.pages : []),
  inspect({ project, pages }, outcome): void {
    for (const page of pages) {
      const site = project.siteOf(page);
      for (const link of site.linksOf(page)) {
        if (hasScheme(link.url)) continue;
        const target = site.resolve(link, page);
        const place = { file: link.file, span: link.span, subject: link.url };
        if (target.type === 'missing') {
          outcome.report({
            ...place,
            rule: 'missing-target',
            isUncertain: !target.isCertain,
            values: { why: target.why },
          });
        }
        let doubt = target.type === 'unknown' ? target.reason : undefined;
        const { fragment } = splitUrl(link.url);
        if (target.type === 'page' && fragment !== '' && fragment.toLowerCase() !== 'top') {
          const anchors = (site.owns(target.path) ? site : project.siteOf(target.path)).anchorsOf(target.path);
          doubt = anchors.ids.has(fragment) ? undefined : anchors.mayHave?.(fragment);
          if (!anchors.ids.has(fragment) && !doubt) {
            outcome.report({ ...place, rule: 'missing-anchor', values: { page: target.path, anchor: fragment } });
          }
        }
        if (doubt) outcome.leaveUnchecked(doubt);
        else outcome.checked += 1;
      }
    }
  },
};
