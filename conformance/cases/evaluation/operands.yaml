# Blocks, declarations, loops and jumps in the middle of other expressions.

- name: a block with variables is a right operand
  clauses: [eval.block]
  source: |
    let base = 100
    println(base + { let a = 1; let b = 2; a + b } + { let c = 30; c })
  expect:
    stdout: "133\n"

- name: blocks with variables are arguments and elements
  clauses: [eval.block]
  source: |
    println(1, { let a = 2; [a, { let b = 3; a * b }, a] }, { let c = 4; c })
  expect:
    stdout: "1 [2,6,2] 4\n"

- name: a block with variables is a key and a value
  clauses: [eval.block]
  source: |
    println(.{[{ let k = "a"; k + k }]: { let v = 2; v * v }})
  expect:
    stdout: ".{aa:4}\n"

- name: a block with variables is a condition and a logical operand
  clauses: [eval.block]
  source: |
    let kept = "kept"
    println(if { let a = 1; a == 1 } { nil or { let b = 2; b } }, kept)
  expect:
    stdout: "2 kept\n"

- name: a block in an operand captures its own variable
  clauses: [eval.block, scope.closure.outlive]
  source: |
    let pair = [10, { let n = 1; fn() { n = n + 1 } }, 30]
    pair[1]()
    println(pair[0], pair[1](), pair[2])
  expect:
    stdout: "10 3 30\n"

- name: a block in an operand declares functions
  clauses: [eval.block, scope.hoist.visible]
  source: |
    println(1 + { fn a() { b() } fn b() { 2 } a() } + 4)
  expect:
    stdout: "7\n"

- name: a let is an argument between others
  clauses: [eval.let]
  source: |
    println(1, let a = 2, 3)
  expect:
    stdout: "1 2 3\n"

- name: a let as an operand leaves later variables intact
  clauses: [eval.let]
  source: |
    let sum = 1 + (let a = 2) + 4
    let next = 8
    println(sum, next)
  expect:
    stdout: "7 8\n"

- name: a skipped let leaves later variables intact
  clauses: [eval.let, eval.and]
  source: |
    fn f(go) {
      go and (let a = 1)
      let b = 2
      let c = 3
      println(b, c)
    }
    f(true)
    f(false)
  expect:
    stdout: "2 3\n2 3\n"

- name: a named function is an argument
  clauses: [eval.function]
  source: |
    fn apply(v, f) { f(v) }
    println(apply(2, fn double(x) { x * 2 }))
  expect:
    stdout: "4\n"

- name: a named function is an argument of a builtin
  clauses: [eval.function]
  source: |
    println(map([1, 2], fn double(x) { x * 2 }))
  expect:
    stdout: "[2,4]\n"

- name: a named function is an element and a map's value
  clauses: [eval.function]
  source: |
    let a = [1, fn two() { 2 }, .{f: fn three() { 3 }}]
    println(a[0], a[1](), a[2].f())
  expect:
    stdout: "1 2 3\n"

- name: an if-let is an operand
  clauses: [eval.if.let]
  source: |
    println(1 + if let a = 2 { a * 10 } else { 0 } + if let b = nil { 0 } else { 300 })
  expect:
    stdout: "321\n"

- name: a collect is an argument between others
  clauses: [eval.collect]
  source: |
    println(1, collect x, i in [5, 6] { let y = x + i; y }, 2, collect let i = 0; i < 2; i = i + 1 { i }, 3)
  expect:
    stdout: "1 [5,7] 2 [0,1] 3\n"

- name: a pattern stands in an operand's block
  clauses: [eval.destructure]
  source: |
    println(1 + { let .{a, b} = .{a: 2, b: 3}; a * b })
  expect:
    stdout: "7\n"

- name: return abandons a waiting operator
  clauses: [eval.order.jump, eval.return]
  source: |
    fn f() { 1 + { return 2 } }
    println(10 + f() + 100)
  expect:
    stdout: "112\n"

- name: return abandons a call and its other arguments
  clauses: [eval.order.jump, eval.return]
  source: |
    fn f() { println("never", { return "out" }, println("nor this")) }
    println("a", f(), "b")
  expect:
    stdout: "a out b\n"

- name: return abandons a store
  clauses: [eval.order.jump, eval.return]
  source: |
    let m = .{k: "old"}
    fn f() { m.k = { return "out" } }
    println(f(), m)
  expect:
    stdout: "out .{k:old}\n"

- name: a return in the operand of a return wins
  clauses: [eval.order.jump, eval.return]
  source: |
    fn f() { return 1 + { return 5 } }
    println(f())
  expect:
    stdout: "5\n"

- name: return leaves a condition and a sequence
  clauses: [eval.order.jump, eval.return]
  source: |
    fn a() { if { return 1 } { 0 } }
    fn b() { for x in { return 2 } { 0 } }
    fn c() { for ;; ({ return 3 }) { 0 } }
    println(a(), b(), c())
  expect:
    stdout: "1 2 3\n"

- name: break abandons a waiting operator
  clauses: [eval.order.jump, eval.break]
  source: |
    let before = "before"
    let total = 0
    for let i = 0; i < 5; i = i + 1 { total = total + if i == 3 { break } else { 10 } }
    let after = "after"
    println(before, total, after)
  expect:
    stdout: "before 30 after\n"

- name: break abandons a half-built array and map
  clauses: [eval.order.jump, eval.break]
  source: |
    for true { println([1, 2, .{a: 3, b: { break }}]) }
    let after = "after"
    println(after)
  expect:
    stdout: "after\n"

- name: continue abandons a call in every turn
  clauses: [eval.order.jump, eval.continue]
  source: |
    for let i = 0; i < 300; i = i + 1 { println("a", "b", if i < 299 { continue } else { i }) }
    let after = "after"
    println(after)
  expect:
    stdout: "a b 299\nafter\n"

- name: continue abandons an initializer
  clauses: [eval.order.jump, eval.continue]
  source: |
    for x in [1, 2, 3] {
      let a = x * 10
      let b = if x == 2 { continue } else { a + 1 }
      println(a, b)
    }
  expect:
    stdout: "10 11\n30 31\n"

- name: break keeps the operands that wait outside its loop
  clauses: [eval.order.jump, eval.break]
  source: |
    println(1, 2 + { for true { 30 + { let a = 4; break } } 5 }, 6)
  expect:
    stdout: "1 7 6\n"

- name: jumps in a collect's operands keep the array and its neighbours
  clauses: [eval.order.jump, eval.collect.jump]
  source: |
    println("a", collect x in [1, 2, 3, 4, 5] { [x, { x == 2 and continue }, { x == 4 and break }] }, "b")
  expect:
    stdout: "a [[1,false,false],[3,false,false]] b\n"

- name: a jump behind or abandons the operator around it
  clauses: [eval.order.jump, eval.continue]
  source: |
    let total = 0
    for x in [1, nil, 3] { total = total + { x or continue } }
    println(total)
  expect:
    stdout: "4\n"

- name: break in an operand closes the variables that it leaves
  clauses: [eval.order.jump, scope.closure.outlive]
  source: |
    let get
    for true { 1 + { let v = "kept"; get = fn() { v }; break } }
    let a = 1
    let b = 2
    let c = 3
    println(get(), a, b, c)
  expect:
    stdout: "kept 1 2 3\n"

- name: a named function is the operand of or
  clauses: [eval.function]
  source: |
    let f = nil or fn fallback() { 1 }
    println(f())
  expect:
    stdout: "1\n"

- name: a named function is the value of a store
  clauses: [eval.function]
  source: |
    let m = .{}
    m.f = fn named() { 2 }
    println(m.f())
  expect:
    stdout: "2\n"
