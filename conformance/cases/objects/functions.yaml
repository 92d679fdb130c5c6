- name: functions in a row keep their order
  clauses: [object.function.order]
  source: |
    {
      fn a() { 1 }
      fn b() { 2 }
      fn c() { 3 }
      println(c(), b(), a())
    }
  expect:
    chunks: [module main.lx, fn a, fn b, fn c]

- name: nested functions follow their parent in order
  clauses: [object.function.order, object.chunk.order]
  source: |
    println({
      fn outer() {
        fn inner1() { 1 }
        fn inner2() { 2 }
        inner2() * inner1()
      }
      outer()
    })
  expect:
    stdout: "2\n"
    chunks: [module main.lx, fn outer, fn inner1, fn inner2]

- name: mutual recursion keeps the order of the declarations
  clauses: [object.function.hoisted]
  source: |
    {
      fn a(n) { n == 0 or b(n - 1) }
      fn b(n) { a(n) }
      println(a(2))
    }
  expect:
    stdout: "true\n"
    chunks: [module main.lx, fn a, fn b]

- name: a call before its declaration gets no code
  clauses: [object.rejected]
  source: |
    {
      a()
      fn a() { 1 }
    }
  expect:
    outcome: compile-error
    chunks: []

- name: an error in an imported module leaves the whole program without code
  clauses: [object.rejected]
  source: fn f() { import "m.lx" }
  files:
    m.lx: break
  expect:
    outcome: compile-error
    chunks: []

- name: functions are not sorted by name
  clauses: [object.function.order]
  source: fn zebra() {} fn apple() {} fn mango() {} println(apple, mango, zebra)
  expect:
    chunks: [module main.lx, fn zebra, fn apple, fn mango]

- name: a function that is used early stays at its declaration
  clauses: [object.function.hoisted]
  source: |
    fn first() { third() }
    fn second() { 2 }
    fn third() { 3 }
    println(first(), second())
  expect:
    chunks: [module main.lx, fn first, fn second, fn third]

- name: a hoisted function stays behind an earlier lambda
  clauses: [object.function.hoisted]
  source: |
    let early = () => late()
    fn late() { 1 }
    println(early())
  expect:
    stdout: "1\n"
    chunks: [module main.lx, fn fn, fn late]

- name: functions in operands and branches keep the order of the text
  clauses: [object.function.order]
  source: |
    println([{ fn a() {} }, if len("x") == 1 { fn b() {} } else { fn c() {} }, .{ k: { fn d() {} } }])
  expect:
    chunks: [module main.lx, fn a, fn b, fn c, fn d]

- name: an arrow puts its callee before its input
  clauses: [object.function.order]
  source: (fn input() {})->(fn callee(a, b) {})(fn argument() {})
  expect:
    chunks: [module main.lx, fn callee, fn input, fn argument]

- name: a loop's body comes before its update
  clauses: [object.function.order]
  source: for print({ fn init() {} }); print({ fn condition() {} }); print({ fn update() {} }) { print({ fn body() {} }) }
  expect:
    chunks: [module main.lx, fn init, fn condition, fn body, fn update]

- name: a function in a default belongs to the function that has the default
  clauses: [object.function.order, object.chunk.order]
  source: |
    fn f(a = { fn fallback() {} }) { fn inside() { a } }
    fn g() { f }
  expect:
    chunks: [module main.lx, fn f, fn g, fn fallback, fn inside]

- name: imports take their places among the functions
  clauses: [object.function.order]
  source: |
    fn before() {}
    import "m.lx"
    fn after() { before }
  files:
    m.lx: "1"
  expect:
    chunks: [module main.lx, fn before, module m.lx, fn after]

- name: chunks lie level by level
  clauses: [object.chunk.order]
  source: |
    fn a() { fn a1() { fn a11() { "a11" } } }
    fn b() { fn b1() { "b1" } fn b2() { b1() and "b2" } }
    println(a()()(), b()())
  expect:
    stdout: "a11 b2\n"
    chunks: [module main.lx, fn a, fn b, fn a1, fn b1, fn b2, fn a11]

- name: the functions of a module wait for their level
  clauses: [object.chunk.order]
  source: |
    import "m.lx"
    fn f() { fn g() {} }
  files:
    m.lx: fn m() { fn n() {} }
  expect:
    chunks: [module main.lx, module m.lx, fn f, fn m, fn g, fn n]

- name: two functions with the same text are two chunks
  clauses: [object.function.one]
  source: "let pair = [fn() { 1 }, fn() { 1 }]"
  expect:
    chunks: [module main.lx, fn fn, fn fn]

- name: two functions with the same name are two chunks
  clauses: [object.function.one]
  source: println({ fn f() { 1 } }(), { fn f() { 2 } }())
  expect:
    stdout: "1 2\n"
    chunks: [module main.lx, fn f, fn f]

- name: a function in a loop is one chunk
  clauses: [object.function.one]
  source: collect x in [1, 2, 3] { fn each_turn() { x } }
  expect:
    chunks: [module main.lx, fn each_turn]

- name: a program without functions is one chunk, whatever builtins it calls
  clauses: [object.function.one]
  source: println(map([1], str))
  expect:
    chunks: [module main.lx]

- name: a function without a name is named fn, whatever variable holds it
  clauses: [object.chunk.name]
  source: |
    let a = fn() {}
    let b = () => 1
    let c = fn own() {}
    println(a, b, c)
  expect:
    chunks: [module main.lx, fn fn, fn fn, fn own]

- name: a function that is a module's value is no module
  clauses: [object.chunk.name, object.module.root]
  source: println((import "m.lx")())
  files:
    m.lx: fn() { 7 }
  expect:
    stdout: "7\n"
    chunks: [module main.lx, module m.lx, fn fn]

- name: captures, constants and modules survive an object
  clauses: [object.run]
  source: |
    let scale = import "m.lx"
    fn counter(total) { () => total = total + scale }
    let next = counter(0.25)
    next()
    println(next(), "é\n", 1 / 0, 9007199254740991)
  files:
    m.lx: "1.1"
  expect:
    stdout: "2.450000 é\n inf 9007199254740991\n"

- name: files and lines survive an object
  clauses: [object.run]
  source: (import "lib/m.lx")(nil)
  files:
    lib/m.lx: |
      fn(x) {
        x.field
      }
  expect:
    outcome: runtime-error
    error: { code: not-indexable, file: lib/m.lx, line: 2 }
