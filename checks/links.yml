id: links
extends: links
description: Finds links to pages, files and anchors that do not exist.
severity: error
rules:
  missing-target:
    message: '`{subject}` leads nowhere.{? {why}}'
  missing-anchor:
    message: '`{page}` has no anchor `#{anchor}`.'
examples:
  fail:
    files:
      README.md: |
        See [the setup](docs/setup.md).
  pass:
    files:
      README.md: |
        See [the setup](#setup).

        ## Setup
