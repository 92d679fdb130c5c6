# What a paused fiber keeps.

- name: a fiber yields from the depths of its calls
  clauses: [fiber.yield.state]
  source: |
    fn dive(n) { if n == 0 { Fiber.yield("bottom") } else { n + dive(n - 1) } }
    let f = Fiber.create(dive)
    println(Fiber.resume(f, 100).value)
    println(Fiber.resume(f, 1).value)
  expect:
    stdout: |
      bottom
      5051

- name: operands wait across a yield
  clauses: [fiber.yield.state]
  source: |
    let f = Fiber.create(fn() { [1, 10 - Fiber.yield() * Fiber.yield(), .{ k: Fiber.yield() }] })
    Fiber.resume(f)
    Fiber.resume(f, 2)
    Fiber.resume(f, 3)
    println(Fiber.resume(f, 5).value)
  expect:
    stdout: "[1,4,.{k:5}]\n"

- name: an operand read before a yield keeps its old value
  clauses: [fiber.yield.state]
  source: |
    let x = 1
    let f = Fiber.create(fn() { x + Fiber.yield() })
    Fiber.resume(f)
    x = 100
    println(Fiber.resume(f, 2).value)
  expect:
    stdout: "3\n"

- name: the result of one yield can be yielded by the next
  clauses: [fiber.yield.state]
  source: |
    let f = Fiber.create(fn() { Fiber.yield(Fiber.yield(1) + 1) })
    println(Fiber.resume(f).value)
    println(Fiber.resume(f, 10).value)
  expect:
    stdout: |
      1
      11

- name: nested loops go on where they paused
  clauses: [fiber.yield.state]
  source: |
    let f = Fiber.create(fn() {
      for let i = 0; i < 3; i = i + 1 {
        if i == 1 { continue }
        for c in "abc" {
          if c == "c" { break }
          Fiber.yield(str(i) + c)
        }
      }
      "end"
    })
    for Fiber.status(f) != "done" { println(Fiber.resume(f).value) }
  expect:
    stdout: |
      0a
      0b
      2a
      2b
      end

- name: a collect keeps its items across yields
  clauses: [fiber.yield.state]
  source: |
    let f = Fiber.create(fn() { collect Fiber.yield() { Fiber.yield() } })
    Fiber.resume(f)
    for answer in [true, "a", true, "b"] { Fiber.resume(f, answer) }
    println(Fiber.resume(f, false).value)
  expect:
    stdout: "[a,b]\n"

- name: a default value can yield
  clauses: [fiber.yield.state]
  source: |
    let f = Fiber.create(fn(a, b = Fiber.yield(a)) { [a, b] })
    println(Fiber.resume(f, 1).value)
    println(Fiber.resume(f, 2).value)
  expect:
    stdout: |
      1
      [1,2]

- name: fibers of one function have their own variables
  clauses: [fiber.yield.state]
  source: |
    fn count(n) {
      for true {
        Fiber.yield(n)
        n = n + 1
      }
    }
    let a = Fiber.create(count)
    let b = Fiber.create(count)
    Fiber.resume(a, 0)
    Fiber.resume(b, 100)
    Fiber.resume(a)
    println(Fiber.resume(b).value, Fiber.resume(a).value)
  expect:
    stdout: "101 2\n"

- name: yield works under another name
  clauses: [fiber.yield, builtin.value]
  source: |
    let f = Fiber.create(fn(pause) { pause(1) + 1 })
    println(Fiber.resume(f, Fiber.yield).value)
    println(Fiber.resume(f, 5).value)
  expect:
    stdout: |
      1
      6

- name: a callback of each can yield
  clauses: [fiber.yield.prelude]
  source: |
    let f = Fiber.create(fn() { each([1, 2], fn(x) { Fiber.yield(x * 10) }) })
    println(Fiber.resume(f).value, Fiber.resume(f).value, Fiber.resume(f).tag)
  expect:
    stdout: "10 20 return\n"

- name: yield itself can be the callback of map
  clauses: [fiber.yield.prelude]
  source: |
    let f = Fiber.create(fn() { map([1, 2], Fiber.yield) })
    println(Fiber.resume(f).value, Fiber.resume(f, "a").value, Fiber.resume(f, "b").value)
  expect:
    stdout: "1 2 [a,b]\n"

- name: a callback of fold can yield
  clauses: [fiber.yield.prelude]
  source: |
    let f = Fiber.create(fn() { fold([1, 2], 0, fn(sum, x) { sum + x * Fiber.yield(sum) }) })
    println(Fiber.resume(f).value, Fiber.resume(f, 10).value, Fiber.resume(f, 100).value)
  expect:
    stdout: "0 10 210\n"

- name: the resumer can answer the comparisons of sort
  clauses: [fiber.yield.prelude]
  source: |
    let f = Fiber.create(fn() { sort([3, 1, 2], fn(a, b) { Fiber.yield([a, b]) }) })
    let r = Fiber.resume(f)
    for r.tag == "yield" { r = Fiber.resume(f, r.value[0] < r.value[1]) }
    println(r.value)
  expect:
    stdout: "[1,2,3]\n"

- name: a module can yield while it is being imported
  clauses: [fiber.yield.import]
  source: |
    let f = Fiber.create(fn() { import "m.lx" })
    println(Fiber.resume(f).value)
    println(Fiber.resume(f, 2).value)
  files:
    m.lx: |
      let base = 40
      base + Fiber.yield("loading")
  expect:
    stdout: |
      loading
      42

- name: a fiber can be resumed a thousand times
  clauses: [fiber.yield.state]
  source: |
    let f = Fiber.create(fn(sum) { for true { sum = sum + Fiber.yield(sum) } })
    Fiber.resume(f, 0)
    for let i = 1; i < 1000; i = i + 1 { Fiber.resume(f, 1) }
    println(Fiber.resume(f, 1).value)
  expect:
    stdout: "1000\n"
