import { WHOLE_FILE } from '../kind.js';
import type { Kind } from '../kind.js';

export const kind: Kind = {
  options: {},
  inspect({ project }, outcome): void {
    for (const nav of project.sites.flatMap((site) => site.nav() ?? [])) {
      for (const reason of nav.notChecked) outcome.leaveUnchecked(reason);
      for (const { file, span, written, target } of nav.entries) {
        if (target.type === 'unknown') outcome.leaveUnchecked(target.reason);
        else outcome.checked += 1;
        if (target.type !== 'missing') continue;
        outcome.report({ rule: 'dead-entry', file, span, subject: written, isUncertain: !target.isCertain });
      }
      for (const page of nav.orphans.filter((orphan) => project.pages.includes(orphan))) {
        const values = { nav: nav.file };
        outcome.report({ rule: 'orphan-page', file: page, span: WHOLE_FILE, subject: page, identity: '', values });
      }
    }
  },
};
