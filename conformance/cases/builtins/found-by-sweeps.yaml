# Programs from the checks of sweeps that `lx` fails. docs/findings.md describes each.

- name: a separator that starts with the byte 0 is not empty
  clauses: [builtin.split, eval.string.counted]
  source: |
    println(split("abc", chr(0)))
  expect:
    stdout: "[abc]\n"
