# Fibers under memory pressure and deep recursion. `churn` makes several megabytes of garbage.

- name: a new fiber keeps its function and captures
  clauses: [fiber.memory]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    fn make(v) { Fiber.create(fn() { v }) }
    let f = make(["a" + "b"])
    churn()
    println(Fiber.resume(f).value)
  expect:
    stdout: "[ab]\n"

- name: a paused fiber keeps its variables and pending operands
  clauses: [fiber.memory]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    let f = Fiber.create(fn(p) {
      let v = .{ k: p + "v" }
      concat([[p + "o"]], [Fiber.yield(), v])
    })
    Fiber.resume(f, "x")
    churn()
    println(Fiber.resume(f, [1]).value)
  expect:
    stdout: "[[xo],[1],.{k:xv}]\n"

- name: a paused loop keeps its sequence and its results
  clauses: [fiber.memory]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    let f = Fiber.create(fn() {
      collect x in [[1], [2], [3]] { [x, Fiber.yield()] }
    })
    Fiber.resume(f)
    Fiber.resume(f, "a")
    churn()
    Fiber.resume(f, "b")
    println(Fiber.resume(f, "c").value)
  expect:
    stdout: "[[[1],a],[[2],b],[[3],c]]\n"

- name: waiting fibers that nothing names keep their values
  clauses: [fiber.memory]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    fn inside(f) { Fiber.resume(Fiber.create(f)).value }
    println([[1], inside(fn() { [[2], inside(fn() { [[3], churn()] })] })])
  expect:
    stdout: "[[1],[[2],[[3],nil]]]\n"

- name: a fiber that only a paused fiber holds stays alive
  clauses: [fiber.memory]
  source: |
    fn churn() {
      let block = range(6000)
      for let i = 0; i < 80; i = i + 1 { [concat(block, block), str(i) + "!", .{ i }] }
    }
    let outer = Fiber.create(fn() {
      let inner = Fiber.create(fn(v) { [v, Fiber.yield()] })
      Fiber.resume(inner, [1])
      Fiber.yield()
      Fiber.resume(inner, 2).value
    })
    Fiber.resume(outer)
    churn()
    println(Fiber.resume(outer).value)
  expect:
    stdout: "[[1],2]\n"

- name: values in passing between fibers survive collections
  clauses: [fiber.memory]
  source: |
    let f = Fiber.create(fn(got) {
      for true {
        range(500)
        got = Fiber.yield([got[0] + "!"])
      }
    })
    let intact = 0
    for let i = 0; i < 300; i = i + 1 {
      if Fiber.resume(f, [str(i)]).value[0] == str(i) + "!" { intact = intact + 1 }
    }
    println(intact)
  expect:
    stdout: "300\n"

- name: a hundred fibers can be paused at once
  clauses: [fiber.memory]
  source: |
    let fibers = collect i in range(100) { Fiber.create(fn(v) { v[0] + Fiber.yield() }) }
    for f, i in fibers { Fiber.resume(f, [i]) }
    let sum = 0
    for f in fibers { sum = sum + Fiber.resume(f, 1).value }
    println(sum)
  expect:
    stdout: "5050\n"

- name: a fiber can pause 990 calls deep
  clauses: [fiber.depth]
  source: |
    fn dive(n) { if n == 0 { Fiber.yield() } else { 1 + dive(n - 1) } }
    let f = Fiber.create(dive)
    Fiber.resume(f, 990)
    println(Fiber.resume(f, 0).value)
  expect:
    stdout: "990\n"

- name: a fiber's depth does not count its resumer's calls
  clauses: [fiber.depth]
  source: |
    fn dive(n, action) { if n == 0 { action() } else { 1 + dive(n - 1, action) } }
    println(dive(600, fn() { Fiber.resume(Fiber.create(dive), 600, fn() { 0 }).value }))
  expect:
    stdout: "1200\n"

- name: unbounded recursion ends only its fiber
  clauses: [fiber.depth, fiber.error]
  source: |
    fn forever() { 1 + forever() }
    println(Fiber.resume(Fiber.create(forever)).tag)
  expect:
    stdout: "error\n"
