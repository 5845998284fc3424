id: snippets
extends: snippets
description: |
  Finds syntax errors in fenced code.
  Fragments, elisions, prompts, placeholders, diff marks and fences that are meant to fail all pass.
  A fence that does not parse is an error only when the mistake can be named; otherwise it is counted as not checked.
severity: error
advice: Correct it. If it is wrong on purpose, add `invalid` after the language on the fence's first line.
rules:
  missing:
    message: This {language} snippet does not parse. Something is missing here, such as `{expected}`.
  missing-operand:
    message: This {language} snippet does not parse. Something is missing after `{found}`.
  unexpected:
    message: This {language} snippet does not parse. There is one `{found}` too many.
  mistyped:
    message: This {language} snippet does not parse. It has `{found}` where `{expected}` would fit.
  unclosed:
    message: This {language} snippet does not parse. A `{found}` on this line is left without its partner.
  indentation:
    message: This {language} snippet does not parse. The indentation of this line does not fit the line above.
  invalid:
    message: 'This {language} snippet does not parse: {reason}.'
  command-failed:
    message: 'The examples do not pass `{subject}`{?: {output}}'
    advice: Run the command to see all of its output.
  command-timed-out:
    message: '`{subject}` was stopped after {seconds} s.'
    advice: Make it faster, or raise `timeout`.
languages:
  typescript: [ts, tsx, mts, cts]
  javascript: [js, jsx, mjs, cjs, node]
  python: [py, py3, python3, pycon, ipython]
  go: [golang]
  rust: [rs]
  java: []
  solidity: [sol]
  move: [sui-move]
  bash: [sh, shell, zsh, shellscript, shell-script]
  # Only what follows a prompt is read.
  console: [shell-session, sh-session, shellsession, bash-session, terminal]
  json: [jsonc, jsonl, ndjson]
  yaml: [yml]
  toml: []
plain: [text, txt, plain, plaintext, none, output, log, diff, patch, md, markdown, mdx, mermaid, math, ansi]
lookalikes:
  cairo:
    tagged: [rust]
    page: ['(?<![a-z])(cairo|starknet|felt252|scarb)(?![a-z])']
    code:
      - '#\[(substorage|abi|embeddable\w*|generate_trait)\b'
      - '\b(starknet::|felt252\b|ref self\b|component!|nopanic\b)|@(ContractState|ComponentState)\b'
      - '\bimpl \w+(<.{0,80}>)? of \w'
  move:
    tagged: [rust]
    code: ['^[ \t]*(module \w+::|(public(\(\w+\))? |entry )+(fun|struct) )', '\bTxContext\b']
  solidity:
    tagged: [javascript, typescript, java]
    code:
      [
        '^[ \t]*(pragma solidity|(abstract )?contract \w+ (is|\{))',
        '\) (external|public|internal) (view|pure|payable|returns)\b',
      ]
  compact:
    tagged: [typescript]
    code:
      [
        '^[ \t]*(pragma language_version|import CompactStandardLibrary|(export )?(pure )?(circuit|ledger|witness) \w|prefix \w+;)',
      ]
meant_to_fail:
  info: ['(^|[ ,{.])(compile_fail|does_not_compile|invalid|incorrect|bad|fail|error|pseudo(code)?)(?=$|[ ,}])', '❌']
  code:
    - '(//|#|/\*).{0,100}(syntax ?error|parse error|pseudo-?code|(not|n.t) (compile|parse)\b|not valid\b|invalid (syntax|json|yaml|toml))'
    - '(//|#|/\*) ?(❌|✗|✘|🚫|(bad|wrong|incorrect|invalid|error)( ?[:!.,-]| ?$))'
    - '^[ \t]*(Syntax|Indentation)Error\b'
    # Twoslash: errors from 1000 to 1999 are syntax errors, and `^|` asks for completions of unfinished code.
    - '// ?(@errors:.{0,100}\b1\d{3}\b|@noErrors|\s{0,200}\^\|)'
  lead_in:
    - 'syntax ?error|parse error|pseudo-?code|❌'
    - '(not|n.t|fails? to) (compile|parse)\b'
    - '\b(invalid|malformed|not valid) (syntax|code|json|yaml|toml|javascript|typescript|python)\b|\b(is|are) (invalid|not valid|illegal)[.:]?$'
    - '^\W{0,10}(bad|wrong|incorrect|invalid|don.t)\W{0,10}$'
examples:
  fail:
    files:
      README.md: |
        ```js
        const kettle = connect({ host: 'kitchen' port: 80 });
        ```
  pass:
    files:
      README.md: |
        ```js
        async boil(litres) {
          const kettle = connect({ host: <your host>, ... });
        }
        ```
