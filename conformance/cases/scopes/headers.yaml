# The scopes of conditions, loop headers, parameters and defaults.

- name: a condition's variable is visible in later conditions and branches
  clauses: [scope.if]
  source: |
    if let a = false { println("a") } else if let b = a or nil { println("b") } else { println(a, b) }
  expect:
    stdout: "false nil\n"

- name: a condition's variable hides an outer one only within the if
  clauses: [scope.if]
  source: |
    let a = "outer"
    if let a = "inner" { a = a + "!"; println(a) }
    println(a)
  expect:
    stdout: "inner!\nouter\n"

- name: a condition's variable ends with the if
  clauses: [scope.if]
  source: |
    if let a = 1 {}
    a = 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "2:0" }

- name: branches and later conditions can declare the name again
  clauses: [scope.if]
  source: |
    if let a = 1 { let a = 2; println(a) }
    if let a = nil {} else if let a = 3 { println(a) }
  expect:
    stdout: "2\n3\n"

- name: an earlier branch does not see a later condition's variable
  clauses: [scope.if]
  source: |
    if true { b = 1 } else if let b = 2 {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "1:10" }

- name: a counter hides an outer variable only within its loop
  clauses: [scope.loop.header]
  source: |
    let i = "outer"
    for let i = 0; i < 1; i = i + 1 { println(i) }
    for let i = 5; i < 6; i = i + 1 { println(i) }
    println(i)
  expect:
    stdout: "0\n5\nouter\n"

- name: a counter ends with its loop
  clauses: [scope.loop.header]
  source: |
    for let i = 0; i < 1; i = i + 1 {}
    i = 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "2:0" }

- name: a body that declares the counter again leaves it alone
  clauses: [scope.loop.header]
  source: |
    let n = 2
    for let i = 0; i < n; i = i + 1 { let i = 10; i = i + 1; println(i) }
  expect:
    stdout: "11\n11\n"

- name: an inner loop can reuse the counter's name
  clauses: [scope.loop.header]
  source: |
    for let i = 0; i < 2; i = i + 1 { for let i = 5; i < 7; i = i + 1 { print(i) } println("", i) }
  expect:
    stdout: "56 0\n56 1\n"

- name: a body that declares the bound's name leaves the bound alone
  clauses: [scope.loop.header]
  source: |
    let n = 2
    for let i = 0; i < n; i = i + 1 { let n = 0; println(i, n) }
  expect:
    stdout: "0 0\n1 0\n"

- name: a pattern can be a loop's init
  clauses: [scope.loop.header]
  source: |
    for let .{from, to} = .{from: 1, to: 3}; from < to; from = from + 1 { println(from) }
  expect:
    stdout: "1\n2\n"

- name: the sequence sees the outer variable of the loop's name
  clauses: [scope.loop.in]
  source: |
    let x = [1, 2]
    let i = 0
    for x, i in [x[i], 9] { println(x, i) }
    println(x, i)
  expect:
    stdout: "1 0\n9 1\n[1,2] 0\n"

- name: a for-in variable ends with its loop
  clauses: [scope.loop.in]
  source: |
    for x in [1] {}
    x = 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "2:0" }

- name: the body cannot declare the element again
  clauses: [scope.loop.in, scope.duplicate]
  source: |
    for x in [1] { let x = 2 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, at: "1:19" }

- name: the body cannot declare the index again
  clauses: [scope.loop.in, scope.duplicate]
  source: |
    for x, i in [1] { let i = 2 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, at: "1:22" }

- name: the body cannot declare a function with the element's name
  clauses: [scope.loop.in, scope.duplicate, diagnostics.place.exact]
  features: [exact-errors]
  source: |
    for x in [1] { fn x() {} }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, at: "1:18" }

- name: a function with the element's name is rejected, whichever is blamed
  clauses: [scope.loop.in]
  source: |
    for x in [1] { fn x() {} }
  expect:
    outcome: compile-error
    diagnostics: [{ code: duplicate-declaration }]

- name: the element and the index cannot share a name
  clauses: [scope.loop.in, scope.duplicate]
  source: |
    for x, x in [1] {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, at: "1:7" }

- name: an inner block or loop can declare the element again
  clauses: [scope.loop.in]
  source: |
    for x in [[1, 2]] { { let x = 0; println(x) } for x in x { println(x) } println(x) }
  expect:
    stdout: "0\n1\n2\n[1,2]\n"

- name: a body can hide a parameter
  clauses: [scope.parameter]
  source: |
    fn f(a) { let get = fn() { a }; let a = "body"; [a, get()] }
    println(f("parameter"))
  expect:
    stdout: "[body,parameter]\n"

- name: a body's function hides a parameter
  clauses: [scope.parameter]
  source: |
    fn f(a) { fn a() { "function" } a() }
    println(f("parameter"))
  expect:
    stdout: "function\n"

- name: a body can hide the function's name
  clauses: [scope.parameter]
  source: |
    fn f() { let f = 2; f }
    println(f())
  expect:
    stdout: "2\n"

- name: two parameters cannot share a name
  clauses: [scope.parameter.duplicate]
  source: |
    fn f(a, b, a) {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-parameter, at: "1:11" }

- name: two parameters of a lambda cannot share a name
  clauses: [scope.parameter.duplicate]
  source: |
    let f = (a, a) => 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-parameter, at: "1:12" }

- name: a parameter cannot share its function's name
  clauses: [scope.parameter.duplicate]
  source: |
    fn f(f) {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-parameter, at: "1:5" }

- name: a parameter can share the name of the variable that holds the function
  clauses: [scope.parameter.duplicate]
  source: |
    let f = fn(f) { f }
    println(f(1))
  expect:
    stdout: "1\n"

- name: a function expression calls itself by its own name
  clauses: [scope.function.self]
  source: |
    let f = fn down(n) { if n == 0 { "done" } else { down(n - 1) } }
    println(f(3))
  expect:
    stdout: "done\n"

- name: a function's name is the very closure that runs
  clauses: [scope.function.self]
  source: |
    fn make(tag) { fn self() { [tag, self] } }
    let a = make(1)
    let b = make(2)
    println(a()[1] == a, b()[1] == b, a()[1]()[0])
  expect:
    stdout: "true true 1\n"

- name: recursion survives an assignment to the outer name
  clauses: [scope.function.self]
  source: |
    fn f(n) { if n == 0 { "original" } else { f(n - 1) } }
    let keep = f
    f = fn(n) { "replacement" }
    println(keep(1))
  expect:
    stdout: "original\n"

- name: assigning the name inside lasts for that call only
  clauses: [scope.function.self]
  source: |
    fn f(change) { if change { f = 2 } f }
    println(f(true), f(false) == f)
  expect:
    stdout: "2 true\n"

- name: a call after assigning the name inside calls the new value
  clauses: [scope.function.self]
  source: |
    fn f(n) { if n == 0 { return "self" } f = fn(n) { "other" }; f(0) }
    println(f(1))
  expect:
    stdout: "other\n"

- name: a closure captures its function's name
  clauses: [scope.function.self]
  source: |
    fn f(n) { if n == 0 { "bottom" } else { fn() { f(n - 1) }() } }
    println(f(2))
  expect:
    stdout: "bottom\n"

- name: a default does not see the body's functions
  clauses: [scope.default]
  source: |
    fn g() { 1 }
    fn f(a = g()) {
      fn g() { 2 }
      a + g()
    }
    println(f())
  expect:
    stdout: "3\n"

- name: a default does not see the body's variables
  clauses: [scope.default]
  source: |
    let v = "outer"
    fn f(a = fn() { v }) { let v = "body"; [a(), v] }
    println(f())
  expect:
    stdout: "[outer,body]\n"

- name: a default sees the parameter that the body hides
  clauses: [scope.default]
  source: |
    fn f(a, b = a) { fn a() {} b }
    println(f(1))
  expect:
    stdout: "1\n"

- name: a default sees the function's name
  clauses: [scope.default]
  source: |
    fn f(n, rest = n > 0 and f(n - 1)) { [n, rest] }
    println(f(1))
  expect:
    stdout: "[1,[0,false]]\n"

- name: a closure in a default shares the parameters
  clauses: [scope.default]
  source: |
    fn f(a, get = fn() { a }) { a = a + 1; get() }
    println(f(1))
  expect:
    stdout: "2\n"

- name: a default's own variables leave the parameters and the body intact
  clauses: [scope.default]
  source: |
    fn f(a = { let t = 2; t * t }, b = collect x in [a] { x }) { let c = 5; [a, b, c] }
    println(f())
  expect:
    stdout: "[4,[4],5]\n"

- name: a let in a default is not visible in the body
  clauses: [scope.default, scope.block]
  source: |
    fn f(a = (let t = 1)) { t = 2 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "1:24" }
