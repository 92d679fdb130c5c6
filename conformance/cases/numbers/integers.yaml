# Remainder, bitwise operators and shifts.

- name: a remainder has the sign of the dividend
  clauses: [number.remainder]
  source: |
    fn f(a, b) { a % b }
    println(f(7, 3), f(-7, 3), f(7, -3), f(-7, -3), f(6, 3), f(0, 5), f(2, 5))
  expect:
    stdout: "1 -1 1 -1 0 0 2\n"

- name: a remainder by a literal power of two keeps the sign
  clauses: [number.remainder]
  source: |
    fn f(a) { println(a % 1, a % 2, a % 4, a % 128, a % 256, a % 65536) }
    f(-65537 - 130)
  expect:
    stdout: "0 -1 -3 -3 -131 -131\n"

- name: a remainder is exact beyond 32 bits
  clauses: [number.remainder]
  source: |
    println(4294967297 % 10, 9007199254740991 % 1000, 10000000000 % 4294967296, 5 % 9007199254740992)
  expect:
    stdout: "7 991 1410065408 5\n"

- name: a remainder is exact up to the last double below 2^63
  clauses: [number.remainder]
  source: |
    fn f(a, b) { a % b }
    println(f(9223372036854774784, 1000), f(-9223372036854774784, 10), f(4611686018427387904, 3))
  expect:
    stdout: "784 -4 1\n"

- name: the smallest 32-bit integer has a remainder by minus one
  clauses: [number.remainder]
  source: |
    fn f(a, b) { a % b }
    println(f(-2147483648, -1))
  expect:
    stdout: "0\n"

- name: a fractional dividend has no remainder
  clauses: [number.remainder.whole]
  source: |
    println(5.5 % 2)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: a fractional divisor gives no remainder
  clauses: [number.remainder.whole]
  source: |
    println(5 % 2.5)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: a fraction has no remainder by one
  clauses: [number.remainder.whole]
  source: |
    fn f(a) { a % 1 }
    println(f(0.5))
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: NaN has no remainder
  clauses: [number.remainder.whole]
  source: |
    println((0 / 0) % 2)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: infinity is no divisor
  clauses: [number.remainder.whole]
  source: |
    println(5 % (1 / 0))
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: a remainder by a literal zero raises
  clauses: [number.remainder.zero]
  source: |
    fn f(a) { a % 0 }
    println(f(5))
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: division-by-zero }

- name: a remainder by negative zero raises
  clauses: [number.remainder.zero]
  source: |
    fn f(a, b) { a % b }
    println(f(0, 0 / -5))
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: division-by-zero }

- name: and, or and exclusive or combine bits
  clauses: [number.bitwise]
  source: |
    println(12 & 10, 12 | 10, 12 ^ 10, 0 & 5, 0 | 5, 5 ^ 5)
  expect:
    stdout: "8 14 6 0 5 0\n"

- name: negative operands are two's complement
  clauses: [number.bitwise]
  source: |
    println(-1 & 255, -8 | 3, -1 ^ 5, -6 & -3, (0 / -5) | 0)
  expect:
    stdout: "255 -5 -6 -8 0\n"

- name: both ends of the 32-bit range are operands
  clauses: [number.bitwise, number.bitwise.range]
  source: |
    let max = 2147483647
    let min = -2147483648
    println(max & min, max | min, max ^ -1, min | 0, max >> 0, min << 0)
  expect:
    stdout: "0 -1 -2147483648 -2147483648 2147483647 -2147483648\n"

- name: a left shift doubles
  clauses: [number.shift.left]
  source: |
    println(1 << 0, 1 << 1, 5 << 4, -3 << 2, 1 << 30)
  expect:
    stdout: "1 2 80 -12 1073741824\n"

- name: a left shift moves into the sign and drops what passes it
  clauses: [number.shift.left]
  source: |
    fn f(a, n) { a << n }
    println(f(1, 31), f(2, 31), f(2147483647, 1), f(65537, 16), f(-1, 31))
  expect:
    stdout: "-2147483648 0 -2 65536 -2147483648\n"

- name: a right shift rounds down
  clauses: [number.shift.right]
  source: |
    println(80 >> 4, 5 >> 1, -5 >> 1, -1 >> 1, 7 >> 0)
  expect:
    stdout: "5 2 -3 -1 7\n"

- name: a right shift by 31 leaves the sign
  clauses: [number.shift.right, number.shift.count]
  source: |
    println(2147483647 >> 31, -2147483648 >> 31)
  expect:
    stdout: "0 -1\n"

- name: "2^31 is too large for and"
  clauses: [number.bitwise.range]
  source: |
    println(2147483648 & 1)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: one below the range is too small for or
  clauses: [number.bitwise.range]
  source: |
    println(0 | -2147483649)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: an unsigned mask is too large for exclusive or
  clauses: [number.bitwise.range]
  source: |
    println(1 ^ 4294967295)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: or with zero does not truncate
  clauses: [number.bitwise.range]
  source: |
    fn f(a) { a | 0 }
    println(f(1.5))
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: NaN has no bits
  clauses: [number.bitwise.range]
  source: |
    println(1 & 0 / 0)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: infinity has no bits
  clauses: [number.bitwise.range]
  source: |
    println(1 / 0 ^ 1)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: a left shift needs a 32-bit operand
  clauses: [number.bitwise.range]
  source: |
    println(4294967296 << 0)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: a right shift needs a 32-bit operand
  clauses: [number.bitwise.range]
  source: |
    println(2147483648 >> 1)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: a shift needs a whole count
  clauses: [number.bitwise.range]
  source: |
    println(1 << 0.5)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: a left shift by 32 raises
  clauses: [number.shift.count]
  source: |
    println(1 << 32)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: a right shift by 32 raises
  clauses: [number.shift.count]
  source: |
    println(1 >> 32)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: a left shift by a negative count raises
  clauses: [number.shift.count]
  source: |
    println(1 << -1)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: a right shift of zero by a negative count raises
  clauses: [number.shift.count]
  source: |
    println(0 >> -1)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: or does not take 2^31 as an unsigned operand
  clauses: [number.bitwise.range]
  source: |
    println(2147483648 | 0)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }
