# Reading numbers from strings.

- name: whole numbers and fractions are read
  clauses: [builtin.tonumber]
  source: |
    println(tonumber("42") + 1, tonumber("0"), tonumber("1.25"), tonumber("9876543210"))
  expect:
    stdout: "43 0 1.250000 9876543210\n"

- name: leading zeros do not mean octal
  clauses: [builtin.tonumber]
  source: |
    println(tonumber("010"), tonumber("009"))
  expect:
    stdout: "10 9\n"

- name: one sign is read
  clauses: [builtin.tonumber]
  source: |
    println(tonumber("-7"), tonumber("+7"), tonumber("-.5"))
  expect:
    stdout: "-7 7 -0.500000\n"

- name: digits can be missing on one side of the point
  clauses: [builtin.tonumber]
  source: |
    println(tonumber(".5"), tonumber("5."), tonumber("5.e1"), tonumber(".5e1"))
  expect:
    stdout: "0.500000 5 50 5\n"

- name: an exponent is read
  clauses: [builtin.tonumber]
  source: |
    println(tonumber("1e3"), tonumber("1E+2"), tonumber("25e-2"), tonumber("1.5e10"))
  expect:
    stdout: "1000 100 0.250000 15000000000\n"

- name: an exponent without digits is left unread
  clauses: [builtin.tonumber]
  source: |
    println(tonumber("2e"), tonumber("2e+"), tonumber("2e-x"), tonumber("2e 1"), tonumber("2e+-1"))
  expect:
    stdout: "2 2 2 2 2\n"

- name: what follows the numeral is ignored
  clauses: [builtin.tonumber]
  source: |
    println(tonumber("12px"), tonumber("1 2"), tonumber("1.5.5"), tonumber("1,5"), tonumber("1_0"), tonumber("1e1.5"), tonumber("1p3"))
  expect:
    stdout: "12 1 1.500000 1 1 10 1\n"

- name: the bytes 0 and 255 end a numeral
  clauses: [builtin.tonumber]
  source: |
    println(tonumber("1" + chr(0) + "2"), tonumber("3" + chr(255) + "4"))
  expect:
    stdout: "1 3\n"

- name: leading white space is skipped
  clauses: [builtin.tonumber]
  source: |
    println(tonumber(" \t\n\r-5"), tonumber(chr(11) + chr(12) + "6"))
  expect:
    stdout: "-5 6\n"

- name: other control bytes are not white space
  clauses: [builtin.tonumber.none]
  source: |
    println(tonumber(chr(8) + "1"), tonumber(chr(14) + "1"), tonumber(chr(0) + "1"), tonumber(chr(160) + "1"))
  expect:
    stdout: "0 0 0 0\n"

- name: text without a numeral gives zero
  clauses: [builtin.tonumber.none]
  source: |
    println(tonumber(""), tonumber(" "), tonumber("abc"), tonumber("x1"), tonumber("e5"))
  expect:
    stdout: "0 0 0 0 0\n"

- name: signs and points alone give zero
  clauses: [builtin.tonumber.none]
  source: |
    println(tonumber("-"), tonumber("."), tonumber(".e1"), tonumber("--1"), tonumber("+-1"), tonumber("- 1"))
  expect:
    stdout: "0 0 0 0 0 0\n"

- name: the zero for no numeral is positive
  clauses: [builtin.tonumber.none]
  source: |
    println(1 / tonumber("-"), 1 / tonumber("-x"))
  expect:
    stdout: "inf inf\n"

- name: a numeral is rounded as a literal is
  clauses: [builtin.tonumber.rounding]
  source: |
    println(tonumber("0.1") == 0.1, tonumber("0.30000000000000004") == 0.1 + 0.2, tonumber("0.3") == 0.1 + 0.2)
  expect:
    stdout: "true true false\n"

- name: a tie goes to the even number and a late digit breaks it
  clauses: [builtin.tonumber.rounding]
  source: |
    println(tonumber("9007199254740993"), tonumber("9007199254740995"))
    println(tonumber("9007199254740993.0000000000000000001"))
  expect:
    stdout: |
      9007199254740992 9007199254740996
      9007199254740994

- name: too large is infinite and too small is zero
  clauses: [builtin.tonumber.rounding]
  source: |
    println(tonumber("1e309"), tonumber("-1e309"), tonumber("1e-400") == 0, tonumber("5e-324") > 0)
  expect:
    stdout: "inf -inf true true\n"

- name: an exponent can have any number of digits
  clauses: [builtin.tonumber.rounding]
  source: |
    println(tonumber("1e99999999999999999999"), tonumber("0e99999999999999999999"), tonumber("1e-99999999999999999999"))
  expect:
    stdout: "inf 0 0\n"

- name: negative zero keeps its sign
  clauses: [builtin.tonumber.rounding, number.negative-zero.whole]
  features: [signed-zero]
  source: |
    println(1 / tonumber("-0"), 1 / tonumber("0"))
  expect:
    stdout: "-inf inf\n"

- name: hexadecimal is read in either case
  clauses: [builtin.tonumber.hex]
  source: |
    println(tonumber("0x10"), tonumber("0XfF"), tonumber("-0xa"), tonumber("0x1e2"))
  expect:
    stdout: "16 255 -10 482\n"

- name: hexadecimal takes a fraction
  clauses: [builtin.tonumber.hex]
  source: |
    println(tonumber("0x1.8"), tonumber("0x.4"), tonumber("0x2."), tonumber("0x0.08"))
  expect:
    stdout: "1.500000 0.250000 2 0.031250\n"

- name: the exponent of hexadecimal is a decimal power of two
  clauses: [builtin.tonumber.hex]
  source: |
    println(tonumber("0x1p10"), tonumber("0x3P-1"), tonumber("0x1.8p+2"))
  expect:
    stdout: "1024 1.500000 6\n"

- name: hexadecimal ends at the first byte that does not fit
  clauses: [builtin.tonumber, builtin.tonumber.hex]
  source: |
    println(tonumber("0x"), tonumber("0xg"), tonumber("0x.p1"), tonumber("0x1g"), tonumber("0x3p"), tonumber("0x3p-"), tonumber("1x2"), tonumber("0b1"))
  expect:
    stdout: "0 0 0 1 3 3 1 0\n"

- name: long hexadecimal is rounded once
  clauses: [builtin.tonumber.hex, builtin.tonumber.rounding]
  source: |
    println(tonumber("0x20000000000001"), tonumber("0x20000000000003"))
    println(tonumber("0x20000000000001.00000000000001"))
  expect:
    stdout: |
      9007199254740992 9007199254740996
      9007199254740994

- name: hexadecimal reaches both ends of the range
  clauses: [builtin.tonumber.hex, builtin.tonumber.rounding]
  source: |
    println(tonumber("0x1p1024"), tonumber("0x1p1023") < 1 / 0, tonumber("0x1p-1074") > 0, tonumber("0x1p-1076") == 0, tonumber("0x0p9999"))
  expect:
    stdout: "inf true true true 0\n"

- name: the smallest hexadecimal numbers are rounded once too
  clauses: [builtin.tonumber.hex, builtin.tonumber.rounding]
  source: |
    let least = tonumber("0x1p-1074")
    println(tonumber("0x1p-1075") / least, tonumber("0x1.00000000000001p-1075") / least)
    println(tonumber("0x3p-1075") / least, tonumber("0x2.ffffffffffffffp-1075") / least)
  expect:
    stdout: |
      0 1
      2 1

- name: infinity is read in any case
  clauses: [builtin.tonumber.words]
  source: |
    println(tonumber("inf"), tonumber("-Infinity"), tonumber("+INFO"), tonumber("in"))
  expect:
    stdout: "inf -inf inf 0\n"

- name: nan is read in any case
  clauses: [builtin.tonumber.words]
  source: |
    let a = tonumber("nan")
    let b = tonumber("NaNa")
    println(a == a, b == b, tonumber("na"))
  expect:
    stdout: "false false 0\n"

- name: a hexadecimal numeral just above a tie rounds up, however far on the difference is
  clauses: [builtin.tonumber.hex, builtin.tonumber.rounding]
  source: 'println(tonumber("0x20000000000001.000000000001") - 9007199254740992, tonumber("0x20000000000001.000000000000") - 9007199254740992)'
  expect:
    stdout: "2 0\n"
