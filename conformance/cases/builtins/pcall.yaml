# Protected calls.

- name: pcall passes its other arguments in order
  clauses: [builtin.pcall.call]
  source: |
    Lx.pcall(fn(a, b, c) { println(a, b, c) }, 1, nil, 3)
  expect:
    stdout: "1 nil 3\n"

- name: pcall fills and drops arguments as a call does
  clauses: [builtin.pcall.call]
  source: |
    fn show(a, b = "default") { println(a, b) }
    Lx.pcall(show)
    Lx.pcall(show, 1, 2, 3)
  expect:
    stdout: |
      nil default
      1 2

- name: a return gives ok and the value
  clauses: [builtin.pcall.ok]
  source: |
    let r = Lx.pcall(fn() { 42 })
    println(r.ok, r.value, r.error, len(keys(r)))
  expect:
    stdout: "true 42 nil 3\n"

- name: a falsy result is still ok
  clauses: [builtin.pcall.ok]
  source: |
    let a = Lx.pcall(fn() { false })
    let b = Lx.pcall(fn() {})
    println(a.ok, a.value, b.ok, b.value, len(keys(b)))
  expect:
    stdout: "true false true nil 3\n"

- name: a return from inside a loop ends the protected call
  clauses: [builtin.pcall.ok]
  source: |
    let r = Lx.pcall(fn() {
      for x in [1, 2, 3] {
        if x == 2 { return x }
      }
    })
    println(r.ok, r.value)
  expect:
    stdout: "true 2\n"

- name: an error gives not ok, silently
  clauses: [builtin.pcall.error]
  source: |
    let r = Lx.pcall(fn() {
      Lx.error("stop")
      println("not reached")
    })
    println(r.ok, r.value, type(r.error), len(keys(r)))
  expect:
    stdout: "false nil map 3\n"
    stderr: ""

- name: errors of operators and calls are caught
  clauses: [builtin.pcall.error]
  source: |
    println(Lx.pcall(fn(x) { x + 1 }, nil).ok, Lx.pcall(fn(x) { 1 % x }, 0).ok)
    println(Lx.pcall(fn(x) { x() }, 1).ok, Lx.pcall(fn(x) { x.field }, nil).ok)
  expect:
    stdout: |
      false false
      false false

- name: an error of a native inside the function is caught
  clauses: [builtin.pcall.error]
  source: |
    println(Lx.pcall(fn() { len(1) }).ok)
  expect:
    stdout: "false\n"

- name: an error in a default value is caught
  clauses: [builtin.pcall.error]
  source: |
    println(Lx.pcall(fn(a = Lx.error("default")) { a }).error.message)
  expect:
    stdout: "default\n"

- name: a native that returns gives ok and its value
  clauses: [builtin.pcall.native]
  source: |
    let r = Lx.pcall(tonumber, "12")
    println(r.ok, r.value)
  expect:
    stdout: "true 12\n"

- name: the caller goes on once after a protected native
  clauses: [builtin.pcall.native]
  source: |
    fn f() {
      Lx.pcall(println, "a", "b")
      "result"
    }
    println(f())
    println("end")
  expect:
    stdout: |
      a b
      result
      end

- name: a native that fails is caught
  clauses: [builtin.pcall.native]
  source: |
    println(Lx.pcall(len, 1).ok, Lx.pcall(len).ok)
  expect:
    stdout: "false false\n"

- name: Lx.error can be the protected function
  clauses: [builtin.pcall.native]
  source: |
    println(Lx.pcall(Lx.error, "direct").error.message)
  expect:
    stdout: "direct\n"

- name: pcall can protect pcall
  clauses: [builtin.pcall.native, builtin.pcall.innermost]
  source: |
    let r = Lx.pcall(Lx.pcall, Lx.error, "inner")
    println(r.ok, r.value.ok, r.value.error.message)
  expect:
    stdout: "true false inner\n"

- name: a prelude function can be protected
  clauses: [builtin.pcall.call, builtin.value]
  source: |
    println(Lx.pcall(map, [1, 2], fn(x) { x + 1 }).value, Lx.pcall(first, nil).ok)
  expect:
    stdout: "[2,3] false\n"

- name: pcall can be a callback
  clauses: [builtin.value, builtin.pcall.innermost]
  source: |
    let results = map([fn() { Lx.error("a") }, fn() { "b" }], Lx.pcall)
    println(results[0].error.message, results[1].value)
  expect:
    stdout: "a b\n"

- name: what is not a function gives not ok
  clauses: [builtin.pcall.not-function]
  source: |
    println(Lx.pcall(nil).ok, Lx.pcall(1, 2).ok, type(Lx.pcall("f").error.message))
  expect:
    stdout: "false false string\n"

- name: the inner pcall catches and the outer goes on
  clauses: [builtin.pcall.innermost]
  source: |
    let outer = Lx.pcall(fn() {
      let inner = Lx.pcall(fn() { Lx.error("inner") })
      inner.error.message
    })
    println(outer.ok, outer.value)
  expect:
    stdout: "true inner\n"

- name: the outer pcall catches after the inner has ended
  clauses: [builtin.pcall.innermost]
  source: |
    let outer = Lx.pcall(fn() {
      Lx.pcall(fn() { 1 })
      Lx.pcall(fn() { Lx.error("first") })
      Lx.error("second")
    })
    println(outer.error.message)
  expect:
    stdout: "second\n"

- name: a pcall that has ended catches nothing
  clauses: [builtin.pcall.innermost]
  source: |
    Lx.pcall(fn() { 1 })
    Lx.pcall(fn() { Lx.error("caught") })
    Lx.error("uncaught")
  expect:
    outcome: runtime-error
    error: { code: raised, line: 3 }

- name: the arguments of pcall are not protected
  clauses: [builtin.pcall.innermost]
  source: |
    Lx.pcall(fn(x) { x }, Lx.error("early"))
  expect:
    outcome: runtime-error
    error: { code: raised }

- name: a closure made under pcall is not protected later
  clauses: [builtin.pcall.innermost]
  source: |
    let f = Lx.pcall(fn() { fn() { Lx.error("late") } }).value
    f()
  expect:
    outcome: runtime-error
    error: { code: raised }

- name: an error can be raised again through a hundred pcalls
  clauses: [builtin.pcall.innermost]
  source: |
    fn dive(n) {
      if n == 0 { Lx.error("") }
      Lx.error(Lx.pcall(dive, n - 1).error.message + "x")
    }
    println(len(Lx.pcall(dive, 100).error.message))
  expect:
    stdout: "100\n"
