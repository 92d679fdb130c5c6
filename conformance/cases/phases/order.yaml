# The phases of a program without mods, and where each sort of error stops them.

- name: a program goes through six phases
  clauses: [phase.order.plain]
  features: [exact-phases]
  source: println(1)
  expect:
    stdout: "1\n"
    phases: [resolve.plan, program.assemble, parse, semantic, lower.ready, lower]

- name: more modules make no more phases
  clauses: [phase.order.plain]
  features: [exact-phases]
  source: println((import "a.lx") + (import "b.lx"))
  files: { a.lx: '(import "b.lx") + 1', b.lx: "20" }
  expect:
    stdout: "41\n"
    phases: [resolve.plan, program.assemble, parse, semantic, lower.ready, lower]

- name: a syntax error in an import hides the errors of names in its importer
  clauses: [phase.assemble.first]
  features: [exact-errors]
  source: |
    missing = 1
    import "a.lx"
  files: { a.lx: "let = 1" }
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-token, at: "a.lx:1:4" }]

- name: a syntax error in a later import hides the errors of names in an earlier one
  clauses: [phase.assemble.first]
  features: [exact-errors]
  source: |
    import "a.lx"
    import "b.lx"
  files: { a.lx: "missing = 1", b.lx: 'import "c.lx"', c.lx: "let = 1" }
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-token, at: "c.lx:1:4" }]

- name: the syntax errors of two imports are both reported
  clauses: [phase.assemble.all]
  source: |
    import "a.lx"
    import "b.lx"
  files: { a.lx: "let = 1", b.lx: "[1 2]" }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "a.lx:1:4" }
      - { code: unexpected-token, at: "b.lx:1:3" }

- name: a pipeline that cannot run stops the plan
  clauses: [phase.stop.plan]
  features: [exact-pipeline, exact-phases]
  flags: [no-anf]
  source: println(1)
  expect:
    outcome: compile-error
    diagnostics: [{ code: unmet-requirement }]
    phases: [resolve.plan]

- name: a syntax error in the entry stops after parse
  clauses: [phase.stop.parse]
  features: [exact-phases]
  source: let = 1
  expect:
    outcome: compile-error
    phases: [resolve.plan, program.assemble, parse]

- name: a syntax error in an import stops after parse
  clauses: [phase.stop.parse]
  features: [exact-phases]
  source: import "a.lx"
  files: { a.lx: "let = 1" }
  expect:
    outcome: compile-error
    phases: [resolve.plan, program.assemble, parse]

- name: an error of the pass lower stops after the phase semantic
  clauses: [phase.stop.semantic]
  features: [exact-phases]
  source: 1->2
  expect:
    outcome: compile-error
    diagnostics: [{ code: arrow-needs-call, pass: lower }]
    phases: [resolve.plan, program.assemble, parse, semantic]

- name: an error of names in an import stops after semantic
  clauses: [phase.stop.semantic]
  features: [exact-phases]
  source: import "a.lx"
  files: { a.lx: "missing = 1" }
  expect:
    outcome: compile-error
    diagnostics: [{ code: assign-to-undeclared, at: "a.lx:1:0" }]
    phases: [resolve.plan, program.assemble, parse, semantic]

- name: a missing import and a cycle are errors of semantic
  clauses: [phase.stop.semantic]
  features: [exact-phases]
  source: |
    import "nowhere.lx"
    import "main.lx"
  expect:
    outcome: compile-error
    diagnostics: [{ code: import-not-found, at: "1:0" }, { code: import-cycle, at: "2:0" }]
    phases: [resolve.plan, program.assemble, parse, semantic]

- name: a build that keeps going gets from a syntax error to semantic and no further
  clauses: [phase.stop.keep-going]
  features: [exact-phases]
  flags: [keep-going]
  source: |
    println(1 2)
    missing = 1
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-token, at: "1:10" }, { code: assign-to-undeclared, at: "2:0" }]
    phases: [resolve.plan, program.assemble, parse, semantic]

- name: a warning stops nothing
  clauses: [phase.stop.warning]
  features: [exact-phases]
  dialect: compat
  source: |
    if false { missing }
    println(1)
  expect:
    stdout: "1\n"
    warnings: [{ code: undefined-name, at: "1:11" }]
    phases: [resolve.plan, program.assemble, parse, semantic, lower.ready, lower]

- name: checking reports what compiling does
  clauses: [phase.check.same]
  source: |
    let a = 1
    let a = 2
    break
  expect:
    outcome: compile-error
    diagnostics: [{ code: duplicate-declaration, at: "2:4" }, { code: jump-outside-loop, at: "3:0" }]

- name: a build that keeps going gets past a syntax error in an import
  clauses: [phase.stop.keep-going]
  features: [exact-phases]
  flags: [keep-going]
  source: import "a.lx"
  files: { a.lx: "[1 2]" }
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-token, at: "a.lx:1:3" }]
    phases: [resolve.plan, program.assemble, parse, semantic]
