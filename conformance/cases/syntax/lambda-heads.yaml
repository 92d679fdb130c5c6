# A `(` can start a group or the parameters of a lambda. An error is at the first token that fits neither.

- name: a number in parentheses is a group, so the error is at the arrow
  clauses: [syntax.error, syntax.lambda]
  source: |
    (1) => 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: a sum that starts with a name is a group too
  clauses: [syntax.error, syntax.lambda]
  source: |
    (a + 1) => 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:8" }

- name: a name in two pairs of parentheses is no parameter
  clauses: [syntax.error, syntax.lambda]
  source: |
    ((a)) => 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:6" }

- name: a comma after a number fits neither reading
  clauses: [syntax.error, syntax.group]
  source: |
    (1, 2)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:2" }

- name: parameters without an arrow fail at the block
  clauses: [syntax.error, syntax.lambda, diagnostics.place.exact]
  features: [exact-errors]
  source: |
    (a, b) { a + b }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:7" }

- name: empty parentheses fail at the token after them
  clauses: [syntax.error, syntax.group, diagnostics.place.exact]
  features: [exact-errors]
  source: |
    println(())
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:10" }

- name: a default and a second parameter without an arrow fail after the list
  clauses: [syntax.error, syntax.lambda, diagnostics.place.exact]
  features: [exact-errors]
  source: |
    (a = f(1, 2), b) + 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:17" }

- name: a second parameter fails where it stops being one
  clauses: [syntax.error, syntax.lambda, diagnostics.place.exact]
  features: [exact-errors]
  source: |
    (a, b + 1)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:6" }

- name: an unclosed list of parameters fails at the arrow
  clauses: [syntax.error, syntax.lambda, diagnostics.place.exact]
  features: [exact-errors]
  source: |
    (a, b => a
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:6" }

- name: the comma of a for-in loop does not make a group a list of parameters
  clauses: [syntax.group, syntax.lambda]
  source: |
    let a
    println((a = collect x, i in [7, 8] { x + i }), a)
  expect:
    stdout: "[7,9] [7,9]\n"

- name: a default can hold the comma of a for-in loop
  clauses: [syntax.lambda]
  source: |
    let f = (a = collect x, i in [7, 8] { x + i }, b = 2) => [a, b]
    println(f())
  expect:
    stdout: "[[7,9],2]\n"

- name: a missing comma between parameters is one error
  clauses: [diagnostics.all.no-cascade]
  features: [exact-errors]
  source: |
    let f = (a b) => {
      a + b
    }
    let g = (1, b) => b
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:11" }
      - { code: unexpected-token, at: "4:10" }
