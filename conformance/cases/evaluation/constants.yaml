# Literals that look alike, and variables whose value or type changes.

- name: a number and its text are different constants
  clauses: [eval.optimise.constants]
  source: |
    println(1000 + 1000, "1000" + "1000", "0.5" + "0.5", 0.5 + 0.5)
  expect:
    stdout: "2000 10001000 0.50.5 1\n"

- name: a number and its six-decimal text are different constants
  clauses: [eval.optimise.constants]
  source: |
    println(type(0.5), type("0.500000"), type("300"), type(300))
  expect:
    stdout: "number string string number\n"

- name: numbers that print alike are different constants
  clauses: [eval.optimise.constants]
  source: |
    println(0.1 == 0.1000001, 0.0000001 == 0.0000002, 0.0000002 * 10000000, 0.0000004 * 10000000)
  expect:
    stdout: "false false 2 4\n"

- name: a number next to a whole one is not that one
  clauses: [eval.optimise.constants]
  source: |
    println(1.0000001 == 1, 0.0000001 == 0, 300.0000001 > 300, 254.9999999 < 255)
  expect:
    stdout: "false false true true\n"

- name: large neighbours are different constants
  clauses: [eval.optimise.constants]
  source: |
    println(9007199254740991 - 9007199254740990, 4294967297 - 1, 16777217 - 16777216)
  expect:
    stdout: "1 4294967296 1\n"

- name: keywords and their texts are different constants
  clauses: [eval.optimise.constants]
  source: |
    fn f(v) { println(type(v or "nil"), type(v or nil), type(v or "true"), type(v or true)) }
    f(nil)
  expect:
    stdout: "string nil string boolean\n"

- name: a field's name and a number key stay apart from equal-looking constants
  clauses: [eval.optimise.constants]
  source: |
    let m = .{[300]: "number", ["300"]: "string", len: "field"}
    println(m[300], m["300"], m.len, len("len"))
  expect:
    stdout: "number string field 3\n"

- name: a function and its text are different constants
  clauses: [eval.optimise.constants]
  source: |
    let text = "<fn fn>"
    let f = fn() { 1 }
    let g = fn() { 2 }
    println(type(text), f(), g())
  expect:
    stdout: "string 1 2\n"

- name: functions of one name are different constants
  clauses: [eval.optimise.constants]
  source: |
    let a = { fn f() { 1 } f }
    let b = { fn f() { 2 } f }
    println(a(), b())
  expect:
    stdout: "1 2\n"

- name: a copy keeps its value when the original changes
  clauses: [eval.optimise.variables]
  source: |
    let a = 1
    let b = a
    a = 2
    println(a, b)
  expect:
    stdout: "2 1\n"

- name: a saved element keeps its value when the array changes
  clauses: [eval.optimise.variables]
  source: |
    let a = [1, 2]
    let saved = a[0]
    a[0] = a[1]
    a[1] = saved
    println(a)
  expect:
    stdout: "[2,1]\n"

- name: the same field is read again after a store through an alias
  clauses: [eval.optimise.variables]
  source: |
    let m = .{k: 1}
    let alias = m
    let first = m.k * 2
    alias.k = 5
    println(first, m.k * 2)
  expect:
    stdout: "2 10\n"

- name: one branch changes a variable's type
  clauses: [eval.optimise.variables]
  source: |
    fn f(text) {
      let v = 1
      if text { v = "a" }
      v + v
    }
    println(f(false), f(true))
  expect:
    stdout: "2 aa\n"

- name: one branch makes a whole number fractional
  clauses: [eval.optimise.variables]
  source: |
    fn f(half) {
      let v = 3
      if half { v = 0.5 } else { v = 4 }
      println(v + 1, v - 1, v * 2, -v)
    }
    f(true)
    f(false)
  expect:
    stdout: |
      1.500000 -0.500000 1 -0.500000
      5 3 8 -4

- name: a skipped assignment does not change a variable's type
  clauses: [eval.optimise.variables]
  source: |
    fn f(go) {
      let v = "a"
      go and (v = 1)
      v + v
    }
    println(f(false), f(true))
  expect:
    stdout: "aa 2\n"

- name: a later turn sees the type that an earlier one stored
  clauses: [eval.optimise.variables]
  source: |
    let v = 1
    for let i = 0; i < 3; i = i + 1 {
      println(v + v)
      v = if i == 0 { 0.25 } else { "a" }
    }
  expect:
    stdout: "2\n0.500000\naa\n"

- name: a closure changes a variable's type
  clauses: [eval.optimise.variables]
  source: |
    let v = 1
    let set = fn(to) { v = to }
    set("a")
    println(v + v)
    set(0.25)
    println(v * 2 + 1)
  expect:
    stdout: "aa\n1.500000\n"

- name: a type stored before break survives the loop
  clauses: [eval.optimise.variables]
  source: |
    let v = 1
    for true {
      v = "a"
      if v { break }
      v = 2
    }
    println(v + v)
  expect:
    stdout: "aa\n"

- name: a variable that became a string fails in arithmetic
  clauses: [eval.optimise.variables, eval.operand.number]
  source: |
    let v = 1
    let spoil = fn() { v = "a" }
    spoil()
    println(v * 2)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: an inner variable's type is not the outer one's
  clauses: [eval.optimise.variables]
  source: |
    let v = "a"
    { let v = 1; println(v + v) }
    println(v + v)
  expect:
    stdout: "2\naa\n"

- name: a reassigned function is the one called
  clauses: [eval.optimise.variables]
  source: |
    fn f() { 1 }
    let call = fn() { f() }
    f = fn() { "a" }
    println(f() + call())
  expect:
    stdout: "aa\n"

- name: a field of a builtin namespace can be replaced
  clauses: [eval.optimise.variables]
  source: |
    Math.floor = fn(v) { "mine" }
    println(Math.floor(1.5))
  expect:
    stdout: "mine\n"

- name: a reassigned enum variable is read afresh
  clauses: [eval.optimise.variables]
  source: |
    let E = enum { A, B }
    E = .{B: "mine"}
    println(E.B)
  expect:
    stdout: "mine\n"

- name: a store in one branch is not fused with what follows
  clauses: [eval.optimise.variables]
  source: |
    fn f(pick, a, b, c) { println(if pick { a } else { b } + c, (pick and a or b) - 1) }
    f(true, 10, 20, 3)
    f(false, 10, 20, 3)
  expect:
    stdout: "13 9\n23 19\n"

- name: a chosen container and a chosen index are the ones used
  clauses: [eval.optimise.variables]
  source: |
    fn f(pick, a, b, i) { println((pick or b)[i], (pick or b)[1], a[if pick { 0 } else { i }]) }
    f([5, 6], [1, 2], [3, 4], 1)
    f(nil, [1, 2], [3, 4], 1)
  expect:
    stdout: "6 6 1\n4 4 2\n"

- name: a chosen literal is the operand
  clauses: [eval.optimise.variables]
  source: |
    fn f(pick, v) { println(v + if pick { 1 } else { 2 }, v % (pick and 3 or 4), v == (pick or 7)) }
    f(true, 7)
    f(false, 7)
  expect:
    stdout: "8 1 false\n9 3 true\n"

- name: an assignment that ends a branch is skipped with it
  clauses: [eval.optimise.variables]
  source: |
    fn f(go) {
      let n = 0
      go and (n = n + 1)
      if go { n = n + 10 } else { n = n + 100 }
      go or (n = 1000 + n)
      let after = 5
      println(n, after)
    }
    f(true)
    f(false)
  expect:
    stdout: "11 5\n1100 5\n"
