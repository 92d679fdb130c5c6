- name: with no profile named, all six passes run
  clauses: [pipeline.profile.default]
  features: [exact-pipeline]
  source: println(1)
  expect:
    stdout: "1\n"
    passes: [parse, lower, anf, resolve, anf-inline, typecheck]
    failed_pass: none

- name: an empty file goes through every pass
  clauses: [pipeline.profile.default]
  features: [exact-pipeline]
  profile: default
  source: ""
  expect:
    passes: [parse, lower, anf, resolve, anf-inline, typecheck]

- name: tooling runs the passes of default
  clauses: [pipeline.profile.tooling]
  features: [exact-pipeline]
  profile: tooling
  source: println(1)
  expect:
    passes: [parse, lower, anf, resolve, anf-inline, typecheck]

- name: O0 leaves out anf-inline
  clauses: [pipeline.profile.o0]
  features: [exact-pipeline]
  profile: O0
  source: println(1)
  expect:
    passes: [parse, lower, anf, resolve, typecheck]

- name: no-anf-inline under default
  clauses: [pipeline.profile.flags]
  features: [exact-pipeline]
  flags: [no-anf-inline]
  source: println(1)
  expect:
    passes: [parse, lower, anf, resolve, typecheck]

- name: no-typecheck under default
  clauses: [pipeline.profile.flags]
  features: [exact-pipeline]
  flags: [no-typecheck]
  source: println(1)
  expect:
    passes: [parse, lower, anf, resolve, anf-inline]

- name: no-anf and no-anf-inline under default
  clauses: [pipeline.profile.flags]
  features: [exact-pipeline]
  flags: [no-anf, no-anf-inline]
  source: println(1)
  expect:
    passes: [parse, lower, resolve, typecheck]

- name: no-anf-inline under tooling
  clauses: [pipeline.profile.flags]
  features: [exact-pipeline]
  profile: tooling
  flags: [no-anf-inline]
  source: println(1)
  expect:
    passes: [parse, lower, anf, resolve, typecheck]

- name: no-typecheck under tooling
  clauses: [pipeline.profile.flags]
  features: [exact-pipeline]
  profile: tooling
  flags: [no-typecheck]
  source: println(1)
  expect:
    passes: [parse, lower, anf, resolve, anf-inline]

- name: all three flags under tooling leave the required passes
  clauses: [pipeline.profile.flags]
  features: [exact-pipeline]
  profile: tooling
  flags: [no-anf, no-anf-inline, no-typecheck]
  source: println(1)
  expect:
    stdout: "1\n"
    passes: [parse, lower, resolve]

- name: no-anf under O0
  clauses: [pipeline.profile.flags]
  features: [exact-pipeline]
  profile: O0
  flags: [no-anf]
  source: println(1)
  expect:
    passes: [parse, lower, resolve, typecheck]

- name: no-anf-inline under O0 changes nothing
  clauses: [pipeline.profile.flags]
  features: [exact-pipeline]
  profile: O0
  flags: [no-anf-inline]
  source: println(1)
  expect:
    passes: [parse, lower, anf, resolve, typecheck]

- name: no-typecheck under O0
  clauses: [pipeline.profile.flags]
  features: [exact-pipeline]
  profile: O0
  flags: [no-typecheck]
  source: println(1)
  expect:
    passes: [parse, lower, anf, resolve]

- name: a disabled pass reports nothing
  clauses: [pipeline.profile.flags]
  flags: [no-typecheck]
  source: if false { 1() }
  expect:
    warnings: []

- name: effects keep their order under every profile
  clauses: [pipeline.same-behaviour]
  source: |
    let x = 1
    fn bump() { x = x * 10; x }
    println(x + bump(), [x, bump(), x], bump() - bump())
  expect:
    stdout: "11 [10,100,100] -9000\n"

- name: an error comes at the same point under every profile
  clauses: [pipeline.same-behaviour]
  source: |
    fn say(x) { println(x); x }
    say(1) + say("a") + say(2)
  expect:
    outcome: runtime-error
    stdout: "1\na\n"
    error: { code: bad-operand, line: 2 }

- name: a let that is read in its initializer's operand is an error with and without anf
  clauses: [pipeline.same-errors]
  source: |
    let a = 1
    { let a = len([a]) + 1 }
  expect:
    outcome: compile-error
    diagnostics: [{ code: own-initializer, at: "2:15" }]

- name: a jump in an operand is misplaced with and without anf
  clauses: [pipeline.same-errors]
  source: for true { println(1 + break) }
  expect:
    outcome: compile-error
    diagnostics: [{ code: jump-not-last, at: "1:23" }]

- name: temporaries do not shift a use past the declaration of its function
  clauses: [pipeline.same-errors]
  source: |
    println(1 + 2 * 3, 4 - f())
    fn f() { 1 }
  expect:
    outcome: compile-error
    diagnostics: [{ code: use-before-declaration, at: "1:23" }]
