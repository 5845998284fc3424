id: placeholders
extends: pattern
description: |
  Finds template leftovers and notes to self that were never filled in.
  Code is not searched, so generics and values for the reader to fill in pass.
severity: warning
# Templates are meant to hold placeholders.
exclude: ['**/*[tT]emplate*', '**/*TEMPLATE*']
scope: [text, heading, link, comment, tag, front-matter]
pattern:
  - '<(TODO|TBD|FIXME|PLACEHOLDER|INSERT|FILL[ _-]IN)([: _-][^<>]{0,200})?>'
  - '\[(TODO|TBD|FIXME|PLACEHOLDER)(:[^\[\]]{0,200})?\]'
  - '\{\{ ?(TODO|TBD|FIXME|PLACEHOLDER)[^{}]{0,200}\}\}'
  - '(?<=(<!--|/\*) {0,4})VERIFY:'
message: '`{subject}` is an unresolved placeholder.'
advice: Fill it in, or remove it.
examples:
  fail:
    files:
      README.md: |
        Requests time out after <TBD> seconds.
  pass:
    files:
      README.md: |
        Run `login --token <TOKEN>`. The linter reports each `<TODO>` mark.
