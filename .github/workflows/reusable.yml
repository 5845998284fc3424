# For other repositories to call. It asks for no permissions, and so has those that the caller grants.
name: docs-sync

on:
  workflow_call:
    # Each but runs-on has the meaning of the Action's input of that name.
    inputs:
      runs-on: { type: string, default: ubuntu-latest }
      working-directory: { type: string }
      base: { type: string }
      only: { type: string }
      config: { type: string }
      fail-on: { type: string }
      scope: { type: string }
      deliver: { type: string }
      name: { type: string }
      llm-provider: { type: string }
      llm-model: { type: string }
      llm-base-url: { type: string }
      all: { type: boolean }
      external-links: { type: boolean }
    secrets:
      token:
        description: Used in place of GITHUB_TOKEN.
      llm-api-key:
        description: The model provider's key.
    outputs:
      errors:
        value: ${{ jobs.docs-sync.outputs.errors }}
      warnings:
        value: ${{ jobs.docs-sync.outputs.warnings }}
      notices:
        value: ${{ jobs.docs-sync.outputs.notices }}
      fixes:
        value: ${{ jobs.docs-sync.outputs.fixes }}

jobs:
  docs-sync:
    runs-on: ${{ inputs.runs-on }}
    outputs:
      errors: ${{ steps.check.outputs.errors }}
      warnings: ${{ steps.check.outputs.warnings }}
      notices: ${{ steps.check.outputs.notices }}
      fixes: ${{ steps.check.outputs.fixes }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      # Stands for wherever this repository is hosted: change it there.
      - uses: docs-sync/docs-sync@v0
        id: check
        with:
          github-token: ${{ secrets.token || github.token }}
          llm-api-key: ${{ secrets.llm-api-key }}
          working-directory: ${{ inputs.working-directory }}
          base: ${{ inputs.base }}
          only: ${{ inputs.only }}
          config: ${{ inputs.config }}
          fail-on: ${{ inputs.fail-on }}
          scope: ${{ inputs.scope }}
          deliver: ${{ inputs.deliver }}
          name: ${{ inputs.name }}
          llm-provider: ${{ inputs.llm-provider }}
          llm-model: ${{ inputs.llm-model }}
          llm-base-url: ${{ inputs.llm-base-url }}
          all: ${{ inputs.all }}
          external-links: ${{ inputs.external-links }}
