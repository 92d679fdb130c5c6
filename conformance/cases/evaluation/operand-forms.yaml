# Each operator on literals, variables, captures and elements, where compilers pick special instructions.

- name: addition is the same on every form of operand
  clauses: [eval.optimise.operands]
  source: |
    fn show(a, b) {
      let pair = [a, b]
      let stored
      stored = a + b
      print(a + b, stored, fn() { a + b }(), pair[0] + pair[1])
      a = a + b
      println("", a)
    }
    show(7, 2) show(7, 300) show(0.5, 255) show(-7, 0.25) show("a", "b")
    { let a = 7; let b = 2; println(7 + 2, a + 2, 7 + b, a + b) }
    { let a = 7; let b = 300; println(7 + 300, a + 300, 7 + b, a + b) }
    { let a = 0.5; let b = 255; println(0.5 + 255, a + 255, 0.5 + b, a + b) }
    { let a = -7; let b = 0.25; println(-7 + 0.25, a + 0.25, -7 + b, a + b) }
    { let a = "a"; let b = "b"; println("a" + "b", a + "b", "a" + b, a + b) }
  expect:
    stdout: |
      9 9 9 9 9
      307 307 307 307 307
      255.500000 255.500000 255.500000 255.500000 255.500000
      -6.750000 -6.750000 -6.750000 -6.750000 -6.750000
      ab ab ab ab ab
      9 9 9 9
      307 307 307 307
      255.500000 255.500000 255.500000 255.500000
      -6.750000 -6.750000 -6.750000 -6.750000
      ab ab ab ab

- name: subtraction is the same on every form of operand
  clauses: [eval.optimise.operands]
  source: |
    fn show(a, b) {
      let pair = [a, b]
      let stored
      stored = a - b
      print(a - b, stored, fn() { a - b }(), pair[0] - pair[1])
      a = a - b
      println("", a)
    }
    show(7, 2) show(7, 300) show(0.5, 255) show(-7, 0.25)
    { let a = 7; let b = 2; println(7 - 2, a - 2, 7 - b, a - b) }
    { let a = 7; let b = 300; println(7 - 300, a - 300, 7 - b, a - b) }
    { let a = 0.5; let b = 255; println(0.5 - 255, a - 255, 0.5 - b, a - b) }
    { let a = -7; let b = 0.25; println(-7 - 0.25, a - 0.25, -7 - b, a - b) }
  expect:
    stdout: |
      5 5 5 5 5
      -293 -293 -293 -293 -293
      -254.500000 -254.500000 -254.500000 -254.500000 -254.500000
      -7.250000 -7.250000 -7.250000 -7.250000 -7.250000
      5 5 5 5
      -293 -293 -293 -293
      -254.500000 -254.500000 -254.500000 -254.500000
      -7.250000 -7.250000 -7.250000 -7.250000

- name: multiplication is the same on every form of operand
  clauses: [eval.optimise.operands]
  source: |
    fn show(a, b) {
      let pair = [a, b]
      let stored
      stored = a * b
      print(a * b, stored, fn() { a * b }(), pair[0] * pair[1])
      a = a * b
      println("", a)
    }
    show(7, 2) show(65536, 65536) show(0.5, 255) show(-7, 0.25)
    { let a = 7; let b = 2; println(7 * 2, a * 2, 7 * b, a * b) }
    { let a = 65536; let b = 65536; println(65536 * 65536, a * 65536, 65536 * b, a * b) }
    { let a = 0.5; let b = 255; println(0.5 * 255, a * 255, 0.5 * b, a * b) }
    { let a = -7; let b = 0.25; println(-7 * 0.25, a * 0.25, -7 * b, a * b) }
  expect:
    stdout: |
      14 14 14 14 14
      4294967296 4294967296 4294967296 4294967296 4294967296
      127.500000 127.500000 127.500000 127.500000 127.500000
      -1.750000 -1.750000 -1.750000 -1.750000 -1.750000
      14 14 14 14
      4294967296 4294967296 4294967296 4294967296
      127.500000 127.500000 127.500000 127.500000
      -1.750000 -1.750000 -1.750000 -1.750000

- name: division is the same on every form of operand
  clauses: [eval.optimise.operands]
  source: |
    fn show(a, b) {
      let pair = [a, b]
      let stored
      stored = a / b
      print(a / b, stored, fn() { a / b }(), pair[0] / pair[1])
      a = a / b
      println("", a)
    }
    show(7, 2) show(900, 300) show(0.5, 8) show(-7, 0.25)
    { let a = 7; let b = 2; println(7 / 2, a / 2, 7 / b, a / b) }
    { let a = 900; let b = 300; println(900 / 300, a / 300, 900 / b, a / b) }
    { let a = 0.5; let b = 8; println(0.5 / 8, a / 8, 0.5 / b, a / b) }
    { let a = -7; let b = 0.25; println(-7 / 0.25, a / 0.25, -7 / b, a / b) }
  expect:
    stdout: |
      3.500000 3.500000 3.500000 3.500000 3.500000
      3 3 3 3 3
      0.062500 0.062500 0.062500 0.062500 0.062500
      -28 -28 -28 -28 -28
      3.500000 3.500000 3.500000 3.500000
      3 3 3 3
      0.062500 0.062500 0.062500 0.062500
      -28 -28 -28 -28

- name: remainder is the same on every form of operand
  clauses: [eval.optimise.operands]
  source: |
    fn show(a, b) {
      let pair = [a, b]
      let stored
      stored = a % b
      print(a % b, stored, fn() { a % b }(), pair[0] % pair[1])
      a = a % b
      println("", a)
    }
    show(7, 2) show(-13, 8) show(4294967297, 255) show(1000, 256) show(7, -3)
    { let a = 7; let b = 2; println(7 % 2, a % 2, 7 % b, a % b) }
    { let a = -13; let b = 8; println(-13 % 8, a % 8, -13 % b, a % b) }
    { let a = 4294967297; let b = 255; println(4294967297 % 255, a % 255, 4294967297 % b, a % b) }
    { let a = 1000; let b = 256; println(1000 % 256, a % 256, 1000 % b, a % b) }
    { let a = 7; let b = -3; println(7 % -3, a % -3, 7 % b, a % b) }
  expect:
    stdout: |
      1 1 1 1 1
      -5 -5 -5 -5 -5
      2 2 2 2 2
      232 232 232 232 232
      1 1 1 1 1
      1 1 1 1
      -5 -5 -5 -5
      2 2 2 2
      232 232 232 232
      1 1 1 1

- name: bitwise and is the same on every form of operand
  clauses: [eval.optimise.operands]
  source: |
    fn show(a, b) {
      let pair = [a, b]
      let stored
      stored = a & b
      print(a & b, stored, fn() { a & b }(), pair[0] & pair[1])
      a = a & b
      println("", a)
    }
    show(12, 10) show(-1, 255) show(1023, 768)
    { let a = 12; let b = 10; println(12 & 10, a & 10, 12 & b, a & b) }
    { let a = -1; let b = 255; println(-1 & 255, a & 255, -1 & b, a & b) }
    { let a = 1023; let b = 768; println(1023 & 768, a & 768, 1023 & b, a & b) }
  expect:
    stdout: |
      8 8 8 8 8
      255 255 255 255 255
      768 768 768 768 768
      8 8 8 8
      255 255 255 255
      768 768 768 768

- name: bitwise or is the same on every form of operand
  clauses: [eval.optimise.operands]
  source: |
    fn show(a, b) {
      let pair = [a, b]
      let stored
      stored = a | b
      print(a | b, stored, fn() { a | b }(), pair[0] | pair[1])
      a = a | b
      println("", a)
    }
    show(12, 10) show(-256, 15) show(1, 768)
    { let a = 12; let b = 10; println(12 | 10, a | 10, 12 | b, a | b) }
    { let a = -256; let b = 15; println(-256 | 15, a | 15, -256 | b, a | b) }
    { let a = 1; let b = 768; println(1 | 768, a | 768, 1 | b, a | b) }
  expect:
    stdout: |
      14 14 14 14 14
      -241 -241 -241 -241 -241
      769 769 769 769 769
      14 14 14 14
      -241 -241 -241 -241
      769 769 769 769

- name: exclusive or is the same on every form of operand
  clauses: [eval.optimise.operands]
  source: |
    fn show(a, b) {
      let pair = [a, b]
      let stored
      stored = a ^ b
      print(a ^ b, stored, fn() { a ^ b }(), pair[0] ^ pair[1])
      a = a ^ b
      println("", a)
    }
    show(12, 10) show(-1, 255) show(1023, 768)
    { let a = 12; let b = 10; println(12 ^ 10, a ^ 10, 12 ^ b, a ^ b) }
    { let a = -1; let b = 255; println(-1 ^ 255, a ^ 255, -1 ^ b, a ^ b) }
    { let a = 1023; let b = 768; println(1023 ^ 768, a ^ 768, 1023 ^ b, a ^ b) }
  expect:
    stdout: |
      6 6 6 6 6
      -256 -256 -256 -256 -256
      255 255 255 255 255
      6 6 6 6
      -256 -256 -256 -256
      255 255 255 255

- name: left shift is the same on every form of operand
  clauses: [eval.optimise.operands]
  source: |
    fn show(a, b) {
      let pair = [a, b]
      let stored
      stored = a << b
      print(a << b, stored, fn() { a << b }(), pair[0] << pair[1])
      a = a << b
      println("", a)
    }
    show(3, 2) show(-3, 4) show(3, 31)
    { let a = 3; let b = 2; println(3 << 2, a << 2, 3 << b, a << b) }
    { let a = -3; let b = 4; println(-3 << 4, a << 4, -3 << b, a << b) }
    { let a = 3; let b = 31; println(3 << 31, a << 31, 3 << b, a << b) }
  expect:
    stdout: |
      12 12 12 12 12
      -48 -48 -48 -48 -48
      -2147483648 -2147483648 -2147483648 -2147483648 -2147483648
      12 12 12 12
      -48 -48 -48 -48
      -2147483648 -2147483648 -2147483648 -2147483648

- name: right shift is the same on every form of operand
  clauses: [eval.optimise.operands]
  source: |
    fn show(a, b) {
      let pair = [a, b]
      let stored
      stored = a >> b
      print(a >> b, stored, fn() { a >> b }(), pair[0] >> pair[1])
      a = a >> b
      println("", a)
    }
    show(13, 2) show(-13, 2) show(1000, 31)
    { let a = 13; let b = 2; println(13 >> 2, a >> 2, 13 >> b, a >> b) }
    { let a = -13; let b = 2; println(-13 >> 2, a >> 2, -13 >> b, a >> b) }
    { let a = 1000; let b = 31; println(1000 >> 31, a >> 31, 1000 >> b, a >> b) }
  expect:
    stdout: |
      3 3 3 3 3
      -4 -4 -4 -4 -4
      0 0 0 0 0
      3 3 3 3
      -4 -4 -4 -4
      0 0 0 0

- name: less than is the same on every form of operand
  clauses: [eval.optimise.operands]
  source: |
    fn show(a, b) {
      let pair = [a, b]
      let stored
      stored = a < b
      print(a < b, stored, fn() { a < b }(), pair[0] < pair[1])
      a = a < b
      println("", a)
    }
    show(1, 2) show(2, 2) show(2.5, 2) show(-1, 300)
    { let a = 1; let b = 2; println(1 < 2, a < 2, 1 < b, a < b) }
    { let a = 2; let b = 2; println(2 < 2, a < 2, 2 < b, a < b) }
    { let a = 2.5; let b = 2; println(2.5 < 2, a < 2, 2.5 < b, a < b) }
    { let a = -1; let b = 300; println(-1 < 300, a < 300, -1 < b, a < b) }
  expect:
    stdout: |
      true true true true true
      false false false false false
      false false false false false
      true true true true true
      true true true true
      false false false false
      false false false false
      true true true true

- name: less or equal is the same on every form of operand
  clauses: [eval.optimise.operands]
  source: |
    fn show(a, b) {
      let pair = [a, b]
      let stored
      stored = a <= b
      print(a <= b, stored, fn() { a <= b }(), pair[0] <= pair[1])
      a = a <= b
      println("", a)
    }
    show(1, 2) show(2, 2) show(2.5, 2) show(-1, 300)
    { let a = 1; let b = 2; println(1 <= 2, a <= 2, 1 <= b, a <= b) }
    { let a = 2; let b = 2; println(2 <= 2, a <= 2, 2 <= b, a <= b) }
    { let a = 2.5; let b = 2; println(2.5 <= 2, a <= 2, 2.5 <= b, a <= b) }
    { let a = -1; let b = 300; println(-1 <= 300, a <= 300, -1 <= b, a <= b) }
  expect:
    stdout: |
      true true true true true
      true true true true true
      false false false false false
      true true true true true
      true true true true
      true true true true
      false false false false
      true true true true

- name: greater than is the same on every form of operand
  clauses: [eval.optimise.operands]
  source: |
    fn show(a, b) {
      let pair = [a, b]
      let stored
      stored = a > b
      print(a > b, stored, fn() { a > b }(), pair[0] > pair[1])
      a = a > b
      println("", a)
    }
    show(1, 2) show(2, 2) show(2.5, 2) show(-1, 300)
    { let a = 1; let b = 2; println(1 > 2, a > 2, 1 > b, a > b) }
    { let a = 2; let b = 2; println(2 > 2, a > 2, 2 > b, a > b) }
    { let a = 2.5; let b = 2; println(2.5 > 2, a > 2, 2.5 > b, a > b) }
    { let a = -1; let b = 300; println(-1 > 300, a > 300, -1 > b, a > b) }
  expect:
    stdout: |
      false false false false false
      false false false false false
      true true true true true
      false false false false false
      false false false false
      false false false false
      true true true true
      false false false false

- name: greater or equal is the same on every form of operand
  clauses: [eval.optimise.operands]
  source: |
    fn show(a, b) {
      let pair = [a, b]
      let stored
      stored = a >= b
      print(a >= b, stored, fn() { a >= b }(), pair[0] >= pair[1])
      a = a >= b
      println("", a)
    }
    show(1, 2) show(2, 2) show(2.5, 2) show(-1, 300)
    { let a = 1; let b = 2; println(1 >= 2, a >= 2, 1 >= b, a >= b) }
    { let a = 2; let b = 2; println(2 >= 2, a >= 2, 2 >= b, a >= b) }
    { let a = 2.5; let b = 2; println(2.5 >= 2, a >= 2, 2.5 >= b, a >= b) }
    { let a = -1; let b = 300; println(-1 >= 300, a >= 300, -1 >= b, a >= b) }
  expect:
    stdout: |
      false false false false false
      true true true true true
      true true true true true
      false false false false false
      false false false false
      true true true true
      true true true true
      false false false false

- name: equality is the same on every form of operand
  clauses: [eval.optimise.operands]
  source: |
    fn show(a, b) {
      let pair = [a, b]
      let stored
      stored = a == b
      print(a == b, stored, fn() { a == b }(), pair[0] == pair[1])
      a = a == b
      println("", a)
    }
    show(2, 2) show(2.5, 2) show(258, 2) show("a", "a")
    { let a = 2; let b = 2; println(2 == 2, a == 2, 2 == b, a == b) }
    { let a = 2.5; let b = 2; println(2.5 == 2, a == 2, 2.5 == b, a == b) }
    { let a = 258; let b = 2; println(258 == 2, a == 2, 258 == b, a == b) }
    { let a = "a"; let b = "a"; println("a" == "a", a == "a", "a" == b, a == b) }
  expect:
    stdout: |
      true true true true true
      false false false false false
      false false false false false
      true true true true true
      true true true true
      false false false false
      false false false false
      true true true true

- name: inequality is the same on every form of operand
  clauses: [eval.optimise.operands]
  source: |
    fn show(a, b) {
      let pair = [a, b]
      let stored
      stored = a != b
      print(a != b, stored, fn() { a != b }(), pair[0] != pair[1])
      a = a != b
      println("", a)
    }
    show(2, 2) show(2.5, 2) show(258, 2) show("a", "a")
    { let a = 2; let b = 2; println(2 != 2, a != 2, 2 != b, a != b) }
    { let a = 2.5; let b = 2; println(2.5 != 2, a != 2, 2.5 != b, a != b) }
    { let a = 258; let b = 2; println(258 != 2, a != 2, 258 != b, a != b) }
    { let a = "a"; let b = "a"; println("a" != "a", a != "a", "a" != b, a != b) }
  expect:
    stdout: |
      false false false false false
      true true true true true
      true true true true true
      false false false false false
      false false false false
      true true true true
      true true true true
      false false false false
