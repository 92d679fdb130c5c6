# The two rules on which strict and compat differ, and some on which they do not.

- name: strict rejects an undefined name
  clauses: [dialect.strict.undefined]
  source: |
    println(missing)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "1:8" }

- name: strict rejects an undefined name that is never reached
  clauses: [dialect.strict.undefined]
  source: |
    fn never() { if false { missing() } }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "1:24" }

- name: strict rejects an undefined name whose value is unused
  clauses: [dialect.strict.undefined]
  source: |
    let unused = missing
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "1:13" }

- name: strict rejects an undefined container or short entry
  clauses: [dialect.strict.undefined]
  source: |
    first_missing.k = .{second_missing}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "1:0" }
      - { code: undefined-name, at: "1:20" }

- name: strict rejects each use of an undefined name
  clauses: [dialect.strict.undefined]
  source: |
    missing + missing
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "1:0" }
      - { code: undefined-name, at: "1:10" }

- name: strict knows the builtins
  clauses: [dialect.strict.undefined]
  dialect: strict
  source: |
    println(type(len), type(sort), type(Math), type(Fiber), type(Lx))
  expect:
    stdout: "fn fn map map map\n"

- name: compat runs a program whose undefined name is never reached
  clauses: [dialect.compat.undefined]
  dialect: compat
  source: |
    fn never() { missing() }
    if false { println(missing) }
    println(true or missing)
  expect:
    stdout: "true\n"

- name: compat raises when an undefined name is reached
  clauses: [dialect.compat.undefined-reached]
  dialect: compat
  source: |
    println("before")
    println(missing)
  expect:
    outcome: runtime-error
    stdout: "before\n"
    error: { code: undefined-name }

- name: compat raises for an undefined name whose value is unused
  clauses: [dialect.compat.undefined-reached]
  dialect: compat
  source: |
    println("before")
    let unused = missing
    println("after")
  expect:
    outcome: runtime-error
    stdout: "before\n"
    error: { code: undefined-name }

- name: compat raises for an undefined name that is a whole item
  clauses: [dialect.compat.undefined-reached]
  dialect: compat
  source: |
    println("before")
    missing
    println("after")
  expect:
    outcome: runtime-error
    stdout: "before\n"
    error: { code: undefined-name }

- name: compat raises for an undefined callee before its arguments run
  clauses: [dialect.compat.undefined-reached]
  dialect: compat
  source: |
    missing(println("argument"))
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: undefined-name }

- name: compat raises for an undefined argument after the earlier ones
  clauses: [dialect.compat.undefined-reached]
  dialect: compat
  source: |
    println(println("first"), missing)
  expect:
    outcome: runtime-error
    stdout: "first\n"
    error: { code: undefined-name }

- name: compat does not bind a name to a later let
  clauses: [dialect.compat.undefined-reached, scope.let.after]
  dialect: compat
  source: |
    fn f() { later }
    let later = 1
    println(f())
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: undefined-name }

- name: the error for an undefined name can be caught
  clauses: [dialect.compat.undefined-reached]
  dialect: compat
  source: |
    println(Lx.pcall(fn() { missing }).ok)
  expect:
    stdout: "false\n"

- name: compat allows a call before the group ends
  clauses: [dialect.compat.group]
  dialect: compat
  source: |
    fn a() { 1 }
    println(a())
    fn b() { 2 }
    println(b())
  expect:
    stdout: "1\n2\n"

- name: compat allows an assignment before the group ends
  clauses: [dialect.compat.group]
  dialect: compat
  source: |
    fn a() { 1 }
    a = 5
    fn b() { a }
    println(b())
  expect:
    stdout: "5\n"

- name: in compat a later function of the group is still nil
  clauses: [dialect.compat.group]
  dialect: compat
  source: |
    fn a() { b }
    println(a())
    fn b() {}
    println(a() == b)
  expect:
    stdout: "nil\ntrue\n"

- name: in compat a call that reaches a later function raises
  clauses: [dialect.compat.group]
  dialect: compat
  source: |
    fn a() { b() }
    a()
    fn b() {}
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-callable }

- name: compat warns of an undefined name
  clauses: [dialect.compat.warning]
  dialect: compat
  source: |
    fn never() { missing }
  expect:
    stdout: ""
    warnings:
      - { code: undefined-name, at: "1:13" }

- name: compat warns of a use before the group ends
  clauses: [dialect.compat.warning]
  dialect: compat
  source: |
    fn a() {}
    a()
    fn b() {}
  expect:
    stdout: ""
    warnings:
      - { code: use-before-group-end, at: "2:0" }

- name: compat rejects a use before the declaration
  clauses: [dialect.same, scope.hoist.before]
  dialect: compat
  source: |
    f()
    fn f() {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: use-before-declaration, at: "1:0" }

- name: compat rejects an assignment to an undeclared name
  clauses: [dialect.same]
  dialect: compat
  source: |
    missing = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "1:0" }

- name: compat rejects a name in its own initializer
  clauses: [dialect.same]
  dialect: compat
  source: |
    let a = a
  expect:
    outcome: compile-error
    diagnostics:
      - { code: own-initializer, at: "1:8" }

- name: compat rejects a read of the discard
  clauses: [dialect.same]
  dialect: compat
  source: |
    println(_)
  expect:
    outcome: compile-error
    diagnostics:
      - { code: discard-use, at: "1:8" }

- name: compat rejects a duplicate
  clauses: [dialect.same]
  dialect: compat
  source: |
    let a
    let a
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, at: "2:4" }
