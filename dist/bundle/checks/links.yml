id: links
extends: links
description: |
  Finds links to pages, files and anchors that do not exist, by the rules of the engine that renders each page.
  With `--external-links`, it also finds links to other sites that answer 404 or 410.
severity: error
rules:
  missing-target:
    message: >-
      `{subject}` leads nowhere{? from `{host}`}.{? {why}}{? Its target moved to `{movedTo}`.}{? `{removed}` was
      removed.}{? This page moved here from `{pageMovedFrom}`.}{? Did you mean `{nearest}`?}
    advice: Point the link at something that exists, or remove it.
  missing-anchor:
    message: >-
      `{page}` has no anchor `#{anchor}`.{? {why}}{? The heading is now `#{renamedTo}`.}{? The section moved to
      `{movedTo}`.}{? Did you mean `{nearest}`?}
    advice: Point the link at a heading that exists, or keep the old anchor with `<a id="{anchor}"></a>`.
  dead-url:
    message: '`{subject}` answers {status}.'
    advice: Find the page's new address, or remove the link.
templated:
  - '[{}<>]|%7B|%3C'
  - '\$[A-Za-z_(]|%[A-Z_]{3,40}%|@[A-Z_]{3,40}@|%s\b'
  - '(^|/)(\.\.\.|…)(/|$)'
  - '(^|/)path/to/'
  # Names that are reserved for examples.
  - '^(https?:)?//([^/]*\.)?(example(\.(com|net|org))?|invalid|test)(:\d+)?(/|$)'
templates:
  - '**/{template,templates,_template,_templates,skeleton,boilerplate}'
  - '**/{template,boilerplate}{-,_}*/**'
  - '**/*{-,_}{template,templates}/**'
  - '**/{template,*[-_.]template,*.tmpl,*.tpl}.{md,mdx,markdown}'
  - '**/*cookiecutter*'
  - '.changeset'
examples:
  fail:
    files:
      README.md: |
        See [the setup](docs/setup.md).
  pass:
    files:
      README.md: |
        See [the setup](#setup), or [open an issue](../../issues).

        ## Setup
