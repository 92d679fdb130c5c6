# The state of a program after an error is caught.

- name: effects before the error stand
  clauses: [builtin.pcall.state]
  source: |
    let n = 0
    let a = []
    Lx.pcall(fn() {
      n = 1
      push(a, 2)
      n = Lx.error("stop")
    })
    println(n, a)
  expect:
    stdout: "1 [2]\n"

- name: a closure keeps the variables of an abandoned call
  clauses: [builtin.pcall.state]
  source: |
    let get
    Lx.pcall(fn(p) {
      let v = "kept"
      get = fn() { [p, v] }
      v = "changed"
      Lx.error("stop")
    }, "argument")
    fn overwrite(a, b, c, d) { [a, b, c, d] }
    overwrite(1, 2, 3, 4)
    println(get())
  expect:
    stdout: "[argument,changed]\n"

- name: the caller's captured variables stay shared
  clauses: [builtin.pcall.state]
  source: |
    fn f() {
      let n = 1
      let get = fn() { n }
      Lx.pcall(fn() { Lx.error(str(n)) })
      n = 2
      get()
    }
    println(f())
  expect:
    stdout: "2\n"

- name: pending operands of the caller are kept
  clauses: [builtin.pcall.state]
  source: |
    fn fail() { [7, 8, 9 + Lx.error("stop")] }
    println([1, 2, Lx.pcall(fail).ok, 4])
  expect:
    stdout: "[1,2,false,4]\n"

- name: a loop goes on after errors from inner loops
  clauses: [builtin.pcall.state]
  source: |
    fn fail(x) {
      collect y in [1, 2] { if y == x { Lx.error("stop") } }
    }
    println(collect x in [1, 3, 2, 4] { Lx.pcall(fail, x).ok })
  expect:
    stdout: "[false,true,false,true]\n"

- name: caught errors use up no call depth
  clauses: [builtin.pcall.state]
  source: |
    fn dive(n) { if n == 0 { Lx.error("stop") } else { 1 + dive(n - 1) } }
    let caught = 0
    for let i = 0; i < 60; i = i + 1 {
      if Lx.pcall(dive, 20).error.message == "stop" { caught = caught + 1 }
    }
    println(caught)
  expect:
    stdout: "60\n"

- name: unbounded recursion is caught and the depth is available again
  clauses: [builtin.pcall.overflow]
  source: |
    fn forever() { 1 + forever() }
    fn depth(n) { if n == 0 { 0 } else { 1 + depth(n - 1) } }
    println(Lx.pcall(forever).ok)
    println(depth(900))
  expect:
    stdout: |
      false
      900

- name: unbounded recursion through pcall itself ends
  clauses: [builtin.pcall.overflow]
  source: |
    let failures = 0
    fn forever() {
      if !Lx.pcall(forever).ok { failures = failures + 1 }
    }
    Lx.pcall(forever)
    println(failures)
  expect:
    stdout: "1\n"
