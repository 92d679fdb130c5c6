# Which pass rejects a program, and what stopping before or after that pass shows.

- name: no pass fails on a valid program
  clauses: [pipeline.pass.fatal, pipeline.pass.stop-after]
  source: |
    fn twice(n) { n * 2 }
    21->twice()->println()
  expect:
    stdout: "42\n"
    failed_pass: none

- name: a syntax error fails parse
  clauses: [pipeline.pass.fatal]
  source: let = 1
  expect:
    outcome: compile-error
    failed_pass: parse

- name: an arrow without a call fails lower
  clauses: [pipeline.pass.fatal, pipeline.parse.syntax-only]
  source: 1->2
  expect:
    outcome: compile-error
    failed_pass: lower

- name: a duplicate declaration fails resolve
  clauses: [pipeline.pass.fatal, pipeline.parse.syntax-only]
  source: |
    let a = 1
    let a = 2
  expect:
    outcome: compile-error
    failed_pass: resolve

- name: a jump outside a loop fails resolve
  clauses: [pipeline.pass.fatal, pipeline.parse.syntax-only]
  source: break
  expect:
    outcome: compile-error
    failed_pass: resolve

- name: after lower has failed, the errors of resolve are not reported
  clauses: [pipeline.pass.fatal]
  source: |
    missing = 1
    1->2
  expect:
    outcome: compile-error
    diagnostics: [{ code: arrow-needs-call, at: "2" }]

- name: an import that fails in lower fails its importer in resolve
  clauses: [pipeline.resolve.import]
  source: import "m.lx"
  files: { m.lx: 1->2 }
  expect:
    outcome: compile-error
    failed_pass: resolve

- name: stopping after resolve rejects an import of no file
  clauses: [pipeline.pass.stop-after]
  stop_after: resolve
  source: import "nowhere.lx"
  expect:
    outcome: compile-error

- name: stopping after lower accepts what resolve rejects
  clauses: [pipeline.pass.stop-after]
  stop_after: lower
  source: missing = 1
  expect:
    outcome: ok

- name: stopping after anf accepts what resolve rejects
  clauses: [pipeline.pass.stop-after]
  stop_after: anf
  source: println(1 + 2, missing = 1)
  expect:
    outcome: ok

- name: stopping after a pass reports the errors of that pass
  clauses: [pipeline.pass.stop-after]
  stop_after: resolve
  source: missing = 1
  expect:
    outcome: compile-error

- name: stopping after a pass reports the errors of an earlier one
  clauses: [pipeline.pass.stop-after, pipeline.pass.fatal]
  stop_after: resolve
  source: 1->2
  expect:
    outcome: compile-error
    failed_pass: lower

- name: a program that is stopped after a pass does not run
  clauses: [pipeline.pass.stop-after]
  stop_after: resolve
  source: Lx.exit(3)
  expect:
    outcome: ok
