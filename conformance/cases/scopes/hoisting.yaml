# Hoisted functions: who can use them, and from when.

- name: a function calls one declared later
  clauses: [scope.hoist.visible]
  source: |
    fn first() { second() + 1 }
    fn second() { 1 }
    println(first())
  expect:
    stdout: "2\n"

- name: functions recurse mutually
  clauses: [scope.hoist.visible]
  source: |
    fn even(n) { n == 0 or odd(n - 1) }
    fn odd(n) { n != 0 and even(n - 1) }
    println(even(4), even(5), odd(5))
  expect:
    stdout: "true false true\n"

- name: functions are hoisted in every kind of block
  clauses: [scope.hoist.visible]
  source: |
    fn body() { fn a() { b() } fn b() { 1 } a() }
    println(body(), { fn a() { b() } fn b() { 2 } a() }, if true { fn a() { b() } fn b() { 3 } a() })
    println(collect x in [4] { fn a() { b() } fn b() { x } a() })
  expect:
    stdout: "1 2 3\n[4]\n"

- name: a lambda, a default and a nested function can use a later function
  clauses: [scope.hoist.visible]
  source: |
    let lambda = () => late()
    fn withDefault(v = late()) { v }
    fn nested() { fn() { { late() } }() }
    fn late() { 7 }
    println(lambda(), withDefault(), nested())
  expect:
    stdout: "7 7 7\n"

- name: variables can stand between hoisted functions
  clauses: [scope.hoist.visible]
  source: |
    let a = 1
    fn f() { a + g() }
    let b = 10
    fn g() { b + h() }
    let c = 100
    fn h() { c }
    println(f(), a, b, c)
  expect:
    stdout: "111 1 10 100\n"

- name: a hoisted function hides an outer name from the start of its block
  clauses: [scope.hoist.visible]
  source: |
    fn g() { "outer" }
    {
      let call = fn() { g() }
      fn g() { "inner" }
      println(call())
    }
  expect:
    stdout: "inner\n"

- name: a function can assign a later function
  clauses: [scope.hoist.visible]
  source: |
    fn replace() { g = fn() { "new" } }
    fn g() { "old" }
    replace()
    println(g())
  expect:
    stdout: "new\n"

- name: a call before the declaration
  clauses: [scope.hoist.before]
  source: |
    f()
    fn f() {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: use-before-declaration, at: "1:0" }

- name: a read before the declaration
  clauses: [scope.hoist.before]
  source: |
    let g = f
    fn f() {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: use-before-declaration, at: "1:8" }

- name: an assignment before the declaration
  clauses: [scope.hoist.before]
  source: |
    f = 1
    fn f() {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: use-before-declaration, at: "1:0" }

- name: a use in a nested call before the declaration
  clauses: [scope.hoist.before]
  source: |
    println(str(type(g)))
    fn g() { 1 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: use-before-declaration, at: "1:17" }

- name: a use in a nested block before the declaration
  clauses: [scope.hoist.before]
  source: |
    if false { for x in [] { f() } }
    fn f() {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: use-before-declaration, at: "1:25" }

- name: a use through an arrow before the declaration
  clauses: [scope.hoist.before]
  source: |
    1->f()
    fn f(a) {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: use-before-declaration, at: "1:3" }

- name: a use before the declaration in a function's body
  clauses: [scope.hoist.before]
  source: |
    fn outer() {
      f()
      fn f() {}
    }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: use-before-declaration, at: "2:2" }

- name: a use before the declaration in a for-in body
  clauses: [scope.hoist.before]
  source: |
    for x in [1] {
      f()
      fn f() {}
    }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: use-before-declaration, at: "2:2" }

- name: an outer function of that name does not excuse an early use
  clauses: [scope.hoist.before]
  source: |
    fn f() {}
    {
      f()
      fn f() {}
    }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: use-before-declaration, at: "3:2" }

- name: a builtin of that name does not excuse an early use
  clauses: [scope.hoist.before]
  source: |
    len("a")
    fn len(v) {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: use-before-declaration, at: "1:0" }

- name: a use between two declarations, of the later one
  clauses: [scope.hoist.before]
  source: |
    fn a() {}
    b()
    fn b() {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: use-before-declaration, at: "2:0" }

- name: an inner variable of that name is no use of the function
  clauses: [scope.hoist.before, scope.hoist.group]
  source: |
    { let f = 1; println(f, .{f: 2}.f) }
    fn f() {}
    for f in [3] { println(f) }
    fn g() {}
  expect:
    stdout: "1 2\n3\n"

- name: a call before the last function of the group
  clauses: [scope.hoist.group]
  source: |
    fn a() { b() }
    a()
    fn b() { a() }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: use-before-group-end, at: "2:0" }

- name: the rule holds although the functions are unrelated
  clauses: [scope.hoist.group]
  source: |
    fn a() {}
    let alias = a
    fn b() {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: use-before-group-end, at: "2:12" }

- name: an assignment before the last function of the group
  clauses: [scope.hoist.group]
  source: |
    fn a() {}
    a = 1
    fn b() {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: use-before-group-end, at: "2:0" }

- name: a use in a nested block before the last function of the group
  clauses: [scope.hoist.group]
  source: |
    fn a() {}
    if true { println(str(a())) }
    fn b() {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: use-before-group-end, at: "2:22" }

- name: the rule holds in a function's body
  clauses: [scope.hoist.group]
  source: |
    fn outer() {
      fn a() {}
      fn b() {}
      b()
      fn c() {}
    }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: use-before-group-end, at: "4:2" }

- name: a use right after the last function is allowed
  clauses: [scope.hoist.group]
  source: |
    fn a() { 1 }
    println("between")
    fn b() { 2 }
    println(a(), b())
  expect:
    stdout: "between\n1 2\n"

- name: a use in a function between the declarations is allowed
  clauses: [scope.hoist.group]
  source: |
    fn a() { 1 }
    println(fn() { a() }())
    fn b() {}
  expect:
    stdout: "1\n"

- name: each block has its own group
  clauses: [scope.hoist.group]
  source: |
    fn a() { 1 }
    {
      println(a())
      fn b() { 2 }
      println(b())
    }
    { fn c() {} }
  expect:
    stdout: "1\n2\n"

- name: a finished inner group can be used before the outer one ends
  clauses: [scope.hoist.group]
  source: |
    fn a() {}
    { fn b() { 2 } println(b()) }
    fn c() {}
  expect:
    stdout: "2\n"

- name: later function expressions do not extend the group
  clauses: [scope.hoist.group, scope.hoist.item-only]
  source: |
    fn a() { 1 }
    println(a())
    let b = fn named() { 2 }
    fn() { 3 }
  expect:
    stdout: "1\n"

- name: a hoisted function is nil until its declaration runs
  clauses: [scope.hoist.nil]
  source: |
    let peek = fn() { f }
    println(peek())
    fn f() {}
    println(peek() == f)
  expect:
    stdout: "nil\ntrue\n"

- name: calling a function whose declaration has not run raises
  clauses: [scope.hoist.nil]
  source: |
    let early = fn() { f() }
    early()
    fn f() {}
  expect:
    outcome: runtime-error
    stdout: ""
    error: { code: not-callable }

- name: a hoisted function is nil again in each turn
  clauses: [scope.hoist.nil]
  source: |
    for x in [1, 2] {
      println(fn() { f }())
      fn f() {}
    }
  expect:
    stdout: "nil\nnil\n"

- name: a hoisted function stays nil when a jump skips its declaration
  clauses: [scope.hoist.nil]
  source: |
    fn make() {
      if true { return fn() { f } }
      fn f() {}
    }
    println(make()())
  expect:
    stdout: "nil\n"

- name: each turn's hoisted functions belong together
  clauses: [scope.hoist.nil]
  source: |
    let fs = collect x in [1, 2] { fn a() { b() } fn b() { x } a }
    println(fs[0](), fs[1]())
  expect:
    stdout: "1 2\n"

- name: the declaration overwrites an earlier assignment
  clauses: [scope.hoist.nil]
  source: |
    fn() { f = "early" }()
    fn f() { "declared" }
    println(f())
  expect:
    stdout: "declared\n"

- name: an initializer's function name is not declared outside
  clauses: [scope.hoist.item-only]
  source: |
    let g = fn f() {}
    f = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "2:0" }

- name: a function in parentheses is not declared
  clauses: [scope.hoist.item-only]
  source: |
    (fn f() {})
    f = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "2:0" }

- name: a function that is called at once is not declared
  clauses: [scope.hoist.item-only]
  source: |
    fn f() {}()
    f = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "2:0" }

- name: a function expression does not clash with or hide a variable
  clauses: [scope.hoist.item-only]
  source: |
    let f = "variable"
    let g = fn f() { "function" }
    println(f, g())
  expect:
    stdout: "variable function\n"

- name: a lambda's body is not an item
  clauses: [scope.hoist.item-only]
  source: |
    let f = "variable"
    let make = () => fn f() { "function" }
    println(f, make()())
  expect:
    stdout: "variable function\n"

- name: a use between a let and a function of its name is no second mistake
  clauses: [scope.duplicate, diagnostics.place.exact]
  features: [exact-errors]
  source: |
    let f = 1
    println(f)
    fn f() {}
  expect:
    outcome: compile-error
    diagnostics: [{ code: duplicate-declaration, at: "3:3" }]
