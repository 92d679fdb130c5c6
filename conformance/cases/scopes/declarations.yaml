# What a name refers to, duplicates, and names in their own initializers.

- name: the innermost declaration wins
  clauses: [scope.lookup]
  source: |
    let a = "file"
    fn f(a) { { let a = "block"; println(a) } println(a) }
    f("parameter")
    println(a)
  expect:
    stdout: "block\nparameter\nfile\n"

- name: a function sees where it was written, not where it is called
  clauses: [scope.lookup]
  source: |
    let a = "written"
    fn show() { println(a) }
    fn caller() { let a = "caller"; show() }
    caller()
  expect:
    stdout: "written\n"

- name: assignment reaches the innermost declaration only
  clauses: [scope.lookup]
  source: |
    let a = 1
    { let a = 2; { a = 3 } println(a) }
    { a = a + 10 }
    println(a)
  expect:
    stdout: "3\n11\n"

- name: a name before an inner let is the outer one
  clauses: [scope.let.after]
  source: |
    let a = "outer"
    {
      println(a)
      a = "assigned"
      let a = "inner"
      println(a)
    }
    println(a)
  expect:
    stdout: "outer\ninner\nassigned\n"

- name: a function keeps the outer variable when a later let hides it
  clauses: [scope.let.after]
  source: |
    let a = "outer"
    {
      fn show() { println(a) }
      let a = "inner"
      show()
    }
  expect:
    stdout: "outer\n"

- name: a later turn does not see the let of an earlier one
  clauses: [scope.let.after]
  source: |
    let a = "outer"
    for x in [1, 2] { println(a) let a = x }
  expect:
    stdout: "outer\nouter\n"

- name: a variable cannot be assigned before its let
  clauses: [scope.let.after]
  source: |
    a = 1
    let a
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "1:0" }

- name: a function body does not see a later let
  clauses: [scope.let.after]
  source: |
    fn f() { later }
    let later = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "1:9" }

- name: a function in a let is not hoisted
  clauses: [scope.let.after]
  source: |
    f()
    let f = fn() {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "1:0" }

- name: a variable ends with its block
  clauses: [scope.block]
  source: |
    { let a = 1 }
    a = 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "2:0" }

- name: a hoisted function ends with its block
  clauses: [scope.block]
  source: |
    { fn f() {} }
    f = 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "2:0" }

- name: a parameter ends with its function
  clauses: [scope.block]
  source: |
    fn f(a) {}
    a = 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "2:0" }

- name: one branch does not see the other's variables
  clauses: [scope.block]
  source: |
    if true { let a = 1 } else { a = 2 }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "1:29" }

- name: a loop's update does not see the body's variables
  clauses: [scope.block]
  source: |
    for ; false; a = 1 { let a }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: assign-to-undeclared, at: "1:13" }

- name: a hidden variable keeps its value
  clauses: [scope.shadow]
  source: |
    let a = 1
    { let a = 2; { let a = 3; println(a) } println(a) }
    println(a)
  expect:
    stdout: "3\n2\n1\n"

- name: variables and functions hide each other
  clauses: [scope.shadow]
  source: |
    fn f() { "function" }
    let v = "variable"
    { let f = "inner variable"; fn v() { "inner function" } println(f, v()) }
    println(f(), v)
  expect:
    stdout: |
      inner variable inner function
      function variable

- name: sibling scopes can reuse a name
  clauses: [scope.shadow, scope.duplicate]
  source: |
    { let a = 1; println(a) }
    { let a = 2; println(a) }
    let a = 3
    println(a)
  expect:
    stdout: "1\n2\n3\n"

- name: two lets of one name in a file
  clauses: [scope.duplicate]
  source: |
    let a = 1
    let a = 2
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, at: "2:4" }

- name: two lets of one name in a function that is never called
  clauses: [scope.duplicate]
  source: |
    fn f() { let a; { let a } let a }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, at: "1:30" }

- name: two functions of one name
  clauses: [scope.duplicate, diagnostics.place.exact]
  features: [exact-errors]
  source: |
    fn f() {}
    fn f() {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, at: "2:3" }

- name: two functions of one name are rejected, whichever is blamed
  clauses: [scope.duplicate]
  source: |
    fn f() {}
    fn f() {}
  expect:
    outcome: compile-error
    diagnostics: [{ code: duplicate-declaration }]

- name: a let after a function of that name
  clauses: [scope.duplicate]
  source: |
    fn f() {}
    let f = 1
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, at: "2:4" }

- name: a function after a let of that name
  clauses: [scope.duplicate, diagnostics.place.exact]
  features: [exact-errors]
  source: |
    let f = 1
    fn f() {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, at: "2:3" }

- name: a function after a let of that name is rejected, whichever is blamed
  clauses: [scope.duplicate]
  source: |
    let f = 1
    fn f() {}
  expect:
    outcome: compile-error
    diagnostics: [{ code: duplicate-declaration }]

- name: a pattern that binds one name twice
  clauses: [scope.duplicate]
  source: |
    let .{a, b: a} = .{}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, at: "1:12" }

- name: a pattern after a let of that name
  clauses: [scope.duplicate]
  source: |
    let a
    let .{a} = .{}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, at: "2:6" }

- name: each further duplicate is an error
  clauses: [scope.duplicate]
  source: |
    let a
    let a
    let a
  expect:
    outcome: compile-error
    diagnostics:
      - { code: duplicate-declaration, at: "2:4" }
      - { code: duplicate-declaration, at: "3:4" }

- name: an initializer cannot be its own name
  clauses: [scope.let.own-initializer]
  source: |
    let a = a
  expect:
    outcome: compile-error
    diagnostics:
      - { code: own-initializer, at: "1:8" }

- name: an initializer cannot compute from an outer variable of its name
  clauses: [scope.let.own-initializer]
  source: |
    let x = 1
    {
      let x = x + 1
      println(x)
    }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: own-initializer, at: "3:10" }

- name: an initializer cannot pass its name to a nested call
  clauses: [scope.let.own-initializer]
  source: |
    fn f(a) { let a = str(len(a)); a }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: own-initializer, at: "1:26" }

- name: an initializer cannot read its name in a block
  clauses: [scope.let.own-initializer]
  source: |
    let a = { let b = 1; if b { a } }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: own-initializer, at: "1:28" }

- name: an initializer cannot read its name in a function
  clauses: [scope.let.own-initializer]
  source: |
    let f = fn() { f() }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: own-initializer, at: "1:15" }

- name: an initializer cannot read its name as a short entry
  clauses: [scope.let.own-initializer]
  source: |
    let a = .{a}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: own-initializer, at: "1:10" }

- name: an initializer cannot read the builtin that it hides
  clauses: [scope.let.own-initializer]
  source: |
    let len = len("abc")
  expect:
    outcome: compile-error
    diagnostics:
      - { code: own-initializer, at: "1:10" }

- name: an if-let cannot read its own name
  clauses: [scope.let.own-initializer]
  source: |
    let a = 1
    if let a = a { a }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: own-initializer, at: "2:11" }

- name: a loop's init cannot read its own name
  clauses: [scope.let.own-initializer]
  source: |
    let i = 1
    for let i = i; false; { }
  expect:
    outcome: compile-error
    diagnostics:
      - { code: own-initializer, at: "2:12" }

- name: an initializer can declare its name again and use it as a key
  clauses: [scope.let.own-initializer]
  source: |
    let a = { let a = 1; a + 1 }
    let b = fn(b) { b }(3)
    let c = .{c: 4}.c
    let d = collect d in [5] { d }
    println(a, b, c, d)
  expect:
    stdout: "2 3 4 [5]\n"

- name: a pattern's source reads the outer variable
  clauses: [scope.let.pattern]
  source: |
    let a = .{a: 1, b: 2}
    {
      let .{a, b} = a
      println(a, b)
    }
  expect:
    stdout: "1 2\n"

- name: a closure in a pattern's source keeps the outer variable
  clauses: [scope.let.pattern]
  source: |
    let f = "outer"
    {
      let .{f} = .{f: fn() { f }}
      println(f())
    }
  expect:
    stdout: "outer\n"
