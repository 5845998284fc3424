id: outdated-pages
extends: outdated-pages
description: |
  Finds pages that stayed the same while what they cover changed in substance.
  A page says what it covers with `covers`, in the config or in its front matter. It needs a base.
  Comments, formatting and typo fixes are not substance.
severity: warning
rules:
  outdated:
    message: 'This page covers `{subject}`, which changed{? along with {others}}, and the page did not.'
    advice: Reread the page against the change, and update what it no longer gets right.
ignore:
  - '**/{test,tests,__tests__,__snapshots__,testdata}'
  - '**/{*.test.*,*.spec.*,*_test.*,test_*.py,*.t.sol}'
examples:
  fail:
    before:
      src/limits.ts: |
        export const MAX_LITRES = 2;
    files:
      src/limits.ts: |
        export const MAX_LITRES = 3;
      docs/limits.md: |
        ---
        covers: [src/limits.ts]
        ---

        The kettle holds two litres.
  pass:
    before:
      src/limits.ts: |
        export const MAX_LITRES = 2
    files:
      src/limits.ts: |
        // Up to the mark.
        export const MAX_LITRES = 2;
      docs/limits.md: |
        ---
        covers: [src/limits.ts]
        ---

        The kettle holds two litres.
