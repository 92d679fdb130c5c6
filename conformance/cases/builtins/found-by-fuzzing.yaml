# Programs that the fuzzer reduced from failures of `lx`. docs/findings.md describes each.

- name: a variable can hold a builtin
  clauses: [builtin.value]
  source: |
    let a = println
  expect:
    stdout: ""

- name: a native that succeeds under pcall leaves no error
  clauses: [builtin.pcall.native, builtin.pcall.ok]
  source: |
    println(Lx.pcall(println).error)
  expect:
    stdout: "\nnil\n"

- name: the range of a map has the key 0
  clauses: [builtin.range.keys]
  source: "println(range(.{ [0]: nil }))"
  expect:
    stdout: "[0]\n"
