# Variables that are shared between fibers.

- name: a fiber shares the variables around its function
  clauses: [fiber.capture.shared]
  source: |
    let n = 1
    let f = Fiber.create(fn() {
      n = n * 10
      Fiber.yield()
      n = n * 10
    })
    n = n + 1
    Fiber.resume(f)
    n = n + 1
    Fiber.resume(f)
    println(n)
  expect:
    stdout: "210\n"

- name: the resumer shares a variable of a paused fiber
  clauses: [fiber.capture.shared]
  source: |
    let f = Fiber.create(fn() {
      let v = 1
      Fiber.yield([fn() { v }, fn(x) { v = x }])
      v = v + 1
      Fiber.yield()
    })
    let access = Fiber.resume(f).value
    access[1](10)
    Fiber.resume(f)
    println(access[0]())
  expect:
    stdout: "11\n"

- name: closures made before and after a yield share one variable
  clauses: [fiber.capture.shared]
  source: |
    let f = Fiber.create(fn() {
      let v = 1
      Fiber.yield(fn() { v })
      fn() { v = 2 }
    })
    let get = Fiber.resume(f).value
    Fiber.resume(f).value()
    println(get())
  expect:
    stdout: "2\n"

- name: the end of a fiber does not cut the resumer's captures loose
  clauses: [fiber.capture.shared]
  source: |
    fn f() {
      let v = 1
      let get = fn() { v }
      Fiber.resume(Fiber.create(fn() { v }))
      Fiber.resume(Fiber.create(fn() { Lx.error(str(v)) }))
      v = 2
      get()
    }
    println(f())
  expect:
    stdout: "2\n"

- name: a captured variable stays shared while its fiber's stack grows
  clauses: [fiber.capture.shared]
  source: |
    fn dive(n, action) { if n == 0 { action() } else { [dive(n - 1, action)] } }
    println(Fiber.resume(Fiber.create(fn() {
      let v = 1
      dive(300, fn() { v = v + 1 })
      v
    })).value)
  expect:
    stdout: "2\n"

- name: each turn of a fiber's loop has its own variable
  clauses: [fiber.capture.lifetime]
  source: |
    let f = Fiber.create(fn() { for x in [1, 2] { Fiber.yield(fn() { x }) } })
    let a = Fiber.resume(f).value
    let b = Fiber.resume(f).value
    Fiber.resume(f)
    println(a(), b())
  expect:
    stdout: "1 2\n"

- name: a paused fiber keeps the variables of a call that has returned
  clauses: [fiber.capture.shared]
  source: |
    fn start(n) {
      let f = Fiber.create(fn() { for true { Fiber.yield(n = n + 1) } })
      Fiber.resume(f)
      f
    }
    let a = start(0)
    let b = start(10)
    println(Fiber.resume(a).value, Fiber.resume(b).value)
  expect:
    stdout: "2 12\n"

- name: a closure keeps the variables of a fiber that failed
  clauses: [fiber.capture.lifetime]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    let get
    Fiber.resume(Fiber.create(fn(p) {
      let v = [p]
      get = fn() { v }
      Lx.error("stop")
    }), 7)
    churn()
    println(get())
  expect:
    stdout: "[7]\n"

- name: a closure keeps the variables of an abandoned fiber
  clauses: [fiber.capture.lifetime]
  source: |
    fn make() {
      let f = Fiber.create(fn() {
        let v = 42
        Fiber.yield(fn() { v })
      })
      Fiber.resume(f).value
    }
    let get = make()
    for _ in range(50) { Fiber.resume(Fiber.create(fn() { let w = 7; w })) }
    println(get())
  expect:
    stdout: "42\n"

- name: closures of an abandoned fiber go on sharing under memory pressure
  clauses: [fiber.capture.lifetime, fiber.capture.shared]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    let access = Fiber.resume(Fiber.create(fn() {
      let v = [1]
      Fiber.yield([fn() { v }, fn() { v = [v] }])
    })).value
    churn()
    access[1]()
    churn()
    println(access[0]())
  expect:
    stdout: "[[1]]\n"

- name: a closure keeps the variables of a fiber that returned
  clauses: [fiber.capture.lifetime]
  source: |
    let get = Fiber.resume(Fiber.create(fn() {
      let v = 42
      fn() { v }
    })).value
    println(get())
  expect:
    stdout: |
      42
