name: docs-sync
description: Tells a pull request which docs it just made wrong, and offers the fix.
branding:
  icon: book-open
  color: blue

# Only the token has a default here. Any other would override the config file.
inputs:
  github-token:
    description: Fetches the base and posts the results.
    default: ${{ github.token }}
  working-directory:
    description: The checkout that holds the docs, or a folder in it that narrows the report. Defaults to the workspace.
  base:
    description: Report what changed since the merge base with this ref. Defaults to the base of the event.
  all:
    description: Set to true to list older findings too. They never fail the step.
  only:
    description: The checks to run, separated by commas.
  config:
    description: A config or a slice config. Defaults to .docs-sync.yml.
  fail-on:
    description: error (default), warning or never.
  source:
    description: The checkout that holds the code, when that is another repository.
  source-base:
    description: The tag, branch or commit of the source that the docs describe. It is fetched if need be.
  source-head:
    description: The one that they should describe. Defaults to what is checked out.
  release:
    description: The version that source links must name. Defaults to source-head if that is a tag.
  allow-commands:
    description: Set to true to let the snippets check run the config's compile or test command.
  external-links:
    description: Set to true to request links to other sites.
  allow-private-links:
    description: Set to true to let those requests reach private and loopback addresses.
  scope:
    description: The pages that fixes may edit. full (default), api-only, guides-only or targeted:PATH,PATH.
  format:
    description: Also write the report as sarif, rdjson, markdown or pretty, to the formatted-report output.
  deliver:
    description: comments (default), or none. Name pull-request, issue or both to get those as well.
  name:
    description: Keeps this run's posts apart from others'. Defaults to the values of working-directory, config, source and only.
  handover:
    description: On workflow_run, the folder with the downloaded handover files. They are posted, and no check runs.
  llm-provider:
    description: anthropic, or openai for any endpoint compatible with it. Turns on model-drafted fixes.
  llm-model:
    description: The model that drafts fixes.
  llm-api-key:
    description: The provider's key, from a secret.
  llm-base-url:
    description: The endpoint. Defaults to the provider's own.
  llm-max-requests:
    description: The most requests in one run, retries included.
  llm-max-tokens:
    description: The most tokens in one run, sent and received.
  llm-context-tokens:
    description: The most tokens of context for one draft.
  llm-reply-tokens:
    description: The most tokens in one reply, reasoning included.
  llm-concurrency:
    description: Requests at a time.
  llm-timeout:
    description: Seconds for all drafting.

outputs:
  errors:
    description: The number of new errors.
  warnings:
    description: The number of new warnings.
  notices:
    description: The number of new notices.
  fixes:
    description: The number of findings with a verified fix.
  report:
    description: The path of the JSON report.
  patch:
    description: The path of a patch with the verified fixes, for git apply in the checkout. Empty if there are none.
  formatted-report:
    description: The path of the report in the format that was asked for.
  handover:
    description: On a pull request, the path of the file from which a workflow_run workflow can post the review.

runs:
  using: node24
  main: dist/action.js
