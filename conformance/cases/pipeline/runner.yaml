- name: a syntax error ends the pass order at parse
  clauses: [pipeline.pass.fatal]
  features: [exact-pipeline]
  source: let = 1
  expect:
    outcome: compile-error
    passes: [parse]
    failed_pass: parse

- name: an error of lower keeps resolve from running
  clauses: [pipeline.pass.fatal]
  features: [exact-pipeline]
  source: missing->f
  expect:
    outcome: compile-error
    passes: [parse, lower]
    failed_pass: lower
    diagnostics: [{ code: arrow-needs-call }]

- name: an error of resolve ends the pass order there
  clauses: [pipeline.pass.fatal]
  features: [exact-pipeline]
  source: break
  expect:
    outcome: compile-error
    passes: [parse, lower, anf, resolve]
    failed_pass: resolve

- name: an added pass is fatal by default
  clauses: [pipeline.pass.fatal]
  features: [exact-pipeline]
  add_passes: [{ pass: complain, after: lower }]
  source: println(1)
  expect:
    outcome: compile-error
    passes: [parse, lower, complain]
    failed_pass: complain

- name: the errors of a pass that is not fatal are warnings
  clauses: [pipeline.pass.non-fatal]
  features: [exact-pipeline]
  add_passes: [{ pass: grumble, after: lower }]
  source: println(1)
  expect:
    stdout: "1\n"
    passes: [parse, lower, grumble, anf, resolve, anf-inline, typecheck]
    failed_pass: none
    warnings: [{ code: pass-fault, pass: grumble, at: "1:8" }]

- name: stopping after parse
  clauses: [pipeline.pass.stop-after]
  features: [exact-pipeline]
  stop_after: parse
  source: println(1)
  expect:
    passes: [parse]
    failed_pass: none

- name: stopping after anf misses the errors of resolve
  clauses: [pipeline.pass.stop-after]
  features: [exact-pipeline]
  stop_after: anf
  source: break
  expect:
    passes: [parse, lower, anf]
    failed_pass: none

- name: stopping after the last pass runs them all
  clauses: [pipeline.pass.stop-after]
  features: [exact-pipeline]
  stop_after: typecheck
  source: println(1)
  expect:
    passes: [parse, lower, anf, resolve, anf-inline, typecheck]

- name: a failure comes before a later stop
  clauses: [pipeline.pass.stop-after, pipeline.pass.fatal]
  features: [exact-pipeline]
  stop_after: resolve
  source: 1->2
  expect:
    outcome: compile-error
    passes: [parse, lower]

- name: the tree of an added pass is the one that runs
  clauses: [pipeline.pass.added]
  features: [exact-pipeline]
  add_passes: [{ pass: double, after: lower }]
  source: println(21)
  expect:
    stdout: "42\n"
    passes: [parse, lower, double, anf, resolve, anf-inline, typecheck]

- name: an added pass gets the tree of the pass before it
  clauses: [pipeline.pass.added]
  features: [exact-pipeline]
  add_passes: [{ pass: double, after: anf }, { pass: double, after: parse }]
  source: (1 + 2)->println()
  expect:
    stdout: "12\n"
    passes: [parse, double, lower, anf, double, resolve, anf-inline, typecheck]

- name: an imported module goes through the same passes
  clauses: [pipeline.pass.module]
  add_passes: [{ pass: double, after: parse }]
  source: println(1, import "m.lx")
  files:
    m.lx: "10"
  expect:
    stdout: "2 20\n"

- name: an imported module has the entry's profile and temporaries of its own
  clauses: [pipeline.pass.module]
  features: [exact-pipeline]
  profile: O0
  source: println(1 + (import "m.lx"))
  files:
    m.lx: 1 + 2 * 3
  expect:
    stdout: "8\n"
    tree: { after: typecheck, file: m.lx, is: "(let %1 = 2 * 3; 1 + %1)" }

- name: the standard passes keep their contracts
  clauses: [pipeline.pass.mutation]
  flags: [validate-passes]
  source: |
    fn f(a = 1) { collect x in [a, a + 1] { x->str() + "!" } }
    let .{ n } = .{ n: f() }
    println(n)
  expect:
    stdout: "[1!,2!]\n"
    failed_pass: none

- name: an undeclared mutation is a fault of its pass
  clauses: [pipeline.pass.mutation]
  flags: [validate-passes]
  add_passes: [{ pass: double-in-place, after: lower }]
  source: println(21)
  expect:
    outcome: compile-error
    failed_pass: double-in-place
    diagnostics: [{ code: pass-fault, pass: double-in-place }]

- name: a pass that only adds nodes is no fault
  clauses: [pipeline.pass.mutation]
  flags: [validate-passes]
  add_passes: [{ pass: double, after: lower }]
  source: println(21)
  expect:
    stdout: "42\n"

- name: anf-inline without anf is an unmet requirement
  clauses: [pipeline.validate.requires]
  features: [exact-pipeline]
  flags: [no-anf]
  source: println(1)
  expect:
    outcome: compile-error
    passes: [validate]
    failed_pass: validate
    diagnostics: [{ code: unmet-requirement, pass: validate }]

- name: requirements are checked before the source is
  clauses: [pipeline.validate.requires]
  features: [exact-pipeline]
  profile: tooling
  flags: [no-anf]
  source: let = 1
  expect:
    outcome: compile-error
    passes: [validate]
    diagnostics: [{ code: unmet-requirement }]

- name: a later pass cannot meet a requirement
  clauses: [pipeline.validate.requires]
  features: [exact-pipeline]
  add_passes: [{ pass: need-bindings, after: anf }]
  source: println(1)
  expect:
    outcome: compile-error
    failed_pass: validate
    diagnostics: [{ code: unmet-requirement }]

- name: an earlier pass meets a requirement
  clauses: [pipeline.validate.requires]
  features: [exact-pipeline]
  add_passes: [{ pass: need-bindings, after: resolve }]
  source: println(1)
  expect:
    stdout: "1\n"
    passes: [parse, lower, anf, resolve, need-bindings, anf-inline, typecheck]

- name: stopping after an unknown pass is refused
  clauses: [pipeline.validate.stop-after]
  features: [exact-pipeline]
  stop_after: optimise
  source: println(1)
  expect:
    outcome: compile-error
    passes: [validate]
    diagnostics: [{ code: unmet-requirement }]

- name: stopping after a disabled pass is refused
  clauses: [pipeline.validate.stop-after]
  features: [exact-pipeline]
  profile: O0
  stop_after: anf-inline
  source: println(1)
  expect:
    outcome: compile-error
    failed_pass: validate

- name: a module whose import failed fails in resolve
  clauses: [pipeline.resolve.import]
  features: [exact-pipeline]
  source: import "m.lx"
  files:
    m.lx: 1->2
  expect:
    outcome: compile-error
    passes: [parse, lower, anf, resolve]
    failed_pass: resolve

- name: typecheck warns, and leaves the tree and the outcome alone
  clauses: [pipeline.typecheck.tree, pipeline.pass.non-fatal]
  features: [exact-pipeline, exact-warnings]
  source: |
    fn f() { 1 + "a" }
    println(2)
  expect:
    stdout: "2\n"
    failed_pass: none
    warnings: [{ code: type-operands }]
    tree: { after: typecheck, is: 'fn f() { 1 + "a" } println(2)' }

- name: typecheck knows the type of an import
  clauses: [pipeline.typecheck.import]
  features: [exact-warnings]
  source: |
    let n = import "m.lx"
    fn f() { n() }
  files:
    m.lx: "1"
  expect:
    warnings: [{ code: type-not-callable, at: "2" }]

- name: a new tree after resolve is a fault of its pass
  clauses: [pipeline.pass.outdated]
  features: [exact-pipeline]
  add_passes: [{ pass: double, after: resolve }]
  source: "println(21)"
  expect:
    outcome: compile-error
    failed_pass: double
    diagnostics: [{ code: pass-fault, pass: double }]

- name: a new tree after typecheck is a fault of its pass
  clauses: [pipeline.pass.outdated]
  features: [exact-pipeline]
  add_passes: [{ pass: double, after: typecheck }]
  source: "println(21)"
  expect:
    outcome: compile-error
    failed_pass: double
    diagnostics: [{ code: pass-fault, pass: double }]
