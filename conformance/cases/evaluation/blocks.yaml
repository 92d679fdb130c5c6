# Blocks, variables, patterns and conditions.

- name: a block gives its last item
  clauses: [eval.block]
  source: |
    println({ println("first") println("second") 3 })
  expect:
    stdout: "first\nsecond\n3\n"

- name: an empty block gives nil
  clauses: [eval.block]
  source: |
    println({}, {{}}, { 1; {} })
  expect:
    stdout: "nil nil nil\n"

- name: a trailing semicolon keeps the value
  clauses: [eval.block]
  source: |
    fn f() { 1; }
    println(f(), { 2; })
  expect:
    stdout: "1 2\n"

- name: a block's value outlives its variables
  clauses: [eval.block]
  source: |
    let v = { let a = 1; let b = { let c = 2; a + c }; b }
    let w = 4
    println(v, w)
  expect:
    stdout: "3 4\n"

- name: a let that ends a function is its value
  clauses: [eval.let]
  source: |
    fn f() { let x = 5 }
    println(f())
  expect:
    stdout: "5\n"

- name: a let that ends a block or a branch is its value
  clauses: [eval.let]
  source: |
    println({ let a = 1 }, if true { let b = "s" }, { let _ = 3 })
  expect:
    stdout: "1 s 3\n"

- name: a let that ends a collect's body is collected
  clauses: [eval.let, eval.collect]
  source: |
    println(collect x in [1, 2] { let y = x * 2 })
  expect:
    stdout: "[2,4]\n"

- name: a let without an initializer holds and gives nil
  clauses: [eval.let]
  source: |
    let a
    println(a, { 1; let b })
  expect:
    stdout: "nil nil\n"

- name: a let without an initializer is nil in every turn
  clauses: [eval.let]
  source: |
    for let i = 0; i < 2; i = i + 1 {
      let v
      println(v)
      v = i
    }
  expect:
    stdout: "nil\nnil\n"

- name: a let does not inherit from a scope that has ended
  clauses: [eval.let]
  source: |
    { let a = "old"; println(a) }
    { let b; println(b) }
  expect:
    stdout: "old\nnil\n"

- name: an assignment stores and gives its value
  clauses: [eval.assign]
  source: |
    let a = 1
    println(a = 2)
    println(a)
  expect:
    stdout: "2\n2\n"

- name: an assignment that ends a function is its value
  clauses: [eval.assign]
  source: |
    let outer = 0
    fn local(n) { n = n + 1 }
    fn captured() { outer = outer + 5 }
    fn unread() { let v; v = 7 }
    println(local(1), captured(), unread())
  expect:
    stdout: "2 5 7\n"

- name: an assignment is a condition
  clauses: [eval.assign]
  source: |
    let a = [1, 2]
    let v
    for v = pop(a) { println(v) }
    println(v)
  expect:
    stdout: "2\n1\nnil\n"

- name: an assignment can read its own variable on either side
  clauses: [eval.assign]
  source: |
    fn f(a, b) {
      a = b - a
      b = b / a
      a = a * a
      b = a + b
      println(a, b)
    }
    f(4, 6)
  expect:
    stdout: "4 7\n"

- name: a variable steps by small and large amounts
  clauses: [eval.assign]
  source: |
    fn f(n) {
      n = n + 1; n = n + 127; n = n + 128; n = n + 255; n = n + 256
      println(n)
      n = n - 1; n = n - 128; n = n - 129; n = n + -9; n = 1 + n
      println(n)
    }
    f(0)
    f(0.5)
  expect:
    stdout: |
      767
      501
      767.500000
      501.500000

- name: a pattern binds fields by name
  clauses: [eval.destructure]
  source: |
    let .{b, a, missing} = .{a: 1, b: 2, c: 3}
    println(a, b, missing)
  expect:
    stdout: "1 2 nil\n"

- name: a pattern renames, and can read a key twice
  clauses: [eval.destructure]
  source: |
    let a = "outer"
    let .{a: x, a: y, b: z} = .{a: 1, b: 2}
    println(a, x, y, z)
  expect:
    stdout: "outer 1 1 2\n"

- name: a pattern evaluates its source once
  clauses: [eval.destructure]
  source: |
    fn source() { println("ran") .{a: 1, b: 2} }
    let .{a, b} = source()
    println(a, b)
  expect:
    stdout: "ran\n1 2\n"

- name: a pattern's variables are copies
  clauses: [eval.destructure]
  source: |
    let m = .{a: 1}
    let .{a} = m
    m.a = 2
    println(a)
    a = 3
    println(m)
  expect:
    stdout: "1\n.{a:2}\n"

- name: a pattern reads an enum
  clauses: [eval.destructure]
  source: |
    let .{B, C} = enum { A, B }
    println(B, C)
  expect:
    stdout: "1 nil\n"

- name: two patterns in one scope keep apart
  clauses: [eval.destructure]
  source: |
    let .{a} = .{a: 1, b: 8}
    let .{b} = .{a: 9, b: 2}
    let c = 3
    println(a, b, c)
  expect:
    stdout: "1 2 3\n"

- name: a pattern in a loop makes new variables for closures
  clauses: [eval.destructure, scope.closure.fresh]
  source: |
    let fs = collect m in [.{k: 1}, .{k: 2}] { let .{k} = m; fn() { k } }
    println(fs[0](), fs[1]())
  expect:
    stdout: "1 2\n"

- name: a pattern cannot read nil
  clauses: [eval.destructure.errors]
  source: |
    let .{a} = nil
    println(a)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-indexable }

- name: a pattern cannot read an array
  clauses: [eval.destructure.errors]
  source: |
    let .{a} = [1]
    println(a)
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: bad-key }

- name: a discarded binding still reads its field
  clauses: [eval.destructure.errors]
  source: |
    let .{a: _} = 5
    println("after")
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-indexable }

- name: an empty pattern evaluates its source and reads nothing
  clauses: [eval.destructure.errors, eval.destructure]
  source: |
    let .{} = println("ran")
    println("after")
  expect:
    stdout: "ran\nafter\n"

- name: an if runs only the branch that it selects
  clauses: [eval.if]
  source: |
    if true { println("a") } else { println("b") }
    if false { println("c") } else { println("d") }
  expect:
    stdout: "a\nd\n"

- name: an if gives its branch's value, or nil
  clauses: [eval.if]
  source: |
    println(if true { 1 } else { 2 }, if false { 1 } else { 2 }, if false { 1 }, if true {} else { 2 })
  expect:
    stdout: "1 2 nil nil\n"

- name: an if without else gives nil, not its condition
  clauses: [eval.if]
  source: |
    fn f(c) { if c { 1 } }
    println(f(false), f(nil), f(0))
  expect:
    stdout: "nil nil 1\n"

- name: a chain tests its conditions in order until one holds
  clauses: [eval.if]
  source: |
    fn is(n, v) { print(n) n == v }
    fn f(v) { println("", if is(1, v) { "a" } else if is(2, v) { "b" } else if is(3, v) { "c" }) }
    f(1)
    f(2)
    f(4)
  expect:
    stdout: "1 a\n12 b\n123 nil\n"

- name: a branch that falsifies the condition does not run the other
  clauses: [eval.if]
  source: |
    let c = true
    if c { c = false; println("then") } else { println("else") }
  expect:
    stdout: "then\n"

- name: if-let selects by the bound value
  clauses: [eval.if.let]
  source: |
    fn f(v) { if let x = v { ["then", x] } else { ["else", x] } }
    println(f(0), f(nil), f(false))
  expect:
    stdout: "[then,0] [else,nil] [else,false]\n"

- name: if-let binds the whole expression and evaluates it once
  clauses: [eval.if.let]
  source: |
    fn say(v) { println("ran") v }
    if let x = say(nil) or 2 + 3 { println(x) }
  expect:
    stdout: "ran\n5\n"

- name: if-let tests a value that no branch reads
  clauses: [eval.if.let]
  source: |
    println(if let unused = 1 { "then" } else { "else" })
  expect:
    stdout: "then\n"

- name: a failed if-let without else leaves later variables intact
  clauses: [eval.if.let]
  source: |
    let a = if let x = false { x }
    let b = 2
    println(a, b)
  expect:
    stdout: "nil 2\n"

- name: a let that ends a branch that ends a function is its value
  clauses: [eval.let]
  source: |
    fn f() { if true { let x = 5 } }
    println(f())
  expect:
    stdout: "5\n"

- name: a chained assignment gives each variable the new value
  clauses: [eval.assign]
  source: |
    let a = 1
    let b = 2
    a = b = 3
    println(a, b)
  expect:
    stdout: |
      3 3
