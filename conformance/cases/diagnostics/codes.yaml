- name: invalid-encoding is at the start of the file
  clauses: [diagnostics.code.syntax]
  features: [encodings]
  source: [{ hex: "ff fe 31 00 0a 00 31" }]
  expect:
    outcome: compile-error
    diagnostics: [{ code: invalid-encoding, at: "1:0" }]

- name: an invalid encoding causes no crash
  clauses: [eval.program.orderly]
  source: [{ hex: "ff fe 31 00 0a 00 31" }]
  expect:
    any_outcome: true

- name: unexpected-character is at the character
  clauses: [diagnostics.code.syntax, diagnostics.place.column]
  source: |
    let a = 1
    let b = 2 @ 3
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-character, at: "2:10" }]

- name: unterminated-string is at the opening quote
  clauses: [diagnostics.code.syntax, diagnostics.place.exact]
  features: [exact-errors]
  source: |
    let a = "one
    two
  expect:
    outcome: compile-error
    diagnostics: [{ code: unterminated-string, at: "1:8" }]

- name: unexpected-token is at the token that was found
  clauses: [diagnostics.code.syntax]
  source: |
    let a = [1,
      2 3]
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-token, at: "2:4" }]

- name: invalid-assignment-target is at the equals sign
  clauses: [diagnostics.code.syntax]
  source: |
    let a = 1
    a + 1 = 2
  expect:
    outcome: compile-error
    diagnostics: [{ code: invalid-assignment-target, at: "2:6" }]

- name: enum-value-not-integer is at the literal
  clauses: [diagnostics.code.syntax]
  source: "enum { A = 1.5 }"
  expect:
    outcome: compile-error
    diagnostics: [{ code: enum-value-not-integer, at: "1:11" }]

- name: duplicate-enum-name is at the later member
  clauses: [diagnostics.code.syntax]
  source: "enum { A, B, A }"
  expect:
    outcome: compile-error
    diagnostics: [{ code: duplicate-enum-name, at: "1:13" }]

- name: duplicate-enum-value is at the name of the later member
  clauses: [diagnostics.code.syntax, diagnostics.place.exact]
  features: [exact-errors]
  source: "enum { A, B = 0 }"
  expect:
    outcome: compile-error
    diagnostics: [{ code: duplicate-enum-value, at: "1:10" }]

- name: arrow-needs-call is at the start of the arrow expression
  clauses: [diagnostics.code.syntax]
  source: "let a = 1 + 2->len"
  expect:
    outcome: compile-error
    diagnostics: [{ code: arrow-needs-call, at: "1:12" }]

- name: invalid-stage-size is at the literal
  clauses: [diagnostics.code.syntax]
  source: "[1] |chunk(0): $chunk"
  expect:
    outcome: compile-error
    diagnostics: [{ code: invalid-stage-size, at: "1:11" }]

- name: undefined-name is at the name
  clauses: [diagnostics.code.names]
  source: "println(1 + missing)"
  expect:
    outcome: compile-error
    diagnostics: [{ code: undefined-name, at: "1:12" }]

- name: assign-to-undeclared is at the name
  clauses: [diagnostics.code.names]
  source: "let a = missing = 1"
  expect:
    outcome: compile-error
    diagnostics: [{ code: assign-to-undeclared, at: "1:8" }]

- name: assign-to-builtin is at the name
  clauses: [diagnostics.code.names]
  source: "let a = len = 1"
  expect:
    outcome: compile-error
    diagnostics: [{ code: assign-to-builtin, at: "1:8" }]

- name: duplicate-declaration is at the later name
  clauses: [diagnostics.code.names]
  source: |
    fn f() {
      let b = 1; let a = 2
      let c = 3; let a = 4
    }
  expect:
    outcome: compile-error
    diagnostics: [{ code: duplicate-declaration, at: "3:17" }]

- name: duplicate-declaration is at a later function, though that is hoisted
  clauses: [diagnostics.code.names, diagnostics.place.exact]
  features: [exact-errors]
  source: |
    let a = 1
    fn a() {}
  expect:
    outcome: compile-error
    diagnostics: [{ code: duplicate-declaration, at: "2:3" }]

- name: duplicate-parameter is at the later parameter
  clauses: [diagnostics.code.names]
  source: |
    fn f(a,
         b, a = 1) {}
  expect:
    outcome: compile-error
    diagnostics: [{ code: duplicate-parameter, at: "2:8" }]

- name: own-initializer is at the read
  clauses: [diagnostics.code.names, scope.let.own-initializer]
  source: "let a = 1 + a"
  expect:
    outcome: compile-error
    diagnostics: [{ code: own-initializer, at: "1:12" }]

- name: discard-use is at the underscore
  clauses: [diagnostics.code.names]
  source: |
    fn f(_, n) { n + _ }
  expect:
    outcome: compile-error
    diagnostics: [{ code: discard-use, at: "1:17" }]

- name: use-before-declaration is at the use
  clauses: [diagnostics.code.names]
  source: |
    1 + f()
    fn f() {}
  expect:
    outcome: compile-error
    diagnostics: [{ code: use-before-declaration, at: "1:4" }]

- name: use-before-group-end is at the use
  clauses: [diagnostics.code.names]
  source: |
    fn f() {}
    1 + f()
    fn g() {}
  expect:
    outcome: compile-error
    diagnostics: [{ code: use-before-group-end, at: "2:4" }]

- name: return-outside-function is at the keyword
  clauses: [diagnostics.code.placement]
  source: |
    if true { return 1 }
    2
  expect:
    outcome: compile-error
    diagnostics: [{ code: return-outside-function, at: "1:10" }]

- name: jump-outside-loop is at the keyword
  clauses: [diagnostics.code.placement]
  source: "if true { continue }"
  expect:
    outcome: compile-error
    diagnostics: [{ code: jump-outside-loop, at: "1:10" }]

- name: jump-not-last is at the keyword
  clauses: [diagnostics.code.placement]
  source: "fn f() { return 1; 2 }"
  expect:
    outcome: compile-error
    diagnostics: [{ code: jump-not-last, at: "1:9" }]

- name: import-not-found is at the keyword
  clauses: [diagnostics.code.placement]
  source: "let m = import \"nowhere.lx\""
  expect:
    outcome: compile-error
    diagnostics: [{ code: import-not-found, at: "1:8" }]

- name: import-cycle is at the keyword
  clauses: [diagnostics.code.placement, diagnostics.place.exact]
  features: [exact-errors]
  source: "import \"m.lx\""
  files:
    m.lx: "let m = import \"m.lx\""
  expect:
    outcome: compile-error
    diagnostics: [{ code: import-cycle, at: "m.lx:1:8" }]

- name: jump-crosses-predicate is at the keyword
  clauses: [diagnostics.code.placement]
  source: "for true { [1] |map: { break } }"
  expect:
    outcome: compile-error
    diagnostics: [{ code: jump-crosses-predicate, at: "1:23" }]

- name: missing-predicate is at the bar
  clauses: [diagnostics.code.placement]
  source: "[1] |sort: |map:"
  expect:
    outcome: compile-error
    diagnostics: [{ code: missing-predicate, at: "1:11" }]

- name: unexpected-stage-size is at the bar
  clauses: [diagnostics.code.placement]
  source: "[1] |map(2): $item"
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-stage-size, at: "1:4" }]

- name: a Latin-1 string gets a warning
  clauses: [diagnostics.code.non-utf8]
  features: [encodings]
  source: ["println(len(\"", { hex: "e9" }, "\"))"]
  expect:
    stdout: "1\n"
    warnings: [{ code: non-utf8-string, at: "1" }]

- name: a UTF-8 string gets none
  clauses: [diagnostics.code.non-utf8]
  source: "println(len(\"é\"))"
  expect:
    stdout: "2\n"
    warnings: []
