id: missing-pages
extends: missing-pages
description: |
  Finds public API that has no entry, where the docs keep a reference: pages whose `api` role is stated,
  or pages that have entries for nearly all of the item's siblings. Generated references count as entries.
severity: error
rules:
  missing-entry:
    message: '`{subject}` has no entry in the reference{? {lost}}.{? Siblings that have one: {documented} of {total}.}'
    advice: '{?Add an entry to {page}.}{?Add a page beside {beside}.} If it is not meant for users, make it internal, or list it under `ignore`.'
  missing-module:
    message: 'The module `{subject}` is not in the reference{? {lost}}.{? Other modules that are: {documented} of {total}.}'
    advice: '{?Add a section to {page}.}{?Add a page beside {beside}.} If it is not meant for users, list it under `ignore`.'
  orphan-page:
    severity: warning
    message: 'This page documents `{subject}`, and the source has neither that nor anything else that it lists.'
    advice: Remove the page and its nav entry, or say on it which version it describes.
complete_share: 0.8
stated_share: 0.5
min_siblings: 3
history_pages:
  - '**/{blog,posts,news,archive,archived,legacy,versioned_docs,i18n,rfcs,proposals,.changeset,changes,changelog.d}'
  - '**/*{migrat,upgrad,breaking,deprecat,roadmap}*'
generated_pages:
  - '^[ \t]*(<!--|\{/\*|\[//\]:|#|>)[^\n]{0,200}(do not (edit|modify)|(auto-?|automatically |code )generated|generated (by|from|with|automatically))'
  - '^Defined in:? \[?[\w./@-]+:\d+'
  - '^\[Git Source\]\('
  - '(full|complete|generated) (API )?(reference|docs|documentation)[^\n]{0,100}(docs\.rs|pkg\.go\.dev|javadoc\.io|jsr\.io)'
generators:
  - language: typescript
    files: ['**/typedoc.{json,jsonc,js,cjs,mjs}', '**/typedoc.config.*', '**/api-extractor.json']
  - language: typescript
    files: ['package.json', '{docs,site,website}/package.json']
    pattern: '"(typedoc|starlight-typedoc|docusaurus-plugin-typedoc|jsdoc-to-markdown|documentation)":'
  - language: python
    files: ['**/conf.py', '**/mkdocs.{yml,yaml}']
    pattern: 'autoapi|autodoc2|apidoc|autosummary|api-autonav|gen[_-]ref'
  - language: python
    files: ['{doc,docs}/**/*.rst']
    pattern: '^\.\. automodule::'
  - language: java
    files: ['pom.xml']
    pattern: '<reporting>[^]{0,2000}maven-javadoc-plugin'
  - language: solidity
    files: ['package.json']
    pattern: '"solidity-docgen":'
examples:
  fail:
    before:
      src/index.ts: |
        export function boilWater(): void {}
        export function pourCup(): void {}
    files:
      package.json: |
        { "name": "kettle", "main": "src/index.ts" }
      src/index.ts: |
        export function boilWater(): void {}
        export function pourCup(): void {}
        export function descale(): void {}
      docs/api.md: |
        ## `boilWater()`

        ## `pourCup()`
  pass:
    files:
      package.json: |
        { "name": "kettle", "main": "src/index.ts" }
      src/index.ts: |
        export function boilWater(): void {}
        export function pourCup(): void {}
        /** @internal */
        export function resetFuse(): void {}
      docs/api.md: |
        ## `boilWater()`

        ## `pourCup()`
