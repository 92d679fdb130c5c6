# What any type check owes, whatever it chooses to warn about.

- name: a program that is certain to fail still runs up to its error
  clauses: [pipeline.typecheck.tree, pipeline.pass.non-fatal]
  source: |
    println(1)
    let n = 2
    n()
  expect:
    outcome: runtime-error
    stdout: "1\n"
    error: { code: not-callable, line: 3 }

- name: the result of a bad call can be called and read without a warning
  clauses: [type.poison]
  source: |
    fn never() {
      let bad = 1()
      bad()
      bad.field
    }
  expect:
    no_warnings_on: [3, 4]

- name: the result of a bad read can be an operand without a warning
  clauses: [type.poison]
  source: |
    fn never() {
      let bad = true.field
      bad * 2
    }
  expect:
    no_warnings_on: [3]

- name: the result of calling an undefined name can be called without a warning
  clauses: [type.poison]
  dialect: compat
  source: |
    fn never() {
      let bad = missing()
      bad()
    }
  expect:
    no_warnings_on: [3]
