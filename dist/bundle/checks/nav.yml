id: nav
extends: nav
description: Finds nav entries that lead nowhere, and pages that the nav leaves out.
severity: error
rules:
  dead-entry:
    message: >-
      The nav entry `{subject}` leads nowhere.{? {why}}{? `{page}` has no anchor `#{anchor}`.}{? Its page moved to
      `{movedTo}`.}{? `{removed}` was removed.}{? Did you mean `{nearest}`?}
    advice: Point the entry at a page that exists, or remove it.
  orphan-page:
    severity: warning
    message: No entry in `{nav}` leads to this page.
    advice: Add an entry for it. With `auto_nav` in the config, `docs-sync fix` does.
  missing-folder:
    message: The nav must have a folder named `{subject}`.
    advice: Add the folder, with its pages.
  forbidden-file:
    message: '`{subject}` is not allowed here{?, since the nav is in `{nav}`}.'
    advice: Move what it says into the nav, then delete it.
examples:
  fail:
    files:
      mkdocs.yml: |
        site_name: Kiln
        nav:
          - Home: index.md
          - Setup: setup.md
      docs/index.md: |
        # Kiln
  pass:
    files:
      mkdocs.yml: |
        site_name: Kiln
        nav:
          - Home: index.md
          - Shop: https://example.com/shop
      docs/index.md: |
        # Kiln
