# Creating, resuming and inspecting one fiber.

- name: create does not call the function
  clauses: [fiber.create]
  source: |
    Fiber.create(fn() { println("ran") })
    println("created")
  expect:
    stdout: "created\n"

- name: each fiber is equal only to itself
  clauses: [fiber.create]
  source: |
    fn body() {}
    let a = Fiber.create(body)
    let b = Fiber.create(body)
    println(a == a, a == b)
  expect:
    stdout: "true false\n"

- name: the first resume passes its arguments
  clauses: [fiber.resume.start]
  source: |
    Fiber.resume(Fiber.create(fn(a, b, c) { println(a, b, c) }), 1, nil, 3)
  expect:
    stdout: "1 nil 3\n"

- name: the first resume fills and drops arguments as a call does
  clauses: [fiber.resume.start]
  source: |
    fn body(a, b = "default") {
      let local = "local"
      println(a, b, local)
    }
    Fiber.resume(Fiber.create(body))
    Fiber.resume(Fiber.create(body), 1, 2, 3, 4)
  expect:
    stdout: |
      nil default local
      1 2 local

- name: a prelude function can be a fiber's function
  clauses: [fiber.resume.start]
  source: |
    println(Fiber.resume(Fiber.create(map), [1, 2], fn(x) { x * 2 }).value)
  expect:
    stdout: "[2,4]\n"

- name: a fiber that returns gives the tag return
  clauses: [fiber.return]
  source: |
    let r = Fiber.resume(Fiber.create(fn() { 42 }))
    println(r.tag, r.value, r.error)
  expect:
    stdout: "return 42 nil\n"

- name: a fiber can return nil or false
  clauses: [fiber.return]
  source: |
    let a = Fiber.resume(Fiber.create(fn() {}))
    let b = Fiber.resume(Fiber.create(fn() { return false }))
    println(a.tag, a.value, b.tag, b.value)
  expect:
    stdout: "return nil return false\n"

- name: a yield pauses the fiber and gives the tag yield
  clauses: [fiber.yield]
  source: |
    let r = Fiber.resume(Fiber.create(fn() {
      Fiber.yield(7)
      println("not yet")
    }))
    println(r.tag, r.value, r.error)
  expect:
    stdout: "yield 7 nil\n"

- name: a yield can pass nothing or false
  clauses: [fiber.yield]
  source: |
    let a = Fiber.resume(Fiber.create(fn() { Fiber.yield() }))
    let b = Fiber.resume(Fiber.create(fn() { Fiber.yield(false) }))
    println(a.tag, a.value, b.tag, b.value)
  expect:
    stdout: "yield nil yield false\n"

- name: a yield passes the value itself
  clauses: [fiber.yield]
  source: |
    let a = []
    println(Fiber.resume(Fiber.create(fn() { Fiber.yield(a) })).value == a)
  expect:
    stdout: "true\n"

- name: a later resume gives its value to the yield
  clauses: [fiber.resume.continue]
  source: |
    let f = Fiber.create(fn() {
      println(Fiber.yield("a"))
      println(Fiber.yield("b"))
      println(Fiber.yield("c"))
    })
    Fiber.resume(f, "for the call")
    Fiber.resume(f, 1)
    Fiber.resume(f)
    Fiber.resume(f, false)
  expect:
    stdout: |
      1
      nil
      false

- name: a yield in last place still pauses before the return
  clauses: [fiber.resume.continue, fiber.return]
  source: |
    let f = Fiber.create(fn() { Fiber.yield(1) })
    let a = Fiber.resume(f)
    let b = Fiber.resume(f, 2)
    println(a.tag, a.value, b.tag, b.value)
  expect:
    stdout: "yield 1 return 2\n"

- name: the status follows a fiber's life
  clauses: [fiber.status]
  source: |
    let f
    f = Fiber.create(fn() {
      println(Fiber.status(f))
      Fiber.yield()
      println(Fiber.status(f))
    })
    println(Fiber.status(f))
    Fiber.resume(f)
    println(Fiber.status(f))
    Fiber.resume(f)
    println(Fiber.status(f))
  expect:
    stdout: |
      new
      running
      suspended
      running
      done

- name: a failed fiber has the status error
  clauses: [fiber.status]
  source: |
    let f = Fiber.create(fn() { Lx.error("stop") })
    Fiber.resume(f)
    println(Fiber.status(f))
  expect:
    stdout: "error\n"

- name: the main fiber is suspended while it waits
  clauses: [fiber.status]
  source: |
    let main = Fiber.current()
    println(Fiber.status(main))
    Fiber.resume(Fiber.create(fn() { println(Fiber.status(main)) }))
    println(Fiber.status(main))
  expect:
    stdout: |
      running
      suspended
      running

- name: current is the running fiber
  clauses: [fiber.current]
  source: |
    let main = Fiber.current()
    let f = Fiber.create(fn() { Fiber.yield(Fiber.current()) })
    let inside = Fiber.resume(f).value
    println(inside == f, inside == main, Fiber.current() == main)
  expect:
    stdout: "true false true\n"

- name: calls and pcall do not change the current fiber
  clauses: [fiber.current]
  source: |
    fn current() { Fiber.current() }
    println(current() == Fiber.current(), Lx.pcall(current).value == Fiber.current())
  expect:
    stdout: "true true\n"

- name: the program does not wait for a paused fiber
  clauses: [fiber.abandoned]
  source: |
    Fiber.resume(Fiber.create(fn() {
      println("started")
      Fiber.yield()
      println("continued")
    }))
  expect:
    stdout: "started\n"
