# The forms of let, patterns, functions and lambdas.

- name: a let needs no initializer
  clauses: [syntax.let]
  source: |
    let a
    let b = 2
    println(a, b)
  expect:
    stdout: "nil 2\n"

- name: a let needs a name
  clauses: [syntax.let]
  source: |
    let = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: a number is not a name
  clauses: [syntax.let]
  source: |
    let 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: a let declares one name
  clauses: [syntax.let]
  source: |
    let a, b
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:5" }

- name: an equals sign needs an initializer
  clauses: [syntax.let]
  source: |
    { let a = }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:10" }

- name: a pattern needs an initializer
  clauses: [syntax.let]
  source: |
    let .{a};
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:8" }

- name: an initializer cannot start with let
  clauses: [syntax.let.nested]
  source: |
    let a = let b = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1" }

- name: an initializer can hold a let in parentheses or a block
  clauses: [syntax.let.nested]
  source: |
    let a = (let b = 1)
    let c = { let d = 2 }
    println(a, c)
  expect:
    stdout: "1 2\n"

- name: a pattern mixes plain and renaming bindings
  clauses: [syntax.pattern]
  source: |
    let .{a, b: c, d} = .{a: 1, b: 2, d: 3}
    println(a, c, d)
  expect:
    stdout: "1 2 3\n"

- name: a pattern has no keyword keys
  clauses: [syntax.pattern]
  source: |
    let .{if: a} = .{}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:6" }

- name: a pattern has no computed keys
  clauses: [syntax.pattern]
  source: |
    let .{["k"]: a} = .{}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:6" }

- name: a pattern has no defaults
  clauses: [syntax.pattern]
  source: |
    let .{a = 1} = .{}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:8" }

- name: patterns do not nest
  clauses: [syntax.pattern]
  source: |
    let .{a: .{b}} = .{}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:9" }

- name: there is no pattern for arrays
  clauses: [syntax.pattern]
  source: |
    let [a] = [1]
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:4" }

- name: a function can have a name or none, and any parameters
  clauses: [syntax.function]
  source: |
    fn none() { 0 }
    let two = fn(a, b) { a - b }
    println(none(), two(5, 3))
  expect:
    stdout: "0 2\n"

- name: a plain parameter can follow one with a default
  clauses: [syntax.function]
  source: |
    fn f(a = 1 + 1, b) { println(a, b) }
    f(nil, 3)
  expect:
    stdout: "2 3\n"

- name: a function needs parentheses
  clauses: [syntax.function]
  source: |
    fn f { 1 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:5" }

- name: a function's body is a block
  clauses: [syntax.function]
  source: |
    fn f() 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:7" }

- name: a parameter is not a literal
  clauses: [syntax.function]
  source: |
    fn f(1) {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:5" }

- name: a parameter is not a pattern
  clauses: [syntax.function]
  source: |
    fn f(.{a}) {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:5" }

- name: an equals sign needs a default
  clauses: [syntax.function]
  source: |
    fn f(a = ) {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:9" }

- name: a lambda takes a bare name or a list of any length
  clauses: [syntax.lambda]
  source: |
    let bare = x => x + 1
    let none = () => 7
    let one = (x) => x + 2
    let three = (a, b, c) => a - b - c
    println(bare(1), none(), one(1), three(9, 3, 2))
  expect:
    stdout: "2 7 3 4\n"

- name: a lambda's parameters can have defaults
  clauses: [syntax.lambda]
  source: |
    let f = (a = 2) => a
    let g = (a, b = 3) => a + b
    println(f(), g(1))
  expect:
    stdout: "2 4\n"

- name: a lambda's default can hold brackets, commas and lambdas
  clauses: [syntax.lambda]
  source: |
    let f = (a = [(1), 2], g = (x, y) => x - y) => g(a[1], a[0])
    println(f())
  expect:
    stdout: "1\n"

- name: lambdas nest to the right
  clauses: [syntax.lambda]
  source: |
    let f = a => b => (c) => a - b - c
    println(f(9)(3)(2))
  expect:
    stdout: "4\n"

- name: a comma ends a lambda's body
  clauses: [syntax.lambda, syntax.primary.open]
  source: |
    let fs = [x => x + 1, x => x * 5]
    println(fs[0](2), fs[1](2))
  expect:
    stdout: "3 10\n"

- name: parentheses without an arrow are a group
  clauses: [syntax.lambda, syntax.group]
  source: |
    let a = 1
    println((a))
    println((a = 2))
    println((a) + 1)
  expect:
    stdout: "1\n2\n3\n"

- name: a lambda's body can be an assignment or a map
  clauses: [syntax.lambda]
  source: |
    let a
    let set = x => a = x
    let wrap = x => .{x}
    set(4)
    println(a, wrap(5))
  expect:
    stdout: "4 .{x:5}\n"

- name: a literal is not a lambda's parameter
  clauses: [syntax.lambda]
  source: |
    let f = 1 => 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:10" }

- name: a field is not a lambda's parameter
  clauses: [syntax.lambda]
  source: |
    let m = .{}
    let f = m.k => 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "2:12" }

- name: a lambda's list holds only names
  clauses: [syntax.lambda]
  source: |
    let f = (a, 1) => 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1" }

- name: a lambda needs a body
  clauses: [syntax.lambda]
  source: |
    println(x => )
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:13" }

- name: a call after a lambda's block calls the lambda
  clauses: [syntax.lambda.block]
  source: |
    println(x => { x + 1 }(3))
  expect:
    stdout: "4\n"

- name: an operator after a lambda's block takes the lambda
  clauses: [syntax.lambda.block]
  source: |
    println(x => { x } == nil)
  expect:
    stdout: "false\n"

- name: a block later in a lambda's body does not end it
  clauses: [syntax.lambda.block, syntax.primary.open]
  source: |
    let f = x => 1 + { x } + 2
    println(f(4))
  expect:
    stdout: "7\n"

- name: an initializer that starts with let fails at that let
  clauses: [syntax.let.nested, diagnostics.place.exact]
  features: [exact-errors]
  source: |
    let a = let b = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: unexpected-token, at: "1:8" }
