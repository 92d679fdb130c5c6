# Programs from the checks of sweeps that `lx` fails. docs/findings.md describes each.

- name: an enum in a function that is assigned is an enum
  clauses: [eval.enum.values, builtin.type]
  source: |
    let f
    f = fn() { enum { A } }
    println(type(f()))
  expect:
    stdout: "enum\n"
