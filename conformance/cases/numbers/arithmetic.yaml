# Literals, IEEE 754 arithmetic and comparison.

- name: whole literals around each byte boundary are exact
  clauses: [number.literal]
  source: |
    println(0, 1, 127, 128, 255, 256, 257, 32767, 32768, 65535, 65536)
    println(2147483647, 2147483648, 4294967295, 4294967296, 9007199254740991)
  expect:
    stdout: |
      0 1 127 128 255 256 257 32767 32768 65535 65536
      2147483647 2147483648 4294967295 4294967296 9007199254740991

- name: a fractional literal is the nearest double
  clauses: [number.literal]
  source: |
    println(0.1 == 1 / 10, 0.3 == 3 / 10, 123.456 == 123456 / 1000, 0.30000000000000004 == 0.1 + 0.2)
  expect:
    stdout: "true true true true\n"

- name: a tie goes to the even double
  clauses: [number.literal]
  source: |
    println(9007199254740993, 9007199254740995)
  expect:
    stdout: "9007199254740992 9007199254740996\n"

- name: a far digit breaks a tie
  clauses: [number.literal]
  source: |
    println(9007199254740993.00000000000000000000000001)
  expect:
    stdout: "9007199254740994\n"

- name: literals reach both ends of the doubles
  clauses: [number.literal]
  source:
    - "let tiny = 0."
    - { repeat: 323, text: "0" }
    - "5\nlet huge = 1"
    - { repeat: 308, text: "0" }
    - "\nprintln(tiny > 0, tiny / 4 == 0, huge < 1 / 0, huge * 2)\n"
  expect:
    stdout: "true true true inf\n"

- name: a literal beyond the largest double is infinite, and one below the smallest is zero
  clauses: [number.literal]
  source:
    - "println(1"
    - { repeat: 309, text: "0" }
    - ", 0."
    - { repeat: 330, text: "0" }
    - "1 == 0)\n"
  expect:
    stdout: "inf true\n"

- name: a whole result of fractions works as an integer
  clauses: [number.one-type]
  source: |
    let five = 2.5 * 2
    println(five, five == 5, five % 3, five & 6, 1 << five, "abcdef"[five])
  expect:
    stdout: "5 true 2 4 32 f\n"

- name: a quotient that is whole works in integer arithmetic
  clauses: [number.one-type]
  source: |
    let a = 12 / 4
    let b = a + 1
    println(b, b * 2, -b, b % 3, b | 1)
  expect:
    stdout: "4 8 -4 1 5\n"

- name: an integer result can become a fraction
  clauses: [number.one-type]
  source: |
    let a = 7 % 4
    let b = 6 & 3
    println(a / b, a * 0.5, b - 0.25)
  expect:
    stdout: "1.500000 1.500000 1.750000\n"

- name: sums, differences and products of small numbers
  clauses: [number.arithmetic]
  source: |
    println(2 + 3, 2 - 3, 2 * 3, -2 * -3, 1.5 + 0.25, 1.5 - 2, 1.5 * 1.5)
  expect:
    stdout: "5 -1 6 6 1.750000 -0.500000 2.250000\n"

- name: results are rounded to doubles
  clauses: [number.arithmetic]
  source: |
    let a = 0.1
    println(a + 0.2 == 0.3, a + 0.2 > 0.3, a * 3 == 0.3, 0.5 + 0.25 == 0.75)
  expect:
    stdout: "false true false true\n"

- name: sums are not regrouped
  clauses: [number.arithmetic]
  source: |
    fn f(big) { println(big + 1 + 1 - big, big + (1 + 1) - big, 1 + big - big) }
    f(9007199254740992)
  expect:
    stdout: "0 2 0\n"

- name: a product is rounded before it is added
  clauses: [number.arithmetic]
  source: |
    fn f(a, b, c) { a * b + c }
    println(f(0.1, 10, -1) == 0)
  expect:
    stdout: "true\n"

- name: sums pass 2^31 and 2^32
  clauses: [number.overflow]
  source: |
    let a = 2147483647
    println(a + 1, a + a + 2, -a - 2)
  expect:
    stdout: "2147483648 4294967296 -2147483649\n"

- name: sums pass 2^45 and 2^47
  clauses: [number.overflow]
  source: |
    let a = 35184372088831
    println(a + 1, -a - 2, -(-a - 1), a * 4 + 4)
  expect:
    stdout: "35184372088832 -35184372088833 35184372088832 140737488355328\n"

- name: an increment passes 2^45 and stops at 2^53
  clauses: [number.overflow]
  source: |
    let a = 35184372088831
    a = a + 1
    let b = 9007199254740991
    b = b + 1
    b = b + 1
    println(a, b)
  expect:
    stdout: "35184372088832 9007199254740992\n"

- name: products pass 2^63 and 2^64
  clauses: [number.overflow]
  source: |
    let a = 4294967296
    println(a * 2147483648, a * a, -a * a)
  expect:
    stdout: "9223372036854775808.000000 18446744073709551616.000000 -18446744073709551616.000000\n"

- name: a product beyond 2^53 is rounded
  clauses: [number.overflow]
  source: |
    let a = 134217729
    println(a * a)
  expect:
    stdout: "18014398777917440\n"

- name: repeated doubling ends at infinity
  clauses: [number.overflow]
  source: |
    let n = 1
    for let i = 0; i < 1023; i = i + 1 { n = n * 2 }
    println(n < 1 / 0, n * 2, -n - n)
  expect:
    stdout: "true inf -inf\n"

- name: division does not truncate
  clauses: [number.divide]
  source: |
    println(7 / 2, -7 / 2, 1 / 4, 6 / 3, 1 / 0.25)
  expect:
    stdout: "3.500000 -3.500000 0.250000 2 4\n"

- name: division is not multiplication by a reciprocal
  clauses: [number.divide]
  source: |
    fn f(a, b) { println(a / 49 == 1, b / 10 == 0.3) }
    f(49, 3)
  expect:
    stdout: "true true\n"

- name: division by zero gives a signed infinity or NaN
  clauses: [number.divide.zero]
  source: |
    fn f(a) { println(a / 0) }
    f(1) f(-1) f(0.5) f(0) f(0 / 0)
  expect:
    stdout: "inf\n-inf\ninf\nnan\nnan\n"

- name: negation flips the sign
  clauses: [number.negate]
  source: |
    fn neg(a) { -a }
    println(neg(3), neg(-3), neg(0.5), neg(1 / 0), neg(-2147483648))
  expect:
    stdout: "-3 3 -0.500000 -inf 2147483648\n"

- name: negating zero gives negative zero
  clauses: [number.negative-zero, number.negate, number.negative-zero.whole]
  features: [signed-zero]
  source: |
    fn neg(x) { -x }
    println(1 / neg(0), 1 / -0, 1 / neg(neg(0)))
  expect:
    stdout: "-inf -inf inf\n"

- name: a zero product has the sign of its factors
  clauses: [number.negative-zero, number.negative-zero.whole]
  features: [signed-zero]
  source: |
    fn times(a, b) { a * b }
    let zero = 0
    println(1 / (0 * -1), 1 / times(-5, 0), 1 / (zero * -3), 1 / times(5, 0))
  expect:
    stdout: "-inf -inf -inf inf\n"

- name: a zero quotient has the sign of its operands
  clauses: [number.negative-zero]
  source: |
    println(1 / (0 / -5), 1 / (-1 / (1 / 0)), 1 / (0 / 5))
  expect:
    stdout: "-inf -inf inf\n"

- name: adding zero is not doing nothing
  clauses: [number.negative-zero]
  source: |
    fn f(z) { println(1 / (z + 0), 1 / (0 + z), 1 / (z - 0), 1 / (z + z), 1 / (z * 1)) }
    f(0 / -5)
  expect:
    stdout: "inf inf -inf -inf -inf\n"

- name: subtracting from zero is not negating
  clauses: [number.negative-zero]
  source: |
    fn f(z) { println(1 / (0 - z), 1 / (z - z), 1 / (-5 + 5)) }
    f(0)
  expect:
    stdout: "inf inf inf\n"

- name: the two zeros are different constants
  clauses: [number.negative-zero, eval.optimise.constants, number.negative-zero.whole]
  features: [signed-zero]
  source: |
    println(1 / 0.0, 1 / -0.0, 1 / 0)
  expect:
    stdout: "inf -inf inf\n"

- name: NaN spreads through arithmetic
  clauses: [number.nan]
  source: |
    fn f(n) { println(n + 1, 1 - n, n * 0, n / n, n - n, -n) }
    f(0 / 0)
  expect:
    stdout: "nan nan nan nan nan nan\n"

- name: invalid operations on infinities give NaN
  clauses: [number.nan]
  source: |
    fn f(inf) { println(inf - inf, inf * 0, inf / inf, inf + -inf, inf + inf, 1 / inf) }
    f(1 / 0)
  expect:
    stdout: "nan nan nan nan inf 0\n"

- name: NaN is still a number
  clauses: [number.nan]
  source: |
    let nan = 0 / 0
    println(type(nan), type(-nan), type([nan * -1][0]))
  expect:
    stdout: "number number number\n"

- name: each comparison below, at and above its bound
  clauses: [number.compare]
  source: |
    fn f(a, b) { println(a < b, a <= b, a > b, a >= b) }
    f(1, 2)
    f(2, 2)
    f(3, 2)
    f(-3, -2)
    f(2.5, 2)
  expect:
    stdout: |
      true true false false
      false true false true
      false false true true
      true true false false
      false false true true

- name: the zeros compare equal and the infinities are the ends
  clauses: [number.compare]
  source: |
    fn f(a, b) { println(a < b, a <= b, a > b, a >= b) }
    f(0 / -5, 0)
    f(-1 / 0, -9007199254740992)
    f(1 / 0, 1 / 0)
  expect:
    stdout: |
      false true false true
      true true false false
      false true false true

- name: neighbouring doubles compare apart
  clauses: [number.compare]
  source: |
    println(9007199254740991 < 9007199254740992, 1.0000000000000002 > 1, 4294967296 > 1)
  expect:
    stdout: "true true true\n"

- name: NaN is not ordered with a literal
  clauses: [number.compare.nan]
  source: |
    let nan = 0 / 0
    println(nan >= 1, nan >= 1000, nan <= 1000, nan < 1000, nan > 1000, 1 <= nan, 1 >= nan)
  expect:
    stdout: "false false false false false false false\n"

- name: NaN is not ordered with a variable or itself
  clauses: [number.compare.nan]
  source: |
    fn f(a, b) { println(a < b, a <= b, a > b, a >= b) }
    f(0 / 0, 1)
    f(1, 0 / 0)
    f(0 / 0, 0 / 0)
  expect:
    stdout:
      - { repeat: 3, text: "false false false false\n" }

- name: a negated comparison with NaN is true
  clauses: [number.compare.nan]
  source: |
    fn f(a, b) { println(!(a < b), !(a > b), if a < b { 1 } else { 2 }, if !(a > b) { 1 } else { 2 }) }
    f(0 / 0, 1)
  expect:
    stdout: "true true 2 1\n"

- name: a branch on NaN is not taken
  clauses: [number.compare.nan]
  source: |
    fn f(a, b) { println(if a <= b { 1 } else { 2 }, if a >= b { 1 } else { 2 }) }
    f(0 / 0, 1)
  expect:
    stdout: "2 2\n"

- name: equality is by value
  clauses: [number.equal]
  source: |
    println(1 == 1.0, 0 == -0, 0 / -5 == 0, 1 / 0 == 2 / 0, 1 / 0 == -1 / 0, 6 / 2 == 3)
  expect:
    stdout: "true true true true false true\n"

- name: equality has no tolerance and no truncation
  clauses: [number.equal]
  source: |
    fn f(a) { println(a == 1, a != 1) }
    f(1.0000000000000002)
    f(257)
    f(4294967297)
  expect:
    stdout: |
      false true
      false true
      false true

- name: NaN is unequal to itself
  clauses: [number.equal.nan]
  source: |
    let nan = 0 / 0
    let same = nan
    println(nan == nan, nan != nan, nan == same, 0 / 0 == 0 / 0, nan == 0, nan != 0)
  expect:
    stdout: "false true false false false true\n"

- name: a product of two literals does not wrap at 32 bits
  clauses: [number.overflow]
  source: |
    println(65536 * 65536, 2147483647 * 2)
  expect:
    stdout: |
      4294967296 4294967294

- name: a literal zero divided by a variable that holds zero is NaN
  clauses: [number.divide.zero]
  source: |
    fn zeroOver(x) { 0 / x }
    let quotient = zeroOver(0)
    println(quotient == quotient, zeroOver(4))
  expect:
    stdout: |
      false 0
