# Outcomes, values, truth, logic and equality.

- name: items run in order and the last value is not printed
  clauses: [eval.program.ok]
  source: |
    println(1)
    println(2)
    3
  expect:
    stdout: "1\n2\n"

- name: a last value of false is no failure
  clauses: [eval.program.ok]
  source: |
    false
  expect:
    stdout: ""

- name: nothing runs before a syntax error
  clauses: [eval.program.rejected]
  source: |
    println("ran")
    1 + )
  expect:
    outcome: compile-error
    stdout: ""
    diagnostics:
      - { code: unexpected-token, at: "2" }

- name: nothing runs before a scope error
  clauses: [eval.program.rejected]
  source: |
    println("ran")
    break
  expect:
    outcome: compile-error
    stdout: ""
    diagnostics:
      - { code: jump-outside-loop, at: "2" }

- name: an error ends the program and keeps its output
  clauses: [eval.program.raised]
  source: |
    println("before")
    print("partial")
    println(1 + nil)
    println("after")
  expect:
    outcome: runtime-error
    stdout: "before\npartial"
    error: { code: bad-operand }

- name: an error ends every call and loop in progress
  clauses: [eval.program.raised]
  source: |
    fn inner() { println(1 + nil) println("inner") }
    fn outer() { for x in [1, 2] { println(x) inner() } println("outer") }
    outer()
    println("after")
  expect:
    outcome: runtime-error
    stdout: "1\n"
    error: { code: bad-operand }

- name: a variable changes type
  clauses: [eval.value.dynamic]
  source: |
    let v = 1
    println(v + v)
    v = "a"
    println(v + v)
    v = [0.5]
    println(v[0])
    v = fn() { nil }
    println(v())
  expect:
    stdout: "2\naa\n0.500000\nnil\n"

- name: one function takes arguments of changing types
  clauses: [eval.value.dynamic]
  source: |
    fn twice(v) { v + v }
    println(twice(1), twice("a"), twice(0.25), twice(2))
  expect:
    stdout: "2 aa 0.500000 4\n"

- name: containers hold values of mixed and changing types
  clauses: [eval.value.dynamic]
  source: |
    let a = [1, "s", nil, true]
    let m = .{k: 1}
    a[0] = "t"
    m.k = "u"
    println(a, a[0] + m.k)
  expect:
    stdout: "[t,s,nil,true] tu\n"

- name: assignment shares an array
  clauses: [eval.value.shared]
  source: |
    let a = [1]
    let b = a
    b[0] = 2
    println(a)
  expect:
    stdout: "[2]\n"

- name: passing and returning share a map
  clauses: [eval.value.shared]
  source: |
    fn mark(m) { m.k = 2; m }
    let a = .{k: 1}
    let b = mark(a)
    println(a)
    b.k = 3
    println(a)
  expect:
    stdout: ".{k:2}\n.{k:3}\n"

- name: storing in a container shares the object
  clauses: [eval.value.shared]
  source: |
    let row = [0]
    let grid = [row, .{row}]
    row[0] = 5
    println(grid)
  expect:
    stdout: "[[5],.{row:[5]}]\n"

- name: a constant array literal is new each time
  clauses: [eval.value.fresh]
  source: |
    fn make() { [1, [2]] }
    let a = make()
    a[0] = 8
    a[1][0] = 9
    println(make())
  expect:
    stdout: "[1,[2]]\n"

- name: an empty map literal is new in each turn
  clauses: [eval.value.fresh]
  source: |
    for let i = 0; i < 2; i = i + 1 {
      let m = .{}
      println(m.k)
      m.k = i
    }
  expect:
    stdout: "nil\nnil\n"

- name: an enum is new each time
  clauses: [eval.value.fresh, eval.equal.identity]
  source: |
    fn make() { enum { A } }
    println(make() == make())
  expect:
    stdout: "false\n"

- name: a closure that captures nothing is new each time
  clauses: [eval.value.fresh, eval.equal.identity]
  source: |
    fn make() { fn() { 1 } }
    println(make() == make())
  expect:
    stdout: "false\n"

- name: only nil and false fail an if
  clauses: [eval.truth]
  source: |
    fn test(v) { if v { "t" } else { "f" } }
    println(test(nil), test(false), test(true), test(0), test(-0), test(0 / 0))
    println(test(""), test("false"), test([]), test(.{}), test(enum {}), test(test), test(len))
  expect:
    stdout: |
      f f t t t t
      t t t t t t t

- name: literal conditions follow the same rule
  clauses: [eval.truth]
  source: |
    println(if 0 { "t" } else { "f" }, if "" { "t" } else { "f" }, if [] { "t" } else { "f" })
    println(if nil { "t" } else { "f" }, if false { "t" } else { "f" })
  expect:
    stdout: "t t t\nf f\n"

- name: a loop's condition follows the same rule
  clauses: [eval.truth]
  source: |
    for 0 { println("zero") break }
    for ; ""; { println("empty") break }
    for nil { println("nil") break }
  expect:
    stdout: "zero\nempty\n"

- name: not gives a boolean for every type
  clauses: [eval.not, eval.truth]
  source: |
    println(!nil, !false, !true, !0, !"", ![], !.{}, !len)
    fn not(v) { !v }
    println(not(nil), not(false), not(0), not("s"))
  expect:
    stdout: |
      true true false false false false false false
      true true false false

- name: two nots make a boolean, not the operand
  clauses: [eval.not]
  source: |
    let n = 5
    let none = nil
    println(!!n, !!none, if !!n { "t" }, !none == true)
  expect:
    stdout: "true false t true\n"

- name: and gives one of its operands
  clauses: [eval.and]
  source: |
    println(1 and 2, 0 and "", nil and 2, false and 2, 1 and nil, nil and false, false and nil)
  expect:
    stdout: "2  nil false nil nil false\n"

- name: and skips its right operand only after a false one
  clauses: [eval.and]
  source: |
    nil and println("a")
    false and println("b")
    0 and println("c")
  expect:
    stdout: "c\n"

- name: or gives one of its operands
  clauses: [eval.or]
  source: |
    println(1 or 2, 0 or 2, nil or 2, false or "s", nil or false, false or nil)
  expect:
    stdout: "1 0 2 s false nil\n"

- name: or skips its right operand only after a true one
  clauses: [eval.or]
  source: |
    0 or println("a")
    nil or println("b")
    false or println("c")
  expect:
    stdout: "b\nc\n"

- name: or with a literal on the right works for every literal
  clauses: [eval.or]
  source: |
    fn each(v) { println(v or 0, v or 300, v or 0.5, v or "s", v or true, v or false, v or nil) }
    each(nil)
    each(false)
    each(0)
  expect:
    stdout: |
      0 300 0.500000 s true false nil
      0 300 0.500000 s true false nil
      0 0 0 0 0 0 0

- name: and and or evaluate their left operand once
  clauses: [eval.and, eval.or]
  source: |
    fn say(v) { println(v) v }
    println(say(1) or 2)
    println(say(nil) and 2)
  expect:
    stdout: "1\n1\nnil\nnil\n"

- name: mixed chains evaluate only what they need
  clauses: [eval.and, eval.or]
  source: |
    fn say(v) { print(v, "") v }
    println(say(nil) and say(1) or say(2) and say(false) or say(3) or say(4))
    println((say(1) or say(2)) and (say(nil) or say(false)) and say(5))
  expect:
    stdout: |
      nil 2 false 3 3
      1 nil false false

- name: a skipped operand's nested calls are skipped too
  clauses: [eval.and, eval.or]
  source: |
    fn say(v) { println("ran") v }
    println(nil and say(say(1) + say(2)), 1 or [say(1), .{k: say(2)}])
  expect:
    stdout: "nil 1\n"

- name: logic steers a condition and keeps its value elsewhere
  clauses: [eval.and, eval.or, eval.not]
  source: |
    fn test(a, b) { println(if a and b { 1 } else { 0 }, if a or b { 1 } else { 0 }, if !(a and !b) { 1 } else { 0 }) }
    test(nil, nil)
    test(nil, 5)
    test(5, false)
    test(5, 5)
  expect:
    stdout: |
      0 0 1
      0 1 1
      0 1 0
      1 1 1

- name: values of different types are unequal
  clauses: [eval.equal.types]
  source: |
    println(1 == "1", 0 == false, 0 == nil, nil == false, "" == nil, "" == 0, 1 == true)
    println("nil" == nil, "true" == true, [] == "", [] == .{}, len == "len")
  expect:
    stdout: |
      false false false false false false false
      false false false false false

- name: a variable of any type can be compared with a small number
  clauses: [eval.equal.types, eval.equal.negation]
  source: |
    fn test(v) { println(v == 0, v == 1, v != 1, 1 == v, v == 1000) }
    test(nil)
    test(true)
    test("1")
    test([1])
  expect:
    stdout: |
      false false true false false
      false false true false false
      false false true false false
      false false true false false

- name: nil and booleans equal themselves
  clauses: [eval.equal.plain]
  source: |
    println(nil == nil, true == true, false == false, true == false)
  expect:
    stdout: "true true true false\n"

- name: strings are equal when their bytes are
  clauses: [eval.equal.plain]
  source: |
    let a = "a"
    println("ab" == a + "b", "ab"[1] == "b", "12" == str(12), "" == "" + "")
    println("ab" == "abc", "ab" == "aB", "ab" == "ab ", "ab" == "bb")
  expect:
    stdout: |
      true true true true
      false false false false

- name: long strings built apart are equal
  clauses: [eval.equal.plain, eval.map.key]
  source: |
    let a = "x"
    let b = "xx"
    for let i = 0; i < 9; i = i + 1 { a = a + a; b = b + b }
    println(a + a == b, a + a + "y" == b + "z", .{[a + a]: 1}[b])
  expect:
    stdout: "true false 1\n"

- name: strings are not normalised
  clauses: [eval.equal.plain]
  source:
    - "println(\""
    - { hex: "c3 a9" }
    - "\" == \"e"
    - { hex: "cc 81" }
    - "\")\n"
  expect:
    stdout: "false\n"

- name: arrays are equal only to themselves
  clauses: [eval.equal.identity]
  source: |
    let a = [1]
    let b = a
    println(a == b, a == [1], [] == [])
  expect:
    stdout: "true false false\n"

- name: maps are equal only to themselves
  clauses: [eval.equal.identity]
  source: |
    let m = .{k: 1}
    println(m == [m][0], m == .{k: 1}, .{} == .{})
  expect:
    stdout: "true false false\n"

- name: enums are equal only to themselves
  clauses: [eval.equal.identity]
  source: |
    let E = enum { A }
    println(E == E, E == enum { A })
  expect:
    stdout: "true false\n"

- name: functions are equal only to themselves
  clauses: [eval.equal.identity]
  source: |
    let f = fn() { 1 }
    let g = fn() { 1 }
    println(f == f, f == g, len == len, len == str, f == len)
  expect:
    stdout: "true false true false false\n"

- name: inequality is the opposite for every type
  clauses: [eval.equal.negation]
  source: |
    let a = []
    println(nil != nil, nil != false, 1 != 1, 1 != 2, "a" != "a", "a" != "b", a != a, a != [])
  expect:
    stdout: "false true false true false true false true\n"

- name: nil differs from a small number
  clauses: [eval.equal.types]
  source: |
    let v
    println(v != 0)
  expect:
    stdout: "true\n"

- name: an error in a branch that cannot run rejects the program
  clauses: [eval.program.rejected]
  source: |
    println("ran")
    if false { break }
  expect:
    outcome: compile-error
    stdout: ""
    diagnostics: [{ code: jump-outside-loop, at: "2" }]

- name: assigning to an existing variable shares an array
  clauses: [eval.value.shared]
  source: |
    let a = [1]
    let b
    b = a
    b[0] = 2
    println(a, a == b)
  expect:
    stdout: |
      [2] true

- name: NaN differs from everything that it does not equal
  clauses: [eval.equal.negation]
  source: |
    let nan = 0 / 0
    println(nan == nan, nan != nan, nan == 1, nan != 1)
  expect:
    stdout: |
      false true false true
