# Programs that the fuzzer reduced from failures of `lx`. docs/findings.md describes each.

- name: a closure keeps a variable of a fiber that is abandoned
  clauses: [fiber.capture.lifetime]
  source: |
    let a = [];
    [Lx.pcall, Fiber.resume(Fiber.create(fn() {
      let b
      push(a, fn() { b })
      Fiber.yield()
    }))]
    for let c = 0; c <= 21; c = c + 1 {
      Fiber.create(fn() {})
    }
    collect d in a { d() }
  expect:
    stdout: ""

- name: a fiber can yield after a pcall of what is no function
  clauses: [fiber.yield.after-pcall, builtin.pcall.not-function]
  source: |
    println(Fiber.resume(Fiber.create(fn() {
      Lx.pcall(nil)
      Fiber.yield()
    })).tag)
  expect:
    stdout: "yield\n"
