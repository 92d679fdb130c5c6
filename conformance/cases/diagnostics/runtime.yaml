- name: not-callable is the code for calling nil
  clauses: [diagnostics.runtime.code]
  source: "nil()"
  expect:
    outcome: runtime-error
    error: { code: not-callable }

- name: bad-operand is the code for negating a string
  clauses: [diagnostics.runtime.code]
  source: "-\"a\""
  expect:
    outcome: runtime-error
    error: { code: bad-operand }

- name: not-integer is the code for a fraction in a remainder
  clauses: [diagnostics.runtime.code]
  source: "1.5 % 2"
  expect:
    outcome: runtime-error
    error: { code: not-integer }

- name: division-by-zero is the code for a remainder by zero
  clauses: [diagnostics.runtime.code]
  source: "1 % 0"
  expect:
    outcome: runtime-error
    error: { code: division-by-zero }

- name: not-indexable is the code for indexing a boolean
  clauses: [diagnostics.runtime.code]
  source: "true[0]"
  expect:
    outcome: runtime-error
    error: { code: not-indexable }

- name: bad-key is the code for a string as an index
  clauses: [diagnostics.runtime.code]
  source: "[1][\"a\"]"
  expect:
    outcome: runtime-error
    error: { code: bad-key }

- name: not-assignable is the code for storing into a string
  clauses: [diagnostics.runtime.code]
  source: "\"a\"[0] = \"b\""
  expect:
    outcome: runtime-error
    error: { code: not-assignable }

- name: not-iterable is the code for walking a number
  clauses: [diagnostics.runtime.code]
  source: "for x in 1 {}"
  expect:
    outcome: runtime-error
    error: { code: not-iterable }

- name: bad-argument is the code for the length of a number
  clauses: [diagnostics.runtime.code]
  source: "len(1)"
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: undefined-name is the code for an unknown name in compat
  clauses: [diagnostics.runtime.code]
  dialect: compat
  source: "missing"
  expect:
    outcome: runtime-error
    error: { code: undefined-name }

- name: raised is the code for Lx.error
  clauses: [diagnostics.runtime.code]
  source: "Lx.error(\"no\")"
  expect:
    outcome: runtime-error
    error: { code: raised }

- name: bad-resume is the code for resuming oneself
  clauses: [diagnostics.runtime.code]
  source: |
    let main = Fiber.current()
    Fiber.resume(Fiber.create(fn() { Fiber.yield() }))
    Fiber.resume(main) // The other fiber has yielded, so main is running again.
  expect:
    outcome: runtime-error
    error: { code: bad-resume }

- name: bad-yield is the code for yielding from the main fiber
  clauses: [diagnostics.runtime.code]
  source: "Fiber.yield()"
  expect:
    outcome: runtime-error
    error: { code: bad-yield }

- name: unknown-stage is the code for a kind that does not exist
  clauses: [diagnostics.runtime.code]
  source: "[1] |shuffle: 1"
  expect:
    outcome: runtime-error
    error: { code: unknown-stage }

- name: unknown-stage-variable is the code for a variable that no stage sets
  clauses: [diagnostics.runtime.code]
  source: "[1] |map: $acc"
  expect:
    outcome: runtime-error
    error: { code: unknown-stage-variable }

- name: bad-stage-input is the code for mapping a number
  clauses: [diagnostics.runtime.code]
  source: "1 |map: 1"
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }

- name: an operator fails on the line of its left operand
  clauses: [diagnostics.runtime.line]
  source: |
    let a = 1
    a
      +
      nil
  expect:
    outcome: runtime-error
    error: { code: bad-operand, line: 2 }

- name: a call fails on the line of its callee
  clauses: [diagnostics.runtime.line]
  source: |
    let a = 1
    len(
      a
    )
  expect:
    outcome: runtime-error
    error: { code: bad-argument, line: 2 }

- name: an operand fails on its own line
  clauses: [diagnostics.runtime.line]
  source: |
    let a = nil
    println(
      1,
      a.b
    )
  expect:
    outcome: runtime-error
    error: { code: not-indexable, line: 4 }

- name: a runtime error beyond line 65,535 has its line
  clauses: [diagnostics.runtime.line, limit.standard.lines]
  features: [limits]
  source: [{ repeat: 70000, text: "\n" }, "nil()"]
  expect:
    outcome: runtime-error
    error: { code: not-callable, line: 70001 }

- name: an error in a function is at its line there
  clauses: [diagnostics.runtime.innermost]
  source: |
    fn inner(x) {
      x + 1
    }
    fn outer() { inner(nil) }
    outer()
  expect:
    outcome: runtime-error
    error: { code: bad-operand, line: 2 }

- name: an error in an imported function is in that file
  clauses: [diagnostics.runtime.innermost]
  source: |
    let f = import "m.lx"
    f(nil)
  files:
    m.lx: |
      // adds
      fn(x) {
        x + 1
      }
  expect:
    outcome: runtime-error
    error: { code: bad-operand, line: 3, file: m.lx }

- name: a binding on a later line fails on the line of its let
  clauses: [eval.destructure.line]
  source: |
    let source = nil
    let .{
      a,
      k: b,
    } =
      source
    println(a, b)
  expect:
    outcome: runtime-error
    error: { code: not-indexable, line: 2 }

- name: a caught error of a pattern has the line of its let
  clauses: [eval.destructure.line, builtin.pcall.stack]
  source: |
    fn f(source) {
      let
        .{ a } = source
      a
    }
    println(Lx.pcall(f, [1]).error.stack[0].line)
  expect:
    stdout: "2\n"
