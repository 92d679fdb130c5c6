# What an optimiser must leave as it is: effects, errors, constants and the latest store.

- name: an unread variable's initializer runs
  clauses: [eval.optimise.effects]
  source: |
    let a = println("a")
    let _ = println("b")
    fn f() { let c = println("c"); 0 }
    f()
  expect:
    stdout: "a\nb\nc\n"

- name: unused operators and literals run their operands
  clauses: [eval.optimise.effects]
  source: |
    fn say(v) { println(v) v }
    say(1) + say(2);
    !say(3);
    [say(4)];
    .{[say(5)]: say(6)};
    [0][say(0)]
    println("end")
  expect:
    stdout: "1\n2\n3\n4\n5\n6\n0\nend\n"

- name: an unread variable's block, branch and loop run
  clauses: [eval.optimise.effects]
  source: |
    let n = 0
    let a = { n = n + 1 }
    let b = if true { n = n + 10 }
    let c = collect x in [100] { n = n + x }
    let d = nil or (n = n + 1000)
    println(n)
  expect:
    stdout: "1111\n"

- name: an unread variable's store happens
  clauses: [eval.optimise.effects]
  source: |
    let m = .{}
    let unused = m.k = 1
    println(m)
  expect:
    stdout: ".{k:1}\n"

- name: a value stored in an unread variable is still computed
  clauses: [eval.optimise.effects]
  source: |
    let unused
    unused = println("ran")
    println("end")
  expect:
    stdout: "ran\nend\n"

- name: an unused pattern's source runs once
  clauses: [eval.optimise.effects]
  source: |
    let .{a, b} = { println("ran") .{} }
    println("end")
  expect:
    stdout: "ran\nend\n"

- name: a condition runs although its branches are empty
  clauses: [eval.optimise.effects]
  source: |
    if println("if") {} else {}
    for println("for") {}
    for _ in { println("in"); [] } {}
  expect:
    stdout: "if\nfor\nin\n"

- name: an unused builtin call still changes its argument
  clauses: [eval.optimise.effects]
  source: |
    let a = [1, 2]
    let unused = pop(a)
    let alsoUnused = push(a, 3)
    println(a)
  expect:
    stdout: "[1,3]\n"

- name: a variable that is read twice runs its initializer once
  clauses: [eval.optimise.effects]
  source: |
    fn say() { println("ran") 2 }
    let v = say()
    println(v + v)
  expect:
    stdout: "ran\n4\n"

- name: a variable that is read once runs its initializer in place
  clauses: [eval.optimise.effects]
  source: |
    fn say(v) { println(v) v }
    let a = say(1)
    let b = say(2)
    println(b - a)
  expect:
    stdout: "1\n2\n1\n"

- name: an operand that cannot change the result still runs
  clauses: [eval.optimise.effects]
  source: |
    fn say(v) { println("ran") v }
    println(say(3) * 0, say(3) & 0, say(3) and false)
  expect:
    stdout: "ran\nran\nran\n0 0 false\n"

- name: a variable used only through a short entry or a default is kept
  clauses: [eval.optimise.effects, eval.optimise.variables]
  source: |
    let a = 1
    let b = 2
    fn f(v = b) { v }
    println(.{a}, f())
  expect:
    stdout: ".{a:1} 2\n"

- name: a variable used only as a key, an index or a bound is kept
  clauses: [eval.optimise.variables]
  source: |
    let k = "k"
    let i = 1
    let n = 1
    let s = [9]
    println(.{[k]: 0}, [7, 8][i], collect let j = 0; j < n; j = j + 1 { j }, collect x in s { x })
  expect:
    stdout: ".{k:0} 8 [0] [9]\n"

- name: a variable used only as a store's container is kept
  clauses: [eval.optimise.variables]
  source: |
    let shared = [0]
    let alias = shared
    alias[0] = 1
    println(shared)
  expect:
    stdout: "[1]\n"

- name: an unused sum raises
  clauses: [eval.optimise.errors]
  source: |
    1 + nil
    println("after")
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: an unread variable's sum raises
  clauses: [eval.optimise.errors]
  source: |
    let unused = "a" + 1
    println("after")
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: a discarded negation raises
  clauses: [eval.optimise.errors]
  source: |
    let _ = -"a"
    println("after")
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: an unused comparison raises
  clauses: [eval.optimise.errors]
  source: |
    fn f(v) { v < 1; "after" }
    println(f(nil))
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: an unread variable's remainder raises
  clauses: [eval.optimise.errors]
  source: |
    let unused = 1 % 0
    println("after")
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: division-by-zero }

- name: an unread variable's shift raises
  clauses: [eval.optimise.errors]
  source: |
    let unused = 1 << 32
    println("after")
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: an unread variable's field raises
  clauses: [eval.optimise.errors]
  source: |
    let m = nil
    let unused = m.k
    println("after")
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-indexable }

- name: an unused index raises
  clauses: [eval.optimise.errors]
  source: |
    let a = [1]
    a[0.5]
    println("after")
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-integer }

- name: an unused map literal raises for its key
  clauses: [eval.optimise.errors]
  source: |
    let unused = .{[nil]: 1}
    println("after")
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-key }

- name: an unused pattern raises
  clauses: [eval.optimise.errors, eval.destructure.errors]
  source: |
    let .{unused} = nil
    println("after")
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-indexable }

- name: an unused element of a literal raises
  clauses: [eval.optimise.errors]
  source: |
    println([1, 1 + nil][0])
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: an unused builtin call raises
  clauses: [eval.optimise.errors]
  source: |
    let unused = len(1)
    println("after")
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-argument }

- name: a loop body's unused value raises
  clauses: [eval.optimise.errors]
  source: |
    for x in [nil] { x * 2 }
    println("after")
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: an unused parameter's default raises
  clauses: [eval.optimise.errors]
  source: |
    fn f(unused = 1 + nil) { "after" }
    println(f())
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-operand }

- name: an empty loop over a number raises
  clauses: [eval.optimise.errors, eval.loop.not-iterable]
  source: |
    for _ in 3 {}
    println("after")
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-iterable }

- name: failing constants in a dead branch are harmless
  clauses: [eval.optimise.unreached]
  source: |
    if false { println(1 % 0, 1 + nil, -"a", 1 << 40, nil.k, nil(), [1][0.5]) }
    println("ok")
  expect:
    stdout: "ok\n"

- name: failing constants in an uncalled function or a skipped operand are harmless
  clauses: [eval.optimise.unreached]
  source: |
    fn never() { 1 % 0 }
    println(true or 1 + nil, nil and "a" < 1)
  expect:
    stdout: "true nil\n"

- name: a loop of no turns does not evaluate its body or its update
  clauses: [eval.optimise.unreached]
  source: |
    let none = nil
    for let i = 0; i < 0; i = i + none { println(none.k) }
    println("ok")
  expect:
    stdout: "ok\n"

- name: a constant error waits for its turn
  clauses: [eval.optimise.unreached]
  source: |
    println("before")
    println(1 % 0)
  expect:
    outcome: runtime-error
    stdout: "before\n"
    error: { code: division-by-zero }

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
    stdout: "6 6 3\n2 2 4\n"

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
