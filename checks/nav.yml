id: nav
extends: nav
description: Finds nav entries that lead nowhere, and pages that the nav leaves out.
severity: error
rules:
  dead-entry:
    message: The nav entry `{subject}` leads nowhere.
  orphan-page:
    severity: warning
    message: No entry in `{nav}` leads to this page.
