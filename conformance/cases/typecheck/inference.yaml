# Types through expressions, variables, functions, enums and imports.

- name: the results of operators, loops and builtins
  clauses: [type.infer.expression]
  features: [exact-warnings]
  source: |
    fn unused(x) {
      (x * x)();
      (x < x) + 1;
      x + "s" - 1;
      "n" + len(x);
      for x { x }.a;
      collect x { x }();
      str(x) * 2;
    }
  expect:
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "2:2" }
      - { code: type-operands, pass: typecheck, at: "3:2" }
      - { code: type-operands, pass: typecheck, at: "4:2" }
      - { code: type-operands, pass: typecheck, at: "5:2" }
      - { code: type-not-indexable, pass: typecheck, at: "6:2" }
      - { code: type-not-callable, pass: typecheck, at: "7:2" }
      - { code: type-operands, pass: typecheck, at: "8:2" }

- name: a block has the type of its last item
  clauses: [type.infer.expression]
  features: [exact-warnings]
  source: |
    let v = { "s"; 1 }
    println(len(v))
  expect:
    outcome: runtime-error
    error: { code: bad-argument }
    warnings:
      - { code: type-argument, pass: typecheck, at: "2:8" }

- name: no branch gives a function
  clauses: [type.infer.expression]
  features: [exact-warnings]
  source: |
    fn unused(x) {
      if x { 1 } else { "s" }();
      if x { 1 }();
      (x and 1)();
    }
  expect:
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "2:2" }
      - { code: type-not-callable, pass: typecheck, at: "3:2" }
      - { code: type-not-callable, pass: typecheck, at: "4:2" }

- name: one branch that fits is enough
  clauses: [type.infer.expression, type.sound]
  features: [exact-warnings]
  source: |
    fn f(x) { (if x { 1 } else { "ab" })->len() + (x or 2) }
    fn g(x) { (x or 1)("abc") }
    println(f(false), g(len))
  expect:
    stdout: "4 3\n"
    warnings: []

- name: through a chain of variables, into a closure
  clauses: [type.infer.local]
  features: [exact-warnings]
  source: |
    let a = 1
    let b = a
    let f = () => b()
    f()
  expect:
    outcome: runtime-error
    error: { code: not-callable }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "3:14" }

- name: the innermost declaration counts
  clauses: [type.infer.local, type.sound]
  features: [exact-warnings]
  source: |
    let a = 1
    { let a = "ab"; println(len(a)) }
  expect:
    stdout: "2\n"
    warnings: []

- name: a default says nothing of the argument
  clauses: [type.infer.local, type.sound]
  features: [exact-warnings]
  source: |
    fn f(a = 1) { len(a) }
    println(f("ab"))
  expect:
    stdout: "2\n"
    warnings: []

- name: a counter stays a number
  clauses: [type.infer.assigned]
  features: [exact-warnings]
  source: |
    let n = 0
    n = n + 1
    println("n is " + n)
  expect:
    outcome: runtime-error
    error: { code: bad-operand }
    warnings:
      - { code: type-operands, pass: typecheck, at: "3:8" }

- name: the counters of loops are numbers
  clauses: [type.infer.assigned]
  features: [exact-warnings]
  source: |
    fn unused(x) {
      for item, i in x { "#" + i };
      for let i = 0; i < x; i = i + 1 { i() };
    }
  expect:
    warnings:
      - { code: type-operands, pass: typecheck, at: "2:21" }
      - { code: type-not-callable, pass: typecheck, at: "3:36" }

- name: a variable that is nil or a string is no function
  clauses: [type.infer.assigned]
  features: [exact-warnings]
  source: |
    let s
    s = "a"
    println(s())
  expect:
    outcome: runtime-error
    error: { code: not-callable }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "3:8" }

- name: a variable that is assigned another type
  clauses: [type.infer.assigned, type.sound]
  features: [exact-warnings]
  source: |
    let v = 1
    v = "ab"
    println(len(v))
  expect:
    stdout: "2\n"
    warnings: []

- name: an assignment further down a loop
  clauses: [type.infer.assigned, type.sound]
  features: [exact-warnings]
  source: |
    let v
    for i in range(2) {
      if i == 1 { println(v[0]) }
      v = [7]
    }
  expect:
    stdout: "7\n"
    warnings: []

- name: an assignment in a closure
  clauses: [type.infer.assigned, type.sound]
  features: [exact-warnings]
  source: |
    let hook = 0
    fn install() { hook = () => "on" }
    install()
    println(hook())
  expect:
    stdout: "on\n"
    warnings: []

- name: a value that moves from one assigned variable to the next
  clauses: [type.infer.assigned, type.sound]
  features: [exact-warnings]
  source: |
    let a = 1
    let b = 1
    let c = 1
    for _ in range(3) { a = b; b = c; c = "ab" }
    println(len(a))
  expect:
    stdout: "2\n"
    warnings: []

- name: an assignment in another fiber
  clauses: [type.infer.assigned, type.sound]
  features: [exact-warnings]
  source: |
    let v = 1
    Fiber.resume(Fiber.create(fn() { v = [3] }))
    println(v[0])
  expect:
    stdout: "3\n"
    warnings: []

- name: calling the result of a function
  clauses: [type.infer.function]
  features: [exact-warnings]
  source: |
    fn f() { 1 }
    println(f()())
  expect:
    outcome: runtime-error
    error: { code: not-callable }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "2:8" }

- name: every return counts, and none fits
  clauses: [type.infer.function]
  features: [exact-warnings]
  source: |
    fn f(x) {
      if x { return "s" }
      1
    }
    println(f(true)())
  expect:
    outcome: runtime-error
    error: { code: not-callable }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "5:8" }

- name: a function that is declared further down
  clauses: [type.infer.function]
  features: [exact-warnings]
  source: |
    fn early() { late() + 1 }
    fn late() { "s" }
    early()
  expect:
    outcome: runtime-error
    error: { code: bad-operand }
    warnings:
      - { code: type-operands, pass: typecheck, at: "1:13" }

- name: a function that gives a function
  clauses: [type.infer.function]
  features: [exact-warnings]
  source: |
    let make = () => () => 1
    println(make()().a)
  expect:
    outcome: runtime-error
    error: { code: not-indexable }
    warnings:
      - { code: type-not-indexable, pass: typecheck, at: "2:8" }

- name: an early return that fits
  clauses: [type.infer.function, type.sound]
  features: [exact-warnings]
  source: |
    fn f(x) {
      if x { return "ab" }
      1
    }
    println(len(f(true)))
  expect:
    stdout: "2\n"
    warnings: []

- name: a recursive result
  clauses: [type.infer.function, type.sound]
  features: [exact-warnings]
  source: |
    fn f(n) { if n == 0 { 0 } else if n == 1 { [f(0)] } else { f(n - 1) } }
    println(f(3)[0])
  expect:
    stdout: "0\n"
    warnings: []

- name: a function that is replaced
  clauses: [type.infer.function, type.sound]
  features: [exact-warnings]
  source: |
    fn f() { 1 }
    fn swap() { f = () => "ab" }
    swap()
    println(len(f()))
  expect:
    stdout: "2\n"
    warnings: []

- name: a member is a number, and a misspelt one is nil
  clauses: [type.infer.enum]
  features: [exact-warnings]
  source: |
    let E = enum { A, B }
    fn unused(x) {
      "e" + E.A;
      E.C + 1;
      E.B + 1;
    }
  expect:
    warnings:
      - { code: type-operands, pass: typecheck, at: "3:2" }
      - { code: type-operands, pass: typecheck, at: "4:2" }

- name: calling a number that a module exports
  clauses: [type.infer.import]
  features: [exact-warnings]
  source: |
    let m = import "m.lx"
    println(m.name())
    println(m.count())
  files:
    m.lx: |
      fn name() { "m" }
      .{ count: 3, name, Kind: enum { A }, limits: .{ most: 9 } }
  expect:
    outcome: runtime-error
    error: { code: not-callable }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "3:8" }

- name: a destructured import
  clauses: [type.infer.import, type.record.fields]
  features: [exact-warnings]
  source: |
    let .{ count, name, limits } = import "m.lx"
    fn unused(x) {
      count();
      name() - 1;
      len(limits.most);
    }
  files:
    m.lx: |
      fn name() { "m" }
      .{ count: 3, name, Kind: enum { A }, limits: .{ most: 9 } }
  expect:
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "3:2" }
      - { code: type-operands, pass: typecheck, at: "4:2" }
      - { code: type-argument, pass: typecheck, at: "5:2" }

- name: assigning to an imported enum
  clauses: [type.infer.import, type.warn.store]
  features: [exact-warnings]
  source: |
    let .{ Kind } = import "m.lx"
    Kind.A = 1
  files:
    m.lx: |
      fn name() { "m" }
      .{ count: 3, name, Kind: enum { A }, limits: .{ most: 9 } }
  expect:
    outcome: runtime-error
    error: { code: not-assignable }
    warnings:
      - { code: type-not-assignable, pass: typecheck, at: "2:0" }

- name: a module that names its exports first
  clauses: [type.infer.import, type.record.fields]
  features: [exact-warnings]
  source: |
    let m = import "m.lx"
    println(m.count())
  files:
    m.lx: |
      let out = .{ count: 3 }
      out
  expect:
    outcome: runtime-error
    error: { code: not-callable }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "2:8" }

- name: through two modules, with the warning in the one that has the mistake
  clauses: [type.infer.import]
  features: [exact-warnings]
  source: |
    import "b.lx"
  files:
    a.lx: |
      return 5
    b.lx: |
      let c = import "c.lx"
      println(c.a())
    c.lx: |
      .{ a: import "a.lx" }
  expect:
    outcome: runtime-error
    error: { code: not-callable }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "b.lx:2:8" }

- name: a hoisted function that is assigned may be anything before its declaration
  clauses: [type.sound]
  features: [exact-warnings]
  source: |
    fn early() { late + 1 }
    fn late() {}
    late = 1
    println(early())
  expect:
    stdout: "2\n"
    warnings: []

- name: a hoisted function from further down is no number
  clauses: [type.warn.operands]
  features: [exact-warnings]
  source: |
    fn early() { late + 1 }
    fn late() {}
  expect:
    warnings: [{ code: type-operands, at: "1:13" }]

- name: a function that assigns its own name may read anything from it
  clauses: [type.sound]
  features: [exact-warnings]
  source: |
    fn f() {
      f = 1
      f + 1
    }
    println(f())
  expect:
    stdout: "2\n"
    warnings: []

- name: a hoisted function seen from a closure may be nil, so a test of it decides nothing
  clauses: [type.guard.branch, type.warn.call]
  features: [exact-warnings]
  source: |
    fn f() {}
    fn g() { if f == nil { 1() } }
    if f == nil { 2() }
  expect:
    warnings: [{ code: type-not-callable, at: "2:23" }]

- name: a builtin is a function, and a namespace is none
  clauses: [type.warn.index, type.warn.call]
  features: [exact-warnings]
  source: |
    fn unused() {
      len.x;
      Math();
    }
  expect:
    warnings: [{ code: type-not-indexable, at: "2:2" }, { code: type-not-callable, at: "3:2" }]

- name: an array literal is no function, and its items are checked
  clauses: [type.infer.expression]
  features: [exact-warnings]
  source: |
    fn unused() {
      [-"a"]();
    }
  expect:
    warnings: [{ code: type-not-callable, at: "2:2" }, { code: type-operands, at: "2:3" }]

- name: an assignment has the type of its value
  clauses: [type.infer.result]
  features: [exact-warnings]
  source: |
    fn unused(x) {
      (x = 1)();
    }
  expect:
    warnings: [{ code: type-not-callable, at: "2:2" }]

- name: a variable that is assigned has the union of its types and no more
  clauses: [type.infer.assigned]
  features: [exact-warnings]
  source: |
    let v = 1
    v = "a"
    fn unused() {
      v + v;
      v();
    }
  expect:
    warnings: [{ code: type-not-callable, at: "5:2" }]

- name: two branches with records of one shape keep their fields
  clauses: [type.infer.expression, type.record.fields]
  features: [exact-warnings]
  source: |
    fn unused(x) {
      let r = if x { .{ a: 1 } } else { .{ a: 2 } }
      r.a()
    }
  expect:
    warnings: [{ code: type-not-callable, at: "3:2" }]

- name: a stage of an unknown kind may give anything
  clauses: [type.sound]
  features: [exact-warnings]
  source: |
    fn unused() {
      ([1] |other: $item) + 1;
      (1 |other: $item);
    }
  expect:
    warnings: []
