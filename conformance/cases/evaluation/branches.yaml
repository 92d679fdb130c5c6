# Comparisons and logic as conditions, where compilers fuse the test with the jump.

- name: less than steers every kind of branch
  clauses: [eval.optimise.operands, number.compare]
  source: |
    fn show(a, b) {
      print(if a < b { "t" } else { "f" }, if a < 2 { "t" } else { "f" }, if 2 < a { "t" } else { "f" }, "")
      print(if a < b or nil { "t" } else { "f" }, a < 2 and "t" or "f", "")
      for a < b { print("turn ") break }
      println(a < b or "f", a < b and "t")
    }
    show(1, 2)
    show(2, 2)
    show(3, 2)
  expect:
    stdout: |
      t t f t t turn true t
      f f f f f f false
      f f t f f f false

- name: less or equal steers every kind of branch
  clauses: [eval.optimise.operands, number.compare]
  source: |
    fn show(a, b) {
      print(if a <= b { "t" } else { "f" }, if a <= 2 { "t" } else { "f" }, if 2 <= a { "t" } else { "f" }, "")
      print(if a <= b or nil { "t" } else { "f" }, a <= 2 and "t" or "f", "")
      for a <= b { print("turn ") break }
      println(a <= b or "f", a <= b and "t")
    }
    show(1, 2)
    show(2, 2)
    show(3, 2)
  expect:
    stdout: |
      t t f t t turn true t
      t t t t t turn true t
      f f t f f f false

- name: greater than steers every kind of branch
  clauses: [eval.optimise.operands, number.compare]
  source: |
    fn show(a, b) {
      print(if a > b { "t" } else { "f" }, if a > 2 { "t" } else { "f" }, if 2 > a { "t" } else { "f" }, "")
      print(if a > b or nil { "t" } else { "f" }, a > 2 and "t" or "f", "")
      for a > b { print("turn ") break }
      println(a > b or "f", a > b and "t")
    }
    show(1, 2)
    show(2, 2)
    show(3, 2)
  expect:
    stdout: |
      f f t f f f false
      f f f f f f false
      t t f t t turn true t

- name: greater or equal steers every kind of branch
  clauses: [eval.optimise.operands, number.compare]
  source: |
    fn show(a, b) {
      print(if a >= b { "t" } else { "f" }, if a >= 2 { "t" } else { "f" }, if 2 >= a { "t" } else { "f" }, "")
      print(if a >= b or nil { "t" } else { "f" }, a >= 2 and "t" or "f", "")
      for a >= b { print("turn ") break }
      println(a >= b or "f", a >= b and "t")
    }
    show(1, 2)
    show(2, 2)
    show(3, 2)
  expect:
    stdout: |
      f f t f f f false
      t t t t t turn true t
      t t f t t turn true t

- name: equality steers every kind of branch
  clauses: [eval.optimise.operands, number.equal]
  source: |
    fn show(a, b) {
      print(if a == b { "t" } else { "f" }, if a == 2 { "t" } else { "f" }, if 2 == a { "t" } else { "f" }, "")
      print(if a == b or nil { "t" } else { "f" }, a == 2 and "t" or "f", "")
      for a == b { print("turn ") break }
      println(a == b or "f", a == b and "t")
    }
    show(1, 2)
    show(2, 2)
    show(3, 2)
  expect:
    stdout: |
      f f f f f f false
      t t t t t turn true t
      f f f f f f false

- name: inequality steers every kind of branch
  clauses: [eval.optimise.operands, number.equal]
  source: |
    fn show(a, b) {
      print(if a != b { "t" } else { "f" }, if a != 2 { "t" } else { "f" }, if 2 != a { "t" } else { "f" }, "")
      print(if a != b or nil { "t" } else { "f" }, a != 2 and "t" or "f", "")
      for a != b { print("turn ") break }
      println(a != b or "f", a != b and "t")
    }
    show(1, 2)
    show(2, 2)
    show(3, 2)
  expect:
    stdout: |
      t t t t t turn true t
      f f f f f f false
      t t t t t turn true t

- name: every mix of and and or gives the right operand
  clauses: [eval.and, eval.or]
  source: |
    fn show(a, b, c) { println(a and b and c, a or b or c, a and b or c, (a or b) and c, a and (b or c), a or b and c) }
    show(nil, false, nil)
    show(nil, false, 3)
    show(nil, 2, nil)
    show(nil, 2, 3)
    show(1, false, nil)
    show(1, false, 3)
    show(1, 2, nil)
    show(1, 2, 3)
  expect:
    stdout: |
      nil nil nil false nil false
      nil 3 3 false nil false
      nil 2 nil nil nil nil
      nil 2 3 3 nil 3
      false 1 nil nil nil 1
      false 1 3 3 3 1
      nil 1 2 nil 2 1
      3 1 2 3 2 1

- name: every mix of and and or takes the right branch
  clauses: [eval.and, eval.or]
  source: |
    fn show(a, b, c) {
      if a and b and c { print("t") } else { print("f") }
      if a or b or c { print("t") } else { print("f") }
      if a and b or c { print("t") } else { print("f") }
      if (a or b) and c { print("t") } else { print("f") }
      if a and (b or c) { print("t") } else { print("f") }
      if a or b and c { print("t") } else { print("f") }
      println()
    }
    show(nil, false, nil)
    show(nil, false, 3)
    show(nil, 2, nil)
    show(nil, 2, 3)
    show(1, false, nil)
    show(1, false, 3)
    show(1, 2, nil)
    show(1, 2, 3)
  expect:
    stdout: |
      ffffff
      fttfff
      ftffff
      ftttft
      ftffft
      fttttt
      fttftt
      tttttt

- name: a comparison with NaN does not steer like its opposite
  clauses: [number.compare.nan]
  source: |
    fn show(a, b) {
      println(if a < b or nil { 1 } else { 2 }, if a > 0 or nil { 1 } else { 2 }, a < b and 1 or 2, a > 0 and 1 or 2)
    }
    show(0 / 0, 1)
  expect:
    stdout: "2 2 2 2\n"

- name: NaN is unequal to itself in a condition
  clauses: [number.equal.nan]
  source: |
    fn show(a) { println(if a == a { 1 } else { 2 }, if a != a { 1 } else { 2 }, if a == 0 { 1 } else { 2 }) }
    show(0 / 0)
  expect:
    stdout: "2 1 2\n"

- name: the zeros are equal in a condition
  clauses: [number.equal]
  source: |
    fn show(a, b) { println(if a == b { 1 } else { 2 }, if a == 0 { 1 } else { 2 }) }
    show(0 / -5, 0)
  expect:
    stdout: "1 1\n"

- name: a condition compares values of any type
  clauses: [eval.equal.types, eval.equal.plain]
  source: |
    fn show(v) { println(if v == nil { "nil" } else if v == "s" { "s" } else if v != false { "other" } else { "false" }) }
    show(nil)
    show("s")
    show([])
    show(false)
  expect:
    stdout: "nil\ns\nother\nfalse\n"

- name: a condition that orders nil with a literal raises
  clauses: [eval.operand.compare]
  source: |
    fn f(v) { if v < 1 { "less" } else { "not" } }
    println(f(nil))
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: a condition that orders a number with a string literal raises
  clauses: [eval.operand.compare]
  source: |
    fn f(v) { if v >= "1" { "more" } else { "not" } }
    println(f(1))
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: a condition that orders two strings raises
  clauses: [eval.operand.compare]
  source: |
    fn f(a, b) { for a <= b { break } }
    f("a", "b")
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: arithmetic as a condition is always true
  clauses: [eval.truth]
  source: |
    fn f(a, b) { println(if a - b { "t" }, if a & 0 { "t" }, if a * 0 { "t" }) }
    f(1, 1)
  expect:
    stdout: "t t t\n"

- name: a comparison that ends one branch of a condition does not steer the other
  clauses: [eval.if]
  source: |
    fn f(pick, a) { if (if pick { nil } else { a < 2 }) { "t" } else { "f" } }
    println(f(true, 1), f(false, 1), f(false, 3))
  expect:
    stdout: "f t f\n"

- name: waiting operands survive either way through a branch
  clauses: [eval.if, eval.order.call]
  source: |
    fn f(a, pick) { println(a, 7, if pick { a = 0 }, pick and (a = 1), if a == 5 { "same" }, a) }
    f(5, true)
    f(5, false)
  expect:
    stdout: |
      5 7 0 1 nil 1
      5 7 nil false same 5

- name: an assignment stores the value of whichever branch ran
  clauses: [eval.assign]
  source: |
    fn f(pick, a) {
      let x
      let y
      x = if pick { a + 1 } else { a * 2 }
      y = pick or a - 1
      println(x, y)
    }
    f(true, 5)
    f(false, 5)
  expect:
    stdout: "6 true\n10 4\n"

- name: an assignment whose value fails leaves the variable alone
  clauses: [eval.assign]
  source: |
    let n = 1
    Lx.pcall(fn() { n = n + nil })
    println(n)
  expect:
    stdout: "1\n"

- name: an assignment stores its own value, not the one computed just before
  clauses: [eval.assign]
  source: |
    fn f(a, b) {
      let x = 0
      x = { a + b; a }
      let y = x = x * 2
      println(x, y, [a - b, x = b])
    }
    f(5, 3)
  expect:
    stdout: "10 10 [2,3]\n"

- name: unused branches of every shape leave the code after them in place
  clauses: [eval.if]
  source: |
    fn f(a, b) {
      if a { if b { print("1") } }
      if a {} else { print("2") }
      if b { print("3") } else {}
      if a { if b {} else { print("4") } } else if b { print("5") }
      println(".")
    }
    f(true, true)
    f(true, false)
    f(false, true)
    f(false, false)
  expect:
    stdout: "13.\n4.\n235.\n2.\n"
