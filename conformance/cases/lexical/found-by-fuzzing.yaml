# Programs that the fuzzer reduced from failures of `lx`. docs/findings.md describes each.

- name: a byte that starts no character does not swallow the end of a comment
  clauses: [lexical.comment.bytes, lexical.source.not-utf8]
  features: [encodings]
  source: ["{println(Fiber.a//", { hex: "ff fe" }, "\n)\n}\n"]
  expect:
    stdout: "nil\n"

- name: bytes beyond ASCII start no token
  clauses: [lexical.token.unexpected]
  source: [{ hex: "80 9c" }]
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1:0" }
