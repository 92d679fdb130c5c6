# Yields and protected calls.

- name: a yield cannot cross a pcall
  clauses: [fiber.yield.pcall]
  source: |
    let r = Fiber.resume(Fiber.create(fn() { Lx.pcall(fn() { Fiber.yield(1) }).ok }))
    println(r.tag, r.value)
  expect:
    stdout: "return false\n"

- name: yield cannot be the protected function
  clauses: [fiber.yield.pcall]
  source: |
    let r = Fiber.resume(Fiber.create(fn() { Lx.pcall(Fiber.yield, 1).ok }))
    println(r.tag, r.value)
  expect:
    stdout: "return false\n"

- name: an inner pcall that has ended leaves the outer in force
  clauses: [fiber.yield.pcall]
  source: |
    let r = Fiber.resume(Fiber.create(fn() {
      Lx.pcall(fn() {
        Lx.pcall(fn() { 1 })
        Lx.pcall(fn() { Lx.error("stop") })
        Fiber.yield(1)
      }).ok
    }))
    println(r.tag, r.value)
  expect:
    stdout: "return false\n"

- name: resuming another fiber leaves a pcall in force
  clauses: [fiber.yield.pcall]
  source: |
    let r = Fiber.resume(Fiber.create(fn() {
      Lx.pcall(fn() {
        Fiber.resume(Fiber.create(fn() { Fiber.yield() }))
        Fiber.yield(1)
      }).ok
    }))
    println(r.tag, r.value)
  expect:
    stdout: "return false\n"

- name: a fiber can yield after a pcall that returned
  clauses: [fiber.yield.after-pcall]
  source: |
    let r = Fiber.resume(Fiber.create(fn() { Fiber.yield(Lx.pcall(fn() { 1 }).value) }))
    println(r.tag, r.value)
  expect:
    stdout: "yield 1\n"

- name: a fiber can yield after a pcall that caught an error
  clauses: [fiber.yield.after-pcall]
  source: |
    let r = Fiber.resume(Fiber.create(fn() { Fiber.yield(Lx.pcall(fn() { Lx.error("stop") }).ok) }))
    println(r.tag, r.value)
  expect:
    stdout: "yield false\n"

- name: a fiber can yield after a yield was refused
  clauses: [fiber.yield.after-pcall]
  source: |
    let r = Fiber.resume(Fiber.create(fn() {
      Lx.pcall(fn() { Fiber.yield(1) })
      Fiber.yield(2)
    }))
    println(r.tag, r.value)
  expect:
    stdout: "yield 2\n"

- name: a pcall of the resumer does not keep a fiber from yielding
  clauses: [fiber.yield.after-pcall]
  source: |
    let f = Fiber.create(fn() { Fiber.yield(1) + 1 })
    println(Lx.pcall(fn() { Fiber.resume(f).tag }).value)
    println(Fiber.resume(f, 4).value)
  expect:
    stdout: |
      yield
      5

- name: resume can be the protected function
  clauses: [fiber.yield.after-pcall, builtin.pcall.native]
  source: |
    let r = Lx.pcall(Fiber.resume, Fiber.create(fn(x) { Fiber.yield(x) }), 7)
    println(r.ok, r.value.tag, r.value.value)
  expect:
    stdout: "true yield 7\n"

- name: a pcall still catches after a fiber has yielded to it
  clauses: [builtin.pcall.innermost]
  source: |
    let f = Fiber.create(fn() { Fiber.yield() })
    let r = Lx.pcall(fn() {
      Fiber.resume(f)
      Lx.error("stop")
    })
    println(r.error.message, Fiber.status(f))
  expect:
    stdout: "stop suspended\n"
