# How numbers print.

- name: whole numbers print bare
  clauses: [number.text.whole]
  source: |
    println(0, 7, -7, 100, 1000000, 5.0, 10 / 2, 1000000000000000000)
  expect:
    stdout: "0 7 -7 100 1000000 5 5 1000000000000000000\n"

- name: negative zero prints as zero
  clauses: [number.text.whole]
  source: |
    println(-0, 0 / -5, [0 / -5], str(0 / -5))
  expect:
    stdout: "0 0 [0] 0\n"

- name: the last doubles within 2^63 print bare
  clauses: [number.text.whole]
  source: |
    println(9223372036854774784, -9223372036854774784)
  expect:
    stdout: "9223372036854774784 -9223372036854774784\n"

- name: fractions print with six decimals
  clauses: [number.text.fraction]
  source: |
    println(0.5, -1.25, 1 / 3, 2 / 3, 123456789.125)
  expect:
    stdout: "0.500000 -1.250000 0.333333 0.666667 123456789.125000\n"

- name: a fraction that rounds to a whole number keeps its decimals
  clauses: [number.text.fraction]
  source: |
    println(0.9999999, 0.0000001, -0.0000001, 99.9999996)
  expect:
    stdout: "1.000000 0.000000 -0.000000 100.000000\n"

- name: an exact tie goes to the even digit
  clauses: [number.text.fraction]
  source: |
    println(0.0078125, 0.0234375)
  expect:
    stdout: "0.007812 0.023438\n"

- name: the largest fractions keep their half
  clauses: [number.text.fraction]
  source: |
    println(4503599627370495.5)
  expect:
    stdout: "4503599627370495.500000\n"

- name: whole numbers from 2^63 up print with decimals and no exponent
  clauses: [number.text.fraction]
  source: |
    println(9223372036854775808, -9223372036854777856, 10000000000000000000000)
  expect:
    stdout: "9223372036854775808.000000 -9223372036854777856.000000 10000000000000000000000.000000\n"

- name: a huge number prints its exact digits
  clauses: [number.text.fraction]
  source: |
    let n = 1
    for let i = 0; i < 1000; i = i + 1 { n = n * 2 }
    println(100000000000000000000000, len(str(n)))
  expect:
    stdout: "99999999999999991611392.000000 309\n"

- name: the infinities and NaN have names
  clauses: [number.text.special]
  source: |
    println(1 / 0, -1 / 0, 0 / 0, -(0 / 0), [1 / 0, 0 / 0])
  expect:
    stdout: "inf -inf nan nan [inf,nan]\n"
