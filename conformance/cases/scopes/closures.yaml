# Captured variables: sharing, lifetime, and loops.

- name: a closure sees a later assignment
  clauses: [scope.closure.variable]
  source: |
    let a = 1
    let get = fn() { a }
    a = 2
    println(get())
  expect:
    stdout: "2\n"

- name: the scope sees a closure's assignment
  clauses: [scope.closure.variable]
  source: |
    let a = 1
    let set = fn() { a = 2 }
    set()
    println(a)
  expect:
    stdout: "2\n"

- name: a parameter is captured like any variable
  clauses: [scope.closure.variable]
  source: |
    fn f(a) { fn() { a = a + 1 }(); a }
    println(f(1))
  expect:
    stdout: "2\n"

- name: a capture passes through functions that do not use it
  clauses: [scope.closure.variable]
  source: |
    let a = 1
    let deep = fn() { fn() { fn() { a = a + 1 } } }()()
    deep()
    println(a)
    println(deep())
  expect:
    stdout: "2\n3\n"

- name: closures that capture in different orders find the right variables
  clauses: [scope.closure.variable]
  source: |
    fn make(a, b, c) { [fn() { [c, a] }, fn() { [b, c, b] }, fn() { let d = b; fn() { [d, a, c] } }] }
    let fs = make(1, 2, 3)
    println(fs[0](), fs[1](), fs[2]()())
  expect:
    stdout: "[3,1] [2,3,2] [2,1,3]\n"

- name: variables at one position in two enclosing functions stay apart
  clauses: [scope.closure.variable]
  source: |
    fn outer(a) { fn middle(b) { fn inner(c) { [a, b, c, b, a] } } }
    println(outer(1)(2)(3))
  expect:
    stdout: "[1,2,3,2,1]\n"

- name: two captured variables of one name stay apart
  clauses: [scope.closure.variable]
  source: |
    let a = 1
    let outer = fn() { a }
    {
      let a = 2
      let inner = fn() { a = a + 10 }
      inner()
      println(outer(), a)
    }
  expect:
    stdout: "1 12\n"

- name: a capture is shared while the stack grows
  clauses: [scope.closure.variable]
  source: |
    let a = 0
    fn dive(n) { if n == 0 { a = 7 } else { 0 + dive(n - 1) } }
    dive(500)
    println(a)
  expect:
    stdout: "7\n"

- name: a counter outlives its call
  clauses: [scope.closure.outlive]
  source: |
    fn make() { let n = 0; fn() { n = n + 1 } }
    let next = make()
    next()
    println(next())
  expect:
    stdout: "2\n"

- name: two closures still share after the call ends
  clauses: [scope.closure.outlive]
  source: |
    fn make() { let v = 1; .{get: fn() { v }, set: fn(to) { v = to }} }
    let box = make()
    box.set(5)
    println(box.get())
  expect:
    stdout: "5\n"

- name: a block's variable is not overwritten by later ones
  clauses: [scope.closure.outlive]
  source: |
    let get
    { let plain = 0; let a = "kept"; let other = 0; get = fn() { a } }
    { let x = 1; let y = 2; let z = 3; println(get(), x, y, z) }
  expect:
    stdout: "kept 1 2 3\n"

- name: the last value before the scope ends is the one kept
  clauses: [scope.closure.outlive]
  source: |
    let get = { let a = 1; let f = fn() { a }; a = 2; f }
    println(get())
  expect:
    stdout: "2\n"

- name: a variable outlives a return from nested blocks
  clauses: [scope.closure.outlive]
  source: |
    fn make(a) { for b in [2] { let c = 3; if true { return fn() { [a, b, c] } } } }
    let get = make(1)
    make(9)
    println(get())
  expect:
    stdout: "[1,2,3]\n"

- name: a variable outlives a break
  clauses: [scope.closure.outlive]
  source: |
    let get
    for let i = 4; ; { let a = 5; { let b = 6; get = fn() { [i, a, b] }; break } }
    { let x = 0; let y = 0; let z = 0; println(get(), x, y, z) }
  expect:
    stdout: "[4,5,6] 0 0 0\n"

- name: a variable outlives a continue
  clauses: [scope.closure.outlive, scope.closure.fresh]
  source: |
    let fs = [nil, nil]
    for let i = 0; i < 2; i = i + 1 { let v = i * 10; fs[i] = fn() { v }; continue }
    println(fs[0](), fs[1]())
  expect:
    stdout: "0 10\n"

- name: a jump that stands before the closure in the text still frees the variable
  clauses: [scope.closure.outlive]
  source: |
    let get
    for true {
      let v = "kept"
      for let i = 0; i < 2; i = i + 1 { if i == 1 { break } get = fn() { v } }
      if get { break }
      let unreached = fn() { v }
    }
    { let x = 1; let y = 2; println(get(), x, y) }
  expect:
    stdout: "kept 1 2\n"

- name: a variable outlives an error
  clauses: [scope.closure.outlive]
  source: |
    let get
    Lx.pcall(fn() { let v = "kept"; get = fn() { v }; Lx.error("stop") })
    fn overwrite(a, b, c, d) { get() }
    println(overwrite(1, 2, 3, 4))
  expect:
    stdout: "kept\n"

- name: a condition's variable outlives its if, in both branches
  clauses: [scope.closure.outlive, scope.if]
  source: |
    fn make(v) { let f = if let x = v { fn() { [x] } } else { fn() { x } }; let y = 0; f }
    println(make(1)(), make(false)())
  expect:
    stdout: "[1] false\n"

- name: ending an inner scope leaves an outer capture shared
  clauses: [scope.closure.outlive, scope.closure.variable]
  source: |
    let a = 1
    let get
    for true { let b = 10; get = fn() { a + b }; break }
    a = 2
    println(get())
  expect:
    stdout: "12\n"

- name: each call makes its own variables
  clauses: [scope.closure.fresh]
  source: |
    fn make() { let n = 0; fn() { n = n + 1 } }
    let a = make()
    let b = make()
    a()
    a()
    println(a(), b())
  expect:
    stdout: "3 1\n"

- name: each turn of a three-part loop makes its own lets
  clauses: [scope.closure.fresh]
  source: |
    let fs = collect let i = 0; i < 3; i = i + 1 { let v = i; fn() { v } }
    println(fs[0](), fs[1](), fs[2]())
  expect:
    stdout: "0 1 2\n"

- name: each turn of a condition loop makes its own lets, even without a value
  clauses: [scope.closure.fresh]
  source: |
    let n = 0
    let fs = collect n < 2 { let v; let get = fn() { v }; v = n; n = n + 1; get }
    println(fs[0](), fs[1]())
  expect:
    stdout: "0 1\n"

- name: each turn's if-let makes its own variable
  clauses: [scope.closure.fresh]
  source: |
    let fs = collect let i = 0; i < 2; i = i + 1 { if let v = i { fn() { v } } }
    println(fs[0](), fs[1]())
  expect:
    stdout: "0 1\n"

- name: closures share the counter and see its last value
  clauses: [scope.closure.counter]
  source: |
    let fs = collect let i = 0; i < 3; i = i + 1 { fn() { i } }
    println(fs[0](), fs[1](), fs[2]())
  expect:
    stdout: "3 3 3\n"

- name: the shared counter's last value is the one that failed the test
  clauses: [scope.closure.counter]
  source: |
    let n = 3
    let get
    for let i = 0; i < n; i = i + 2 { get = fn() { i } }
    println(get())
  expect:
    stdout: "4\n"

- name: continue does not part a closure from the counter
  clauses: [scope.closure.counter]
  source: |
    let get
    for let i = 0; i < 3; i = i + 1 {
      if i == 0 { get = fn() { i }; continue }
      println(get())
    }
  expect:
    stdout: "1\n2\n"

- name: break leaves the shared counter as it was
  clauses: [scope.closure.counter]
  source: |
    let fs = collect let i = 0; ; i = i + 1 { if i == 2 { break } fn() { i = i + 10 } }
    println(fs[0](), fs[1]())
  expect:
    stdout: "12 22\n"

- name: each run of a loop has its own counter
  clauses: [scope.closure.counter, scope.closure.fresh]
  source: |
    let fs = collect n in [1, 2] { collect let i = 0; i < n; i = i + 1 { fn() { i } }[0] }
    println(fs[0](), fs[1]())
  expect:
    stdout: "1 2\n"

- name: each turn has its own element and index
  clauses: [scope.closure.element]
  source: |
    let fs = collect x, i in ["a", "b"] { fn() { [i, x] } }
    println(fs[0](), fs[1]())
  expect:
    stdout: "[0,a] [1,b]\n"

- name: one turn's element is shared within that turn only
  clauses: [scope.closure.element]
  source: |
    let boxes = collect x in [1, 2] { .{get: fn() { x }, bump: fn() { x = x + 10 }} }
    boxes[0].bump()
    println(boxes[0].get(), boxes[1].get())
  expect:
    stdout: "11 2\n"

- name: elements stay apart across continue and break
  clauses: [scope.closure.element]
  source: |
    let fs = [nil, nil, nil]
    for x, i in [5, 6, 7, 8] {
      fs[i] = fn() { x }
      if i == 0 { continue }
      if i == 2 { break }
    }
    println(fs[0](), fs[1](), fs[2]())
  expect:
    stdout: "5 6 7\n"

- name: nested loops capture both elements
  clauses: [scope.closure.element]
  source: |
    let rows = collect x in [1, 2] { collect c in "ab" { fn() { [x, c] } } }
    println(rows[0][0](), rows[0][1](), rows[1][0]())
  expect:
    stdout: "[1,a] [1,b] [2,a]\n"

- name: a break can stand before the closure that captures the counter
  clauses: [scope.closure.counter, eval.break]
  source: |
    let get
    for let i = 0; i < 5; i = i + 1 {
      if i == 2 { break }
      get = fn() { i }
    }
    println(get())
  expect:
    stdout: "2\n"

- name: a continue can stand before the closure that captures a variable
  clauses: [scope.closure.fresh, eval.continue]
  source: |
    let fs = collect x in [1, 2, 3] { let v = x * 10; if x == 2 { continue } fn() { v } }
    println(fs[0](), fs[1]())
  expect:
    stdout: "10 30\n"
