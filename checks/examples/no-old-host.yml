id: no-old-host
extends: pattern
description: Nothing points at the host that we left.
scope: [text, link]
pattern: 'old\.example\.com'
message: Use example.com.
replace: example.com
examples:
  fail:
    files:
      README.md: See [the shop](https://old.example.com/shop).
  pass:
    files:
      README.md: See [the shop](https://example.com/shop).
