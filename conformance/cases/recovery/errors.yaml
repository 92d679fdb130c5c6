# Every error is reported once, and the declarations around it still declare their names.

- name: ten independent mistakes give ten errors
  clauses: [recovery.errors, recovery.declaration.kept]
  features: [exact-pipeline]
  flags: [keep-going]
  source: |
    let total = 0
    let total = 1
    fn scale(by, by) { total * by }
    fn report(items) {
      for item in items {
        continue
        println(item)
      }
      prnt(scale(2))
    }
    let size = size + 1
    count = size
    len = report
    let _ = report([size])
    println(_, total)
    if size > 1 { break }
    let util = import "util.lx"
    util.run(scale, report)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, pass: resolve, at: "2:4" }
      - { code: duplicate-parameter, pass: resolve, at: "3:13" }
      - { code: jump-not-last, pass: resolve, at: "6:4" }
      - { code: undefined-name, pass: resolve, at: "9:2" }
      - { code: own-initializer, pass: resolve, at: "11:11" }
      - { code: assign-to-undeclared, pass: resolve, at: "12:0" }
      - { code: assign-to-builtin, pass: resolve, at: "13:0" }
      - { code: discard-use, pass: resolve, at: "15:8" }
      - { code: jump-outside-loop, pass: resolve, at: "16:14" }
      - { code: import-not-found, pass: resolve, at: "17:11" }
    warnings: []
    passes: [parse, lower, anf, resolve, anf-inline, typecheck]

- name: the same ten without the option
  clauses: [diagnostics.all.names]
  source: |
    let total = 0
    let total = 1
    fn scale(by, by) { total * by }
    fn report(items) {
      for item in items {
        continue
        println(item)
      }
      prnt(scale(2))
    }
    let size = size + 1
    count = size
    len = report
    let _ = report([size])
    println(_, total)
    if size > 1 { break }
    let util = import "util.lx"
    util.run(scale, report)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, pass: resolve, at: "2:4" }
      - { code: duplicate-parameter, pass: resolve, at: "3:13" }
      - { code: jump-not-last, pass: resolve, at: "6:4" }
      - { code: undefined-name, pass: resolve, at: "9:2" }
      - { code: own-initializer, pass: resolve, at: "11:11" }
      - { code: assign-to-undeclared, pass: resolve, at: "12:0" }
      - { code: assign-to-builtin, pass: resolve, at: "13:0" }
      - { code: discard-use, pass: resolve, at: "15:8" }
      - { code: jump-outside-loop, pass: resolve, at: "16:14" }
      - { code: import-not-found, pass: resolve, at: "17:11" }
    warnings: []

- name: errors of three passes in one run
  clauses: [recovery.errors, recovery.passes]
  features: [exact-pipeline]
  flags: [keep-going]
  source: |
    let a = b
    let c = a->len
    let d = ;
    break
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, pass: resolve, at: "1:8" }
      - { code: arrow-needs-call, pass: lower, at: "2:8" }
      - { code: unexpected-token, pass: parse, at: "3:8" }
      - { code: jump-outside-loop, pass: resolve, at: "4:0" }
    warnings: []
    passes: [parse, lower, anf, resolve, anf-inline, typecheck]
    failed_pass: parse

- name: every pass runs after resolve fails
  clauses: [recovery.passes]
  features: [exact-pipeline]
  flags: [keep-going]
  source: |
    missing
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, pass: resolve, at: "1:0" }
    warnings: []
    passes: [parse, lower, anf, resolve, anf-inline, typecheck]
    failed_pass: resolve

- name: no code is generated and nothing runs
  clauses: [recovery.rejected]
  features: [exact-phases]
  flags: [keep-going]
  source: |
    println("ran")
    fn unused() { missing }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, pass: resolve, at: "2:14" }
    stdout: ""
    warnings: []
    phases: [resolve.plan, program.assemble, parse, semantic]

- name: a valid program is left alone
  clauses: [recovery.valid]
  flags: [keep-going, no-anf, no-anf-inline]
  source: |
    let a = 2
    println(a * 3)
  expect:
    stdout: "6\n"
    warnings: []
    notes: []
    tree:
      after: resolve
      is: |
        let a = 2
        println(a * 3)

- name: a let with a broken initializer
  clauses: [recovery.declaration.kept]
  flags: [keep-going]
  source: |
    let a = missing
    println(a)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, pass: resolve, at: "1:8" }
    warnings: []
    bindings:
      - { at: "2:8", kind: local, declared: "1:4" }

- name: a function with a broken body
  clauses: [recovery.declaration.kept]
  flags: [keep-going]
  source: |
    fn g() { f() }
    fn f() { missing }
    f()
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, pass: resolve, at: "2:9" }
    warnings: []
    bindings:
      - { at: "1:9", kind: upvalue, declared: "2:3" }
      - { at: "3:0", kind: local, declared: "2:3" }

- name: a function with duplicate parameters can still be called
  clauses: [recovery.declaration.kept]
  flags: [keep-going]
  source: |
    fn f(x, x) { x }
    f(1, 2)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-parameter, pass: resolve, at: "1:8" }
    warnings: []
    bindings:
      - { at: "2:0", kind: local, declared: "1:3" }
      - { at: "1:13", kind: local, declared: "1:5" }

- name: declarations with syntax errors
  clauses: [recovery.declaration.kept]
  flags: [keep-going]
  source: |
    let a = 1 + ;
    fn f(x) { x * }
    f(a)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, pass: parse, at: "1:12" }
      - { code: unexpected-token, pass: parse, at: "2:14" }
    warnings: []
    bindings:
      - { at: "3:0", kind: local, declared: "2:3" }
      - { at: "3:2", kind: local, declared: "1:4" }

- name: the first let wins
  clauses: [recovery.declaration.first]
  flags: [keep-going]
  source: |
    let a = 1
    let a = 2
    println(a)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, pass: resolve, at: "2:4" }
    warnings: []
    bindings:
      - { at: "3:8", kind: local, declared: "1:4" }

- name: the first function wins, also in a closure
  clauses: [recovery.declaration.first]
  flags: [keep-going]
  source: |
    fn f() { 1 }
    fn f() { 2 }
    fn g() { f() }
    f()
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, pass: resolve, at: "2:3" }
    warnings: []
    bindings:
      - { at: "3:9", kind: upvalue, declared: "1:3" }
      - { at: "4:0", kind: local, declared: "1:3" }

- name: a let wins over a later hoisted function
  clauses: [recovery.declaration.first]
  flags: [keep-going]
  source: |
    let f = 1
    println(f)
    fn f() { 2 }
    println(f)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, pass: resolve, at: "3:3" }
    warnings: []
    bindings:
      - { at: "2:8", kind: local, declared: "1:4" }
      - { at: "4:8", kind: local, declared: "1:4" }

- name: a missing module
  clauses: [recovery.import]
  flags: [keep-going]
  source: |
    let .{ a, b } = import "none.lx"
    println(a(), b.c, missing)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: import-not-found, pass: resolve, at: "1:16" }
      - { code: undefined-name, pass: resolve, at: "2:18" }
    warnings: []

- name: a module with an error, imported twice
  clauses: [recovery.import, recovery.errors]
  flags: [keep-going]
  source: |
    let m = import "m.lx"
    let n = import "m.lx"
    println(m.count(), n(), missing)
  files:
    m.lx: |
      .{ count: 1, other: nothing }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, pass: resolve, at: "m.lx:1:20" }
      - { code: undefined-name, pass: resolve, at: "3:24" }
    warnings: []
    notes:
      - { code: invalid-node, pass: anf-inline, at: "m.lx:1:20" }
      - { code: invalid-node, pass: typecheck, at: "m.lx:1:20" }
      - { code: import-failed, pass: resolve, at: "1:8" }
      - { code: import-failed, pass: resolve, at: "2:8" }
      - { code: invalid-node, pass: anf-inline, at: "3:24" }
      - { code: invalid-node, pass: typecheck, at: "3:24" }

- name: a module with a syntax error
  clauses: [recovery.import, recovery.passes]
  features: [exact-pipeline, exact-warnings]
  flags: [keep-going]
  source: |
    let m = import "m.lx"
    println(m.b + 1, 5())
  files:
    m.lx: |
      missing
      .{ a: 1 b: 2 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, pass: resolve, at: "m.lx:1:0" }
      - { code: unexpected-token, pass: parse, at: "m.lx:2:8" }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "2:17" }
    passes: [parse, lower, anf, resolve, anf-inline, typecheck]
    failed_pass: resolve

- name: a valid program goes through every pass
  clauses: [recovery.valid]
  features: [exact-pipeline]
  flags: [keep-going]
  source: println(1 + 2 * 3)
  expect:
    stdout: "7\n"
    passes: [parse, lower, anf, resolve, anf-inline, typecheck]
    tree: { after: anf-inline, is: "println(1 + 2 * 3)" }
