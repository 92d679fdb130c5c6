# The arguments of the Fiber natives.

- name: create needs a function
  clauses: [builtin.args.missing]
  source: |
    Fiber.create()
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: create refuses a number
  clauses: [builtin.args.type]
  source: |
    Fiber.create(1)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: resume needs a fiber
  clauses: [builtin.args.missing]
  source: |
    Fiber.resume()
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: resume refuses a function
  clauses: [builtin.args.type]
  source: |
    Fiber.resume(fn() {})
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: status needs a fiber
  clauses: [builtin.args.missing]
  source: |
    Fiber.status()
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: status refuses nil
  clauses: [builtin.args.type]
  source: |
    Fiber.status(nil)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: yield ignores extra arguments
  clauses: [builtin.args.extra]
  source: |
    let f = Fiber.create(fn() { [0, Fiber.yield(1, 2, 3), 5] })
    println(Fiber.resume(f).value)
    println(Fiber.resume(f, 4).value)
  expect:
    stdout: |
      1
      [0,4,5]

- name: create, status and current ignore extra arguments
  clauses: [builtin.args.extra.exact]
  features: [exact-builtins]
  source: |
    println(Fiber.status(Fiber.create(fn() {}, 1), 2), type(Fiber.current(3)))
  expect:
    stdout: "new fiber\n"
