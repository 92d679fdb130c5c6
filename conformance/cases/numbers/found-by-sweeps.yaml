# Programs from the checks of sweeps that `lx` fails. docs/findings.md describes each.

- name: the remainder of -2^63 by -1 is any number or an error, and no signal
  clauses: [eval.program.orderly, unspecified.remainder.large]
  source: |
    fn remainder(a, b) { a % b }
    remainder(-9223372036854775808, -1)
  expect:
    any_outcome: true
