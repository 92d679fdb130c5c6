# A syntax error is not followed by errors or warnings about the text in its error region.

- name: a loop header with the wrong word
  clauses: [recovery.syntax.text, recovery.syntax.names]
  flags: [keep-going]
  source: |
    for x of [1] { println(x) }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, pass: parse, at: "1:6" }
    warnings: []

- name: a return whose braces are missing
  clauses: [recovery.syntax.text]
  flags: [keep-going]
  source: |
    fn f(a) {
      if a > 1
        return 1
      2
    }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, pass: parse, at: "3:4" }
    warnings: []

- name: a jump in a broken item
  clauses: [recovery.syntax.text]
  flags: [keep-going]
  source: |
    let a = [break, 1 2]
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, pass: parse, at: "1:18" }
    warnings: []

- name: a brace that is never closed
  clauses: [recovery.syntax.text]
  flags: [keep-going]
  source: |
    fn f() {
      let a = 1
      return a
    let a = f()
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, pass: parse, at: "5:0" }
    warnings: []

- name: a parameter after a missing comma
  clauses: [recovery.syntax.names]
  flags: [keep-going]
  source: |
    fn f(a b) {
      b = a + b
    }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, pass: parse, at: "1:7" }
    warnings: []

- name: the names of a broken pattern
  clauses: [recovery.syntax.names]
  flags: [keep-going]
  source: |
    let .{ a, 1, b } = .{}
    println(a, b)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, pass: parse, at: "1:10" }
    warnings: []

- name: a function inside a string that is never closed
  clauses: [recovery.syntax.names]
  flags: [keep-going]
  source: |
    fn f() { g() }
    println("oops)
    fn g() { 1 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unterminated-string, pass: parse, at: "2:8" }
    warnings: []

- name: arguments after a missing comma
  clauses: [recovery.syntax.types]
  flags: [keep-going]
  source: |
    push([1] 2)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, pass: parse, at: "1:9" }
    warnings: []

- name: fields and members after a missing comma
  clauses: [recovery.syntax.types]
  flags: [keep-going]
  source: |
    let p = .{ a: 1 b: 2 }
    let E = enum { A B }
    println(p.b + 1, E.B + 1)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, pass: parse, at: "1:16" }
      - { code: unexpected-token, pass: parse, at: "2:17" }
    warnings: []

- name: a function without its braces
  clauses: [recovery.syntax.types]
  flags: [keep-going]
  source: |
    fn f(a) a + 1
    println(f(1) + 1)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, pass: parse, at: "1:8" }
    warnings: []

- name: a return that was skipped
  clauses: [recovery.syntax.types]
  flags: [keep-going]
  source: |
    fn f(a) {
      if a return [1]
      nil
    }
    println(f(true)[0])
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, pass: parse, at: "2:7" }
    warnings: []

- name: an initializer that a bad character cuts short
  clauses: [recovery.syntax.types]
  flags: [keep-going]
  source: |
    let x = 1 ? "a"
    println(len(x))
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-character, pass: parse, at: "1:10" }
    warnings: []

- name: an assignment with an invalid target
  clauses: [recovery.syntax.types]
  flags: [keep-going]
  source: |
    let x = 1;
    (x) = "ab"
    println(len(x))
  expect:
    outcome: compile-error
    diagnostics:
      - { code: invalid-assignment-target, pass: parse, at: "2:4" }
    warnings: []

- name: the items round a broken one
  clauses: [recovery.syntax.rest]
  features: [exact-warnings]
  flags: [keep-going]
  source: |
    println(before)
    let a = (1 + )
    let n = 5
    println(after, n())
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, pass: resolve, at: "1:8" }
      - { code: unexpected-token, pass: parse, at: "2:13" }
      - { code: undefined-name, pass: resolve, at: "4:8" }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "4:15" }

- name: the body of a function with broken parameters
  clauses: [recovery.syntax.rest]
  features: [exact-warnings]
  flags: [keep-going]
  source: |
    fn f(a b) {
      println(a, b, c, len(1))
      break
    }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, pass: parse, at: "1:7" }
      - { code: undefined-name, pass: resolve, at: "2:16" }
      - { code: jump-outside-loop, pass: resolve, at: "3:2" }
    warnings:
      - { code: type-argument, pass: typecheck, at: "2:19" }

- name: a duplicate enum member damages nothing
  clauses: [recovery.syntax.rest]
  features: [exact-warnings]
  flags: [keep-going]
  source: |
    let E = enum { A, A }
    println(E.A())
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-enum-name, pass: parse, at: "1:18" }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "2:8" }
