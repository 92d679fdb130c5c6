# Fibers that resume other fibers.

- name: an inner yield goes to the outer fiber and not to main
  clauses: [fiber.nested]
  source: |
    let outer = Fiber.create(fn() {
      let inner = Fiber.create(fn() { Fiber.yield("inner") })
      println(Fiber.resume(inner).value)
      Fiber.yield("outer")
    })
    println(Fiber.resume(outer).value)
  expect:
    stdout: |
      inner
      outer

- name: a fiber answers whoever resumed it last
  clauses: [fiber.nested]
  source: |
    let shared = Fiber.create(fn() {
      Fiber.yield(1)
      Fiber.yield(2)
      3
    })
    println("main", Fiber.resume(shared).value)
    Fiber.resume(Fiber.create(fn() { println("other", Fiber.resume(shared).value) }))
    println("main", Fiber.resume(shared).value)
  expect:
    stdout: |
      main 1
      other 2
      main 3

- name: a fiber outlives the one that made and started it
  clauses: [fiber.nested]
  source: |
    let inner = Fiber.resume(Fiber.create(fn() {
      let f = Fiber.create(fn(a) { a + Fiber.yield() })
      Fiber.resume(f, 1)
      f
    })).value
    println(Fiber.resume(inner, 2).value)
  expect:
    stdout: "3\n"

- name: an inner error ends only the inner fiber
  clauses: [fiber.nested, fiber.error]
  source: |
    let outer = Fiber.create(fn() {
      let r = Fiber.resume(Fiber.create(fn() { Lx.error("inner") }))
      Fiber.yield(r.error.message)
    })
    let r = Fiber.resume(outer)
    println(r.tag, r.value)
  expect:
    stdout: "yield inner\n"

- name: the status and the current fiber are restored after an inner fiber
  clauses: [fiber.status, fiber.current]
  source: |
    let outer
    outer = Fiber.create(fn() {
      Fiber.resume(Fiber.create(fn() { println(Fiber.status(outer)) }))
      println(Fiber.status(outer), Fiber.current() == outer)
      Fiber.resume(Fiber.create(fn() { Lx.error("stop") }))
      println(Fiber.status(outer), Fiber.current() == outer)
    })
    Fiber.resume(outer)
  expect:
    stdout: |
      suspended
      running true
      running true

- name: values are relayed through fifty fibers
  clauses: [fiber.nested]
  source: |
    fn relay(n) {
      if n == 0 { return Fiber.yield(0) }
      let inner = Fiber.create(relay)
      let reply = Fiber.yield(Fiber.resume(inner, n - 1).value + 1)
      Fiber.resume(inner, reply).value + 2
    }
    let f = Fiber.create(relay)
    println(Fiber.resume(f, 50).value)
    println(Fiber.resume(f, 1000).value)
  expect:
    stdout: |
      50
      1100

- name: resume can be a callback
  clauses: [builtin.value]
  source: |
    let fibers = [Fiber.create(fn() { Fiber.yield(1) }), Fiber.create(fn() { 2 })]
    let results = map(fibers, Fiber.resume)
    println(results[0].value, results[1].value, map(fibers, Fiber.status))
  expect:
    stdout: "1 2 [suspended,done]\n"
