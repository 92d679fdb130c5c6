# What an import gives, and when a module runs.

- name: a module gives the value of its last item
  clauses: [module.import.value]
  source: |
    println(import "m.lx")
  files:
    m.lx: |
      "ignored"
      6 * 7
  expect:
    stdout: "42\n"

- name: a module can give a map of functions
  clauses: [module.import.value]
  source: |
    let m = import "m.lx"
    println(m.double(4))
  files:
    m.lx: |
      fn double(x) { x * 2 }
      .{ double }
  expect:
    stdout: "8\n"

- name: a module that ends in a declaration gives the function
  clauses: [module.import.value]
  source: |
    println((import "m.lx")(4))
  files:
    m.lx: |
      fn double(x) { x * 2 }
  expect:
    stdout: "8\n"

- name: a module that ends in a let gives its value
  clauses: [module.import.value]
  source: |
    println(import "m.lx")
  files:
    m.lx: |
      let answer = 42
  expect:
    stdout: "42\n"

- name: a module without items gives nil
  clauses: [module.import.value]
  source: |
    println(import "empty.lx", import "comment.lx")
  files:
    empty.lx: ""
    comment.lx: |
      // Nothing here.
  expect:
    stdout: "nil nil\n"

- name: a module can give false
  clauses: [module.import.value]
  source: |
    println(import "m.lx", import "m.lx")
  files:
    m.lx: |
      false
  expect:
    stdout: "false false\n"

- name: an import leaves pending operands alone
  clauses: [module.import.value]
  source: |
    let a = 1
    println([a, 10 + (import "m.lx"), a])
  files:
    m.lx: |
      let a = 2
      let b = 3
      a * b
  expect:
    stdout: "[1,16,1]\n"

- name: a return gives the module's value
  clauses: [module.import.return]
  source: |
    println(import "m.lx")
    println("after")
  files:
    m.lx: |
      return 42
  expect:
    stdout: |
      42
      after

- name: a bare return gives nil and does not end the importing function
  clauses: [module.import.return]
  source: |
    fn load() { [import "m.lx", "after"] }
    println(load())
  files:
    m.lx: |
      1
      return
  expect:
    stdout: "[nil,after]\n"

- name: modules run in the order of evaluation
  clauses: [module.import.when]
  source: |
    println("main starts")
    import "a.lx"
    println("main ends")
  files:
    a.lx: |
      println("a starts")
      import "b.lx"
      println("a ends")
    b.lx: |
      println("b")
  expect:
    stdout: |
      main starts
      a starts
      b
      a ends
      main ends

- name: an import that is not evaluated runs nothing
  clauses: [module.import.when]
  source: |
    fn never() { import "m.lx" }
    if false { import "m.lx" }
    false and (import "m.lx")
    println("end")
  files:
    m.lx: |
      println("ran")
  expect:
    stdout: "end\n"

- name: a module runs though its value is not used
  clauses: [module.import.when]
  source: |
    let unused = import "m.lx"
    println("end")
  files:
    m.lx: |
      println("ran")
  expect:
    stdout: |
      ran
      end

- name: an import runs between the operands around it
  clauses: [module.import.when]
  source: |
    [print("a"), import "m.lx", print("c")]
  files:
    m.lx: |
      print("b")
  expect:
    stdout: "abc"

- name: a second import runs the module again
  clauses: [module.import.again]
  source: |
    import "m.lx"
    import "m.lx"
  files:
    m.lx: |
      println("ran")
  expect:
    stdout: |
      ran
      ran

- name: one import runs the module each time it is evaluated
  clauses: [module.import.again]
  source: |
    fn load() { import "m.lx" }
    println(load() == load())
    for let i = 0; i < 2; i = i + 1 { import "m.lx" }
  files:
    m.lx: |
      [print("ran ")]
  expect:
    stdout: "ran ran false\nran ran "

- name: each run has its own variables
  clauses: [module.import.again, module.closure]
  source: |
    let a = import "counter.lx"
    let b = import "counter.lx"
    a()
    a()
    println(a(), b())
  files:
    counter.lx: |
      let n = 0
      fn() { n = n + 1 }
  expect:
    stdout: "3 1\n"

- name: two spellings of a path both run the module
  clauses: [module.import.again]
  source: |
    let a = import "m.lx"
    let b = import "./m.lx"
    println(a, b)
  files:
    m.lx: |
      println("loading")
      42
  expect:
    stdout: |
      loading
      loading
      42 42

- name: the functions of a module share its variables afterwards
  clauses: [module.closure]
  source: |
    let m = import "m.lx"
    m.set(5)
    println(m.get(), m.initial)
  files:
    m.lx: |
      let v = 1
      .{ get: fn() { v }, set: fn(x) { v = x }, initial: v }
  expect:
    stdout: "5 1\n"

- name: hoisted functions of a module find each other afterwards
  clauses: [module.closure]
  source: |
    println((import "m.lx")(7))
  files:
    m.lx: |
      fn even(n) { n == 0 or odd(n - 1) }
      fn odd(n) { n != 0 and even(n - 1) }
      odd
  expect:
    stdout: "true\n"

- name: a module's variables and code survive collections
  clauses: [module.closure, module.import.again]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    fn load() { import "m.lx" }
    let get = load()
    churn()
    println(get(), load()())
  files:
    m.lx: |
      let v = ["a" + "b", "constant"]
      fn() { v }
  expect:
    stdout: "[ab,constant] [ab,constant]\n"

- name: a module does not see its importer's names
  clauses: [module.scope]
  source: |
    let secret = 1
    import "m.lx"
  files:
    m.lx: |
      secret
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "m.lx:1:0" }

- name: an importer does not see the module's names
  clauses: [module.scope]
  source: |
    import "m.lx"
    helper()
  files:
    m.lx: |
      fn helper() {}
  expect:
    outcome: compile-error
    diagnostics:
      - { code: undefined-name, at: "2:0" }

- name: two modules can declare one name
  clauses: [module.scope]
  source: |
    let name = "main"
    let get = import "m.lx"
    println(name, get())
  files:
    m.lx: |
      let name = "module"
      fn() { name }
  expect:
    stdout: "main module\n"

- name: hiding a builtin does not reach into a module
  clauses: [module.scope]
  source: |
    fn toupper(s) { "hidden" }
    println(import "m.lx", toupper("a"))
  files:
    m.lx: |
      toupper("a")
  expect:
    stdout: "A hidden\n"

- name: the entry's value is not an exit code and is not printed
  clauses: [module.entry.value]
  source: |
    return 3
  expect:
    stdout: ""
    exit: 0

- name: a chain of ten modules runs
  clauses: [module.import.value]
  source: |
    println(import "m1.lx")
  files:
    m1.lx: |
      (import "m2.lx") + 1
    m2.lx: |
      (import "m3.lx") + 1
    m3.lx: |
      (import "m4.lx") + 1
    m4.lx: |
      (import "m5.lx") + 1
    m5.lx: |
      (import "m6.lx") + 1
    m6.lx: |
      (import "m7.lx") + 1
    m7.lx: |
      (import "m8.lx") + 1
    m8.lx: |
      (import "m9.lx") + 1
    m9.lx: |
      (import "m10.lx") + 1
    m10.lx: |
      1
  expect:
    stdout: "10\n"
