# Code that tests a value before it uses it.

- name: a test for nil
  clauses: [type.guard.branch, type.sound]
  features: [exact-warnings]
  source: |
    let hook
    if hook { hook() }
    if hook != nil { hook() }
    if !hook { println("none") } else { hook() }
  expect:
    stdout: "none\n"
    warnings: []

- name: an optional field behind and, or and a loop
  clauses: [type.guard.branch, type.sound]
  features: [exact-warnings]
  source: |
    let p = .{ a: 1 }
    println(p.next and p.next.a, p.next == nil or p.next.a)
    for p.next { p.next.a }
  expect:
    stdout: "nil true\n"
    warnings: []

- name: a test of the type
  clauses: [type.guard.branch, type.sound]
  features: [exact-warnings]
  source: |
    let v = 5
    if type(v) == "fn" { v() } else if "number" != type(v) { len(v) } else { println(v) }
  expect:
    stdout: "5\n"
    warnings: []

- name: a guard among other conditions
  clauses: [type.guard.branch, type.sound]
  features: [exact-warnings]
  source: |
    let hook
    fn f(x) { if x and hook { hook() } else { "skipped" } }
    println(f(true))
  expect:
    stdout: "skipped\n"
    warnings: []

- name: the branch that does run is checked
  clauses: [type.guard.branch]
  features: [exact-warnings]
  source: |
    let hook
    if hook { hook() } else { hook() }
  expect:
    outcome: runtime-error
    error: { code: not-callable }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "2:26" }

- name: a condition on values decides nothing
  clauses: [type.guard.branch]
  features: [exact-warnings]
  source: |
    let n = 1
    if n > 5 { n() }
    if false { n.a }
  expect:
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "2:11" }
      - { code: type-not-indexable, pass: typecheck, at: "3:11" }

- name: an early return
  clauses: [type.guard.exit, type.sound]
  features: [exact-warnings]
  source: |
    let hook
    fn f() {
      if !hook { return "none" }
      hook()
    }
    println(f())
  expect:
    stdout: "none\n"
    warnings: []

- name: an error behind an or
  clauses: [type.guard.exit, type.sound]
  features: [exact-warnings]
  source: |
    let hook
    fn f() {
      hook or Lx.error("none")
      hook()
    }
    println(Lx.pcall(f).error.message)
  expect:
    stdout: "none\n"
    warnings: []

- name: the silence ends with the block
  clauses: [type.guard.exit]
  features: [exact-warnings]
  source: |
    let hook
    for _ in "x" {
      if hook == nil { continue }
      hook()
    }
    println(hook())
  expect:
    outcome: runtime-error
    error: { code: not-callable }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "6:8" }
