id: guide-shape
extends: structure
description: Every guide has a title, says what it needs before its steps, and stays short.
include: [docs/guides]
front_matter: [title]
sections: [Before you start, Steps]
max_lines: 200
examples:
  fail:
    files:
      docs/guides/descale.md: |
        ## Steps

        ## Before you start
  pass:
    files:
      docs/guides/descale.md: |
        ---
        title: Descale the kettle
        ---

        ## Before you start

        ## Steps
