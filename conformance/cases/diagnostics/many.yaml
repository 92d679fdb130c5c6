- name: three broken lines give three errors
  clauses: [diagnostics.all.syntax]
  features: [exact-errors]
  source: |
    let = 1
    let ok = 2
    let b = * 3
    let c = [4 5]
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }
      - { code: unexpected-token, at: "3:8" }
      - { code: unexpected-token, at: "4:11" }

- name: the parser goes on after a semicolon
  clauses: [diagnostics.all.syntax]
  features: [exact-errors]
  source: "let = 1; let = 2"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }
      - { code: unexpected-token, at: "1:13" }

- name: the parser goes on after a closing bracket
  clauses: [diagnostics.all.syntax]
  features: [exact-errors]
  source: "f(1 2) + g(3 4)"
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }
      - { code: unexpected-token, at: "1:13" }

- name: the parser goes on inside a function and after it
  clauses: [diagnostics.all.syntax]
  features: [exact-errors]
  source: |
    fn f() {
      let = 1
      let = 2
    }
    let = 3
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:6" }
      - { code: unexpected-token, at: "3:6" }
      - { code: unexpected-token, at: "5:4" }

- name: errors of characters, enums and tokens come together
  clauses: [diagnostics.all.syntax]
  features: [exact-errors]
  source: |
    let a = @
    let b = enum { A, A }
    let c = 1 + ;
    let d = "open
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, at: "1:8" }
      - { code: duplicate-enum-name, at: "2:18" }
      - { code: unexpected-token, at: "3:12" }
      - { code: unterminated-string, at: "4:8" }

- name: a missing comma in a long list is one error
  clauses: [diagnostics.all.no-cascade]
  source: |
    let a = [
      1,
      2 3,
      4,
    ]
    println(a)
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-token, at: "3:4" }]

- name: a wrong parameter is one error
  clauses: [diagnostics.all.no-cascade]
  source: |
    fn f(1, b) {
      b
    }
    f(1, 2)
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-token, at: "1:5" }]

- name: a bad character is not also an unexpected token
  clauses: [diagnostics.all.no-cascade]
  features: [exact-errors]
  source: "println(1 + @)"
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-character, at: "1:12" }]

- name: brackets that are open at the end are one error
  clauses: [diagnostics.all.no-cascade]
  source: "fn f() { if true { [1"
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-token, at: "1:21" }]

- name: one undefined name in two places is two errors
  clauses: [diagnostics.all.names]
  source: |
    println(missing)
    println(missing)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "1:8" }
      - { code: undefined-name, at: "2:8" }

- name: errors of names, jumps and imports come together
  clauses: [diagnostics.all.names]
  source: |
    let a = 1
    let a = 2
    fn f(p, p) { break }
    import "nowhere.lx"
    len = 1
    fn g() { return 1; _ }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, at: "2:4" }
      - { code: duplicate-parameter, at: "3:8" }
      - { code: jump-outside-loop, at: "3:13" }
      - { code: import-not-found, at: "4:0" }
      - { code: assign-to-builtin, at: "5:0" }
      - { code: jump-not-last, at: "6:9" }
      - { code: discard-use, at: "6:19" }

- name: a syntax error hides an earlier error of a name
  clauses: [diagnostics.all.syntax-first]
  source: |
    len = 1
    let = 2
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-token, at: "2:4" }]

- name: a syntax error in one module hides the errors of names in another
  clauses: [diagnostics.all.syntax-first, phase.assemble.first]
  features: [exact-errors]
  source: |
    len = 1
    import "m.lx"
  files:
    m.lx: "let = 2"
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-token, at: "m.lx:1:4" }]
