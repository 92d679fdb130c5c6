# Programs that the fuzzer reduced from failures of `lx`. docs/findings.md describes each.

- name: NaN is not at most zero
  clauses: [number.compare.nan]
  source: |
    println(0 / 0 <= 0)
  expect:
    stdout: "false\n"

- name: negating zero gives negative zero
  clauses: [number.negative-zero, number.negative-zero.whole]
  features: [signed-zero]
  source: |
    println(1 / -0)
  expect:
    stdout: "-inf\n"

- name: a literal can be too large for a double
  clauses: [number.literal]
  source: ["-2", { repeat: 308, text: "0" }]
  expect:
    stdout: ""

- name: a computed zero divided by the literal 0 is NaN
  clauses: [number.divide.zero]
  source: "println(-(0) / 0)"
  expect:
    stdout: "nan\n"
