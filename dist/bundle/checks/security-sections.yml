id: security-sections
extends: structure
description: |
  Finds pages on a sensitive topic that carry no warning and no security section.
  A page is on a topic when its file name or title has those words. A slice config that lists topics turns it on.
enabled: false
severity: warning
security:
  topics: [authentication, authorization, access control, cryptography]
advice: Say what can go wrong, in a warning or under a "Security" heading.{? The style asked for is {style}.}
examples:
  fail:
    files:
      docs/access-control.md: |
        # Access control

        Grant a role with `grant`.
  pass:
    files:
      docs/access-control.md: |
        # Access control

        > [!WARNING]
        > An admin can grant every role.
