# Programs that the fuzzer reduced from failures of `lx`. docs/findings.md describes each.

- name: an argument keeps the value that its variable had
  clauses: [eval.order.call]
  source: |
    let a
    println(a, a = 0)
  expect:
    stdout: "nil 0\n"

- name: an element keeps the value that its entry had
  clauses: [eval.order.array]
  source: |
    let a = .{}
    println([a["next"], a["next"] = 0])
  expect:
    stdout: "[nil,0]\n"

- name: a let that nothing reads still gives the value of its block
  clauses: [eval.let, eval.block]
  source: |
    fn a() { let b = .{} }
    a().y
  expect:
    stdout: ""

- name: a declaration that nothing calls by name still gives the value of its block
  clauses: [eval.function, eval.block]
  source: |
    [][Fiber.resume(Fiber.create(fn() {
      {
        fn a() {}
      }()
      0
    })).value]
  expect:
    stdout: ""

- name: a named function can be an element
  clauses: [eval.function]
  source: |
    [fn a() {}]
  expect:
    stdout: ""

- name: a loop body can be a function that nothing uses
  clauses: [eval.function, eval.loop.condition]
  source: |
    for nil {
      fn() {}
    }
  expect:
    stdout: ""

- name: the body can give the counter a fraction
  clauses: [eval.loop.counter]
  source: |
    let a = 0
    for let b = 0; b <= a; b = b + 1 { b = 0.5 }
  expect:
    stdout: ""

- name: literals that print alike stay apart
  clauses: [eval.optimise.constants]
  source: |
    println({
      [0.0000003]
      0.0000002
    } * 2)
  expect:
    stdout: "0.000000\n"

- name: a map that holds itself has some text, or none
  clauses: [eval.text.cycle]
  source: |
    let a = .{}
    a.y = a
    Lx.pcall(fn() { str(a) })
    println("survived")
  expect:
    stdout: "survived\n"

- name: a loop can be an argument inside a function that is assigned
  clauses: [eval.loop.value, eval.order.call]
  source: |
    let a
    a = fn() { println(for b in [] {}) }
    a()
  expect:
    stdout: "nil\n"

- name: a variable that nothing reads still raises
  clauses: [eval.optimise.errors]
  source: |
    fn b() {
      let c = nil + nil
      nil
    }
    println(Lx.pcall(b).ok)
  expect:
    stdout: "false\n"

- name: an array differs from zero
  clauses: [eval.equal.types, eval.equal.negation]
  source: "println([] != 0)"
  expect:
    stdout: "true\n"

- name: a counter can pass 2^45
  clauses: [eval.loop.counter]
  source: |
    let a = 35184372088832
    for let b = 35184372088830; b <= a; b = b + 1 { println(b - a) }
  expect:
    stdout: "-2\n-1\n0\n"

- name: a variable that held a number can get a map with numeric keys
  clauses: [eval.program.orderly, pipeline.typecheck.tree]
  source: |
    let a = 0
    a = .{ [1]: nil, [0]: nil }
    println(len(keys(a)))
  expect:
    stdout: "2\n"
