id: markdown-lint
extends: markdown-lint
description: |
  Runs the rules of remark-lint that find Markdown which does not render as it was meant.
  It has no rules of style.
enabled: false
severity: warning
# Alerts, elisions, task boxes, array indexes, custom ids and the cross-references of mkdocstrings.
allow: ['^!\w', '^(\.\.\.|…|x| |\d*|toc)$', '^#', '^\w+(\.\w+)+$']
message: '{reason}.'
rules:
  no-undefined-references:
    message: '`{subject}` has no definition, so it shows as plain text.'
    advice: Define the label, or escape the bracket.
  no-duplicate-definitions:
    message: This label is already defined, and only the first definition counts.
  no-empty-url:
    message: '`{subject}` has an empty URL.'
  no-heading-like-paragraph:
    message: A heading has at most six `#`, so this shows as plain text.
  no-reference-like-url:
    message: '`{subject}` has a label where the URL belongs.'
    advice: Put the label in square brackets.
examples:
  fail:
    files:
      README.md: |
        Read the [manual][guide].
  pass:
    files:
      README.md: |
        > [!NOTE]
        > Read the [manual][guide].

        [guide]: https://example.com/guide
