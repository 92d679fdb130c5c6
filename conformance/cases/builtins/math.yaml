# The Math namespace.

- name: floor rounds down
  clauses: [builtin.math.floor]
  source: |
    println(Math.floor(2.9), Math.floor(2.5), Math.floor(0.1), Math.floor(2))
  expect:
    stdout: "2 2 0 2\n"

- name: floor rounds negative numbers away from zero
  clauses: [builtin.math.floor]
  source: |
    println(Math.floor(-0.1), Math.floor(-2.5), Math.floor(-2))
  expect:
    stdout: "-1 -3 -2\n"

- name: floor is exact just below a whole number
  clauses: [builtin.math.floor]
  source: |
    println(Math.floor(0.9999999999999999), Math.floor(4503599627370495.5))
  expect:
    stdout: "0 4503599627370495\n"

- name: floor works beyond 32 bits
  clauses: [builtin.math.floor]
  source: |
    println(Math.floor(4294967296.5), Math.floor(-2147483648.5), Math.floor(35184372088832.5))
  expect:
    stdout: "4294967296 -2147483649 35184372088832\n"

- name: floor keeps numbers of 64 bits and more
  clauses: [builtin.math.floor]
  source: |
    println(Math.floor(9223372036854775808) == 9223372036854775808)
    println(Math.floor(-100000000000000000000) == -100000000000000000000)
  expect:
    stdout: |
      true
      true

- name: floor keeps the sign of a zero
  clauses: [builtin.math.floor, number.negative-zero.whole]
  features: [signed-zero]
  source: |
    println(1 / Math.floor(0 / -1), 1 / Math.floor(0.5))
  expect:
    stdout: "-inf inf\n"

- name: floor refuses infinity
  clauses: [builtin.math.floor.finite]
  source: |
    Math.floor(1 / 0)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: floor refuses negative infinity
  clauses: [builtin.math.floor.finite]
  source: |
    Math.floor(-1 / 0)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: floor refuses NaN
  clauses: [builtin.math.floor.finite]
  source: |
    Math.floor(0 / 0)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: sqrt of a square is exact
  clauses: [builtin.math.sqrt]
  source: |
    println(Math.sqrt(0), Math.sqrt(1), Math.sqrt(144), Math.sqrt(0.25), Math.sqrt(1 / 0))
  expect:
    stdout: "0 1 12 0.500000 inf\n"

- name: sqrt is correctly rounded
  clauses: [builtin.math.sqrt]
  source: |
    println(Math.sqrt(2) == 1.4142135623730951)
  expect:
    stdout: "true\n"

- name: sqrt of a negative number is NaN
  clauses: [builtin.math.sqrt]
  source: |
    let root = Math.sqrt(-1)
    println(type(root), root == root)
  expect:
    stdout: "number false\n"

- name: sin takes radians
  clauses: [builtin.math.trigonometry]
  source: |
    println(Math.sin(1), Math.sin(-2), Math.sin(100))
  expect:
    stdout: "0.841471 -0.909297 -0.506366\n"

- name: cos takes radians
  clauses: [builtin.math.trigonometry]
  source: |
    println(Math.cos(1), Math.cos(-2), Math.cos(100))
  expect:
    stdout: "0.540302 -0.416147 0.862319\n"

- name: sin and cos have double precision
  clauses: [builtin.math.trigonometry]
  source: |
    fn near(a, b) { a - b < 0.000000000002 and b - a < 0.000000000002 }
    println(near(Math.sin(1), 0.8414709848078965), near(Math.cos(1), 0.5403023058681398))
  expect:
    stdout: "true true\n"

- name: sin and cos of infinity are NaN
  clauses: [builtin.math.trigonometry]
  source: |
    let s = Math.sin(1 / 0)
    let c = Math.cos(-1 / 0)
    println(s == s, c == c)
  expect:
    stdout: "false false\n"

- name: max finds the greatest in any place
  clauses: [builtin.math.max]
  source: |
    println(Math.max(3, 1, 2), Math.max(1, 3, 2), Math.max(1, 2, 3), Math.max(2, 2))
  expect:
    stdout: "3 3 3 2\n"

- name: max takes one, negative and infinite numbers
  clauses: [builtin.math.max]
  source: |
    println(Math.max(-5), Math.max(-2, -1.5), Math.max(1, 1 / 0), Math.max(-1 / 0))
  expect:
    stdout: "-5 -1.500000 inf -inf\n"

- name: min finds the least in any place
  clauses: [builtin.math.min]
  source: |
    println(Math.min(1, 3, 2), Math.min(3, 1, 2), Math.min(3, 2, 1), Math.min(2, 2))
  expect:
    stdout: "1 1 1 2\n"

- name: min takes one, negative and infinite numbers
  clauses: [builtin.math.min]
  source: |
    println(Math.min(5), Math.min(-2.5, -1), Math.min(1, -1 / 0), Math.min(1 / 0))
  expect:
    stdout: "5 -2.500000 -inf inf\n"

- name: random stays at or above 0 and below 1
  clauses: [builtin.math.random]
  source: |
    let inside = 0
    for let i = 0; i < 200; i = i + 1 {
      let r = Math.random()
      if r >= 0 and r < 1 { inside = inside + 1 }
    }
    println(inside)
  expect:
    stdout: "200\n"

- name: random varies
  clauses: [builtin.math.random]
  source: |
    let start = Math.random()
    let varied = false
    for let i = 0; i < 50; i = i + 1 {
      if Math.random() != start { varied = true }
    }
    println(varied)
  expect:
    stdout: "true\n"
