# The order that any list of phases owes.

- name: syntax is checked first, and code is generated last
  clauses: [phase.order.relative]
  source: println(import "a.lx")
  files: { a.lx: "1" }
  expect:
    stdout: "1\n"
    phase_order: { in_order: [parse, semantic, lower] }

- name: no code is generated after a syntax error
  clauses: [phase.stop.error]
  source: let = 1
  expect:
    outcome: compile-error
    phase_order: { absent: [lower] }

- name: no code is generated after an error of names in an import
  clauses: [phase.stop.error, phase.order.relative]
  source: import "a.lx"
  files: { a.lx: "missing = 1" }
  expect:
    outcome: compile-error
    phase_order: { in_order: [parse, semantic], absent: [lower] }

- name: code is generated whatever a type check finds
  clauses: [phase.stop.warning]
  source: |
    fn never() { 1() }
    println(1)
  expect:
    stdout: "1\n"
