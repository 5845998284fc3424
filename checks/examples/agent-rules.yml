id: agent-rules
extends: mirror
description: Every coding agent reads the same rules, which are kept in one folder.
sources: [rules/*.md]
target: [CLAUDE.md, .github/copilot-instructions.md]
advice: Edit the files in `rules/`, then run `docs-sync fix`.
examples:
  fail:
    files:
      rules/style.md: Use tabs.
      CLAUDE.md: Use spaces.
      .github/copilot-instructions.md: Use tabs.
  pass:
    files:
      rules/style.md: Use tabs.
      CLAUDE.md: Use tabs.
      .github/copilot-instructions.md: Use tabs.
