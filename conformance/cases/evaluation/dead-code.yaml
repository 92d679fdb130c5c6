# Unused values keep their effects and errors, and unreached code has none.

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
