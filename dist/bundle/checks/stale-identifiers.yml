id: stale-identifiers
extends: stale-identifiers
description: |
  Finds names, signatures, flags, variables, scripts and paths that the docs still give and the code no longer has.
  Pages and passages about the past are left alone.
severity: error
rules:
  renamed:
    message: '`{subject}` was renamed to `{successor}`.'
    advice: Write `{successor}`.
  removed:
    message: '`{subject}` was removed{? from `{owner}`}.{? It used to be in `{file}`.}'
    advice: Name what replaces it, or take the passage out.
  removed-parameter:
    message: '`{owner}` no longer takes `{subject}`.'
    advice: Name what replaces it, or take it out.
  deprecated:
    severity: warning
    message: '`{subject}` is now deprecated.{? The source says: {note}}'
    advice: Show what replaces it, or say that it is deprecated.
  aliased:
    severity: notice
    message: '`{subject}` still works, as a deprecated alias of `{successor}`.'
    advice: Write `{successor}`.
  signature:
    message: 'The signature of `{subject}` is now `{signature}`.'
    advice: Quote it as it is now.
  arguments:
    severity: warning
    message: 'This call does not fit `{subject}`, which is now `{signature}`.'
    advice: Update the arguments.
  removed-flag:
    message: 'The flag `{subject}` was removed.'
    advice: Name what replaces it, or take it out.
  removed-variable:
    message: 'The environment variable `{subject}` is no longer read.'
    advice: Name what replaces it, or take it out.
  removed-script:
    message: 'The script `{subject}` was removed from `{file}`.'
    advice: Give the command that replaces it.
  removed-input:
    message: 'The input `{subject}` was removed from `{file}`.'
    advice: Name what replaces it, or take it out.
  moved-path:
    message: '`{subject}` moved to `{successor}`.'
    advice: Write `{successor}`.
  removed-path:
    message: '`{subject}` was deleted.'
    advice: Name the place where its content lives now, or take it out.
  missing-path:
    message: '`{subject}` does not exist in this repository.{? There is a `{near}`.}'
    advice: Correct the path, or take it out.
  moved-line:
    severity: warning
    message: 'The code at `{subject}` is now on line {line}.'
    advice: Update the number.
  missing-line:
    message: '`{subject}` is past the end of the file, whose last line is {count}.'
    advice: Update the number.
  missing-module:
    message: 'There is no module `{subject}`.'
    advice: Import from the module that has these names now.
  missing-export:
    message: '`{module}` does not export `{subject}`.{? `{home}` does.}{? Did you mean `{near}`?}'
    advice: Correct the import, or export the name.
  version-pin:
    message: 'This link is pinned to `{subject}`, and the release is `{release}`.'
    advice: Pin it to `{release}`.
  source-link:
    message: '`{subject}` does not exist in the source at `{ref}`.{? It moved to `{moved}`.}'
    advice: Link to the file's new place, or remove the link.
  old-address:
    message: '`{subject}` is no longer the address of the package.'
    advice: Look up the current address, and replace this one by hand.

history_paths:
  - '**/*{changelog,change-log,change_log,release-note,release_note,releasenote,whats-new,whatsnew,whats_new}*'
  - '**/*{migrat,upgrading,breaking,deprecat}*'
  - '**/{,*[-_]}upgrade{,[-_.]*}'
  - '**/{changes,history,news,releases,porting}{,.*,-*}'
  - '**/{.changeset,.changes,.changelog,newsfragments,unreleased,blog,blogs,_posts,posts,announcements,devlog}'
  - '**/{versioned_docs,archive,archived,_archive,legacy,old,attic,adr,adrs,decisions,rfc,rfcs,proposals,audits,postmortems,plans}'
  - '**/version-[0-9]*'
  - '**/{19,20}[0-9][0-9]-[01][0-9]*'
  - '**/{v,}[0-9]*.[0-9]*.[0-9]*.{md,mdx}'
history_headings:
  - 'change ?log|release notes|what.s (new|changed)|breaking|(version|release|change|api) history|^history$|^changes\b'
  - '(?<![\w.])(migrat(e|ing|ions?)|upgrad(e|ing)|porting)(?![\w(])'
  - '^removed\b|\bremoved (in|apis?|features?|options?)|\(removed|\bremovals?\b|\brenamed\b|\blegacy\b'
  - '^\[?(v|version |release )?\d+\.\d+\.[\dx]+|^(v|version )\d+(\.[\dx]+)?\b'
  - '^(before|previously|old)$|\b(before|prior to|up to|older than) (v|version )?\d|\b(older|earlier|previous) (versions|releases)'
  - '迁移|升级|更新日志|移行|마이그레이션|миграци|migración|migração'
history_cues:
  - '\b(was|were|been|got|now|we|we.ve)( \w+ly| also| since| now)? (removed|renamed|replaced|dropped|deleted|moved|changed|retired|merged|split|superseded|called|named)\b'
  - '\b(removed|renamed|replaced|dropped|changed|moved|gone) (in|since|as of|with) (\w+ )?(v|version )?\d'
  - '(?<!be )\brenamed\b|\(removed\b|\breplace(s|ment for) (the )?(old |former |previous )?_|\bsupersede[sd]\b|\bis now (called |named )?_|_ (->|→) _'
  - '\bno longer (exists?|available|supported|exported|provided|used|works?|accepts?|has|needed|necessary|required)\b|\b(does not|doesn.t) exist\b|\bis gone\b'
  - '\b(previously|formerly|originally|historically)\b(?! (set|defined|registered|added|created|stored|called with))|\b(this|it|that|which|there|we|you|_) used to\b|\bin the past\b'
  - '\b(old|older|former|previous|earlier|legacy|removed) (name|versions?|releases?|api|_)'
  - '\b(before|prior to|until|up to|older than|earlier than|below) (\w+ )?(v\d|version \d|\d+\.[\dx])|\d (and|or) (earlier|older|below|lower)\b'
  - '\b(migrat|upgrad)(e|ing) from\b'
  - 'a été (supprimé|renommé|remplacé)|auparavant|wurde (\S+ ){0,4}(entfernt|umbenannt|ersetzt)|(fue|ha sido|foi) (eliminad|renombrad|removid|renomead)|anteriormente'
  - '已(被)?(移除|删除|重命名|更名)|削除されました|名前が変更|제거되었|был[аио]? (удал|переимен)'
history_labels:
  - '^[\W_]{0,8}(before|old|previous(ly)?|former(ly)?|legacy|removed|wrong|bad|incorrect|don.t|instead of)(?![\w-])( (name|way|api|code|syntax|option|style|do this)| \(?v?\d[\w.]*\)?)?[\W_]{0,8}$'
deprecation_cues:
  - 'deprecat|\bobsolete\b|will be (removed|renamed)|弃用|非推奨|déprécié|obsolet|veraltet|устарел'
change_cues:
  - '\b(remov|renam|replac|drop|chang|instead|rather|no longer|not|now|was|were|had|old|before|since|gone|if you)'

contributor_paths:
  - '**/{contributing,contribute,development,developing,developers,hacking,maintaining,maintainers,releasing,architecture,internals}{,.*}'
  - '**/{agents,claude,gemini,copilot-instructions}{,.local}.md'
  - '{.github,.cursor,.claude,.agents}'
invention_cues:
  - '\b(creat(e|es|ed|ing)|generat(e|es|ed|ing)|writ(es|ten) to|outputs?|saved?|touch|mkdir|new (file|folder|directory)|add an?)\b'
  - '\b(e\.g|for example|for instance|such as|say|suppose|imagine|your|would)\b'

standard_names:
  - Array Buffer Date Error Event JSON Map Math Number Object Promise Reflect RegExp Set String Symbol URL WeakMap
  - Request Response Headers Blob File FormData AbortSignal AbortController EventEmitter EventTarget URLSearchParams
  - ReadableStream WritableStream WebSocket TextEncoder TextDecoder Uint8Array ArrayBuffer BigInt TypeError
  - console window document process std os sys fmt
  - Vec Option Result Box HashMap HashSet PathBuf Path Default Clone Debug Display Iterator True False None Some Ok Err
  - List Dict Any Optional Exception ValueError KeyError RuntimeError TimeoutError System Integer ArrayList
  - toString toJSON valueOf forEach indexOf startsWith endsWith hasOwnProperty addEventListener removeEventListener
  - addListener removeListener removeAllListeners setTimeout clearTimeout setInterval querySelector className onClick onChange
  - readFile writeFile readFileSync writeFileSync highWaterMark statusCode byteLength hashCode isEmpty compareTo
  - to_string to_owned as_ref as_mut as_str as_bytes is_empty is_some is_none into_iter iter_mut try_from try_into from_str
  - MarshalJSON UnmarshalJSON ServeHTTP balanceOf transferFrom totalSupply node_modules
  - get set add new default clone next then catch map filter push pop keys values items join split len open close read write print
  - CI HOME PATH PWD TERM SHELL USER LANG TZ TMPDIR DEBUG NODE_ENV NODE_OPTIONS NO_COLOR FORCE_COLOR PYTHONPATH
  - HTTP_PROXY HTTPS_PROXY ALL_PROXY NO_PROXY RUST_LOG RUST_BACKTRACE RUSTFLAGS GOPATH GITHUB_TOKEN GITHUB_ACTIONS
everyday_names:
  - src lib app apps pkg cmd bin dist build out public static assets styles images img docs doc content pages routes api
  - components layouts utils util helpers types models views test tests spec scripts config configs setup settings
  - index main mod root server client cli common core env global custom example examples readme package packages theme
  - dev start lint format preview serve watch check typecheck coverage clean deploy release
  - --help --version --verbose --quiet --silent --force --global --watch --debug --config --output --all --dry-run --yes
  - --save --dev --release --port --host --filter --features --color --no-color --json --inspect --no-cache --recursive
placeholder_words:
  - foo bar baz xx xxx xxxx xyz abc nnn nnnn my your some something whatever name placeholder
other_programs:
  - npm pnpm yarn bun npx node deno tsc eslint prettier jest mocha vite webpack git gh docker curl wget cargo rustc rustup
  - pip uv poetry pytest python mypy maturin mvn gradle forge sui brew apt kubectl chrome chromium playwright
runners:
  - npx pnpx bunx pnpm yarn bun npm exec dlx x run node deno tsx uv uvx pipx poetry pdm hatch python python3 py sudo time env cross-env

examples:
  fail:
    before:
      src/index.ts: |
        export function boilWater(litres: number): void {}
    files:
      package.json: |
        { "name": "kettle", "main": "src/index.ts" }
      src/index.ts: |
        export function heatWater(litres: number): void {}
      README.md: |
        Call `boilWater()` first.
  pass:
    before:
      src/index.ts: |
        export function boilWater(litres: number): void {}
    files:
      package.json: |
        { "name": "kettle", "main": "src/index.ts" }
      src/index.ts: |
        export function heatWater(litres: number): void {}
      README.md: |
        Call `heatWater()` first. It was called `boilWater()` before 2.0.
